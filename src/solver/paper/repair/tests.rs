//! Random boards almost never need a repair, so these states are built to.

use proptest::prelude::*;

use super::*;
use crate::seed::SeededRng;
use crate::testing::seeded;

/// A dial moves in quarters here, so that the states are exact.
const WHOLE: i32 = 4;

/// The end of a walk in which the first `loose` columns were the last to be fixed, all at +1. The
/// other columns balance each row, so that it summed to 0 before the loose ones moved.
///
/// The first `loose − 1` rows are tiny, and the rest as large as the proof allows.
fn forced_rows(loose: usize, large: usize, rng: &mut SeededRng) -> Vec<Vec<i8>> {
    // How far each loose dial moved: the first at most 1, and the others less than 2.
    let mut moved: Vec<i32> = (0..loose).map(|_| 5 + rng.below(3) as i32).collect();
    moved[0] = 1 + rng.below(4) as i32;
    let fixed = loose + 1;
    let row_where = |wanted: &dyn Fn(i32) -> bool, lit: usize, rng: &mut SeededRng| {
        (0..200).find_map(|_| {
            let mut row: Vec<i8> =
                (0..loose).map(|_| if rng.percent(lit) { 1 } else { -1 }).collect();
            let drift: i32 = row.iter().zip(&moved).map(|(&a, far)| i32::from(a) * far).sum();
            let rest = drift / WHOLE - row.iter().map(|&a| i32::from(a)).sum::<i32>();
            let lit_in_rest = rest.midpoint(fixed as i32);
            row.extend((0..fixed as i32).map(|place| if place < lit_in_rest { 1 } else { -1 }));
            (drift.rem_euclid(2 * WHOLE) == WHOLE && wanted((drift / WHOLE).abs())).then_some(row)
        })
    };
    let mut rows = Vec::new();
    for index in 0..loose - 1 {
        let most = if index > 3 && rng.percent(10) { 3 } else { 1 };
        rows.extend(row_where(&|size| size <= most, 50, rng));
    }
    for _ in 0..large {
        let lit = [5, 95][rng.below(2)];
        rows.extend(row_where(&|size| size as usize > loose, lit, rng));
    }
    if rows.len() == loose - 1 + large { rows } else { forced_rows(loose, large, rng) }
}

/// Replays a plan with plain sums, and checks the invariant after every throw.
fn assert_repairs(rows: &[Vec<i8>], loose: usize) -> usize {
    let mut signs = vec![1; rows[0].len()];
    let repairs = plan(rows, signs.clone(), &|_| (0..loose).collect()).unwrap();
    for repair in &repairs {
        let before = signed_sums(rows, &signs);
        signs[repair.column] *= -1;
        let after = signed_sums(rows, &signs);
        assert!(repair.column < loose);
        assert_eq!(before[repair.row].unsigned_abs(), repair.size);
        assert_eq!(after[repair.row].unsigned_abs(), repair.size - 2);
        assert!(repair.kept.iter().all(|&row| row < repair.row && after[row].abs() == 1));
        assert!(greedy::can_cancel(&after[..repair.row], SLACK), "{before:?} became {after:?}");
    }
    assert_eq!(greedy::imbalance(&signed_sums(rows, &signs)) as usize, rows.len() % 2);
    repairs.len()
}

proptest! {
    #![proptest_config(seeded(if crate::sweep::is_full() { 400 } else { 100 }))]

    #[test]
    fn each_repair_shrinks_its_row_and_keeps_the_earlier_ones_good(
        loose in 4..40_usize,
        large in 1..4_usize,
        seed in any::<u64>(),
    ) {
        let rows = forced_rows(loose, large, &mut SeededRng::new(seed));
        let sizes: Vec<i32> = signed_sums(&rows, &vec![1; 2 * loose + 1]).iter().map(|s| s.abs()).collect();
        prop_assume!(sizes[loose - 1] > sizes[..loose - 1].iter().sum::<i32>() + SLACK);
        prop_assert!(assert_repairs(&rows, loose) > 0);
    }
}

/// The first throw usually lifts the earlier rows past the need for a second. Here they are all
/// alike, so every throw leaves them at size 1.
#[test]
fn one_row_can_take_many_repairs() {
    let mut rows = vec![[1, -1].repeat(11)[..21].to_vec(); 5];
    rows.push(vec![1; 21]);
    assert_eq!(assert_repairs(&rows, 21), 8);
}

#[test]
fn with_no_fitting_column_there_is_no_plan() {
    let mut rows = vec![vec![1, 1, 1, -1, -1]; 3];
    rows.push(vec![1; 5]);
    assert!(plan(&rows, vec![1; 5], &|_| vec![3, 4]).is_none());
    assert_eq!(assert_repairs(&rows, 1), 1);
}
