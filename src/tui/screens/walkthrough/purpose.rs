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
                format!(
                    "Keep the {summed} sums small (Lemma 1). Hazy {dials}s are still undecided."
                )
            }
            Stage::Average => {
                "Choose rows and columns so that the layer sums are small (Lemma 4A).".to_owned()
            }
            Stage::Adjust if self.now.position.shape().is_cube() => {
                "Get out of any layer sums that cannot cancel.".to_owned()
            }
            Stage::Adjust => {
                "Make sure that the small sums can cancel the large ones (Lemma 2).".to_owned()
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
