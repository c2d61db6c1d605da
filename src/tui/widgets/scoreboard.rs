//! The numbers of a position, and the gauge.

use evenlight::board::{Goal, Puzzle};
use evenlight::solver::Solution;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::tui::canvas::{Canvas, below};

pub(in crate::tui) const WIDTH: u16 = 32;
pub(in crate::tui) const HEIGHT: u16 = 6;

pub(in crate::tui) struct Scoreboard<'a> {
    pub(in crate::tui) position: &'a Puzzle,
    /// The solution of the start, once it is known.
    pub(in crate::tui) best: Option<&'a Solution>,
    /// `None` in the editor.
    pub(in crate::tui) moves: Option<usize>,
    pub(in crate::tui) won: bool,
}

impl Scoreboard<'_> {
    pub(in crate::tui) fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let theme = canvas.theme;
        let title = self.position.goal().title();
        let inside = canvas.panel(
            Rect { height: HEIGHT.min(area.height), ..area },
            title,
            if self.won { theme.good } else { theme.quiet },
        );
        let (lights, on) =
            (self.position.shape().lights() as u32, Goal::Blackout.score(self.position.board()));
        canvas.line(inside, figure("On", on.to_string(), theme.gold));
        canvas.line(inside, figure("Off", (lights - on).to_string(), theme.text).right_aligned());
        self.gauge(canvas, below(inside, 1), on);
        self.draw_figures(canvas, below(inside, 2));
    }

    /// Just the two lines that matter, for a small window.
    pub(in crate::tui) fn draw_figures(&self, canvas: &mut Canvas, area: Rect) {
        let theme = canvas.theme;
        let score = self.position.score();
        let label = self.position.goal().score_name();
        let claim = |value: String, proven: bool| if proven { value } else { value + "?" };
        let waiting = || canvas.context.dots().to_owned();
        let best = self.best.map_or_else(waiting, |best| {
            claim(best.score().min(score).to_string(), best.is_optimal())
        });
        let par = self.best.map_or_else(waiting, |best| {
            claim(best.switches().len().to_string(), best.is_shortest())
        });
        canvas.line(
            area,
            figure(label, score.to_string(), if self.won { theme.good } else { theme.strong }),
        );
        canvas.line(area, figure("Best", best, theme.strong).right_aligned());
        if let Some(moves) = self.moves {
            canvas.line(below(area, 1), figure("Moves", moves.to_string(), theme.strong));
        }
        canvas.line(below(area, 1), figure("Par", par, theme.strong).right_aligned());
    }

    /// What the question marks mean, if there are any.
    pub(in crate::tui) fn caveat(&self) -> Option<String> {
        let best = self.best.filter(|best| !best.is_shortest())?;
        Some(if best.is_optimal() {
            "? Par is unproven.".to_owned()
        } else {
            format!("? unproven; lower bound {}", best.lower_bound())
        })
    }

    /// The share of lights that are on, with a mark where it should end.
    fn gauge(&self, canvas: &mut Canvas, area: Rect, on: u32) {
        let theme = canvas.theme;
        let Some(cells) = area.width.checked_sub(1).filter(|_| area.height > 0) else { return };
        let cells = cells & !1;
        let lights = self.position.shape().lights() as f32;
        let place = |count: f32| (count / lights * f32::from(cells)).round() as u16;
        let optimum = self.best.map(Solution::score);
        let aim = self.position.goal().lights_aimed_at(self.position.shape().lights(), optimum);
        let mark = place(aim);
        // The bar only meets the mark when the goal is met, however small the miss.
        let at_best = self.best.is_some_and(|best| self.position.score() <= best.score());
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
