//! Running a plan. Each algorithm runs in a worker process, which can be stopped at its budget
//! and can crash without harm. This process generates, checks and records.

mod external;
mod forecast;
mod heat;
mod process;
mod progress;
mod protocol;
mod referee;
mod serve;
mod track;
mod worker;

use std::collections::HashSet;
use std::time::Instant;

pub use external::External;
pub use process::this_program;
pub use progress::say;
pub use protocol::Digest;
pub use serve::serve;

use super::experiment::Study;
use super::folder::Folder;
use super::plan::Job;
use super::units;
use progress::Progress;

/// The share of its budgets that a job keeps once the run is late.
const HURRIED_SHARE: f64 = 0.1;

/// A job's allowances, in seconds.
#[derive(Clone, Copy, Debug)]
struct Budget {
    /// For one run of a contestant.
    run: f64,
    /// For one run of an algorithm that is there only to check another.
    check: f64,
    /// To spend on a contestant's repeats, beyond the least number.
    repeats: f64,
}

impl Budget {
    fn of(study: &Study, share: f64) -> Self {
        let run = study.budget_seconds;
        Self {
            run: share * run,
            check: share * study.check_seconds.unwrap_or(4.0 * run),
            repeats: share * study.repeat_seconds.unwrap_or(run / 10.0),
        }
    }
}

/// Measures every row of `jobs` that `folder` lacks.
pub fn measure(
    mut jobs: Vec<Job<'_>>,
    hurry_after_seconds: Option<f64>,
    folder: &mut Folder,
) -> anyhow::Result<()> {
    let rows = folder.results.rows.iter();
    let recorded: HashSet<_> = rows.map(|row| (row.instance(), row.entrant())).collect();
    for job in &mut jobs {
        let key = job.key();
        let contestants = &mut job.contestants;
        contestants.retain(|it| !recorded.contains(&(key, it.entrant())));
    }
    jobs.retain(|job| !job.contestants.is_empty());

    let start = Instant::now();
    let mut share = 1.0;
    let mut progress = Progress::new(&jobs, recorded.len());
    for job in &jobs {
        let elapsed = start.elapsed().as_secs_f64();
        if share > HURRIED_SHARE && hurry_after_seconds.is_some_and(|limit| elapsed > limit) {
            share = HURRIED_SHARE;
            let elapsed = units::seconds(elapsed);
            progress.note(&format!(
                "note: {elapsed} have gone, so the remaining rows get a tenth of their budgets"
            ));
        }
        progress.begin(job);
        let budget = Budget::of(job.study, share);
        let rows = heat::run(job, budget, &folder.results.rows, folder.path())?;
        progress.end(job, &rows);
        folder.append(rows)?;
    }
    Ok(())
}
