//! One frame: the top page between its heading and key bar, and any dialog over it.

use ratatui::layout::{Margin, Rect, Size};
use ratatui::text::Line;

use super::canvas::{Canvas, below, beside, centred, wrap};
use super::context::Notice;
use super::screen::{Layer, Screen};
use super::widgets::{header, key_bar};

const MARGIN: Margin = Margin::new(1, 1);
const NOTICE_INDENT: u16 = 2;

/// The room that a page has in a window.
pub(super) fn body(window: Size) -> Rect {
    Rect::new(0, 0, window.width, window.height).inner(MARGIN)
}

pub(super) fn draw(
    canvas: &mut Canvas,
    window: Rect,
    screens: &[Box<dyn Screen>],
    notices: &[&Notice],
) {
    let Some(place) = screens.iter().rposition(|screen| screen.layer() == Layer::Page) else {
        return;
    };
    let (page, dialogs) = (&screens[place], &screens[place + 1..]);
    let least = page.least_size();
    if window.width < least.width || window.height < least.height {
        return draw_too_small(canvas, window, least);
    }
    let (edge_to_edge, body) =
        (window.inner(Margin { vertical: 0, ..MARGIN }), window.inner(MARGIN));
    header::draw(canvas, edge_to_edge, &page.heading(), place > 0);
    if dialogs.is_empty() {
        let last_row = below(edge_to_edge, usize::from(window.height) - 1);
        key_bar::draw(canvas, last_row, &page.key_hints());
    }

    let notice_height = height_of(notices, body);
    // A notice takes spare rows if there are any, and covers the page's last rows if not.
    let height = body.height - notice_height.min(window.height - least.height);
    page.draw(canvas, Rect { height, ..body });
    for dialog in dialogs {
        canvas.dim();
        dialog.draw(canvas, body);
    }
    draw_notices(canvas, below(body, (body.height - notice_height).into()), notices);
}

/// Says what the screen needs, in the longest words that fit.
fn draw_too_small(canvas: &mut Canvas, window: Rect, least: Size) {
    let (needs, has) = (
        format!("{}x{}", least.width, least.height),
        format!("{}x{}", window.width, window.height),
    );
    let wordings = [
        format!("Window too small: it needs {needs}, and is {has}."),
        format!("Too small: needs {needs}"),
    ];
    let fitting = wordings
        .iter()
        .map(|text| wrap(text, window.width))
        .find(|lines| lines.len() <= window.height.into());
    let lines = fitting.unwrap_or_else(|| vec![needs]);
    for (row, line) in
        centred(window, Size::new(window.width, lines.len() as u16)).rows().zip(lines)
    {
        canvas.line(row, Line::styled(line, canvas.theme.strong).centered());
    }
}

fn height_of(notices: &[&Notice], body: Rect) -> u16 {
    let lines: usize =
        notices.iter().map(|notice| wrap(&notice.text, body.width - NOTICE_INDENT).len()).sum();
    lines.min(usize::from(body.height / 2)) as u16
}

fn draw_notices(canvas: &mut Canvas, area: Rect, notices: &[&Notice]) {
    canvas.clear(area);
    let mut room = beside(area, NOTICE_INDENT);
    for notice in notices {
        let theme = canvas.theme;
        let (mark, style) = if notice.is_trouble { ('!', theme.bad) } else { ('✦', theme.gold) };
        if !room.is_empty() {
            canvas.glyph(area.x, room.y, mark, style);
        }
        room = canvas.paragraph(room, &notice.text, theme.text);
    }
}
