//! The algorithms' intermediate steps, for drawing and for study.
//!
//! These functions run the same code as those of [`paper`](super), and fail in the same ways.

use super::delaunay::Triangulation;
use super::linked_hulls::Bookmark;
use super::step::Report;
pub use super::step::{ConeSide, Step};
use super::{assumptions, euler_tour, linked_hulls};
use crate::output::Halt;
use crate::ring::Ring;
use crate::{Error, Source, Vertices};

/// The steps of [`paper::inside`](super::inside()).
///
/// # Errors
/// Those of that function.
pub fn inside(
    subject: &(impl Vertices + ?Sized),
    container: &(impl Vertices + ?Sized),
    observer: impl FnMut(Step),
) -> Result<(), Error> {
    assumptions::check_inside(&subject, &container)?;
    observe(observer, |report| {
        super::inside::hull(&subject, &container, report)
    })
}

/// The steps of [`paper::alongside`](super::alongside()).
///
/// # Errors
/// Those of that function.
pub fn alongside(
    subject: &(impl Vertices + ?Sized),
    obstacle: &(impl Vertices + ?Sized),
    observer: impl FnMut(Step),
) -> Result<(), Error> {
    assumptions::check_alongside(&subject, &obstacle)?;
    observe(observer, |report| {
        super::alongside::hull(&subject, &obstacle, report)
    })
}

/// The Euler tour of the constrained Delaunay triangulation: one [`Step::Turn`] for each corner.
///
/// # Errors
/// Those of [`paper::points`](super::points()).
pub fn euler_tour(
    polygon: &(impl Vertices + ?Sized),
    observer: impl FnMut(Step),
) -> Result<(), Error> {
    observe(observer, |report| {
        let ring = Ring::new(&polygon, Source::Constraint)?;
        let triangulation = Triangulation::new(&ring);
        euler_tour::for_each_turn(&triangulation, |turn| {
            report(&Step::Turn(triangulation.corners(turn)))
        })
    })
}

/// The polygon P′ of Section 4: the hulls of the points in each triangle, linked by geodesics.
///
/// # Errors
/// Those of [`paper::points`](super::points()).
pub fn linked_hulls(
    points: &(impl Vertices + ?Sized),
    container: &(impl Vertices + ?Sized),
    observer: impl FnMut(Step),
) -> Result<(), Error> {
    assumptions::check_points(&points, &container)?;
    observe(observer, |report| {
        euler_tour::with_pruned_tour(&points, &container, |tour| {
            let leaf = tour.cluster().ok_or(Error::Inconsistent)?;
            let start = Bookmark::start(tour, leaf.section_ends()?[0]);
            linked_hulls::read(tour, &mut { start }, &start, &mut |_, step| report(step))
        })
    })
}

fn observe(
    mut observer: impl FnMut(Step),
    run: impl FnOnce(Report<'_>) -> Result<(), Halt>,
) -> Result<(), Error> {
    let outcome = run(&mut |&step| {
        observer(step);
        Ok(())
    });
    match outcome {
        Ok(()) | Err(Halt::Stopped) => Ok(()),
        Err(Halt::Failed(error)) => Err(error),
    }
}
