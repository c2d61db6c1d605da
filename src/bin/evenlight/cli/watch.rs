//! Watching long work: progress bars, and Ctrl-C for the best so far of a solve.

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

/// Runs `solve` with a solver that the first Ctrl-C stops. A second one ends the program.
pub(super) fn watched<T>(time_limit: Duration, solve: impl FnOnce(&Solver) -> T) -> T {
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
                    let bar = bar.get_or_insert_with(|| time_bar(time_limit));
                    let best =
                        monitor.best().map_or(String::new(), |it| format!(", best so far {it}"));
                    let (spent, limit) = (began.elapsed().as_secs(), time_limit.as_secs_f64());
                    bar.set_message(format!("{spent} of {limit:.0} s{best}; Ctrl-C stops"));
                    bar.set_position(began.elapsed().as_millis() as u64);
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

fn time_bar(time_limit: Duration) -> ProgressBar {
    let length = u64::try_from(time_limit.as_millis()).unwrap_or(u64::MAX);
    styled(ProgressBar::new(length), "Searching [{bar:24}] {wide_msg}")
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
