//! Drawing the browser: the packs, a table of levels, and the selected board.

use ratatui::layout::{Constraint, Layout, Rect, Size};
use ratatui::text::{Line, Span};

use super::Browser;
use crate::catalogue::{Lesson, Opened, Source};
use crate::mode::Mode;
use crate::store::Standing;
use crate::tui::appearance::Theme;
use crate::tui::canvas::{Canvas, below, beside, centred, window, wrap};
use crate::tui::input::{Action, Target};
use crate::tui::screens::entries::{Assessment, Entry};
use crate::tui::widgets::board::BoardView;
use crate::tui::widgets::{stars, tabs};

const LARGEST: Size = Size::new(130, 36);
/// Par, grade, state and stars.
const FACTS_WIDTH: u16 = 24;
/// The marker, and the longest name of a built-in level between spaces.
const NAME_WIDTH: u16 = 19;
/// In a narrower window the table has all the room.
const LEAST_PREVIEW_WIDTH: u16 = 20;

impl Browser {
    pub(super) fn draw_view(&self, canvas: &mut Canvas, area: Rect) {
        let area = centred(Rect { height: area.height - 2, ..below(area, 1) }, LARGEST);
        tabs::draw(canvas, area, &self.tab_names(), self.tab);
        let body = below(area, 2);
        let table_width =
            (self.tag_width() as u16 + NAME_WIDTH + FACTS_WIDTH).max(body.width * 9 / 20);
        let has_preview = body.width > table_width + LEAST_PREVIEW_WIDTH;
        let table = Rect { width: if has_preview { table_width } else { body.width }, ..body };
        self.draw_table(canvas, table);
        if has_preview {
            self.draw_selected(canvas, beside(body, table_width + 2));
        }
    }

    /// A player's folder may have any name, so a tab that would repeat an earlier one is numbered.
    fn tab_names(&self) -> Vec<String> {
        let mut names: Vec<String> = Vec::new();
        for title in self.lists.iter().map(|list| list.title()) {
            let numbered = (2..=self.lists.len()).map(|number| format!("{title:.14} ({number})"));
            let mut choices = std::iter::once(format!("{title:.20}")).chain(numbered);
            let is_free = |name: &String| !names.iter().any(|it| it.eq_ignore_ascii_case(name));
            names.push(choices.find(is_free).unwrap_or_default());
        }
        names
    }

    fn draw_table(&self, canvas: &mut Canvas, area: Rect) {
        let (theme, entries) = (canvas.theme, self.entries());
        let facts = |row: Rect| beside(row, row.width.saturating_sub(FACTS_WIDTH));
        let has_par =
            entries.iter().any(|it| matches!(it, Entry::Open(level, _) if counts_moves(level)));
        let par = if has_par { "Par" } else { "" };
        canvas.line(facts(area), Line::styled(format!("{par:3} Grade   State"), theme.quiet));
        let rows = Rect { height: area.height.saturating_sub(3), ..below(area, 1) };
        let shown = window(entries.len(), rows.height.into(), self.index);
        let spacing = if usize::from(rows.height) + 1 >= 2 * entries.len() { 2 } else { 1 };
        for (row, index) in rows.rows().step_by(spacing).zip(shown.clone()) {
            let (name, status) = match &entries[index] {
                Entry::Open(opened, assessment) => {
                    (opened.level().name().to_owned(), self.facts(opened, *assessment, theme))
                }
                Entry::Opening => {
                    (self.label(index), Line::styled(canvas.context.dots(), theme.quiet))
                }
                Entry::Bad(_) => (self.label(index), Line::styled("bad file", theme.bad)),
            };
            let is_selected = index == self.index;
            let (marker, style) =
                if is_selected { ('▸', theme.selected) } else { (' ', theme.text) };
            let (tag, width) = (self.tag(index), self.tag_width());
            let label = Line::styled(format!("{marker}{tag:>width$} {name:.100} "), style);
            canvas.line(Rect { width: row.width.saturating_sub(FACTS_WIDTH), ..row }, label);
            canvas.line(facts(row), status);
            canvas.hot(row, Target::Item(index));
            if is_selected {
                canvas.select(row);
            }
        }
        let footer = below(area, usize::from(area.height) - 1);
        if shown.end < entries.len() {
            canvas.line(
                beside(below(area, usize::from(area.height) - 2), 3),
                Line::styled("▾", theme.key),
            );
        }
        if entries.iter().any(|it| matches!(it, Entry::Open(_, Some(found)) if found.needs_trial)) {
            let legend = Line::styled("~ needs trial and error", theme.quiet).right_aligned();
            canvas.line(below(area, usize::from(area.height) - 2), legend);
        }
        if let Some(entries) = &self.entries {
            canvas.line(beside(footer, 2), stars::tally(entries.tally(&self.standings), theme));
        }
    }

