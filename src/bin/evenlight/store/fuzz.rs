//! Every format's saves, mutated from a fixed seed. `FUZZ_SECONDS=600` goes on for that long.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use evenlight::game::Game;
use evenlight::level::BuiltIn;
use rand::rngs::Xoshiro256PlusPlus as Random;
use rand::{RngExt, SeedableRng};
use serde_json::{Value, json};

use super::{Folders, Store};
use crate::catalogue::{Opened, Source};

/// Each save of each format, by its path within the save folder.
fn fixtures() -> Vec<(PathBuf, Value)> {
    let entries =
        |folder: PathBuf| fs::read_dir(folder).into_iter().flatten().map(|it| it.unwrap().path());
    let mut saves = Vec::new();
    for home in entries(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures")) {
        for path in entries(home.join("games")).chain([home.join("progress.json")]) {
            let save = fs::read(&path).map(|bytes| serde_json::from_slice(&bytes).unwrap());
            saves.extend(save.map(|save| (path.strip_prefix(&home).unwrap().to_owned(), save)));
        }
    }
    saves.sort_by_key(|(path, save): &(PathBuf, Value)| (path.clone(), save.to_string()));
    saves
}

fn any_part<'a>(value: &'a mut Value, random: &mut Random) -> &'a mut Value {
    let count = value.as_array().map(Vec::len).or(value.as_object().map(serde_json::Map::len));
    let Some(count @ 1..) = count.filter(|_| random.random_ratio(5, 6)) else { return value };
    let place = random.random_range(0..count);
    match value {
        Value::Array(items) => any_part(&mut items[place], random),
        _ => any_part(value.as_object_mut().unwrap().values_mut().nth(place).unwrap(), random),
    }
}

/// Swaps in a part of another save or a value at some edge, so that most results still parse.
fn mutate(save: &mut Value, donor: &mut Value, random: &mut Random) {
    let edges = json!([
        0, 1, 3, u64::MAX, null, [], "restart", "r1", "c3", "p2", "r18446744073709551615", "hints",
        "9999-12-31", "-009999-01-01", "\u{1b}[2J", {"tie": "r2"}, {"tie": "p1"}, {"tie": "c1-c4"},
        {"free": ["r1", "r1-r99"]}, {"mark": "c1"},
        {"throw-group": ["r1", "r1", "c3"]}, {"auto-solve": []}
    ]);
    let new = if random.random() {
        any_part(donor, random).clone()
    } else {
        edges[random.random_range(0..22)].clone()
    };
    match any_part(save, random) {
        Value::Array(items) if random.random() => {
            items.insert(random.random_range(0..=items.len()), new);
        }
        Value::Object(fields) if random.random() => fields.retain(|_, _| random.random_ratio(3, 4)),
        part => *part = new,
    }
}

/// The game can be undone and redone to both ends, and comes back the same once it is saved.
fn play_on(store: &mut Store, level: &Opened) {
    let mut game = store.resume(level);
    for step in [Game::undo, Game::redo, Game::try_again] {
        while step(&mut game) {
            assert_eq!(game.position(), &game.start().after(game.thrown().iter()));
        }
    }
    game.undo();
    store.record(level, &game, None);
    let again = store.resume(level);
    if store.take_notices().is_empty() {
        assert_eq!((again.history(), again.marks()), (game.history(), game.marks()));
    }
}

fn holds_stars(progress: &Value) -> bool {
    let is_won =
        |(id, stars): (&String, &Value)| BuiltIn::find(id).is_some() && stars.as_u64() > Some(0);
    progress["stars"].as_object().is_some_and(|stars| stars.iter().any(is_won))
}

/// A file that is refused must still be in the folder, under its own name or set aside.
fn is_kept_whole(home: &Path, save: &Value) -> bool {
    let mut files = fs::read_dir(home).unwrap().map(|file| fs::read(file.unwrap().path()));
    files.any(|bytes| bytes.is_ok_and(|bytes| bytes == save.to_string().as_bytes()))
}

#[test]
fn a_mutated_save_is_played_on_or_refused_and_loses_no_stars() {
    let seconds = std::env::var("FUZZ_SECONDS").map_or(0, |it| it.parse().unwrap());
    let (end, saves) = (Instant::now() + Duration::from_secs(seconds), fixtures());
    let (mut random, mut count) = (Random::seed_from_u64(1), 0_u64);
    while count < 150 || Instant::now() < end {
        let [(name, mut save), (_, mut donor)] =
            [(); 2].map(|()| saves[random.random_range(0..saves.len())].clone());
        let source = serde_json::from_value(save["level"]["source"].clone());
        let source = source.unwrap_or(Source::BuiltIn("cubes/09".to_owned()));
        // Generating a day's puzzle would take nearly all the time.
        let Some(level) = matches!(source, Source::BuiltIn(_) | Source::Code { .. })
            .then(|| source.open().unwrap())
        else {
            continue;
        };
        (0..random.random_range(1..4)).for_each(|_| mutate(&mut save, &mut donor, &mut random));
        let home = tempfile::TempDir::new().unwrap();
        fs::create_dir(home.path().join("games")).unwrap();
        // A mutated game lies beside sound progress, so that there are always stars to lose.
        let sound = json!({"version": 1, "stars": {"basics/01": 3, "logic/02": 1}, "days": []});
        fs::write(home.path().join("progress.json"), sound.to_string()).unwrap();
        fs::write(home.path().join(&name), save.to_string()).unwrap();

        let open = || Store::open(Some(Folders::under(home.path())));
        let mut store = open();
        let before = store.standings().of_campaign();
        let title = store.level_to_continue().unwrap().title;
        assert!(!title.contains(char::is_control), "{save}");
        store.progress().streak(jiff::civil::date(2026, 12, 22));
        play_on(&mut store, &level);
        store.remember(&level);
        let after = open().standings().of_campaign();
        assert_eq!((after.stars, after.solved), (before.stars, before.solved), "{save}");
        if name.starts_with("games") {
            assert_eq!((after.stars, after.solved), (4, 2), "{save}");
        } else if after.stars == 0 && holds_stars(&save) {
            assert!(is_kept_whole(home.path(), &save), "{save}");
        }
        count += 1;
    }
    println!("{count} saves");
}
