//! The real game on an 80×24 pseudo-terminal. The baseline is a shell that only prints and echoes.

#![allow(clippy::unwrap_used, clippy::panic)]

#[cfg(target_os = "linux")]
#[path = "../tests/binary/pty.rs"]
#[allow(dead_code)]
mod pty;
#[cfg(target_os = "linux")]
mod timing;

#[cfg(not(target_os = "linux"))]
fn main() {
    println!("This benchmark reads /proc, so it needs Linux.");
}

#[cfg(target_os = "linux")]
fn main() {
    linux::baseline();
    linux::campaign();
    linux::auto_solve();
    linux::scrolling();
    linux::large_plan();
}

#[cfg(target_os = "linux")]
mod linux {
    use std::path::Path;
    use std::time::{Duration, Instant};

    use evenlight::level::Pack;
    use portable_pty::CommandBuilder;
    use tempfile::TempDir;

    use crate::pty::Session;
    use crate::timing::report;

    /// Keys come no faster than a held key repeats, so each one is measured from rest.
    const BETWEEN_KEYS: Duration = Duration::from_millis(25);

    fn game(home: &Path, args: &[&str]) -> CommandBuilder {
        let mut command = CommandBuilder::new(env!("CARGO_BIN_EXE_evenlight"));
        command.args(args);
        for (name, value) in
            [("TERM", "xterm-256color"), ("COLORTERM", "truecolor"), ("LC_ALL", "C.UTF-8")]
        {
            command.env(name, value);
        }
        command.env("EVENLIGHT_HOME", home);
        command
    }

    fn key_to_frame(session: &mut Session, key: &str) -> Duration {
        std::thread::sleep(BETWEEN_KEYS);
        // Otherwise a frame drawn earlier would pass for the answer to this key.
        session.catch_up();
        let (before, began) = (session.output.len(), Instant::now());
        session
            .send(key)
            .until(|session| session.output.len() > before && session.is_between_frames());
        began.elapsed()
    }

    fn proc_field(session: &Session, file: &str, name: &str) -> u64 {
        let text = std::fs::read_to_string(format!("/proc/{}/{file}", session.pid())).unwrap();
        text.split_once(name).unwrap().1.split_whitespace().next().unwrap().parse().unwrap()
    }

    /// How often any thread has gone to sleep.
    fn wake_ups(session: &Session) -> u64 {
        let tasks = std::fs::read_dir(format!("/proc/{}/task", session.pid())).unwrap();
        let status =
            |task: std::fs::DirEntry| format!("task/{}/status", task.file_name().display());
        tasks
            .map(|task| proc_field(session, &status(task.unwrap()), "\nvoluntary_ctxt_switches:"))
            .sum()
    }

    pub(crate) fn baseline() {
        let (mut starts, mut keys) = (Vec::new(), Vec::new());
        for _ in 0..50 {
            let mut command = CommandBuilder::new("/bin/sh");
            command.args(["-c", "printf ready; stty raw -echo; printf ' set'; exec cat"]);
            let began = Instant::now();
            let mut session = Session::spawn(command);
            session.sees("ready");
            starts.push(began.elapsed());
            session.sees("set");
            keys.push(key_to_frame(&mut session, "x"));
        }
        report("baseline: first output", starts);
        report("baseline: key to echo", keys);
    }

