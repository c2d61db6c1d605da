//! Share codes: `el1-SIZE-PAYLOAD`.
//!
//! The payload is base 32. It holds a byte of flags; then either the lights and any jams, one bit
//! each, and any plan of rooms, or a difficulty and a seed; then a CRC-16 of the size and all of that.

use crc::{CRC_16_IBM_3740, Crc};
use data_encoding::BASE32_DNSSEC as BASE32;

use super::error::Fault;
use super::{Difficulty, Level, LevelError, ParsedLevel, Recipe, Style};
use crate::board::{Board, Cell, Goal, Puzzle, RoomPlan, Shape};

const VERSION: &str = "el1";
/// The flags that name the goal. The first codes used only the lowest, so there is room for 32.
const GOAL_BITS: u8 = 0xf1;
const NEWER: &str = "it is from a newer version of Evenlight";
const JAMS: u8 = 2;
const SEEDED: u8 = 4;
const SEEDED_LOGIC: u8 = 8;
/// A generated puzzle with more lights than this is shared by its seed, to stay on one line.
const MOST_SPELLED_OUT: usize = 144;

impl Level {
    /// One line of text that gives back this level's puzzle. It does not carry the name.
    pub fn share_code(&self) -> String {
        let (puzzle, shape) = (&self.puzzle, self.puzzle.shape());
        let mut bytes = vec![puzzle.goal().rules().share_bits];
        if let Some(recipe) = self.recipe.filter(|_| shape.lights() > MOST_SPELLED_OUT) {
            bytes[0] |= if recipe.is_logic() { SEEDED_LOGIC } else { SEEDED };
            bytes.push(recipe.difficulty as u8);
            bytes.extend(recipe.seed.to_le_bytes());
        } else {
            let mut bits: Vec<bool> =
                puzzle.board().rows().flatten().map(|&light| light > 0).collect();
            if !puzzle.jammed().is_empty() {
                bytes[0] |= JAMS;
                bits.extend(shape.switches().map(|switch| puzzle.jammed().contains(switch)));
            }
            if let Some(plan) = puzzle.rooms() {
                write_plan(plan, &mut bits);
            }
            bytes.extend(
                bits.chunks(8)
                    .map(|bits| bits.iter().rev().fold(0, |byte, &bit| byte << 1 | u8::from(bit))),
            );
        }
        bytes.extend(checksum(shape, &bytes));
        format!("{VERSION}-{shape}-{}", BASE32.encode(&bytes))
    }

    /// Whether the text begins as a share code of any version does.
    pub fn is_share_code(text: &str) -> bool {
        super::share_text::opens_as_code(text)
    }

    /// The level that a share code stands for. Letter case, white space, and the quotes and
    /// punctuation that chat adds do not matter.
    ///
    /// # Errors
    /// If the code is damaged, past the size limits, or from a newer version.
    pub fn from_share_code(code: &str) -> Result<Self, LevelError> {
        ParsedLevel::from_share_code(code).map(ParsedLevel::build)
    }
}

impl ParsedLevel {
    /// The quick part of [`Level::from_share_code`].
    ///
    /// # Errors
    /// If the code is damaged, past the size limits, or from a newer version.
    pub fn from_share_code(code: &str) -> Result<Self, LevelError> {
        decode(code).map_err(|fault| fault.of("share code"))
    }
}

pub(super) fn checksum(shape: Shape, payload: &[u8]) -> [u8; 2] {
    const CRC: Crc<u16> = Crc::<u16>::new(&CRC_16_IBM_3740);
    CRC.checksum(&[shape.to_string().as_bytes(), payload].concat()).to_le_bytes()
}

