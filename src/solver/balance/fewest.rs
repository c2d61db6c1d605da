//! The fewest inner switches that bring the total to a given imbalance.
//!
//! Throwing lines takes twice their sum off the total, so the question is which lines add up to a
//! target. Try 0 lines, then 1, then 2, and the first success is the fewest. With the sums sorted, a
//! choice is dropped as soon as the largest lines left fall short of the target, or the smallest
//! overshoot it. Equal sums are interchangeable, so only the first of them is tried in each place.
//!
//! The sums 6, 4, 4, 2, −2 total 14. An imbalance of 2 needs lines that add up to 6 or 8, and the
//! first line does that alone. With 5, 4, 4, 1 no single line can reach 6, so none is tried, and the
//! answer is the pair 5 + 1.

use std::cmp::Reverse;
use std::collections::HashSet;

use num_integer::Integer;

use super::subset_sum;
use crate::solver::lead_setting::LeadSetting;
use crate::solver::limits::{Meter, Stopped};

/// Shallower searches are quicker to repeat than to remember or to test for feasibility.
const DEEP: usize = 6;
/// Keeps the table of dead ends to some tens of megabytes. Forgetting one only costs time.
const MOST_REMEMBERED: usize = 1 << 20;
/// So few lines are searched in full sooner than a subset sum could rule them out.
const FEW_LINES: usize = 16;

/// Still to do: pick `count` lines from `first` on, summing to `sum`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Subproblem {
    first: usize,
    count: usize,
    sum: i32,
}

/// Holds its buffers between calls, since it runs once for every setting of the leads.
#[derive(Default)]
pub(super) struct LinePicker {
    /// The line sums, largest first.
    sorted: Vec<i32>,
    /// `prefix[k]` is the sum of the `k` largest.
    prefix: Vec<i32>,
    /// Places in `sorted`, ascending.
    picked: Vec<usize>,
    dead_ends: HashSet<Subproblem>,
}

impl LinePicker {
    /// The fewest inner lines, and at most `most`, whose throwing leaves exactly `imbalance`.
    pub(super) fn fewest(
        &mut self,
        setting: &LeadSetting,
        imbalance: u32,
        most: usize,
        meter: &mut Meter,
    ) -> Result<Option<Vec<usize>>, Stopped> {
        let (sums, total) = (setting.free_sums(), setting.total());
        let most = most.min(sums.len());
        let largest = sums.iter().map(|sum| sum.abs()).max().unwrap_or(0);
        // Throwing lines takes twice their sum off the total.
        let targets = [(total - imbalance as i32) / 2, i32::midpoint(total, imbalance as i32)];
        let targets = &targets[..if imbalance == 0 { 1 } else { 2 }];
        meter.spend(sums.len())?;
        if targets.iter().all(|target| target.unsigned_abs() as usize > most * largest as usize) {
            return Ok(None);
        }

        meter.spend(16 * sums.len())?;
        self.prepare(sums);
        let smallest = self.sorted.last().copied().unwrap_or(0);
        let mut step = None;
        let mut known_feasible = sums.len() <= FEW_LINES;
        for count in 0..=most {
            for &sum in targets {
                if sum > self.prefix[count] || sum < self.smallest(count) {
                    continue;
                }
                if count >= DEEP {
                    // All the sums agree modulo `step`, which fixes the residue of any `count`.
                    let step = *step
                        .get_or_insert_with(|| sums.iter().fold(0, |g, s| (s - smallest).gcd(&g)));
                    if step > 1 && (sum - count as i32 * smallest) % step != 0 {
                        continue;
                    }
                    if !known_feasible {
                        meter.spend(subset_sum::cost(sums))?;
                        if subset_sum::exact(setting.fixed_sum(), sums).imbalance > imbalance {
                            return Ok(None);
                        }
                        known_feasible = true;
                    }
                }
                if self.pick(Subproblem { first: 0, count, sum }, meter)? {
                    let mut lines: Vec<usize> = (0..sums.len()).collect();
                    lines.sort_by_key(|&line| Reverse(sums[line]));
                    return Ok(Some(self.picked.iter().map(|&place| lines[place]).collect()));
                }
            }
        }
        Ok(None)
    }

    fn prepare(&mut self, sums: &[i32]) {
        self.sorted.clear();
        self.sorted.extend(sums);
        self.sorted.sort_unstable_by_key(|&sum| Reverse(sum));
        self.prefix.clear();
        self.prefix.push(0);
        self.prefix.extend(self.sorted.iter().scan(0, |so_far, sum| {
            *so_far += sum;
            Some(*so_far)
        }));
        self.picked.clear();
        if !self.dead_ends.is_empty() {
            self.dead_ends = HashSet::new();
        }
    }

    /// The sum of the `count` smallest.
    fn smallest(&self, count: usize) -> i32 {
        let lines = self.sorted.len();
        self.prefix[lines] - self.prefix[lines - count]
    }

    fn pick(&mut self, subproblem: Subproblem, meter: &mut Meter) -> Result<bool, Stopped> {
        let Subproblem { first, count, sum } = subproblem;
        if count == 0 {
            return Ok(sum == 0);
        }
        if count >= DEEP && self.dead_ends.contains(&subproblem) {
            return Ok(false);
        }
        let ceiling = sum - self.smallest(count - 1);
        let mut place = first + self.sorted[first..].partition_point(|&line| line > ceiling);
        while place + count <= self.sorted.len()
            && self.prefix[place + count] - self.prefix[place] >= sum
        {
            meter.spend(if count >= DEEP { 64 } else { 16 })?;
            let line = self.sorted[place];
            self.picked.push(place);
            if self
                .pick(Subproblem { first: place + 1, count: count - 1, sum: sum - line }, meter)?
            {
                return Ok(true);
            }
            self.picked.pop();
            place += self.sorted[place..].partition_point(|&equal| equal == line);
        }
        if count >= DEEP && self.dead_ends.len() < MOST_REMEMBERED {
            self.dead_ends.insert(subproblem);
        }
        Ok(false)
    }
}
