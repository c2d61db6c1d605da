//! The level file format.

use std::fmt;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::delimited::QUOTES;
use super::key::plain_key;
use super::layer::{self, Layer};
use super::mark::Mark;
use super::plan::Plan;
use super::toml_text::prepare;
use super::{grid, toml_slip};
use crate::board::{Board, Goal, Puzzle, Switch, SwitchSet};
use crate::level::error::Fault;
use crate::level::text::{nearest, quoted};
use crate::level::{Level, ParsedLevel};

const KEYS: [&str; 7] = ["name", "description", "goal", "jammed", "board", "layers", "rooms"];

/// Words that people write for a key, and that are spelt nothing like it.
const SYNONYMS: [(&str, &str); 6] = [
    ("plan", "rooms"),
    ("walls", "rooms"),
    ("grid", "board"),
    ("lights", "board"),
    ("title", "name"),
    ("mode", "goal"),
];

type Value<'a> = Spanned<DeValue<'a>>;

/// A grid may have a title such as `n=4`, or be a program's `board = [1 0; 0 1]`, so an `=` does not
/// make a file TOML. A level's keys do; without them, the file has to be valid TOML too.
pub(in crate::level) fn is_toml(text: &str, is_named_toml: bool) -> bool {
    let (mut keys, mut has_array, mut may_be_toml) = (0, false, false);
    let has_quotes = text.contains(QUOTES);
    for line in text.lines().filter(|line| !line.trim_start().starts_with('#')) {
        let Some((key, value)) = line.split_once('=') else { continue };
        let (key, value) = (plain_key(key), value.trim_start());
        let is_near = |known: &str| key.len() < 16 && strsim::osa_distance(&key, known) < 2;
        let is_misspelt = value.starts_with(['"', '\'', '[']) && KEYS.into_iter().any(is_near);
        keys += usize::from(KEYS.contains(&key.as_str()) || is_misspelt);
        let is_list_of_rows = has_quotes && value.starts_with('[');
        has_array |= is_near("board") && !is_list_of_rows && grid::opens_array(line);
        may_be_toml |= is_named_toml || value.starts_with(QUOTES);
    }
    let is_invalid = || prepare(text).is_ok_and(|text| DeTable::parse(&text).is_err());
    match keys {
        0 => may_be_toml && !is_invalid(),
        1 if has_array && !is_named_toml => !is_invalid(),
        _ => true,
    }
}