    pub(crate) fn campaign() {
        let (mut starts, mut moves, mut throws, mut memory) =
            (Vec::new(), Vec::new(), Vec::new(), 0);
        let home = TempDir::new().unwrap();
        for level in Pack::ALL.iter().flat_map(|pack| pack.levels()) {
            let command = game(home.path(), &["play", &level.id()]);
            let began = Instant::now();
            let mut session = Session::spawn(command);
            session.sees("restart");
            starts.push(began.elapsed());
            // A move against an edge draws nothing. To the left of any light there is room.
            for key in ["h", "l", "h", "l", "c"] {
                if key == "c" { &mut throws } else { &mut moves }
                    .push(key_to_frame(&mut session, key));
            }
            memory = memory.max(proc_field(&session, "status", "VmHWM:"));
        }
        report("first frame", starts);
        report("key to frame: moving", moves);
        report("key to frame: throwing", throws);
        println!("{:34} {:.1} MB", "most memory", memory as f64 / 1000.0);

        let mut session = Session::spawn(game(home.path(), &["play", "cubes/01"]));
        session.sees("Par");
        std::thread::sleep(Duration::from_millis(500));
        let before = wake_ups(&session);
        std::thread::sleep(Duration::from_secs(2));
        println!("{:34} {}", "wake-ups in 2 s at rest", wake_ups(&session) - before);
    }

    /// What the thread that draws has done so far.
    struct Drawing {
        processor_time: Duration,
        sleeps: u64,
    }

    impl Drawing {
        fn of(session: &Session) -> Self {
            let field =
                |file, name| proc_field(session, &format!("task/{}/{file}", session.pid()), name);
            Self {
                processor_time: Duration::from_nanos(field("schedstat", "")),
                sleeps: field("status", "\nvoluntary_ctxt_switches:"),
            }
        }
    }

    /// The game sleeps after each frame of an animation, so this goes by its processor time. It does
    /// not send a frame that changes nothing, so the time is shared out among the sleeps.
    pub(crate) fn auto_solve() {
        let home = TempDir::new().unwrap();
        let mut session = Session::spawn(game(
            home.path(),
            &["play", "--size", "64x64", "--difficulty", "bright", "--seed", "1"],
        ));
        session.sees("restart").resize(120, 40).send("s").sees("Stage ");
        assert!(!session.text().contains(" of 64"), "the board must be whole");
        let (mut frames, mut before) = (Vec::new(), Drawing::of(&session));
        while session.text().contains("Stage ") {
            session.read();
            session.until(Session::is_between_frames);
            let now = Drawing::of(&session);
            if let count @ 1.. = (now.sleeps - before.sleeps) as u32 {
                frames.push(now.processor_time.saturating_sub(before.processor_time) / count);
                before = now;
            }
        }
        report("64x64 at 120x40: a frame of auto-solve", frames);
    }

    pub(crate) fn scrolling() {
        let home = TempDir::new().unwrap();
        let mut session = Session::spawn(game(
            home.path(),
            &["play", "--size", "1024x1024", "--difficulty", "random", "--seed", "1"],
        ));
        session.sees("unproven");
        let frames = ["j", "l"].iter().cycle().take(300).map(|key| key_to_frame(&mut session, key));
        report("1024x1024: a scrolled frame", frames.collect());
    }

    /// Half a million rooms of two lights each, which is the most that a plan can make the game count.
    pub(crate) fn large_plan() {
        let home = TempDir::new().unwrap();
        let rows = |even: &str, odd: &str| {
            format!("'{}', '{}',", even.repeat(256), odd.repeat(256)).repeat(512)
        };
        let (board, plan) = (rows("##.#", "#..#"), rows("AABB", "BBAA"));
        let path = home.path().join("plan.toml");
        std::fs::write(&path, format!("goal = 'rooms'\nboard = [{board}]\nrooms = [{plan}]"))
            .unwrap();
        let mut session = Session::spawn(game(home.path(), &["play", path.to_str().unwrap()]));
        session.sees("unproven");
        let frames = ["j", "l"].iter().cycle().take(300).map(|key| key_to_frame(&mut session, key));
        report("1024x1024 rooms: a scrolled frame", frames.collect());
        for (work, keys) in [("a throw", ["r", "r"]), ("a tie, or undoing it", ["\x1b[1;2B", "u"])]
        {
            let frames = keys.iter().cycle().take(50).map(|key| key_to_frame(&mut session, key));
            report(&format!("1024x1024 rooms: {work}"), frames.collect());
        }
    }
}
