//! Large boards on the play screen: how far they shrink, zooming, and the mouse.

use evenlight::board::{Axis, Switch};
use ratatui::buffer::Cell;
use ratatui::style::{Color, Modifier};

use super::*;
use crate::tui::Draft;

const UNCOLOURED: Abilities = Abilities { colours: ColourDepth::None, ..FULL };
const ASCII: Abilities = Abilities { unicode: false, ..FULL };

fn large(size: &str) -> Player {
    Player::new(random(size, Goal::Balance))
}

impl Player {
    fn count(&self, glyphs: &str) -> usize {
        self.screen().chars().filter(|&glyph| glyphs.contains(glyph)).count()
    }

    /// The cells that have a fill, which at half a cell a light are the board.
    fn filled(&self) -> Vec<Position> {
        self.frame.area.positions().filter(|&at| self.frame[at].bg != Color::Reset).collect()
    }

    /// The panel's words for a line and its sum.
    fn sum_of(&self, axis: Axis, number: usize) -> String {
        let line = Switch::new(axis, number - 1);
        let sum = self.game().unwrap().position().board().sum(line);
        format!("{}: {}", line.name(), format!("{sum:+}").replace("+0", "0"))
    }

    #[track_caller]
    fn sees_the_sums_of(&mut self, row: usize, column: usize) -> &mut Self {
        let (row, column) = (self.sum_of(Axis::Row, row), self.sum_of(Axis::Column, column));
        self.sees(&row).sees(&column)
    }
}

#[test]
fn sixteen_by_sixteen_fits_with_every_sum_with_or_without_previews() {
    for mut player in [large("16x16"), with_previews(random("16x16", Goal::Balance))] {
        assert_eq!(player.misses(" of 16").misses("zoom").count("●○"), 256);
        let screen = player.screen();
        let lines: Vec<String> = screen.lines().map(|it| it.chars().take(46).collect()).collect();
        let numbers = |line: &str| -> Vec<i32> {
            line.split_whitespace().filter_map(|word| word.parse().ok()).collect()
        };
        let (board, top) =
            (player.game().unwrap().start().board(), usize::from(player.find("▸").y));
        for index in 0..16 {
            let [row, column] =
                [Axis::Row, Axis::Column].map(|it| board.sum(Switch::new(it, index)));
            assert_eq!(numbers(&lines[top + index]), [index as i32 + 1, row]);
            assert_eq!(numbers(&lines[top + 16 + index % 2])[index / 2], column);
        }
    }
}

#[test]
fn larger_boards_fit_whole_and_the_panel_gives_the_cursors_sums() {
    for (size, width, height, lights) in [
        ("20x20", 80, 24, 400),
        ("32x32", 80, 24, 1024),
        ("40x40", 80, 24, 1600),
        ("6x6x6", 80, 24, 216),
        ("64x64", 120, 40, 4096),
        ("12x12", 44, 16, 144),
    ] {
        let mut player = large(size);
        player.resize(width, height).press("j j l").sees_the_sums_of(3, 2).sees("z zoom in");
        let shown =
            if player.shows("▀") { 2 * player.filled().len() } else { player.count("●○") };
        assert_eq!(shown, lights, "{}", player.screen());
    }
    let mut cube = large("8x8x8");
    let plane = cube.sum_of(Axis::Plane, 2);
    cube.press("]").sees(&plane).misses("layers ");
}

#[test]
fn a_board_that_fits_at_no_scale_scrolls_at_the_smallest_and_sooner_in_ascii() {
    large("200x200").sees("rows 1-34 of 200, columns 1-39 of 200").sees_the_sums_of(1, 1);
    let start = random("32x32", Goal::Balance);
    Player::at_home(start, TempDir::new().unwrap(), ASCII).sees("rows 1-17 of 32");
}

#[test]
fn zooming_goes_to_the_sums_round_the_cursor_and_back() {
    let mut player = large("32x32");
    let whole = player.press("end pagedown pagedown pagedown").screen();
    player.press("z").sees("-32 of 32").sees("31 ▸").misses("▀").misses("row 31:");
    assert_eq!(player.click("z zoom out").screen(), whole);
    let mut small = large("9x9");
    small.press("z").sees("nothing to zoom").resize(44, 16).misses("zoom out");
    large("6x6x6").press("a").sees("z zoom out").sees("all layers").press("a").sees("z zoom in");
}

