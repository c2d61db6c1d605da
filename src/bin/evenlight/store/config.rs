//! The config file: settings, and keys that the player has remapped.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{ErrorKind, Read};
use std::path::{Path, PathBuf};

use evenlight::level::{printable, read_text, toml_error};
use serde::Deserialize;
use toml::Spanned;
use toml::de::{DeString, DeTable};

use super::encoding::Encoding;
use super::folders::make_private;
use super::{Durability, write_atomically};

const VERSION: i64 = 1;
/// Past the limit of `read_text`, so that a longer file is refused and never cut short.
const MOST_BYTES: u64 = 16 << 20;
/// The names that belong above `[keys]`.
const SETTINGS: [&str; 7] =
    ["version", "theme", "ascii", "unicode", "reduced_motion", "preview", "mouse"];
const NEW_FILE: &str = "# Evenlight's settings. To remap keys, add a table such as:\n\
    #   [keys]\n#   hint = \"i\"\n#   undo = [\"z\", \"backspace\"]\nversion = 1\n";

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[expect(clippy::struct_excessive_bools, reason = "it mirrors the file")]
pub(crate) struct Settings {
    version: i64,
    pub(crate) theme: String,
    ascii: bool,
    unicode: bool,
    pub(crate) reduced_motion: bool,
    pub(crate) preview: bool,
    pub(crate) mouse: bool,
    /// The keys of each remapped action, by its name. The keymap gives them meaning.
    pub(crate) keys: BTreeMap<String, KeyNames>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            version: VERSION,
            theme: "amber".to_owned(),
            ascii: false,
            unicode: false,
            reduced_motion: false,
            preview: false,
            mouse: true,
            keys: BTreeMap::new(),
        }
    }
}

/// What the game is drawn with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Characters {
    /// Whichever the locale and the terminal suggest.
    Automatic,
    Ascii,
    Unicode,
}

/// One choice that the player has made on the settings screen.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Change {
    Theme(&'static str),
    Characters(Characters),
    ReducedMotion(bool),
    Preview(bool),
    Mouse(bool),
}

impl Settings {
    pub(crate) fn characters(&self) -> Characters {
        match self {
            Self { ascii: true, .. } => Characters::Ascii,
            Self { unicode: true, .. } => Characters::Unicode,
            _ => Characters::Automatic,
        }
    }

    pub(crate) fn apply(&mut self, change: Change) {
        match change {
            Change::Theme(name) => name.clone_into(&mut self.theme),
            Change::Characters(characters) => {
                self.ascii = characters == Characters::Ascii;
                self.unicode = characters == Characters::Unicode;
            }
            Change::ReducedMotion(is_on) => self.reduced_motion = is_on,
            Change::Preview(is_on) => self.preview = is_on,
            Change::Mouse(is_on) => self.mouse = is_on,
        }
    }
}

/// Whether the player wrote `ascii = false` by hand, which forces Unicode. Earlier releases wrote
/// that line whatever was chosen, but always with the four settings below, so there it means nothing.
fn refuses_ascii(file: &toml::Table) -> bool {
    let is_from_screen =
        ["version", "theme", "reduced_motion", "preview"].iter().all(|&key| file.contains_key(key));
    file.get("ascii") == Some(&false.into()) && !is_from_screen && !file.contains_key("unicode")
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(untagged, expecting = "expected a key in quotes, or an array of them")]
pub(crate) enum KeyNames {
    One(String),
    Several(Vec<String>),
}

impl KeyNames {
    pub(crate) fn as_slice(&self) -> &[String] {
        match self {
            Self::One(name) => std::slice::from_ref(name),
            Self::Several(names) => names,
        }
    }
}

/// What is wrong with the config file, for the player.
#[derive(Debug, thiserror::Error)]
#[error("{}: {}", printable(&path.to_string_lossy()), printable(cause))]
pub(crate) struct ConfigError {
    path: PathBuf,
    cause: String,
    /// The settings that still hold, if only the keys are at fault.
    pub(crate) rest: Option<Box<Settings>>,
}

pub(crate) struct Config {
    path: PathBuf,
}

impl Config {
    pub(crate) fn at(path: &Path) -> Self {
        Self { path: path.to_owned() }
    }

    pub(crate) fn load(&self) -> Result<Settings, ConfigError> {
        self.parse(&self.decode(&self.bytes()?)?)
    }

    /// What is wrong with the text of the file. `None` if it loads, or cannot be read at all.
    pub(super) fn fault(&self) -> Option<ConfigError> {
        self.decode(&self.bytes().ok()?).and_then(|text| self.parse(&text)).err()
    }

