//! The keys of a level file, which the readers of TOML and of grids both look for.

use crate::level::error::Fault;

/// A key or a keyword without its quotes, padding or capitals.
pub(in crate::level) fn plain_key(key: &str) -> String {
    key.trim().trim_matches(['"', '\'']).trim().to_lowercase()
}

/// Refuses a line such as `goal: blackout`. Skipping it as a title would give another puzzle than
/// its author meant. A skipped `name:` changes no puzzle, so that may still be a title.
pub(super) fn colon_after_key(number: usize, line: &str) -> Option<Fault> {
    let key = plain_key(line.split_once(':')?.0);
    ["goal", "jammed", "board", "layers", "rooms"].contains(&key.as_str()).then(|| {
        Fault::at(number, format!("a key takes \"=\", not \":\"; write {key} = and then its value"))
            .with_advice("if this line is a title or a label, remove it")
    })
}
