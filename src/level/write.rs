//! Writing a level as TOML, afresh or into the file that it came from.

use std::ops::Range;

use toml_edit::{Array, DocumentMut, Item, Value};
use toml_parser::Source;
use toml_parser::lexer::TokenKind;

use super::Level;
use super::read::is_toml;
use super::read::key::plain_key;
use super::read::toml_text::prepare;
use crate::board::{Board, Goal};

const CODE_COMMENT: &str = "# Share code: ";
const COMMAND_COMMENT: &str = "# evenlight generate --";
/// An edited board has no seed, so a large one's code is too long to be of use in a comment.
const LONGEST_CODE: usize = 200;

impl Level {
    /// The level as a file.
    pub fn to_toml(&self) -> String {
        self.write_into(DocumentMut::new(), None)
    }

    /// The level as a new version of the file `old`, whose comments are kept, along with the
    /// spelling of whatever has not changed. `None` if `old` is not a level in TOML.
    ///
    /// If the puzzle has changed, a comment that gives its share code is brought up to date, and one
    /// that gives the command that generated it is dropped.
    pub fn to_toml_over(&self, old: &str) -> Option<String> {
        let text = prepare(old).ok().filter(|text| is_toml(text, false))?;
        let before = Self::parse(&text, "").ok()?;
        let mut new = self.write_into(text.parse().ok()?, Some(&before));

        // A comment inside a replaced array, or above a removed key, goes to the top of the file.
        let mut lost = comments(&text);
        for kept in comments(&new) {
            if let Some(index) = lost.iter().position(|comment| *comment == kept) {
                lost.remove(index);
            }
        }
        if !lost.is_empty() {
            new = format!("{}\n{new}", lost.join("\n"));
        }
        if before.puzzle != self.puzzle {
            new = self.without_stale_comments(&new);
        }
        Some(if old.contains("\r\n") { new.replace('\n', "\r\n") } else { new })
    }

    /// `evenlight generate` writes two comments that describe one puzzle only. This updates the share
    /// code and drops the command. The author's own comments stay as they are.
    fn without_stale_comments(&self, text: &str) -> String {
        let (mut mended, mut done) = (String::new(), 0);
        let mut fresh_code = Some(self.share_code()).filter(|code| code.len() <= LONGEST_CODE);
        for span in comment_spans(text) {
            let comment = text[span.clone()].trim_end();
            let code = comment.strip_prefix(CODE_COMMENT);
            let is_code = code.is_some_and(|code| Self::is_share_code(code) && !code.contains(' '));
            if !is_code && !comment.starts_with(COMMAND_COMMENT) {
                continue;
            }
            mended += &text[done..span.start];
            done = span.end;
            if let Some(code) = fresh_code.take_if(|_| is_code) {
                mended.extend([CODE_COMMENT, &code]);
            } else if mended.is_empty() || mended.ends_with('\n') {
                done += usize::from(text[done..].starts_with('\n'));
            }
        }
        mended + &text[done..]
    }

    fn write_into(&self, mut document: DocumentMut, before: Option<&Self>) -> String {
        let puzzle = &self.puzzle;
        let text = |text: &str| (!text.is_empty()).then(|| Value::from(text));
        if before.is_none_or(|old| old.name != self.name) {
            set(&mut document, "name", text(&self.name));
        }
        if before.is_none_or(|old| old.description != self.description) {
            set(&mut document, "description", text(&self.description));
        }
        if before.map_or(Goal::default(), |old| old.puzzle.goal()) != puzzle.goal() {
            set(&mut document, "goal", text(puzzle.goal().id()));
        }
        if before.is_none_or(|old| old.puzzle.jammed() != puzzle.jammed()) {
            let jams: Array = puzzle.jammed().iter().map(String::from).collect();
            set(&mut document, "jammed", (!jams.is_empty()).then_some(jams.into()));
        }
        if before.is_none_or(|old| old.puzzle.board() != puzzle.board()) {
            let is_cube = puzzle.shape().is_cube();
            let (key, other) = if is_cube { ("layers", "board") } else { ("board", "layers") };
            let above = document.key(other).map(|old| old.leaf_decor().clone());
            set(&mut document, other, None);
            set(&mut document, key, lights(puzzle.board()));
            if let (Some(above), Some(mut key)) = (above, document.key_mut(key)) {
                *key.leaf_decor_mut() = above;
            }
        }
        // A file may spell out a plan of one room. That plan has no walls, but it too must go when
        // the size or the goal changes, so the plans are compared and not their walls.
        if before.is_none_or(|old| old.puzzle.rooms() != puzzle.rooms()) {
            let rows = puzzle.walls().map(|plan| format!("\"\"\"\n{plan}\"\"\""));
            set(&mut document, "rooms", rows.and_then(|rows| undecorated(&rows)));
        }
        document.to_string()
    }
}

