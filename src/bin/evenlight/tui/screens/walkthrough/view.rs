//! Drawing a step: the stages, the board, two charts and one passage.

use evenlight::board::{Axis, Cell, Switch};
use evenlight::solver::Stage;
use ratatui::layout::{Constraint, Layout, Rect, Size};
use ratatui::text::Line;

use super::charts::capitalised;
use super::moment::{Moment, between};
use super::{Slide, Walk};
use crate::tui::canvas::{Canvas, below, centred, wrap};
use crate::tui::widgets::board::{BoardView, Effect, Margins, Shrink};
use crate::tui::widgets::chart::Spacing;
use crate::tui::widgets::tabs;

const LARGEST: Size = Size::new(170, 44);
const LEAST_CHARTS_WIDTH: u16 = 50;
const LEAST_BODY_HEIGHT: u16 = 13;
const TEXT_WIDTH: u16 = 90;
/// The rows kept for any passage, so that the board stays put from one to the next.
const TEXT_ROWS: usize = 5;

struct ChartRoom {
    area: Rect,
    /// For a chart with a bar for each summed line. Rows' bars stand level with the board's rows.
    by_line: Spacing,
}

impl Walk {
    pub(super) fn draw(&self, canvas: &mut Canvas, area: Rect, start: u32) {
        let theme = canvas.theme;
        let shape = self.now.position.shape();
        let useful =
            12 + 4 * shape.rows().max(shape.columns()).min(16) + 8 * usize::from(shape.is_cube());
        let page = centred(
            below(area, 1),
            Size { height: LARGEST.height.min(useful.max(21) as u16), ..LARGEST },
        );
        let (passage, width) = (self.passage(), TEXT_WIDTH.min(page.width - 2));
        let text_rows = wrap(&passage.text, width).len().max(TEXT_ROWS) as u16 + 1;
        let rows = [Constraint::Length(2), Constraint::Fill(1), Constraint::Length(text_rows)];
        let [stages, mut body, text] = Layout::vertical(rows).areas(page);
        // A clear row above the text, where the board can spare one.
        body.height -= u16::from(body.height > LEAST_BODY_HEIGHT);
        let names: Vec<String> =
            self.results.iter().map(|result| capitalised(&result.stage.to_string())).collect();
        let current =
            self.results.iter().position(|result| result.stage == self.stage()).unwrap_or(0);
        tabs::draw(canvas, stages, &names, current);
        let count = format!("Step {} of {}", self.now.index + 1, self.story.len());
        canvas.line(stages, Line::styled(count, theme.strong).right_aligned());

        let progress =
            self.slide.as_ref().and_then(|slide| slide.animation.progress(canvas.context.now));
        let (dials, sums) = match (&self.slide, progress) {
            (Some(Slide { from, .. }), Some(progress)) => (
                between(&from.dials, &self.now.dials, progress),
                between(&from.sums, &self.now.sums, progress),
            ),
            _ => (self.now.dials.clone(), self.now.sums.clone()),
        };
        let ChartRoom { area: charts, by_line } = self.draw_board(canvas, body, progress);
        // Two charts get tracks of one length, since the second has longer labels in Adjust.
        let is_greedy = self.stage() == Stage::Greedy;
        let split = if is_greedy { charts.width * 2 / 5 } else { charts.width / 2 - 3 };
        let halves = [Constraint::Length(split), Constraint::Fill(1)];
        let [first, second] = Layout::horizontal(halves).areas(charts);
        let [left, right] = self.charts(&dials, &sums, start);
        // The ledger is in an order of its own, so it must not seem to continue the board's rows.
        let [left_spacing, right_spacing] = match self.stage() {
            Stage::Adjust => [&by_line, &by_line],
            Stage::Greedy => [&by_line, &Spacing::Packed],
            _ => [&Spacing::Spread, &by_line],
        };
        left.draw(canvas, first, left_spacing);
        right.draw(canvas, second, right_spacing);

        let text = centred(text, Size::new(width, text_rows));
        canvas.select(text);
        canvas.line(text, Line::styled(passage.heading, theme.key));
        canvas.paragraph(below(text, 1), &passage.text, theme.text);
    }

    /// The line, if any, that was thrown between the last passage shown and its neighbour, this one.
    fn just_thrown(&self) -> Option<Switch> {
        let from = &self.slide.as_ref()?.from;
        let later = &self.story[from.index.max(self.now.index)];
        let line = later.focus.or(later.lines.iter().next())?;
        let is_on = |moment: &Moment| moment.position.board().is_on(Cell::default().onto(line));
        (from.index.abs_diff(self.now.index) == 1 && is_on(from) != is_on(&self.now))
            .then_some(line)
    }

    /// Returns the room that is left for the charts: below a cube's layers, or beside a rectangle.
    fn draw_board(&self, canvas: &mut Canvas, body: Rect, progress: Option<f32>) -> ChartRoom {
        let passage = self.passage();
        let mut view = BoardView::plain(&self.now.position, Margins::Numbers);
        view.shrink = Shrink::fully(canvas.context);
        view.lines = passage.focus.into_iter().collect();
        view.spoken_of = passage.lines.clone();
        let first = passage.focus.or(passage.lines.iter().next());
        view.anchor = first.map_or_else(Cell::default, |line| Cell::default().onto(line));
        let loose = self.now.dials.iter().enumerate().filter(|(_, dial)| dial.abs() < 0.999);
        view.undecided = loose.map(|(index, _)| Switch::new(self.dial_axis(), index)).collect();
        if let (Some(switch), Some(progress)) = (self.just_thrown(), progress) {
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

        let layout = view.layout(board);
        let mut by_line = Spacing::Spread;
        if self.trace.summed_axis() == Axis::Row && layout.is_whole() {
            let line_of = |row| layout.centre(Cell { row, ..Cell::default() }).y;
            let lines: Vec<u16> = (0..shape.rows()).map(line_of).collect();
            if lines.is_sorted_by(|above, below| above < below) {
                by_line = Spacing::OnLines(lines);
            }
        }
        ChartRoom { area: charts, by_line }
    }
}
