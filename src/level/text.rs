//! Making text from a file safe to show.

/// The text with every control character, and every mark that reorders a line, replaced by `?`.
pub fn printable(text: &str) -> String {
    let reorders = |c| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{2028}' | '\u{2029}');
    text.chars().map(|c| if c.is_control() || reorders(c) { '?' } else { c }).collect()
}

/// Printable text with each run of white space made one space.
pub(super) fn one_line(text: &str) -> String {
    let mut line = String::new();
    for word in text.split_whitespace() {
        if !line.is_empty() {
            line.push(' ');
        }
        line += &printable(word);
    }
    line
}

/// Printable text, cut to so many characters.
pub(super) fn excerpt(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => printable(&text[..end]) + "...",
        None => printable(text),
    }
}

/// A short piece of the user's text, for an error message.
pub(super) fn quoted(text: &str) -> String {
    format!("\"{}\"", excerpt(text, 24))
}

/// The choice that is fewest edits away from `word`.
pub(super) fn nearest<'a>(word: &str, choices: &[&'a str]) -> &'a str {
    let word = excerpt(word, 32);
    let likeness = |choice: &str| strsim::normalized_damerau_levenshtein(&word, choice);
    choices.iter().copied().max_by(|a, b| likeness(a).total_cmp(&likeness(b))).unwrap_or_default()
}
