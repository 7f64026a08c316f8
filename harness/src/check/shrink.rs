//! Reduces a failing question to a small one that is still valid and still fails.

use std::ops::Range;
use std::time::{Duration, Instant};

use relhull::Source;

use super::question::{Kind, Question};

/// After this long the smallest question so far has to do.
const PATIENCE: Duration = Duration::from_secs(30);

/// Drops runs of vertices and coarsens coordinates for as long as `fails` holds.
pub(super) fn shrink(question: Question, fails: impl FnMut(&Question) -> bool) -> Question {
    let mut search = Search {
        best: question,
        fails,
        deadline: Instant::now() + PATIENCE,
    };
    loop {
        let size = search.best.size();
        search.drop_runs(Source::Subject);
        search.drop_runs(Source::Constraint);
        search.coarsen();
        if search.best.size() == size {
            return search.best;
        }
    }
}

struct Search<F> {
    best: Question,
    fails: F,
    deadline: Instant,
}

impl<F: FnMut(&Question) -> bool> Search<F> {
    fn has_time(&self) -> bool {
        Instant::now() < self.deadline
    }

    fn adopts(&mut self, candidate: Question) -> bool {
        let still_fails = candidate.validate().is_ok() && (self.fails)(&candidate);
        if still_fails {
            self.best = candidate;
        }
        still_fails
    }

    /// Long runs first. Short ones are tried at every place, as few cuts leave a ring simple.
    fn drop_runs(&mut self, source: Source) {
        if (&self.best.kind, source) == (&Kind::Path, Source::Subject) {
            return;
        }
        let mut length = self.best.input(source).len();
        while length > 0 {
            let mut start = 0;
            while start + length <= self.best.input(source).len() && self.has_time() {
                if !self.adopts(without(&self.best, source, start..start + length)) {
                    start += if length <= 8 { 1 } else { length / 2 };
                }
            }
            length = if length <= 8 { length - 1 } else { length / 2 };
        }
    }

    /// Moves the vertices to the coarsest grid of integers that keeps the failure.
    fn coarsen(&mut self) {
        let original = self.best.clone();
        let axes = [0, 1].map(|axis| {
            let vertices = original.subject.iter().chain(&original.constraint);
            let mut values: Vec<f64> = vertices.map(|vertex| vertex[axis] + 0.0).collect();
            values.sort_by(f64::total_cmp);
            values.dedup();
            values
        });
        let by_rank =
            |axis: usize, value: f64| axes[axis].partition_point(|&less| less < value) as f64;
        if !self.has_time() || self.adopts(moved(&original, by_rank)) {
            return;
        }
        for steps in (1..=32).chain([100, 1000, 10_000, 1_000_000]) {
            let by_rounding = |axis: usize, value: f64| {
                let (least, greatest) = (axes[axis][0], axes[axis][axes[axis].len() - 1]);
                ((value - least) / (greatest - least) * f64::from(steps)).round()
            };
            if !self.has_time() || self.adopts(moved(&original, by_rounding)) {
                return;
            }
        }
    }
}

fn without(question: &Question, source: Source, run: Range<usize>) -> Question {
    let mut smaller = question.clone();
    if let (Kind::Among(parts), Source::Constraint) = (&mut smaller.kind, source) {
        for part in parts.iter_mut() {
            part.end -= part.end.clamp(run.start, run.end) - run.start;
        }
        parts.retain(|part| part.end > 0);
        parts.dedup_by_key(|part| part.end);
    }
    match source {
        Source::Subject => smaller.subject.drain(run),
        Source::Constraint => smaller.constraint.drain(run),
    };
    smaller
}

fn moved(question: &Question, place: impl Fn(usize, f64) -> f64) -> Question {
    let mut moved = question.clone();
    for vertex in moved.subject.iter_mut().chain(&mut moved.constraint) {
        *vertex = [0, 1].map(|axis| place(axis, vertex[axis]));
    }
    moved
}
