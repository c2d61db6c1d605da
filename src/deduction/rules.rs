//! Applying the rules, cheapest first, and recording what each finds.

use super::cases::Case;
use super::fact::{Fact, Link, Narrowing};
use super::mix::{Mix, Pool};
use super::reach::{End, Extreme, ForcedCrossings, Miss};
use super::{MOST_FAIR_CASES_LEFT, Need};
use crate::board::{Axis, Equation, Puzzle, SwitchSet};

pub(super) struct Reasoning<'a> {
    pub(super) puzzle: &'a Puzzle,
    equation: &'a Equation<'a>,
    pub(super) need: Need,
    /// The values of the need that parity allows.
    possible: Need,
    pools: Vec<Pool>,
    pub(super) cases_before: u64,
    pub(super) chain: Vec<Link>,
    /// Each mix's narrowing as one fact, as far as it brought the mix's cases down.
    pub(super) summaries: Vec<Narrowing>,
    /// Known only where the cases are few enough to try.
    pub(super) has_several_routes: bool,
}

impl<'a> Reasoning<'a> {
    pub(super) fn run(puzzle: &'a Puzzle, equation: &'a Equation, route: &SwitchSet) -> Self {
        let (total, optimum) = (equation.total(), puzzle.after(route.iter()).score());
        let (need, size) = (Need::new(total, optimum), route.len());
        let mut reasoning = Self {
            puzzle,
            equation,
            need,
            possible: need,
            pools: Pool::all(equation, size),
            cases_before: 0,
            chain: Vec::new(),
            summaries: Vec::new(),
            has_several_routes: false,
        };
        reasoning.cases_before = reasoning.cases_left();
        reasoning.record(Fact::Need { total, optimum, size }, SwitchSet::default());
        reasoning.parity(size);
        reasoning.reach();
        // The cases are named from the lines that mattered, which leaves the sums to the player.
        let told = reasoning.reach_with_one_line();
        reasoning.remainder();
        reasoning.try_cases(told, route);
        reasoning
    }

    pub(super) fn cases_left(&self) -> u64 {
        self.pools.iter().map(Pool::cases).fold(0, u64::saturating_add)
    }

    pub(super) fn candidates(&self) -> SwitchSet {
        let lines = self.pools.iter().map(|pool| pool.switches(self.equation));
        lines.flat_map(|lines| lines.iter().collect::<Vec<_>>()).collect()
    }

    fn record(&mut self, fact: Fact, lines: SwitchSet) {
        let candidates = self.candidates();
        self.chain.push(Link {
            fact,
            likewise: Vec::new(),
            need: self.possible,
            mixes: self.pools.iter().map(|pool| pool.mix).collect(),
            lines,
            ruled_out: self.puzzle.free_switches().filter(|&it| !candidates.contains(it)).collect(),
        });
    }

    fn drop_mix(&mut self, mix: Mix) {
        self.pools.retain(|pool| pool.mix != mix);
    }

    /// A line's sum is odd exactly when its length is, and crossings are worth even amounts. Either
    /// every axis has odd lines, or at most one has.
    fn parity(&mut self, size: usize) {
        let (shape, need) = (self.puzzle.shape(), self.need);
        if shape.lights() % 2 == 1 {
            let fits = (need.low() - size as i32) % 2 == 0;
            let [kept, dropped] =
                if fits { [need.low(), need.high()] } else { [need.high(), need.low()] };
            self.possible = Need::exactly(kept);
            return self.record(Fact::AllOdd { size, dropped }, SwitchSet::default());
        }
        let is_odd = |&axis: &Axis| {
            shape.lights().checked_div(shape.count(axis)).is_some_and(|length| length % 2 == 1)
        };
        let Some(axis) = Axis::ALL.into_iter().find(is_odd) else { return };
        let before = self.pools.len();
        self.pools.retain(|pool| (need.low() - pool.mix.on(axis) as i32) % 2 == 0);
        if self.pools.len() < before {
            let mut allowed: Vec<usize> = self.pools.iter().map(|pool| pool.mix.on(axis)).collect();
            allowed.sort_unstable();
            allowed.dedup();
            self.record(
                Fact::OddAxis { axis, allowed },
                self.puzzle.free_switches_on(axis).collect(),
            );
        }
    }

    fn reach(&mut self) {
        let mut pools = self.pools.clone();
        pools.sort_by_key(|pool| !pool.mix.is_parallel());
        for pool in pools {
            let Some(miss) = Miss::of(self.equation, &pool, None, self.possible) else { continue };
            let end = miss.at_most.map(|_| End::Most).or(miss.at_least.map(|_| End::Least));
            let extreme = end.map(|end| Extreme::of(self.equation, &pool, None, end));
            let lines = extreme.iter().flat_map(|extreme| &extreme.lines);
            let lines = lines.map(|&line| self.equation.lines()[line]).collect();
            self.drop_mix(pool.mix);
            self.record(Fact::Reach { mix: pool.mix, miss, extreme }, lines);
        }
    }

