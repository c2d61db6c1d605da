//! Watching long work: progress bars, and Ctrl-C for the best so far of a search.

use std::io::{self, IsTerminal};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use evenlight::solver::{Monitor, Solver};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use signal_hook::consts::SIGINT;

const LOOK_EVERY: Duration = Duration::from_millis(50);
/// Quicker runs show no bar at all.
const QUIET_FOR: Duration = Duration::from_millis(300);
const BAR_STEPS: f64 = 1000.0;

/// What the bar of a search shows.
#[derive(Clone, Default)]
pub(super) struct Sight {
    /// From 0 to 1, where the search knows. Otherwise the bar follows the clock.
    pub(super) share_done: Option<f64>,
    pub(super) news: Option<String>,
}

/// Runs `solve` with a solver that the first Ctrl-C stops. A second one ends the program.
pub(super) fn watched<T>(time_limit: Duration, solve: impl FnOnce(&Solver) -> T) -> T {
    let look = |monitor: &Monitor| Sight {
        share_done: None,
        news: monitor.best().map(|best| format!("best so far {best}")),
    };
    watched_through(look, time_limit, solve)
}

/// [`watched`], for a search whose progress is not a best score.
pub(super) fn watched_through<T>(
    look: impl Fn(&Monitor) -> Sight + Send,
    time_limit: Duration,
    solve: impl FnOnce(&Solver) -> T,
) -> T {
    let interrupted = interrupt_flag();
    let monitor = Monitor::default();
    let solver = Solver::default().with_time_limit(time_limit).with_monitor(monitor.clone());
    let (running, finished) = mpsc::channel::<()>();
    thread::scope(|scope| {
        scope.spawn(move || {
            let (began, mut bar) = (Instant::now(), None);
            while finished.recv_timeout(LOOK_EVERY) == Err(RecvTimeoutError::Timeout) {
                if interrupted.load(Relaxed) {
                    monitor.cancel();
                }
                if began.elapsed() > QUIET_FOR {
                    let bar = bar.get_or_insert_with(search_bar);
                    let Sight { share_done, news } = look(&monitor);
                    let news = news.map_or(String::new(), |news| format!(", {news}"));
                    let (spent, limit) = (began.elapsed().as_secs_f64(), time_limit.as_secs_f64());
                    let seconds = spent.floor();
                    bar.set_message(format!("{seconds} of {limit:.0} s{news}; Ctrl-C stops"));
                    bar.set_position((share_done.unwrap_or(spent / limit) * BAR_STEPS) as u64);
                }
            }
        });
        let answer = solve(&solver);
        drop(running);
        answer
    })
}

fn interrupt_flag() -> Arc<AtomicBool> {
    let interrupted = Arc::new(AtomicBool::new(false));
    #[cfg(unix)]
    if crate::ignored_signals::leave_out(&[SIGINT]).is_empty() {
        return interrupted;
    }
    // Without the handlers, Ctrl-C just ends the program as usual.
    let _ = signal_hook::flag::register_conditional_default(SIGINT, Arc::clone(&interrupted));
    let _ = signal_hook::flag::register(SIGINT, Arc::clone(&interrupted));
    interrupted
}

fn search_bar() -> ProgressBar {
    styled(ProgressBar::new(BAR_STEPS as u64), "Searching [{bar:24}] {wide_msg}")
}

/// A bar for `verify`, drawn at once. Like every bar, it shows only if standard error is a terminal.
pub(super) fn claims_bar() -> ProgressBar {
    let bar = styled(ProgressBar::no_length(), "Checking [{bar:40}] {pos} done");
    bar.tick();
    bar
}

/// A bar for a command that prints as it goes, hidden if both would land on the terminal.
pub(super) fn bar_beside_output(bar: ProgressBar) -> ProgressBar {
    if io::stdout().is_terminal() {
        ProgressBar::hidden()
    } else {
        styled(bar, "[{bar:40}] {pos} of {len}")
    }
}

fn styled(bar: ProgressBar, template: &str) -> ProgressBar {
    let style =
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    bar.with_style(style.progress_chars("=> ")).with_finish(ProgressFinish::AndClear)
}
