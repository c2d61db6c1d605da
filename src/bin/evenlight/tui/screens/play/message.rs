//! What the play screen says.

use evenlight::board::Switch;
use evenlight::deduction::{RoomStep, Rule};
use evenlight::game::{Clue, Help, Hint, Outcome, Verdict};
use evenlight::solver::{Solution, Stage};
use ratatui::text::{Line, Span};

use super::Play;
use super::replay::{Leg, Replay};
use crate::catalogue::{Lesson, Source};
use crate::tui::context::Context;
use crate::tui::input::Action;
use crate::tui::widgets::stars;

/// The reply to the player's last input.
pub(super) enum Remark {
    Clue(Clue),
    NoClues,
    FirstRoomsClue,
    Rewound,
    /// With its stage, if it is the paper's.
    Hint(Hint, Option<Stage>),
    /// What is left to do of it.
    RoomHint(Box<RoomStep>),
    Jammed(Switch),
    /// It is tied to a jam.
    Settled(Switch),
    BelongsToThePaper,
    OnALight,
    ExplainsAfterAWin,
    /// Why the key did nothing, or what it did where that is not plain.
    Plain(String),
    /// A day's result line.
    Copied(String),
    Restarted,
    Resumed,
    /// How auto-solve got there.
    Method(String),
}

impl Remark {
    pub(super) fn routine(legs: &[Leg], is_guaranteed: bool) -> Self {
        let counts =
            legs.iter().filter_map(|leg| Some(format!("{} {}", leg.stage?, leg.switches.len())));
        let caveat = if is_guaranteed { "" } else { " The paper's guarantee does not apply here." };
        let thrown: usize = legs.iter().map(|leg| leg.switches.len()).sum();
        let repeats = if Leg::net(legs).len() < thrown { "; repeats cancel" } else { "" };
        Self::Method(format!(
            "Switches: {}{repeats}.{caveat}",
            counts.collect::<Vec<_>>().join(", ")
        ))
    }

    pub(super) fn route(is_shortest: bool) -> Self {
        Self::Method(
            if is_shortest { "By the shortest route." } else { "By the best route found." }
                .to_owned(),
        )
    }

    pub(super) fn outlasts_the_cursor(&self) -> bool {
        matches!(
            self,
            Self::Clue(_)
                | Self::NoClues
                | Self::FirstRoomsClue
                | Self::Hint(..)
                | Self::RoomHint(_)
                | Self::Method(_)
        )
    }
}

#[derive(Default)]
pub(super) struct Message {
    pub(super) headline: Line<'static>,
    /// Whether the headline only opens the body, and needs no line of its own.
    pub(super) runs_on: bool,
    pub(super) body: String,
    /// What to press next.
    pub(super) footer: String,
}

impl Message {
    pub(super) fn new(headline: impl Into<Line<'static>>, body: impl Into<String>) -> Self {
        Self { headline: headline.into(), ..Self::plain(body) }
    }

    fn plain(body: impl Into<String>) -> Self {
        Self { body: body.into(), ..Self::default() }
    }
}

/// A sentence about a key, or nothing if the action has none.
pub(super) fn with_key(
    context: &Context,
    action: Action,
    sentence: impl FnOnce(String) -> String,
) -> String {
    context.keymap.label(action).map(sentence).unwrap_or_default()
}

fn sentences<const N: usize>(parts: [String; N]) -> String {
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
}

impl Play {
    /// `is_cut` says that the board does not fit the window.
    pub(super) fn message(&self, is_cut: bool, context: &Context) -> Message {
        if let Some(replay) = self.motion.replay() {
            return replay_message(replay, context);
        }
        if self.coach.is_asked() {
            let thinking = Span::styled(format!("Thinking{}", context.dots()), context.theme.key);
            return Message::new(thinking, "You can keep playing.");
        }
        let reply = self.remark.as_ref().and_then(|remark| self.reply(remark, context));
        reply
            .or_else(|| self.at_optimum(context))
            .or_else(|| self.red_room(context))
            .unwrap_or_else(|| Message::plain(self.idle(is_cut, context)))
    }

