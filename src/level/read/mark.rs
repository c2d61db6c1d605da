//! One light, in any of the notations that people use.

/// How one light is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mark {
    Hash,
    Cross,
    Dot,
    One,
    Zero,
    MinusOne,
    Plus,
    Minus,
    True,
    False,
}

impl Mark {
    pub(super) fn of_char(c: char) -> Option<Self> {
        Some(match c {
            '#' => Self::Hash,
            'x' | 'X' => Self::Cross,
            '.' => Self::Dot,
            '1' => Self::One,
            '0' => Self::Zero,
            '+' => Self::Plus,
            _ if is_minus(c) => Self::Minus,
            _ => return None,
        })
    }

    /// A cell that is exactly one light: a symbol, a truth value, or 1, 0 or −1 in any spelling.
    pub(super) fn of_cell(cell: &str) -> Option<Self> {
        let mut chars = cell.chars();
        if let (Some(only), None) = (chars.next(), chars.next()) {
            return Self::of_char(only);
        }
        let mut truths = [Self::True, Self::False].into_iter();
        if let Some(truth) = truths.find(|truth| cell.eq_ignore_ascii_case(truth.text())) {
            return Some(truth);
        }
        // "01" and "00" are two lights, not one number.
        if cell.len() > 40 || cell.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        Self::of_number(&cell.replace(is_minus, "-").replace(',', "."))
    }

    pub(super) fn of_number(text: &str) -> Option<Self> {
        let number: f64 = text.parse().ok()?;
        let is = |value: f64| (number - value).abs() < f64::EPSILON;
        [(1.0, Self::One), (0.0, Self::Zero), (-1.0, Self::MinusOne)]
            .into_iter()
            .find_map(|(value, mark)| is(value).then_some(mark))
    }

    pub(super) fn is_on(self) -> bool {
        matches!(self, Self::Hash | Self::Cross | Self::One | Self::Plus | Self::True)
    }

    /// Whether some notation has both marks.
    pub(super) fn goes_with(self, other: Self) -> bool {
        const NOTATIONS: [&[Mark]; 6] = [
            &[Mark::Hash, Mark::Cross, Mark::Dot],
            &[Mark::Cross, Mark::Zero],
            &[Mark::One, Mark::Zero],
            &[Mark::One, Mark::MinusOne],
            &[Mark::Plus, Mark::Minus],
            &[Mark::True, Mark::False],
        ];
        NOTATIONS.iter().any(|marks| marks.contains(&self) && marks.contains(&other))
    }

    pub(super) fn text(self) -> &'static str {
        ["#", "X", ".", "1", "0", "-1", "+", "-", "true", "false"][self as usize]
    }
}

/// The hyphen, and what typesetting puts in its place. An em dash may stand for two.
pub(super) fn is_minus(c: char) -> bool {
    matches!(c, '-' | '\u{2212}' | '\u{2010}'..='\u{2013}' | '\u{fe63}' | '\u{ff0d}')
}
