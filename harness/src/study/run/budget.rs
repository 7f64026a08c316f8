//! How much time a job may take.

use crate::study::plan::experiment::Study;

/// A job's allowances, in seconds.
#[derive(Clone, Copy, Debug)]
pub struct Budget {
    /// For one run of a solver.
    pub run: f64,
    /// For one run of an algorithm that is there only to check another.
    pub check: f64,
    /// To spend on a solver's repeats, beyond the least number.
    pub repeats: f64,
}

impl Budget {
    pub fn of(study: &Study, share: f64) -> Self {
        let run = study.budget_seconds;
        Self {
            run: share * run,
            check: share * study.check_seconds.unwrap_or(4.0 * run),
            repeats: share * study.repeat_seconds.unwrap_or(run / 10.0),
        }
    }
}
