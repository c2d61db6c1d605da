//! Which lines a key or a drag would tie or untie.

use evenlight::board::{Axis, Seam, Switch};

use super::keys::Deed;
use super::{Rooms, words};
use crate::tui::cursor::Cursor;
use crate::tui::input::Action;
use crate::tui::screens::play::host::Host;
use crate::tui::screens::play::offer::Order;

impl Rooms {
    /// The tie from one place to another, or else the refusal that says why there is none.
    pub(super) fn tie_between(&self, from: Cursor, to: Cursor) -> Deed {
        let is_open = |axis: &Axis| {
            [from, to].iter().all(|it| it.switch().is_none_or(|it| it.axis() == *axis))
        };
        let axes: Vec<Axis> = [Axis::Row, Axis::Column].into_iter().filter(is_open).collect();
        let seams = axes
            .iter()
            .filter_map(|&axis| Seam::between(from.cell.switch(axis), to.cell.switch(axis)));
        let is_untied = |seam: &Seam| !self.groups().are_joined(seam.lines()[0], seam.lines()[1]);
        let why_not = match seams.clone().filter(is_untied).collect::<Vec<_>>()[..] {
            [seam] => return Deed::Tie(seam, to),
            [] if axes.is_empty() => "a row cannot be tied to a column",
            [] if seams.count() > 0 => "those lines are tied already",
            [] => "move to another row or column first",
            _ if self.are_ends_of_a_link(from, to) => words::A_LINK,
            _ => "one tie joins two rows or two columns, and these places differ in both",
        };
        Deed::Refuse(format!("Nothing tied: {why_not}."))
    }

    fn are_ends_of_a_link(&self, from: Cursor, to: Cursor) -> bool {
        let mut links = self.tiled.tiling().links().iter();
        links.any(|link| link.tiles.contains(&from.cell) && link.tiles.contains(&to.cell))
    }

    /// The tie from the cursor's group to the next one in the direction of `step`.
    pub(super) fn tie_towards(&self, step: Action, host: &Host) -> Deed {
        let axis = if matches!(step, Action::Up | Action::Down) { Axis::Row } else { Axis::Column };
        let mut cursor = host.pointing().cursor();
        loop {
            let (from, was_on_a_switch) = (cursor.cell.switch(axis), cursor.switch().is_some());
            cursor.follow(step, host.shown().shape());
            match Seam::between(from, cursor.cell.switch(axis)) {
                Some(_) if self.groups().are_joined(from, cursor.cell.switch(axis)) => {}
                Some(seam) => return Deed::Tie(seam, cursor),
                None if was_on_a_switch && cursor.switch().is_none() => {
                    return Order::GoTo(cursor).into();
                }
                None => return Deed::Refuse(format!("There is no other {axis} to tie that way.")),
            }
        }
    }
}

/// Of the lines at this place, one that has a tie. The line that is aimed at comes first.
pub(super) fn line_to_untie(place: Cursor, host: &Host) -> Option<Switch> {
    let (ties, mut lines) = (host.game().ties(), place.lines());
    lines.sort_by_key(|line| line.axis() != host.pointing().aimed_at().axis());
    lines.into_iter().find(|line| ties.iter().any(|seam| seam.lines().contains(line)))
}

pub(super) fn untie(line: Switch) -> Vec<Order> {
    let rule =
        "Where both lines are tied, moving up or down picks the row, and moving across the column.";
    vec![Order::Untie(line), Order::say(format!("Untied {}. {rule}", line.name()))]
}

/// What the untie key does where there is no tie. Rooms has no pencil, but an old save may hold marks,
/// and the key rubs those out.
pub(super) fn without_a_tie(host: &Host) -> Deed {
    let mut lines = host.pointing().focus().lines().into_iter();
    match lines.find(|&line| host.game().marks().contains(line)) {
        Some(marked) => Order::Pencil(marked).into(),
        None => Deed::Refuse("There is no tie here to take a line out of.".to_owned()),
    }
}
