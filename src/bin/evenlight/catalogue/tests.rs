use evenlight::deduction::Fairness;
use evenlight::level::Level;
use evenlight::solver::solve;
use jiff::civil::{Date, date};
use tempfile::TempDir;

use super::*;

/// The pins are the share codes of 4 to 10 January 2027.
fn assert_pinned(series: fn(Date) -> Daily, pins: &str) {
    assert_eq!(pins.lines().count(), 7);
    for (day, pin) in crate::sweep::one_in(7, (4..).zip(pins.lines())) {
        let opened = Source::Daily(series(date(2027, 1, day))).open().unwrap();
        assert_eq!(opened.level().share_code(), pin);
    }
}

#[test]
fn a_week_of_each_daily_series_is_pinned() {
    assert_pinned(Daily::First, include_str!("../../../../tests/fixtures/daily.txt"));
    assert_pinned(Daily::on, include_str!("../../../../tests/fixtures/daily-second-series.txt"));
}

#[test]
fn the_second_daily_series_begins_on_christmas_eve() {
    let [last, first] = [23, 24].map(|day| date(2026, 12, day));
    assert_eq!([last, first].map(Daily::on), [Daily::First(last), Daily::Second(first)]);
}

/// The solver and the deduction judge each day, and not the generator that made it.
fn assert_fair_dailies(count: usize) {
    let days = std::iter::successors(Some(date(2026, 12, 24)), |day| day.tomorrow().ok());
    for daily in days.take(count).map(Daily::on) {
        let opened = Source::Daily(daily).open().unwrap();
        let puzzle = opened.level().puzzle();
        let reasoning = Reasoning::of(puzzle, &solve(puzzle)).unwrap();
        assert_eq!(reasoning.fairness(), Fairness::Fair, "{daily:?}");
        assert_eq!(opened.level().description(), "", "{daily:?} fell short of its grade");
    }
}

#[test]
fn the_first_week_of_the_second_daily_series_is_fair() {
    assert_fair_dailies(7);
}

#[test]
#[ignore = "it takes minutes"]
fn ten_years_of_the_second_daily_series_are_fair() {
    assert_fair_dailies(3653);
}

#[test]
fn the_levels_folder_gives_packs_in_natural_order() {
    let home = TempDir::new().unwrap();
    for name in ["b/10.toml", "b/9.toml", "top.csv", "b/notes.txt", "z.toml"] {
        std::fs::create_dir_all(home.path().join("b")).unwrap();
        std::fs::write(home.path().join(name), "##").unwrap();
    }
    let listing = |list: &LevelList| {
        let names = list.sources().iter().map(Source::label);
        format!("{}: {}", list.title(), names.collect::<Vec<_>>().join(" "))
    };
    let lists: Vec<String> = LevelList::of_player(home.path()).iter().map(listing).collect();
    assert_eq!(lists, ["Your levels: top.csv z.toml", "b: 9.toml 10.toml"]);
}

#[test]
fn a_loose_level_is_found_again_by_its_code() {
    let level = Level::parse("name = 'Piped'\nboard = ['###', '#.#']", "stdin").unwrap();
    let opened = Opened::loose(level.clone());
    assert_eq!(opened.source().open().unwrap().level(), &level);
}

#[test]
fn fingerprints_are_those_of_format_1() {
    let fingerprint = |id: &str| Source::BuiltIn(id.to_owned()).open().unwrap().fingerprint();
    let found = ["cubes/09", "jammed/05", "blackout/03"].map(|id| fingerprint(id).to_string());
    assert_eq!(found, ["2e4097003327e", "8fd16c52896bc", "3f0885712fe7d"]);
}
