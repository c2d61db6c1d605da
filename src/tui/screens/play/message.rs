//! What the play screen says.

use evenlight::board::Switch;
use evenlight::game::{Help, Hint, Stars};
use evenlight::solver::{NotApplicable, Solution, Stage};
use ratatui::text::{Line, Span};

use super::replay::{Leg, Replay};
use super::{Motion, Origin, Play};
use crate::catalogue::Source;
use crate::tui::context::Context;
use crate::tui::input::Action;
use crate::tui::widgets::stars;

/// The reply to the player's last input.
pub(super) enum Remark {
    Hint(Hint),
    Jammed(Switch),
    NoPlanes,
    OnALight,
    NothingTo(&'static str),
    NoWalkthrough(NotApplicable),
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
        matches!(self, Self::Hint(_) | Self::Method(_))
    }
}

#[derive(Default)]
pub(super) struct Message {
    pub(super) headline: Option<Line<'static>>,
    pub(super) body: String,
}

impl Message {
    fn new(headline: impl Into<Line<'static>>, body: impl Into<String>) -> Self {
        Self { headline: Some(headline.into()), body: body.into() }
    }

    fn plain(body: impl Into<String>) -> Self {
        Self { headline: None, body: body.into() }
    }
}

impl Play {
    pub(super) fn message(&self, context: &Context) -> Message {
        let (theme, key) =
            (&context.theme, |action| context.keymap.label(action).unwrap_or_default());
        if let Motion::Replay(replay) = &self.motion {
            return replay_message(replay, context);
        }
        if self.coach.is_asked() {
            return Message::new(
                Span::styled(format!("Thinking{}", context.dots()), theme.key),
                "You can keep playing.",
            );
        }
        let at_best = self.coach.best().filter(|best| self.game.position().score() <= best.score());
        match (&self.remark, at_best) {
            (Some(Remark::Jammed(switch)), _) => Message::new(
                Span::styled("Jammed", theme.bad),
                format!("The switch of {} is jammed, and cannot be thrown.", switch.name()),
            ),
            (Some(Remark::NoWalkthrough(why)), _) => {
                Message::plain(format!("No walkthrough here: {why}."))
            }
            (_, Some(best)) => match self.award {
                Some(stars) => self.win_message(stars, best, context),
                None if best.is_optimal() => Message::new(
                    Span::styled("Already at its optimum", theme.strong),
                    best.reason(),
                ),
                None => {
                    Message::new(Span::styled("Nothing better found", theme.strong), best.reason())
                }
            },
            (Some(Remark::Hint(hint)), _) => Message::new(
                Span::styled(format!("Hint: {}", hint.switch.name()), theme.gold),
                &hint.reason,
            ),
            (Some(Remark::NoPlanes), _) => Message::plain("Only a cube has planes."),
            (Some(Remark::NothingTo(what)), _) => {
                Message::plain(format!("There is nothing to {what}."))
            }
            (Some(Remark::Resumed), _) => Message::plain(format!(
                "Resumed where you left off. {} restarts. {}",
                key(Action::Restart),
                self.cost_of_help()
            )),
            (Some(Remark::OnALight), _) => Message::plain(format!(
                "Lights only change by the line. {}",
                self.how_to_throw(context)
            )),
            _ if self.game.history().help() != Help::None => Message::plain(self.cost_of_help()),
            _ if self.game.moves() > 0 => Message::default(),
            _ if self.is_lesson() => Message::plain(self.how_to_throw(context)),
            _ if self.has_walkthrough() && context.keymap.label(Action::Walkthrough).is_some() => {
                Message::plain(format!(
                    "Press {} to watch the proof on this board.",
                    key(Action::Walkthrough)
                ))
            }
            _ => Message::default(),
        }
    }

    fn cost_of_help(&self) -> &'static str {
        match self.game.history().help() {
            Help::None => "",
            Help::Hints => "After a hint, this try earns one star.",
            _ => "After the solver's turn, this try earns no stars.",
        }
    }

    fn is_lesson(&self) -> bool {
        matches!(self.opened.source(), Source::BuiltIn(id) if id.starts_with("basics/"))
    }

    fn how_to_throw(&self, context: &Context) -> String {
        let key = |action| context.keymap.label(action).unwrap_or_default();
        let plane = if self.game.start().shape().is_cube() {
            format!(", {} its plane", key(Action::Plane))
        } else {
            String::new()
        };
        format!(
            "Press {} to throw the cursor's row, {} its column{plane}; or click a switch.",
            key(Action::Row),
            key(Action::Column)
        )
    }

    fn win_message(&self, earned: Stars, best: &Solution, context: &Context) -> Message {
        let (score, par) = (self.game.position().score(), best.switches().len());
        let is_proven = score == best.lower_bound();
        let title = match earned.count() {
            0 => "Auto-solved",
            _ if is_proven => "Solved",
            _ if score < best.score() => "You beat the solver",
            _ => "Best found matched",
        };
        let mut headline = stars::line(earned, &context.theme);
        headline.spans.insert(0, Span::styled(format!("{title}  "), context.theme.good));

        let verdict = match (&self.remark, earned.count()) {
            (Some(Remark::Method(method)), _) => method.clone(),
            (_, 0) => "No stars after auto-solve: open the level again for a fresh try.".to_owned(),
            (_, 1) => "One star with hints: open the level again for a fresh try.".to_owned(),
            (_, 2) => format!("It can be done in {par}, for the third star."),
            _ if best.is_shortest() => "In par: it cannot be done in fewer moves.".to_owned(),
            _ => "In as few moves as the solver found.".to_owned(),
        };
        let why = match self.opened.source() {
            Source::Daily(day) if earned.count() > 0 => {
                let before =
                    day.yesterday().ok().filter(|&day| context.store.progress().has_solved(day));
                format!(
                    " Streak: {}.",
                    1 + before.map_or(0, |day| context.store.progress().streak(day))
                )
            }
            _ if !is_proven => " It is not proven optimal.".to_owned(),
            _ if score > 0 && earned.count() > 0 && !matches!(self.origin, Origin::Trial) => {
                format!(" {}", best.reason())
            }
            _ => String::new(),
        };
        Message::new(headline, verdict + &why)
    }
}

fn replay_message(replay: &Replay, context: &Context) -> Message {
    let beat = replay.beat();
    let stage = beat.and_then(|beat| beat.stage);
    let purpose = match stage {
        Some(Stage::Round) => "Lemma 1 makes the line sums small.",
        Some(Stage::Average) => "Lemma 4A makes the layer sums small.",
        Some(Stage::Adjust) => "It makes sure that the sums can cancel.",
        Some(Stage::Greedy) => "It signs the sums, largest first.",
        Some(_) => "It does what the optimum still needs.",
        None => "",
    };
    let throw =
        beat.and_then(|beat| beat.switch).map_or("nothing to throw".to_owned(), Switch::name);
    let title = stage.map_or("Solving".to_owned(), |stage| format!("Stage {stage}"));
    Message::new(
        Span::styled(format!("{title}: {throw}"), context.theme.gold),
        format!("{purpose} Any key skips.").trim(),
    )
}
