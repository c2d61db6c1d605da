//! Drawing that clips instead of panicking, and records what can be clicked.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect, Size};
use ratatui::style::{Color, Modifier, Style};
use ratatui::text::Line;
use ratatui::widgets::{Block, BorderType, Clear, Padding, Widget};

use super::appearance::Theme;
use super::context::Context;
use super::input::Target;
use super::terminal::Focus;

/// In a larger window, everything gathers in this much of the middle, unless the board needs more.
pub(super) const STAGE: Size = Size::new(120, 40);

#[derive(Default)]
pub(super) struct Hotspots(Vec<Hotspot>);

struct Hotspot {
    area: Rect,
    target: Target,
}

impl Hotspots {
    /// Whatever was drawn last is on top.
    pub(super) fn at(&self, position: Position) -> Target {
        self.0
            .iter()
            .rfind(|spot| spot.area.contains(position))
            .map_or(Target::Background, |spot| spot.target)
    }
}

pub(super) struct Canvas<'a> {
    pub(super) context: &'a Context,
    pub(super) theme: &'a Theme,
    pub(super) focus: Option<Focus>,
    buffer: &'a mut Buffer,
    hotspots: Hotspots,
}

impl<'a> Canvas<'a> {
    pub(super) fn new(buffer: &'a mut Buffer, context: &'a Context) -> Self {
        Self { context, theme: &context.theme, focus: None, buffer, hotspots: Hotspots::default() }
    }

    pub(super) fn into_hotspots(self) -> Hotspots {
        self.hotspots
    }

    pub(super) fn hot(&mut self, area: Rect, target: Target) {
        self.hotspots.0.push(Hotspot { area, target });
    }

    /// Says that this is the selected thing.
    pub(super) fn select(&mut self, area: Rect) {
        self.focus = Some(Focus::Selection(area.as_position()));
    }

    /// Fades all that is drawn so far, and makes it deaf to the mouse.
    pub(super) fn dim(&mut self) {
        let faded = Style::reset().patch(self.theme.socket).add_modifier(Modifier::DIM);
        self.buffer.set_style(self.buffer.area, faded);
        // These only carried a lamp's fill, and without it they would be bars between the lamps.
        for cell in self.buffer.content.iter_mut().filter(|it| matches!(it.symbol(), "▌" | "▐"))
        {
            cell.set_char(' ');
        }
        (self.hotspots, self.focus) = (Hotspots::default(), None);
    }

    /// A panel in the middle of the area, with clear space around it.
    pub(super) fn dialog(&mut self, area: Rect, size: Size, title: &str) -> Rect {
        // Whole rows are cleared, so that no half of a word is left standing beside it.
        self.clear(centred(area, Size::new(area.width, size.height + 2)));
        self.panel(centred(area, size), title, self.theme.accent)
    }

    pub(super) fn glyph(&mut self, x: u16, y: u16, glyph: char, style: Style) {
        if let Some(cell) = self.buffer.cell_mut((x, y)) {
            cell.reset();
            cell.set_char(glyph).set_style(style);
        }
    }

    /// Gives a cell a style. It keeps the letter, digit or lamp that it shows, or else shows `glyph`.
    pub(super) fn overlay(&mut self, x: u16, y: u16, glyph: char, style: Style) {
        let shown = self.shown_at(x, y);
        let is_kept = shown.is_alphanumeric() || "●○×".contains(shown);
        self.glyph(x, y, if is_kept { shown } else { glyph }, style);
    }

    pub(super) fn shown_at(&self, x: u16, y: u16) -> char {
        self.buffer.cell((x, y)).and_then(|cell| cell.symbol().chars().next()).unwrap_or(' ')
    }

    pub(super) fn ink_at(&self, x: u16, y: u16) -> Option<Color> {
        self.buffer.cell((x, y)).map(|cell| cell.fg)
    }

    pub(super) fn fill(&mut self, area: Rect, glyph: char, style: Style) {
        area.positions().for_each(|Position { x, y }| self.glyph(x, y, glyph, style));
    }

