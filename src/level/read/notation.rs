//! Rows of lights, in any of the notations that people use.

use crate::board::{Board, Shape, ShapeError};
use crate::level::error::Fault;
use crate::level::text::quoted;

/// How one light is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mark {
    Hash,
    Cross,
    Dot,
    One,
    Zero,
    MinusOne,
    Plus,
    Minus,
    True,
    False,
}

impl Mark {
    pub(super) fn of_char(c: char) -> Option<Self> {
        Some(match c {
            '#' => Self::Hash,
            'x' | 'X' => Self::Cross,
            '.' => Self::Dot,
            '1' => Self::One,
            '0' => Self::Zero,
            '+' => Self::Plus,
            '-' | '\u{2212}' => Self::Minus,
            _ => return None,
        })
    }

    /// A cell that is exactly one light: a symbol, a truth value, or 1, 0 or −1 in any spelling.
    pub(super) fn of_cell(cell: &str) -> Option<Self> {
        let mut chars = cell.chars();
        if let (Some(only), None) = (chars.next(), chars.next()) {
            return Self::of_char(only);
        }
        if let Some(mark) =
            [Self::True, Self::False].into_iter().find(|m| cell.eq_ignore_ascii_case(m.text()))
        {
            return Some(mark);
        }
        // "01" and "00" are two lights, not one number.
        if cell.len() > 40 || cell.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let number: f64 = cell.replace('\u{2212}', "-").replace(',', ".").parse().ok()?;
        Self::of_number(number)
    }

    pub(super) fn of_number(number: f64) -> Option<Self> {
        let is = |value: f64| (number - value).abs() < f64::EPSILON;
        [(1.0, Self::One), (0.0, Self::Zero), (-1.0, Self::MinusOne)]
            .into_iter()
            .find_map(|(value, mark)| is(value).then_some(mark))
    }

    fn is_on(self) -> bool {
        matches!(self, Self::Hash | Self::Cross | Self::One | Self::Plus | Self::True)
    }

    /// The notations that use this mark, one bit each. A layer must keep to one.
    fn notations(self) -> u8 {
        match self {
            Self::Hash | Self::Cross | Self::Dot => 0b00001,
            Self::One => 0b00110,
            Self::Zero => 0b00010,
            Self::MinusOne => 0b00100,
            Self::Plus | Self::Minus => 0b01000,
            Self::True | Self::False => 0b10000,
        }
    }

    fn text(self) -> &'static str {
        ["#", "X", ".", "1", "0", "-1", "+", "-", "true", "false"][self as usize]
    }
}

/// Splits a line at its semicolons, or else its commas, or else its tabs, or else its spaces.
/// Empty cells at the end, which spreadsheets leave, are dropped.
pub(super) fn cells(line: &str) -> impl Iterator<Item = &str> {
    let is_padding = |c: char| c.is_whitespace() || matches!(c, '"' | '\'' | '[' | ']');
    let separator = [';', ',', '\t'].into_iter().find(|&separator| line.trim().contains(separator));
    let line =
        line.trim_start().trim_end_matches(|c| is_padding(c) || Some(c) == separator || c == ',');
    line.split(move |c: char| separator.map_or(c.is_whitespace(), |separator| c == separator))
        .map(move |cell| cell.trim_matches(is_padding))
        .filter(move |cell| !cell.is_empty() || (separator.is_some() && !line.is_empty()))
}

/// One layer, built a row at a time. It refuses to grow past the limits.
pub(super) struct Layer {
    /// Its number in a cube, from 1.
    number: Option<usize>,
    lights: Vec<bool>,
    rows: usize,
    columns: usize,
    /// The marks so far, without repeats.
    marks: Vec<Mark>,
}

impl Layer {
    pub(super) fn new(number: Option<usize>) -> Self {
        Self { number, lights: Vec::new(), rows: 0, columns: 0, marks: Vec::new() }
    }

