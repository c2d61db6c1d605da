//! A board that is walled into rooms. It shows no sums: they would give the puzzle away.

mod floor;
mod heads;
mod links;
mod tiled;
mod walls;

use std::collections::BTreeMap;

use evenlight::board::{
    Axis, Cell, Groups, Puzzle, RoomPlan, RoomState, Seam, Switch, Ties, Tiling,
};
use evenlight::deduction::{RoomMarks, Rule, Step};
use ratatui::layout::{Position, Rect};
use ratatui::style::{Modifier, Style};

use super::tile::Brackets;
use super::{BoardView, Effect, Margins};
use crate::tui::appearance::Theme;
use crate::tui::canvas::Canvas;
use crate::tui::cursor::Cursor;
use crate::tui::input::Target;
use floor::Floor;
use tiled::Stage;
pub(in crate::tui) use tiled::Tiled;
use walls::Look;

/// What only a board of rooms shows.
#[derive(Default)]
pub(in crate::tui) struct RoomsView<'a> {
    /// Without tiles, as in the editor, every light is in view and no room is judged.
    pub(in crate::tui) tiled: Option<&'a Tiled>,
    /// The ties to show in the margins of a board without tiles, and the seams that cannot be tied.
    pub(in crate::tui) ties: Ties,
    pub(in crate::tui) loose_seams: &'a [Seam],
    pub(in crate::tui) shows_every_light: bool,
    /// Where a tie was begun.
    pub(in crate::tui) held: Option<Cursor>,
    /// The room and the tiles that a clue is about.
    pub(in crate::tui) marks: RoomMarks,
    /// The room whose odd lines are marked, by its number.
    pub(in crate::tui) odd_room: Option<usize>,
    /// Whether each half-lit room gets a tick, as in the lesson that counts them.
    pub(in crate::tui) ticks_half_lit: bool,
}

impl RoomsView<'_> {
    /// Singles out the room that a step reads, or its two links.
    pub(in crate::tui) fn show_rooms_of(&mut self, step: &Step) {
        self.marks = step.lights.clone();
        self.marks.marked.clear();
    }

    /// Marks what a step speaks of. For parity that is its room's odd lines, and no tile.
    pub(in crate::tui) fn show_step(&mut self, step: &Step, puzzle: &Puzzle) {
        self.show_rooms_of(step);
        if step.rule == Rule::Parity {
            self.odd_room = self.marks.room.first().and_then(|&cell| puzzle.rooms()?.room_of(cell));
        } else {
            self.marks.marked.clone_from(&step.lights.marked);
        }
    }
}

/// The board and the panel both go by this, so the panel explains exactly the rooms that are red.
pub(in crate::tui) fn is_drawn_red(state: RoomState) -> bool {
    matches!(state, RoomState::Lopsided | RoomState::Stuck)
}

/// For what a player has to be able to see, but should not notice first.
fn faint(theme: &Theme) -> Style {
    theme.socket.add_modifier(Modifier::DIM)
}

/// The lights that make one tile.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Block {
    room: usize,
    groups: [Switch; 2],
}

/// One drawing of the board.
struct Scene<'a> {
    view: &'a BoardView<'a>,
    plan: &'a RoomPlan,
    floor: Floor,
    groups: &'a Groups,
    tiling: Option<&'a Tiling>,
    stage: Option<Stage<'a>>,
}

impl BoardView<'_> {
    fn floor(&self, area: Rect) -> Floor {
        Floor::fit(self.puzzle.shape(), self.margins != Margins::None, self.anchor, area)
    }

    pub(super) fn rooms_fit(&self, area: Rect) -> bool {
        self.floor(area).cells().count() == self.puzzle.shape().lights()
    }

    pub(super) fn draw_rooms(&self, canvas: &mut Canvas, area: Rect, plan: &RoomPlan) {
        let (floor, untiled) = (self.floor(area), Groups::of(self.puzzle, &self.rooms.ties));
        if floor.cells().next().is_none() {
            return;
        }
        let tiling = self.rooms.tiled.map(Tiled::tiling);
        let groups = tiling.map_or(&untiled, Tiling::groups);
        let stage = self.rooms.tiled.and_then(|tiled| tiled.stage(canvas.context.now));
        let scene = Scene { view: self, plan, floor, groups, tiling, stage };
        scene.floor.cells().for_each(|cell| scene.draw_floor(canvas, cell));
        scene.draw_walls(canvas);
        let link_groups = scene.groups_of_link_in_hand();
        if let Some(groups) = link_groups {
            scene.draw_guides(canvas, groups);
        }
        scene.draw_threads(canvas);
        scene.draw_odd_marks(canvas);
        scene.draw_ticks(canvas);
        scene.draw_tiles(canvas);
        if self.margins != Margins::None {
            scene
                .floor
                .cells()
                .for_each(|cell| canvas.hot(scene.floor.square(cell), Target::Light(cell)));
            scene.draw_brackets(canvas);
            scene.draw_heads(canvas, link_groups);
        }
    }
}

