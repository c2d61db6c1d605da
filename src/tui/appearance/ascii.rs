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
        '█' | '▀' | '▄' | '■' | '▇' => '#',
        '▒' | '▪' => ':',
        '·' | '…' | '☆' => '.',
        '─' | '−' | '–' | '—' => '-',
        '━' => '=',
        '│' | '┃' | '┆' | '├' | '┤' => '|',
        '╭' | '╮' | '╰' | '╯' | '┼' | '✓' => '+',
        '▸' | '→' | '›' => '>',
        '←' | '‹' | '≤' => '<',
        '▾' | '↓' => 'v',
        '↑' | '▴' => '^',
        '×' => 'x',
        'ø' => '/',
        '★' | '✦' | '◆' => '*',
        '●' => '@',
        '○' => 'o',
        _ if fancy.is_ascii() => fancy,
        _ => '?',
    }
}
