//! Moving on: packs, the campaign and unfinished games.

use evenlight::level::Pack;

use super::*;
use crate::catalogue::{Chapter, LevelList};
use crate::store::{PuzzleChoice, Store};

#[test]
fn each_pack_ends_on_its_stars_and_so_does_the_campaign() {
    // Each pack's last level is played, with a sample of the others. The rest are won already.
    let to_play = |pack: &Pack| {
        let mut levels = pack.levels();
        let last = levels.pop();
        crate::sweep::sample(levels).into_iter().chain(last).collect::<Vec<_>>()
    };
    let won = Pack::ALL.iter().flat_map(|pack| {
        let played = to_play(pack);
        pack.levels().into_iter().filter(move |level| !played.contains(level))
    });
    let stars: serde_json::Map<_, _> = won.map(|level| (level.id(), 3.into())).collect();
    let (home, save) =
        (TempDir::new().unwrap(), serde_json::json!({"version": 1, "stars": stars, "days": []}));
    std::fs::write(home.path().join("progress.json"), save.to_string()).unwrap();
    let mut player = Player::at_home(Start::List(LevelList::pack(Pack::ALL[0])), home, FULL);
    for pack in Pack::ALL {
        for level in to_play(pack) {
            while !player.shows(&format!(" {} ", level.id())) {
                player.press("n");
            }
            player.make_par().sees("Solved  ★★★").press("enter");
        }
        if Some(pack) != Pack::ALL.last() {
            let stars = 3 * pack.levels().len();
            player.sees("You have finished").sees(&format!("★ {stars} of {stars}")).press("enter");
        }
    }
    player.sees("You have finished the campaign").misses("!");
    player.press("esc esc").sees("every level is solved");
}

#[test]
fn the_browser_shows_par_grade_and_state() {
    let mut player = Player::new(Start::Home);
    player.throw("r2 r3").press("n").make_par().press("enter c esc").click("Levels");
    let length = LevelList::of_chapter(Chapter::Balance).sources().len();
    let screen = player.sees("★ 5 of").sees(&format!(" 1 of {length} solved")).screen();
    let rows = screen.lines().skip_while(|line| !line.contains("Par Grade")).skip(1);
    for (row, state) in rows.zip(["‹ next", "✓ solved", "begun", "new"]) {
        assert!(row.contains(&format!("1 lesson  {state}")), "{screen}");
    }
}

#[test]
fn a_generated_puzzle_that_was_left_is_listed_and_resumes() {
    let mut player = Player::new(random("9x9", Goal::Balance));
    player.press("c n esc").click("Levels").misses("Unfinished");
    player.press("left").sees("Unfinished").sees("begun").press("enter");
    assert_eq!(player.sees("Resumed").thrown(), "c1");
}

#[test]
fn a_code_pasted_on_the_menu_opens_with_or_without_its_command() {
    let code = Level::parse("###\n##.", "x").unwrap().share_code();
    for text in [code.clone(), format!("evenlight play {code}\n")] {
        Player::new(Start::Home).press("esc").paste(&text).sees("Imbalance 4");
    }
}

#[test]
fn new_puzzle_offers_fair_presets_and_remembers_the_last_choice() {
    let mut player = Player::new(Start::Home);
    player.press("esc").click("New puzzle").sees("[balance]").click("medium").click("Play");
    player.sees("Medium logic 7x9").sees("Par 3");
    player.reopen(Start::Home).click("New puzzle").sees("[medium]").click("rooms").sees("6x8.");
}

#[test]
fn new_puzzle_asks_for_another_size_rather_than_make_rooms_of_a_cube() {
    let mut player = Player::new(Start::Home);
    player.press("esc").click("New puzzle").click(" cube ").click("custom").click("rooms");
    player.sees("rooms need a rectangle").click("Play");
    assert!(player.game().is_none());
}

#[test]
fn a_choice_that_an_older_form_saved_still_opens() {
    for [kind, size, grade, shown] in [
        ["logic", "3x4x4", "easy", "[cube]"],
        ["logic", "9x9", "hard", "[ 9x9 ]"],
        ["balance", "10x10", "random", "[random]"],
    ] {
        let mut player = Player::new(Start::Home);
        let [kind, size, grade] = [kind, size, grade].map(String::from);
        Store::open(Some(Folders::under(player.home.path()))).remember_choice(PuzzleChoice {
            kind,
            size,
            grade,
        });
        player = player.reopen(Start::Home);
        player.click("New puzzle").sees("[balance]").sees(shown);
    }
}

#[test]
fn messages_count_the_switches_now_thrown_and_not_every_throw() {
    let mut player = Player::new(typed_level("####\n#.#.\n####"));
    player.throw("r2 r2 r2 r3").sees("you have 2");
    player.throw("r2").sees("In par").misses("mirror");
}

#[test]
fn the_packs_show_ids_and_mark_what_needs_trial_and_error() {
    let mut player = Player::new(Start::Home);
    player.press("esc").click("Levels").misses("~").click("Logic").misses("~");
    player.click("Jammed").sees("~ needs trial and error").sees("medium~");
    player.click("Basics").sees("basics/15 Out of reach").sees("Par Grade");
    player.click("Balance").press("left").sees("All rooms").sees("rooms/01 Half lit").misses("Par");
    player.press("end").sees("expert").sees("┃");
}