/// `origin` is the name of the file, for the notes.
pub(super) fn parse(text: &str, default_name: &str, origin: &str) -> Result<ParsedLevel, Fault> {
    let text = prepare(text)?;
    let line_ends = text.match_indices('\n').map(|(at, _)| at as u32).collect();
    let file = File { text: &text, line_ends };
    let table = DeTable::parse(&text).map_err(|error| toml_slip::fault(&text, &error))?;
    let mut entries: Vec<_> = table.into_inner().into_iter().collect();
    entries.sort_by_key(|(key, _)| key.span().start);
    let mut values: [Option<Value>; KEYS.len()] = Default::default();
    for (key, value) in entries {
        let plain = plain_key(key.get_ref());
        let Some(index) = KEYS.iter().position(|known| *known == plain) else {
            let derived = ["par", "best", "optimum"].contains(&plain.as_str());
            let aside = if derived { " (the solver works out the optimum and par)" } else { "" };
            let synonym = SYNONYMS.iter().find(|(word, _)| *word == plain);
            let known = synonym.map_or_else(|| nearest(&plain, &KEYS), |(_, key)| key);
            let written = quoted(key.get_ref());
            let cause = format!("unknown key {written}{aside}; did you mean \"{known}\"?");
            return Err(file.fault(&key, cause));
        };
        if values[index].replace(value).is_some() {
            return Err(file.fault(&key, format!("\"{plain}\" is given twice")));
        }
    }
    let [name, description, goal, jammed, board, layers, rooms] = values;

    let board = match (board, layers) {
        (Some(board), None) => layer::board(&[file.layer(&board, None, None)?], file.line(&board))?,
        (None, Some(layers)) => file.cube(&layers)?,
        (Some(_), Some(layers)) => {
            return Err(file.fault(&layers, "give either \"board\" or \"layers\", not both"));
        }
        (None, None) => {
            let cause = "there is no \"board\" (for a rectangle) or \"layers\" (for a cube)";
            return Err(Fault::new(cause));
        }
    };
    let mut puzzle = Puzzle::new(board, goal.map_or(Ok(Goal::default()), |goal| file.goal(&goal))?);
    let mut notes = Vec::new();
    if let Some(rooms) = rooms {
        let mut plan = file.plan(&puzzle, &rooms)?;
        notes.extend(plan.note.take().map(|note| note.of(origin).to_string()));
        let plan = plan.finish(file.line(&rooms))?;
        puzzle = puzzle.with_rooms(plan).map_err(|error| file.fault(&rooms, error))?;
    }
    if let Some(jammed) = jammed {
        let fault = |error| file.fault(&jammed, format!("jammed: {error}"));
        puzzle = puzzle.with_jams(file.jams(&jammed)?).map_err(fault)?;
    }
    let words = |it: Option<Value>, key| it.map_or(Ok(String::new()), |it| file.words(&it, key));
    let name = words(name, "name")?;
    let name = if name.trim().is_empty() { default_name } else { &name };
    let level = Level::new(name, puzzle).with_description(&words(description, "description")?);
    Ok(ParsedLevel::from(level).with_notes(notes))
}

/// An array's items, or else the value alone.
fn items<'a>(value: &'a Value<'a>) -> &'a [Value<'a>] {
    value.get_ref().as_array().map_or(std::slice::from_ref(value), |items| items)
}

struct File<'a> {
    text: &'a str,
    line_ends: Vec<u32>,
}