    /// Writes from a point, and returns the cells written.
    pub(super) fn text(&mut self, x: u16, y: u16, text: &str, style: Style) -> Rect {
        self.line(
            Rect::new(x, y, self.buffer.area.right().saturating_sub(x), 1),
            Line::styled(text, style),
        )
    }

    /// Writes on the first row of `area`, aligned as the line asks, and returns the cells written.
    pub(super) fn line<'t>(&mut self, area: Rect, line: impl Into<Line<'t>>) -> Rect {
        let (area, line) = (area.intersection(self.buffer.area), line.into());
        if area.is_empty() {
            return Rect { width: 0, ..area };
        }
        let spare = usize::from(area.width).saturating_sub(line.width()) as u16;
        let x = area.x
            + match line.alignment {
                Some(ratatui::layout::Alignment::Center) => spare / 2,
                Some(ratatui::layout::Alignment::Right) => spare,
                _ => 0,
            };
        let cut = line.width() > area.width.into();
        let (end, _) = self.buffer.set_line(x, area.y, &line, area.width - spare - u16::from(cut));
        if cut {
            self.glyph(end, area.y, '…', self.theme.quiet);
        }
        Rect::new(x, area.y, area.width - spare, 1)
    }

    /// Wraps text into `area`, and returns what is left below it.
    pub(super) fn paragraph(&mut self, area: Rect, text: &str, style: Style) -> Rect {
        let lines = wrap(text, area.width);
        for (index, (row, line)) in area.rows().zip(&lines).enumerate() {
            let is_cut = index + 1 == usize::from(area.height) && lines.len() > index + 1;
            self.line(
                row,
                Line::styled(if is_cut { format!("{line} …") } else { line.clone() }, style),
            );
        }
        below(area, lines.len())
    }

    /// Draws a rounded box, and returns the room inside it.
    pub(super) fn panel<'t>(
        &mut self,
        area: Rect,
        title: impl Into<Line<'t>>,
        border: Style,
    ) -> Rect {
        let area = area.intersection(self.buffer.area);
        let block = Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(border)
            .padding(Padding::horizontal(1));
        let inside = block.inner(area);
        self.clear(area);
        block.render(area, self.buffer);
        let mut title = title.into();
        if title.width() > 0 {
            title.spans.insert(0, " ".into());
            title.spans.push(" ".into());
            let title = title.style(Style::reset().patch(self.theme.strong));
            self.line(
                Rect::new(area.x + 1, area.y, area.width.saturating_sub(2), area.height.min(1)),
                title,
            );
        }
        inside
    }

    pub(super) fn clear(&mut self, area: Rect) {
        Clear.render(area.intersection(self.buffer.area), self.buffer);
    }
}

/// Text past any screen's worth is left out, so that an 8 MiB description costs nothing.
pub(super) fn wrap(text: &str, width: u16) -> Vec<String> {
    let text = text.char_indices().nth(4000).map_or(text, |(end, _)| &text[..end]);
    if text.is_empty() {
        return Vec::new();
    }
    let options = textwrap::Options::new(usize::from(width.max(1)))
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::wrap(text, options).into_iter().map(String::from).collect()
}

/// The area without its first rows.
pub(super) fn below(area: Rect, rows: usize) -> Rect {
    let rows = rows.min(area.height.into()) as u16;
    Rect { y: area.y + rows, height: area.height - rows, ..area }
}

/// The area without its first columns.
pub(super) fn beside(area: Rect, columns: u16) -> Rect {
    let columns = columns.min(area.width);
    Rect { x: area.x + columns, width: area.width - columns, ..area }
}

/// At most `size`, in the middle of the area.
pub(super) fn centred(area: Rect, size: Size) -> Rect {
    let (width, height) = (size.width.min(area.width), size.height.min(area.height));
    Rect::new(area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height)
}

/// As many of `count` items as there is room for, with `focus` near the middle.
pub(super) fn window(count: usize, room: usize, focus: usize) -> std::ops::Range<usize> {
    let room = room.min(count);
    let first = focus.saturating_sub(room / 2).min(count - room);
    first..first + room
}