#[test]
fn the_zoom_key_can_be_remapped_and_gives_way_to_a_config_that_uses_z() {
    let with_keys = |keys: &str| {
        let home = home_with_config(&format!("[keys]\n{keys}"));
        Player::at_home(random("32x32", Goal::Balance), home, FULL)
    };
    with_keys("zoom = 'm'").sees("m zoom in").press("z").sees("▀").press("m").sees("m zoom out");
    let mut player = with_keys("undo = 'z'");
    assert_eq!(player.misses("! ").misses("zoom").press("r z").sees("▀").thrown(), "");
}

#[test]
fn at_half_a_cell_the_mouse_reaches_both_rows_of_a_line() {
    let mut player = large("32x32");
    let Position { x, y } = player.filled()[0];
    let at = |across: i16, down: u16| Position::new(x.saturating_add_signed(across), y + down);
    player.drag(at(4, 3), at(4, 3)).sees_the_sums_of(7, 5);
    player.drag(at(4, 3), at(4, 3)).sees_the_sums_of(8, 5).press("r");
    for switch in [at(-2, 5), at(-1, 6), Position { y: y - 1, ..at(20, 0) }] {
        player.drag(switch, switch);
    }
    assert_eq!(player.thrown(), "r8 r11 r14 c21");
}

#[test]
fn the_lights_keep_their_pattern_behind_a_dialog() {
    let mut player = large("32x32");
    assert!(player.press("g").filled().is_empty());
    player.sees("█").sees("▀").sees("▄");
    large("16x16").sees("▌").press("g").sees("● ○").misses("▌");
}

#[test]
fn other_screens_shrink_a_board_too_but_the_editor_never_to_half_a_cell() {
    assert_eq!(large("32x32").press("y").sees("Share code").filled().len(), 512);
    large("16x16").press("w").sees("Walkthrough").sees("▀").misses(" of 16");
    let mut editor = Player::new(Start::Edit(Box::new(Draft::blank(None).unwrap())));
    assert_eq!(editor.press("z ctrl-u").paste("6x6x6").press("enter").count("●○"), 216);
    editor.press("z ctrl-u").paste("32x32").press("enter").sees(" of 32").misses("▀");
}

/// Each is drawn on the lights themselves, with colour and without.
#[test]
fn the_cursor_a_hint_auto_solve_and_a_win_show_at_every_scale() {
    for size in ["5x10", "10x9", "12x11", "16x16", "14x30", "32x32"] {
        for abilities in [FULL, Abilities { colours: ColourDepth::Sixteen, ..FULL }, UNCOLOURED] {
            let recipe = Recipe::new(size.parse().unwrap(), Goal::Balance, Difficulty::Bright, 1);
            let mut player =
                Player::at_home(Start::Recipe(recipe), TempDir::new().unwrap(), abilities);
            // A patch of lights that is clear of the margins at each of these sizes.
            let lights = |player: &Player| -> Vec<Cell> {
                Rect::new(14, 10, 20, 6).positions().map(|at| player.frame[at].clone()).collect()
            };
            let at_rest = lights(&player);
            assert_ne!(lights(player.press("l l l l j j")), at_rest, "{size}");
            let hint = player.press("T").prose(46);
            let number = hint.split_once("Hint: ").unwrap().1.split(' ').nth(1).unwrap();
            let is_marked = |cell: &&Cell| cell.modifier.contains(Modifier::REVERSED);
            let marked: String =
                player.frame.content.iter().filter(is_marked).map(Cell::symbol).collect();
            assert!(marked.contains(number), "{size}: {marked}");

            let (mut stages, mut wins) = (Vec::new(), Vec::new());
            player.send(&key_event("s"));
            while player.app.pace() > Pace::Watching {
                if player.shows("Stage ") { &mut stages } else { &mut wins }.push(lights(&player));
                player.pass(Duration::from_millis(150));
            }
            for mut frames in [stages, wins] {
                frames.dedup();
                assert!(frames.len() > 1, "{size} {abilities:?}");
            }
        }
    }
}

#[test]
fn the_papers_hint_is_offered_wherever_the_routine_applies_but_in_a_lesson() {
    large("9x9").press("r").click("T Beck–Spencer hint").sees("Hint: ").sees("Stage ");
    Player::new(level("rectangles/09")).sees("T Beck–Spencer hint");
    Player::new(level("cubes/14")).sees("T paper's hint").misses("Beck");
    Player::new(level("basics/03")).resize(200, 50).misses("Spencer").misses("paper's hint");
    for (start, key) in
        [(level("jammed/05"), "T"), (level("jammed/05"), "w"), (random("5x5", Goal::Blackout), "T")]
    {
        let mut player = Player::new(start);
        let refusal = player.misses("Spencer").press(key).misses("…").prose(46);
        assert!(refusal.contains("choose Balance and free play under New puzzle"), "{refusal}");
    }
}
