//! Random edits, which reach into the editor to compare its draft with the file and the history.

use std::fs;

use evenlight::level::Level;
use proptest::prelude::*;
use tempfile::TempDir;

use super::*;
use crate::tui::appearance::{Abilities, ColourDepth};
use crate::tui::terminal::Waker;

const FILES: [&str; 7] = [
    "board = '#'",
    "# mine\r\nGOAL = 'blackout' # dark\r\njammed = 'r1 c2'\r\nboard = [[1, 0], [0, 0]]\r\n",
    "name = 'Cube'\njammed = ['p2']\nlayers = [['#.', '##'], ['..', '#.']]",
    "goal = 'rooms'\nboard = ['#.#', '##.']",
    "goal = 'rooms'\nRooms = ['xx', 'xx'] # one room\nboard = ['#.', '##']",
    "goal = 'rooms'\nboard = ['#.#.', '##..']\n# two rooms\nrooms = ['AA.B', 'AABB']",
    "goal = 'rooms'\nlayers = ['#.', '..']",
];

/// Every action that changes the draft or moves the cursor.
const EDITS: &[Action] = {
    use Action::*;
    &[
        Left,
        Down,
        Up,
        Right,
        NextLayer,
        Select,
        Row,
        Column,
        Plane,
        Undo,
        Redo,
        Goal,
        Paint,
        Erase,
        MoreRows,
        FewerRows,
        MoreColumns,
        FewerColumns,
        MoreLayers,
        FewerLayers,
    ]
};

proptest! {
    #![proptest_config(crate::seeded(200))]

    #[test]
    fn whatever_is_edited_is_saved_as_shown_and_can_be_undone(
        file in prop::sample::select(&FILES),
        name in "[a-z\"'\\\\é#=\\[]{1,8}",
        rounds in prop::collection::vec(prop::collection::vec(prop::sample::select(EDITS), 1..8), 1..4),
    ) {
        let home = TempDir::new().unwrap();
        let path = home.path().join("mine.toml");
        fs::write(&path, file).unwrap();
        let abilities = Abilities { colours: ColourDepth::True, unicode: true, utf8: true, shift_arrows: true };
        let context = &mut Context::new(None, abilities, Waker::channel().0, crate::catalogue::today);
        let mut editor = Editor::new(Draft::open(&path).unwrap(), context);
        let opened = editor.draft.level().clone();
        editor.draft.set(opened.clone().with_name(&name).with_description(&name));

        for edits in &rounds {
            for &edit in edits {
                editor.update(Input::Action(edit), context);
            }
            editor.draft.save(&path)?;
            prop_assert_eq!(&Level::load(&path)?, editor.draft.level());
        }

        let steps = 1 + rounds.concat().len();
        (0..steps).for_each(|_| editor.draft.redo());
        let latest = editor.draft.level().clone();
        (0..steps).for_each(|_| editor.draft.undo());
        prop_assert_eq!(editor.draft.level(), &opened);
        (0..steps).for_each(|_| editor.draft.redo());
        prop_assert_eq!(editor.draft.level(), &latest);
    }
}
