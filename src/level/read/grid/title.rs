//! Telling a title from a row with a label, a note or a slip in it.
//!
//! Skipping such a row would give another board without a word. So a title has to look unlike a
//! row of the board below it, and not merely fail to be one.

use std::collections::{BTreeSet, VecDeque};

use super::GridSyntax;
use crate::level::read::delimited;
use crate::level::read::layer::Layer;
use crate::level::read::mark::Mark;

/// What programs write for a missing value.
const MISSING: [&str; 7] = ["na", "n/a", "#n/a", "nan", "inf", "null", "none"];

/// The board below a line that may be its title.
pub(super) struct Below<'a> {
    pub(super) syntax: GridSyntax,
    pub(super) layer: &'a Layer,
    pub(super) first_row: &'a str,
}

pub(super) fn has_word(line: &str) -> bool {
    let is_word = |token: &str| token.contains(char::is_alphabetic) && !is_mostly_lights(token);
    tokens(line).any(is_word)
        || line.split_once('=').is_some_and(|(name, _)| name.contains(char::is_alphabetic))
}

pub(super) fn is_half_lights(line: &str) -> bool {
    let lights = tokens(line).filter(|token| is_mostly_lights(token)).count();
    2 * lights >= tokens(line).count()
}

fn tokens(line: &str) -> impl Iterator<Item = &str> {
    let is_between = |c: char| c.is_whitespace() || ",;:=|\"'()[]{}".contains(c);
    line.split(is_between).filter(|token| !token.is_empty())
}

fn is_mostly_lights(text: &str) -> bool {
    let lights = text.chars().filter(|&c| c == '…' || Mark::of_char(c).is_some()).count();
    Mark::of_cell(text).is_some() || 2 * lights > text.chars().count()
}

