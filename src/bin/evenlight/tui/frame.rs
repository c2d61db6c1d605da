//! One frame: the top page between its heading and key bar, and any dialog over it.

use ratatui::layout::{Margin, Rect, Size};

use super::canvas::{Canvas, below};
use super::screen::{Layer, Screen};
use super::widgets::{header, key_bar, notice, too_small};

const MARGIN: Margin = Margin::new(1, 1);

/// The room that a page has in a window.
pub(super) fn body(window: Size) -> Rect {
    Rect::new(0, 0, window.width, window.height).inner(MARGIN)
}

pub(super) fn draw(
    canvas: &mut Canvas,
    window: Rect,
    screens: &[Box<dyn Screen>],
    notices: &[&str],
) {
    let Some(place) = screens.iter().rposition(|screen| screen.layer() == Layer::Page) else {
        return;
    };
    let (page, dialogs) = (&screens[place], &screens[place + 1..]);
    let least = page.least_size();
    if window.width < least.width || window.height < least.height {
        return too_small::draw(canvas, window, least);
    }
    let (edge_to_edge, body) =
        (window.inner(Margin { vertical: 0, ..MARGIN }), window.inner(MARGIN));
    header::draw(canvas, edge_to_edge, &page.heading(), place > 0);
    if dialogs.is_empty() {
        let last_row = below(edge_to_edge, usize::from(window.height) - 1);
        key_bar::draw(canvas, last_row, &page.key_hints());
    }

    let notice_height = notice::height(notices, body);
    // A notice takes spare rows if there are any, and covers the page's last rows if not.
    let height = body.height - notice_height.min(window.height - least.height);
    page.draw(canvas, Rect { height, ..body });
    for dialog in dialogs {
        canvas.dim();
        dialog.draw(canvas, body);
    }
    notice::draw(canvas, below(body, (body.height - notice_height).into()), notices);
}
