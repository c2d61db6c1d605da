use std::io::{self, Write};

use evenlight::solver::{Claim, verify_with_progress};
use serde::Serialize;

use super::Failure;
use super::report::write_json;
use super::watch::claims_bar;

const STATEMENT_WIDTH: usize = 26;
const FOUND_WIDTH: usize = 20;

const KEY: &str = "\
exhaustive      every case up to symmetry, in a number that a formula confirms
sampled         some cases from a fixed seed: evidence, and not a proof
counterexample  one case, which is enough to show that a rule fails
Pn is the largest imbalance that an n x n x n cube can be stuck at.";

#[derive(clap::Args)]
pub(super) struct Args {
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

/// Also the JSON form. Fields may be added, but never renamed or removed.
#[derive(Serialize)]
struct Report<'a> {
    holds: bool,
    claims: &'a [Row],
}

#[derive(Serialize)]
struct Row {
    statement: &'static str,
    found: String,
    cases: u64,
    coverage: String,
    holds: bool,
}

impl Row {
    fn of(claim: Claim) -> Self {
        let Claim { statement, found, cases, coverage, holds, .. } = claim;
        Self { statement, found, cases, coverage: coverage.to_string(), holds }
    }
}

pub(super) fn run(args: &Args, out: &mut impl Write) -> Result<(), Failure> {
    let bar = claims_bar();
    let claims = verify_with_progress(&|claims| {
        bar.set_length(claims as u64);
        bar.inc(1);
    });
    bar.finish_and_clear();
    report(args, &claims.into_iter().map(Row::of).collect::<Vec<_>>(), out)
}

fn report(args: &Args, claims: &[Row], out: &mut impl Write) -> Result<(), Failure> {
    let wrong = claims.iter().filter(|claim| !claim.holds).count();
    if args.json {
        write_json(out, &Report { holds: wrong == 0, claims })?;
    } else {
        table(claims, out)?;
        if wrong == 0 {
            writeln!(out, "\nAll {} claims hold.", claims.len())?;
        }
    }
    match wrong {
        0 => Ok(()),
        _ => Err(Failure::Refused(format!("{wrong} of {} claims do not hold", claims.len()))),
    }
}

fn table(claims: &[Row], out: &mut impl Write) -> io::Result<()> {
    let mut line = |[verdict, statement, found, cases, coverage]: [&str; 5]| {
        let cells = format!(
            "{verdict:5} {statement:STATEMENT_WIDTH$}  {found:FOUND_WIDTH$} {cases:>9} {coverage}"
        );
        writeln!(out, "{}", cells.trim_end())
    };
    line(["", "CLAIM", "FOUND", "CASES", "CHECKED"])?;
    for claim in claims {
        let statement = textwrap::wrap(claim.statement, STATEMENT_WIDTH);
        let found = textwrap::wrap(&claim.found, FOUND_WIDTH);
        for index in 0..statement.len().max(found.len()) {
            let [statement, found] =
                [&statement, &found].map(|lines| lines.get(index).map_or("", AsRef::as_ref));
            if index == 0 {
                let verdict = if claim.holds { "ok" } else { "WRONG" };
                line([verdict, statement, found, &claim.cases.to_string(), &claim.coverage])?;
            } else {
                line(["", statement, found, "", ""])?;
            }
        }
    }
    writeln!(out, "\n{KEY}")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn printed(json: bool, verdicts: [bool; 2]) -> (String, Result<(), Failure>) {
        let claims = verdicts.map(|holds| Row {
            statement: "A statement that is too long for one line",
            found: "4".to_owned(),
            cases: 123_456_789,
            coverage: "counterexample".to_owned(),
            holds,
        });
        let mut out = Vec::new();
        let outcome = report(&Args { json }, &claims, &mut out);
        (String::from_utf8(out).unwrap(), outcome)
    }

    #[test]
    fn the_table_gives_each_count_and_fits_80_columns() {
        let (table, outcome) = printed(false, [true, true]);
        assert!(outcome.is_ok() && table.ends_with("All 2 claims hold.\n"));
        assert_eq!(table.matches("123456789 counterexample").count(), 2);
        assert!(table.contains("one line") && table.lines().all(|line| line.len() < 80));
    }

    #[test]
    fn one_mismatch_fails_the_command_in_either_form() {
        for (json, mark) in [(false, "WRONG"), (true, "{\"holds\":false")] {
            let (text, outcome) = printed(json, [true, false]);
            assert_eq!(outcome.unwrap_err().to_string(), "1 of 2 claims do not hold");
            assert_eq!(text.matches(mark).count(), 1);
        }
    }
}
