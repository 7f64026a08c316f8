//! The sweep with scratch: first with indices, and in batches if those turn out not to help.
//!
//! The indices are quicker on real outlines, but promise nothing. So they get an allowance of effort,
//! a share of what the batched sweep would take. Giving up on them then costs only that share.

use core::cell::Cell;

use super::Sweep;
use super::batched::{self, Job};
use super::boundary::Boundary;
use super::engine::{self, Task};
use super::scene::{Fuel, Scene};
use crate::input::Input;
use crate::output::{Halt, Output, Sink};
use crate::ring::Ring;
use crate::scan::{self, Chain};
use crate::{Error, Vertices};

/// The scratch, in bytes, beyond which neither method changes.
pub(super) fn useful_bytes(first: usize, second: usize) -> usize {
    let for_batches = batched::useful_words(first.saturating_add(second));
    let for_batches = for_batches
        .saturating_add(1)
        .saturating_mul(size_of::<u32>());
    scan::useful_bytes(first, second).max(for_batches)
}

/// The effort that scans may take, in blocks read and candidates tested: Θ(N² log s / s).
fn allowance(vertices: usize, words: usize) -> u64 {
    let (vertices, levels) = (vertices as u64, u64::from(words.ilog2()));
    let per_vertex = 4 * levels + 3 * levels * vertices / words as u64;
    vertices.saturating_mul(per_vertex)
}

impl Sweep<'_> {
    /// As [`engine::run`]. Inlined, so that a program that lends nothing links nothing more.
    #[inline(always)]
    pub(super) fn run(
        &mut self,
        task: Task,
        ring: &dyn Vertices,
        points: &dyn Vertices,
        sink: Sink<'_>,
    ) -> Result<(), Error> {
        if self.scratch.is_empty() {
            engine::run(self.level, task, ring, points, sink)
        } else {
            self.run_with_scratch(task, ring, points, sink)
        }
    }

    #[inline(never)]
    fn run_with_scratch(
        &mut self,
        task: Task,
        ring: &dyn Vertices,
        points: &dyn Vertices,
        sink: Sink<'_>,
    ) -> Result<(), Error> {
        let inputs = engine::check(task, ring, points);
        let (ring, points) = inputs.as_ref().map_err(|error| *error)?;
        Output::stream(sink, !matches!(task, Task::Path), |output| {
            match self.trace_with_indices(task, ring, points, output)? {
                Some(first_wall) => self.trace_in_batches(task, ring, points, first_wall, output),
                None => Ok(()),
            }
        })
    }

    /// How many words the batched sweep would use, if it can run at all.
    fn batch_words(&self, vertices: usize) -> Option<usize> {
        let words = self.scratch.len().min(batched::useful_words(vertices));
        (words >= batched::LEAST_WORDS && vertices < batched::MOST_VERTICES).then_some(words)
    }

    /// Draws the curve, or gives up and returns the scene's `first_wall`.
    #[inline(never)]
    fn trace_with_indices(
        &mut self,
        task: Task,
        ring: &Ring<'_>,
        points: &Input<'_>,
        output: &mut Output<'_>,
    ) -> Result<Option<usize>, Halt> {
        let vertices = ring.len().saturating_add(points.len());
        let effort = self.batch_words(vertices).map_or(u64::MAX, |words| {
            self.forced_allowance
                .unwrap_or_else(|| allowance(vertices, words))
        });
        let fuel = Fuel::new(ring.len(), points.len(), effort);
        let (chain, points) =
            &mut scan::share_scratch(self.scratch, self.level, &ring.input, points);
        let scene = &mut Scene {
            boundary: Boundary::whole(ring, chain),
            points,
            fuel,
            first_wall: 0,
        };
        match engine::trace(task, scene, output) {
            Err(Halt::Failed(Error::Inconsistent)) if scene.is_overspent() => {
                Ok(Some(scene.first_wall))
            }
            result => result.map(|()| None),
        }
    }

    #[inline(never)]
    fn trace_in_batches(
        &mut self,
        task: Task,
        ring: &Ring<'_>,
        points: &Input<'_>,
        first_wall: usize,
        output: &mut Output<'_>,
    ) -> Result<(), Halt> {
        let words = self
            .batch_words(ring.len() + points.len())
            .ok_or(Error::Inconsistent)?;
        let job = &Job {
            task,
            ring,
            chains: [&ring.input, points].map(|input| Chain::plain(input, self.level)),
            first_wall,
            taken: Cell::from_mut(&mut self.branches),
        };
        batched::trace(job, &mut self.scratch[..words], output)
    }
}
