//! ASCII mode. It rewrites the finished frame, so no screen can forget it.

use ratatui::buffer::{Buffer, Cell};

/// The game's own glyphs become ASCII. Anything else is a player's own words, which stay as they are if
/// the locale is UTF-8, and otherwise become question marks.
pub(in crate::tui) fn flatten(buffer: &mut Buffer, keeps_words: bool) {
    let cells = &mut buffer.content;
    let first_char = |cell: &Cell| cell.symbol().chars().next().unwrap_or(' ');
    for place in 0..cells.len() {
        if cells[place].symbol().is_ascii() {
            continue;
        }
        let (fancy, style) = (first_char(&cells[place]), cells[place].style());
        // The pencil mark is also a Danish letter, and is taken for one beside a letter in its own style.
        let has_letter_at = |place| {
            cells.get(place).is_some_and(|it| first_char(it).is_alphabetic() && it.style() == style)
        };
        let is_in_a_word = fancy.is_alphabetic()
            && (has_letter_at(place.wrapping_sub(1)) || has_letter_at(place + 1));
        match plain(fancy) {
            Some(glyph) if !(keeps_words && is_in_a_word) => _ = cells[place].set_char(glyph),
            _ if keeps_words => {}
            _ => _ = cells[place].set_char(if fancy.is_ascii() { fancy } else { '?' }),
        }
    }
}

/// `None` unless it is one of the game's own glyphs.
fn plain(fancy: char) -> Option<char> {
    Some(match fancy {
        '█' | '▀' | '▄' | '▇' | '■' => '#',
        '═' | '║' | '╔' | '╗' | '╚' | '╝' | '╠' | '╣' | '╦' | '╩' | '╬' => {
            '!'
        }
        '░' => '~',
        '«' => '{',
        '»' => '}',
        '▒' | '┊' => ':',
        '·' | '┄' | '…' | '☆' => '.',
        '─' | '−' | '–' | '—' => '-',
        '━' => '=',
        '│' | '┃' | '╂' => '|',
        '╭' | '╮' | '╰' | '╯' | '├' | '┤' | '┬' | '┴' | '┼' | '✓' | '┏' | '┓' | '┗' | '┛' | '┣'
        | '┫' | '┳' | '┻' | '╋' => '+',
        '▸' | '▶' | '→' | '›' => '>',
        '←' | '‹' | '≤' => '<',
        '▾' | '▼' | '↓' => 'v',
        '↑' | '▴' => '^',
        '×' => 'x',
        '✗' => 'X',
        'ø' | '╱' => '/',
        '★' | '✦' | '◆' | '•' => '*',
        '●' => '@',
        '○' => 'o',
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn glyphs_that_are_shown_side_by_side_stay_apart() {
        for family in ["▸▾◆●ø×○✓", "█○·▒•", "●○░╱·┊═─│✓✗", "★☆✓", "┃━─", "‹›", "←↓↑→"]
        {
            let forms: HashSet<char> = family.chars().filter_map(plain).collect();
            assert_eq!(forms.len(), family.chars().count(), "{family}");
        }
    }
}
