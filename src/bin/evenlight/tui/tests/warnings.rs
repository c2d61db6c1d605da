//! A press costs stars, or takes turns back, only when the player has seen that it will.

use evenlight::game::Help;

use super::*;

/// Levels with several clues, with one, with two about a room, and with none.
fn starts() -> [Start; 4] {
    [level("rectangles/09"), level("rooms/01"), level("rooms/31"), random("60x60", Goal::Balance)]
}

impl Player {
    fn help(&self) -> Help {
        self.game().unwrap().history().help()
    }

    fn reach_the_warning(&mut self) -> &mut Self {
        while !self.prose(46).contains("at one star") {
            assert_eq!(self.press("t").help(), Help::None);
        }
        self
    }

    /// Holds a key as a terminal reports it: one press, a pause, and then a run of repeats.
    fn hold(&mut self, key: &str, between_repeats: Duration) -> &mut Self {
        self.send(&key_event(key)).pass(Duration::from_millis(500));
        for _ in 0..12 {
            self.send(&key_event(key)).pass(between_repeats);
        }
        self.pass(Duration::from_secs(1));
        self
    }
}

#[test]
fn whatever_takes_the_warning_off_the_screen_starts_the_clues_again() {
    for start in starts() {
        let mut player = Player::new(start);
        player.press("r r");
        for keys in ["u U", "p", "e", "U", "R u"] {
            assert!(!player.reach_the_warning().press(keys).prose(46).contains("at one star"));
            assert_eq!(player.press("t").help(), Help::None, "{keys}");
        }
        assert_eq!(player.reach_the_warning().press("l t").help(), Help::Hints);
    }
}

#[test]
fn a_held_key_stops_at_the_warning_and_a_new_press_goes_on() {
    for between_repeats in [30, 90].map(Duration::from_millis) {
        for start in starts() {
            let mut player = Player::new(start);
            assert_eq!(player.hold("t", between_repeats).help(), Help::None);
            assert_eq!(player.hold("t", between_repeats).help(), Help::Hints);
        }
    }
}

#[test]
fn a_window_too_small_for_the_warning_charges_nothing() {
    let mut player = Player::new(level("rectangles/09"));
    assert_eq!(player.reach_the_warning().resize(30, 8).press("t t").help(), Help::None);
}

#[test]
fn a_rewind_comes_only_while_it_is_offered_and_redo_takes_it_back() {
    let mut player = Player::new(level("rooms/31"));
    player.press("shift-right down down r down r t").sees("rewinds");
    let game = player.game().unwrap().clone();
    let turns = |player: &Player| player.game().unwrap().history().turns();
    assert_eq!(turns(player.press("u U t").misses("Rewound")), 3);
    assert_eq!(turns(player.press("t").sees("Rewound")), 0);
    let redone = player.press("U U U").game().unwrap();
    assert_eq!((redone.position(), redone.ties()), (game.position(), game.ties()));
}
