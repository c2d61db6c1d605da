use std::fmt;

/// The worth that takes a total to the optimum. There are two values unless the optimum is 0, as
/// the total may end on either side of 0.
///
/// ```
/// use evenlight::deduction::Need;
///
/// assert_eq!(Need::new(40, 0).to_string(), "+20");
/// assert_eq!(Need::new(-14, 2).to_string(), "-6 or -8");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Need {
    /// The lower, then the higher.
    ends: [i32; 2],
}

impl Need {
    /// The need of a board with this [total](crate::board::Board::total).
    pub fn new(total: i32, optimum: u32) -> Self {
        let optimum = i32::try_from(optimum).unwrap_or(i32::MAX);
        Self { ends: [total.midpoint(-optimum), total.midpoint(optimum)] }
    }

    /// The one or two values, ascending.
    pub fn values(&self) -> &[i32] {
        &self.ends[usize::from(self.low() == self.high())..]
    }

    /// Whether a throw of this worth goes past the need, so that some of it must be given back.
    #[deprecated(since = "1.2.0", note = "compare the worth with `Need::values`")]
    pub fn is_overshot_by(self, worth: i32) -> bool {
        (self.low() > 0 && worth > self.high()) || (self.high() < 0 && worth < self.low())
    }

    pub(super) fn exactly(worth: i32) -> Self {
        Self { ends: [worth; 2] }
    }

    pub(super) fn low(self) -> i32 {
        self.ends[0]
    }

    pub(super) fn high(self) -> i32 {
        self.ends[1]
    }

    /// How far a worth is from the nearer value.
    pub(super) fn distance(self, worth: i32) -> u32 {
        worth.abs_diff(self.low()).min(worth.abs_diff(self.high()))
    }

    /// What is still needed once switches of this worth are thrown.
    pub(super) fn after(self, worth: i32) -> Self {
        Self { ends: self.ends.map(|end| end - worth) }
    }
}

/// The nearer value comes first.
impl fmt::Display for Need {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut values = self.values().to_vec();
        values.sort_by_key(|value| value.abs());
        f.pad(&values.into_iter().map(signed).collect::<Vec<_>>().join(" or "))
    }
}

/// A number as the margins show it.
pub(super) fn signed(number: i32) -> String {
    if number == 0 { "0".to_owned() } else { format!("{number:+}") }
}
