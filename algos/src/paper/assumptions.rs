//! What the algorithms assume of the two inputs, checked before anything is streamed.

use super::boundary::{Boundary, edges_through};
use crate::input::Input;
use crate::ring::Ring;
use crate::{Error, Point, Source, Vertices};

/// Checks that `subject` lies in the interior of `container`.
#[inline(never)]
pub fn check_inside(subject: &dyn Vertices, container: &dyn Vertices) -> Result<(), Error> {
    let subject = &Ring::new(subject, Source::Subject)?;
    let container = &Ring::new(container, Source::Constraint)?;
    check_disjoint(subject, container)?;
    if encloses(container, subject.point(0)) {
        Ok(())
    } else {
        Err(Error::Outside {
            index: subject.index(0),
        })
    }
}

/// Checks that the two polygons share no point.
#[inline(never)]
pub fn check_alongside(subject: &dyn Vertices, obstacle: &dyn Vertices) -> Result<(), Error> {
    let subject = &Ring::new(subject, Source::Subject)?;
    let obstacle = &Ring::new(obstacle, Source::Constraint)?;
    check_disjoint(subject, obstacle)?;
    for (inner, outer) in [(subject, obstacle), (obstacle, subject)] {
        if encloses(outer, inner.point(0)) {
            return Err(Error::Overlap {
                input: inner.input.source,
                index: inner.index(0),
            });
        }
    }
    Ok(())
}

/// Checks that the boundaries share no point. Testing every pair of edges is within the bound.
#[inline(never)]
fn check_disjoint(subject: &Ring<'_>, constraint: &Ring<'_>) -> Result<(), Error> {
    for ours in edges_through(subject.len(), |position| subject.point(position)) {
        let mut edges = edges_through(constraint.len(), |position| constraint.point(position));
        if let Some(theirs) = edges.find(|theirs| ours.meets(theirs)) {
            let subject_edge = subject.edge_index(ours.index);
            let constraint_edge = constraint.edge_index(theirs.index);
            return Err(if ours.crosses(&theirs) {
                Error::Crossing {
                    subject_edge,
                    constraint_edge,
                }
            } else {
                Error::BoundariesTouch {
                    subject_edge,
                    constraint_edge,
                }
            });
        }
    }
    Ok(())
}

/// Whether `point` lies in the closed polygon.
#[inline(never)]
fn encloses(polygon: &Ring<'_>, point: Point) -> bool {
    let at = &|position| polygon.vertex(position);
    Boundary {
        len: polygon.len(),
        at,
    }
    .encloses(point)
}

/// Checks that every one of `points` lies in the closed polygon.
#[inline(never)]
pub fn check_points(points: &dyn Vertices, polygon: &dyn Vertices) -> Result<(), Error> {
    let points = Input::new(points, Source::Subject)?;
    let polygon = &Ring::new(polygon, Source::Constraint)?;
    match (0..points.len()).find(|&index| !encloses(polygon, points.point(index))) {
        Some(index) => Err(Error::Outside { index }),
        None => Ok(()),
    }
}
