//! The line that says what the current stage is for.

use evenlight::solver::Stage;

use super::Walk;

impl Walk {
    pub(super) fn purpose(&self) -> String {
        let (summed, dials) = (self.trace.summed_axis(), self.dial_axis());
        if let (0, Some(most)) = (self.now.index, self.trace.guarantee()) {
            return format!("To prove: an imbalance of {most} or less is always in reach.");
        }
        match self.stage() {
            Stage::Round => {
                format!("Lemma 1 keeps the {summed} sums small. Hazy {dials}s are still undecided.")
            }
            Stage::Average => {
                "Lemma 4A: choose rows and columns so that the layer sums are small.".to_owned()
            }
            Stage::Adjust if self.now.position.shape().is_cube() => {
                "Table 1: get out of the sums that cannot cancel.".to_owned()
            }
            Stage::Adjust => {
                "Lemma 2: make sure that the small sums can cancel the large ones.".to_owned()
            }
            Stage::Greedy => {
                "Sign the sums, largest first, each against the running total.".to_owned()
            }
            _ => match self.trace.guarantee() {
                Some(most) => {
                    format!("The paper promises {most} or less. The finish goes on to the optimum.")
                }
                None => "The paper's guarantee does not apply to this shape.".to_owned(),
            },
        }
    }
}