    /// Writes changes into the file as it is now, so that edits made by hand since it was loaded
    /// stay, and so does its encoding. A file that does not load is never written over.
    pub(super) fn save(&self, changes: &[Change]) -> Result<(), ConfigError> {
        let bytes = self.bytes()?;
        let mut text = self.decode(&bytes)?;
        let encoding = Encoding::of(&bytes, &text)
            .ok_or_else(|| self.error(&"its encoding cannot be kept; save it as UTF-8"))?;
        for &change in changes {
            self.edit(&mut text, change)?;
        }
        if let Some(folder) = self.path.parent() {
            make_private(folder);
        }
        write_atomically(&self.path, &encoding.encode(&text), Durability::Synced)
            .map_err(|error| self.error(&error))
    }

    fn edit(&self, text: &mut String, change: Change) -> Result<(), ConfigError> {
        let mut wanted = self.parse(text)?;
        wanted.apply(change);
        match change {
            Change::Theme(name) => set(text, "theme", name),
            Change::Characters(_) => set(text, "ascii", wanted.ascii),
            Change::ReducedMotion(is_on) => set(text, "reduced_motion", is_on),
            Change::Preview(is_on) => set(text, "preview", is_on),
            Change::Mouse(is_on) => set(text, "mouse", is_on),
        }
        // What `ascii = false` means depends on the file's other lines, so any change can alter it.
        // Then `unicode` settles the matter. It is not always written, as the first release refuses it.
        if self.parse(text)?.characters() != wanted.characters() {
            set(text, "unicode", wanted.unicode);
        }
        Ok(())
    }

    fn bytes(&self) -> Result<Vec<u8>, ConfigError> {
        let mut bytes = Vec::new();
        match File::open(&self.path).and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes))
        {
            Ok(_) => Ok(bytes),
            Err(error)
                if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) =>
            {
                Ok(NEW_FILE.into())
            }
            Err(error) => Err(self.error(&error)),
        }
    }

    fn decode(&self, bytes: &[u8]) -> Result<String, ConfigError> {
        read_text(bytes, "").map_err(|error| self.error(&error.cause()))
    }

    fn parse(&self, text: &str) -> Result<Settings, ConfigError> {
        #[derive(Deserialize)]
        struct Header {
            version: Option<i64>,
        }
        if toml::from_str(text).is_ok_and(|header: Header| header.version > Some(VERSION)) {
            return Err(self.error(&"it is from a newer version of Evenlight, and is left alone"));
        }
        let error_at = |offset: usize, cause: &str| {
            let line = 1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count();
            self.error(&format!("line {line}: {cause:.200}"))
        };
        if let Some(error) = toml_error(text, "") {
            return Err(self.error(&error.cause()));
        }
        if let Some(name) = setting_among_keys(text) {
            let cause = format!("\"{name}\" is a setting, so it belongs above [keys]");
            let rest =
                toml::from_str(text).ok().map(|rest| Settings { keys: BTreeMap::new(), ..rest });
            return Err(ConfigError {
                rest: rest.map(Box::new),
                ..error_at(name.span().start, &cause)
            });
        }
        let mut settings: Settings = toml::from_str(text).map_err(|error| {
            error_at(error.span().map_or(0, |span| span.start), error.message())
        })?;
        settings.unicode |= text.parse().is_ok_and(|file| refuses_ascii(&file));
        Ok(settings)
    }

    fn error(&self, cause: &impl ToString) -> ConfigError {
        ConfigError { path: self.path.clone(), cause: cause.to_string(), rest: None }
    }
}

/// A line that is added to the end of the file lands in the `[keys]` table, whatever it is about.
fn setting_among_keys(text: &str) -> Option<Spanned<DeString<'_>>> {
    let file = DeTable::parse(text).ok()?.into_inner();
    let names = file.get("keys")?.get_ref().as_table()?.keys();
    let settings = names.filter(|name| SETTINGS.contains(&name.get_ref().as_ref()));
    settings.min_by_key(|name| name.span().start).cloned()
}

