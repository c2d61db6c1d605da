//! The dialog that takes the cursor a long way at once.

use evenlight::board::{Shape, Switch};

use crate::tui::cursor::Cursor;
use crate::tui::dialogs::Prompt;
use crate::tui::screen::Transition;
use crate::tui::screens::play::Play;
use crate::tui::screens::play::offer::Order;

const WHERE_TO: &str = "A switch such as r12, c40 or p3, or a row and a column such as 12 40.";

pub(super) fn ask(shape: Shape, from: Cursor) -> Transition {
    Transition::push(Prompt::new("Go to", WHERE_TO, "", move |text| {
        let cursor = place_named(text, shape, from)?;
        Ok(Transition::back_to(move |play: &mut Play, context| {
            play.host.obey(Order::GoTo(cursor), context)
        }))
    }))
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
