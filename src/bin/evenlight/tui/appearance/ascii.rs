//! ASCII mode. It rewrites the finished frame, so no screen can forget it.

use ratatui::buffer::Buffer;

pub(in crate::tui) fn flatten(buffer: &mut Buffer) {
    for cell in &mut buffer.content {
        if !cell.symbol().is_ascii() {
            let plain = cell.symbol().chars().next().map_or(' ', plain);
            cell.set_char(plain);
        }
    }
}

fn plain(fancy: char) -> char {
    match fancy {
        '█' | '▀' | '▄' | '▇' | '■' => '#',
        '═' | '║' | '╔' | '╗' | '╚' | '╝' | '╠' | '╣' | '╦' | '╩' | '╬' => {
            '!'
        }
        '░' => '~',
        '«' => '{',
        '»' => '}',
        '▒' | '╎' => ':',
        '·' | '╌' | '…' | '☆' => '.',
        '─' | '−' | '–' | '—' => '-',
        '━' => '=',
        '│' | '┃' | '┆' => '|',
        '╭' | '╮' | '╰' | '╯' | '├' | '┤' | '┬' | '┴' | '┼' | '✓' | '┏' | '┓' | '┗' | '┛' | '┣'
        | '┫' | '┳' | '┻' | '╋' => '+',
        '▸' | '▶' | '→' | '›' => '>',
        '←' | '‹' | '≤' => '<',
        '▾' | '▼' | '↓' => 'v',
        '↑' | '▴' => '^',
        '×' => 'x',
        'ø' | '╱' => '/',
        '★' | '✦' | '◆' | '•' => '*',
        '●' => '@',
        '○' => 'o',
        _ if fancy.is_ascii() => fancy,
        _ => '?',
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn glyphs_that_are_shown_side_by_side_stay_apart() {
        for family in ["▸▾◆●ø×○✓", "█○·▒•", "●○░╱╌╎═─│", "★☆✓", "┃━─", "‹›", "←↓↑→"]
        {
            let forms: HashSet<char> = family.chars().map(plain).filter(|&c| c != '?').collect();
            assert_eq!(forms.len(), family.chars().count(), "{family}");
        }
    }
}