impl Below<'_> {
    pub(super) fn could_have_row(&self, line: &str) -> bool {
        let is_narrow = self.layer.columns() == 1;
        // A row of one of these forms would have the form's own marks.
        let is_outside = match self.syntax {
            GridSyntax::Brackets => !line.contains(['[', ']', '{', '}']),
            GridSyntax::Markdown => !line.contains('|'),
            GridSyntax::Pbm => true,
            GridSyntax::Labelled | GridSyntax::Rows => false,
        };
        let resembles_row = || {
            self.is_mostly_row(line)
                || ((is_narrow || self.layer.is_packed()) && self.resembles_characters(line))
                || (!self.layer.is_packed() && self.resembles_table_row(line))
        };
        !self.is_comment(line) && (self.holds_row(line) || (!is_outside && resembles_row()))
    }

    fn is_comment(&self, line: &str) -> bool {
        line.strip_prefix("# ").is_some_and(|rest| {
            let word = rest.chars().take_while(|c| c.is_alphabetic());
            let opens_with_word = word.filter(|&c| Mark::of_char(c).is_none()).count() > 2;
            !self.layer.admits(Mark::Hash)
                || (opens_with_word && self.layer.columns() > 1 && !self.is_mostly_row(line))
        })
    }

    pub(super) fn is_light(&self, mark: Option<Mark>) -> bool {
        mark.is_some_and(|mark| self.layer.admits(mark))
    }

    /// Whether a whole row stands among the words, as in `Board: 1101` or `+ - +  top row`.
    fn holds_row(&self, line: &str) -> bool {
        let (mut run, mut lights) = (VecDeque::new(), 0);
        tokens(line).any(|token| {
            let Some(count) = self.lights_in(token) else {
                (run, lights) = (VecDeque::new(), 0);
                return false;
            };
            run.push_back(count);
            lights += count;
            while lights > self.layer.columns() {
                lights -= run.pop_front().unwrap_or(lights);
            }
            lights == self.layer.columns()
        })
    }

    /// Whether most of the line is a row, whatever stands between its cells, as in `1o 0, 1`.
    fn is_mostly_row(&self, line: &str) -> bool {
        let lights = tokens(line).filter(|token| self.is_light(Mark::of_cell(token))).count();
        (self.layer.columns()..2 * lights).contains(&tokens(line).count())
    }

    /// How many lights the token stands for, even with a word stuck to it, as in `row1101`.
    fn lights_in(&self, token: &str) -> Option<usize> {
        if self.is_light(Mark::of_cell(token)) {
            return Some(1);
        }
        let is_light = |c| self.is_light(Mark::of_char(c));
        let runs = token.split(|c: char| !is_light(c) && !c.is_ascii_digit());
        // The `x.` of `Max.` is part of a word.
        let runs =
            runs.filter(|&run| run.chars().all(is_light) && (run == token || !run.contains('x')));
        let longest = runs.map(|run| run.chars().count());
        longest.max().filter(|&count| self.layer.is_packed() && count > 1)
    }

    /// Whether the line is a run of characters with slips, as `#oo#`, or in other letters, as `HTT`.
    fn resembles_characters(&self, line: &str) -> bool {
        let line = line.trim();
        let (length, expected) = (line.chars().count(), self.first_row.trim().chars().count());
        let lights = line.chars().filter(|&c| self.is_light(Mark::of_char(c))).count();
        let kinds: BTreeSet<char> = line.chars().map(|c| c.to_ascii_lowercase()).collect();
        let strange_kinds = kinds.iter().filter(|&&c| Mark::of_char(c).is_none()).count();
        let is_two_letters = kinds.len() <= 2 && (length > 2 || line.is_ascii());
        (length == expected && (is_two_letters || strange_kinds <= 1))
            || ((expected..=expected + 1).contains(&length) && 2 * lights >= length)
            || (lights > 1 && strange_kinds <= 1)
    }

    /// A slip can unpair a line's quotes or hide its separator, so a plain split is tried too.
    fn resembles_table_row(&self, line: &str) -> bool {
        let plain_cells = |separator| -> Vec<&str> {
            let cells = line.trim().splitn(self.layer.columns() + 1, separator);
            cells.map(|cell| cell.trim_matches(delimited::is_padding)).collect()
        };
        self.resembles_cells(&delimited::cells(line))
            || delimited::separator(self.first_row)
                .is_some_and(|separator| self.resembles_cells(&plain_cells(separator)))
    }

    /// Whether the cells are lights with slips, as `1,o,1`, or in other letters, as `H,T,T`.
    pub(super) fn resembles_cells(&self, cells: &[impl AsRef<str>]) -> bool {
        let cells: Vec<String> = cells.iter().map(|cell| cell.as_ref().to_lowercase()).collect();
        let lights = cells.iter().filter(|cell| self.resembles_light(cell)).count();
        if cells.len() != self.layer.columns() {
            let has_truth = cells.iter().any(|cell| self.resembles_truth(cell));
            return lights > cells.len() - lights + 1
                || (has_truth && cells.len().abs_diff(self.layer.columns()) == 1);
        }
        let kinds: BTreeSet<&String> = cells.iter().collect();
        let are_letters = kinds.iter().all(|cell| cell.chars().count() == 1);
        lights > 0 || (are_letters && kinds.len() <= 2 && kinds.len() < cells.len())
    }

    fn resembles_light(&self, cell: &str) -> bool {
        // `v10` names a column, and above numbers so do `x` and `x1`.
        let is_numeric = self.layer.admits(Mark::One) || !self.layer.admits(Mark::Cross);
        let number = cell.strip_prefix(char::is_alphabetic).and_then(super::size::side);
        let is_name = (cell.starts_with('x') && is_numeric) || number.is_some_and(|it| it >= 10);
        (is_mostly_lights(cell) && !is_name)
            || MISSING.contains(&cell)
            || self.resembles_truth(cell)
    }

    fn resembles_truth(&self, cell: &str) -> bool {
        let is_near = |word: &str| {
            cell.contains(word) || (cell.len() < 8 && strsim::osa_distance(cell, word) <= 1)
        };
        self.layer.admits(Mark::True) && (is_near("true") || is_near("false"))
    }
}
