//! Lemma 1 as the paper states it: some column signs give row i a sum of size under 2i.
//!
//! Let each sign be a *dial* from −1 to +1. With every dial at 0, every row sums to 0. While k dials
//! are loose, holding the first k − 1 rows at 0 is k − 1 equations in k unknowns, so some direction
//! keeps them all. Slide along it until a dial reaches an end, where it stays. Row i is let go with
//! at most i dials loose, and each of those moves by less than 2.
//!
//! This takes O(n⁴). It is the twin and the benchmark's baseline for `round.rs`, which takes O(n³).

const NOISE: f64 = 1e-9;

/// The dials after each slide. The last are the signs.
pub(crate) fn walk(rows: &[Vec<i8>]) -> Vec<Vec<f64>> {
    let mut dials = vec![0.0_f64; rows[0].len()];
    let mut slides = Vec::new();
    loop {
        let loose: Vec<usize> =
            (0..dials.len()).filter(|&k| 1.0 - dials[k].abs() > NOISE).collect();
        let Some(held) = loose.len().checked_sub(1) else { return slides };
        let equation = |row: &Vec<i8>| loose.iter().map(|&column| row[column].into()).collect();
        let direction = free_direction(rows.iter().take(held).map(equation).collect(), loose.len());

        let moving = loose.iter().zip(&direction).filter(|(_, speed)| speed.abs() > NOISE);
        let times_to_end = moving.map(|(&column, speed)| (speed.signum() - dials[column]) / speed);
        let time = times_to_end.fold(f64::MAX, f64::min);
        loose.iter().zip(direction).for_each(|(&column, speed)| dials[column] += time * speed);
        slides.push(dials.clone());
    }
}

/// A solution other than zero to fewer equations than unknowns, by Gaussian elimination.
fn free_direction(mut equations: Vec<Vec<f64>>, unknowns: usize) -> Vec<f64> {
    let mut free = 0;
    while free < equations.len() {
        equations[free..].sort_by(|a, b| b[free].abs().total_cmp(&a[free].abs()));
        let pivot = equations[free][free..].to_vec();
        if pivot[0].abs() < NOISE {
            break;
        }
        for equation in &mut equations[free + 1..] {
            let share = equation[free] / pivot[0];
            equation[free..].iter_mut().zip(&pivot).for_each(|(a, b)| *a -= share * b);
        }
        free += 1;
    }
    // The first unknown without a pivot is free. Each earlier one then follows from its equation.
    let mut direction = vec![0.0; unknowns];
    direction[free] = 1.0;
    for (index, equation) in equations.iter().enumerate().take(free).rev() {
        let rest: f64 = equation.iter().zip(&direction).map(|(a, b)| a * b).sum();
        direction[index] = -rest / equation[index];
    }
    direction
}