pub(super) fn decode(code: &str) -> Result<ParsedLevel, Fault> {
    let damaged = || Fault::new("it is damaged or cut short; copy the whole code again");
    let code = super::share_text::bare_code(code);
    let (size, payload) = match code.splitn(3, '-').collect::<Vec<_>>()[..] {
        [VERSION, size, payload] => (size, payload),
        [VERSION, ..] => return Err(damaged()),
        _ if Level::is_share_code(&code) => return Err(Fault::new(NEWER)),
        _ => return Err(Fault::new(format!("it must begin with \"{VERSION}-\""))),
    };
    let shape: Shape = size.parse().map_err(Fault::new)?;
    let bytes = BASE32.decode(payload.as_bytes()).map_err(|_| damaged())?;
    let checked = bytes.split_last_chunk().filter(|(body, sum)| **sum == checksum(shape, body));
    let (&flags, body) = checked.and_then(|(body, _)| body.split_first()).ok_or_else(damaged)?;
    let goal = Goal::ALL.iter().find(|goal| goal.rules().share_bits == flags & GOAL_BITS);
    let goal = *goal.ok_or_else(|| Fault::new(NEWER))?;

    match flags & !GOAL_BITS {
        kind @ (SEEDED | SEEDED_LOGIC) => {
            let (&difficulty, seed) = body.split_first().ok_or_else(damaged)?;
            let difficulty = *Difficulty::ALL.get(usize::from(difficulty)).ok_or_else(damaged)?;
            let seed = u64::from_le_bytes(seed.try_into().map_err(|_| damaged())?);
            let style = if kind == SEEDED { Style::Classic } else { Style::Logic };
            Ok(Recipe { style, ..Recipe::new(shape, goal, difficulty, seed) }.into())
        }
        jams @ (0 | JAMS) => {
            let switches = if jams == JAMS { shape.switches().count() } else { 0 };
            // A plan takes at most three bits a light. Too long a code is refused before it is built.
            let fewest = shape.lights() + switches;
            if !(fewest..fewest + 3 * shape.lights() + 8).contains(&(8 * body.len())) {
                return Err(damaged());
            }
            let mut bits = body.iter().flat_map(|byte| (0..8).map(move |bit| byte >> bit & 1 == 1));
            let board = Board::from_fn(shape, |_| bits.next() == Some(true));
            let jammed =
                shape.switches().take(switches).filter(|_| bits.next() == Some(true)).collect();
            let mut puzzle = Puzzle::with_fitting_jams(board, goal, &jammed);
            if puzzle.rooms().is_some() {
                let plan = read_plan(shape, &mut bits).ok_or_else(damaged)?;
                puzzle = puzzle.with_rooms(plan).map_err(Fault::new)?;
            }
            // Only the padding of the last byte may be left.
            if bits.count() >= 8 {
                return Err(damaged());
            }
            Ok(Level::new(&format!("Shared {shape}"), puzzle).into())
        }
        _ => Err(damaged()),
    }
}

fn earlier_neighbours(cell: Cell) -> impl Iterator<Item = Cell> {
    let above = cell.row.checked_sub(1).map(|row| Cell { row, ..cell });
    above.into_iter().chain(cell.column.checked_sub(1).map(|column| Cell { column, ..cell }))
}

/// Each light in reading order gives one bit for being inside a room. If it is, it gives one more
/// for each of the lights above it and to its left that is inside too: whether they share a room.
fn write_plan(plan: &RoomPlan, bits: &mut Vec<bool>) {
    for cell in plan.shape().cells() {
        bits.push(plan.room_of(cell).is_some());
        if let Some(room) = plan.room_of(cell) {
            let beside = earlier_neighbours(cell).filter_map(|it| plan.room_of(it));
            bits.extend(beside.map(|other| other == room));
        }
    }
}

/// What the bits say of one light.
#[derive(Clone, Copy, Default)]
struct Place {
    is_inside: bool,
    joins_above: bool,
    joins_left: bool,
}

