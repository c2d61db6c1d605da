//! The lights as tiles, the wires of the lines that stand out, and the cursor.

use evenlight::board::{Axis, Cell};
use ratatui::layout::{Position, Rect};
use ratatui::style::{Modifier, Style};

use super::looks::{Look, Looks, Mark, Phase};
use super::scale::Lamp;
use super::tile::{Brackets, Tile};
use super::{BoardView, Layout};
use crate::tui::canvas::Canvas;
use crate::tui::input::Target;

impl BoardView<'_> {
    pub(super) fn draw_tiles(
        &self,
        canvas: &mut Canvas,
        layout: &Layout,
        layer: usize,
        tile: Tile,
    ) {
        let (scale, looks) = (layout.scale, Looks::new(self, layout));
        if scale.has_wires() {
            self.draw_wires(canvas, layout, layer);
        }
        draw_divider(canvas, layout, layer);
        for row in layout.rows.clone() {
            // The last row has no gap below it: the sums are there.
            let height =
                if row + 1 == layout.rows.end { scale.lamp_height() } else { scale.pitch_y };
            for column in layout.columns.clone() {
                let cell = Cell { layer, row, column };
                let (look, centre) = (looks.of(cell), layout.centre(cell));
                if scale.has_wires() {
                    draw_wired(canvas, tile, centre, look);
                } else {
                    draw_tinted(canvas, tile, centre, look, scale.pitch_x);
                    if matches!(scale.lamp, Lamp::Flanked(_)) {
                        draw_flanks(canvas, tile, centre, look);
                    }
                }
                if self.margins.has_switches() {
                    let Position { x, y } = layout.origin(cell);
                    canvas.hot(Rect::new(x, y, scale.pitch_x, height), Target::Light(cell));
                }
            }
        }
        if let Some(cell) = self.light_under_cursor(layout, layer) {
            if scale.pitch_x == 1 {
                // There is no room for brackets, so they lend their style to a full-sized face.
                let face = if looks.of(cell).is_on { "●" } else { "○" };
                tile.draw_face(canvas, layout.centre(cell), face, Style::new());
            }
            tile.bracket(canvas, layout.centre(cell), Brackets::Cursor);
        }
    }

    /// The light that the cursor is on, if that is in view in this layer.
    pub(super) fn light_under_cursor(&self, layout: &Layout, layer: usize) -> Option<Cell> {
        let cell = self.cursor.filter(|cursor| cursor.switch().is_none())?.cell;
        (cell.layer == layer && layout.shows(cell)).then_some(cell)
    }

    fn draw_wires(&self, canvas: &mut Canvas, layout: &Layout, layer: usize) {
        let (theme, first) = (canvas.theme, layout.first_cell(layer));
        let last = Cell { layer, row: layout.rows.end - 1, column: layout.columns.end - 1 };
        // The cursor's wires come last, so that they lie on top.
        for line in self.spoken_of.iter().chain(self.lines.iter().copied()) {
            if line.axis() == Axis::Plane || !layout.shows(first.onto(line)) {
                continue;
            }
            let ([across, down], style) = match self.mark_of(line) {
                Some(Mark::Cursor) if self.previewed == Some(line) => (['━', '┃'], theme.accent),
                Some(Mark::Cursor) => (['─', '│'], theme.socket),
                Some(Mark::SpokenOf) => (['━', '┃'], theme.gold),
                None => continue,
            };
            let (from, to) = (layout.centre(first.onto(line)), layout.centre(last.onto(line)));
            let wire = Rect::new(from.x, from.y, to.x - from.x + 1, to.y - from.y + 1);
            canvas.fill(wire, if line.axis() == Axis::Row { across } else { down }, style);
        }
    }
}

fn draw_wired(canvas: &mut Canvas, tile: Tile, centre: Position, look: Look) {
    let worth = if look.is_on { 1 } else { -1 };
    match look.phase {
        Phase::Steady => tile.draw(canvas, centre, worth),
        Phase::Turning => tile.draw_hazy(canvas, centre, worth),
        Phase::Sparkling => tile.draw_face(canvas, centre, "✦", canvas.theme.on),
    }
}

fn draw_tinted(canvas: &mut Canvas, tile: Tile, centre: Position, look: Look, pitch: u16) {
    let style = look.fill(canvas.theme);
    let face = match (look.phase, look.is_on) {
        (Phase::Sparkling, _) => "✦",
        (Phase::Turning, true) if tile.size.width > 1 => "·●·",
        (Phase::Turning, false) if tile.size.width > 1 => "·○·",
        // Full-sized faces would touch, and hide the pattern.
        (_, true) if pitch == 1 && style.bg.is_some() => "•",
        (_, false) if pitch == 1 => "·",
        (_, true) => "●",
        (_, false) => "○",
    };
    tile.draw_face(canvas, centre, face, style);
}

/// Widens a tile by half a cell each way. Its left neighbour may have filled half of that cell already.
fn draw_flanks(canvas: &mut Canvas, tile: Tile, Position { x, y }: Position, look: Look) {
    let style = look.fill(canvas.theme);
    let reach = tile.size.width / 2 + 1;
    let (left, right) = (x - reach, x + reach);
    let is_reversed = style.add_modifier.contains(Modifier::REVERSED);
    if style.bg.is_none() && !is_reversed {
        if look.phase == Phase::Turning {
            canvas.glyph(left, y, '·', style);
            canvas.glyph(right, y, '·', style);
        }
        return;
    }
    if canvas.context.is_ascii() {
        // Nothing fills half a cell, so the tile takes the whole of the one on its right.
        return canvas.glyph(right, y, ' ', style);
    }
    let flank = Style { fg: style.bg, ..Style::new() };
    match canvas.shown_at(left, y) {
        '▌' if is_reversed => canvas.glyph(left, y, ' ', style),
        '▌' => {
            let shared = Style { fg: canvas.ink_at(left, y), bg: style.bg, ..flank };
            canvas.glyph(left, y, '▌', shared);
        }
        _ => canvas.glyph(left, y, '▐', flank),
    }
    canvas.glyph(right, y, '▌', flank);
}

/// Without colour, layers that stand with no gap between them would run together.
fn draw_divider(canvas: &mut Canvas, layout: &Layout, layer: usize) {
    let is_first = (layer - layout.layers.start).is_multiple_of(layout.per_band);
    let is_close = layout.lacks_sums() && layout.gutters.between_layers == 0;
    if is_close && !is_first && canvas.theme.on.bg.is_none() {
        let Position { x, y } = layout.origin(layout.first_cell(layer));
        canvas.fill(Rect::new(x - 1, y, 1, layout.layer_size().height), '│', canvas.theme.text);
    }
}
