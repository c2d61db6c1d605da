//! A solution for people to read.

use std::io::{self, Write};

use evenlight::board::{Puzzle, SwitchSet};
use evenlight::deduction::Fairness;
use evenlight::level::Level;
use evenlight::solver::{Solution, Trace};

use super::explain::Sentence;
use crate::catalogue::Reasoning;
use crate::cli::page::{across_layers, field, has_room_for};

/// A longer run of like steps is cut to a few at each end.
const MOST_REPEATS: usize = 16;
const REPEATS_KEPT: usize = 3;

pub(super) fn write(
    level: &Level,
    solution: &Solution,
    explanation: Option<&[Sentence]>,
    out: &mut impl Write,
) -> io::Result<()> {
    let puzzle = level.puzzle();
    let jams = if puzzle.jammed().is_empty() {
        String::new()
    } else {
        format!(", jammed {}", puzzle.jammed())
    };
    writeln!(out, "{} ({}, {}{jams})\n", level.name(), puzzle.shape(), puzzle.goal())?;
    draw(puzzle, solution.switches(), out)?;
    for stage in explanation.unwrap_or_default().chunk_by(|a, b| a.stage == b.stage) {
        writeln!(out, "{}:", stage[0].stage)?;
        stage.chunk_by(|a, b| a.is_repeated && b.is_repeated).try_for_each(|run| tell(run, out))?;
        writeln!(out)?;
    }
    if let Some(trace) = solution.trace() {
        stages(solution.start(), trace, out)?;
    }

    let verdict = if solution.is_optimal() {
        "proven optimal".to_owned()
    } else {
        format!("unproven: the best found; the lower bound is {}", solution.lower_bound())
    };
    let label = puzzle.goal().score_name();
    field(label, 11, &format!("{} -> {} ({verdict})", solution.start(), solution.score()), out)?;
    field("Why", 11, &solution.reason(), out)?;
    let moves = solution.switches().len();
    let par = match moves {
        0 if solution.is_optimal() => "the board is already at its optimum",
        _ if solution.is_shortest() => "par: no route is shorter",
        _ => "a shorter route may exist",
    };
    field("Moves", 11, &format!("{moves} ({par})"), out)?;
    field("Switches", 11, &or_none(solution.switches()), out)
}

pub(super) fn write_fairness(
    reasoning: &Reasoning,
    solution: &Solution,
    out: &mut impl Write,
) -> io::Result<()> {
    let (label, figures) = match reasoning {
        Reasoning::Balance(it) => {
            ("Cases", format!("{} -> {}", it.cases_before(), it.cases_left()))
        }
        Reasoning::Rooms(it) => {
            let rarer = [(it.weighings(), "weighing"), (it.link_steps(), "links")];
            let mut figures =
                vec![format!("{}, {} by parity", it.steps().len(), it.parity_steps())];
            let used = rarer.into_iter().filter(|&(steps, _)| steps > 0);
            figures.extend(used.map(|(steps, rule)| format!("{steps} by {rule}")));
            ("Steps", figures.join(", "))
        }
    };
    field(label, 11, &format!("{figures} ({})", reasoning.fairness()), out)?;
    let Some(chain) = reasoning.chain().filter(|it| it.fairness() == Fairness::Fair) else {
        return Ok(());
    };
    let tyings = chain.steps().iter().flat_map(|step| &step.tyings);
    let thrown = SwitchSet::default().then(tyings.flat_map(|tying| tying.throws.iter()));
    if &thrown == solution.switches() {
        return Ok(());
    }
    field("", 11, &format!("They come to {thrown}, which wins too."), out)
}

fn tell(run: &[Sentence], out: &mut impl Write) -> io::Result<()> {
    if run.len() <= MOST_REPEATS {
        return run.iter().try_for_each(|sentence| field("  -", 4, &sentence.text, out));
    }
    tell(&run[..REPEATS_KEPT], out)?;
    let skipped = run.len() - 2 * REPEATS_KEPT;
    writeln!(out, "    ... {skipped} more steps like these; --json lists them all ...")?;
    tell(&run[run.len() - REPEATS_KEPT..], out)
}

fn stages(start: u32, trace: &Trace, out: &mut impl Write) -> io::Result<()> {
    let mut before = start;
    for stage in trace.stages() {
        let after = trace.imbalance_after(stage);
        let heading = format!("{stage:11}{before} -> {after}");
        field(&heading, 28, &or_none(&trace.switches_of(stage)), out)?;
        before = after;
    }
    let promise = match trace.guarantee() {
        Some(least) if trace.goes_beyond_the_paper() => {
            format!(
                "With an odd side, greedy always reaches {least}: a guarantee beyond the paper."
            )
        }
        Some(most) => format!("The paper guarantees {most} or less after greedy."),
        None => "The paper's guarantee does not apply to this board, so finish does the rest."
            .to_owned(),
    };
    writeln!(out, "{promise}\n")
}

fn or_none(switches: &SwitchSet) -> String {
    if switches.is_empty() { "none".to_owned() } else { switches.to_string() }
}

/// Both boards side by side, with a cube's layers in a row, if they fit. A plan of rooms follows.
fn draw(puzzle: &Puzzle, switches: &SwitchSet, out: &mut impl Write) -> io::Result<()> {
    let (shape, plan) =
        (puzzle.shape(), puzzle.rooms().map(ToString::to_string).unwrap_or_default());
    if !has_room_for(2 + usize::from(!plan.is_empty()), shape) {
        return Ok(());
    }
    let inside_rooms = |position: &Puzzle| -> String {
        let (lights, mut marks) = (position.board().to_string(), plan.chars());
        lights.chars().map(|light| if marks.next() == Some('.') { ' ' } else { light }).collect()
    };
    let [before, after] = [puzzle, &puzzle.after(switches.iter())].map(inside_rooms);
    for row in 0..shape.rows() {
        let across = |text: &str| across_layers(text, shape, row);
        let arrow = if row == (shape.rows() - 1) / 2 { "->" } else { "" };
        let line =
            format!("  {}  {arrow:2}  {}   {}", across(&before), across(&after), across(&plan));
        writeln!(out, "{}", line.trim_end())?;
    }
    writeln!(out)
}