    fn reply(&self, remark: &Remark, context: &Context) -> Option<Message> {
        let theme = &context.theme;
        let undo = || context.keymap.label(Action::Undo).unwrap_or_else(|| "Undo".to_owned());
        Some(match remark {
            Remark::Clue(Clue { step, number, count, .. }) => {
                let next = |key| format!("{number} of {count}; {key} gives the next.");
                let footer = if number < count {
                    with_key(context, Action::Hint, next)
                } else if step.rule == Rule::Astray && self.tying.is_some() {
                    with_key(context, Action::Hint, |key| {
                        format!(
                            "{key} again rewinds to just before the earliest such tie. That is free, but drops every later turn."
                        )
                    })
                } else if step.rule == Rule::Astray {
                    with_key(context, Action::Hint, |key| {
                        format!("{key} again goes there, for free.")
                    })
                } else {
                    self.warning(context)
                };
                Message {
                    runs_on: true,
                    footer,
                    ..Message::new(Span::styled("Clue:", theme.gold), &step.text)
                }
            }
            Remark::FirstRoomsClue => Message {
                runs_on: true,
                footer: self.warning(context),
                ..Message::new(
                    Span::styled("Clue:", theme.gold),
                    "Find a room whose lights are alike, and throw a line that flips just one of them.",
                )
            },
            Remark::Rewound => Message::new(
                Span::styled("Rewound", theme.gold),
                "This is the board just before you made that tie. Clues go on from here.",
            ),
            Remark::NoClues => Message {
                footer: self.warning(context),
                ..Message::plain("There is nothing to deduce here.")
            },
            Remark::Hint(hint, stage) => {
                let headline = Span::styled(format!("Hint: {}", hint.switch.name()), theme.gold);
                let stage = stage.map(|stage| format!("Stage {stage}.")).unwrap_or_default();
                Message::new(headline, sentences([stage, hint.reason.clone()]))
            }
            Remark::Settled(switch) => Message::new(
                Span::styled("Jammed", theme.bad),
                format!(
                    "The switch of {} is tied to a jam, so it cannot be thrown.",
                    switch.name()
                ),
            ),
            Remark::BelongsToThePaper => Message::plain(sentences([
                "The walkthrough and its hints belong to the paper's game, which has no rooms."
                    .to_owned(),
                with_key(context, Action::Hint, |key| format!("Here, {key} gives clues.")),
            ])),
            Remark::Jammed(switch) => Message::new(
                Span::styled("Jammed", theme.bad),
                format!("The switch of {} is jammed, and cannot be thrown.", switch.name()),
            ),
            Remark::Plain(words) => Message::plain(words),
            Remark::Copied(line) => Message {
                footer: context.abilities.after_copying().to_owned(),
                ..Message::plain(line)
            },
            Remark::ExplainsAfterAWin => Message::plain(sentences([
                "The whole chain opens once the level is won.".to_owned(),
                with_key(context, Action::Hint, |key| format!("Until then, {key} gives clues.")),
            ])),
            Remark::Restarted => Message::plain(format!(
                "Restarted: a fresh try for three stars. Press {} to undo that.",
                undo()
            )),
            _ if self.outcome.is_some() => return None,
            Remark::RoomHint(step) => Message {
                runs_on: true,
                ..Message::new(Span::styled("Hint:", theme.gold), step.instructions())
            },
            Remark::Resumed => Message::plain(sentences([
                "Resumed where you left off.".to_owned(),
                self.cost_of_help(context),
            ])),
            Remark::OnALight => Message::plain(format!(
                "Lights only change by the line. {}",
                self.how_to_throw(context)
            )),
            Remark::Method(_) => return None,
        })
    }

    fn warning(&self, context: &Context) -> String {
        let is_free = self.game.history().help_in_this_try() != Help::None;
        let cost = if is_free { "" } else { ", and caps this try at one star" };
        let gives = if self.tying.is_some() { "says what to do" } else { "names the switch" };
        with_key(context, Action::Hint, |key| format!("{key} again {gives}{cost}."))
    }

    fn at_optimum(&self, context: &Context) -> Option<Message> {
        let best = self.coach.best().filter(|best| self.game.score() <= best.score())?;
        let title =
            if best.is_optimal() { "Already at its optimum" } else { "Nothing better found" };
        Some(match self.outcome {
            Some(outcome) => self.outcome_message(outcome, best, context),
            None => Message::new(Span::styled(title, context.theme.strong), best.reason()),
        })
    }

    fn idle(&self, is_cut: bool, context: &Context) -> String {
        if self.game.history().help_in_this_try() != Help::None {
            self.cost_of_help(context)
        } else if is_cut {
            sentences([
                with_key(context, Action::NextFree, |key| format!("{key} finds a free switch.")),
                with_key(context, Action::GoTo, |key| format!("{key} goes to a row or column.")),
            ])
        } else if !self.game.thrown().is_empty() || self.has_a_tie() {
            String::new()
        } else if self.visit.lesson().is_some_and(Lesson::is_basic) {
            self.how_to_throw(context)
        } else {
            let proof = |key| format!("Press {key} to watch the proof on this board.");
            sentences([
                if self.coach.has_clues(&self.game) {
                    with_key(context, Action::Hint, |key| format!("{key} gives a free clue."))
                } else {
                    String::new()
                },
                if self.game.start().shape().is_cube() {
                    with_key(context, Action::AllSums, |key| {
                        format!("{key} shows each layer's own sums.")
                    })
                } else {
                    String::new()
                },
                if self.invites_walkthrough() {
                    with_key(context, Action::Walkthrough, proof)
                } else {
                    String::new()
                },
            ])
        }
    }

