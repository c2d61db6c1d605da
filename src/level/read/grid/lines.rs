//! Text that knows its line numbers.

use crate::level::read::delimited::is_blank;

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub(super) number: usize,
    pub(super) text: &'a str,
}

/// The lines that are still to be read.
#[derive(Clone)]
pub(super) struct Lines<'a> {
    /// The number of the next one.
    pub(super) number: usize,
    pub(super) text: &'a str,
}

impl<'a> Lines<'a> {
    pub(super) fn of(text: &'a str) -> Self {
        Self { number: 1, text }
    }

    pub(super) fn filled(&self) -> impl Iterator<Item = Line<'a>> + Clone + use<'a> {
        self.clone().filter(|line| !is_blank(line.text))
    }

    /// Moves on by so many bytes, perhaps into the middle of a line, and returns them.
    pub(super) fn advance(&mut self, length: usize) -> &'a str {
        let (passed, rest) = self.text.split_at(length);
        self.number += passed.matches('\n').count();
        self.text = rest;
        passed
    }

    pub(super) fn skip_chars(&mut self, is_skipped: impl Fn(char) -> bool) -> &'a str {
        self.advance(self.text.len() - self.text.trim_start_matches(is_skipped).len())
    }
}

impl<'a> Iterator for Lines<'a> {
    type Item = Line<'a>;

    fn next(&mut self) -> Option<Line<'a>> {
        if self.text.is_empty() {
            return None;
        }
        let (text, rest) = self.text.split_once('\n').unwrap_or((self.text, ""));
        let line = Line { number: self.number, text };
        *self = Self { number: self.number + 1, text: rest };
        Some(line)
    }
}
