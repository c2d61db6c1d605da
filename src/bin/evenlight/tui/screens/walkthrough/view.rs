//! Drawing a step: the stages, the board, two charts and one sentence.

use evenlight::board::{Cell, Switch};
use ratatui::layout::{Constraint, Layout, Rect, Size};
use ratatui::text::Line;

use super::charts::capitalised;
use super::moment::between;
use super::{Slide, Walk};
use crate::tui::canvas::{Canvas, below, centred};
use crate::tui::widgets::board::{BoardView, Effect, Margins};
use crate::tui::widgets::tabs;

const LARGEST: Size = Size::new(170, 44);
const LEAST_CHARTS_WIDTH: u16 = 50;
const MOST_MARKED: usize = 64;
const SENTENCE_WIDTH: u16 = 100;

impl Walk {
    pub(super) fn draw(&self, canvas: &mut Canvas, area: Rect, start: u32) {
        let theme = canvas.theme;
        let shape = self.now.position.shape();
        let useful =
            10 + 4 * shape.rows().max(shape.columns()).min(16) + 8 * usize::from(shape.is_cube());
        let page = centred(
            below(area, 1),
            Size { height: LARGEST.height.min(useful.max(21) as u16), ..LARGEST },
        );
        let rows = [
            Constraint::Length(1),
            Constraint::Length(2),
            Constraint::Fill(1),
            Constraint::Length(3),
        ];
        let [stages, purpose, body, sentence] = Layout::vertical(rows).areas(page);
        let names: Vec<String> =
            self.results.iter().map(|result| capitalised(&result.stage.to_string())).collect();
        let current =
            self.results.iter().position(|result| result.stage == self.stage()).unwrap_or(0);
        tabs::draw(canvas, stages, &names, current);
        let count = format!("Step {} of {}", self.now.index + 1, self.trace.steps().len());
        canvas.line(stages, Line::styled(count, theme.strong).right_aligned());
        canvas.line(purpose, Line::styled(format!(" {}", self.purpose()), theme.quiet));

        let progress =
            self.slide.as_ref().and_then(|slide| slide.animation.progress(canvas.context.now));
        let (dials, sums) = match (&self.slide, progress) {
            (Some(Slide { from, .. }), Some(progress)) => (
                between(&from.dials, &self.now.dials, progress),
                between(&from.sums, &self.now.sums, progress),
            ),
            _ => (self.now.dials.clone(), self.now.sums.clone()),
        };
        let charts = self.draw_board(canvas, body, progress);
        let [first, second] =
            Layout::horizontal([Constraint::Fill(9), Constraint::Fill(11)]).areas(charts);
        self.stage_chart(&dials, start).draw(canvas, first);
        self.sums_chart(&sums).draw(canvas, second);

        let sentence = centred(sentence, Size::new(SENTENCE_WIDTH.min(sentence.width - 2), 3));
        canvas.select(sentence);
        canvas.paragraph(sentence, &self.trace.steps()[self.now.index].sentence, theme.strong);
    }

    /// Returns the room that is left for the charts: below a cube's layers, or beside a rectangle.
    fn draw_board(&self, canvas: &mut Canvas, body: Rect, progress: Option<f32>) -> Rect {
        let step = &self.trace.steps()[self.now.index];
        let mut view = BoardView::plain(&self.now.position, Margins::Numbers);
        view.lines = step
            .focus
            .map_or_else(|| step.switches.iter().take(MOST_MARKED).collect(), |focus| vec![focus]);
        view.anchor =
            view.lines.first().map_or_else(Cell::default, |&line| Cell::default().onto(line));
        let loose = self.now.dials.iter().enumerate().filter(|(_, dial)| dial.abs() < 0.999);
        view.undecided = loose.map(|(index, _)| Switch::new(self.dial_axis(), index)).collect();
        if let (Some(switch), Some(progress)) = (step.switches.iter().next(), progress) {
            view.effect = Effect::Flip { switch, progress };
        }

        let shape = self.now.position.shape();
        let [board, charts] = if shape.is_cube() {
            let charts =
                (shape.layers().max(5) as u16 + 2).max(body.height / 3).min(body.height / 2);
            Layout::vertical([Constraint::Fill(1), Constraint::Length(charts)]).areas(body)
        } else {
            let room = Rect {
                width: (body.width.saturating_sub(LEAST_CHARTS_WIDTH + 1))
                    .clamp(14, body.width * 2 / 5),
                ..body
            };
            let width = view.layout(room).bounds.width.max(room.width * 2 / 3);
            Layout::horizontal([Constraint::Length(width), Constraint::Fill(1)])
                .spacing(1)
                .areas(body)
        };
        view.draw(canvas, board);
        charts
    }
}
