//! The daily puzzle: its result line, its streak, and days held over from the first series.

use std::fs;
use std::path::Path;

use jiff::civil::{Date, date};

use super::*;
use crate::catalogue::Daily;

/// Every test begins on Tuesday 5 January 2027.
const YESTERDAY: Date = date(2027, 1, 4);

fn day(date: Date) -> Start {
    Start::Level(Box::new(Source::Daily(Daily::on(date)).open().unwrap()))
}

impl Player {
    fn result_line(&mut self) -> String {
        let Some(Request::Copy(line)) = self.press("y").request.take() else { panic!() };
        let screen = self.screen();
        let is_alone = |part: &String| screen.lines().any(|shown| shown.trim() == part);
        assert!(crate::tui::canvas::wrap(&line, 78).iter().all(is_alone), "{screen}");
        assert!(!self.app.wants_mouse() && self.press("esc").app.wants_mouse());
        line
    }

    #[track_caller]
    fn reads(&mut self, text: &str) -> &mut Self {
        assert!([0, 46].iter().any(|&at| self.prose(at).contains(text)), "{}", self.screen());
        self
    }
}

#[test]
fn a_day_without_help_says_so_and_looking_back_at_it_costs_nothing() {
    let mut player = Player::new(Start::Today);
    player.sees("Leave every walled room").misses("el1-").press("y").sees("el1-").press("esc");
    let line = player.make_par().reads("No clues. Streak: 1. y copies").result_line();
    let mut player = player.reopen(Start::Today);
    player.press("t S n");
    assert_eq!(line, "Evenlight 2027-01-05 5x6 rooms ★★★ no clues, streak 1");
    assert_eq!(player.sees("January 2027").result_line(), line);
}

#[test]
fn help_from_every_earlier_try_shows_and_no_clue_counts_twice() {
    let mut player = Player::new(Start::Today);
    player.press("t t");
    let mut player = player.reopen(Start::Today);
    player.press("S").sees("Auto-solved").press("u t");
    let mut player = player.reopen(Start::Today);
    player.press("S").sees("Auto-solved");
    let mut player = player.reopen(Start::Today);
    player.press("t").make_par().reads("4 clues, after auto-solve. Streak: 1.").press("n");
    assert!(player.result_line().ends_with("★★★ 4 clues, after auto-solve, streak 1"));
}

#[test]
fn a_day_solved_late_or_early_is_marked_and_mends_no_streak() {
    let mut player = Player::new(Start::Today);
    player.make_par().press("n h").sees("mend no streak").press("enter").sees("Daily 2027-01-04");
    player.make_par().reads("Late, so not in the streak").press("n").sees("4 ★★★~");
    assert_eq!(player.result_line(), "Evenlight 2027-01-04 6x7 balance ★★★ no clues, late");
    let mut player = player.reopen(day(date(2027, 1, 6)));
    player.make_par().reads("Early, so").press("n").sees("6 ★★★~").sees("Streak 1");
}

#[test]
fn a_day_begun_on_its_date_counts_after_a_visit_to_the_menu_or_a_new_start() {
    for quits in [false, true] {
        TODAY.set(date(2027, 1, 5));
        let mut player = Player::new(Start::Today);
        player.press("esc").sees("Tue 5 Jan");
        TODAY.set(date(2027, 1, 6));
        let mut player = if quits { player.reopen(Start::Home) } else { player };
        assert_eq!(player.glance().sees("Wed 6 Jan").app.pace(), Pace::Watching);
        player.press("enter").sees("Daily 2027-01-05").make_par().reads("Streak: 1.").press("n");
        assert!(player.result_line().ends_with("no clues, streak 1"));
    }
}

#[test]
fn a_stored_streak_runs_on_across_the_change_of_series_and_ends_at_a_gap() {
    let home = TempDir::new().unwrap();
    let old = r#"{"version":1,"stars":{},"days":["2026-12-20","2026-12-22","2026-12-23"]}"#;
    fs::write(home.path().join("progress.json"), old).unwrap();
    let mut store = crate::store::Store::open(Some(Folders::under(home.path())));
    let opened = Source::Daily(Daily::Second(date(2026, 12, 24))).open().unwrap();
    let mut game = Game::new(opened.level().puzzle().clone());
    let best = evenlight::solver::solve(game.start());
    best.switches().iter().for_each(|switch| game.throw(switch).unwrap());
    store.record_day(&opened, game.history(), game.outcome(&best), date(2026, 12, 24));
    assert_eq!([24, 25, 26].map(|day| store.progress().streak(date(2026, 12, day))), [3, 3, 0]);
}

/// Written by format 2 after the second series began: 29 December was auto-solved, 1 January left
/// unfinished, yesterday solved and today only opened. Format 1 is the same with fewer fields.
fn held_over(format: u64) -> Player {
    let saves = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/first-series-days");
    let home = TempDir::new().unwrap();
    fs::create_dir(home.path().join("games")).unwrap();
    let games = fs::read_dir(saves.join("games")).unwrap();
    let games = games.map(|file| Path::new("games").join(file.unwrap().file_name()));
    for name in games.chain(["progress.json".into()]) {
        let text = fs::read_to_string(saves.join(&name)).unwrap();
        let mut save: serde_json::Map<_, _> = serde_json::from_str(&text).unwrap();
        if format == 1 {
            save.retain(|key, _| ["stars", "days", "last", "puzzle", "history"].contains(&&**key));
            save.insert("version".to_owned(), 1.into());
        }
        fs::write(home.path().join(name), serde_json::to_string(&save).unwrap()).unwrap();
    }
    Player::at_home(Start::Home, home, FULL)
}

#[test]
fn days_that_older_saves_hold_keep_their_boards_and_claim_no_count() {
    for (format, stars) in [(1, "solved"), (2, "★★★")] {
        let mut player = held_over(format).reopen(level("basics/01")).reopen(Start::Home);
        player.sees("streak 1").press("c").sees("Today: hard 5x5 blackout").press("h");
        let line = format!("Evenlight {YESTERDAY} (first series) 6x6 balance {stars} streak 1");
        assert_eq!(player.result_line(), line);
        player.press("h").sees("8x10 rooms").press("h h").sees("6x6 blackout").press("enter");
        assert_eq!(player.sees("Resumed").thrown(), "r1");

        let mut player = player.reopen(Start::Today);
        player.make_par().reads("Clues not counted. Streak: 2.").press("n k enter");
        player.sees("Daily 2026-12-29").press("t").make_par().press("n");
        let line = player.result_line();
        assert!(
            line.ends_with("5x5 blackout ★★★ at least 1 clue, after auto-solve, late"),
            "{line}"
        );
    }
}
