//! The sweep with scratch: first with indices, and in batches if those turn out not to help.

use core::cell::Cell;

use super::Sweep;
use super::batched::{self, Job, Visit};
use super::boundary::Boundary;
use super::engine::{self, Task};
use super::pace::Pace;
use super::scene::{Overseer, Scene};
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
        Output::stream(
            sink,
            !matches!(task, Task::Path),
            #[inline(always)]
            |output| match self.trace_with_indices(task, ring, points, output)? {
                Some(first_wall) => self.trace_in_batches(task, ring, points, first_wall, output),
                None => Ok(()),
            },
        )
    }

    /// How many words the batched sweep would use.
    fn batch_words(&self, vertices: usize) -> usize {
        self.scratch.len().min(batched::useful_words(vertices))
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
        let words = self.batch_words(vertices);
        let can_batch = words >= batched::LEAST_WORDS && vertices < batched::MOST_VERTICES;
        let pace = &mut Pace::new(ring.len(), vertices, words);
        if let Some(effort) = self.forced_allowance {
            pace.limit_to(effort);
        }
        let overseer: Overseer<'_> = &mut |effort, position| pace.allows(effort, position);
        let (chain, points) =
            &mut scan::share_scratch(self.scratch, self.level, &ring.input, points);
        let scene = &mut Scene::new(
            Boundary::whole(ring, chain),
            points,
            can_batch.then_some(overseer),
        );
        let (result, first_wall) = (engine::trace(task, scene, output), scene.first_wall);
        if pace.has_given_up {
            Ok(Some(first_wall))
        } else {
            result.map(|()| None)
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
        let words = self.batch_words(ring.len() + points.len());
        let job = &Job {
            task,
            ring,
            chains: [
                Chain::plain(&ring.input, self.level),
                Chain::plain(points, self.level),
            ],
            first: output
                .first()
                .map(|first| Visit::of(ring, first_wall, &first)),
            taken: Cell::from_mut(&mut self.branches),
        };
        batched::trace(job, &mut self.scratch[..words], output)
    }
}
