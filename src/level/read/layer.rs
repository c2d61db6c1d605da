//! Rows of lights, gathered into layers and checked against each other.

use super::delimited::is_padding;
use super::mark::Mark;
use super::row::{self, Row};
use crate::board::{Board, Shape, ShapeError};
use crate::level::error::Fault;
use crate::level::text::quoted;

/// One layer, built a row at a time. It refuses to grow past the limits.
#[derive(Default)]
pub(super) struct Layer {
    /// Its number in a cube, from 1.
    number: Option<usize>,
    lights: Vec<bool>,
    rows: usize,
    columns: usize,
    /// The marks so far, without repeats.
    marks: Vec<Mark>,
    /// Whether any row had lights with nothing between them.
    is_packed: bool,
    /// Whether any cell had a decimal comma.
    has_decimal_comma: bool,
    /// The first line whose two lights, such as `1,0`, could be one with a decimal comma.
    doubtful_pair: Option<usize>,
}

impl Layer {
    pub(super) fn new(number: Option<usize>) -> Self {
        Self { number, ..Self::default() }
    }

    pub(super) fn columns(&self) -> usize {
        self.columns
    }

    pub(super) fn is_packed(&self) -> bool {
        self.is_packed
    }

    /// Whether the mark belongs to the notation of the rows so far.
    pub(super) fn admits(&self, mark: Mark) -> bool {
        self.marks.iter().all(|other| other.goes_with(mark))
    }

    /// Whether one notation covers both layers.
    pub(super) fn agrees_with(&self, other: &Self) -> bool {
        other.marks.iter().all(|&mark| self.admits(mark))
    }

    /// Adds a row that is written as text.
    pub(super) fn push_text(&mut self, line: usize, text: &str) -> Result<(), Fault> {
        if text.trim() == "..." && !self.admits(Mark::Dot) {
            return Err(Fault::at(line, row::ABRIDGED));
        }
        match Row::of(text).map_err(|cause| Fault::at(line, cause))? {
            Row::Characters(text) if text.contains('…') && self.admits_dots_in(&text) => {
                Err(Fault::at(line, row::TYPESET_DOTS))
            }
            Row::Characters(text) => {
                self.is_packed = true;
                self.push(line, text.chars().map(|c| Mark::of_char(c).ok_or_else(|| c.to_string())))
            }
            Row::Cells(cells) => {
                self.push_cells(line, cells.iter().map(AsRef::as_ref))?;
                self.has_decimal_comma |=
                    cells.iter().any(|cell| cell.len() > 2 && cell.contains(','));
                if cells.len() == 2 && Mark::of_cell(text.trim_matches(is_padding)).is_some() {
                    self.doubtful_pair.get_or_insert(line);
                }
                let short = self.doubtful_pair.filter(|_| self.has_decimal_comma);
                let cause = "other rows have decimal commas, so this one is a light short";
                short.map_or(Ok(()), |line| Err(Fault::at(line, cause)))
            }
        }
    }

    /// Whether a full stop would be a light, going by the rows so far and by this one.
    fn admits_dots_in(&self, row: &str) -> bool {
        self.admits(Mark::Dot)
            && row.chars().filter_map(Mark::of_char).all(|it| it.goes_with(Mark::Dot))
    }

    /// Adds a row with one light in each cell.
    pub(super) fn push_cells<'a>(
        &mut self,
        line: usize,
        cells: impl Iterator<Item = &'a str>,
    ) -> Result<(), Fault> {
        self.push(line, cells.map(|cell| Mark::of_cell(cell).ok_or_else(|| cell.to_owned())))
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
                if row::is_ellipsis(&text) {
                    return Fault::at(line, row::ABRIDGED);
                }
                let what = if text.is_empty() { "an empty cell".to_owned() } else { quoted(&text) };
                let known = "# and ., X and ., 1 and 0, 1 and -1, or + and -";
                fault(format!("{what} is not a light; write {known}"))
            })?;
            if !self.marks.contains(&mark) {
                if let Some(other) = self.marks.iter().find(|other| !other.goes_with(mark)) {
                    let mix = format!("\"{}\" is mixed with \"{}\"", mark.text(), other.text());
                    return Err(fault(mix).with_advice("keep to one way of writing on and off"));
                }
                self.marks.push(mark);
            }
            self.shape(row, columns).map_err(|error| Fault::at(line, error))?;
            self.lights.push(mark.is_on());
        }
        if self.rows > 0 && columns != self.columns {
            let lights = if columns == 1 { "light" } else { "lights" };
            let cause = format!("row {row} has {columns} {lights}, row 1 has {}", self.columns);
            return Err(Fault::at(line, layer + &cause));
        }
        (self.rows, self.columns) = (row, columns);
        Ok(())
    }

    /// The board that this layer would end.
    fn shape(&self, rows: usize, columns: usize) -> Result<Shape, ShapeError> {
        match self.number {
            Some(layers) => Shape::cube(layers, rows, columns),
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
                let cause = format!("{name} is {}, layer 1 is {}", size(self), size(first));
                Err(Fault::at(line, cause))
            }
            _ => Ok(()),
        }
    }
}

/// Joins layers that have been checked against the first.
pub(super) fn board(layers: &[Layer], line: usize) -> Result<Board, Fault> {
    let last = layers.last().ok_or_else(|| Fault::at(line, "there are no layers"))?;
    let shape = last.shape(last.rows, last.columns).map_err(|error| Fault::at(line, error))?;
    Ok(Board::from_fn(shape, |at| layers[at.layer].lights[at.row * last.columns + at.column]))
}