    /// A pack lists its levels by the ids that the command line takes. Other lists number theirs.
    fn tag(&self, index: usize) -> String {
        match self.lists.get(self.tab).map(|list| (list.chapter(), list.sources().get(index))) {
            Some((None, Some(Source::BuiltIn(id)))) => id.clone(),
            _ => format!("{:3}", index + 1),
        }
    }

    fn tag_width(&self) -> usize {
        self.tag(0).len()
    }

    fn label(&self, index: usize) -> String {
        let source = self.lists.get(self.tab).and_then(|list| list.sources().get(index));
        source.map(Source::label).unwrap_or_default()
    }

    fn facts(
        &self,
        opened: &Opened,
        assessment: Option<Assessment>,
        theme: &Theme,
    ) -> Line<'static> {
        let par = assessment.map_or("?".to_owned(), |it| it.par.to_string());
        let par = if counts_moves(opened) { &par } else { "" };
        let grade = match assessment {
            _ if Lesson::of(opened.source()).is_some() => "lesson".to_owned(),
            Some(it) => format!("{}{}", it.grade, if it.needs_trial { "~" } else { "" }),
            None => String::new(),
        };
        let (state, style) = match self.standings.of(opened) {
            _ if self.next.as_ref() == Some(opened.source()) => ("‹ next", theme.gold),
            Standing::New => ("new", theme.quiet),
            Standing::Begun => ("begun", theme.accent),
            Standing::Balanced => ("balanced", theme.gold),
            Standing::Solved => ("✓ solved", theme.good),
        };
        let mut line = Line::from(vec![
            Span::raw(format!("{par:>3} {grade:8}")),
            Span::styled(format!("{state:9}"), style),
        ]);
        line.extend(stars::line(self.standings.stars(opened), theme));
        line
    }

    fn draw_selected(&self, canvas: &mut Canvas, area: Rect) {
        let theme = canvas.theme;
        match self.entries().get(self.index) {
            Some(Entry::Open(opened, _)) => draw_preview(canvas, area, opened),
            Some(Entry::Bad(error)) => {
                let inside = canvas.panel(area, "This does not open", theme.bad);
                canvas.paragraph(below(inside, 1), &error.to_string(), theme.text);
            }
            Some(Entry::Opening) => {
                let inside = canvas.panel(area, self.label(self.index), theme.quiet);
                canvas.paragraph(below(inside, 1), "Opening it.", theme.quiet);
            }
            None => {}
        }
    }
}

fn counts_moves(opened: &Opened) -> bool {
    Mode::of(opened.level().puzzle()).counts_moves()
}

fn draw_preview(canvas: &mut Canvas, area: Rect, opened: &Opened) {
    let (theme, level, puzzle) = (canvas.theme, opened.level(), opened.level().puzzle());
    let inside = canvas.panel(area, format!("{:.100}", level.name()), theme.quiet);
    let jams = puzzle.jammed().len();
    let jams = if jams > 0 { format!(", {jams} jammed") } else { String::new() };
    let facts = format!("{} {}{jams}", puzzle.shape(), puzzle.goal());
    let height = |text: &str| wrap(text, inside.width).len() as u16;
    let words = height(level.description()).min(inside.height / 2);
    let [board, summary, description] = Layout::vertical([
        Constraint::Fill(1),
        Constraint::Length(height(&facts)),
        Constraint::Length(words),
    ])
    .areas(inside);
    BoardView::preview(puzzle, canvas.context).draw(canvas, board);
    canvas.paragraph(summary, &facts, theme.accent);
    canvas.paragraph(description, level.description(), theme.text);
    canvas.hot(area, Target::Action(Action::Select));
}
