use std::io::Write;

use evenlight::solver::{Claim, verify};

use super::Failure;

pub(super) fn run(out: &mut impl Write) -> Result<(), Failure> {
    report(&verify(), out)
}

fn report(claims: &[Claim], out: &mut impl Write) -> Result<(), Failure> {
    let mut row = |verdict: &str, statement: &str, found: &str, coverage: &str| {
        let (statement, found) = (textwrap::wrap(statement, 33), textwrap::wrap(found, 26));
        (0..statement.len().max(found.len())).try_for_each(|index| {
            let [statement, found] =
                [&statement, &found].map(|lines| lines.get(index).map_or("", AsRef::as_ref));
            let [verdict, coverage] =
                [verdict, coverage].map(|cell| if index == 0 { cell } else { "" });
            writeln!(out, "{}", format!("{verdict:6}{statement:35}{found:28}{coverage}").trim_end())
        })
    };
    row("", "CLAIM", "FOUND", "CHECKED")?;
    for claim in claims {
        row(
            if claim.holds { "ok" } else { "WRONG" },
            claim.statement,
            &claim.found,
            &claim.coverage.to_string(),
        )?;
    }
    match claims.iter().filter(|claim| !claim.holds).count() {
        0 => Ok(writeln!(out, "\nAll {} claims hold.", claims.len())?),
        wrong => Err(Failure::Refused(format!("{wrong} of {} claims do not hold", claims.len()))),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_mismatch_fails_the_command() {
        let mut claims = verify();
        assert!(report(&claims, &mut Vec::new()).is_ok());
        claims[3].holds = false;
        let mut out = Vec::new();
        assert_eq!(
            report(&claims, &mut out).unwrap_err().to_string(),
            "1 of 14 claims do not hold"
        );
        assert_eq!(String::from_utf8(out).unwrap().matches("WRONG").count(), 1);
    }
}
