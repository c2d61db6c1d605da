//! What a step of the routine did, as facts. `wording.rs` turns each into a sentence.

use crate::board::Switch;
use crate::solver::Proof;

/// What happened in a [`Step`](super::Step). The step itself holds the switches thrown and the line
/// in focus.
///
/// On a rectangle, *lines* are those of [`Trace::summed_axis`](super::Trace::summed_axis), and
/// *dials* are the switches that cross them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// Lemma 1's walk began, with every dial at 0.
    DialsCentred,
    /// The dials slid until the one in focus reached an end.
    #[non_exhaustive]
    DialSlid {
        /// How many of the first lines kept the sum 0.
        held: usize,
    },
    /// The dial in focus was fixed at an end that it had already reached.
    DialAtEnd,
    /// The walk ended within its limits, and any negative lines were thrown.
    SumsLimited,
    /// Rounding error spoiled every walk, so the guarantee is withdrawn.
    WalksFailed,
    /// So many lines sum to 2 that Lemma 2 throws nothing.
    #[non_exhaustive]
    EnoughTwos {
        /// How many.
        twos: usize,
    },
    /// Too few lines sum to 2, so Lemma 2 chose the switch in focus.
    #[non_exhaustive]
    TooFewTwos {
        /// How many.
        twos: usize,
    },
    /// Lemma 2's switch was thrown.
    ZerosMadeTwos,
    /// On lines of odd length: none is too large for the earlier ones to cancel.
    NoRepairNeeded,
    /// A line of odd length exceeds all the earlier ones together by more than 1.
    #[non_exhaustive]
    SumTooLarge {
        /// The line.
        line: Switch,
        /// The size of its sum.
        size: u32,
        /// The sizes of the earlier sums, added up.
        earlier: u32,
    },
    /// The switch in focus took 2 off the size of a line that was too large.
    #[non_exhaustive]
    Repaired {
        /// The line.
        line: Switch,
        /// The size of its sum beforehand.
        size: u32,
        /// Two earlier lines that keep the size 1.
        kept: [Switch; 2],
    },
    /// The small sums can now cancel the large ones, and any negative lines were thrown.
    SumsCanCancel,
    /// A cube's layer sums were measured.
    #[non_exhaustive]
    LayersMeasured {
        /// Their sizes, added up.
        sizes: u32,
    },
    /// The layer sums were already within Lemma 4A's limit.
    LayersSmallEnough,
    /// Rows and columns were chosen to make the layer sums small.
    #[non_exhaustive]
    LayersShrunk {
        /// Their sizes afterwards, added up.
        sizes: u32,
        /// The number of settings, if every one was tried.
        settings: Option<u32>,
    },
    /// Signing the layers will reach the target as they are.
    #[non_exhaustive]
    LayersCanCancel {
        /// The imbalance aimed at.
        target: u32,
    },
    /// Signing the layers would miss the target.
    #[non_exhaustive]
    LayersStuck {
        /// The imbalance aimed at.
        target: u32,
        /// The case of the paper's Table 1, from 1, if the sums are one.
        case: Option<usize>,
    },
    /// The fewest rows and columns were thrown that let the layers reach the target.
    #[non_exhaustive]
    LayersFreed {
        /// The imbalance aimed at.
        target: u32,
    },
    /// The stage could not prepare the sums.
    LeftToFinish,
    /// The line in focus was given its sign.
    #[non_exhaustive]
    Signed {
        /// Its sum with that sign.
        value: i32,
        /// How many lines were signed before it.
        earlier: usize,
    },
    /// A search threw whatever the optimum still needed.
    #[non_exhaustive]
    Finished {
        /// The imbalance before.
        from: u32,
        /// The imbalance afterwards.
        to: u32,
        /// An imbalance that nothing beats.
        lower_bound: u32,
        /// Why nothing does.
        proof: Proof,
    },
    /// The sums were already within Lemma 1's limits, so there was no walk.
    SumsSmallEnough,
}
