//! The brackets of an array, matched up, and the code that may stand around them.

use crate::board::{Shape, ShapeError};
use crate::level::error::Fault;
use crate::level::read::delimited::QUOTES;
use crate::level::read::grid::KNOWN_FORM;
use crate::level::read::grid::lines::Lines;
use crate::level::read::mark::{Mark, is_minus};
use crate::level::read::row::ABRIDGED;
use crate::level::text::quoted;

pub(super) const OPENERS: [char; 3] = ['[', '{', '('];
pub(super) const CLOSERS: [char; 3] = [']', '}', ')'];
/// Functions that give back the array in them as it is.
const WRAPPERS: [&str; 4] = ["array", "asarray", "matrix", "tensor"];
/// Their options that leave its shape and signs alone.
const OPTIONS: [&str; 6] = ["dtype", "device", "requires_grad", "grad_fn", "order", "copy"];
pub(super) const JOINS: &str = "Julia's \";;\" and \";;;\" are not read";
const DEEPEST: usize = 3;
/// The rows and layers of the largest cube, and the brackets around them.
const MOST_GROUPS: usize = Shape::CUBE_LIMIT * (Shape::CUBE_LIMIT + 1) + 1;

/// What a pair of brackets holds.
pub(super) struct Group<'a> {
    pub(super) line: usize,
    pub(super) items: Items<'a>,
    /// Whether no semicolon or line break parts it from the one before, so MATLAB would join them.
    pub(super) is_beside: bool,
}

