//! The top line: where the player is, and the way back.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::stars;
use crate::tui::canvas::Canvas;
use crate::tui::input::{Action, Target};
use crate::tui::screen::Heading;

const ROOMY: u16 = 60;

pub(in crate::tui) fn draw(canvas: &mut Canvas, page: Rect, heading: &Heading, can_go_back: bool) {
    let theme = canvas.theme;
    let mut room = Rect { height: 1, ..page };
    if let Some(earned) = heading.stars {
        room.width -= canvas.line(room, stars::line(earned, theme).right_aligned()).width + 2;
    }
    if let Some(key) = canvas.context.keymap.label(Action::Back).filter(|_| can_go_back) {
        let key = Span::styled(key, theme.key);
        let button = canvas
            .line(room, Line::from(vec![key, Span::styled(" back", theme.quiet)]).right_aligned());
        canvas.hot(button, Target::Action(Action::Back));
        room.width = room.width.saturating_sub(button.width + 2);
    }
    let parts = [
        Span::styled(if page.width >= ROOMY { "Evenlight" } else { "" }, theme.gold),
        Span::styled(format!("{:.40}", heading.section), theme.quiet),
        Span::styled(format!("{:.500}", heading.title), theme.strong),
    ];
    let parts = parts.into_iter().filter(|part| !part.content.is_empty());
    canvas.line(room, parts.flat_map(|part| [Span::raw("   "), part]).skip(1).collect::<Line>());
}
