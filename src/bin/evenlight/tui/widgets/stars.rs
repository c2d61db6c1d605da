use evenlight::game::Stars;
use ratatui::text::{Line, Span};

use crate::store::Tally;
use crate::tui::appearance::Theme;

pub(in crate::tui) fn line(earned: Stars, theme: &Theme) -> Line<'static> {
    let missing = Stars::MOST.count() - earned.count();
    Line::from(vec![
        Span::styled("★".repeat(earned.count()), theme.gold),
        Span::styled("☆".repeat(missing), theme.quiet),
    ])
}

pub(in crate::tui) fn tally(tally: Tally, theme: &Theme) -> Line<'static> {
    // The stars take the width of their longest figure, so that a column of tallies lines up.
    let stars = format!("★ {} of {}", tally.stars, tally.most_stars());
    Line::from(vec![
        Span::styled(format!("{stars:12}"), theme.gold),
        Span::styled(format!("  {:2} of {} solved", tally.solved, tally.levels), theme.quiet),
    ])
}
