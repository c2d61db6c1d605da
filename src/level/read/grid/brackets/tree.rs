//! The brackets of an array, matched up, and the code that may stand around them.

use crate::board::{Shape, ShapeError};
use crate::level::error::Fault;
use crate::level::read::delimited::QUOTES;
use crate::level::read::grid::lines::Lines;
use crate::level::read::mark::Mark;
use crate::level::read::row::ABRIDGED;
use crate::level::text::quoted;

pub(super) const OPENERS: [char; 3] = ['[', '{', '('];
pub(super) const CLOSERS: [char; 3] = [']', '}', ')'];
/// Functions that give back the array in them as it is.
const WRAPPERS: [&str; 4] = ["array", "asarray", "matrix", "tensor"];
const DEEPEST: usize = 3;
/// The rows and layers of the largest cube, and the brackets around them.
const MOST_GROUPS: usize = Shape::CUBE_LIMIT * (Shape::CUBE_LIMIT + 1) + 1;

/// What a pair of brackets holds.
pub(super) struct Group<'a> {
    pub(super) line: usize,
    pub(super) items: Items<'a>,
}

pub(super) enum Items<'a> {
    Text(&'a str),
    Groups(Vec<Group<'a>>),
}

impl Group<'_> {
    pub(super) fn is_wrapped(&self) -> bool {
        matches!(self.items, Items::Text(text) if text.contains('\n'))
    }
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
    rest.advance(length);
    let mut parser = Parser { rest, groups: 0 };
    let groups = parser.groups(1)?;
    let mut rest = parser.rest;
    for _ in 0..calls {
        rest.advance(call_end(rest.text).ok_or_else(|| stray(&rest))?);
        rest.skip_chars(is_filler);
    }
    if rest.text.is_empty() { Ok(groups) } else { Err(stray(&rest)) }
}

/// The length of `)`, or of `dtype=int8)`.
fn call_end(text: &str) -> Option<usize> {
    let (options, _) = text.split_once(')')?;
    let is_type = options.starts_with("dtype") && !options.contains(OPENERS);
    (options.is_empty() || is_type).then_some(options.len() + 1)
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
        format!("{} stands outside the brackets of a row", quoted(text))
    };
    Fault::at(rest.number, cause)
}

struct Parser<'a> {
    rest: Lines<'a>,
    groups: usize,
}

impl<'a> Parser<'a> {
    /// Reads groups for as long as one follows another.
    fn groups(&mut self, depth: usize) -> Result<Vec<Group<'a>>, Fault> {
        let mut groups = Vec::new();
        loop {
            self.rest.skip_chars(is_filler);
            match OPENERS.iter().position(|&opener| self.rest.text.starts_with(opener)) {
                Some(kind) => groups.push(self.group(CLOSERS[kind], depth)?),
                None => return Ok(groups),
            }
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
        Ok(Group { line, items })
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
                    row.ok_or_else(|| Fault::at(line, "a quote is not closed on its line"))?;
                rows.push(Group { line, items: Items::Text(row) });
            }
        }
        Ok(Items::Groups(rows))
    }

    /// Keeps the depth and the memory within what a board can need.
    fn count(&mut self, line: usize, depth: usize) -> Result<(), Fault> {
        self.groups += 1;
        if depth > DEEPEST {
            Err(Fault::at(
                line,
                "the array is too deep: a rectangle has two levels, and a cube three",
            ))
        } else if self.groups > MOST_GROUPS {
            let is_cube = depth == DEEPEST;
            Err(Fault::at(
                line,
                if is_cube { ShapeError::CubeTooLarge } else { ShapeError::RectangleTooLarge },
            ))
        } else {
            Ok(())
        }
    }
}
