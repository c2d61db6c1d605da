//! Every fact, and every figure in its sentence, against the board itself.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::fact::{Fact, Narrowing};
use super::mix::{Mix, Pool};
use super::reach::{Miss, Trial};
use super::telling::Link;
use super::wording::LONGEST;
use super::wording::phrases::mix_name;
use super::*;
use crate::board::{Axis, Switch};
use crate::level::{BuiltIn, Pack};
use crate::seed::fairness::count_cases;
use crate::solver::solve;
use crate::testing::{any_small_puzzle, seeded, sets_of, shortest_routes};

/// The plain twin of the rules: every set of par's size, thrown on the board.
struct Truth<'a> {
    puzzle: &'a Puzzle,
    sets: Vec<SwitchSet>,
    routes: Vec<SwitchSet>,
}

impl Truth<'_> {
    fn worth(&self, set: &SwitchSet) -> i32 {
        (self.puzzle.board().total() - self.puzzle.board().after(set.iter()).total()) / 2
    }

    fn sums(&self, set: &SwitchSet) -> i32 {
        set.iter().map(|line| self.puzzle.board().sum(line)).sum()
    }

    fn of_mix(&self, mix: Mix) -> impl Iterator<Item = &SwitchSet> {
        self.sets.iter().filter(move |set| Mix::of(set) == mix)
    }

    fn of_pool(&self, pool: &Pool) -> impl Iterator<Item = &SwitchSet> {
        let lines: SwitchSet = pool.switches().collect();
        self.of_mix(pool.mix).filter(move |set| set.iter().all(|it| lines.contains(it)))
    }

    fn assert_misses(&self, set: &SwitchSet, miss: Miss, need: Need) -> Vec<i32> {
        let worth = self.worth(set);
        assert!(miss.at_most.is_none_or(|most| most < need.low()));
        assert!(miss.at_least.is_none_or(|least| least > need.high()));
        assert!(
            miss.at_most.is_some_and(|most| worth <= most)
                || miss.at_least.is_some_and(|least| worth >= least)
                || (miss.is_between && need.low() < worth && worth < need.high()),
            "{set} is worth {worth}, against {miss:?}"
        );
        miss.at_most.into_iter().chain(miss.at_least).collect()
    }

    fn check_narrowing(&self, it: &Narrowing, need: Need) -> Vec<i32> {
        let board = self.puzzle.board();
        let mut figures: Vec<i32> =
            it.passes.iter().flat_map(|pass| self.check_narrowing(pass, need)).collect();
        if let Some(trial @ Trial { line, rest }) = &it.nearest {
            let (own, previewed) = (board.sum(line.switch), board.after([line.switch]));
            let mut sets = self.of_pool(&it.among).filter(|set| set.contains(line.switch));
            let side = (trial.worth() - need.low()).signum();
            assert!(sets.all(|set| side * self.worth(set) >= side * trial.worth()));
            assert_eq!(own, line.sum);
            assert!(rest.summands.iter().all(|it| previewed.sum(it.line) == it.sum));
            figures.extend(rest.summands.iter().map(|it| it.sum));
            figures.extend([own, rest.crossings, rest.worth(), trial.worth()]);
        }
        figures.extend(it.miss.at_most.into_iter().chain(it.miss.at_least));
        for set in self.of_pool(&it.among) {
            if !set.iter().all(|line| it.kept.switches().any(|kept| kept == line)) {
                self.assert_misses(set, it.miss, need);
            }
            let Some(forced) = it.forced else { continue };
            let sign = forced.end as i32;
            assert!(sign * self.sums(set) <= sign * forced.sums);
            let crossings = set.iter().flat_map(|a| set.iter().map(move |b| board.crossing(a, b)));
            let helping = crossings.filter(|&light| light == -sign).count() / 2;
            assert!(!self.routes.contains(set) || helping >= forced.forced);
            figures.extend([forced.sums, 2, -2]);
        }
        figures
    }

    /// Checks a fact, and returns the figures that it has shown to be true.
    fn check(&self, fact: &Fact, need: Need) -> Vec<i32> {
        let board = self.puzzle.board();
        match fact {
            Fact::Need { total, size, .. } => {
                assert_eq!((*total, *size), (board.total(), self.routes[0].len()));
                vec![*total]
            }
            Fact::AllOdd { dropped, .. } => {
                assert!(self.sets.iter().all(|set| (self.worth(set) - dropped) % 2 != 0));
                vec![*dropped]
            }
            Fact::OddAxis { axis, allowed, .. } => {
                for line in board.shape().switches() {
                    assert_eq!(board.sum(line) % 2 != 0, line.axis() == *axis);
                }
                assert!(self.routes.iter().all(|it| allowed.contains(&Mix::of(it).on(*axis))));
                Vec::new()
            }
            Fact::Reach { mix, miss, extreme } => {
                let sets = || self.of_mix(*mix);
                let mut figures: Vec<i32> =
                    sets().flat_map(|set| self.assert_misses(set, *miss, need)).collect();
                if let Some(extreme) = extreme {
                    let sign = if miss.at_most.is_some() { 1 } else { -1 };
                    let best = extreme.sums();
                    let crossings = |set| self.worth(set) - self.sums(set);
                    assert_eq!(sets().map(|set| sign * self.sums(set)).max(), Some(sign * best));
                    assert!(sets().all(|set| sign * crossings(set) <= sign * extreme.crossings));
                    figures.extend(extreme.summands.iter().map(|it| board.sum(it.line)));
                    figures.extend([best, extreme.crossings]);
                }
                figures
            }
            Fact::Narrowing(narrowing) => self.check_narrowing(narrowing, need),
            Fact::Remainder { among } => {
                let worths: Vec<i32> = self.of_pool(among).map(|set| self.worth(set)).collect();
                let agrees = |worth: &i32| (worth - worths[0]) % 4 == 0;
                assert!(worths.iter().all(agrees) && !need.values().iter().any(agrees));
                worths.into_iter().chain(among.switches().map(|line| board.sum(line))).collect()
            }
            Fact::Cases { count, listed } => {
                let is_listed = |route: &SwitchSet| listed.iter().any(|case| case.leads_to(route));
                let listed_routes = self.routes.iter().filter(|route| is_listed(route)).count();
                assert!(listed_routes == self.routes.len() || (*count > 3 && listed_routes > 0));
                let needs = listed.iter().map(|case| need.after(self.worth(&case.chosen)));
                needs.flat_map(|need| need.values().to_vec()).collect()
            }
            Fact::Parallel { case, finish } => {
                let mut figures = need.after(self.worth(&case.chosen)).values().to_vec();
                let route = case.chosen.clone().then(finish.iter().flatten().map(|it| it.line));
                let can_win = self.routes.iter().any(|route| case.leads_to(route));
                assert_eq!(can_win, self.routes.contains(&route));
                let after = board.after(case.chosen.iter());
                figures.extend(finish.iter().flatten().map(|it| after.sum(it.line)));
                figures
            }
            Fact::LastSwitch => {
                assert_eq!(self.routes[0].len(), 1);
                Vec::new()
            }
        }
    }

    /// Holds what the words claim against the routes, and returns the needs that they rightly quote.
    fn check_words(&self, link: &Link, text: &str) -> Vec<i32> {
        assert!(
            !["can make", "yet", "mix", "too few", "at the lowest"]
                .iter()
                .any(|it| text.contains(it)),
            "{text}"
        );
        assert!(text.len() <= LONGEST || matches!(link.fact, Fact::Parallel { .. }), "{text}");
        let routes = |mix| self.routes.iter().filter(move |route| Some(Mix::of(route)) == mix);
        let after = |words| text.split_once(words).map(|(_, rest)| rest);
        if text.contains("cannot make") || text.contains("are worth") && link.fact.mix().is_some() {
            assert_eq!(routes(link.fact.mix()).count(), 0, "{text}");
        }
        if let Some((only, _)) = text.split_once(" still possible") {
            let only = only.rsplit("nly ").next().unwrap();
            let mut named = lines_named(only);
            named.extend(link.fact.lines().iter().filter(|_| only.contains("marked")));
            assert!(!named.is_empty() || only.contains("cases"), "{text}");
            let is_cut = |line: &Switch| named.iter().any(|it| it.axis() == line.axis());
            let used = routes(link.fact.mix()).flat_map(SwitchSet::iter);
            assert!(used.filter(is_cut).all(|line| named.contains(&line)), "{text}");
        }
        if let Some(left) = after("leave ").or(after("That leaves ")).or(after("which leaves ")) {
            let left: Vec<&str> = left.trim_end_matches('.').split(", or ").collect();
            assert!(self.routes.iter().all(|it| left.contains(&&*mix_name(Mix::of(it)))), "{text}");
        }
        let tried = text.split_once(", say, leaves").map(|(it, _)| lines_named(it)[0]);
        let left = tried.map(|line| link.known.need.after(self.puzzle.board().sum(line)));
        left.map(|need| need.values().to_vec()).unwrap_or_default()
    }

    fn check_link(&self, link: &Link) {
        let (step, need) = (Step::of(link), link.known.need);
        for route in &self.routes {
            assert!(need.values().contains(&self.worth(route)));
            assert!(link.known.mixes().contains(&Mix::of(route)));
            assert!(route.iter().all(|line| !step.ruled_out.contains(line)));
        }
        let facts = link.likewise.iter().chain([link.fact]);
        let mut figures: BTreeSet<i32> = facts.flat_map(|fact| self.check(fact, need)).collect();
        figures.extend(need.values());
        let text = step.text;
        figures.extend(self.check_words(link, &text));
        let words = text.split([' ', ',', '.', ':', ';', '(', ')']);
        for word in words.filter(|word| word.starts_with(['+', '-'])) {
            assert!(figures.contains(&word.parse().unwrap()), "{word} in {text}");
        }
    }
}

