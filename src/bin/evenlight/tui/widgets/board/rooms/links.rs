//! Links. A thread joins a link's two tiles, and its knot shows whether the link is right.
//!
//! Nothing here marks which links match, or their spares, because finding those is the puzzle.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use evenlight::board::{Cell, Link, RoomState, Switch};
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;

use super::tiled::Stage;
use super::walls::{Arms, THIN};
use super::{Scene, faint};
use crate::tui::canvas::Canvas;

/// A thread's way is found on every frame, so a room with more lights than this gets none.
const MOST_LIGHTS: u32 = 400;

impl Scene<'_> {
    /// The link that this light's room is, unless the board is not showing its tiles at rest.
    pub(super) fn link_at(&self, cell: Cell) -> Option<&Link> {
        let (links, room) = (self.tiling?.links(), self.plan.room_of(cell)?);
        let link = &links[links.binary_search_by_key(&room, |link| link.room).ok()?];
        let is_sliding = matches!(self.stage, Some(Stage::Sliding { .. }));
        (self.shows_tiles(room) && !is_sliding).then_some(link)
    }

    /// The four groups of the link that the cursor or the mouse is in.
    pub(super) fn groups_of_link_in_hand(&self) -> Option<[Switch; 4]> {
        let [row, column] = self.view.lines[..] else { return None };
        Some(self.link_at(Cell::default().onto(row).onto(column))?.groups)
    }

    /// Rules a guide along every line of these groups. It passes over holes and cleared rooms, where
    /// it has nothing to point at, and crosses a plain wall with a notch.
    pub(super) fn draw_guides(&self, canvas: &mut Canvas, groups: [Switch; 4]) {
        let is_open = |&cell: &Cell| {
            self.plan.room_of(cell).is_some_and(|room| self.state(room) != RoomState::Cleared)
        };
        for cell in self.floor.cells().filter(is_open) {
            let (square, centre) = (self.floor.square(cell), self.floor.centre(cell));
            let across = Rect::new(square.x, centre.y, square.width + 1, 1);
            let down = Rect::new(centre.x, square.y, 1, square.height + 1);
            let [row, column] = self.groups.of_light(cell);
            for (group, guide, dash) in [(row, across, '┄'), (column, down, '┊')] {
                for Position { x, y } in guide.positions().filter(|_| groups.contains(&group)) {
                    if matches!(canvas.shown_at(x, y), ' ' | '·') {
                        canvas.glyph(x, y, dash, canvas.theme.accent);
                    }
                }
            }
        }
    }

    pub(super) fn draw_threads(&self, canvas: &mut Canvas) {
        let Some(tiling) = self.tiling else { return };
        let mut drawn = BTreeSet::new();
        for link in self.floor.cells().filter_map(|cell| self.link_at(cell)) {
            if drawn.insert(link.room) && tiling.rooms()[link.room].size <= MOST_LIGHTS {
                self.draw_thread(canvas, link);
            }
        }
    }

    fn draw_thread(&self, canvas: &mut Canvas, link: &Link) {
        let (theme, way) = (canvas.theme, self.way_through(link));
        // A link that is wrong only needs a throw, so it is not red, which means a wrong tie.
        let (knot, style) = if link.is_right { ('✓', theme.good) } else { ('✗', theme.gold) };
        // The lines of ASCII are taken by the walls.
        let (bead, style) = if link.is_spent {
            (Some('·'), faint(theme))
        } else {
            (canvas.context.is_ascii().then_some('*'), style)
        };
        let strand = Strand { bead, style };
        for step in way.windows(2).filter(|step| step.iter().all(|&it| self.floor.shows(it))) {
            let [from, to] = [step[0], step[1]].map(|it| self.centre_cell(it));
            let arms = if from.x == to.x { Arms::UPRIGHT } else { Arms::LEVEL };
            strand.draw(canvas, from.union(to), arms);
        }
        for bend in way.windows(3).filter(|bend| self.floor.shows(bend[1])) {
            let arms = beside(bend[1]).map(|it| it == bend[0] || it == bend[2]);
            strand.draw(canvas, self.centre_cell(bend[1]), Arms::new(arms));
        }
        // The tiles share neither a row nor a column, so the middle of the way is never one of them.
        let middle = way[way.len() / 2];
        if !link.is_spent && self.floor.shows(middle) {
            let Position { x, y } = self.floor.centre(middle);
            canvas.text(x - 1, y, &format!("‹{knot}›"), style);
        }
    }

    fn centre_cell(&self, cell: Cell) -> Rect {
        let Position { x, y } = self.floor.centre(cell);
        Rect::new(x, y, 1, 1)
    }

    /// A shortest way from one of the link's tiles to the other that stays inside its room.
    fn way_through(&self, link: &Link) -> Vec<Cell> {
        let [start, end] = link.tiles;
        let place = |cell: Cell| [cell.row, cell.column];
        let (mut came_from, mut waiting) = (BTreeMap::new(), VecDeque::from([start]));
        while let Some(cell) = waiting.pop_front() {
            for next in beside(cell) {
                let is_new = next != start && !came_from.contains_key(&place(next));
                if is_new && self.plan.room_of(next) == Some(link.room) {
                    came_from.insert(place(next), cell);
                    waiting.push_back(next);
                }
            }
        }
        std::iter::successors(Some(end), |&cell| came_from.get(&place(cell)).copied()).collect()
    }
}

/// What a thread is made of: a row of beads, or else a thin line.
#[derive(Clone, Copy)]
struct Strand {
    bead: Option<char>,
    style: Style,
}

impl Strand {
    fn draw(self, canvas: &mut Canvas, area: Rect, arms: Arms) {
        canvas.fill(area, self.bead.unwrap_or_else(|| arms.glyph(THIN)), self.style);
    }
}

/// The places above, below, to the left and to the right, which may be off the board.
fn beside(cell: Cell) -> [Cell; 4] {
    let Cell { row, column, .. } = cell;
    [
        Cell { row: row.wrapping_sub(1), ..cell },
        Cell { row: row + 1, ..cell },
        Cell { column: column.wrapping_sub(1), ..cell },
        Cell { column: column + 1, ..cell },
    ]
}