    fn cost_of_help(&self, context: &Context) -> String {
        let cost = match self.game.history().help_in_this_try() {
            Help::None => return String::new(),
            Help::Hints => "After a hint, this try earns one star.",
            _ => "After the solver's turn, this try earns no stars.",
        };
        sentences([cost.to_owned(), fresh_try(context)])
    }

    fn how_to_throw(&self, context: &Context) -> String {
        let mut keys = vec![(Action::Row, "row"), (Action::Column, "column")];
        keys.retain(|_| self.showing().rows_and_columns);
        keys.extend(self.game.start().shape().is_cube().then_some((Action::Plane, "plane")));
        let mut named = keys
            .into_iter()
            .filter_map(|(action, line)| Some((context.keymap.label(action)?, line)));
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

    fn outcome_message(&self, outcome: Outcome, best: &Solution, context: &Context) -> Message {
        let (theme, earned) = (&context.theme, outcome.stars.count());
        let (score, par) = (self.game.score(), best.switches().len());
        let (is_proven, moves) = (score == best.lower_bound(), self.game.thrown().len());
        let (title, style) = match outcome.verdict {
            Verdict::Balanced => ("Balanced", theme.gold),
            Verdict::AutoSolved => ("Auto-solved", theme.good),
            _ if is_proven => ("Solved", theme.good),
            _ if score < best.score() => ("You beat the solver", theme.good),
            _ => ("Best found matched", theme.good),
        };
        let mut headline = stars::line(outcome.stars, theme);
        headline.spans.insert(0, Span::styled(format!("{title}  "), style));
        if outcome.verdict == Verdict::Balanced {
            let invitation = match self.game.history().help_in_this_try() {
                Help::None => "Go on and find it: throwing a switch back is free.".to_owned(),
                _ => self.cost_of_help(context),
            };
            let fewest = if self.showing().par { "Par is" } else { "It can be done in" };
            let body = format!("{fewest} {par}, and you have {moves} thrown. {invitation}");
            let footer = with_key(context, Action::Next, |key| format!("{key} moves on."));
            return Message { footer, ..Message::new(headline, body) };
        }

        let verdict = match (&self.remark, earned) {
            (Some(Remark::Method(method)), _) => method.clone(),
            (_, 0) => sentences(["No stars after auto-solve.".to_owned(), fresh_try(context)]),
            (_, 1) => sentences(["One star after a hint.".to_owned(), fresh_try(context)]),
            _ if self.tying.is_some() && score == 0 => "Every room is half lit.".to_owned(),
            _ if self.tying.is_some() => String::new(),
            (_, 2) => format!("It can be done in {par}, for the third star."),
            _ if moves > par && score == best.score() => {
                format!("These switches mirror a route of {par}, so they count as par.")
            }
            _ if !self.showing().par => "It cannot be done in fewer moves.".to_owned(),
            _ if best.is_shortest() => "In par: it cannot be done in fewer moves.".to_owned(),
            _ => "In as few moves as the solver found.".to_owned(),
        };
        let why = match self.visit.opened().source() {
            Source::Daily(daily) if earned > 0 => {
                self.visit.day_report(daily.date(), self.game.history(), context)
            }
            _ if !is_proven => "It is not proven optimal.".to_owned(),
            _ if score > 0 && earned > 0 && !self.visit.is_trial() => best.reason(),
            _ => String::new(),
        };
        Message::new(headline, sentences([verdict, why]))
    }
}

fn fresh_try(context: &Context) -> String {
    with_key(context, Action::Restart, |key| format!("{key} starts a fresh try for three."))
}

fn replay_message(replay: &Replay, context: &Context) -> Message {
    if let Some(step) = replay.room_step() {
        let title = Span::styled(format!("Solving: {}", step.argument.rule), context.theme.gold);
        return Message::new(title, format!("{} Any key skips.", step.instructions()));
    }
    let stage = replay.beat().and_then(|beat| beat.stage);
    let purpose = match stage {
        Some(Stage::Round) => "It makes the line sums small (Lemma 1).",
        Some(Stage::Average) => "It makes the layer sums small (Lemma 4A).",
        Some(Stage::Adjust) => "It makes sure that the sums can cancel.",
        Some(Stage::Greedy) => "It signs the sums, largest first.",
        Some(_) => "It does what the optimum still needs.",
        None => "",
    };
    let throw = replay.switch().map_or("nothing to throw".to_owned(), Switch::name);
    let title = stage.map_or("Solving".to_owned(), |stage| format!("Stage {stage}"));
    Message::new(
        Span::styled(format!("{title}: {throw}"), context.theme.gold),
        format!("{purpose} Any key skips.").trim(),
    )
}
