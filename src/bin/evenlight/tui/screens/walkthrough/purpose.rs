//! The line that says what the current stage is for. The aim comes first, and any lemma after it.

use evenlight::solver::Stage;

use super::Walk;

impl Walk {
    pub(super) fn purpose(&self) -> String {
        let (summed, dials) = (self.trace.summed_axis(), self.dial_axis());
        let is_odd = self.trace.goes_beyond_the_paper();
        match (self.stage(), self.trace.guarantee()) {
            (_, Some(least)) if self.now.index == 0 && is_odd => {
                format!(
                    "To prove: an imbalance of {least} is always in reach. This goes beyond the paper."
                )
            }
            (_, Some(most)) if self.now.index == 0 => {
                format!("To prove: an imbalance of {most} or less is always in reach.")
            }
            (Stage::Round, _) => {
                format!(
                    "Keep the {summed} sums small (Lemma 1). Hazy {dials}s are still undecided."
                )
            }
            (Stage::Average, _) => {
                "Choose rows and columns so that the layer sums are small (Lemma 4A).".to_owned()
            }
            (Stage::Adjust, _) if self.now.position.shape().is_cube() => {
                "Get out of any layer sums that cannot cancel.".to_owned()
            }
            (Stage::Adjust, _) if is_odd => {
                format!("Repair any {summed} that is too large for the earlier ones to cancel.")
            }
            (Stage::Adjust, _) => {
                "Make sure that the small sums can cancel the large ones (Lemma 2).".to_owned()
            }
            (Stage::Greedy, _) => {
                "Sign the sums, largest first, each against the running total.".to_owned()
            }
            (_, Some(least)) if is_odd => {
                format!("With an odd side, greedy always reaches the optimum, {least}, by itself.")
            }
            (_, Some(most)) => {
                format!("The paper promises {most} or less. The finish goes on to the optimum.")
            }
            (_, None) => "The paper's guarantee does not apply to this shape.".to_owned(),
        }
    }
}
