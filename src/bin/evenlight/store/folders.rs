//! Where things are kept.

use std::env;
use std::fs::DirBuilder;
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
        if let Some(home) = env::var_os("EVENLIGHT_HOME").filter(|home| !home.is_empty()) {
            return Some(Self::under(Path::new(&home)));
        }
        let base = choose_base_strategy().ok();
        let data = base.as_ref().map(BaseStrategy::data_dir).or_else(|| xdg("XDG_DATA_HOME"))?;
        let config = base.map(|base| base.config_dir()).or_else(|| xdg("XDG_CONFIG_HOME"));
        let config = config.unwrap_or_else(|| data.clone());
        Some(Self { data: data.join("evenlight"), config: config.join("evenlight") })
    }

    /// Makes the folder for saves, before any save makes it with the usual permissions.
    pub(crate) fn prepare(&self) {
        make_private(&self.data);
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

/// Without a home folder, etcetera does not look at these variables.
fn xdg(variable: &str) -> Option<PathBuf> {
    env::var_os(variable).map(PathBuf::from).filter(|folder| folder.is_absolute())
}

/// Makes any missing folders for this user alone, as XDG asks. A failure is left for the save that
/// follows to report.
pub(super) fn make_private(folder: &Path) {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    let _ = builder.recursive(true).create(folder);
}
