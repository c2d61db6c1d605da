//! Which figures a game shows. The board, the scoreboard and the panel all go by this.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(clippy::struct_excessive_bools, reason = "a goal may leave out any of them")]
pub(in crate::tui) struct Showing {
    /// Each line's sum.
    pub(in crate::tui) sums: bool,
    /// The first lesson on cubes has only planes.
    pub(in crate::tui) rows_and_columns: bool,
    pub(in crate::tui) need: bool,
    pub(in crate::tui) optimum: bool,
    /// Par, and the moves that count against it.
    pub(in crate::tui) par: bool,
    /// What a throw would leave, in the panel and beside the sums.
    pub(in crate::tui) previews: bool,
}

impl Showing {
    pub(in crate::tui) const ALL: Self = Self {
        sums: true,
        rows_and_columns: true,
        need: true,
        optimum: true,
        par: true,
        previews: true,
    };
}
