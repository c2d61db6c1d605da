use std::fmt;

use super::{Axis, Cell, Shape, Switch};

/// The lights of a rectangle or a cube. In sums, a light that is on counts +1 and one that is off −1.
///
/// Cells and switches that the shape lacks are ignored: they read as off and sum to 0.
///
/// ```
/// use evenlight::board::{Board, Shape};
///
/// let mut board = Board::from_fn(Shape::rectangle(2, 3)?, |_| true);
/// board.throw("r2".parse()?);
/// assert_eq!(board.to_string(), "###\n...\n");
/// assert_eq!(board.total(), 0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Board {
    shape: Shape,
    lights: Vec<i8>,
    /// The sum of `lights`, kept because every score needs it and there may be a million.
    total: i32,
}

impl Board {
    /// Builds a board by asking, in reading order, whether each light is on.
    pub fn from_fn(shape: Shape, mut is_on: impl FnMut(Cell) -> bool) -> Self {
        let mut lights = Vec::with_capacity(shape.lights());
        shape.cells().for_each(|cell| lights.push(if is_on(cell) { 1 } else { -1 }));
        Self { shape, total: sum(&lights), lights }
    }

    /// Its size.
    pub fn shape(&self) -> Shape {
        self.shape
    }

    /// Whether that light is on.
    pub fn is_on(&self, cell: Cell) -> bool {
        self.shape.contains(cell) && self.sign(cell) > 0
    }

    /// Flips one light, which no switch can do.
    pub fn toggle(&mut self, cell: Cell) {
        if self.shape.contains(cell) {
            let offset = self.offset(cell);
            self.lights[offset] *= -1;
            self.total += 2 * i32::from(self.lights[offset]);
        }
    }

    /// Flips every light on the switch's row, column or plane.
    pub fn throw(&mut self, switch: Switch) {
        if !self.shape.has(switch) {
            return;
        }
        let Runs { length, period } = self.runs(switch.axis());
        for run in self.lights[switch.index() * length..].chunks_mut(period) {
            for light in &mut run[..length] {
                *light = -*light;
                self.total += 2 * i32::from(*light);
            }
        }
    }

    /// A copy with those switches thrown.
    #[must_use]
    pub fn after(&self, switches: impl IntoIterator<Item = Switch>) -> Self {
        let mut board = self.clone();
        for switch in switches {
            board.throw(switch);
        }
        board
    }

    /// Lights on minus lights off.
    pub fn total(&self) -> i32 {
        self.total
    }

    /// The sum of the lights that one switch flips.
    pub fn sum(&self, switch: Switch) -> i32 {
        if !self.shape.has(switch) {
            return 0;
        }
        let Runs { length, period } = self.runs(switch.axis());
        self.lights[switch.index() * length..].chunks(period).map(|run| sum(&run[..length])).sum()
    }

    /// The sum of the lights that two switches both flip: one light on a rectangle, and a run of
    /// them on a cube. Throwing either takes twice this off the other's sum. Lines of one axis
    /// never cross, and give 0.
    pub fn crossing(&self, a: Switch, b: Switch) -> i32 {
        if a.axis() == b.axis() || !self.shape.has(a) || !self.shape.has(b) {
            return 0;
        }
        let along = Axis::ALL.into_iter().find(|&axis| axis != a.axis() && axis != b.axis());
        let (first, along) = (Cell::default().onto(a).onto(b), along.unwrap_or(Axis::Plane));
        let run = self.lights[self.offset(first)..].iter().step_by(self.runs(along).length);
        run.take(self.shape.count(along).max(1)).map(|&light| i32::from(light)).sum()
    }

    /// [`Board::sum`] for every switch on an axis, in one pass.
    pub(crate) fn sums(&self, axis: Axis) -> Vec<i32> {
        if axis != Axis::Column {
            return self.shape.switches_on(axis).map(|switch| self.sum(switch)).collect();
        }
        let mut sums = vec![0; self.shape.columns()];
        for row in self.rows() {
            sums.iter_mut().zip(row).for_each(|(sum, &light)| *sum += i32::from(light));
        }
        sums
    }

    /// The rows of every layer, as +1 and −1.
    pub(crate) fn rows(&self) -> impl Iterator<Item = &[i8]> {
        self.lights.chunks_exact(self.shape.columns())
    }

    pub(crate) fn sign(&self, cell: Cell) -> i8 {
        self.lights[self.offset(cell)]
    }

    fn offset(&self, cell: Cell) -> usize {
        (cell.layer * self.shape.rows() + cell.row) * self.shape.columns() + cell.column
    }

    fn runs(&self, axis: Axis) -> Runs {
        let columns = self.shape.columns();
        let layer = self.shape.rows() * columns;
        match axis {
            Axis::Column => Runs { length: 1, period: columns },
            Axis::Row => Runs { length: columns, period: layer },
            Axis::Plane => Runs { length: layer, period: self.lights.len() },
        }
    }
}

/// How a switch's lights lie in memory: `length` in a row, once every `period`.
struct Runs {
    length: usize,
    period: usize,
}

fn sum(lights: &[i8]) -> i32 {
    lights.iter().map(|&light| i32::from(light)).sum()
}

/// Rows of `#` and `.`, with a blank line between layers.
impl fmt::Display for Board {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, row) in self.rows().enumerate() {
            if index > 0 && index % self.shape.rows() == 0 {
                writeln!(f)?;
            }
            let row: String = row.iter().map(|&light| if light > 0 { '#' } else { '.' }).collect();
            writeln!(f, "{row}")?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{any_small_board, seeded};

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn a_switch_flips_and_sums_exactly_the_lights_on_its_line(board in any_small_board()) {
            let shape = board.shape();
            for switch in shape.switches() {
                let on_line = |cell: Cell| cell.switch(switch.axis()) == switch;
                let flipped = Board::from_fn(shape, |cell| board.is_on(cell) != on_line(cell));
                prop_assert_eq!(board.after([switch]), flipped);
                let line = shape.cells().filter(|&cell| on_line(cell));
                let sum: i32 = line.map(|cell| i32::from(board.sign(cell))).sum();
                prop_assert_eq!(board.sum(switch), sum);
                prop_assert_eq!(board.sums(switch.axis())[switch.index()], sum);
                for other in shape.switches().filter(|&other| other != switch) {
                    let change = board.after([other]).sum(switch) - sum;
                    prop_assert_eq!(change, -2 * board.crossing(switch, other));
                }
            }
        }

        #[test]
        fn the_total_follows_every_toggle_and_throw(mut board in any_small_board()) {
            let shape = board.shape();
            for (cell, switch) in shape.cells().zip(shape.switches()) {
                board.toggle(cell);
                board.throw(switch);
                let lit = shape.cells().filter(|&cell| board.is_on(cell)).count();
                prop_assert_eq!(board.total(), 2 * lit as i32 - shape.lights() as i32);
            }
        }
    }
}