    /// Adds rows from text, each with its line number. Blank lines are passed over, unless they
    /// cut the rows into equal blocks, which may be meant as the layers of a cube.
    pub(super) fn push_lines<'a>(
        &mut self,
        lines: impl Iterator<Item = (usize, &'a str)>,
    ) -> Result<(), Fault> {
        let mut blocks = vec![0];
        let mut first_gap = None;
        for (line, text) in lines {
            if cells(text).next().is_some() {
                // Python prints a whole list of rows on one line.
                let rows = text.split("],").flat_map(|rows| rows.split("] ["));
                for row in rows.filter(|row| cells(row).next().is_some()) {
                    self.push_text(line, row)?;
                    *blocks.last_mut().unwrap_or(&mut 0) += 1;
                }
            } else if blocks.last() != Some(&0) {
                blocks.push(0);
                first_gap.get_or_insert(line);
            }
        }
        blocks.retain(|&rows| rows > 0);
        match first_gap {
            Some(line)
                if blocks.len() > 1 && blocks.iter().all(|&rows| rows == blocks[0] && rows > 1) =>
            {
                let cause = "blank lines cut the board into equal blocks, which could be one rectangle or \
                             the layers of a cube; remove them, or use `layers` in a TOML level";
                Err(Fault::at(line, cause))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn push_text(&mut self, line: usize, text: &str) -> Result<(), Fault> {
        let whole = text.trim();
        // The usual notation needs no splitting, which would take a tenth of a large solve's time.
        if whole.bytes().all(|byte| matches!(byte, b'#' | b'.')) {
            let marks =
                whole.bytes().map(|byte| Ok(if byte == b'#' { Mark::Hash } else { Mark::Dot }));
            return self.push(line, marks);
        }
        // In a row such as "#.#.", or "10 01", every character is a light.
        let packed = !whole.contains([',', ';'])
            && cells(text).any(|cell| !cell.is_empty() && Mark::of_cell(cell).is_none())
            && !cells(text).any(is_signed_or_decimal);
        if packed {
            let symbols = cells(text).flat_map(str::chars).filter(|c| !c.is_whitespace());
            self.push(line, symbols.map(|c| Mark::of_char(c).ok_or_else(|| c.to_string())))
        } else {
            self.push(
                line,
                cells(text).map(|cell| Mark::of_cell(cell).ok_or_else(|| cell.to_owned())),
            )
        }
    }

    /// Adds a row of marks; an error item holds the text that is not one.
    pub(super) fn push(
        &mut self,
        line: usize,
        marks: impl Iterator<Item = Result<Mark, String>>,
    ) -> Result<(), Fault> {
        let layer = self.number.map(|number| format!("layer {number}, ")).unwrap_or_default();
        let row = self.rows + 1;
        let mut columns = 0;
        for mark in marks {
            columns += 1;
            let fault =
                |cause| Fault::at(line, format!("{layer}row {row}, column {columns}: {cause}"));
            let mark = mark.map_err(|text| {
                let what = if text.is_empty() { "an empty cell".to_owned() } else { quoted(&text) };
                fault(format!(
                    "{what} is not a light; write # and ., X and ., 1 and 0, 1 and -1, or + and -"
                ))
            })?;
            if !self.marks.contains(&mark) {
                if let Some(other) =
                    self.marks.iter().find(|other| other.notations() & mark.notations() == 0)
                {
                    let (new, old) = (mark.text(), other.text());
                    return Err(fault(format!(
                        "\"{new}\" is mixed with \"{old}\"; keep to one way of writing on and off"
                    )));
                }
                self.marks.push(mark);
            }
            self.shape(1, row, columns).map_err(|error| Fault::at(line, error))?;
            self.lights.push(mark.is_on());
        }
        if self.rows > 0 && columns != self.columns {
            let lights = if columns == 1 { "light" } else { "lights" };
            return Err(Fault::at(
                line,
                format!("{layer}row {row} has {columns} {lights}, row 1 has {}", self.columns),
            ));
        }
        (self.rows, self.columns) = (row, columns);
        Ok(())
    }

    fn shape(&self, layers: usize, rows: usize, columns: usize) -> Result<Shape, ShapeError> {
        match self.number {
            Some(_) => Shape::cube(layers, rows, columns),
            None => Shape::rectangle(rows, columns),
        }
    }

    /// Checks that the layer has lights, and as many as the first layer.
    pub(super) fn check_against(&self, first: Option<&Self>, line: usize) -> Result<(), Fault> {
        let name = self.number.map_or("the board".to_owned(), |number| format!("layer {number}"));
        match first {
            _ if self.lights.is_empty() => Err(Fault::at(line, format!("{name} has no lights"))),
            Some(first) if (first.rows, first.columns) != (self.rows, self.columns) => {
                let size = |layer: &Self| format!("{}x{}", layer.rows, layer.columns);
                Err(Fault::at(
                    line,
                    format!("{name} is {}, layer 1 is {}", size(self), size(first)),
                ))
            }
            _ => Ok(()),
        }
    }
}

fn is_signed_or_decimal(cell: &str) -> bool {
    cell.contains(|c: char| c.is_ascii_digit())
        && cell.contains(['.', '-', '+', '\u{2212}'])
        && cell.replace('\u{2212}', "-").parse::<f64>().is_ok()
}

/// Joins layers that have been checked against the first.
pub(super) fn board(layers: &[Layer], line: usize) -> Result<Board, Fault> {
    let first = layers.first().ok_or_else(|| Fault::at(line, "there are no layers"))?;
    let shape = first
        .shape(layers.len(), first.rows, first.columns)
        .map_err(|error| Fault::at(line, error))?;
    Ok(Board::from_fn(shape, |cell| {
        layers[cell.layer].lights[cell.row * first.columns + cell.column]
    }))
}
