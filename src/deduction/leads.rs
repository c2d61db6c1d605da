//! Clues for blackout, where no rules settle the matter.
//!
//! Two parallel lines that nearly match stay alike whatever crosses them, so the same crossing
//! switches darken both. Two that nearly oppose each other do so once one of them is thrown. A lead
//! points at such a pair and reports what the best route does with it. It proves nothing.

use std::cmp::Reverse;

use super::wording::phrases::{capital, names};
use super::{MOST_LINES, Rule, Step};
use crate::board::{Axis, Board, Puzzle, Switch, SwitchSet};

#[derive(Clone, Copy)]
struct Pair {
    lines: [Switch; 2],
    /// The places where their lights are the same.
    matches: usize,
    length: usize,
}

/// Up to three leads from this position, given the rest of the best route.
pub(crate) fn blackout_leads(position: &Puzzle, route: &SwitchSet) -> Vec<Step> {
    if position.shape().switches().count() > MOST_LINES || route.is_empty() {
        return Vec::new();
    }
    let mut pairs: Vec<Pair> = Axis::ALL
        .into_iter()
        .filter_map(|axis| Pair::most_telling(position, axis, route))
        .collect();
    pairs.sort_by_key(|pair| Reverse(pair.likeness() * 100 / pair.length));
    let mut leads: Vec<Step> = pairs.iter().take(2).map(|pair| pair.lead(route)).collect();
    leads.extend(darkest_line(position, route));
    leads
}

impl Pair {
    /// The most alike or most opposed pair on the axis that the route treats as that suggests. A
    /// pair that the route leaves alone says less, so it comes second.
    fn most_telling(position: &Puzzle, axis: Axis, route: &SwitchSet) -> Option<Self> {
        let (board, shape) = (position.board(), position.shape());
        let lines: Vec<Switch> = shape.switches_on(axis).collect();
        let length = shape.lights().checked_div(lines.len())?;
        let pair = |a: Switch, b: Switch| {
            let on_first = shape.cells().filter(|cell| cell.switch(axis) == a);
            let matches = on_first.filter(|&cell| board.is_on(cell) == board.is_on(cell.onto(b)));
            Self { lines: [a, b], matches: matches.count(), length }
        };
        let all = lines.iter().flat_map(|&a| lines[a.index() + 1..].iter().map(move |&b| (a, b)));
        all.map(|(a, b)| pair(a, b))
            .filter(|pair| 3 * pair.likeness() >= 2 * length)
            .filter(|pair| (pair.thrown(route) == 1) == pair.is_opposed())
            .min_by_key(|pair| (pair.thrown(route) == 0, Reverse(pair.likeness())))
    }

    fn is_opposed(self) -> bool {
        2 * self.matches < self.length
    }

    fn likeness(self) -> usize {
        self.matches.max(self.length - self.matches)
    }

    fn thrown(self, route: &SwitchSet) -> usize {
        self.lines.iter().filter(|&&line| route.contains(line)).count()
    }

    fn lead(self, route: &SwitchSet) -> Step {
        let lines: SwitchSet = self.lines.into_iter().collect();
        let verb = if self.is_opposed() { "differ" } else { "match" };
        let places = match self.likeness() {
            all if all == self.length => format!("all {all}"),
            most => format!("{most} of {}", self.length),
        };
        let throws = ["neither", "just one", "both"][self.thrown(route)];
        let text = format!(
            "{} {verb} in {places} places, and the best route throws {throws} of them. That is a lead, not a proof.",
            capital(&names(&lines))
        );
        Step::about(Rule::Lead, text, lines)
    }
}

/// A line to aim at: the one that the route leaves darkest without throwing it.
fn darkest_line(position: &Puzzle, route: &SwitchSet) -> Option<Step> {
    let (shape, end) = (position.shape(), position.board().after(route.iter()));
    let length = |line: Switch| shape.lights() / shape.count(line.axis());
    let lit =
        |board: &Board, line: Switch| (length(line) as i32).midpoint(board.sum(line)) as usize;
    let improved =
        |&line: &Switch| !route.contains(line) && lit(&end, line) < lit(position.board(), line);
    let line = shape
        .switches()
        .filter(improved)
        .min_by_key(|&line| (lit(&end, line), Reverse(length(line))))?;
    let left = match lit(&end, line) {
        0 => "all dark".to_owned(),
        lit => format!("with {lit} of {} lit", length(line)),
    };
    let text = format!(
        "The best route leaves {} {left}, without throwing it. Darken it with the switches that \
         cross it, then throw each {} that is mostly lit.",
        line.name(),
        line.axis()
    );
    Some(Step::about(Rule::Lead, text, [line].into_iter().collect()))
}
