//! The two chapters. Each leads through one game, with levels that are picked from the packs.

use super::Source;

/// Past the lessons, each level is here for an idea that no earlier one has.
const BALANCE: &str = "
    basics/01 basics/02 basics/03 basics/06 basics/12 basics/04 basics/13
    basics/08 basics/09 basics/14 cubes/16 basics/15 basics/07 logic/05 cubes/17
    logic/12 rectangles/10 cubes/21 logic/23 paper/12";

/// Each line opens with its lessons, and goes on to levels that need them.
///
/// The far tie is taught before odd groups. Every level that needs odd groups also shows a room
/// whose two lines lie apart, and a player who reads that room must know how to tie them.
const ROOMS: &str = "
    rooms/01 rooms/02 rooms/04 rooms/03 rooms/07 rooms/09 rooms/12
    rooms/05 rooms/13 rooms/16
    rooms/29 rooms/30 rooms/31 rooms/32 rooms/14
    rooms/06 rooms/15 rooms/18 rooms/36 rooms/37 rooms/42
    rooms/43 rooms/44 rooms/45 rooms/46 rooms/47 rooms/48 rooms/49 rooms/50
";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Chapter {
    Balance,
    Rooms,
}

impl Chapter {
    pub(crate) const ALL: [Self; 2] = [Self::Balance, Self::Rooms];

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Balance => "Balance",
            Self::Rooms => "Rooms",
        }
    }

    pub(super) fn sources(self) -> impl Iterator<Item = Source> {
        let ids = match self {
            Self::Balance => BALANCE,
            Self::Rooms => ROOMS,
        };
        ids.split_whitespace().map(|id| Source::BuiltIn(id.to_owned()))
    }
}
