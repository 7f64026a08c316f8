//! The algorithms' intermediate steps, for drawing and for study.
//!
//! These functions run the same code as those of [`paper`](super), and fail in the same ways.

use super::delaunay::Triangulation;
use super::{euler_tour, linked_hulls};
use crate::output::Halt;
use crate::ring::Ring;
use crate::{Error, Point, Source, Vertex, Vertices};

/// One side of a cone. It ends where it meets `edge`, at a point that is never computed.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ConeSide {
    /// It leaves the apex in the direction from the first of these points to the second.
    pub direction: [Point; 2],
    /// The edge that stops it, directed along its chain towards the path's target.
    pub edge: [Point; 2],
}

/// Something that an algorithm has just computed.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Step {
    /// The next vertex of the curve, before repeated and straight-through ones are dropped.
    Vertex(Vertex),
    /// The next edge, counterclockwise, of the region P″ in which a shortest path is sought.
    ///
    /// In Section 2 these edges bound a pocket, from which Q's boundary cuts further parts.
    RegionEdge([Point; 2]),
    /// The path leaves `apex` between the cone's two sides.
    Cone {
        /// The path's latest vertex.
        apex: Point,
        /// The side on the right hand, seen from the apex.
        right: ConeSide,
        /// The side on the left hand.
        left: ConeSide,
    },
    /// An edge of the convex hull of both polygons that joins them, counterclockwise.
    Bridge([Point; 2]),
    /// The segment from Q to P that makes a pocket with Q in it simply connected.
    Cut([Point; 2]),
    /// The tour is in this counterclockwise triangle, and turns round its second corner.
    Turn([Point; 3]),
    /// Of the points in the current triangle, `point` is the closest to `edge`.
    ConnectingPoint {
        /// A side of the triangle, counterclockwise.
        edge: [Point; 2],
        /// The connecting point.
        point: Point,
    },
    /// An edge of the convex hull of the points in the current triangle.
    SectionEdge([Point; 2]),
    /// The vertices up to the next turn are those of the geodesic between these connecting points.
    Sleeve([Point; 2]),
}

/// Where an algorithm sends its steps.
pub(super) type Report<'a> = &'a mut dyn FnMut(&Step) -> Result<(), Halt>;

/// The steps of [`paper::inside`](super::inside()).
///
/// # Errors
/// Those of that function.
pub fn inside(
    subject: &(impl Vertices + ?Sized),
    container: &(impl Vertices + ?Sized),
    observer: impl FnMut(Step),
) -> Result<(), Error> {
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
    observe(observer, |report| {
        euler_tour::with_pruned_tour(&points, &container, |tour| {
            linked_hulls::stream(tour, report)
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
