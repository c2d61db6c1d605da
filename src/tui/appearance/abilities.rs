//! What the environment says that the terminal can show.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum ColourDepth {
    None,
    Sixteen,
    Indexed,
    True,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) struct Abilities {
    pub(in crate::tui) colours: ColourDepth,
    pub(in crate::tui) unicode: bool,
}

impl Abilities {
    pub(in crate::tui) fn of_environment() -> Self {
        Self::of(|name| std::env::var_os(name).map(|value| value.to_string_lossy().into_owned()))
    }

    /// What to tell the player once text has been sent to the clipboard.
    #[expect(clippy::unused_self)]
    pub(in crate::tui) fn after_copying(self) -> &'static str {
        "Sent to the clipboard. If your terminal refuses, Shift-drag selects it."
    }

    fn of(variable: impl Fn(&str) -> Option<String>) -> Self {
        let get = |name| {
            variable(name).filter(|value| !value.is_empty()).map(|value| value.to_lowercase())
        };
        let term = get("TERM").unwrap_or_default();
        let offers_true_colour =
            get("COLORTERM").is_some_and(|value| value == "truecolor" || value == "24bit");
        let colours = match term.as_str() {
            _ if get("NO_COLOR").is_some() => ColourDepth::None,
            _ if offers_true_colour || term.ends_with("-direct") => ColourDepth::True,
            "" if get("WT_SESSION").is_some() => ColourDepth::True,
            "dumb" | "vt100" | "vt102" | "vt220" => ColourDepth::None,
            _ if term.contains("256color") => ColourDepth::Indexed,
            _ => ColourDepth::Sixteen,
        };
        // Windows has no locale variables, and its consoles take Unicode.
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(get);
        let unicode =
            locale.map_or(cfg!(windows), |locale| locale.replace('-', "").contains("utf8"));
        Self { colours, unicode }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of(environment: &str) -> Abilities {
        let pairs = || environment.split(' ').filter_map(|pair| pair.split_once('='));
        Abilities::of(|wanted| {
            pairs().find(|(name, _)| *name == wanted).map(|(_, value)| value.to_owned())
        })
    }

    #[test]
    fn colour_follows_the_environment() {
        assert_eq!(of("TERM=xterm").colours, ColourDepth::Sixteen);
        assert_eq!(of("TERM=xterm-256color NO_COLOR=").colours, ColourDepth::Indexed);
        assert_eq!(of("TERM=xterm COLORTERM=truecolor").colours, ColourDepth::True);
        assert_eq!(of("COLORTERM=truecolor NO_COLOR=1").colours, ColourDepth::None);
    }

    #[test]
    fn the_first_locale_variable_that_is_set_decides() {
        assert!(of("LC_ALL= LANG=de_DE.utf8").unicode);
        assert!(!of("LC_ALL=C LANG=en_GB.UTF-8").unicode);
        assert!(!of("LANG=de_DE.ISO-8859-1").unicode);
    }
}
