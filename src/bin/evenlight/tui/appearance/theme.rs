//! Themes, from the TOML files in assets/themes.

use ratatui::style::{Color, Modifier, Style};
use serde::{Deserialize, Deserializer};

use super::ColourDepth;

struct ThemeFile {
    name: &'static str,
    text: &'static str,
}

const FILES: [ThemeFile; 3] = [
    ThemeFile { name: "amber", text: include_str!("../../../../../assets/themes/amber.toml") },
    ThemeFile {
        name: "colour-blind",
        text: include_str!("../../../../../assets/themes/colour-blind.toml"),
    },
    ThemeFile { name: "mono", text: include_str!("../../../../../assets/themes/mono.toml") },
];

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct Definition {
    about: String,
    colours: Option<Palette>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Palette {
    lamp: Shade,
    glow: Shade,
    socket: Shade,
    quiet: Shade,
    accent: Shade,
    gold: Shade,
    good: Shade,
    cleared: Shade,
    bad: Shade,
    fills: Fills,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Fills {
    on: Fill,
    off: Fill,
    band: Fill,
    cursor_line: Tint<Fill>,
    spoken_line: Tint<Fill>,
    hazy: Tint<Fill>,
}

/// Another pair of looks for a light that is on and one that is off.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::tui) struct Tint<T> {
    pub(in crate::tui) on: T,
    pub(in crate::tui) off: T,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
struct Fill {
    paper: Shade,
    ink: Shade,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
struct Shade {
    #[serde(deserialize_with = "colour")]
    rgb: Color,
    #[serde(deserialize_with = "colour")]
    basic: Color,
}

fn colour<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Color, D::Error> {
    String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
}

impl Shade {
    fn at(self, depth: ColourDepth) -> Option<Color> {
        match (depth, self.rgb) {
            (ColourDepth::None, _) => None,
            (ColourDepth::True, rgb) => Some(rgb),
            (ColourDepth::Indexed, Color::Rgb(red, green, blue)) => {
                let step =
                    |value: u8| if value < 48 { 0 } else { (value.saturating_sub(35) / 40).max(1) };
                Some(Color::Indexed(16 + 36 * step(red) + 6 * step(green) + step(blue)))
            }
            _ => Some(self.basic),
        }
    }
}

/// A style for each meaning. Only tiles and bands have a background of their own.
#[derive(Clone, Debug)]
pub(in crate::tui) struct Theme {
    pub(in crate::tui) about: String,
    pub(in crate::tui) text: Style,
    pub(in crate::tui) strong: Style,
    pub(in crate::tui) selected: Style,
    pub(in crate::tui) key: Style,
    pub(in crate::tui) lamp: Style,
    pub(in crate::tui) glow: Style,
    pub(in crate::tui) socket: Style,
    pub(in crate::tui) quiet: Style,
    pub(in crate::tui) accent: Style,
    pub(in crate::tui) gold: Style,
    pub(in crate::tui) good: Style,
    pub(in crate::tui) bad: Style,
    /// The floor of a cleared room.
    pub(in crate::tui) cleared: Style,
    pub(in crate::tui) on: Style,
    pub(in crate::tui) off: Style,
    /// Tied lines, in the margin.
    pub(in crate::tui) band: Style,
    /// Lamps too small for wires: on the cursor's lines, on a clue's, and while they turn over.
    pub(in crate::tui) cursor_line: Tint<Style>,
    pub(in crate::tui) spoken_line: Tint<Style>,
    pub(in crate::tui) hazy: Tint<Style>,
}

impl Theme {
    /// The first is the default.
    pub(in crate::tui) fn names() -> [&'static str; FILES.len()] {
        FILES.map(|file| file.name)
    }

    pub(in crate::tui) fn index_of(name: &str) -> Option<usize> {
        let name = name.to_lowercase().replace("color", "colour").replace("monochrome", "mono");
        FILES.iter().position(|file| file.name == name)
    }

    /// An unknown name gives the default theme.
    pub(in crate::tui) fn named(name: &str, depth: ColourDepth) -> Self {
        let file = &FILES[Self::index_of(name).unwrap_or(0)];
        let Definition { about, colours } = toml::from_str(file.text).unwrap_or_default();
        // Under NO_COLOR, crossterm would drop bold and reverse from any cell that had a colour.
        let ink = |pick: fn(&Palette) -> Shade| Style {
            fg: colours.as_ref().and_then(|palette| pick(palette).at(depth)),
            ..Style::new()
        };
        let fill = |pick: fn(&Fills) -> Fill| {
            let Some(Fill { paper, ink }) = colours.as_ref().map(|it| pick(&it.fills)) else {
                return Style::new();
            };
            Style { fg: ink.at(depth), bg: paper.at(depth), ..Style::new() }
        };
        // The only grey among 16 colours is the background itself in Solarized Dark, so there the
        // quiet things take the terminal's own ink, faintly.
        let is_faint = depth == ColourDepth::Sixteen && colours.is_some();
        let faint = if is_faint { Modifier::DIM } else { Modifier::empty() };
        let tint = |pick: fn(&Fills) -> Tint<Fill>, uncoloured: Modifier| {
            let fills = colours.as_ref().filter(|_| depth != ColourDepth::None);
            let style = |fill: Option<Fill>| match fill {
                Some(Fill { paper, ink }) => {
                    Style { fg: ink.at(depth), bg: paper.at(depth), ..Style::new() }
                }
                None => Style::new().add_modifier(uncoloured),
            };
            let tint = fills.map(|it| pick(&it.fills));
            Tint { on: style(tint.map(|it| it.on)), off: style(tint.map(|it| it.off)) }
        };
        let accent = ink(|palette| palette.accent);
        Self {
            about,
            text: Style::new(),
            strong: Style::new().add_modifier(Modifier::BOLD),
            selected: accent.add_modifier(Modifier::BOLD | Modifier::REVERSED),
            key: accent.add_modifier(Modifier::BOLD),
            lamp: ink(|palette| palette.lamp),
            glow: ink(|palette| palette.glow),
            socket: ink(|palette| palette.socket).add_modifier(faint),
            quiet: ink(|palette| palette.quiet).add_modifier(faint),
            accent,
            gold: ink(|palette| palette.gold).add_modifier(Modifier::BOLD),
            good: ink(|palette| palette.good).add_modifier(Modifier::BOLD),
            bad: ink(|palette| palette.bad).add_modifier(Modifier::BOLD),
            cleared: ink(|palette| palette.cleared),
            on: fill(|fills| fills.on),
            off: fill(|fills| fills.off),
            band: fill(|fills| fills.band),
            cursor_line: tint(|fills| fills.cursor_line, Modifier::REVERSED),
            spoken_line: tint(|fills| fills.spoken_line, Modifier::REVERSED),
            hazy: tint(|fills| fills.hazy, Modifier::DIM),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn of_sixteen_colours_only_those_that_read_on_black_and_on_white_are_used() {
        use Color::{LightBlue, LightRed, Magenta, Red, Reset};
        // In xterm's palette, no others reach 3:1 on both when they are bold and when they are not.
        // Dark grey does, but Solarized Dark makes it the colour of the background.
        let readable = [Reset, Red, LightRed, LightBlue, Magenta];
        for name in Theme::names() {
            let Theme { lamp, glow, socket, quiet, accent, gold, good, bad, .. } =
                Theme::named(name, ColourDepth::Sixteen);
            for style in [lamp, glow, socket, quiet, accent, gold, good, bad] {
                assert!(readable.contains(&style.fg.unwrap_or(Reset)), "{name}: {style:?}");
            }
        }
    }

    #[test]
    fn text_colours_have_contrast_on_black_and_on_white() {
        let luminance = |colour| {
            let Color::Rgb(red, green, blue) = colour else { panic!("{colour} is not RGB") };
            let linear = |value: u8| (f32::from(value) / 255.0).powf(2.2);
            0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)
        };
        for file in FILES {
            let Some(palette) = toml::from_str::<Definition>(file.text).unwrap().colours else {
                continue;
            };
            for shade in [palette.quiet, palette.accent, palette.gold, palette.good, palette.bad] {
                let light = luminance(shade.rgb) + 0.05;
                assert!(light / 0.05 >= 3.0 && 1.05 / light >= 3.0, "{}: {}", file.name, shade.rgb);
            }
        }
    }
}
