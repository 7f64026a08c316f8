//! The sweep: one constant-workspace engine for all three hulls and the shortest path.
//!
//! It takes O(N²) time for N input vertices, allocates nothing, does not recurse, and needs at
//! most 4 KiB of stack in a release build. [`Sweep`] makes it faster with memory that you lend.
//!
//! Each function hands the vertices to `sink` as they are found, until `sink` returns
//! [`ControlFlow::Break`]. A hull comes counterclockwise from any start, and its first vertex is
//! not repeated at the end.
//!
//! # Errors
//!
//! The functions check the range of every coordinate, and that the ring they walk has an area.
//! Simplicity and each problem's precondition are for [`validate`](crate::validate) to check. An
//! input that breaks them gives some curve or an error, in bounded time and with no panic.

mod boundary;
mod door;
mod engine;
mod funnel;
mod held;
mod limit;
mod pass;
mod pockets;
mod ray;
mod scene;
mod scout;
mod tour;
mod trapezoid;

use core::ops::ControlFlow;

use self::engine::Task;
use crate::{Error, Point, Vertex, Vertices, scan};

/// The shortest closed curve round the polygon `subject` that stays within `container`.
pub fn inside(
    subject: &(impl Vertices + ?Sized),
    container: &(impl Vertices + ?Sized),
    sink: impl FnMut(Vertex) -> ControlFlow<()>,
) -> Result<(), Error> {
    Sweep::new(&mut []).inside(subject, container, sink)
}

/// The shortest closed curve round the polygon `subject` that leaves `obstacles` outside.
///
/// Only the obstacles' vertices matter. So `obstacles` is one ring, or the vertices of any number of
/// polygons, lines and points one after another.
pub fn alongside(
    subject: &(impl Vertices + ?Sized),
    obstacles: &(impl Vertices + ?Sized),
    sink: impl FnMut(Vertex) -> ControlFlow<()>,
) -> Result<(), Error> {
    Sweep::new(&mut []).alongside(subject, obstacles, sink)
}

/// The shortest closed curve round the points `subject` that stays within `container`.
pub fn points(
    subject: &(impl Vertices + ?Sized),
    container: &(impl Vertices + ?Sized),
    sink: impl FnMut(Vertex) -> ControlFlow<()>,
) -> Result<(), Error> {
    Sweep::new(&mut []).points(subject, container, sink)
}

/// The shortest path within `polygon`, both ends included.
pub fn path(
    polygon: &(impl Vertices + ?Sized),
    from: Point,
    to: Point,
    sink: impl FnMut(Vertex) -> ControlFlow<()>,
) -> Result<(), Error> {
    Sweep::new(&mut []).path(polygon, from, to, sink)
}

/// The scratch, in bytes, beyond which more does not speed up inputs of these sizes.
pub fn useful_scratch(subject_count: usize, constraint_count: usize) -> usize {
    scan::useful_bytes(subject_count, constraint_count)
}

/// The instructions that scans use on this machine: `avx512`, `avx2`, `portable` (the target's
/// baseline vectors, such as SSE2 or NEON) or `scalar`.
pub fn vector_path() -> &'static str {
    scan::level_name(scan::best_level())
}

/// The sweep, with scratch memory for an index of its input.
///
/// The scratch may have any size, alignment and contents. The sweep writes nowhere else, still
/// allocates nothing, and gives the same curve.
#[derive(Debug)]
pub struct Sweep<'a> {
    scratch: &'a mut [u32],
    level: fearless_simd::Level,
}

impl<'a> Sweep<'a> {
    /// Borrows `scratch`.
    pub fn new(scratch: &'a mut [u8]) -> Self {
        Self {
            scratch: bytemuck::pod_align_to_mut(scratch).1,
            level: scan::best_level(),
        }
    }

    /// As [`inside`].
    pub fn inside(
        &mut self,
        subject: &(impl Vertices + ?Sized),
        container: &(impl Vertices + ?Sized),
        mut sink: impl FnMut(Vertex) -> ControlFlow<()>,
    ) -> Result<(), Error> {
        self.run(Task::Inside, &subject, &container, &mut sink)
    }

    /// As [`alongside`].
    pub fn alongside(
        &mut self,
        subject: &(impl Vertices + ?Sized),
        obstacles: &(impl Vertices + ?Sized),
        mut sink: impl FnMut(Vertex) -> ControlFlow<()>,
    ) -> Result<(), Error> {
        self.run(Task::Alongside, &subject, &obstacles, &mut sink)
    }

    /// As [`points`].
    pub fn points(
        &mut self,
        subject: &(impl Vertices + ?Sized),
        container: &(impl Vertices + ?Sized),
        mut sink: impl FnMut(Vertex) -> ControlFlow<()>,
    ) -> Result<(), Error> {
        self.run(Task::Points, &container, &subject, &mut sink)
    }

    /// As [`path`].
    pub fn path(
        &mut self,
        polygon: &(impl Vertices + ?Sized),
        from: Point,
        to: Point,
        mut sink: impl FnMut(Vertex) -> ControlFlow<()>,
    ) -> Result<(), Error> {
        self.run(Task::Path(&[from, to]), &polygon, &[from; 0], &mut sink)
    }
}
