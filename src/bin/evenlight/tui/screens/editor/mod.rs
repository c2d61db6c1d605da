//! The editor: Berlekamp's other seat, where the player sets the board.

mod dialog;
mod draft;
mod history;
mod paint;
#[cfg(test)]
mod tests;
mod view;

use evenlight::board::{Axis, Board, Cell, Puzzle, Shape, Switch};
use evenlight::deduction::NoDeduction;
use evenlight::level::Rating;
use evenlight::solver::Solution;
use ratatui::layout::{Rect, Size};

use super::share::Share;
use crate::catalogue::{Opened, Reasoning};
use crate::mode::Mode;
use crate::store::Backup;
use crate::tui::canvas::Canvas;
use crate::tui::context::Context;
use crate::tui::cursor::Cursor;
use crate::tui::destination::{Destination, Origin};
use crate::tui::input::{Action, Direction, Input, Scope, Target, Wheel};
use crate::tui::job::{Pending, Tools};
use crate::tui::resize::resized;
use crate::tui::screen::{Heading, Pace, Screen, Transition};
use crate::tui::widgets::KeyHint;
use dialog::Then;
pub(crate) use draft::Draft;

struct Assessment {
    best: Solution,
    /// A rating needs the true par, so there is none unless the solver proved its route shortest.
    /// A cancelled job's solver stops short of that proof, so the job skips the slow rating too.
    rating: Option<Rating>,
    reasoning: Result<Reasoning, NoDeduction>,
}

pub(super) struct Editor {
    draft: Draft,
    backup: Backup,
    cursor: Cursor,
    /// While a room is being painted, the light that was painted last.
    brush: Option<Cell>,
    /// The puzzle as it was when it last had rooms.
    set_aside: Option<Puzzle>,
    /// The puzzle that `assessment` is about.
    assessed: Puzzle,
    assessment: Pending<Assessment>,
    status: String,
    /// The notice of the last save, if that failed.
    failed_save: Option<String>,
}

fn assess(puzzle: &Puzzle, context: &Context) -> Pending<Assessment> {
    let puzzle = puzzle.clone();
    Pending::spawn(&context.waker, move |Tools { solver, .. }| {
        let best = solver.auto(&puzzle);
        let rating = best.is_shortest().then(|| Rating::of(&puzzle, &best));
        Assessment { rating, reasoning: Reasoning::of(&puzzle, &best), best }
    })
}

impl Editor {
    pub(super) fn new(draft: Draft, context: &mut Context) -> Self {
        if let Some(folder) = context.store.left_backups() {
            context.notify(&format!("Unsaved work from another run is in {}", folder.display()));
        }
        draft.notes.iter().for_each(|note| context.notify(note));
        let assessed = draft.level().puzzle().clone();
        let assessment = assess(&assessed, context);
        Self {
            draft,
            backup: Backup::new((context.today)()),
            cursor: Cursor::default(),
            brush: None,
            set_aside: None,
            assessed,
            assessment,
            status: String::new(),
            failed_save: None,
        }
    }

    fn puzzle(&self) -> &Puzzle {
        self.draft.level().puzzle()
    }

    fn act(&mut self, action: Action, context: &mut Context) -> Option<Transition> {
        match action {
            Action::Select => self.toggle(),
            Action::Row => self.flip(self.cursor.cell.switch(Axis::Row)),
            Action::Column => self.flip(self.cursor.cell.switch(Axis::Column)),
            Action::Plane => self.flip(self.cursor.cell.switch(Axis::Plane)),
            Action::Undo => self.draft.undo(),
            Action::Redo => self.draft.redo(),
            Action::MoreRows => self.resize(Axis::Row, Direction::Forward),
            Action::FewerRows => self.resize(Axis::Row, Direction::Back),
            Action::MoreColumns => self.resize(Axis::Column, Direction::Forward),
            Action::FewerColumns => self.resize(Axis::Column, Direction::Back),
            Action::MoreLayers => self.resize(Axis::Plane, Direction::Forward),
            Action::FewerLayers => self.resize(Axis::Plane, Direction::Back),
            Action::Goal => self.next_goal(),
            Action::Paint => self.start_room(),
            Action::Erase => self.erase(),
            Action::Rename => return Some(self.ask_for_name()),
            Action::Describe => return Some(self.ask_for_description()),
            Action::Resize => return Some(self.ask_for_size()),
            Action::SaveAs => return Some(self.ask_for_path(Then::Stay, context)),
            Action::Save => return self.save(Then::Stay, context),
            Action::Share => return Some(Transition::push(Share::new(self.draft.level()))),
            Action::TestPlay => {
                let opened = Box::new(Opened::loose(self.draft.level().clone()));
                return Some(Transition::Open(Destination::Play(opened, Origin::Trial)));
            }
            Action::Back if self.draft.is_changed() => {
                return Some(Self::ask_before_dropping(Then::Leave));
            }
            Action::Back => return Some(Transition::Pop),
            _ => _ = self.cursor.follow(action, self.puzzle().shape()),
        }
        None
    }

