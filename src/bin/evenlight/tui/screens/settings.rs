//! Settings, applied and saved as they change.

use evenlight::board::Puzzle;
use evenlight::level::{Level, printable};
use ratatui::layout::{Constraint, Layout, Rect, Size};

use crate::store::{Change, Characters, Folders};
use crate::tui::appearance::{ColourDepth, Theme};
use crate::tui::canvas::{Canvas, below, centred};
use crate::tui::context::Context;
use crate::tui::cursor::Cursor;
use crate::tui::input::{Action, Input};
use crate::tui::screen::{Heading, Screen, Transition};
use crate::tui::widgets::KeyHint;
use crate::tui::widgets::board::BoardView;
use crate::tui::widgets::fields::{Control, Field, FieldFocus, picked};

const SAMPLE: &str = "jammed = ['c4']\nboard = ['##.#.##.', '.###.#.#']";

#[derive(Clone, Copy)]
enum Row {
    Theme,
    Ascii,
    ReducedMotion,
    Preview,
    Mouse,
}

const ROWS: [Row; 5] = [Row::Theme, Row::Ascii, Row::ReducedMotion, Row::Preview, Row::Mouse];
const CHARACTERS: [Characters; 3] = [Characters::Automatic, Characters::Ascii, Characters::Unicode];

fn place_of(characters: Characters) -> usize {
    CHARACTERS.iter().position(|&it| it == characters).unwrap_or(0)
}

pub(super) struct SettingsScreen {
    fields: FieldFocus,
    sample: Option<Puzzle>,
}

impl Default for SettingsScreen {
    fn default() -> Self {
        let sample = Level::parse(SAMPLE, "").ok().map(|level| level.puzzle().clone());
        Self { fields: FieldFocus::default(), sample }
    }
}

fn field(row: Row, context: &Context) -> Field {
    let settings = &context.settings;
    let switch = |label, on: bool| Field {
        label,
        control: Control::choice(&["off", "on"], Some(on.into())),
    };
    match row {
        Row::Theme => {
            let chosen = Theme::index_of(&settings.theme).or(Some(0));
            Field { label: "Theme", control: Control::choice(&Theme::names(), chosen) }
        }
        Row::Ascii => {
            let chosen = Some(place_of(settings.characters()));
            Field { label: "ASCII mode", control: Control::choice(&["auto", "on", "off"], chosen) }
        }
        Row::ReducedMotion => switch("Reduced motion", settings.reduced_motion),
        Row::Preview => switch("Move preview", settings.preview),
        Row::Mouse => switch("Mouse", settings.mouse),
    }
}

fn explanation(row: Row, context: &Context) -> &str {
    match row {
        Row::Theme if context.abilities.colours == ColourDepth::None => {
            "Colour is off, by NO_COLOR or for this terminal."
        }
        Row::Theme => &context.theme.about,
        Row::Ascii if !context.abilities.unicode => {
            "Plain characters only. Auto is on, as the locale or the terminal may lack others."
        }
        Row::Ascii => "Plain characters only, for fonts that draw blocks badly.",
        Row::ReducedMotion => "Moves and auto-solve happen at once, with no animation.",
        Row::Preview => "Shows what each switch at the cursor would do.",
        Row::Mouse => "Off leaves the mouse to the terminal, for selecting text.",
    }
}

impl Screen for SettingsScreen {
    fn heading(&self) -> Heading {
        Heading::titled("Settings")
    }

    fn key_hints(&self) -> Vec<KeyHint> {
        vec![
            KeyHint::group(&[Action::Down, Action::Up], "move"),
            KeyHint::group(&[Action::Left, Action::Right], "change"),
        ]
    }

    fn least_size(&self) -> Size {
        Size::new(54, 16)
    }

    fn update(&mut self, input: Input, context: &mut Context) -> Option<Transition> {
        if input == Input::Action(Action::Back) {
            return Some(Transition::Pop);
        }
        let part = self.fields.update(&input, ROWS.len())?;
        let settings = &context.settings;
        let turned = |is_on: bool| picked(part, is_on.into(), 2) == 1;
        let change = match ROWS[self.fields.focus] {
            Row::Theme => {
                let (names, now) = (Theme::names(), Theme::index_of(&settings.theme).unwrap_or(0));
                Change::Theme(names[picked(part, now, names.len())])
            }
            Row::Ascii => {
                let now = place_of(settings.characters());
                Change::Characters(CHARACTERS[picked(part, now, CHARACTERS.len())])
            }
            Row::ReducedMotion => Change::ReducedMotion(turned(settings.reduced_motion)),
            Row::Preview => Change::Preview(turned(settings.preview)),
            Row::Mouse => Change::Mouse(turned(settings.mouse)),
        };
        context.settings.apply(change);
        context.theme = Theme::named(&context.settings.theme, context.abilities.colours);
        context.store.save_setting(change);
        None
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let (context, theme) = (canvas.context, canvas.theme);
        let page = centred(area, Size::new(60, 22));
        let roomy = u16::from(page.height >= 22);
        let heights = [roomy, 5 + 5 * roomy, 2, 7 * roomy, 3 - roomy].map(Constraint::Length);
        let [_, form, about, sample, keys] = Layout::vertical(heights).areas(page);
        if let Some(puzzle) = &self.sample {
            BoardView::with_cursor(puzzle, Cursor::default()).draw(canvas, sample);
        }
        // The terminal's cursor goes to the last selection drawn, which must not be the sample's.
        self.fields.draw(canvas, form, &ROWS.map(|row| field(row, context)));
        canvas.paragraph(about, explanation(ROWS[self.fields.focus], context), theme.accent);
        if let Some(path) = context.store.folders().map(Folders::config) {
            let advice = format!("Keys can be remapped in {}", printable(&path.to_string_lossy()));
            canvas.paragraph(below(keys, (1 - roomy).into()), &advice, theme.quiet);
        }
    }
}
