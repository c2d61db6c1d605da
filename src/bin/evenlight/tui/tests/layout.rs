use evenlight::level::Pack;

use super::*;

#[test]
fn the_panel_keeps_one_place_for_rectangles_and_one_for_cubes() {
    for (width, height) in [(80, 24), (120, 40), (200, 55)] {
        let mut places = std::collections::HashSet::new();
        for built_in in crate::sweep::sample(Pack::ALL.iter().flat_map(|pack| pack.levels())) {
            let mut player = Player::new(level(&built_in.id()));
            let is_cube = player.game().unwrap().start().shape().is_cube();
            places.insert((is_cube, player.resize(width, height).find("╭ ")));
        }
        assert_eq!(places.len(), 2, "{places:?}");
    }
}

#[test]
fn the_next_free_switch_and_go_to_cross_a_large_board() {
    let recipe = Recipe::new("200x200".parse().unwrap(), Goal::Balance, Difficulty::Medium, 1);
    let mut player = with_previews(Start::Recipe(recipe));
    let puzzle = player.game().unwrap().start();
    let free: Vec<_> = puzzle.shape().switches().filter(|&it| puzzle.can_throw(it)).collect();
    for switch in &free[..3] {
        player.press("f").sees(&format!("{switch}:"));
    }
    player.press("g").paste("row 201").press("enter").sees("has no row 201");
    player.press("ctrl-u").paste("150 70").press("enter").sees("r150:").sees("c70:");
}

#[test]
fn auto_solve_shows_the_row_that_it_names() {
    let mut player = Player::new(random("90x90", Goal::Balance));
    let mut rows = Vec::new();
    player.send(&key_event("s"));
    while player.app.pace() > Pace::Watching {
        let screen = player.screen();
        if let Some((_, rest)) = screen.split_once(": row ") {
            let row: usize = rest.split_whitespace().next().unwrap().parse().unwrap();
            let is_its_line = |line: &str| line.trim_start().starts_with(&format!("{row} "));
            assert!(screen.lines().any(is_its_line), "{screen}");
            rows.push(row);
        }
        player.pass(Duration::from_millis(40));
    }
    assert!(rows.iter().any(|&row| row > 30), "{rows:?}");
}

#[test]
fn a_large_cube_lists_its_planes_and_cuts_no_words() {
    Player::new(random("8x8x8", Goal::Balance))
        .press("z")
        .sees("◆p1 ")
        .sees("◆p8 ")
        .sees("all layers")
        .misses("…");
    let mut player = Player::new(random("64x64x64", Goal::Balance));
    player.press("[").sees("◆p64 ").sees("layer 64 of 64").sees("of 64\n").misses("…");
}

#[test]
fn the_key_bar_always_has_restart() {
    for (id, width) in [("cubes/14", 80), ("cubes/14", 44), ("basics/01", 60)] {
        Player::new(level(id)).resize(width, 24).sees("R restart").press("S").sees("R restart");
    }
}
