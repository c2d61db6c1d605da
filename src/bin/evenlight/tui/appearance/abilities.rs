//! What the environment says that the terminal can show.

/// These have at least 256 colours, though TERM does not say so and SSH drops COLORTERM.
const RICH_TERMS: [&str; 7] =
    ["alacritty", "contour", "foot", "ghostty", "kitty", "rio", "wezterm"];

/// In glibc, a name with no encoding, such as `de_DE`, means an older one for these languages.
/// Every language added since has been UTF-8.
const OLDER_LANGUAGES: &str = "aa af an ar ast be bg br bs ca cs cy da de el en es et eu fi fo fr \
    ga gd gl gv he hr hsb hu id is it ka kk kl ku kw lg lt lv mg mi mk ms mt nb nl nn oc om pl pt \
    ro ru sk sl so sq st sv tg th tl tr uk uz wa xh yi zh zu";
/// So have these later locales of the older languages.
const LATER_LOCALES: &str = "aa_er aa_er@saaho aa_et ar_in ar_ss be_by@latin ca_es@valencia en_ag \
    en_il en_in en_ng en_zm es_cu nl_aw om_et so_et sq_mk uz_uz@cyrillic";

/// Whether a locale's name, in lower case, means UTF-8. It goes by the name alone, because over SSH
/// the locale is often not installed.
fn is_utf8(name: &str) -> bool {
    let is_in = |list: &str, word| list.split(' ').any(|listed| listed == word);
    match name.split_once('_') {
        Some((language, _)) if !name.contains('.') => {
            !is_in(OLDER_LANGUAGES, language) || is_in(LATER_LOCALES, name)
        }
        _ => name.replace('-', "").contains("utf8"),
    }
}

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
    /// Whether it has all of the game's own glyphs.
    pub(in crate::tui) unicode: bool,
    /// Whether the locale is UTF-8, so that a player's own words can be shown as they were written.
    pub(in crate::tui) utf8: bool,
    /// Whether Shift and an arrow arrives as such, in all four directions.
    pub(in crate::tui) shift_arrows: bool,
}

impl Abilities {
    pub(in crate::tui) fn of_environment() -> Self {
        Self::of(environment)
    }

    pub(in crate::tui) fn is_under_gnu_screen() -> bool {
        is_gnu_screen(environment)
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
            // GNU screen passes COLORTERM on, but garbles true colour.
            _ if offers_true_colour && is_gnu_screen(&variable) => ColourDepth::Indexed,
            _ if offers_true_colour || term.ends_with("-direct") => ColourDepth::True,
            "" if get("WT_SESSION").is_some() => ColourDepth::True,
            "vt100" | "vt102" | "vt220" => ColourDepth::None,
            _ if term.contains("256color")
                || term.split('-').any(|word| RICH_TERMS.contains(&word)) =>
            {
                ColourDepth::Indexed
            }
            _ => ColourDepth::Sixteen,
        };
        // Windows has no locale variables, and its consoles take Unicode.
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(get);
        // Whatever the locale, these have only a few hundred glyphs, and not all of the game's.
        let has_small_font =
            ["linux", "vt1", "vt2", "cons25", "wsvt"].iter().any(|family| term.starts_with(family));
        let utf8 = locale.map_or(cfg!(windows), |name| is_utf8(&name));
        // Consoles and PuTTY send a plain arrow, and so does Apple's Terminal for up and down.
        let drops_shift = has_small_font
            || ["putty", "nsterm"].iter().any(|family| term.contains(family))
            || get("TERM_PROGRAM").is_some_and(|program| program == "apple_terminal");
        Self { colours, unicode: utf8 && !has_small_font, utf8, shift_arrows: !drops_shift }
    }
}

fn environment(name: &str) -> Option<String> {
    std::env::var_os(name).map(|value| value.to_string_lossy().into_owned())
}

/// SSH drops STY. tmux may call itself `screen` too, but never `screen.xterm` or the like.
fn is_gnu_screen(variable: impl Fn(&str) -> Option<String>) -> bool {
    variable("STY").is_some_and(|session| !session.is_empty())
        || variable("TERM").is_some_and(|term| term.starts_with("screen."))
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
    fn modern_terminals_have_256_colours_without_colorterm() {
        for term in ["alacritty", "xterm-kitty", "foot", "foot-extra", "xterm-ghostty"] {
            assert_eq!(of(&format!("TERM={term}")).colours, ColourDepth::Indexed, "{term}");
        }
    }

    #[test]
    fn gnu_screen_never_gets_true_colour() {
        let colours = |rest| of(&format!("COLORTERM=truecolor {rest}")).colours;
        assert_eq!(colours("TERM=screen STY=1.pts"), ColourDepth::Indexed);
        assert_eq!(colours("TERM=screen.xterm-256color"), ColourDepth::Indexed);
        assert_eq!(colours("TERM=screen-256color TMUX=1"), ColourDepth::True);
    }

    #[test]
    fn the_first_locale_variable_that_is_set_decides() {
        assert!(of("LC_ALL= LANG=de_DE.utf8").unicode);
        assert!(!of("LC_ALL=C LANG=en_GB.UTF-8").unicode);
        assert!(!of("LANG=de_DE.ISO-8859-1").unicode);
    }

    #[test]
    fn a_locale_that_names_no_encoding_has_its_usual_one() {
        for name in ["en_IN", "hi_IN", "sr_RS@latin", "ca_ES@valencia", "UTF-8"] {
            assert!(of(&format!("LANG={name}")).unicode, "{name}");
        }
        for name in ["en_US", "de_DE@euro", "POSIX", "en_IN.ISO-8859-1"] {
            assert!(!of(&format!("LANG={name}")).unicode, "{name}");
        }
    }

    #[test]
    fn terminals_that_cannot_send_a_shifted_arrow_are_known() {
        for terminal in ["TERM=linux", "TERM=putty-256color", "TERM_PROGRAM=Apple_Terminal"] {
            assert!(!of(terminal).shift_arrows, "{terminal}");
        }
        assert!(of("TERM=xterm-256color TERM_PROGRAM=iTerm.app").shift_arrows);
    }

    #[test]
    fn consoles_with_small_fonts_get_ascii() {
        for term in ["linux", "linux-16color", "vt220"] {
            assert!(!of(&format!("TERM={term} LANG=C.UTF-8")).unicode, "{term}");
        }
    }
}