impl File<'_> {
    fn line_at(&self, offset: usize) -> usize {
        1 + self.line_ends.partition_point(|&end| (end as usize) < offset)
    }

    fn line<T>(&self, value: &Spanned<T>) -> usize {
        self.line_at(value.span().start)
    }

    fn fault<T>(&self, place: &Spanned<T>, cause: impl fmt::Display) -> Fault {
        Fault::at(self.line(place), cause)
    }

    fn source(&self, value: &Value) -> &str {
        self.text.get(value.span()).unwrap_or_default()
    }

    fn words(&self, value: &Value, key: &str) -> Result<String, Fault> {
        match value.get_ref() {
            DeValue::String(text) => Ok(text.to_string()),
            DeValue::Integer(_) | DeValue::Float(_) => Ok(self.source(value).to_owned()),
            _ => Err(self.fault(value, format!("\"{key}\" must be text in quotes"))),
        }
    }

    fn goal(&self, value: &Value) -> Result<Goal, Fault> {
        let word = self.words(value, "goal")?;
        let goal = Goal::ALL.iter().find(|goal| goal.id() == plain_key(&word));
        goal.copied().ok_or_else(|| {
            let known: Vec<String> = Goal::ALL.iter().map(|goal| quoted(goal.id())).collect();
            let (word, known) = (quoted(&word), known.join(" or "));
            self.fault(value, format!("unknown goal {word}; it is {known}"))
        })
    }

    fn plan<'a>(&'a self, puzzle: &Puzzle, value: &'a Value) -> Result<Plan<'a>, Fault> {
        if puzzle.goal() != Goal::Rooms {
            let cause = "rooms: a plan needs goal = \"rooms\", and this level's goal is";
            return Err(self.fault(value, format!("{cause} {}", puzzle.goal())));
        }
        let mut plan = Plan::new(puzzle.shape(), self.line(value))?;
        for item in items(value) {
            match item.get_ref() {
                DeValue::String(text) => {
                    let line_of = self.lines_of(item, text);
                    let mut rows =
                        (1..).zip(text.lines()).filter(|(_, row)| !row.trim().is_empty());
                    rows.try_for_each(|(number, row)| plan.push_text(line_of(number), row))?;
                }
                DeValue::Array(cells) => {
                    let marks = cells.iter().map(|cell| {
                        cell.get_ref().as_str().map_or_else(|| self.source(cell), str::trim)
                    });
                    plan.push(self.line(item), marks)?;
                }
                _ => {
                    let cause = "rooms: a plan is a string of rows, or an array of rows";
                    return Err(self.fault(item, format!("{cause}, as in [[1, 1], [2, 2]]")));
                }
            }
        }
        Ok(plan)
    }

    /// Gives a function from a line of a string's text to its line in the file. Lines are counted
    /// back from the closing quotes, because TOML drops a line break after the opening ones.
    fn lines_of(&self, value: &Value, text: &str) -> impl Fn(usize) -> usize + use<> {
        let (start, end) = (self.line(value), self.line_at(value.span().end));
        let first = end.saturating_sub(text.matches('\n').count()).max(start);
        move |line| (first + line - 1).min(end)
    }

    fn jams(&self, value: &Value) -> Result<SwitchSet, Fault> {
        let mut jams = std::collections::BTreeSet::new();
        for item in items(value) {
            let words = self.words(item, "jammed")?;
            for name in words.split([',', ' ']).filter(|name| !name.is_empty()) {
                let fault =
                    |error| self.fault(item, format!("jammed: {} is {error}", quoted(name)));
                jams.insert(name.parse::<Switch>().map_err(fault)?);
            }
        }
        Ok(jams.into_iter().collect())
    }

    fn cube(&self, value: &Value) -> Result<Board, Fault> {
        let cause = "\"layers\" must be an array with one board for each layer";
        let items = value.get_ref().as_array().ok_or_else(|| self.fault(value, cause))?;
        let mut layers = Vec::new();
        for (number, item) in (1..).zip(items) {
            layers.push(self.layer(item, Some(number), layers.first())?);
        }
        layer::board(&layers, self.line(value))
    }

    fn layer(
        &self,
        value: &Value,
        number: Option<usize>,
        first: Option<&Layer>,
    ) -> Result<Layer, Fault> {
        let mut layer = Layer::new(number);
        match value.get_ref() {
            DeValue::String(text) => grid::fill(&mut layer, text)
                .map_err(|fault| fault.moved(self.lines_of(value, text)))?,
            DeValue::Array(rows) => rows.iter().try_for_each(|row| self.row(row, &mut layer))?,
            _ => return Err(self.fault(value, "a board is a string of rows, or an array of rows")),
        }
        layer.check_against(first, self.line(value))?;
        Ok(layer)
    }

    fn row(&self, row: &Value, layer: &mut Layer) -> Result<(), Fault> {
        match row.get_ref() {
            DeValue::String(text) if text.trim().contains('\n') => {
                Err(self.fault(row, "this row has several lines; for a cube, use \"layers\""))
            }
            DeValue::String(text) if text.trim().is_empty() => Ok(()),
            DeValue::String(text) => layer.push_text(self.line(row), text),
            DeValue::Array(cells) => {
                let marks = cells.iter().map(|cell| {
                    let mark = match cell.get_ref() {
                        DeValue::String(text) => Mark::of_cell(text.trim()),
                        DeValue::Integer(number) => Mark::of_number(number.as_str()),
                        DeValue::Float(number) => Mark::of_number(number.as_str()),
                        DeValue::Boolean(_) => Mark::of_cell(self.source(cell)),
                        _ => None,
                    };
                    mark.ok_or_else(|| self.source(cell).trim_matches('"').to_owned())
                });
                layer.push(self.line(row), marks)
            }
            _ => Err(self.fault(row, "each row is a string or an array, as in [[1, 0], [0, 1]]")),
        }
    }
}
