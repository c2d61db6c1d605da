//! The LEVEL argument: a file, a built-in id, a day, a share code, or `-`.

use std::io;
use std::path::Path;

use evenlight::level::{BuiltIn, Level, Pack, ParsedLevel, read_text};
use evenlight::solver::Monitor;
use jiff::civil::Date;

use super::Failure;
use super::failure::remark;
use crate::catalogue::{Daily, Opened, Source};
use crate::store::{Folders, Store};

pub(super) const EMPTY_FOLDER: &str = "there are no levels (.toml or .csv files) in this folder";

pub(super) enum LevelArg<'a> {
    StandardInput,
    File(&'a Path),
    BuiltIn(BuiltIn),
    Daily(Daily),
    Code(&'a str),
}

impl<'a> LevelArg<'a> {
    /// A file that exists wins over an id or a code of the same spelling.
    pub(super) fn of(path: &'a Path) -> Result<Self, Failure> {
        let text = path.to_str().unwrap_or_default();
        if text == "-" {
            Ok(Self::StandardInput)
        } else if path.is_dir() {
            Err(Failure::about(path.display(), "this is a folder; name one level in it"))
        } else if path.exists() {
            Ok(Self::File(path))
        } else if let Some(level) = BuiltIn::find(text) {
            Ok(Self::BuiltIn(level))
        } else if let Some(date) = text.strip_prefix("daily/").filter(|_| !has_extension(path)) {
            let date = parse_date(date).map_err(|cause| Failure::about(text, cause))?;
            Ok(Self::Daily(Store::peek(Folders::of_user()).daily(date, &Monitor::default())))
        } else if Level::is_share_code(text) && !has_extension(path) {
            Ok(Self::Code(text))
        } else if let Some(pack) = pack_meant_by(text) {
            let (id, last) = (pack.id(), pack.levels().len());
            let cause =
                format!("no such file or level; the built-in ones are {id}/01 to {id}/{last:02}");
            Err(Failure::about(text, cause))
        } else {
            Ok(Self::File(path))
        }
    }

    /// Reports on standard error whatever the reader skipped.
    pub(super) fn parse(&self) -> Result<ParsedLevel, Failure> {
        let parsed = match self {
            Self::StandardInput => ParsedLevel::parse(&read_text(io::stdin(), "stdin")?, "stdin")?,
            Self::File(path) => ParsedLevel::load(path)?,
            Self::BuiltIn(level) => level.load()?.into(),
            Self::Daily(daily) => {
                if daily.is_held_over() {
                    remark(
                        "note: your saves hold this day from the first series, so this is that board",
                    );
                }
                self.open()?.level().clone().into()
            }
            Self::Code(code) => ParsedLevel::from_share_code(code)?,
        };
        for note in parsed.notes() {
            remark(format_args!("note: {note}"));
        }
        Ok(parsed)
    }

    pub(super) fn load(&self) -> Result<Level, Failure> {
        Ok(self.parse()?.build())
    }

    pub(super) fn open(&self) -> Result<Opened, Failure> {
        Ok(match self {
            Self::BuiltIn(level) => Source::BuiltIn(level.id()).open()?,
            Self::Daily(daily) => Source::Daily(*daily).open()?,
            Self::File(path) => Opened::file(path, self.load()?),
            Self::StandardInput | Self::Code(_) => Opened::loose(self.load()?),
        })
    }
}

fn parse_date(text: &str) -> Result<Date, &'static str> {
    let pattern: String = text.chars().map(|c| if c.is_ascii_digit() { '0' } else { c }).collect();
    if pattern != "0000-00-00" {
        return Err("write the day as daily/YYYY-MM-DD, such as daily/2026-12-24");
    }
    text.parse().map_err(|_| "there is no such date; the order is year, month, day")
}

/// The full stop that ends a sentence does not begin an extension.
fn has_extension(path: &Path) -> bool {
    path.extension().is_some_and(|end| end.to_string_lossy().contains(char::is_alphanumeric))
}

/// The pack in a slightly wrong id, such as `cube/03` or `cubes/99`.
fn pack_meant_by(id: &str) -> Option<Pack> {
    let name =
        id.split('/').next().filter(|name| name.len() < 16 && !id.contains('.'))?.to_lowercase();
    Pack::ALL.iter().copied().find(|pack| strsim::levenshtein(pack.id(), &name) <= 1)
}

/// A file that exists wins over a pack of the same name.
pub(super) fn pack_named(path: &Path) -> Option<Pack> {
    let name = path.to_str().filter(|_| !path.exists())?;
    Pack::ALL.iter().copied().find(|pack| pack.id().eq_ignore_ascii_case(name))
}
