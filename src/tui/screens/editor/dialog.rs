//! The editor's pop-ups, and the saving that they lead to.

use std::path::{Path, PathBuf};

use evenlight::level::printable;

use super::Editor;
use crate::tui::context::Context;
use crate::tui::input::Input;
use crate::tui::resize::SIZE_ADVICE;
use crate::tui::screen::Transition;
use crate::tui::widgets::confirm::{Answer, Confirm};
use crate::tui::widgets::prompt::{Prompt, Reply};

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

#[derive(Clone, Copy)]
pub(super) enum Topic {
    Name,
    Description,
    Size,
    Path(Then),
}

#[derive(Clone)]
pub(super) enum Choice {
    Cancel,
    Discard(Then),
    Save(Then),
    Overwrite(PathBuf, Then),
}

pub(super) enum Dialog {
    Prompt(Topic, Prompt),
    Confirm(Confirm<Choice>),
}

impl Editor {
    pub(super) fn ask_for(&mut self, topic: Topic, context: &Context) {
        let level = self.draft.level();
        let prompt = match topic {
            Topic::Name => Prompt::new("Name", "What the level list will call it.", level.name()),
            Topic::Description => Prompt::new(
                "Description",
                "A sentence or two, shown above the board.",
                level.description(),
            ),
            Topic::Size => Prompt::new("Size", SIZE_ADVICE, &level.puzzle().shape().to_string()),
            Topic::Path(_) => {
                let advice = "A bare name goes in your levels folder, which the level list shows. Write ./name for the current folder.";
                Prompt::new("Save as", advice, &self.suggested_path(context).to_string_lossy())
            }
        };
        self.dialog = Some(Dialog::Prompt(topic, prompt));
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

    pub(super) fn ask_before_dropping(&mut self, then: Then) {
        let answers = vec![
            Answer { key: 'n', label: "keep editing", value: Choice::Cancel },
            Answer { key: 'y', label: "discard", value: Choice::Discard(then) },
            Answer { key: 's', label: "save first", value: Choice::Save(then) },
        ];
        let question = "This level has unsaved changes. Discard them?".to_owned();
        self.dialog = Some(Dialog::Confirm(Confirm::new("Unsaved changes", question, answers)));
    }

    pub(super) fn save(&mut self, then: Then, context: &mut Context) -> Option<Transition> {
        if let Some(path) = self.draft.path().map(Path::to_owned) {
            return self.save_to(path, then, context);
        }
        self.ask_for(Topic::Path(then), context);
        None
    }

    fn save_to(&mut self, path: PathBuf, then: Then, context: &mut Context) -> Option<Transition> {
        if !self.draft.would_overwrite(&path) {
            return self.write(&path, then, context);
        }
        let state =
            if self.draft.path() == Some(&path) { "has changed on disk" } else { "already exists" };
        let question = printable(&format!("{} {state}. Overwrite it?", path.display()));
        let answers = vec![
            Answer { key: 'n', label: "cancel", value: Choice::Cancel },
            Answer { key: 'y', label: "overwrite", value: Choice::Overwrite(path, then) },
        ];
        self.dialog = Some(Dialog::Confirm(Confirm::new("Overwrite", question, answers)));
        None
    }

    fn write(&mut self, path: &Path, then: Then, context: &mut Context) -> Option<Transition> {
        if let Err(error) = self.draft.save(path) {
            context.notify(&format!("Not saved: {}: {error}", path.display()));
            return None;
        }
        self.status = printable(&format!("Saved {}", path.display()));
        then.transition()
    }

    pub(super) fn answer(&mut self, input: &Input, context: &mut Context) -> Option<Transition> {
        match self.dialog.as_mut()? {
            Dialog::Confirm(confirm) => {
                let choice = confirm.update(input)?;
                self.dialog = None;
                match choice {
                    Choice::Cancel => None,
                    Choice::Discard(then) => {
                        self.draft.discard_changes();
                        then.transition()
                    }
                    Choice::Save(then) => self.save(then, context),
                    Choice::Overwrite(path, then) => self.write(&path, then, context),
                }
            }
            Dialog::Prompt(topic, prompt) => {
                let Reply::Entered(text) = prompt.update(input)? else {
                    self.dialog = None;
                    return None;
                };
                let level = self.draft.level().clone();
                match *topic {
                    Topic::Name | Topic::Path(_) if text.is_empty() => {
                        return refuse(prompt, &"It cannot be empty.");
                    }
                    Topic::Name => self.draft.set(level.with_name(&text)),
                    Topic::Description => self.draft.set(level.with_description(&text)),
                    Topic::Size => match text.parse() {
                        Ok(shape) => self.reshape(shape),
                        Err(error) => return refuse(prompt, &error),
                    },
                    Topic::Path(then) => {
                        self.dialog = None;
                        return self.save_to(resolve(&text, context), then, context);
                    }
                }
                self.dialog = None;
                None
            }
        }
    }
}

fn refuse(prompt: &mut Prompt, cause: &impl ToString) -> Option<Transition> {
    prompt.refuse(cause);
    None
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
