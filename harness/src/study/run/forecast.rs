//! Foreseeing a time-out from the recorded rows, so that no time is spent waiting for it.

use crate::study::common::row::{Row, Status};
use crate::study::common::units;

/// Only a forecast of this many budgets is trusted. A closer one is put to the test.
const CERTAIN_EXCESS: f64 = 1.5;
/// A time-out after a forecast of less than this share of the budget may be the machine's doing.
const SURPRISING_SHARE: f64 = 0.25;

/// Why `row` is not worth running, if it is not.
pub fn foreseen_timeout(row: &Row, recorded: &[Row]) -> Option<String> {
    if let Some(slow) = smaller_sizes(row, recorded).find(|it| it.status.is_timeout()) {
        return Some(format!("over budget from size {}", slow.size?));
    }
    let seconds = expected_seconds(row, recorded)?;
    (seconds > CERTAIN_EXCESS * row.budget_seconds)
        .then(|| format!("would take about {}", units::seconds(seconds)))
}

/// Whether `row` should finish well within its budget.
pub fn is_expected_in_time(row: &Row, recorded: &[Row]) -> bool {
    expected_seconds(row, recorded).is_some_and(|it| it < SURPRISING_SHARE * row.budget_seconds)
}

fn expected_seconds(row: &Row, recorded: &[Row]) -> Option<f64> {
    let timed = |it: &Row| Some((it.varied_size() as f64, it.seconds?));
    let curve: Vec<_> = smaller_sizes(row, recorded).filter_map(timed).collect();
    extrapolate(&curve, row.varied_size() as f64)
}

/// Whether nothing could check this solver on a smaller instance of the same family.
pub fn has_outrun_its_checkers(row: &Row, recorded: &[Row]) -> bool {
    smaller_sizes(row, recorded).any(|it| it.status == Status::Unchecked)
}

fn smaller_sizes<'a>(row: &'a Row, recorded: &'a [Row]) -> impl Iterator<Item = &'a Row> {
    recorded.iter().filter(|it| {
        let (study, problem, family, size, seed) = it.instance();
        size < row.size
            && (study, problem, family, row.size, seed) == row.instance()
            && it.variant() == row.variant()
    })
}

/// Continues the last step of a curve, no faster than n⁴: a steeper step is noise.
fn extrapolate(curve: &[(f64, f64)], size: f64) -> Option<f64> {
    let &[.., (before_size, before), (last_size, last)] = curve else {
        return None;
    };
    let exponent = (last / before).ln() / (last_size / before_size).ln();
    (last_size > before_size).then(|| last * (size / last_size).powf(exponent.clamp(0.0, 4.0)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_step_is_continued_within_reason() {
        let after = |curve: &[(f64, f64)]| extrapolate(curve, 40.0).map(f64::round);
        assert_eq!(after(&[(5.0, 9.0), (10.0, 1.0), (20.0, 4.0)]), Some(16.0));
        assert_eq!(after(&[(10.0, 1.0), (20.0, 100.0)]), Some(1600.0));
        assert_eq!(after(&[(20.0, 4.0)]), None);
        assert_eq!(after(&[(20.0, 1.0), (20.0, 4.0)]), None);
    }
}
