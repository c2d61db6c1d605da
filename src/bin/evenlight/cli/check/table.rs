//! `check` for people to read.

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use evenlight::deduction::Fairness;
use evenlight::level::{GreedyPlay, printable};

use super::row::Findings;
use crate::catalogue::Reasoning;

const HEADINGS: &str = "size      goal      start  optimum  par  routes  greedy  difficulty    cases  fairness        name";

pub(super) struct Table {
    width: usize,
    has_begun: bool,
}

pub(super) fn label(level: &Path) -> String {
    printable(&format!("{:.100}", level.to_string_lossy()))
}

impl Table {
    pub(super) fn for_levels(levels: &[PathBuf]) -> Self {
        let width = levels.iter().map(|level| label(level).chars().count()).fold(5, usize::max);
        Self { width, has_begun: false }
    }

    pub(super) fn write(
        &mut self,
        level: &Path,
        found: &Findings,
        out: &mut impl Write,
    ) -> io::Result<()> {
        let (width, Findings { name, shape, goal, best, rating, reasoning, .. }) =
            (self.width, found);
        if !std::mem::replace(&mut self.has_begun, true) {
            writeln!(out, "{:width$}  {HEADINGS}", "level")?;
        }
        let (mark, none) = (|proven| if proven { "" } else { "?" }, || "-".to_owned());
        let optimum = format!("{}{}", best.score(), mark(best.is_optimal()));
        let par = format!("{}{}", best.switches().len(), mark(best.is_shortest()));
        let routes = rating.and_then(|it| it.routes).map_or_else(none, |routes| routes.to_string());
        let cases = match reasoning {
            Ok(Reasoning::Balance(it)) => format!("{}>{}", it.cases_before(), it.cases_left()),
            Ok(Reasoning::Rooms(chain)) => format!("{}-steps", chain.steps().len()),
            Err(_) => none(),
        };
        let fairness = found.fairness_word().unwrap_or_else(none);
        let (level, start) = (label(level), best.start());
        let unknown = || if found.has_no_answer { none() } else { "?".to_owned() };
        let [greedy, grade] = [found.greedy(), found.grade()].map(|it| it.unwrap_or_else(unknown));
        writeln!(
            out,
            "{level:width$}  {shape:9} {goal:8} {start:6}  {optimum:>7} {par:>4}  {routes:>6}  {greedy:6}  {grade:10} {cases:>8}  {fairness:14}  {name}"
        )?;
        out.flush()
    }
}

pub(super) fn summarise(levels: &[&Findings], out: &mut impl Write) -> io::Result<()> {
    let count = |wanted: fn(&Findings) -> bool| levels.iter().filter(|it| wanted(it)).count();
    if levels.len() > 1 {
        writeln!(
            out,
            "\n{} levels. Cubes: {}. Starting solved: {}. Balance levels that defeat greedy play: {}. Fair: {}.",
            levels.len(),
            count(|it| it.shape.is_cube()),
            count(|it| it.starts_at_its_optimum() && !it.has_no_answer),
            count(|it| it.goal.prizes_par()
                && it.rating.is_some_and(|it| it.greedy != GreedyPlay::Perfect)),
            count(|it| it.fairness() == Some(Fairness::Fair)),
        )?;
    }
    if count(|it| !it.best.is_shortest()) > 0 {
        writeln!(out, "? marks an unproven figure: the best found within the time limit.")?;
    }
    if count(|it| it.rating.is_none()) > 0 {
        writeln!(
            out,
            "? under greedy: the time ran out before greedy play ended, so there is no grade."
        )?;
    }
    let without_cases =
        levels.iter().filter_map(|it| Some(it.reasoning.as_ref().err()?.to_string()));
    let reasons: BTreeSet<String> = without_cases.collect();
    reasons.iter().try_for_each(|why| writeln!(out, "- under cases: {why}."))
}
