use evenlight::level::Level;
use jiff::civil::date;
use tempfile::TempDir;

use super::*;

#[test]
fn a_week_of_daily_puzzles_is_pinned() {
    let code = |day| Source::Daily(date(2027, 1, day)).open().unwrap().level().share_code() + "\n";
    assert_eq!(
        (4..=10).map(code).collect::<String>(),
        include_str!("../../../../tests/fixtures/daily.txt")
    );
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
