//! A cube as one small solid, in perspective, with a row, column or plane cut through it.
//!
//! ```text
//!    +------+
//!   /######/|    The first layer is at the front,
//!  /      /#|    so here the cut is plane 2.
//! +------+ #+
//! |      | /
//! |      |/
//! +------+
//! ```

use evenlight::board::{Cell, Shape, Switch};
use ratatui::layout::{Rect, Size};
use ratatui::style::{Color, Style};
use ratatui::text::Line;

use crate::tui::canvas::{Canvas, below, centred};
use crate::tui::context::Context;

/// So many pixels in each direction. A step back is drawn as one up and one to the right.
#[derive(Clone, Copy)]
struct Extent {
    across: u16,
    down: u16,
    back: u16,
}

/// The room that one light takes, where a pixel is half a cell.
const FINE: [Extent; 4] = [
    Extent { across: 4, down: 4, back: 2 },
    Extent { across: 3, down: 3, back: 2 },
    Extent { across: 2, down: 2, back: 2 },
    Extent { across: 1, down: 1, back: 1 },
];
/// Where a pixel is a whole cell.
const COARSE: [Extent; 3] = [
    Extent { across: 4, down: 2, back: 1 },
    Extent { across: 2, down: 1, back: 1 },
    Extent { across: 1, down: 1, back: 1 },
];

#[derive(Clone, Copy)]
pub(in crate::tui) struct Solid {
    shape: Shape,
    light: Extent,
    /// Only true colour can shade the faces apart. Without it, the edges are drawn.
    is_shaded: bool,
}

impl Solid {
    /// Each size that it can be drawn at.
    pub(in crate::tui) fn sizes(shape: Shape, context: &Context) -> impl Iterator<Item = Self> {
        let is_shaded =
            !context.is_ascii() && matches!(context.theme.accent.fg, Some(Color::Rgb(..)));
        let lights: &[Extent] = if is_shaded { &FINE } else { &COARSE };
        lights.iter().map(move |&light| Self { shape, light, is_shaded })
    }

    /// With a line for the name of the cut.
    pub(in crate::tui) fn size(self) -> Size {
        let Extent { across, down, back } = self.far_corner();
        let pixels_per_line = if self.is_shaded { 2 } else { 1 };
        Size::new(across + back + 1, (down + back) / pixels_per_line + 2)
    }

    fn edge_width(self) -> u16 {
        (!self.is_shaded).into()
    }

    fn far_corner(self) -> Extent {
        let edge = self.edge_width();
        Extent {
            across: self.shape.columns() as u16 * self.light.across + 2 * edge - 1,
            down: self.shape.rows() as u16 * self.light.down + 2 * edge - 1,
            back: self.shape.layers() as u16 * self.light.back + edge,
        }
    }

    /// The nearest point of the solid that lies behind a pixel.
    fn seen_at(self, x: u16, y: u16) -> Option<Extent> {
        let corner = self.far_corner();
        let back = corner.back.saturating_sub(y).max(x.saturating_sub(corner.across));
        let (across, down) = (x.checked_sub(back)?, y + back - corner.back);
        (down <= corner.down && back <= corner.back).then_some(Extent { across, down, back })
    }

    fn light_at(self, point: Extent) -> Cell {
        let index = |pixels: u16, before: u16, step: u16, count: usize| {
            usize::from(pixels.saturating_sub(before) / step).min(count - 1)
        };
        Cell {
            layer: index(point.back, 1, self.light.back, self.shape.layers()),
            row: index(point.down, self.edge_width(), self.light.down, self.shape.rows()),
            column: index(point.across, self.edge_width(), self.light.across, self.shape.columns()),
        }
    }

    pub(in crate::tui) fn draw(self, canvas: &mut Canvas, area: Rect, cut: Option<Switch>) {
        let (theme, area) = (canvas.theme, centred(area, self.size()));
        let is_cut = |point| cut.is_some_and(|cut| self.light_at(point).switch(cut.axis()) == cut);
        let ink = |point| if is_cut(point) { theme.accent } else { theme.socket };
        let colour = |x, y| self.seen_at(x, y).and_then(|point| self.shade(point, ink(point)));
        let half_blocks = |x: u16, y: u16| match [colour(x, 2 * y), colour(x, 2 * y + 1)] {
            [None, None] => (' ', theme.text),
            [None, fg] => ('▄', Style { fg, ..theme.text }),
            [fg, bg] => ('▀', Style { fg, bg, ..theme.text }),
        };
        let outline = |x, y| match self.seen_at(x, y).map(|point| (self.edge(point), is_cut(point)))
        {
            Some((Some(edge), _)) => (edge, theme.quiet),
            Some((None, true)) => ('█', theme.accent),
            _ => (' ', theme.text),
        };
        let picture = Rect { height: area.height.saturating_sub(1), ..area };
        for at in picture.positions() {
            let (x, y) = (at.x - area.x, at.y - area.y);
            let (glyph, style) = if self.is_shaded { half_blocks(x, y) } else { outline(x, y) };
            canvas.glyph(at.x, at.y, glyph, style);
        }
        let name = cut.map(Switch::name).unwrap_or_default();
        canvas.line(below(area, picture.height.into()), Line::styled(name, theme.accent));
    }

    /// Lit from above. Faint stripes let the eye count the layers, and a chequer the front's lights.
    fn shade(self, point: Extent, ink: Style) -> Option<Color> {
        let Some(Color::Rgb(red, green, blue)) = ink.fg else { return None };
        let Cell { layer, row, column } = self.light_at(point);
        let (daylight, stripe) = match point {
            Extent { back: 0, .. } => (1.0, row + column),
            Extent { down: 0, .. } => (1.35, layer),
            _ => (0.68, layer),
        };
        let brightness = if stripe % 2 == 1 { 0.9 * daylight } else { daylight };
        let [red, green, blue] = [red, green, blue].map(|it| (f32::from(it) * brightness) as u8);
        Some(Color::Rgb(red, green, blue))
    }

    /// An edge is where two faces meet, and it runs in the third direction.
    fn edge(self, point: Extent) -> Option<char> {
        let corner = self.far_corner();
        let on_a_side = [0, corner.across].contains(&point.across);
        let on_top_or_bottom = [0, corner.down].contains(&point.down);
        let on_front_or_back = [0, corner.back].contains(&point.back);
        match (on_a_side, on_top_or_bottom, on_front_or_back) {
            (true, true, true) => Some('+'),
            (true, true, false) => Some('/'),
            (true, false, true) => Some('│'),
            (false, true, true) => Some('─'),
            _ => None,
        }
    }
}
