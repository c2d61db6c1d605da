//! One idea at a time: how much of the screen each lesson has reached.

use evenlight::board::Axis;

use super::{Play, Remark};
use crate::catalogue::Source;
use crate::tui::widgets::Showing;

/// In the order that they are taught. Each stays on screen from then on.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Idea {
    Balance,
    Sums,
    Need,
    Optimum,
    Par,
    Previews,
}

fn latest_idea(source: &Source) -> Idea {
    let Source::BuiltIn(id) = source else { return Idea::Previews };
    match id.as_str() {
        "basics/01" => Idea::Balance,
        "basics/02" => Idea::Sums,
        "basics/03" => Idea::Need,
        "basics/06" => Idea::Optimum,
        "basics/12" | "basics/04" | "basics/13" | "basics/14" | "basics/15" | "basics/05" => {
            Idea::Par
        }
        _ => Idea::Previews,
    }
}

/// The kind of switch to preview or tie first: the one that the lesson speaks of.
pub(super) fn opening_axis(source: &Source) -> Axis {
    match source {
        Source::BuiltIn(id) if id == "basics/08" => Axis::Plane,
        Source::BuiltIn(id) if id == "rooms/02" => Axis::Column,
        _ => Axis::Row,
    }
}

impl Play {
    pub(super) fn showing(&self) -> Showing {
        let mut reached = latest_idea(self.opened.source());
        // Advice brings what it speaks of: sums, the need and par, and for longer routes, previews.
        if matches!(self.remark, Some(Remark::Clue(_) | Remark::Hint(..))) {
            reached = if reached < Idea::Par { Idea::Par } else { Idea::Previews };
        }
        Showing {
            sums: reached >= Idea::Sums,
            need: reached >= Idea::Need && self.game.start().goal().prizes_par(),
            optimum: reached >= Idea::Optimum,
            par: reached >= Idea::Par,
            previews: reached >= Idea::Previews && self.wants_previews,
        }
    }
}
