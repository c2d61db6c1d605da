//! Drawing the editor.

use evenlight::board::Puzzle;
use evenlight::deduction::{Fairness, NoDeduction, RoomChain};
use ratatui::layout::{Constraint, Layout, Rect, Size};
use ratatui::text::{Line, Span};

use super::{Assessment, Editor};
use crate::catalogue::Reasoning;
use crate::tui::canvas::{Canvas, STAGE, below, beside, centred};
use crate::tui::context::Context;
use crate::tui::input::{Action, Target};
use crate::tui::widgets::Showing;
use crate::tui::widgets::board::{BoardView, Coverage, Shrink};
use crate::tui::widgets::scoreboard::{self, Scoreboard};

const PANEL: Size = Size::new(scoreboard::WIDTH, 19);
const ADVICE: &str = "Toggle a light to flip it, or a switch in the margin to jam it.";

/// Three lines of advice, and a gap.
const VERDICT_HEIGHT: u16 = 4;
const CONTROLS_HEIGHT: u16 = 7;

struct Regions {
    board: Rect,
    panel: Rect,
    status: Rect,
}

impl Regions {
    fn of(area: Rect) -> Self {
        let [body, status] =
            Layout::vertical([Constraint::Fill(1), Constraint::Length(2)]).areas(below(area, 1));
        let [board, panel] =
            Layout::horizontal([Constraint::Fill(1), Constraint::Length(PANEL.width)])
                .spacing(1)
                .areas(body);
        Self { board, panel, status }
    }
}

impl Editor {
    pub(super) fn draw_view(&self, canvas: &mut Canvas, area: Rect) {
        let theme = canvas.theme;
        let mut view = BoardView::with_cursor(self.puzzle(), self.cursor);
        let reasoning = self.assessment.get().and_then(|it| it.reasoning.as_ref().ok());
        if let Some(chain) = reasoning.and_then(Reasoning::chain) {
            view.rooms.ties =
                chain.steps().iter().flat_map(|step| &step.tyings).map(|it| it.seam).collect();
            view.rooms.loose_seams = chain.loose_seams();
        }
        view.rooms.marks.room.extend(self.brush);
        // A click must reach every light here, and a board that scrolls anyway may as well keep its sums.
        view.shrink = Shrink::ToCells;
        if !view.fits(Regions::of(area).board) {
            view.shrink = Shrink::KeepingSums;
        }
        let staged = Regions::of(centred(area, STAGE));
        let Regions { board, panel, status } =
            if view.coverage(staged.board) == Coverage::All { staged } else { Regions::of(area) };
        view.draw(canvas, board);

        let (panel, assessment) = (centred(panel, PANEL), self.assessment.get());
        let scoreboard = Scoreboard {
            position: self.puzzle(),
            score: self.puzzle().score(),
            best: assessment.map(|it| &it.best),
            moves: None,
            won: false,
            tiled: None,
            showing: Showing { need: false, ..Showing::ALL },
        };
        let panel = beside(scoreboard.draw(canvas, panel), 1);
        let verdict =
            scoreboard.caveat().or_else(|| verdict(self.puzzle(), assessment?)).unwrap_or_default();
        let height = panel.height.saturating_sub(CONTROLS_HEIGHT).clamp(3, VERDICT_HEIGHT);
        canvas.paragraph(Rect { height, ..panel }, &verdict, theme.gold);
        self.draw_controls(canvas, below(panel, height.into()));

        let (text, style) = if self.status.is_empty() {
            (self.advice(canvas.context), theme.quiet)
        } else {
            (self.status.clone(), theme.strong)
        };
        canvas.paragraph(status, &text, style);
    }

    fn advice(&self, context: &Context) -> String {
        let [paint, erase] =
            [Action::Paint, Action::Erase].map(|it| context.keymap.label(it).unwrap_or_default());
        match (self.brush, self.puzzle().rooms()) {
            (Some(_), _) => format!(
                "Each light that you move onto or click joins this room. {paint} finishes it."
            ),
            (None, Some(_)) => format!(
                "{ADVICE}\n{paint} paints a new room from the cursor, and {erase} takes a light out of its room."
            ),
            (None, None) if self.puzzle().shape().is_cube() => ADVICE.to_owned(),
            (None, None) => format!("{ADVICE}\n{paint} paints a room, for a puzzle of Rooms."),
        }
    }