fn read_plan(shape: Shape, bits: &mut impl Iterator<Item = bool>) -> Option<RoomPlan> {
    let index = |cell: Cell| cell.row * shape.columns() + cell.column;
    let mut places: Vec<Place> = Vec::new();
    for cell in shape.cells() {
        let mut place = Place { is_inside: bits.next()?, ..Place::default() };
        for other in earlier_neighbours(cell) {
            let joins = place.is_inside && places[index(other)].is_inside && bits.next()?;
            if other.row < cell.row {
                place.joins_above = joins;
            } else {
                place.joins_left = joins;
            }
        }
        places.push(place);
    }
    let is_open = |a: Cell, b: Cell| {
        let later = places[index(a).max(index(b))];
        if a.row == b.row { later.joins_left } else { later.joins_above }
    };
    RoomPlan::joining(shape, |cell| places[index(cell)].is_inside, is_open).ok()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{any_goal, any_small_puzzle, seeded};

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn a_code_gives_back_its_puzzle_and_a_typo_is_caught(
            puzzle in any_small_puzzle(any_goal()),
            place: prop::sample::Index,
            typo in "[0-9a-v]",
        ) {
            let code = Level::new("x", puzzle.clone()).share_code();
            prop_assert_eq!(Level::from_share_code(&code.to_uppercase()).unwrap().puzzle, puzzle);
            let (mut wrong, at) = (code.clone(), place.index(code.len()));
            wrong.replace_range(at..=at, &typo);
            prop_assert_eq!(Level::from_share_code(&wrong).is_ok(), wrong == code);
            prop_assert!(Level::from_share_code(&code[..at]).is_err());
        }

        #[test]
        fn any_payload_with_a_good_checksum_is_read_or_refused(
            mut bytes in prop::collection::vec(0..9_u8, 0..12),
        ) {
            // A seeded code of a grade that this board cannot reach takes a search of seconds to open.
            let is_slow = bytes.len() == 10 && bytes[0] & (SEEDED | SEEDED_LOGIC) != 0 && bytes[1] > 0;
            prop_assume!(crate::sweep::is_full() || !is_slow);
            let shape = Shape::known(0, 2, 3);
            bytes.extend(checksum(shape, &bytes));
            match Level::from_share_code(&format!("el1-2x3-{}", BASE32.encode(&bytes))) {
                Ok(level) => prop_assert_eq!(level.puzzle.shape(), shape),
                Err(error) => prop_assert!(error.to_string().contains("damaged")),
            }
        }
    }

    #[test]
    fn a_large_generated_puzzle_has_a_short_code() {
        let recipe =
            Recipe::new(Shape::known(0, 60, 60), Goal::Blackout, Difficulty::Easy, u64::MAX);
        let level = recipe.generate().level;
        assert!(level.share_code().len() < 40);
        assert_eq!(Level::from_share_code(&level.share_code()), Ok(level));
    }

    #[test]
    fn the_longest_plan_fits_and_a_byte_more_does_not() {
        let shape = Shape::known(0, 40, 40);
        let puzzle = Puzzle::new(Board::from_fn(shape, |_| true), Goal::Rooms);
        let code = Level::new("x", puzzle.clone()).share_code();
        assert_eq!(Level::from_share_code(&code).unwrap().puzzle, puzzle);
        let mut bytes = BASE32.decode(&code.as_bytes()["el1-40x40-".len()..]).unwrap();
        bytes.pop();
        bytes.extend(checksum(shape, &bytes));
        assert!(Level::from_share_code(&format!("el1-40x40-{}", BASE32.encode(&bytes))).is_err());
    }

    #[test]
    fn refusals_name_their_cause() {
        let bytes = [[0xf0, 1], checksum(Shape::known(0, 1, 1), &[0xf0, 1])].concat();
        let later_goal = format!("el1-1x1-{}", BASE32.encode(&bytes));
        for (code, cause) in [
            (later_goal.as_str(), "newer version"),
            ("el2-4x4-00", "newer version"),
            ("el1-9999x9999-00", "1024"),
            ("el1-65x1x1-00", "64"),
        ] {
            assert!(Level::from_share_code(code).unwrap_err().to_string().contains(cause));
        }
    }
}
