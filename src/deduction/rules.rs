//! The rules, and the loop that applies them. Each looks at what is known and may find one fact.
//!
//! In the worked boards `#` is lit, `.` is dark, and the sums stand in the margins.

use super::fact::{Fact, Narrowing};
use super::known::Known;
use super::mix::Pool;
use super::reach::{End, Extreme, ForcedCrossings, Miss, Trial};
use super::{MOST_FAIR_CASES_LEFT, Need};
use crate::board::Axis;

/// The rules that are about one mix, the easiest first.
const RULES: [fn(&Known, &Pool) -> Option<Fact>; 4] =
    [reach_without_crossings, reach, reach_with_one_line, remainder];

/// Applies every rule until it finds nothing more, and returns the facts in the order found.
pub(super) fn deduce(known: &mut Known) -> Vec<Fact> {
    let mut facts = Vec::from_iter(parity(known));
    known.learn_all(&facts);
    for rule in RULES {
        for mix in known.mixes() {
            while let Some(fact) = known.pool(mix).and_then(|pool| rule(known, pool)) {
                known.learn(&fact);
                facts.push(fact);
            }
        }
    }
    facts
}

/// A line's sum is odd exactly when its length is, and crossings are worth even amounts.
///
/// ```text
///  #  #  #  +3    Every line is odd, so par's two lines are worth an even number: of the need,
///  #  #  #  +3    +4 or +5, only +4 will do. Without the last row, only rows would be odd, and
///  #  #  #  +3    the need, +3, would take an odd number of them.
/// ```
fn parity(known: &Known) -> Option<Fact> {
    let (shape, need, size) = (known.puzzle.shape(), known.need, known.par);
    let fits = |odd_lines: usize| (need.low() - odd_lines as i32) % 2 == 0;
    if shape.lights() % 2 == 1 {
        let (kept, dropped) =
            if fits(size) { (need.low(), need.high()) } else { (need.high(), need.low()) };
        return Some(Fact::AllOdd { size, kept: Need::exactly(kept), dropped });
    }
    let is_odd = |&axis: &Axis| {
        shape.lights().checked_div(shape.count(axis)).is_some_and(|length| length % 2 == 1)
    };
    let axis = Axis::ALL.into_iter().find(is_odd)?;
    let counts: Vec<usize> = known.pools.iter().map(|pool| pool.mix.on(axis)).collect();
    let allowed = (0..=size).filter(|count| counts.contains(count) && fits(*count)).collect();
    let lines = known.puzzle.free_switches_on(axis).collect();
    counts.into_iter().any(|count| !fits(count)).then_some(Fact::OddAxis { axis, allowed, lines })
}

/// Parallel lines simply add. On the board above, any two rows are worth +6, which is past +4.
fn reach_without_crossings(known: &Known, pool: &Pool) -> Option<Fact> {
    pool.mix.is_parallel().then(|| reach(known, pool))?
}

/// No set beats the best sums and the best crossings at once, nor falls below the worst.
///
/// ```text
///  #  #  #  #  +4    Two lines must be worth +8. A row and a column have sums of +4 and +4 at
///  #  #  #  #  +4    best, and their crossing is lit wherever it is, which takes 2 off. So they
///  #  #  #  #  +4    are worth +6 at most, and that mix is out.
///  #  #  #  #  +4
/// ```
fn reach(known: &Known, pool: &Pool) -> Option<Fact> {
    let miss = Miss::of(known.equation, pool, None, known.need)?;
    let extreme = miss.end().map(|end| Extreme::of(known.equation, pool, None, end));
    Some(Fact::Reach { mix: pool.mix, miss, extreme })
}

/// The same with one line taken, whose crossings then fold into the other sums, as in a preview.
/// Of the axes on which some line misses, it takes the one that leaves the fewest cases.
///
/// ```text
///  #  #  #  #  +4    Two lines must be worth +6: try a row and a column. Row 4 is worth 0, and
///  #  #  #  #  +4    leaves the columns at +2 +2 +4 +4. That is +4 at most, so row 4 is out.
///  #  #  #  #  +4    Row 1 is worth +4 and leaves +2 +2 0 0. That is +4 to +6, so it is still
///  #  #  .  .   0    possible. To settle its case, find the +2 that is left: column 1 or 2.
/// +4 +4 +2 +2
/// ```
fn reach_with_one_line(known: &Known, pool: &Pool) -> Option<Fact> {
    let Known { equation, need, puzzle, .. } = *known;
    let is_first = *pool == Pool::whole(equation, pool.mix);
    let is_forcing = is_first && !puzzle.shape().is_cube();
    let forced = ForcedCrossings::of(equation, pool, need).filter(|_| is_forcing);
    let try_each_line = |axis: Axis| {
        let (mut kept, mut miss, mut trials) = (pool.clone(), Miss::default(), Vec::new());
        for line in pool.on(axis) {
            let rest = pool.after_taking(line);
            let Some(more) = Miss::of(equation, &rest, Some(line), need) else { continue };
            (kept, miss) = (kept.without(line), miss.or(more));
            let rest = more.end().map(|end| Extreme::of(equation, &rest, Some(line), end));
            trials.extend(rest.map(|rest| Trial { line, rest }));
        }
        let among = (kept != *pool).then(|| pool.clone())?;
        let nearest = trials.into_iter().min_by_key(|trial| need.distance(trial.worth()));
        let (axis, passes) = (Some(axis), Vec::new());
        Some(Narrowing { among, kept, miss, axis, is_first, forced, nearest, passes })
    };
    let passes = pool.mix.axes().filter_map(try_each_line);
    let work_left = |pass: &Narrowing| (pass.kept.cases(), pass.axis.map(|it| pool.mix.on(it)));
    passes.min_by_key(work_left).map(Fact::Narrowing)
}

/// Sums that agree modulo 4 fix the worth modulo 4, as crossings on two axes always agree. It
/// takes more arithmetic than trying a few cases does, so it is the last resort.
///
/// On the board above, every row's sum is a multiple of 4. So is the worth of two rows: never +6.
fn remainder(known: &Known, pool: &Pool) -> Option<Fact> {
    let agree =
        |axis| pool.on(axis).all(|a| pool.on(axis).all(|b| (a.sum - b.sum).rem_euclid(4) == 0));
    let remainder = Extreme::of(known.equation, pool, None, End::Most).worth().rem_euclid(4);
    let misses = known.need.values().iter().all(|need| need.rem_euclid(4) != remainder);
    (misses && pool.mix.axes().all(agree) && known.cases() > MOST_FAIR_CASES_LEFT)
        .then(|| Fact::Remainder { among: pool.clone() })
}