    fn draw_controls(&self, canvas: &mut Canvas, area: Rect) {
        let (level, shape) = (self.draft.level(), self.puzzle().shape());
        let mut rows = area.rows();
        let settings = [
            ("Name", Action::Rename, format!("{:.100}", level.name())),
            ("Text", Action::Describe, format!("{:.100}", level.description())),
            ("Goal", Action::Goal, self.puzzle().goal().to_string()),
            ("Size", Action::Resize, shape.to_string()),
        ];
        for ((label, action, value), row) in settings.into_iter().zip(&mut rows) {
            let key = Span::styled(
                canvas.context.keymap.label(action).unwrap_or_default(),
                canvas.theme.key,
            );
            canvas.line(
                row,
                Line::from(vec![
                    Span::raw(format!("{label:9}")),
                    key,
                    Span::styled(format!("  {value}"), canvas.theme.strong),
                ]),
            );
            canvas.hot(row, Target::Action(action));
        }
        let sides = [
            ("Rows", [Action::FewerRows, Action::MoreRows]),
            ("Columns", [Action::FewerColumns, Action::MoreColumns]),
            ("Layers", [Action::FewerLayers, Action::MoreLayers]),
        ];
        for ((label, actions), row) in sides.into_iter().zip(rows) {
            let mut room = beside(row, canvas.line(row, format!("{label:9}")).width);
            for (action, word) in actions.into_iter().zip(["  fewer  ", "  more"]) {
                let key = Span::styled(
                    canvas.context.keymap.label(action).unwrap_or_default(),
                    canvas.theme.key,
                );
                let button = canvas
                    .line(room, Line::from(vec![key, Span::styled(word, canvas.theme.quiet)]));
                canvas.hot(button, Target::Action(action));
                room = beside(room, button.width);
            }
        }
    }
}

/// What is wrong with a plan of rooms, and what might mend it.
fn rooms_verdict(chain: &RoomChain, starts_solved: bool) -> String {
    let advice = match (chain.difficulty(), chain.fairness()) {
        (Some(_), _) if starts_solved => "It is fair, but starts solved. Throw some lines.",
        (Some(grade), _) => return format!("It is fair, and rated {grade}."),
        (None, Fairness::NoAnswer) => {
            "The rooms cannot all be half lit at once. Make each half lit, then throw lines."
        }
        (None, Fairness::UnusedLine) => {
            "A line runs through no room. Jam it, or paint a room across it."
        }
        // Jamming a row and a column is no cure. It only rules out mirror images, which do not count.
        (None, Fairness::SeveralAnswers) => "It has several answers. Paint a room across each ?.",
        (None, _) => "A player must guess at each ?. Paint a small room across one.",
    };
    advice.to_owned()
}

fn verdict(puzzle: &Puzzle, Assessment { best, rating, reasoning }: &Assessment) -> Option<String> {
    let totals = puzzle.rooms().map(|plan| plan.totals(puzzle.board())).unwrap_or_default();
    if totals.iter().any(|total| total % 2 != 0) {
        return Some(
            "An odd number of lights cannot be half lit. Give each room an even number.".to_owned(),
        );
    }
    if let Ok(Reasoning::Rooms(chain)) = reasoning {
        return Some(rooms_verdict(chain, best.switches().is_empty()));
    }
    let grade = (*rating)?.difficulty;
    if best.switches().is_empty() {
        return Some(
            "It starts at its best. Flip some lights to leave something to solve.".to_owned(),
        );
    }
    let flaw = match reasoning.as_ref().map(Reasoning::fairness) {
        Ok(Fairness::Fair) => return Some(format!("It is fair, and rated {grade}.")),
        Ok(Fairness::FewCases) => "quick to guess. Add or unjam lines, or flip lights to raise par",
        Ok(Fairness::SeveralRoutes) => "several routes make par. Jam a switch that only one uses",
        Ok(_) => "it takes trial and error. Jam a few lines, or vary the sums",
        Err(NoDeduction::TooLarge(_)) => "too large to reason out. Jam or remove some lines",
        Err(_) => return Some(format!("Rated {grade}.")),
    };
    Some(format!("Rated {grade}, but {flaw}."))
}
