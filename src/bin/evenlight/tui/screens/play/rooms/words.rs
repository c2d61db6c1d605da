//! What the panel says in Rooms. It speaks only of what can be seen, and so never counts lights that
//! have cancelled.

use evenlight::board::{Link, RoomState, RoomTally, Switch};

use super::{Rooms, has_a_tie, room_at_cursor};
use crate::catalogue::Idea;
use crate::tui::context::Context;
use crate::tui::input::Action;
use crate::tui::screens::play::host::Host;
use crate::tui::screens::play::message::{Message, sentences, with_key};
use crate::tui::widgets::board::is_drawn_red;

pub(super) const NO_ANSWER: &str = "These rooms cannot all be half lit.";
/// Why a link's two tiles cannot be tied.
pub(super) const A_LINK: &str = "this room is a link. Its two tiles share no group, so a single tie \
    cannot join them. Look for another link that shares three of its four groups";
const WHAT_A_LINK_IS: &str = "two tiles that a single tie cannot join. It shows ✓ while it is half \
    lit, and ✗ while it is not. Neither is a mistake.";
const HOW_TO_MATCH: &str = "put the cursor in it to mark its four groups. Throwing any one turns it \
    between ✓ and ✗. Three of those groups turn the other link too, so only each link's fourth, its \
    spare, can set them apart. Make the links agree, and tie the two spares.";
const SPENT: &str = "one link has faded, as it has the same four groups as another, and so says \
    nothing new. That tie may have opened a different room.";

impl Rooms {
    /// False for the lessons, and for the easy levels among them, whose rooms have four lights at most.
    fn is_advanced(&self) -> bool {
        self.lesson.is_none() && self.tiled.tiling().rooms().iter().any(|room| room.size > 4)
    }

    /// What a link is, and in the lesson on links what to do with it. A beginner may take its ✗ for a
    /// mistake, so only an advanced level waits until the cursor is in the link.
    pub(super) fn about_a_link(&self, host: &Host, context: &Context) -> Option<Message> {
        let (links, is_lesson) = (self.tiled.tiling().links(), self.lesson == Some(Idea::Links));
        let room = room_at_cursor(host);
        let here = links.iter().find(|link| Some(link.room) == room);
        let spent = || links.iter().find(|link| link.is_spent);
        let unasked = || spent().or(links.first()).filter(|_| !self.is_advanced());
        let link = spent().filter(|_| is_lesson).or(here).or_else(unasked)?;
        let shared =
            |other: &Link| other.groups.iter().filter(|it| link.groups.contains(it)).count();
        let teaches_a_match = is_lesson && links.iter().any(|other| shared(other) == 3);
        let (title, body) = match (link.is_spent, teaches_a_match) {
            (true, _) => ("A spent link:", SPENT),
            (false, true) => ("A link:", HOW_TO_MATCH),
            (false, false) => ("A link:", WHAT_A_LINK_IS),
        };
        Some(Message::new(title, context.theme.gold, body).running_on())
    }

    /// The lessons on ties begin by teaching a way to tie that this terminal can send.
    pub(super) fn how_to_begin(&self, host: &Host, context: &Context) -> String {
        if self.lesson != Some(Idea::Ties) {
            let odd = with_key(context, Action::OddLines, |key| format!("{key} marks odd lines."));
            let reminder = self.is_advanced().then_some(odd);
            return sentences([host.clue_invitation(context)].into_iter().chain(reminder));
        }
        let by_hand = |key| format!("press {key}, move to the other line, and press {key} again.");
        let how = match context.keymap.label_of_ties(context.abilities) {
            // Some terminals drop the Shift without any sign that they will.
            Some(keys) => with_key(context, Action::Tie, |key| {
                format!("{keys} ties and moves. If it only moves, {}", by_hand(key))
            }),
            None => with_key(context, Action::Tie, |key| format!("To tie, {}", by_hand(key))),
        };
        sentences([how, host.clue_invitation(context)])
    }