/// Every comment, with its `#`.
fn comments(text: &str) -> Vec<&str> {
    comment_spans(text).map(|span| &text[span]).collect()
}

fn comment_spans(text: &str) -> impl Iterator<Item = Range<usize>> {
    let comments = Source::new(text).lex().filter(|token| token.kind() == TokenKind::Comment);
    comments.map(|token| token.span().start()..token.span().end())
}

/// Sets or removes a key, however the file capitalises it, and keeps the comments around it.
fn set(document: &mut DocumentMut, key: &str, value: Option<Value>) {
    let existing =
        document.iter().map(|(written, _)| written).find(|written| plain_key(written) == key);
    let key = existing.unwrap_or(key).to_owned();
    match (value, document.get_mut(&key).and_then(Item::as_value_mut)) {
        (Some(mut value), Some(old)) => {
            keep_comments(&mut value, old);
            *old = value;
        }
        (Some(value), None) => document[&key] = Item::Value(value),
        (None, _) => drop(document.remove(&key)),
    }
}

fn keep_comments(new: &mut Value, old: &Value) {
    *new.decor_mut() = old.decor().clone();
    if let (Value::Array(new), Value::Array(old)) = (new, old) {
        new.iter_mut().zip(old).for_each(|(new, old)| *new.decor_mut() = old.decor().clone());
        new.set_trailing(old.trailing().clone());
        new.set_trailing_comma(old.trailing_comma());
    }
}

fn lights(board: &Board) -> Option<Value> {
    let text = board.to_string();
    let layers: Vec<String> =
        text.split("\n\n").map(|rows| format!("\"\"\"\n{}\n\"\"\"", rows.trim_end())).collect();
    let layers = layers.join(", ");
    undecorated(&if board.shape().is_cube() { format!("[{layers}]") } else { layers })
}

fn undecorated(toml: &str) -> Option<Value> {
    let mut value: Value = toml.parse().ok()?;
    value.decor_mut().clear();
    Some(value)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{any_goal, any_small_puzzle, seeded};

    const COMMENTED: &str = "# top\r\nNAME = 'Old' # beside\r\n# above jams\r\njammed = ['r1']\r\n\
        layers = [ # opening\r\n  ['##', '#.'], # first\r\n  [[True, False], # inside\r\n [TRUE, true]],\r\n] # closing\r\n# end\r\n";

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn a_written_level_reads_back_and_keeps_every_comment(
            puzzle in any_small_puzzle(any_goal()),
            name in "[a-z\"'\\\\é#]{1,8}",
        ) {
            let level = Level::new(&name, puzzle).with_description("One \"line\".");
            prop_assert_eq!(&Level::parse(&level.to_toml(), "x").unwrap(), &level);

            let saved = level.to_toml_over(COMMENTED).unwrap();
            prop_assert_eq!(&Level::parse(&saved, "x").unwrap(), &level);
            for comment in ["top", "beside", "above jams", "opening", "first", "inside", "closing", "end"] {
                prop_assert_eq!(saved.matches(&format!("# {comment}\r\n")).count(), 1, "{}", saved);
            }
        }
    }

    #[test]
    fn an_unchanged_level_keeps_its_spelling() {
        let old = "# mine\nName = 'A'\nboard = [[1, 0], [0, 0]]\n";
        assert_eq!(Level::parse(old, "x").unwrap().to_toml_over(old).unwrap(), old);
    }

    #[test]
    fn a_comment_stays_above_a_board_that_becomes_a_cube() {
        let cube = Level::parse("name = 'A'\nlayers = ['#', '.']", "x").unwrap();
        let saved = cube.to_toml_over("name = 'A'\n# the lights\nboard = '#'\n").unwrap();
        assert!(saved.contains("'A'\n# the lights\nlayers = "), "{saved}");
    }

    #[test]
    fn comments_about_the_old_puzzle_do_not_outlive_it() {
        let level =
            |board: &str| Level::parse(&format!("name = 'A'\nboard = '{board}'"), "x").unwrap();
        let (old, edited) = (level("#."), level("##"));
        let header = format!("# evenlight generate --seed 1\n# Share code: {}\n", old.share_code());
        let file = format!("{header}# mine\n{}", old.to_toml());

        assert!(old.with_name("B").to_toml_over(&file).unwrap().starts_with(&header));
        assert_eq!(
            edited.to_toml_over(&file).unwrap(),
            format!("# Share code: {}\n# mine\n{}", edited.share_code(), edited.to_toml())
        );
        let large = level(&"#".repeat(1024));
        assert_eq!(large.to_toml_over(&file).unwrap(), format!("# mine\n{}", large.to_toml()));
    }

    #[test]
    fn a_bare_grid_cannot_be_written_over() {
        assert_eq!(Level::parse("##\n#.\n", "x").unwrap().to_toml_over("##\n#.\n"), None);
    }
}
