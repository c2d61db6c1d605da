//! The editor's pop-ups, and the saving that they lead to.

use std::path::{Path, PathBuf};

use evenlight::level::printable;

use super::Editor;
use crate::tui::context::Context;
use crate::tui::dialogs::{Answer, Confirm, Prompt};
use crate::tui::resize::ask_for_size;
use crate::tui::screen::Transition;

const PATH_ADVICE: &str = "A bare name goes in your levels folder, which the level list shows. \
                           Write ./name for the current folder.";

/// Where the player was going when a question came up.
#[derive(Clone, Copy)]
pub(super) enum Then {
    Stay,
    Leave,
    Quit,
}

impl Then {
    fn transition(self) -> Option<Transition> {
        match self {
            Self::Stay => None,
            Self::Leave => Some(Transition::Pop),
            Self::Quit => Some(Transition::Quit),
        }
    }
}

impl Editor {
    pub(super) fn ask_for_name(&self) -> Transition {
        let (advice, name) = ("What the level list will call it.", self.draft.level().name());
        Transition::push(Prompt::new("Name", advice, name, |text| {
            let name = filled(text)?;
            Ok(Transition::back_to(move |editor: &mut Self, _| {
                editor.draft.set(editor.draft.level().clone().with_name(&name));
                None
            }))
        }))
    }

    pub(super) fn ask_for_description(&self) -> Transition {
        let advice = "A sentence or two, shown above the board.";
        let description = self.draft.level().description();
        Transition::push(Prompt::new("Description", advice, description, |text| {
            let text = text.to_owned();
            Ok(Transition::back_to(move |editor: &mut Self, _| {
                editor.draft.set(editor.draft.level().clone().with_description(&text));
                None
            }))
        }))
    }

    pub(super) fn ask_for_size(&self) -> Transition {
        ask_for_size(self.puzzle().shape(), Self::reshape)
    }

    pub(super) fn ask_for_path(&self, then: Then, context: &Context) -> Transition {
        let path = self.suggested_path(context);
        Transition::push(Prompt::new(
            "Save as",
            PATH_ADVICE,
            &path.to_string_lossy(),
            move |text| {
                let text = filled(text)?;
                Ok(Transition::back_to(move |editor: &mut Self, context| {
                    editor.save_to(resolve(&text, context), then, context)
                }))
            },
        ))
    }

    fn suggested_path(&self, context: &Context) -> PathBuf {
        if let Some(path) = self.draft.path() {
            return std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        }
        let name = format!("{:.40}", self.draft.level().name()).to_lowercase();
        let words: Vec<&str> =
            name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        resolve(&if words.is_empty() { "level".to_owned() } else { words.join("-") }, context)
    }

    pub(super) fn ask_before_dropping(then: Then) -> Transition {
        let discard = Transition::back_to(move |editor: &mut Self, _| {
            editor.draft.discard_changes();
            then.transition()
        });
        let save =
            Transition::back_to(move |editor: &mut Self, context| editor.save(then, context));
        let answers = vec![
            Answer { key: 'n', label: "keep editing", then: Transition::Pop },
            Answer { key: 'y', label: "discard", then: discard },
            Answer { key: 's', label: "save first", then: save },
        ];
        let question = "This level has unsaved changes. Discard them?".to_owned();
        Transition::push(Confirm::new("Unsaved changes", question, answers))
    }

    pub(super) fn save(&mut self, then: Then, context: &mut Context) -> Option<Transition> {
        match self.draft.path().map(Path::to_owned) {
            Some(path) => self.save_to(path, then, context),
            None => Some(self.ask_for_path(then, context)),
        }
    }

    fn save_to(&mut self, path: PathBuf, then: Then, context: &mut Context) -> Option<Transition> {
        if !self.draft.would_overwrite(&path) {
            return self.write(&path, then, context);
        }
        let state =
            if self.draft.path() == Some(&path) { "has changed on disk" } else { "already exists" };
        let question = printable(&format!("{} {state}. Overwrite it?", path.display()));
        let overwrite = Transition::back_to(move |editor: &mut Self, context| {
            editor.write(&path, then, context)
        });
        let answers = vec![
            Answer { key: 'n', label: "cancel", then: Transition::Pop },
            Answer { key: 'y', label: "overwrite", then: overwrite },
        ];
        Some(Transition::push(Confirm::new("Overwrite", question, answers)))
    }

    fn write(&mut self, path: &Path, then: Then, context: &mut Context) -> Option<Transition> {
        if let Some(notice) = self.failed_save.take() {
            context.withdraw(&notice);
        }
        if let Err(error) = self.draft.save(path) {
            context
                .notify(self.failed_save.insert(format!("Not saved: {}: {error}", path.display())));
            return None;
        }
        self.status = printable(&format!("Saved {}", path.display()));
        then.transition()
    }
}

fn filled(text: &str) -> Result<String, String> {
    if text.is_empty() { Err("It cannot be empty.".to_owned()) } else { Ok(text.to_owned()) }
}

/// The file that typed text means.
fn resolve(text: &str, context: &Context) -> PathBuf {
    let in_home = text.strip_prefix("~/").and_then(|rest| Some(std::env::home_dir()?.join(rest)));
    let mut path = in_home.unwrap_or_else(|| match context.store.folders() {
        Some(folders) if !text.contains(std::path::is_separator) => folders.levels().join(text),
        _ => text.into(),
    });
    if path.extension().is_none() {
        path.set_extension("toml");
    }
    path
}