    /// Why a room is red, if one is, and below that these words.
    pub(super) fn below_the_red(&self, why: String, host: &Host, context: &Context) -> Message {
        match self.red_room(host, context) {
            Some(red) => Message { body: format!("{}\n\n{why}", red.body), ..red },
            None => Message::plain(why),
        }
    }

    /// What keeps the rooms from being half lit: the plan itself, or a red room.
    pub(super) fn trouble(&self, host: &Host, context: &Context) -> Option<Message> {
        let Some(best) = host.best().filter(|best| best.lower_bound() > self.least_score) else {
            return self.red_room(host, context);
        };
        let aim = if best.score() == best.start() && best.is_optimal() {
            "No throws bring them nearer than they were set."
        } else {
            "Bring them as near as you can."
        };
        Some(self.below_the_red(format!("{NO_ANSWER} {aim}"), host, context))
    }

    /// Why a room is red. With several, it speaks of the cursor's, or else of the first.
    fn red_room(&self, host: &Host, context: &Context) -> Option<Message> {
        let (rooms, census) = (self.tiled.tiling().rooms(), self.tiled.census());
        let here = room_at_cursor(host).filter(|&room| is_drawn_red(rooms[room].state()));
        let room = rooms[here.or(census.first_red)?];
        let which = match census.red {
            1 => "the",
            _ if here.is_some() => "this",
            _ => "the first",
        };
        let look = if context.theme.bad.fg.is_some() { "red" } else { "double-walled" };
        let (title, why) = if room.state() == RoomState::Lopsided {
            let (heaviest, others) = (room.heaviest, room.others);
            ("Lopsided", format!("one tile outweighs the rest: {heaviest} against {others}."))
        } else {
            (
                "Stuck",
                format!(
                    "there is an odd gap, {}, but every throw changes that by an even number.",
                    excess(room)
                ),
            )
        };
        let mut message =
            Message::new(title, context.theme.bad, format!("In {which} {look} room, {why}"));
        // On a plan with no answer, even the best ties leave some room red.
        if has_a_tie(host) && host.best().is_some_and(|best| best.score() == self.least_score) {
            message.footer = with_key(context, Action::Hint, |key| {
                format!("A tie is wrong, maybe an early one. Undo, or press {key}.")
            });
        }
        Some(message)
    }
}

/// How far a room is from half lit, such as "2 too many lit".
pub(super) fn excess(room: RoomTally) -> String {
    match room.excess() {
        0 => "half lit".to_owned(),
        gap @ 1.. => format!("{gap} too many lit"),
        gap => format!("{} too few lit", -gap),
    }
}

pub(super) fn why_not_thrown(switch: Switch, host: &Host) -> String {
    let is = if host.game().start().can_throw(switch) { "tied to a jam" } else { "jammed" };
    format!("The switch of {} is {is}, and cannot be thrown.", switch.name())
}

pub(super) fn how_to_throw(context: &Context) -> String {
    sentences([
        "Lights only change by the line.".to_owned(),
        with_key(context, Action::Row, |key| format!("Press {key} to throw the cursor's row.")),
        with_key(context, Action::Column, |key| format!("Press {key} to throw its column.")),
    ])
}

pub(super) fn not_the_paper(context: &Context) -> String {
    sentences([
        "The walkthrough and its hints belong to the paper's game, which has no rooms.".to_owned(),
        "Balance, under New puzzle, gives a board for them.".to_owned(),
        with_key(context, Action::Hint, |key| format!("Here, {key} gives clues.")),
    ])
}

pub(super) fn rewound(context: &Context) -> Message {
    let body = sentences([
        "This is the board just before you made that tie. Clues go on from here.".to_owned(),
        with_key(context, Action::Redo, |key| format!("{key} brings each turn back.")),
    ]);
    Message::new("Rewound", context.theme.gold, body)
}