/// Replaces a setting's value, or adds a line for it after the other settings. This edits the text
/// itself, since a TOML writer would change the file's line ends.
fn set(text: &mut String, name: &str, value: impl Into<toml::Value>) {
    let value = value.into().to_string();
    let file = DeTable::parse(text).map(Spanned::into_inner).unwrap_or_default();
    let span_of = |name: &str| file.get(name).map(Spanned::span);
    let line_end = if text.contains("\r\n") { "\r\n" } else { "\n" };
    let last_setting = SETTINGS.into_iter().filter_map(span_of).map(|span| span.end).max();
    match (span_of(name), last_setting) {
        (Some(old), _) => text.replace_range(old, &value),
        (None, Some(last)) => {
            let end = text[last..].find(['\r', '\n']).map_or(text.len(), |rest| last + rest);
            text.insert_str(end, &format!("{line_end}{name} = {value}"));
        }
        (None, None) => text.insert_str(0, &format!("{name} = {value}{line_end}")),
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use tempfile::TempDir;

    use super::*;

    fn config_of(text: impl AsRef<[u8]>) -> (Config, TempDir) {
        let home = TempDir::new().unwrap();
        let config = Config::at(&home.path().join("config.toml"));
        fs::write(&config.path, text).unwrap();
        (config, home)
    }

    #[test]
    fn a_change_leaves_every_other_byte_alone() {
        for (before, after) in [
            ("# mine\r\n'mouse'=true # yes\n\r\n", "# mine\r\n'mouse'=false # yes\n\r\n"),
            (
                "theme = 'mono' # a\r\n[keys]\r\n",
                "theme = 'mono' # a\r\nmouse = false\r\n[keys]\r\n",
            ),
            ("ascii = false", "ascii = false\nmouse = false"),
            ("[keys]\nhint = 'i'", "mouse = false\n[keys]\nhint = 'i'"),
        ] {
            let (config, _home) = config_of(before);
            config.save(&[Change::Mouse(false)]).unwrap();
            assert_eq!(fs::read_to_string(&config.path).unwrap(), after);
        }
    }

    #[test]
    fn a_change_keeps_the_files_encoding_and_byte_order_mark() {
        let encoders: [fn(&str) -> Vec<u8>; 8] = [
            |text| text.into(),
            |text| format!("\u{feff}{text}").into(),
            |text| encoding_rs::WINDOWS_1251.encode(text).0.into(),
            |text| encoding_rs::SHIFT_JIS.encode(text).0.into(),
            |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        ];
        let saved = |before: Vec<u8>| {
            let (config, _home) = config_of(before);
            config.save(&[Change::Mouse(true), Change::Mouse(false)]).unwrap();
            fs::read(&config.path).unwrap()
        };
        for (before, after) in [
            ("# тема 表示\r\nmouse = true # ソ\r\n", "# тема 表示\r\nmouse = false # ソ\r\n"),
            ("# тема\r\n", "mouse = false\r\n# тема\r\n"),
        ] {
            for encode in encoders {
                assert_eq!(saved(encode(before)), encode(after));
            }
        }
        let with_every_byte = |line: &str| line.bytes().chain(0x80..=0xff).collect::<Vec<u8>>();
        assert_eq!(saved(with_every_byte("mouse = true #")), with_every_byte("mouse = false #"));
    }

    #[test]
    fn a_change_alters_its_own_setting_and_no_other() {
        let characters = [Characters::Automatic, Characters::Ascii, Characters::Unicode];
        let others = [Change::Theme("mono"), Change::ReducedMotion(true), Change::Preview(false)];
        for text in [
            "",
            "ascii = false",
            "ascii = true",
            "ascii = true\nunicode = true",
            "version = 1\ntheme = 'amber'\nascii = false\npreview = true",
            "version = 1\ntheme = 'amber'\nascii = false\npreview = true\nreduced_motion = false",
        ] {
            for change in characters.map(Change::Characters).into_iter().chain(others) {
                let (config, _home) = config_of(text);
                let mut wanted = config.load().unwrap();
                wanted.apply(change);
                config.save(&[change]).unwrap();
                let saved = config.load().unwrap();
                assert_eq!(saved.characters(), wanted.characters(), "{change:?} in {text:?}");
                // `unicode` counts only through `characters`, as `ascii = true` overrules it.
                assert_eq!(Settings { unicode: wanted.unicode, ..saved }, wanted);
            }
        }
    }

    #[test]
    fn a_broken_file_is_named_by_its_cause_and_never_written_over() {
        for (text, cause) in [
            ("\nascii = 3", "line 2"),
            ("version = 2\nfont = 1", "newer version"),
            (
                "[keys]\nundo = 'z'\ntheme = 'mono'",
                "line 3: \"theme\" is a setting, so it belongs above [keys]",
            ),
            ("[keys]\npreview = false\nascii = true", "line 2: \"preview\" is a setting"),
        ] {
            let (config, _home) = config_of(text);
            let error = config.save(&[Change::Mouse(false)]).unwrap_err().to_string();
            assert!(error.contains(cause), "{error}");
            assert_eq!(fs::read_to_string(&config.path).unwrap(), text);
        }
    }
}