pub(super) enum Items<'a> {
    Text(&'a str),
    Groups(Vec<Group<'a>>),
}

/// What comes before an array's first bracket, such as `A = np.array(`.
pub(super) struct Opening {
    pub(super) length: usize,
    pub(super) calls: usize,
}

pub(super) fn opening(text: &str) -> Option<Opening> {
    let is_name = |c: char| c.is_ascii_alphanumeric() || matches!(c, '_' | '.');
    let mut rest = text.trim_start_matches(|c: char| c.is_whitespace() || QUOTES.contains(&c));
    if rest.starts_with(char::is_alphabetic) {
        let value = rest.trim_start_matches(|c| is_name(c) || c == ' ').strip_prefix('=');
        rest = value.map_or(rest, str::trim_start);
    }
    let mut calls = 0;
    while rest.starts_with(char::is_alphabetic) {
        let (name, inside) = rest.split_at(rest.find(|c| !is_name(c))?);
        let name = name.rsplit('.').next()?;
        WRAPPERS.iter().find(|wrapper| wrapper.eq_ignore_ascii_case(name))?;
        rest = inside.strip_prefix('(')?.trim_start();
        calls += 1;
    }
    rest.starts_with(OPENERS).then_some(Opening { length: text.len() - rest.len(), calls })
}

/// The outermost groups, of which there is at least one.
pub(super) fn parse(mut rest: Lines<'_>) -> Result<Vec<Group<'_>>, Fault> {
    let Opening { length, calls } = opening(rest.text).ok_or_else(|| stray(&rest))?;
    let whole = rest.text;
    let start = whole.split(CLOSERS).next().and_then(|start| start.rsplit_once(OPENERS));
    let is_quoted = start.is_some_and(|(before, _)| before.contains('\''));
    rest.advance(length);
    let mut parser = Parser { rest, groups: 0, is_quoted };
    let groups = parser.groups(1)?;
    for _ in 0..calls {
        let end = call_end(parser.rest.text, whole.contains(is_minus));
        parser.rest.advance(end.ok_or_else(|| stray(&parser.rest))?);
        parser.gap()?;
    }
    if parser.rest.text.is_empty() { Ok(groups) } else { Err(stray(&parser.rest)) }
}

/// The length of `)`, or of `dtype=int8)`.
fn call_end(text: &str, has_minus: bool) -> Option<usize> {
    let (options, _) = text.split_once(')')?;
    let is_known = |option: &str| OPTIONS.iter().any(|name| option.trim().starts_with(name));
    let loses_signs = has_minus && (options.contains("bool") || options.contains("uint"));
    let are_known = options.trim_end().split_terminator(',').all(is_known);
    (are_known && !loses_signs && !options.contains(OPENERS)).then_some(options.len() + 1)
}

fn is_filler(c: char) -> bool {
    c.is_whitespace() || matches!(c, ',' | ';') || QUOTES.contains(&c)
}

fn stray(rest: &Lines) -> Fault {
    let text = rest.text.lines().next().unwrap_or_default();
    let cause = if text.starts_with("...") || text.starts_with('…') {
        ABRIDGED.to_owned()
    } else if text.is_empty() {
        "the array ends before its last bracket is closed".to_owned()
    } else if text.starts_with(CLOSERS) {
        format!("{} does not match an opening bracket", quoted(&text[..1]))
    } else {
        format!(
            "{} stands outside the brackets of a row, and is not read; {KNOWN_FORM}",
            quoted(text)
        )
    };
    Fault::at(rest.number, cause)
}

struct Parser<'a> {
    rest: Lines<'a>,
    groups: usize,
    /// Whether the array or its rows are in single quotes. If not, a `'` transposes it.
    is_quoted: bool,
}

impl<'a> Parser<'a> {
    /// Passes over what stands between brackets.
    fn gap(&mut self) -> Result<&'a str, Fault> {
        let line = self.rest.number;
        let gap = self.rest.skip_chars(is_filler);
        let cause = if gap.contains('\'') && !self.is_quoted {
            "a ' that transposes an array is not read"
        } else if gap.contains(";;") && !gap.contains('\n') && !self.rest.text.is_empty() {
            JOINS
        } else {
            return Ok(gap);
        };
        Err(Fault::at(line, cause).with_advice(KNOWN_FORM))
    }

    /// Reads groups for as long as one follows another. Where a line break alone parts two of
    /// them, it has to part them all.
    fn groups(&mut self, depth: usize) -> Result<Vec<Group<'a>>, Fault> {
        let (mut groups, mut has_bare_break, mut shares_line) = (Vec::new(), false, false);
        loop {
            let gap = self.gap()?;
            let Some(kind) = OPENERS.iter().position(|&it| self.rest.text.starts_with(it)) else {
                return Ok(groups);
            };
            let is_later = !groups.is_empty();
            has_bare_break |= is_later && gap.contains('\n') && !gap.contains([',', ';']);
            shares_line |= is_later && !gap.contains('\n');
            if has_bare_break && (shares_line || (gap.contains(',') && gap.contains("\n\n"))) {
                let cause = "these could be several arrays, printed side by side or in a list";
                return Err(Fault::at(self.rest.number, cause).with_advice(KNOWN_FORM));
            }
            let is_beside = is_later && !gap.contains([';', '\n']);
            groups.push(Group { is_beside, ..self.group(CLOSERS[kind], depth)? });
        }
    }

    fn group(&mut self, closer: char, depth: usize) -> Result<Group<'a>, Fault> {
        let line = self.rest.number;
        self.count(line, depth)?;
        self.rest.advance(1);
        let is_bracket = |c| OPENERS.contains(&c) || CLOSERS.contains(&c);
        let end = self.rest.text.find(is_bracket).unwrap_or(self.rest.text.len());
        let items = if self.rest.text[end..].starts_with(OPENERS) {
            Items::Groups(self.groups(depth + 1)?)
        } else {
            let text = self.rest.advance(end);
            self.innermost(Lines { number: line, text }, depth)?
        };
        if self.rest.text.is_empty() {
            return Err(Fault::at(line, "a bracket on this line is never closed"));
        }
        if !self.rest.text.starts_with(closer) {
            return Err(stray(&self.rest));
        }
        self.rest.advance(1);
        Ok(Group { line, items, is_beside: false })
    }

    /// In `["##.", "#.#"]`, the quotes are one more level of brackets.
    fn innermost(&mut self, mut rest: Lines<'a>, depth: usize) -> Result<Items<'a>, Fault> {
        let text = rest.text;
        let Some(quote) = text.trim_start().chars().next().filter(|c| QUOTES.contains(c)) else {
            return Ok(Items::Text(text));
        };
        let mut strings = text.split(quote).skip(1).step_by(2);
        let is_row = |string: &str| string.contains(',') || Mark::of_cell(string.trim()).is_none();
        let is_list = text.split(quote).step_by(2).all(|between| between.chars().all(is_filler));
        if !is_list || strings.clone().nth(1).is_none() || !strings.any(is_row) {
            return Ok(Items::Text(text));
        }
        let mut rows = Vec::new();
        for (index, part) in text.split_inclusive(quote).enumerate() {
            let line = rest.number;
            rest.advance(part.len());
            if index % 2 == 1 {
                self.count(line, depth + 1)?;
                let row = part.strip_suffix(quote).filter(|row| !row.contains('\n'));
                let row =
                    row.ok_or_else(|| Fault::at(line, "a quote on this line is not closed"))?;
                rows.push(Group { line, items: Items::Text(row), is_beside: false });
            }
        }
        Ok(Items::Groups(rows))
    }

    /// Keeps the depth and the memory within what a board can need.
    fn count(&mut self, line: usize, depth: usize) -> Result<(), Fault> {
        self.groups += 1;
        let cause = match depth {
            ..=DEEPEST if self.groups <= MOST_GROUPS => return Ok(()),
            ..DEEPEST => ShapeError::RectangleTooLarge.to_string(),
            DEEPEST => ShapeError::CubeTooLarge.to_string(),
            _ => "the array is too deep: a rectangle has two levels, and a cube three".to_owned(),
        };
        Err(Fault::at(line, cause))
    }
}
