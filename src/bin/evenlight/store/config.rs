//! The config file: settings, and keys that the player has remapped.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use evenlight::level::{printable, read_text};
use serde::Deserialize;
use toml_edit::{DocumentMut, Item, Value};

use super::folders::make_private;
use super::{Durability, write_atomically};

const VERSION: i64 = 1;
const NEW_FILE: &str = "# Evenlight's settings. To remap keys, add a table such as:\n\
    #   [keys]\n#   hint = \"i\"\n#   undo = [\"z\", \"backspace\"]\nversion = 1\n";

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[expect(clippy::struct_excessive_bools, reason = "it mirrors the file")]
pub(crate) struct Settings {
    version: i64,
    pub(crate) theme: String,
    pub(super) ascii: bool,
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
            preview: true,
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

impl Settings {
    pub(crate) fn characters(&self) -> Characters {
        match self {
            Self { ascii: true, .. } => Characters::Ascii,
            Self { unicode: true, .. } => Characters::Unicode,
            _ => Characters::Automatic,
        }
    }

    pub(crate) fn set_characters(&mut self, characters: Characters) {
        self.ascii = characters == Characters::Ascii;
        self.unicode = characters == Characters::Unicode;
    }
}

/// Whether somebody wrote `ascii = false` and meant it. The settings screen writes it whatever was
/// chosen, but then it writes all its other settings too.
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
}

pub(crate) struct Config {
    path: PathBuf,
}

impl Config {
    pub(crate) fn at(path: &Path) -> Self {
        Self { path: path.to_owned() }
    }

    pub(crate) fn load(&self) -> Result<Settings, ConfigError> {
        self.parse(&self.text()?)
    }

    /// Changes the file's settings in place, keeping its comments and keys. A file that does not
    /// load is never written over.
    pub(crate) fn save(&self, settings: &Settings) -> Result<(), ConfigError> {
        let text = self.text()?;
        self.parse(&text)?;
        let mut document: DocumentMut = text.parse().map_err(|error| self.error(&error))?;
        let names_unicode = settings.unicode || document.contains_key("unicode");
        // An earlier release refuses a key that it does not know, so it is written only if need be.
        let names_mouse = !settings.mouse || document.contains_key("mouse");
        let mut set = |key: &str, mut value: Value| {
            if let Some(old) = document.get(key).and_then(Item::as_value) {
                *value.decor_mut() = old.decor().clone();
            }
            document[key] = Item::Value(value);
        };
        set("version", VERSION.into());
        set("theme", settings.theme.as_str().into());
        set("ascii", settings.ascii.into());
        if names_unicode {
            set("unicode", settings.unicode.into());
        }
        set("reduced_motion", settings.reduced_motion.into());
        set("preview", settings.preview.into());
        if names_mouse {
            set("mouse", settings.mouse.into());
        }
        if let Some(folder) = self.path.parent() {
            make_private(folder);
        }
        write_atomically(&self.path, document.to_string().as_bytes(), Durability::Synced)
            .map_err(|error| self.error(&error))
    }

    fn text(&self) -> Result<String, ConfigError> {
        match File::open(&self.path) {
            Ok(file) => read_text(file, "").map_err(|error| self.error(&error.cause())),
            Err(error)
                if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) =>
            {
                Ok(NEW_FILE.to_owned())
            }
            Err(error) => Err(self.error(&error)),
        }
    }

    fn parse(&self, text: &str) -> Result<Settings, ConfigError> {
        #[derive(Deserialize)]
        struct Header {
            version: Option<i64>,
        }
        if toml::from_str(text).is_ok_and(|header: Header| header.version > Some(VERSION)) {
            return Err(self.error(&"it is from a newer version of Evenlight, and is left alone"));
        }
        let mut settings: Settings = toml::from_str(text).map_err(|error| {
            let before = text.bytes().take(error.span().map_or(0, |span| span.start));
            let line = 1 + before.filter(|&byte| byte == b'\n').count();
            self.error(&format!("line {line}: {:.200}", error.message()))
        })?;
        settings.unicode |= text.parse().is_ok_and(|file| refuses_ascii(&file));
        Ok(settings)
    }

    fn error(&self, cause: &impl ToString) -> ConfigError {
        ConfigError { path: self.path.clone(), cause: cause.to_string() }
    }
}
