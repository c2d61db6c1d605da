//! Where things are kept.

use std::path::{Path, PathBuf};

use etcetera::{BaseStrategy, choose_base_strategy};

#[derive(Clone, Debug)]
pub(crate) struct Folders {
    data: PathBuf,
    config: PathBuf,
}

impl Folders {
    /// `EVENLIGHT_HOME` if it is set, and otherwise the platform's usual folders.
    pub(crate) fn of_user() -> Option<Self> {
        if let Some(home) = std::env::var_os("EVENLIGHT_HOME").filter(|home| !home.is_empty()) {
            return Some(Self::under(Path::new(&home)));
        }
        let base = choose_base_strategy().ok()?;
        Some(Self {
            data: base.data_dir().join("evenlight"),
            config: base.config_dir().join("evenlight"),
        })
    }

    pub(crate) fn under(home: &Path) -> Self {
        Self { data: home.to_owned(), config: home.to_owned() }
    }

    pub(crate) fn config(&self) -> PathBuf {
        self.config.join("config.toml")
    }

    /// The player's own levels.
    pub(crate) fn levels(&self) -> PathBuf {
        self.data.join("levels")
    }

    /// Inside the player's levels, so that the level list shows what is there.
    pub(super) fn unsaved(&self) -> PathBuf {
        self.levels().join("Unsaved")
    }

    pub(super) fn progress(&self) -> PathBuf {
        self.data.join("progress.json")
    }

    pub(super) fn lock(&self) -> PathBuf {
        self.data.join(".lock")
    }

    pub(super) fn games(&self) -> PathBuf {
        self.data.join("games")
    }
}