impl Scene<'_> {
    fn block(&self, cell: Cell) -> Option<Block> {
        Some(Block { room: self.plan.room_of(cell)?, groups: self.groups.of_light(cell) })
    }

    /// A win's wave goes through the rooms in order.
    fn is_reached_by_the_win(&self, room: usize) -> bool {
        let rooms = self.tiling.map_or(0, |tiling| tiling.rooms().len());
        matches!(self.view.effect, Effect::Win { progress } if room as f32 <= progress * rooms as f32)
    }

    /// While tiles slide, a room still looks as it did before the tie.
    fn state(&self, room: usize) -> RoomState {
        match (self.stage, self.tiling) {
            (Some(Stage::Sliding { before: tiling, .. }), _) | (_, Some(tiling)) => {
                tiling.rooms()[room].state()
            }
            _ => RoomState::Open,
        }
    }

    /// A win brings back every light, and so does the key that asks for them.
    fn shows_tiles(&self, room: usize) -> bool {
        !self.view.rooms.shows_every_light && !self.is_reached_by_the_win(room)
    }

    fn is_red(&self, room: usize) -> bool {
        is_drawn_red(self.state(room))
    }

    /// A hole with rooms on three or four sides would pass for a room, so it is hatched.
    fn is_enclosed(&self, hole: Cell) -> bool {
        let is_inside = |cell| self.plan.room_of(cell).is_some();
        let Floor { rows, columns, .. } = &self.floor;
        let down = [rows.start..hole.row, hole.row..rows.end]
            .map(|mut it| it.any(|row| is_inside(Cell { row, ..hole })));
        let across = [columns.start..hole.column, hole.column..columns.end]
            .map(|mut it| it.any(|column| is_inside(Cell { column, ..hole })));
        down.into_iter().chain(across).filter(|&has_room| has_room).count() >= 3
    }

    /// The floor is shaded and not filled, so that it suits any background. Walls are drawn over it.
    fn draw_floor(&self, canvas: &mut Canvas, cell: Cell) {
        let (theme, square, centre) =
            (canvas.theme, self.floor.square(cell), self.floor.centre(cell));
        let Some(room) = self.plan.room_of(cell) else {
            if self.is_enclosed(cell) {
                canvas.fill(Rect::new(centre.x - 1, centre.y, 3, 1), '╱', faint(theme));
            }
            return;
        };
        if self.is_reached_by_the_win(room) {
            return;
        }
        if self.state(room) == RoomState::Cleared {
            let was_open = |before: &Tiling| before.rooms()[room].state() != RoomState::Cleared;
            let flashes =
                matches!(self.stage, Some(Stage::Flashing { before }) if was_open(before));
            return canvas.fill(square, if flashes { '█' } else { '░' }, theme.cleared);
        }
        // Without colour, a shaded floor has to mean cleared, and the walls alone show trouble.
        if self.is_red(room) && theme.bad.fg.is_some() && !canvas.context.is_ascii() {
            canvas.fill(square, '░', theme.bad);
        }
        // A dot stays where a light has gone into a tile, so that the floor is not taken for a hole.
        canvas.glyph(centre.x, centre.y, '·', faint(theme));
        if let Some(style) = self.singled_out(cell, canvas.theme) {
            canvas.glyph(centre.x, centre.y, '•', style);
        }
    }

    /// The style that shows which lights a tile stands for, if the cursor or a clue is on that tile.
    fn singled_out(&self, cell: Cell, theme: &Theme) -> Option<Style> {
        let is_in_its_block = |&other: &Cell| self.block(other) == self.block(cell);
        let at_cursor = self.view.cursor.filter(|it| it.switch().is_none()).map(|it| it.cell);
        if self.view.rooms.marks.marked.iter().any(is_in_its_block) {
            Some(theme.good)
        } else {
            at_cursor.filter(is_in_its_block).map(|_| theme.accent)
        }
    }

    fn draw_walls(&self, canvas: &mut Canvas) {
        let RoomsView { marks, odd_room, .. } = &self.view.rooms;
        let room_of = |lights: &[Cell]| self.plan.room_of(*lights.first()?);
        let singled_out = [room_of(&marks.room).or(*odd_room), room_of(&marks.other_room)];
        walls::draw(canvas, &self.floor, self.plan, |room| {
            if self.is_red(room) {
                Look::Red
            } else if singled_out.contains(&Some(room)) {
                Look::SingledOut
            } else if self.is_reached_by_the_win(room) {
                Look::Won
            } else if singled_out[0].is_some() {
                Look::Receding
            } else {
                Look::Plain
            }
        });
    }

    /// A tick stands between each two neighbouring lights of a half-lit room.
    fn draw_ticks(&self, canvas: &mut Canvas) {
        let Some(tiling) = self.tiling.filter(|_| self.view.rooms.ticks_half_lit) else { return };
        let is_ticked =
            |&room: &usize| tiling.rooms()[room].is_half_lit() && !self.is_reached_by_the_win(room);
        for cell in self.floor.cells() {
            let Some(room) = self.plan.room_of(cell).filter(is_ticked) else { continue };
            let (square, centre) = (self.floor.square(cell), self.floor.centre(cell));
            let style = canvas.theme.good.add_modifier(Modifier::REVERSED);
            if self.plan.room_of(Cell { row: cell.row + 1, ..cell }) == Some(room) {
                canvas.glyph(centre.x, square.bottom(), '✓', style);
            }
            if self.plan.room_of(Cell { column: cell.column + 1, ..cell }) == Some(room) {
                canvas.glyph(square.right(), centre.y, '✓', style);
            }
        }
    }

    /// Each mark stands on the room's own wall, and points along its line into the room.
    fn draw_odd_marks(&self, canvas: &mut Canvas) {
        let Some((room, tiling)) = self.view.rooms.odd_room.zip(self.tiling) else { return };
        let style = canvas.theme.gold.add_modifier(Modifier::REVERSED);
        for line in tiling.odd_lines(self.plan, room).iter() {
            let is_on_it = |cell: &Cell| {
                cell.switch(line.axis()) == line && self.plan.room_of(*cell) == Some(room)
            };
            let Some(cell) = self.floor.cells().find(is_on_it) else { continue };
            let (square, centre) = (self.floor.square(cell), self.floor.centre(cell));
            match line.axis() {
                Axis::Row => canvas.glyph(square.x, centre.y, '▶', style),
                _ => canvas.glyph(centre.x, square.y, '▼', style),
            }
        }
    }

    /// The worth to draw on a light's square, which is 0 for none.
    fn worth(&self, cell: Cell) -> i32 {
        let Some(room) = self.plan.room_of(cell) else { return 0 };
        match self.tiling {
            Some(tiling) if self.shows_tiles(room) => tiling.worth(cell),
            _ if self.view.puzzle.board().is_on(cell) => 1,
            _ => -1,
        }
    }

    fn draw_tiles(&self, canvas: &mut Canvas) {
        if let Some(Stage::Sliding { before, progress }) = self.stage
            && !self.view.rooms.shows_every_light
        {
            return self.draw_sliding_tiles(canvas, before, progress);
        }
        let is_turning = |cell: Cell| match self.view.effect {
            Effect::Flip { switch, progress } => {
                progress < 0.4 && self.groups.are_joined(switch, cell.switch(switch.axis()))
            }
            _ => false,
        };
        for cell in self.floor.cells().filter(|&cell| self.worth(cell) != 0) {
            let (tile, centre, worth) =
                (self.floor.tile, self.floor.centre(cell), self.worth(cell));
            if self.link_at(cell).is_some_and(|link| link.is_spent) {
                tile.draw_face(canvas, centre, &tile.face(worth), canvas.theme.quiet);
            } else if is_turning(cell) {
                tile.draw_hazy(canvas, centre, worth);
            } else {
                tile.draw(canvas, centre, worth);
            }
        }
    }

    /// The tiles of each new block slide onto the one that they make, or to the point between them if
    /// they cancel.
    fn draw_sliding_tiles(&self, canvas: &mut Canvas, before: &Tiling, progress: f32) {
        let mut blocks: BTreeMap<Option<Block>, Vec<Cell>> = BTreeMap::new();
        for cell in self.floor.cells().filter(|&cell| before.worth(cell) != 0) {
            blocks.entry(self.block(cell)).or_default().push(cell);
        }
        let between = |from: Position, to: Position, share: f32| {
            let along = |from: u16, to: u16| {
                (f32::from(from) + share * (f32::from(to) - f32::from(from))).round() as u16
            };
            Position::new(along(from.x, to.x), along(from.y, to.y))
        };
        for cells in blocks.values() {
            let [first, last] = [cells[0], cells[cells.len() - 1]].map(|it| self.floor.centre(it));
            let survivor = cells.iter().find(|&&cell| self.worth(cell) != 0);
            let end = survivor.map_or(between(first, last, 0.5), |&cell| self.floor.centre(cell));
            for &cell in cells {
                self.floor.tile.draw(
                    canvas,
                    between(self.floor.centre(cell), end, progress),
                    before.worth(cell),
                );
            }
        }
    }

    fn draw_brackets(&self, canvas: &mut Canvas) {
        let (view, floor) = (self.view, &self.floor);
        let marked: Vec<Option<Block>> =
            view.rooms.marks.marked.iter().map(|&it| self.block(it)).collect();
        let is_at = |cursor: Option<Cursor>, cell| cursor == Some(Cursor::on_light(cell));
        for cell in floor.cells() {
            let is_marked = self.worth(cell) != 0 && marked.contains(&self.block(cell));
            let brackets = match (is_at(view.cursor, cell), is_at(view.rooms.held, cell)) {
                (true, _) if is_marked => Brackets::MarkedCursor,
                (true, _) => Brackets::Cursor,
                (_, true) => Brackets::Held,
                _ if is_marked => Brackets::Marked,
                _ => continue,
            };
            floor.tile.bracket_worth(canvas, floor.centre(cell), self.worth(cell), brackets);
        }
    }
}
