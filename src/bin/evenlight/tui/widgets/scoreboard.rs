//! The numbers of a position, and the gauge.

use evenlight::board::{Goal, Puzzle};
use evenlight::deduction::Need;
use evenlight::solver::Solution;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::Showing;
use super::board::Tiled;
use crate::mode::Mode;
use crate::tui::canvas::{Canvas, below, beside};

pub(in crate::tui) const WIDTH: u16 = 32;
/// The height of the form that spans the window.
pub(in crate::tui) const WIDE_HEIGHT: u16 = 3;
const GAUGE_WIDTH: u16 = 27;

pub(in crate::tui) struct Scoreboard<'a> {
    pub(in crate::tui) position: &'a Puzzle,
    pub(in crate::tui) score: u32,
    /// The solution of the start, once it is known.
    pub(in crate::tui) best: Option<&'a Solution>,
    /// The switches now thrown; `None` in the editor.
    pub(in crate::tui) moves: Option<usize>,
    pub(in crate::tui) won: bool,
    /// The tiles of a game that counts its cleared rooms. Without them, the half-lit rooms are counted.
    pub(in crate::tui) tiled: Option<&'a Tiled>,
    pub(in crate::tui) showing: Showing,
}

struct Figures {
    score: Line<'static>,
    optimum: Option<Line<'static>>,
    need: Option<Line<'static>>,
    moves: Option<Line<'static>>,
    par: Option<Line<'static>>,
}

