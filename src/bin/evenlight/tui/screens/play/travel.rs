//! Where the cursor starts, and taking it a long way at once.

use evenlight::board::{Axis, Cell, Shape, Switch};
use evenlight::solver::solve;

use super::{Play, Remark, is_lesson};
use crate::catalogue::{Opened, Place};
use crate::tui::cursor::Cursor;
use crate::tui::dialogs::Prompt;
use crate::tui::screen::Transition;

const WHERE_TO: &str = "A switch such as r12, c40 or p3, or a row and a column such as 12 40.";

/// The corner, except where a lesson after the first could be won from there without thinking.
pub(super) fn opening_light(opened: &Opened) -> Cell {
    let (source, puzzle) = (opened.source(), opened.level().puzzle());
    if !is_lesson(source) || Place::campaign_start().source() == Some(source) {
        return Cell::default();
    }
    let (shape, optimum) = (puzzle.shape(), solve(puzzle).score());
    let wins_from = |cell: &Cell| {
        let lines = [Axis::Row, Axis::Column, Axis::Plane].map(|axis| cell.switch(axis));
        (1..8).any(|keys| {
            let pressed = (0..3).filter(|key| keys >> key & 1 == 1).map(|key| lines[key]);
            puzzle.after(pressed.filter(|&line| puzzle.can_throw(line))).score() == optimum
        })
    };
    let cell = |place: usize| Cell {
        layer: 0,
        row: place / shape.columns(),
        column: place % shape.columns(),
    };
    (0..shape.rows() * shape.columns()).map(cell).find(|cell| !wins_from(cell)).unwrap_or_default()
}

impl Play {
    pub(super) fn go_to(&mut self, cursor: Cursor) {
        self.crossed_seam = self.seam_on_the_way_to(cursor);
        (self.cursor, self.anchor) = (cursor, cursor.cell);
        self.remark.take_if(|remark| !remark.outlasts_the_cursor());
    }

    pub(super) fn go_to_next_free(&mut self) {
        let puzzle = self.game.start();
        let free = || puzzle.shape().switches().filter(|&switch| puzzle.can_throw(switch));
        match free().find(|&switch| Some(switch) > self.cursor.switch()).or_else(|| free().next()) {
            Some(switch) => self.go_to(self.cursor.on_switch(switch)),
            None => self.remark = Some(Remark::Refusal("Every switch is jammed.".to_owned())),
        }
    }

    pub(super) fn ask_where_to_go(&self) -> Transition {
        let (shape, from) = (self.game.start().shape(), self.cursor);
        Transition::push(Prompt::new("Go to", WHERE_TO, "", move |text| {
            let cursor = place_named(text, shape, from)?;
            Ok(Transition::back_to(move |play: &mut Self, _| {
                play.go_to(cursor);
                None
            }))
        }))
    }
}

/// One line takes the cursor to its switch, and several to the light where they meet. A bare number
/// is a row, and a second one a column.
fn place_named(text: &str, shape: Shape, from: Cursor) -> Result<Cursor, String> {
    let mut text = text.to_lowercase();
    for (word, letter) in
        [("row", "r"), ("column", "c"), ("col", "c"), ("plane", "p"), ("layer", "p")]
    {
        text = text.replace(word, letter).replace(&format!("{letter} "), letter);
    }
    let words = text.split([' ', ',']).filter(|word| !word.is_empty());
    let line = |(word, axis): (&str, &str)| {
        let switch: Switch =
            word.parse().or_else(|_| format!("{axis}{word}").parse()).map_err(|_| WHERE_TO)?;
        if shape.has(switch) {
            Ok(switch)
        } else {
            Err(format!("A {shape} board has no {}.", switch.name()))
        }
    };
    match words.zip(["r", "c", "p"]).map(line).collect::<Result<Vec<Switch>, String>>()?[..] {
        [] => Err(WHERE_TO.to_owned()),
        [switch] => Ok(from.on_switch(switch)),
        ref several => {
            Ok(Cursor::on_light(several.iter().fold(from.cell, |cell, &line| cell.onto(line))))
        }
    }
}