    /// Narrows each mix until nothing changes. Returns each as it was when its cases last fell.
    fn reach_with_one_line(&mut self) -> Vec<Pool> {
        let mut told = Vec::new();
        for mut pool in self.pools.clone() {
            let (mut so_far, mut summary, mut as_told) = (None::<Narrowing>, None, pool.clone());
            while let Some((narrowed, narrowing)) = self.best_narrowing(&pool, so_far.is_none()) {
                so_far = Some(so_far.map_or_else(|| narrowing.clone(), |it| it.then(&narrowing)));
                if narrowed.cases() < pool.cases() {
                    (summary, as_told) = (so_far.clone(), narrowed.clone());
                }
                pool = narrowed;
                self.pools
                    .iter_mut()
                    .filter(|it| it.mix == pool.mix)
                    .for_each(|it| *it = pool.clone());
                self.pools.retain(|pool| pool.cases() > 0);
                let lines = narrowing.axis.map(|axis| narrowing.kept_on(axis)).unwrap_or_default();
                self.record(Fact::Narrowing(narrowing), lines);
            }
            self.summaries.extend(summary);
            told.push(as_told);
        }
        told
    }

    /// Tries each line of each axis, and takes the axis that leaves the fewest cases.
    fn best_narrowing(&self, pool: &Pool, is_first: bool) -> Option<(Pool, Narrowing)> {
        let (equation, need) = (self.equation, self.possible);
        let narrow = |axis: Axis| {
            let (mut out, mut miss) = (Vec::new(), Miss::default());
            for &line in pool.lines(axis) {
                if let Some(more) =
                    Miss::of(equation, &pool.after_taking(axis, line), Some(line), need)
                {
                    out.push(line);
                    miss = miss.or(more);
                }
            }
            let narrowed = (!out.is_empty()).then(|| pool.without(axis, &out))?;
            let is_flat = !self.puzzle.shape().is_cube();
            let narrowing = Narrowing {
                mix: pool.mix,
                among: pool.switches(equation),
                kept: narrowed.switches(equation),
                miss,
                axis: Some(axis),
                is_first,
                forced: (is_first && is_flat)
                    .then(|| ForcedCrossings::of(equation, pool, need))
                    .flatten(),
            };
            Some((narrowed, narrowing))
        };
        let axes = pool.mix.axes().filter(|_| pool.cases() > 0);
        let options = axes.filter_map(|axis| Some((pool.mix.on(axis), narrow(axis)?)));
        options
            .min_by_key(|(count, (narrowed, _))| (narrowed.cases(), *count))
            .map(|(_, best)| best)
    }

    /// Sums that agree modulo 4 fix the worth modulo 4, as crossings on two axes always agree. It
    /// takes more arithmetic than trying a few cases does, so it is the last resort.
    fn remainder(&mut self) {
        for pool in self.pools.clone() {
            let agree = |axis| {
                let mut sums =
                    pool.lines(axis).iter().map(|&k| self.equation.sums()[k].rem_euclid(4));
                let first = sums.next();
                sums.all(|sum| Some(sum) == first)
            };
            let remainder =
                Extreme::of(self.equation, &pool, None, End::Most).worth().rem_euclid(4);
            let misses = self.possible.values().iter().all(|need| need.rem_euclid(4) != remainder);
            if self.cases_left() > MOST_FAIR_CASES_LEFT && misses && pool.mix.axes().all(agree) {
                let among = pool.switches(self.equation);
                self.drop_mix(pool.mix);
                self.record(
                    Fact::Remainder { mix: pool.mix, among: among.clone(), remainder },
                    among,
                );
            }
        }
    }

    fn try_cases(&mut self, mut told: Vec<Pool>, route: &SwitchSet) {
        told.retain(|told| self.pools.iter().any(|pool| pool.mix == told.mix));
        let (puzzle, need, count) = (self.puzzle, self.possible, self.cases_left());
        let mut listed: Vec<Case> = if count <= MOST_FAIR_CASES_LEFT {
            told.iter().flat_map(|pool| Case::all(puzzle, self.equation, pool, need)).collect()
        } else {
            let pools = told.iter().filter(|pool| pool.mix == Mix::of(route));
            pools.map(|pool| Case::of_route(puzzle, route, pool.summed_axis(), need)).collect()
        };
        let lines = listed.iter().flat_map(|case| case.chosen.iter()).collect();
        self.record(Fact::Cases { count, listed: listed.clone() }, lines);

        // The chain ends with the route.
        let is_winner =
            |case: &Case| case.leads_to(route) && case.count == Mix::of(route).on(case.axis);
        listed.sort_by_key(is_winner);
        let mut routes = 0;
        for case in listed {
            let finishes = case.finishes(puzzle);
            routes += finishes.len();
            let finish = if is_winner(&case) {
                Some(case.summands(puzzle, route.iter()))
            } else {
                finishes.into_iter().next()
            };
            let lines =
                finish.iter().flatten().map(|it| it.line).chain(case.chosen.iter()).collect();
            self.record(Fact::Parallel { case, finish }, lines);
        }
        self.has_several_routes = routes > 1;
    }
}