/// Reads "rows 1 and 5 and column 3" back.
fn lines_named(words: &str) -> Vec<Switch> {
    let mut letter = ' ';
    let read = |word: &str| {
        if word.starts_with("row") || word.starts_with("column") || word.starts_with("plane") {
            letter = word.chars().next()?;
        }
        format!("{letter}{word}").parse().ok().filter(|_| !word.starts_with('+'))
    };
    words.split([' ', ',']).filter_map(read).collect()
}

/// Checks the whole deduction of a puzzle, and returns the rules that it used.
fn check(puzzle: &Puzzle) -> Vec<Rule> {
    let best = solve(puzzle);
    let Ok(deduction) = Deduction::of(puzzle, &best) else { return Vec::new() };
    let (free, par) = (puzzle.free_switches().collect::<Vec<_>>(), best.switches().len());
    let truth = Truth { puzzle, sets: sets_of(&free, par), routes: shortest_routes(puzzle) };
    let equation = Equation::of(puzzle);
    let start = Known::at_first(puzzle, &equation, best.switches());
    let facts = rules::deduce(&mut start.clone());
    for choose in [telling::chain, telling::clues] {
        telling::tell(&start, &choose(&start, &facts, best.switches()), |it| truth.check_link(it));
    }

    assert!((1..=4).contains(&deduction.clues.len()));
    assert!(
        truth.routes.iter().flat_map(SwitchSet::iter).all(|it| deduction.candidates.contains(it))
    );
    let plain = count_cases(puzzle, best.score(), par);
    assert!(deduction.cases_before == plain.before && deduction.cases_left <= plain.left);
    let is_fair = truth.routes.len() == 1 && plain.before >= 6 && deduction.cases_left <= 3;
    assert_eq!(deduction.fairness == Fairness::Fair, is_fair);
    deduction.steps.iter().map(|step| step.rule).collect()
}

