//! Numbers, lists and lines as they read in a sentence.

use crate::board::{Axis, SwitchSet};
use crate::deduction::mix::Mix;

pub(in crate::deduction) fn capital(text: &str) -> String {
    text.chars().take(1).flat_map(char::to_uppercase).chain(text.chars().skip(1)).collect()
}

/// Counts are spelled out, so that figures are always sums or the numbers of lines.
pub(in crate::deduction) fn number(count: usize) -> String {
    const WORDS: [&str; 11] =
        ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
    WORDS.get(count).map_or_else(|| count.to_string(), |&word| word.to_owned())
}

/// "1, 2 and 5"
pub(in crate::deduction) fn list(
    items: impl Iterator<Item = impl ToString>,
    joiner: &str,
) -> String {
    match &items.map(|item| item.to_string()).collect::<Vec<_>>()[..] {
        [most @ .., last] if !most.is_empty() => format!("{} {joiner} {last}", most.join(", ")),
        few => few.concat(),
    }
}

pub(super) fn plural(axis: Axis, count: usize) -> String {
    format!("{axis}{}", if count == 1 { "" } else { "s" })
}

/// "a row", "two rows"
pub(super) fn counted(axis: Axis, count: usize) -> String {
    let number = if count == 1 { "a".to_owned() } else { number(count) };
    format!("{number} {}", plural(axis, count))
}

/// "two rows and a column"
pub(in crate::deduction) fn mix_name(mix: Mix) -> String {
    list(mix.axes().map(|axis| counted(axis, mix.on(axis))), "and")
}

/// "two rows, or a row and a column"
pub(super) fn either(mixes: impl Iterator<Item = Mix>) -> String {
    mixes.map(mix_name).collect::<Vec<_>>().join(", or ")
}

/// "rows 1 and 5 and column 3"
pub(in crate::deduction) fn names(lines: &SwitchSet) -> String {
    let on = |axis: Axis| {
        let numbers = || lines.iter().filter(|it| it.axis() == axis).map(|it| it.index() + 1);
        let count = numbers().count();
        (count > 0).then(|| format!("{} {}", plural(axis, count), list(numbers(), "and")))
    };
    list(Axis::ALL.into_iter().filter_map(on), "and")
}
