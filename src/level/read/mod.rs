//! Reading a level as people, editors and spreadsheets save it.

mod decode;
mod delimited;
mod grid;
pub(super) mod key;
mod layer;
mod mark;
mod plan;
mod row;
#[cfg(test)]
mod tests;
mod toml_level;
mod toml_slip;
pub(super) mod toml_text;

pub use toml_slip::toml_error;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use self::grid::Grid;
pub(super) use self::toml_level::is_toml;
use super::error::Fault;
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
        Ok(_) => decode::decode(&bytes).and_then(refuse_binary),
    };
    text.map_err(|fault| fault.of(origin))
}

/// No level holds a NUL, so a text with one is a raw picture or some other binary file.
fn refuse_binary(text: String) -> Result<String, Fault> {
    if !text.contains('\0') {
        return Ok(text);
    }
    let cause = "this is not text in UTF-8, UTF-16 or Windows-1252: it holds a NUL";
    Err(grid::unread_picture(&text).unwrap_or_else(|| Fault::new(cause)))
}

/// A file in an encoding or a picture format that is not read fails at whatever comes first. This
/// names the true cause instead.
fn root_cause(fault: Fault, text: &str) -> Fault {
    decode::shift_jis_fault(&fault, text).or_else(|| grid::unread_picture(text)).unwrap_or(fault)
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
        let text = &decode::unfenced(decode::plain_lines(text));
        let path = Path::new(origin);
        let name = path.file_stem().map_or(origin.into(), |stem| stem.to_string_lossy());
        let is_named_toml = path.extension().is_some_and(|end| end.eq_ignore_ascii_case("toml"));
        let level = if Level::is_share_code(text) {
            super::share::decode(text)
        } else if is_toml(text, is_named_toml) {
            toml_level::parse(text, &name, origin)
        } else {
            grid::parse(text).map(|Grid { board, skipped }| {
                let notes = skipped.iter().map(|skipped| skipped.note(origin)).collect();
                Self::from(Level::new(&name, Puzzle::new(board, Goal::Balance))).with_notes(notes)
            })
        };
        level.map_err(|fault| root_cause(fault, text).of(origin))
    }
}
