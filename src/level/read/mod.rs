//! Reading a level as people, editors and spreadsheets save it.

mod decode;
mod delimited;
mod grid;
mod layer;
mod mark;
mod plan;
mod row;
#[cfg(test)]
mod tests;
mod toml_level;
pub(super) mod toml_text;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use self::grid::Grid;
use super::error::Fault;
use super::text::nearest;
use super::{Level, LevelError, ParsedLevel};
use crate::board::{Goal, Puzzle};

const FILE_LIMIT_MIB: u64 = 8;

/// Reads up to the 8 MiB limit, and decodes UTF-8, UTF-16 or Windows-1252.
///
/// # Errors
/// If reading fails, or the input is too long or is not text. The error names `origin`.
pub fn read_text(reader: impl Read, origin: &str) -> Result<String, LevelError> {
    let limit = FILE_LIMIT_MIB << 20;
    let mut bytes = Vec::new();
    let text = match reader.take(limit + 1).read_to_end(&mut bytes) {
        Err(error) => Err(Fault::new(error)),
        Ok(length) if length as u64 > limit => {
            Err(Fault::new(format!("too large: the limit for a file is {FILE_LIMIT_MIB} MiB")))
        }
        Ok(_) => decode::decode(&bytes),
    };
    text.map_err(|fault| fault.of(origin))
}

impl Level {
    /// Reads a level file, or a bare grid of lights.
    ///
    /// # Errors
    /// If the file cannot be read or is not a level.
    pub fn load(path: &Path) -> Result<Self, LevelError> {
        ParsedLevel::load(path).map(ParsedLevel::build)
    }

    /// Reads a level in TOML, a bare grid of lights, or a share code. `origin` is the file's name:
    /// errors cite it, and its stem names a level that has no name.
    ///
    /// # Errors
    /// If the text is none of these.
    pub fn parse(text: &str, origin: &str) -> Result<Self, LevelError> {
        ParsedLevel::parse(text, origin).map(ParsedLevel::build)
    }
}

impl ParsedLevel {
    /// The quick part of [`Level::load`].
    ///
    /// # Errors
    /// If the file cannot be read or is not a level.
    pub fn load(path: &Path) -> Result<Self, LevelError> {
        let origin = path.to_string_lossy();
        let file = File::open(path).map_err(|error| Fault::new(error).of(&origin))?;
        Self::parse(&read_text(file, &origin)?, &origin)
    }

    /// The quick part of [`Level::parse`].
    ///
    /// # Errors
    /// If the text is not a level.
    pub fn parse(text: &str, origin: &str) -> Result<Self, LevelError> {
        let text = decode::plain_lines(text);
        let text = decode::unfenced(&text);
        let name =
            Path::new(origin).file_stem().map_or(origin.into(), |stem| stem.to_string_lossy());
        let level = if Level::is_share_code(text) {
            super::share::decode(text)
        } else if is_toml(text, origin) {
            toml_level::parse(text, &name).map(Self::from)
        } else {
            grid::parse(text).map(|Grid { board, skipped }| {
                let notes = skipped.iter().map(|skipped| skipped.note(origin)).collect();
                Self::from(Level::new(&name, Puzzle::new(board, Goal::Balance))).with_notes(notes)
            })
        };
        level.map_err(|fault| decode::blame_encoding(fault, text).of(origin))
    }
}

/// A grid may have a title such as `n=4`, or be a program's `A = [[1, 0]]`, so one `=` does not make
/// a file TOML.
pub(super) fn is_toml(text: &str, origin: &str) -> bool {
    let named_toml =
        Path::new(origin).extension().is_some_and(|end| end.eq_ignore_ascii_case("toml"));
    let mut in_array = false;
    let lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    lines.enumerate().any(|(index, line)| {
        let was_in_array = in_array;
        in_array = in_array || grid::opens_array(line);
        line.split_once('=').filter(|(key, _)| !key.is_empty()).is_some_and(|(key, value)| {
            let (key, value) = (toml_text::plain_key(key), value.trim_start());
            let misspells_key = || {
                key.len() < 16 && strsim::osa_distance(&key, nearest(&key, &toml_level::KEYS)) < 2
            };
            named_toml
                || toml_level::KEYS.contains(&key.as_str())
                || (value.starts_with(['"', '\'']) && !(was_in_array && key.ends_with("dtype")))
                || (value.starts_with('[') && (was_in_array || !in_array || misspells_key()))
                || (index > 1 && !in_array && !line.starts_with('#'))
        })
    })
}
