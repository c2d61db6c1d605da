//! The equation on screen, clues, and par as the prize.

use evenlight::board::{Axis, Switch};
use evenlight::level::{BuiltIn, Pack};
use evenlight::solver::solve;

use super::*;

const KITE: &str = "rectangles/09";
/// Where the side panel starts at 80 columns.
const PANEL: usize = 46;

impl Player {
    /// Throws switches by name, through the go-to prompt.
    pub(super) fn throw(&mut self, switches: &str) -> &mut Self {
        for switch in switches.split(' ') {
            self.press("g").paste(switch).press("enter").press(&switch[..1]);
        }
        self
    }

    pub(super) fn make_par(&mut self) -> &mut Self {
        let route = solve(self.game().unwrap().start()).switches().to_string();
        self.throw(&route)
    }
}

#[test]
fn a_switch_latches_and_throwing_it_back_is_free() {
    let mut player = Player::new(level(KITE));
    player.sees("Need +16 or +17").sees("Optimum 1").misses("1 ●");
    let sum = player.game().unwrap().start().board().sum(Switch::new(Axis::Row, 0));
    player.press("r").sees("1 ●").sees("Moves 1");
    player.sees(&format!("Need {:+} or {:+}", 16 - sum, 17 - sum));
    player.press("r").misses("1 ●").sees("Moves 0");
}

#[test]
fn a_preview_shows_what_the_crossing_sums_become_and_passes_no_verdict() {
    let mut player = with_previews(typed_level("####\n##.#\n#..#\n####\n.#.."));
    let numbers = |line: &str| line.split_whitespace().map(String::from).collect::<Vec<_>>();
    let screen = player.press("h").screen();
    let previewed = screen.lines().find_map(|line| line.split_once("r1→")).unwrap().1;
    assert_eq!(numbers(previewed)[..4], ["+1", "+1", "-3", "+1"]);
    player.press("l k").sees("+4 → +2").sees("-2 → 0");
    let style = |player: &Player, text| player.frame[player.find(text)].style();
    let helpful = style(&player, "Need →");
    assert_eq!(style(player.press("c j").sees("Need +1"), "Need →"), helpful);
}

#[test]
fn a_mark_is_saved_costs_nothing_and_blocks_nothing() {
    let mut player = Player::new(level("basics/01"));
    player.press("x").sees("Move onto a switch").press("h x").sees("ø").misses("1 ●");
    player.reopen(level("basics/01")).sees("1 ø").press("r").sees("Solved  ★★★");
}

#[test]
fn over_par_is_balanced_and_the_game_goes_on_to_par() {
    let mut player = Player::new(level("basics/01"));
    player.throw("r2 r3").sees("Balanced  ★★☆").sees("done in 1").misses("Solved");
    player.throw("r2").sees("Solved  ★★★");
}

#[test]
fn balanced_after_a_hint_points_to_a_fresh_try_and_not_to_par() {
    let mut player = Player::new(level("basics/01"));
    player.ask_for_a_hint().throw("r2 r3").sees("Balanced  ★☆☆").sees("fresh try");
    player.sees("n moves on.").misses("Go on");
}

#[test]
fn without_colour_a_jammed_sum_does_not_stand_out() {
    let plain = Abilities { colours: ColourDepth::None, ..FULL };
    let start = typed_level("jammed = ['r2']\nboard = ['#.#.###', '#######', '######.']");
    let mut player = Player::at_home(start, TempDir::new().unwrap(), plain);
    player.press("l");
    let sum_of = |row| Position { y: player.find(row).y, ..player.find("+5") };
    let is_bold = |row| player.frame[sum_of(row)].modifier.contains(ratatui::style::Modifier::BOLD);
    assert!(is_bold("3 ▸") && !is_bold("2 ×"));
}

#[test]
fn clues_are_free_leave_the_cursor_and_warn_before_the_hint() {
    let mut player = Player::new(level(KITE));
    let cursor = player.press("j l").find("[");
    let mut clues = 0;
    while !player.prose(PANEL).contains("caps this try at one star") {
        assert_eq!(player.press("t").sees("Clue:").find("["), cursor);
        clues += 1;
    }
    assert!((2..=4).contains(&clues));
    player.make_par().sees("Solved  ★★★");
}