impl Scoreboard<'_> {
    /// The upright box. Returns the room below it.
    pub(in crate::tui) fn draw(&self, canvas: &mut Canvas, area: Rect) -> Rect {
        if let Some(lines) = self.room_figures(canvas) {
            let height = 2 + lines.len() as u16;
            let inside = self.frame(canvas, Rect { height: height.min(area.height), ..area });
            inside.rows().zip(lines).for_each(|(row, line)| _ = canvas.line(row, line));
            return below(area, height.into());
        }
        let Figures { score, optimum, need, moves, par } = self.figures(canvas);
        let height = 4 + u16::from(need.is_some()) + u16::from(par.is_some());
        let inside = self.frame(canvas, Rect { height: height.min(area.height), ..area });
        self.gauge(canvas, inside);
        let rows = [
            Some([score, optimum.unwrap_or_default()]),
            need.map(|need| [need, Line::default()]),
            par.map(|par| [moves.unwrap_or_default(), par]),
        ];
        for (row, [left, right]) in below(inside, 1).rows().zip(rows.into_iter().flatten()) {
            canvas.line(row, right.right_aligned());
            canvas.line(row, left);
        }
        below(area, height.into())
    }

    /// One line of figures, with the gauge in the top of its frame.
    pub(in crate::tui) fn draw_wide(&self, canvas: &mut Canvas, area: Rect) {
        let Figures { score, optimum, need, moves, par } = self.figures(canvas);
        let inside = self.frame(canvas, Rect { height: WIDE_HEIGHT, ..area });
        let top =
            Rect { y: area.y, ..beside(inside, inside.width.saturating_sub(GAUGE_WIDTH + 2)) };
        canvas.clear(top);
        self.gauge(canvas, Rect { width: GAUGE_WIDTH, ..beside(top, 1) });
        canvas.line(inside, joined([moves, par]).right_aligned());
        canvas.line(inside, joined([Some(score), optimum, need]));
    }

    /// Just the two lines that matter, for a small window.
    pub(in crate::tui) fn draw_figures(&self, canvas: &mut Canvas, area: Rect) {
        let Figures { score, optimum, need, moves, par } = self.figures(canvas);
        let usual = || vec![joined([Some(score), optimum]), joined([moves, par, need])];
        let lines = self.room_figures(canvas).unwrap_or_else(usual);
        area.rows().zip(lines).for_each(|(row, line)| _ = canvas.line(row, line));
    }

    /// A falling score would only invite fiddling, so it is shown only where the count of even
    /// rooms does not tell the player when to stop, or how near the one room is.
    fn room_figures(&self, canvas: &Canvas) -> Option<Vec<Line<'static>>> {
        let (theme, plan) = (canvas.theme, self.position.rooms()?);
        let (label, done, rooms) = if let Some(tiled) = self.tiled {
            let rooms = tiled.tiling().rooms();
            // A win needs no ties, so it counts every room that is half lit as cleared.
            let half_lit = || rooms.iter().filter(|room| room.is_half_lit()).count();
            ("Cleared", if self.won { half_lit() } else { tiled.census().cleared }, rooms.len())
        } else {
            let totals = plan.totals(self.position.board());
            ("Half lit", totals.iter().filter(|&&total| total == 0).count(), totals.len())
        };
        let style = if self.won { theme.good } else { theme.strong };
        let mut lines = vec![figure(label, format!("{done} of {rooms}"), style)];
        if rooms == 1 || self.best.is_some_and(|best| best.score() > 0) {
            let Figures { score, optimum, .. } = self.figures(canvas);
            lines.push(joined([Some(score), optimum]));
        }
        Some(lines)
    }

    /// What a player of balance would still have to throw, after a throw of this worth.
    pub(in crate::tui) fn need_after(&self, worth: i32) -> Option<Need> {
        let best = self.best.filter(|_| self.showing.need)?;
        Some(Need::new(self.position.board().total() - 2 * worth, best.score()))
    }

    fn frame(&self, canvas: &mut Canvas, area: Rect) -> Rect {
        let border = if self.won { canvas.theme.good } else { canvas.theme.quiet };
        canvas.panel(area, self.position.played_as().title(), border)
    }

    fn figures(&self, canvas: &Canvas) -> Figures {
        let (theme, score) = (canvas.theme, self.score);
        let claim = |value: String, proven: bool| if proven { value } else { value + "?" };
        let waiting = || canvas.context.dots().to_owned();
        let optimum = self.best.map_or_else(waiting, |best| {
            claim(best.score().min(score).to_string(), best.is_optimal())
        });
        let par = self.best.map_or_else(waiting, |best| {
            claim(best.switches().len().to_string(), best.is_shortest())
        });
        let need = || self.need_after(0).map_or_else(waiting, |need| need.to_string());
        let score_style = if self.won { theme.good } else { theme.strong };
        Figures {
            score: figure(self.position.goal().score_name(), score.to_string(), score_style),
            optimum: self.showing.optimum.then(|| figure("Optimum", optimum, theme.strong)),
            need: (self.showing.need && !self.won).then(|| figure("Need", need(), theme.gold)),
            moves: self
                .moves
                .filter(|_| self.showing.par)
                .map(|it| figure("Moves", it.to_string(), theme.strong)),
            par: self.showing.par.then(|| figure("Par", par, theme.strong)),
        }
    }

    /// What the question marks mean, if there are any.
    pub(in crate::tui) fn caveat(&self) -> Option<String> {
        let best = self.best.filter(|best| {
            let counts_moves = Mode::of(self.position).counts_moves();
            !best.is_optimal() || (counts_moves && !best.is_shortest())
        })?;
        Some(if best.is_optimal() {
            "? Par is unproven.".to_owned()
        } else {
            format!("? unproven; lower bound {}", best.lower_bound())
        })
    }

    /// The share of lights that are on, with a mark where it should end.
    fn gauge(&self, canvas: &mut Canvas, area: Rect) {
        let (theme, on) = (canvas.theme, Goal::Blackout.score(self.position.board()));
        let Some(cells) = area.width.checked_sub(1).filter(|_| area.height > 0) else { return };
        let cells = cells & !1;
        let lights = self.position.shape().lights() as f32;
        let place = |count: f32| (count / lights * f32::from(cells)).round() as u16;
        let optimum = self.best.map(Solution::score);
        let aim = self.position.goal().lights_aimed_at(self.position.shape().lights(), optimum);
        let mark = place(aim);
        // The bar only meets the mark when the goal is met, however small the miss.
        let at_best = self.best.is_some_and(|best| self.score <= best.score());
        let filled = match place(on as f32) {
            _ if at_best => mark,
            filled if filled != mark => filled,
            _ if on as f32 > aim => mark + 1,
            _ if (on as f32) < aim => mark.saturating_sub(1),
            _ => mark,
        };
        for cell in 0..cells {
            let lit = if self.won { theme.good } else { theme.lamp };
            let (glyph, style) = if cell < filled { ('━', lit) } else { ('─', theme.socket) };
            canvas.glyph(area.x + cell + u16::from(cell >= mark), area.y, glyph, style);
        }
        canvas.glyph(area.x + mark, area.y, '┃', theme.strong);
    }
}

fn figure(label: &str, value: String, style: Style) -> Line<'static> {
    Line::from(vec![Span::raw(format!("{label} ")), Span::styled(value, style)])
}

fn joined<const N: usize>(figures: [Option<Line<'static>>; N]) -> Line<'static> {
    let spans =
        figures.into_iter().flatten().flat_map(|it| [Span::raw("   ")].into_iter().chain(it));
    spans.skip(1).collect()
}
