use evenlight::game::Stars;
use ratatui::text::{Line, Span};

use crate::tui::appearance::Theme;

pub(in crate::tui) fn line(earned: Stars, theme: &Theme) -> Line<'static> {
    let missing = Stars::MOST.count() - earned.count();
    Line::from(vec![
        Span::styled("★".repeat(earned.count()), theme.gold),
        Span::styled("☆".repeat(missing), theme.quiet),
    ])
}
