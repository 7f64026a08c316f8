//! Progress on standard error: a bar on a terminal, and a line now and then in a log.

use std::io::{self, Write};
use std::time::{Duration, Instant};

use indicatif::{HumanDuration, ProgressBar, ProgressFinish, ProgressStyle};

use crate::study::common::row::Row;
use crate::study::plan::Job;

const LOG_INTERVAL: Duration = Duration::from_secs(5);
/// More faults than this are left to the report.
const MOST_WARNINGS: usize = 10;

/// Writes a line to standard error. A run goes on even if nobody is listening.
pub fn say(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

pub struct Progress {
    bar: ProgressBar,
    start: Instant,
    logged: Option<Instant>,
    weight_done: f64,
    weight_left: f64,
    warnings: usize,
}

/// A job's expected share of the time. Its runs stop at their budgets, so it grows with them.
fn weight(job: &Job<'_>) -> f64 {
    job.study.budget_seconds.sqrt() * job.solvers.len() as f64
}

impl Progress {
    pub fn new(jobs: &[Job<'_>], rows_done: usize) -> Self {
        let rows_left: usize = jobs.iter().map(|job| job.solvers.len()).sum();
        let style = ProgressStyle::with_template("{bar:24} {pos}/{len} rows, {wide_msg}");
        let bar = ProgressBar::new((rows_done + rows_left) as u64)
            .with_style(style.expect("the template is valid"))
            .with_position(rows_done as u64)
            .with_finish(ProgressFinish::AndClear);
        Self {
            bar,
            start: Instant::now(),
            logged: None,
            weight_done: 0.0,
            weight_left: jobs.iter().map(weight).sum(),
            warnings: 0,
        }
    }

    pub fn begin(&mut self, job: &Job<'_>) {
        let (study, problem, family, size, _) = job.key();
        let place = match size {
            Some(size) => format!("{study}: {problem} {family} {size}"),
            None => format!("{study}: {family}"),
        };
        let factor = self.weight_left.max(0.0) / self.weight_done;
        let message = match Duration::try_from_secs_f64(self.start.elapsed().as_secs_f64() * factor)
        {
            Ok(left) => format!("about {} left, {place}", HumanDuration(left)),
            Err(_) => place,
        };
        if self.bar.is_hidden() && self.logged.is_none_or(|it| it.elapsed() >= LOG_INTERVAL) {
            let (done, all) = (self.bar.position(), self.bar.length().unwrap_or_default());
            say(&format!("{done}/{all} rows, {message}"));
            self.logged = Some(Instant::now());
        }
        self.bar.set_message(message);
    }

    pub fn end(&mut self, job: &Job<'_>, rows: &[Row]) {
        self.weight_done += weight(job);
        self.weight_left -= weight(job);
        self.bar.inc(rows.len() as u64);
        for row in rows.iter().filter(|row| row.status.is_fault()) {
            self.warnings += 1;
            if self.warnings <= MOST_WARNINGS {
                let (who, what, place) = (row.variant(), row.status.meaning(), row.place());
                self.note(&format!("warning: {who} {what} on {place}: {}", row.detail));
            }
        }
    }

    pub fn note(&self, line: &str) {
        self.bar.suspend(|| say(line));
    }
}
