//! Naming the slip that made a file invalid TOML.
//!
//! The parser reports the place where it gave up, which is often far from the cause. After an
//! unclosed `"""`, for example, it complains about the rows of the next string.

use toml_parser::Source;
use toml_parser::lexer::TokenKind;

use super::key::{colon_after_key, plain_key};
use crate::level::error::{Fault, LevelError};
use crate::level::text::{excerpt, quoted};

const CURLY_QUOTES: [char; 8] = ['“', '”', '„', '‘', '’', '‚', '«', '»'];

/// Why a text is not valid TOML, by its cause and its line. `None` if it is valid. This is for other
/// files that people edit by hand beside their levels, such as settings.
pub fn toml_error(text: &str, origin: &str) -> Option<LevelError> {
    toml::de::DeTable::parse(text).err().map(|error| fault(text, &error).of(origin))
}

/// The fault of a text that the parser refused.
pub(super) fn fault(text: &str, error: &toml::de::Error) -> Fault {
    let start = error.span().map_or(0, |span| span.start);
    let line = line_at(text, start);
    let rest = text.get(start..).and_then(|rest| rest.lines().next());
    let near = rest.filter(|it| !it.is_empty()).map(|it| format!(" at {}", quoted(it)));
    let (near, cause) = (near.unwrap_or_default(), error.message().replace('\n', "; "));
    slip_in_quotes(text, line)
        .or_else(|| colon_after_key(line, text.lines().nth(line - 1)?))
        .unwrap_or_else(|| Fault::at(line, format!("not valid TOML{near}: {cause}")))
}

fn line_at(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
}

/// The first quote that is curly or unclosed, on or above the line where the parser gave up.
fn slip_in_quotes(text: &str, last_line: usize) -> Option<Fault> {
    let (mut word, mut key, mut line) = ("", "", 1);
    for token in Source::new(text).lex() {
        let source = &text[token.span().start()..token.span().end()];
        let cause = match token.kind() {
            TokenKind::Atom => {
                word = source;
                curly_quote(source)
            }
            TokenKind::Equals => {
                key = word;
                None
            }
            TokenKind::BasicString | TokenKind::LiteralString => {
                word = source;
                unclosed_line(source, key)
            }
            TokenKind::MlBasicString | TokenKind::MlLiteralString => unclosed_lines(source, key),
            _ => None,
        };
        if let Some(cause) = cause {
            return Some(Fault::at(line, format!("not valid TOML: {cause}")));
        }
        line += source.matches('\n').count();
        if line > last_line {
            break;
        }
    }
    None
}

fn curly_quote(text: &str) -> Option<String> {
    let quote = text.chars().find(|c| CURLY_QUOTES.contains(c))?;
    Some(format!("{quote} is a curly quote; write straight quotes, \" or '"))
}

/// What is wrong with a string that opens with one quote, if it does not close.
fn unclosed_line(string: &str, key: &str) -> Option<String> {
    let (quote, inside) = string.split_at(1);
    if inside.ends_with(quote) {
        None
    } else if inside.trim().is_empty() {
        Some("text of several lines needs three quotes, \"\"\", at each end".to_owned())
    } else {
        let ending = inside.trim_end_matches([' ', ',', ']']).chars().last().map(String::from);
        let unclosed = || format!("{} has no closing quote, {quote}", subject(key));
        Some(ending.and_then(|it| curly_quote(&it)).unwrap_or_else(unclosed))
    }
}

/// What is wrong with a string that opens with three quotes, if it does not close. Such a string
/// runs to the end of the file, or else to the quotes that were meant to open the next string.
fn unclosed_lines(string: &str, key: &str) -> Option<String> {
    let (quotes, inside) = string.split_at(3);
    let last_line = inside.strip_suffix(quotes).map(|it| it.rsplit('\n').next().unwrap_or(it));
    let opens_next =
        |line: &str| line.trim() == "," || line.trim_end_matches([' ', '[']).ends_with('=');
    if last_line.is_some_and(|line| !opens_next(line)) {
        return None;
    }
    let unclosed = format!("{} has no closing quotes, {quotes}", subject(key));
    let curly = inside.lines().find(|line| line.matches(CURLY_QUOTES).count() >= 3);
    Some(curly.and_then(curly_quote).map_or(unclosed.clone(), |it| format!("{unclosed}: {it}")))
}

/// What a message calls the string that belongs to this key.
fn subject(key: &str) -> String {
    match plain_key(key).as_str() {
        "layers" => "this layer".to_owned(),
        "rooms" => "the plan".to_owned(),
        "jammed" | "" => "this text".to_owned(),
        key => format!("the {}", excerpt(key, 24)),
    }
}