#[test]
fn every_clue_of_the_campaign_fits_the_smallest_roomy_screen() {
    for built_in in crate::sweep::sample(Pack::ALL.iter().flat_map(|pack| pack.levels())) {
        let puzzle = built_in.load().unwrap().puzzle().clone();
        if puzzle.goal() == Goal::Balance && puzzle.shape().switches().count() <= 30 {
            // It refuses a message that is cut short.
            Player::new(level(&built_in.id())).ask_for_a_hint();
        }
    }
}

#[test]
fn a_clue_works_a_line_through_and_calls_the_survivors_still_possible() {
    let prose = Player::new(level("logic/12")).press("t t").prose(PANEL);
    assert!(prose.contains("are worth +18 at most, never +20. Try row"), "{prose}");
    Player::new(level("logic/18")).press("t t t").sees("only column 1 is still possible");
}

#[test]
fn the_first_clue_after_a_wrong_throw_says_so() {
    let mut player = Player::new(level(KITE));
    let clue = player.throw("c7").press("t").prose(PANEL);
    assert!(clue.contains("olumn 7") && clue.contains("no shortest route"), "{clue}");
}

#[test]
fn a_restart_is_a_fresh_try_and_undoing_it_brings_the_help_back() {
    let mut player = Player::new(level(KITE));
    player.ask_for_a_hint().press("R").sees("Restarted").make_par().sees("Solved  ★★★");
    let mut player = Player::new(level(KITE));
    player.ask_for_a_hint().press("R u").make_par().sees("Solved  ★☆☆");
}

#[test]
fn with_nothing_to_deduce_one_press_warns_and_the_next_names_the_switch() {
    let mut player = Player::new(random("60x60", Goal::Balance));
    player.press("t").sees("nothing to deduce").misses("Hint:").press("t").sees("Hint:");
}

#[test]
fn the_papers_hints_reach_the_optimum_on_every_level_that_has_them() {
    for built_in in crate::sweep::sample(Pack::ALL.iter().flat_map(|pack| pack.levels())) {
        let puzzle = built_in.load().unwrap().puzzle().clone();
        if evenlight::solver::NotApplicable::check(&puzzle).is_err() {
            continue;
        }
        let (mut player, optimum) = (Player::new(level(&built_in.id())), solve(&puzzle).score());
        let most = 4 * puzzle.shape().switches().count();
        let is_done = (0..most).any(|_| {
            player.press("T").sees("Stage ").misses("…").press("enter");
            player.game().unwrap().position().score() == optimum
        });
        assert!(is_done, "{}", built_in.id());
        player.sees("★☆☆");
    }
}

#[test]
fn after_a_win_the_whole_chain_can_be_stepped_through() {
    for id in [KITE, "logic/18", "logic/24"] {
        let mut player = Player::new(level(id));
        player.press("e").misses("Step 1").make_par().press("e").sees("Step 1 of");
        while player.game().is_none() {
            player.misses("…").press("enter");
        }
        player.sees("Solved");
    }
}

#[test]
fn no_lesson_after_the_first_is_won_from_the_opening_cursor() {
    for id in Pack::ALL[0].levels().into_iter().skip(1).map(BuiltIn::id) {
        for keys in ["r", "c", "p", "r c", "r p", "c p", "r c p"] {
            Player::new(level(&id)).press(keys).misses("Solved").misses("Balanced");
        }
    }
}

#[test]
fn a_free_clue_is_offered_only_where_there_is_one() {
    Player::new(random("6x7", Goal::Blackout)).sees("free clue").press("t").sees("Clue");
    Player::new(random("6x7", Goal::Balance)).sees("free clue").press("t").sees("Clue");
    let wide = format!("{0}\n{0}", "#".repeat(90));
    Player::new(typed_level(&wide)).resize(400, 40).misses("free clue").press("t").misses("Clue:");
}