    /// Toggles the light or the jam under the cursor.
    fn toggle(&mut self) {
        let puzzle = self.puzzle();
        let (mut board, mut jammed) = (puzzle.board().clone(), puzzle.jammed().clone());
        match self.cursor.switch() {
            Some(switch) => jammed.toggle(switch),
            None => board.toggle(self.cursor.cell),
        }
        self.draft.set_puzzle(paint::rebuilt(puzzle, board, &jammed));
    }

    fn flip(&mut self, line: Switch) {
        self.draft.set_puzzle(self.puzzle().after([line]));
    }

    fn resize(&mut self, axis: Axis, direction: Direction) {
        match resized(self.puzzle().shape(), axis, direction) {
            Ok(shape) => self.reshape(shape),
            Err(error) => self.status = format!("Not resized: {error}."),
        }
    }

    /// Gives the board another size. The lights that it gains are on.
    fn reshape(&mut self, shape: Shape) {
        let old = self.puzzle();
        if !Mode::of(old).fits(shape) {
            return "Not resized: rooms are for rectangles.".clone_into(&mut self.status);
        }
        let board =
            Board::from_fn(shape, |cell| !old.shape().contains(cell) || old.board().is_on(cell));
        self.draft.set_puzzle(paint::rebuilt(old, board, old.jammed()));
        self.cursor.keep_within(shape);
    }
}

impl Screen for Editor {
    fn heading(&self) -> Heading {
        let mark = if self.draft.is_changed() { " (unsaved)" } else { "" };
        Heading {
            section: "Editor".to_owned(),
            title: format!("{:.200}{mark}", self.draft.level().name()),
            stars: None,
        }
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        if self.brush.is_some() {
            return vec![KeyHint::arrows(), KeyHint::new(Action::Paint, "finish the room")];
        }
        vec![
            KeyHint::arrows(),
            KeyHint::new(
                Action::Select,
                if self.cursor.switch().is_some() { "jam" } else { "toggle" },
            ),
            KeyHint::new(Action::Save, "save"),
            KeyHint::new(Action::TestPlay, "test-play"),
            KeyHint::new(Action::Undo, "undo"),
            KeyHint::new(Action::SaveAs, "save as"),
            KeyHint::new(Action::Share, "share"),
        ]
    }

    fn scope(&self) -> Scope {
        Scope::Editor
    }

    /// The brush paints wherever the cursor goes.
    fn wheel(&self) -> Wheel {
        if self.brush.is_some() { Wheel::Ignored } else { Wheel::EveryWay }
    }

    fn least_size(&self) -> Size {
        Size::new(60, 20)
    }

    fn update(&mut self, input: Input, context: &mut Context) -> Option<Transition> {
        self.status.clear();
        if self.brush.is_some() && self.follow_brush(&input) {
            return None;
        }
        let transition = match input {
            Input::Action(action) => self.act(action, context),
            Input::Click(Target::Light(cell)) => {
                self.cursor = Cursor::on_light(cell);
                self.act(Action::Select, context)
            }
            Input::Click(Target::Switch(switch)) => {
                self.cursor.move_to(switch);
                self.act(Action::Select, context)
            }
            _ => None,
        };
        self.cursor.keep_within(self.puzzle().shape());
        transition
    }

    fn tick(&mut self, context: &mut Context) -> Option<Transition> {
        if self.assessed != *self.puzzle() {
            self.assessed = self.puzzle().clone();
            self.assessment = assess(&self.assessed, context);
        }
        self.assessment.poll();
        None
    }

    fn persist(&mut self, context: &mut Context) {
        let unsaved = self.draft.is_changed().then(|| self.draft.level());
        context.store.back_up(&mut self.backup, unsaved);
    }

    fn before_quitting(&self) -> Option<Transition> {
        self.draft.is_changed().then(|| Self::ask_before_dropping(Then::Quit))
    }

    fn pace(&self) -> Pace {
        if self.assessment.get().is_some() { Pace::Resting } else { Pace::Waiting }
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        self.draw_view(canvas, area);
    }
}
