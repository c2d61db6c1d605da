//! The level file format.

use std::collections::BTreeMap;
use std::fmt;

use serde::de::{Deserialize, Deserializer, SeqAccess, Visitor};
use toml::Spanned;

use super::grid;
use super::layer::{self, Layer};
use super::mark::Mark;
use super::plan::{self, PlanRow};
use super::toml_text::{plain_key, prepare};
use crate::board::{Board, Goal, Puzzle, Shape, ShapeError, Switch, SwitchSet};
use crate::level::Level;
use crate::level::error::Fault;
use crate::level::text::{nearest, quoted};

pub(super) const KEYS: [&str; 7] =
    ["name", "description", "goal", "jammed", "board", "layers", "rooms"];

/// A TOML value whose parts remember where they stand in the file.
enum Value {
    Text(String),
    Number(f64),
    Truth(bool),
    List(Vec<Spanned<Value>>),
    Other,
}

impl<'de> Deserialize<'de> for Value {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ValueVisitor)
    }
}

struct ValueVisitor;

impl<'de> Visitor<'de> for ValueVisitor {
    type Value = Value;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a string, a number, a boolean or an array")
    }

    fn visit_str<E>(self, text: &str) -> Result<Value, E> {
        Ok(Value::Text(text.to_owned()))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Value, E> {
        Ok(Value::Number(number as f64))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Value, E> {
        Ok(Value::Number(number))
    }

    fn visit_bool<E>(self, truth: bool) -> Result<Value, E> {
        Ok(Value::Truth(truth))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Value, A::Error> {
        std::iter::from_fn(|| items.next_element().transpose())
            .collect::<Result<_, _>>()
            .map(Value::List)
    }

    fn visit_map<A>(self, _: A) -> Result<Value, A::Error>
    where
        A: serde::de::MapAccess<'de>,
    {
        Ok(Value::Other)
    }
}

pub(super) fn parse(text: &str, default_name: &str) -> Result<Level, Fault> {
    let text = prepare(text)?;
    let file = File {
        text: &text,
        line_ends: text.match_indices('\n').map(|(at, _)| at as u32).collect(),
    };
    let entries: BTreeMap<Spanned<String>, Spanned<Value>> =
        toml::from_str(&text).map_err(|error| {
            let opens_one_quote = |line: &str| {
                line.split_once('=').is_some_and(|(_, value)| matches!(value.trim(), "\"" | "'"))
            };
            if let Some(index) = text.lines().position(opens_one_quote) {
                return Fault::at(
                    index + 1,
                    "not valid TOML: text of several lines needs three quotes, \"\"\", at each end",
                );
            }
            let start = error.span().map_or(0, |span| span.start);
            let near = text
                .get(start..)
                .and_then(|rest| rest.lines().next())
                .filter(|rest| !rest.is_empty());
            let near = near.map(|rest| format!(" at {}", quoted(rest))).unwrap_or_default();
            Fault::at(
                file.line_at(start),
                format!("not valid TOML{near}: {}", error.message().replace('\n', "; ")),
            )
        })?;

    let mut entries: Vec<_> = entries.into_iter().collect();
    entries.sort_by_key(|(key, _)| key.span().start);
    let mut values: [Option<Spanned<Value>>; KEYS.len()] = Default::default();
    for (key, value) in entries {
        let plain = plain_key(key.get_ref());
        let Some(index) = KEYS.iter().position(|known| *known == plain) else {
            let derived = ["par", "best", "optimum"].contains(&plain.as_str());
            let aside = if derived { " (the solver works out the optimum and par)" } else { "" };
            let (written, known) = (quoted(key.get_ref()), nearest(&plain, &KEYS));
            let cause = format!("unknown key {written}{aside}; did you mean \"{known}\"?");
            return Err(file.fault(&key, cause));
        };
        if values[index].replace(value).is_some() {
            return Err(file.fault(&key, format!("\"{plain}\" is given twice")));
        }
    }
    let [name, description, goal, jammed, board, layers, rooms] = values;

    let board = match (board, layers) {
        (Some(board), None) => file.rectangle(&board)?,
        (None, Some(layers)) => file.cube(&layers)?,
        (Some(_), Some(layers)) => {
            return Err(file.fault(&layers, "give either \"board\" or \"layers\", not both"));
        }
        (None, None) => {
            return Err(Fault::new(
                "there is no \"board\" (for a rectangle) or \"layers\" (for a cube)",
            ));
        }
    };
    let mut puzzle = Puzzle::new(board, goal.map_or(Ok(Goal::default()), |goal| file.goal(&goal))?);
    if let Some(rooms) = rooms {
        puzzle = file.walled(puzzle, &rooms)?;
    }
    if let Some(jammed) = jammed {
        puzzle = puzzle
            .with_jams(file.jams(&jammed)?)
            .map_err(|error| file.fault(&jammed, format!("jammed: {error}")))?;
    }
    let words = |value: Option<Spanned<Value>>, key| {
        value.map_or(Ok(String::new()), |value| file.words(&value, key))
    };
    let name = words(name, "name")?;
    let name = if name.trim().is_empty() { default_name } else { &name };
    Ok(Level::new(name, puzzle).with_description(&words(description, "description")?))
}

/// An array's items, or else the value alone.
fn items(value: &Spanned<Value>) -> &[Spanned<Value>] {
    match value.get_ref() {
        Value::List(items) => items,
        _ => std::slice::from_ref(value),
    }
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

    fn source(&self, value: &Spanned<Value>) -> &str {
        self.text.get(value.span()).unwrap_or_default()
    }

    fn words(&self, value: &Spanned<Value>, key: &str) -> Result<String, Fault> {
        match value.get_ref() {
            Value::Text(text) => Ok(text.clone()),
            Value::Number(_) => Ok(self.source(value).to_owned()),
            _ => Err(self.fault(value, format!("\"{key}\" must be text in quotes"))),
        }
    }

    fn goal(&self, value: &Spanned<Value>) -> Result<Goal, Fault> {
        let word = self.words(value, "goal")?;
        let goal = Goal::ALL.iter().find(|goal| goal.id() == plain_key(&word));
        goal.copied().ok_or_else(|| {
            let known: Vec<String> = Goal::ALL.iter().map(|goal| quoted(goal.id())).collect();
            self.fault(
                value,
                format!("unknown goal {}; it is {}", quoted(&word), known.join(" or ")),
            )
        })
    }

    fn walled(&self, puzzle: Puzzle, value: &Spanned<Value>) -> Result<Puzzle, Fault> {
        if puzzle.goal() != Goal::Rooms {
            let cause = "rooms: a plan needs goal = \"rooms\", and this level's goal is";
            return Err(self.fault(value, format!("{cause} {}", puzzle.goal())));
        }
        let mut rows = Vec::new();
        for item in items(value) {
            let Value::Text(text) = item.get_ref() else {
                return Err(
                    self.fault(item, "rooms: a plan is a string of rows, or an array of them")
                );
            };
            let line_of = self.lines_of(item, text);
            rows.extend(
                (1..).zip(text.lines()).map(|(row, text)| PlanRow { line: line_of(row), text }),
            );
        }
        let plan = plan::parse(&rows, puzzle.shape(), self.line(value))?;
        puzzle.with_rooms(plan).map_err(|error| self.fault(value, error))
    }

    /// From a line of a string's text to its line in the file. They are counted back from the
    /// closing quotes, as TOML drops a first line break.
    fn lines_of(&self, value: &Spanned<Value>, text: &str) -> impl Fn(usize) -> usize + use<> {
        let (start, end) = (self.line(value), self.line_at(value.span().end));
        let first = end.saturating_sub(text.matches('\n').count()).max(start);
        move |line| (first + line - 1).min(end)
    }

    fn jams(&self, value: &Spanned<Value>) -> Result<SwitchSet, Fault> {
        let mut jams = std::collections::BTreeSet::new();
        for item in items(value) {
            let words = self.words(item, "jammed")?;
            for name in words.split([',', ' ']).filter(|name| !name.is_empty()) {
                let switch: Switch = name.parse().map_err(|error| {
                    self.fault(item, format!("jammed: {} is {error}", quoted(name)))
                })?;
                jams.insert(switch);
            }
        }
        Ok(jams.into_iter().collect())
    }

    fn rectangle(&self, value: &Spanned<Value>) -> Result<Board, Fault> {
        layer::board(&[self.layer(value, None, None)?], self.line(value))
    }

    fn cube(&self, value: &Spanned<Value>) -> Result<Board, Fault> {
        let Value::List(items) = value.get_ref() else {
            return Err(
                self.fault(value, "\"layers\" must be an array with one board for each layer")
            );
        };
        if items.len() > Shape::CUBE_LIMIT {
            return Err(self.fault(value, ShapeError::CubeTooLarge));
        }
        let mut layers = Vec::new();
        for (number, item) in (1..).zip(items) {
            layers.push(self.layer(item, Some(number), layers.first())?);
        }
        layer::board(&layers, self.line(value))
    }

    fn layer(
        &self,
        value: &Spanned<Value>,
        number: Option<usize>,
        first: Option<&Layer>,
    ) -> Result<Layer, Fault> {
        let mut layer = Layer::new(number);
        match value.get_ref() {
            Value::Text(text) => {
                grid::fill(&mut layer, text)
                    .map_err(|fault| fault.moved(self.lines_of(value, text)))?;
            }
            Value::List(rows) => rows.iter().try_for_each(|row| self.row(row, &mut layer))?,
            _ => return Err(self.fault(value, "a board is a string of rows, or an array of rows")),
        }
        layer.check_against(first, self.line(value))?;
        Ok(layer)
    }

    fn row(&self, row: &Spanned<Value>, layer: &mut Layer) -> Result<(), Fault> {
        match row.get_ref() {
            Value::Text(text) if text.trim().contains('\n') => Err(self.fault(
                row,
                "this row has several lines; for a cube, use \"layers\" in place of \"board\"",
            )),
            Value::Text(text) if text.trim().is_empty() => Ok(()),
            Value::Text(text) => layer.push_text(self.line(row), text),
            Value::List(cells) => {
                let marks = cells.iter().map(|cell| {
                    let mark = match cell.get_ref() {
                        Value::Text(text) => Mark::of_cell(text.trim()),
                        Value::Number(number) => Mark::of_number(*number),
                        Value::Truth(truth) => Some(if *truth { Mark::True } else { Mark::False }),
                        Value::List(_) | Value::Other => None,
                    };
                    mark.ok_or_else(|| self.source(cell).trim_matches('"').to_owned())
                });
                layer.push(self.line(row), marks)
            }
            _ => Err(self.fault(
                row,
                "each row must be a string or an array of its own, such as [[1, 0], [0, 1]]",
            )),
        }
    }
}
