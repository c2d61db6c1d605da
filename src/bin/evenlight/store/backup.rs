//! A copy of the editor's unsaved work, for when the game ends without the chance to ask.

use std::fs;
use std::path::PathBuf;

use evenlight::level::{Level, files_in};
use jiff::civil::Date;

use super::{Folders, Store, Write};

/// One editor's copy. It is an ordinary level file, so it needs no format of its own.
pub(crate) struct Backup {
    file_name: String,
    kept: Option<Level>,
}

impl Backup {
    pub(crate) fn new(today: Date) -> Self {
        // The random part keeps editors that are open at once apart.
        Self { file_name: format!("{today}-{:08x}.toml", rand::random::<u32>()), kept: None }
    }
}

impl Store {
    /// Brings the copy up to date, or removes it once nothing is unsaved.
    pub(crate) fn back_up(&mut self, backup: &mut Backup, unsaved: Option<&Level>) {
        let Some(folder) = self.folders.as_ref().map(Folders::unsaved) else { return };
        if backup.kept.as_ref() == unsaved {
            return;
        }
        backup.kept = unsaved.cloned();
        let path = folder.join(&backup.file_name);
        if let Some(level) = unsaved {
            self.write(path, Write::Backup(level.to_toml()));
        } else {
            self.take_owed(&path);
            self.write_what_is_owed();
            // A copy that stays behind does no harm.
            let _ = fs::remove_file(path);
        }
    }

    /// The folder of copies, if an editor has left any there.
    pub(crate) fn left_backups(&self) -> Option<PathBuf> {
        let folder = self.folders.as_ref()?.unsaved();
        (!files_in(&folder).ok()?.is_empty()).then_some(folder)
    }
}
