//! What the panel says in Balance and blackout.

use evenlight::board::Switch;
use evenlight::game::{Outcome, Verdict};
use evenlight::solver::{NotApplicable, Solution, Stage, Trace};

use super::Balance;
use super::keys::invites_walkthrough;
use crate::tui::context::Context;
use crate::tui::input::Action;
use crate::tui::screens::play::host::{Host, Leg, Replay};
use crate::tui::screens::play::message::{Message, sentences, with_key};
use crate::tui::screens::play::offer::Order;

impl Balance {
    pub(super) fn how_to_begin(&self, host: &Host, context: &Context) -> String {
        if self.figures.is_lesson() {
            return self.how_to_throw(host, context);
        }
        let mut tips = vec![host.clue_invitation(context)];
        if host.shown().shape().is_cube() {
            let subtotals = |key| format!("{key} shows each layer's own sums.");
            tips.push(with_key(context, Action::AllSums, subtotals));
        }
        let is_beyond_clues = host.best().is_some() && !host.has_clues();
        if invites_walkthrough(host) {
            let proof = |key| format!("Press {key} to watch the proof on this board.");
            tips.push(with_key(context, Action::Walkthrough, proof));
        } else if is_beyond_clues && NotApplicable::check(host.game().start()).is_ok() {
            let routine =
                |key| format!("Press {key} to watch the paper's routine even out the board.");
            tips.push(with_key(context, Action::Solve, routine));
        }
        sentences(tips)
    }

    pub(super) fn on_a_light(&self, host: &Host, context: &Context) -> Message {
        Message::plain(format!(
            "Lights only change by the line. {}",
            self.how_to_throw(host, context)
        ))
    }

    fn how_to_throw(&self, host: &Host, context: &Context) -> String {
        let mut keys = vec![Action::Row, Action::Column];
        keys.retain(|_| self.figures.showing(host).rows_and_columns);
        keys.push(Action::Plane);
        let mut named = keys
            .into_iter()
            .filter_map(|it| Some((context.keymap.label(it)?, self.offer(it, host).label?)));
        let Some((key, line)) = named.next() else {
            return "Click a switch to throw it.".to_owned();
        };
        let others: Vec<String> = named.map(|(key, line)| format!(", {key} its {line}")).collect();
        let or_click = if context.settings.mouse { "; or click a switch" } else { "" };
        format!(
            "The arrows move. Press {key} to throw the cursor's {line}{}{or_click}.",
            others.concat()
        )
    }

    /// How the switches that are thrown compare with par.
    pub(super) fn words_on_par(&self, host: &Host, outcome: Outcome, best: &Solution) -> String {
        let (par, moves) = (best.switches().len(), host.game().thrown().len());
        let shows_par = self.figures.showing(host).par;
        match outcome.verdict {
            Verdict::Balanced if shows_par => format!("Par is {par}, and you have {moves} thrown."),
            Verdict::Balanced => format!("It can be done in {par}, and you have {moves} thrown."),
            _ if outcome.stars.count() == 2 => {
                format!("It can be done in {par}, for the third star.")
            }
            _ if moves > par && host.game().score() == best.score() => {
                format!("These switches mirror a route of {par}, so they count as par.")
            }
            _ if !shows_par => "It cannot be done in fewer moves.".to_owned(),
            _ if best.is_shortest() => "In par: it cannot be done in fewer moves.".to_owned(),
            _ => "In as few moves as the solver found.".to_owned(),
        }
    }
}

/// Refuses something that needs the paper's routine, and says where to find a board that has it.
pub(super) fn no_routine(wanted: &str, why: NotApplicable) -> Order {
    Order::say(format!(
        "No {wanted} here: {why}. For a board that suits it, choose Balance and free play under New puzzle."
    ))
}

/// How many switches each stage of the paper's routine threw.
pub(super) fn method(trace: &Trace) -> String {
    let legs = Leg::of_trace(trace);
    let count = |leg: &Leg| Some(format!("{} {}", leg.stage?, leg.switches.len()));
    let counts: Vec<String> = legs.iter().filter_map(count).collect();
    let thrown: usize = legs.iter().map(|leg| leg.switches.len()).sum();
    let repeats = if Leg::net(&legs).len() < thrown { ", and some undo others" } else { "" };
    let caveat = match trace.guarantee() {
        Some(_) => "",
        None => " The paper's guarantee does not apply here.",
    };
    format!("Throws by stage: {}{repeats}.{caveat}", counts.join(", "))
}

/// `None` unless the replay is of the paper's routine.
pub(super) fn stage_message(replay: &Replay, context: &Context) -> Option<Message> {
    let stage = replay.beat()?.stage?;
    let purpose = match stage {
        Stage::Round => "It makes the line sums small (Lemma 1).",
        Stage::Average => "It makes the layer sums small (Lemma 4A).",
        Stage::Adjust => "It makes sure that the sums can cancel.",
        Stage::Greedy => "It signs the sums, largest first.",
        _ => "It does what the optimum still needs.",
    };
    let throw = replay.switch().map_or("nothing to throw".to_owned(), Switch::name);
    let body = format!("{purpose} Any key skips.");
    Some(Message::new(format!("Stage {stage}: {throw}"), context.theme.gold, body))
}