/// Mostly lit or mostly dark, so that par is more than a move or two.
fn any_lopsided_puzzle() -> impl Strategy<Value = Puzzle> {
    any_small_puzzle(Just(Goal::Balance)).prop_filter("par is too low", |it| it.score() > 6)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_fact_is_true_of_the_board(
        any in any_small_puzzle(Just(Goal::Balance)),
        lopsided in any_lopsided_puzzle(),
    ) {
        check(&any);
        check(&lopsided);
    }
}

#[test]
fn every_fact_is_true_of_the_campaign_and_every_rule_is_used() {
    let levels = Pack::ALL.iter().flat_map(|pack| pack.levels()).map(|it| it.load().unwrap());
    let small = levels.filter(|level| level.puzzle().free_switches().count() <= 16);
    let used: Vec<Rule> = small.flat_map(|level| check(level.puzzle())).collect();
    for rule in [Rule::Parity, Rule::Reach, Rule::ReachWithLine, Rule::Remainder, Rule::Parallel] {
        assert!(used.contains(&rule), "{rule}");
    }
}

#[test]
fn a_clue_about_fours_quotes_the_sums() {
    let level = BuiltIn::find("cubes/14").unwrap().load().unwrap();
    let clues = Deduction::of(level.puzzle(), &solve(level.puzzle())).unwrap().clues;
    assert!(clues[1].text.contains("rows +4 or +8; columns +4 or +8"), "{}", clues[1].text);
}

#[test]
fn the_cottage_comes_down_to_two_rows() {
    let level = BuiltIn::find("jammed/02").unwrap().load().unwrap();
    let deduction = Deduction::of(level.puzzle(), &solve(level.puzzle())).unwrap();
    assert_eq!(deduction.need().values(), [6]);
    assert_eq!((deduction.cases_before, deduction.cases_left), (6, 1));
    assert!(deduction.candidates.iter().all(|line| line.axis() == Axis::Row));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_blackout_lead_is_true_of_the_board_and_the_route(puzzle in any_small_puzzle(Just(Goal::Blackout))) {
        let (route, board) = (solve(&puzzle).switches().clone(), puzzle.board());
        for lead in blackout_leads(&puzzle, &route) {
            let lines: Vec<Switch> = lead.lines.iter().collect();
            let cells: Vec<_> = board.shape().cells().filter(|it| it.switch(lines[0].axis()) == lines[0]).collect();
            let thrown = lines.iter().filter(|&&line| route.contains(line)).count();
            let expected = if let [_, other] = lines[..] {
                let differ = cells.iter().filter(|&&it| board.is_on(it) != board.is_on(it.onto(other))).count();
                let (verb, count) = if thrown == 1 { ("differ", differ) } else { ("match", cells.len() - differ) };
                prop_assert!(lead.text.contains(["neither", "just one", "both"][thrown]));
                if count == cells.len() { format!("{verb} in all {count} ") } else { format!("{verb} in {count} of {} ", cells.len()) }
            } else {
                let end = board.after(route.iter());
                prop_assert_eq!(thrown, 0);
                match cells.iter().filter(|&&cell| end.is_on(cell)).count() {
                    0 => "all dark".to_owned(),
                    lit => format!("with {lit} of {} lit", cells.len()),
                }
            };
            prop_assert!(lead.text.contains(&expected), "{}", lead.text);
        }
    }
}
