//! Everything that a key can do. The same table names the config file's keys and fills the help.

/// Where a binding counts. A key may mean one thing in play and another in the editor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Scope {
    Everywhere,
    Play,
    /// Play, on a board whose lines can be tied. Elsewhere, a key that ties and moves only moves.
    Tying,
    Editor,
    /// A dialog that reads keys for itself.
    Raw,
}

impl Scope {
    pub(in crate::tui) fn overlaps(self, other: Self) -> bool {
        let is_play = |scope| matches!(scope, Self::Play | Self::Tying);
        let either_is_everywhere = self == Self::Everywhere || other == Self::Everywhere;
        self == other || either_is_everywhere || (is_play(self) && is_play(other))
    }
}

pub(in crate::tui) struct About {
    /// Its name in the config file.
    pub(in crate::tui) name: &'static str,
    pub(in crate::tui) scope: Scope,
    pub(super) default_keys: &'static str,
    pub(in crate::tui) help: &'static str,
}

macro_rules! actions {
    ($($action:ident $name:literal $scope:ident $keys:literal $help:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(in crate::tui) enum Action { $($action),* }

        impl Action {
            pub(in crate::tui) const ALL: &[Self] = &[$(Self::$action),*];

            pub(in crate::tui) fn about(self) -> About {
                match self {
                    $(Self::$action => About { name: $name, scope: Scope::$scope, default_keys: $keys, help: $help }),*
                }
            }
        }
    };
}

actions! {
    Left "left" Everywhere "left h" "move left";
    Down "down" Everywhere "down j" "move down";
    Up "up" Everywhere "up k" "move up";
    Right "right" Everywhere "right l" "move right";
    PageUp "page_up" Everywhere "pageup" "ten rows up";
    PageDown "page_down" Everywhere "pagedown" "ten rows down";
    First "first" Everywhere "home" "first column";
    Last "last" Everywhere "end" "last column";
    NextLayer "next_layer" Everywhere "] tab" "next layer";
    PreviousLayer "previous_layer" Everywhere "[ shift-tab" "previous layer";
    Select "select" Everywhere "enter space" "use a switch, or choose";
    Row "row" Everywhere "r" "throw the row";
    Column "column" Everywhere "c" "throw the column";
    Plane "plane" Everywhere "p" "throw the plane";
    Undo "undo" Everywhere "u" "undo";
    Redo "redo" Everywhere "U ctrl-r" "redo";
    Restart "restart" Play "R" "restart";
    Mark "mark" Play "x" "pencil out; rooms: untie";
    Tie "tie" Play "=" "rooms: tie any two lines";
    TieLeft "tie_left" Tying "shift-left" "rooms: tie to the left";
    TieDown "tie_down" Tying "shift-down" "rooms: tie downwards";
    TieUp "tie_up" Tying "shift-up" "rooms: tie upwards";
    TieRight "tie_right" Tying "shift-right" "rooms: tie to the right";
    OddLines "odd_lines" Play "o" "rooms: mark odd lines";
    Hint "hint" Play "t" "clue, then hint";
    PaperHint "paper_hint" Play "T" "the paper's hint";
    Explain "explain" Play "e" "why this works";
    AllSums "all_sums" Play "a" "all sums, or all lights";
    Zoom "zoom" Play "z" "zoom a large board";
    NextFree "next_free" Play "f" "next free switch";
    GoTo "go_to" Play "g" "go to a row or column";
    Solve "solve" Play "s" "auto-solve";
    Shortest "shortest" Play "S" "play the shortest route";
    Walkthrough "walkthrough" Play "w" "walk through the proof";
    Next "next" Play "n" "next level";
    Save "save" Editor "s ctrl-s" "save";
    SaveAs "save_as" Editor "S" "save as";
    TestPlay "test_play" Editor "t" "test-play";
    Rename "rename" Editor "n" "set the name";
    Describe "describe" Editor "d" "set the description";
    Goal "goal" Editor "g" "change the goal";
    Paint "paint" Editor "b" "paint a room, or stop";
    Erase "erase" Editor "x delete" "take out of its room";
    Resize "resize" Editor "z" "type a size";
    MoreRows "more_rows" Editor "J" "add a row";
    FewerRows "fewer_rows" Editor "K" "remove a row";
    MoreColumns "more_columns" Editor "L" "add a column";
    FewerColumns "fewer_columns" Editor "H" "remove a column";
    MoreLayers "more_layers" Editor "+ =" "add a layer";
    FewerLayers "fewer_layers" Editor "-" "remove a layer";
    Share "share" Everywhere "y" "share code";
    Help "help" Everywhere "? f1" "help";
    Back "back" Everywhere "esc" "back";
    Quit "quit" Everywhere "q" "quit";
}

impl Action {
    pub(in crate::tui) const TIES: [Self; 4] =
        [Self::TieLeft, Self::TieDown, Self::TieUp, Self::TieRight];

    pub(in crate::tui) fn moves_the_cursor(self) -> bool {
        let by_one = [Self::Left, Self::Down, Self::Up, Self::Right];
        let further = [Self::PageUp, Self::PageDown, Self::First, Self::Last];
        by_one.contains(&self)
            || further.contains(&self)
            || matches!(self, Self::NextLayer | Self::PreviousLayer)
    }

    /// What is left of it where there is nothing to tie: a key that ties and moves just moves.
    pub(in crate::tui) fn without_tying(self) -> Self {
        match self {
            Self::TieLeft => Self::Left,
            Self::TieDown => Self::Down,
            Self::TieUp => Self::Up,
            Self::TieRight => Self::Right,
            other => other,
        }
    }
}
