//! The wait while a puzzle is generated or read.

use evenlight::level::ParsedLevel;
use evenlight::solver::Monitor;
use ratatui::layout::Rect;

use crate::catalogue::{OpenError, Opened, Place, Source};
use crate::store::{Bookmark, Standing};
use crate::tui::canvas::Canvas;
use crate::tui::context::Context;
use crate::tui::destination::{Destination, Origin, Wanted};
use crate::tui::input::{Action, Input};
use crate::tui::job::Job;
use crate::tui::screen::{Pace, Screen, Transition};
use crate::tui::widgets::{KeyHint, waiting};

pub(super) struct Loading {
    doing: String,
    job: Job<Loaded>,
}

#[derive(Default)]
struct Loaded {
    destination: Option<Destination>,
    /// Why the level did not open, or which was passed over on the way to it.
    trouble: Option<String>,
}

impl Loaded {
    fn of(opened: Result<Opened, OpenError>, origin: Origin) -> Self {
        match opened {
            Ok(opened) => Self {
                destination: Some(Destination::Play(Box::new(opened), origin)),
                trouble: None,
            },
            Err(error) => Self { destination: None, trouble: Some(error.to_string()) },
        }
    }

    fn built(parsed: ParsedLevel, origin: Origin, monitor: &Monitor) -> Self {
        let level = parsed.build_unless_cancelled(monitor);
        Self::of(level.map(Opened::loose).ok_or(OpenError::Cancelled), origin)
    }

    /// The first level from `start` on that opens and suits, or else the first that opens.
    fn first_of(start: &Place, suits: &dyn Fn(&Opened) -> bool, monitor: &Monitor) -> Self {
        let (mut found, mut trouble) = (None, None);
        for place in start.onwards().take_while(|_| !monitor.is_cancelled()) {
            match place.source().map(|source| source.open_unless_cancelled(monitor)) {
                Some(Ok(opened)) => {
                    let suits = suits(&opened);
                    if suits || found.is_none() {
                        found = Some(Destination::Play(Box::new(opened), Origin::List(place)));
                    }
                    if suits {
                        break;
                    }
                }
                Some(Err(error)) => _ = trouble.get_or_insert_with(|| format!("Skipped {error}")),
                None => {}
            }
        }
        Self { destination: found, trouble }
    }
}

impl Loading {
    pub(super) fn new(wanted: Wanted, context: &Context) -> Self {
        let doing = match &wanted {
            Wanted::Bookmark(level) => format!("Opening {}", level.title),
            Wanted::Day(date) => format!("Opening Daily {date}"),
            Wanted::Recipe(recipe) => format!(
                "Searching for a puzzle: {} {} {}",
                recipe.difficulty, recipe.shape, recipe.goal
            ),
            Wanted::Shared(_) => "Opening the puzzle".to_owned(),
            Wanted::From(place) | Wanted::UnsolvedFrom(place) => {
                format!("Opening a level of {}", place.list.title())
            }
        };
        let (standings, progress) = (context.store.standings(), context.store.progress().clone());
        let job = Job::spawn(&context.waker, move |tools| {
            let monitor = &tools.monitor;
            match wanted {
                Wanted::Bookmark(Bookmark { source, list, .. }) => Loaded::of(
                    source.open_unless_cancelled(monitor),
                    Origin::of(&source, list.as_ref()),
                ),
                Wanted::Day(date) => {
                    let source = Source::Daily(progress.daily(date, monitor));
                    Loaded::of(source.open_unless_cancelled(monitor), Origin::Single)
                }
                Wanted::Recipe(recipe) => {
                    Loaded::built(recipe.into(), Origin::Recipe(recipe), monitor)
                }
                Wanted::Shared(parsed) => Loaded::built(parsed, Origin::Single, monitor),
                Wanted::From(place) => Loaded::first_of(&place, &|_| true, monitor),
                Wanted::UnsolvedFrom(place) => {
                    Loaded::first_of(&place, &|it| standings.of(it) != Standing::Solved, monitor)
                }
            }
        });
        Self { doing, job }
    }
}

impl Screen for Loading {
    fn key_hints(&self) -> Vec<KeyHint> {
        vec![KeyHint::new(Action::Back, "cancel")]
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        waiting::draw(canvas, area, &self.doing);
    }

    fn update(&mut self, input: Input, _: &mut Context) -> Option<Transition> {
        (input == Input::Action(Action::Back)).then_some(Transition::Pop)
    }

    fn tick(&mut self, context: &mut Context) -> Option<Transition> {
        let Loaded { destination, trouble } = self.job.take()?;
        if let Some(trouble) = trouble {
            context.notify(&trouble);
        }
        Some(destination.map_or(Transition::Pop, Transition::Replace))
    }

    fn pace(&self) -> Pace {
        Pace::Waiting
    }
}
