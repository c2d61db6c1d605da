//! A pass over TOML's tokens, before the parser builds anything from them.

use toml_parser::Source;
use toml_parser::lexer::TokenKind;

use super::mark::is_minus;
use crate::board::Shape;
use crate::level::error::Fault;

const SIDE: usize = Shape::RECTANGLE_LIMIT;
/// The parser takes over a hundred bytes for each value and far more for each table, so 8 MiB of
/// them must be refused by counting. The largest board needs a comma a light.
const MOST_COMMAS: usize = SIDE * (SIDE + 4);
const MOST_ARRAYS_AND_KEYS: usize = 8 * SIDE;
const MOST_LINES: usize = SIDE * (SIDE + 8);

/// Refuses text that is far past the limits, lowers the case of `True` and `FALSE`, and makes
/// a typeset minus plain.
pub(in crate::level) fn prepare(text: &str) -> Result<String, Fault> {
    let mut prepared = plain_signs(&super::decode::plain_lines(text));
    let (mut commas, mut structures, mut lines, mut tokens) = (0, 0, 0, 0);
    let is_truth = |word: &str| ["true", "false"].iter().any(|it| word.eq_ignore_ascii_case(it));
    let mut booleans = Vec::new();
    for token in Source::new(&prepared).lex() {
        let span = token.span().start()..token.span().end();
        tokens += 1;
        match token.kind() {
            TokenKind::Comma => commas += 1,
            TokenKind::Newline => lines += 1,
            TokenKind::Equals | TokenKind::LeftSquareBracket | TokenKind::LeftCurlyBracket => {
                structures += 1;
            }
            TokenKind::Atom if is_truth(&prepared[span.clone()]) => booleans.push(span),
            _ => {}
        }
        let is_too_long = lines > MOST_LINES || tokens > 5 * MOST_LINES;
        if is_too_long || commas > MOST_COMMAS || structures > MOST_ARRAYS_AND_KEYS {
            let limits = format!("{SIDE} a side for a rectangle, {} for a cube", Shape::CUBE_LIMIT);
            return Err(Fault::new("too large: more values than any level needs")
                .with_advice(&format!("the limit is {limits}")));
        }
    }
    for span in booleans {
        prepared[span].make_ascii_lowercase();
    }
    Ok(prepared)
}

/// Text copied from a web page has no-break spaces and typeset minus signs outside its strings,
/// which TOML does not allow.
fn plain_signs(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        let (lead, rest) = line.split_at(line.find(['"', '\'', '#']).unwrap_or(line.len()));
        plain.extend(lead.chars().map(|c| if c == '\u{a0}' { ' ' } else { c }));
        plain += rest;
    }
    if plain.is_ascii() || !plain.contains(|c| c != '-' && is_minus(c)) {
        return plain;
    }
    let tokens = Source::new(&plain).lex().map(|token| {
        let text = &plain[token.span().start()..token.span().end()];
        if token.kind() == TokenKind::Atom { text.replace(is_minus, "-") } else { text.to_owned() }
    });
    tokens.collect()
}
