//! What the algorithms assume of the two inputs, checked before anything is streamed.

use super::boundary::{Boundary, edges_through};
use crate::input::Input;
use crate::ring::Ring;
use crate::{Error, Point};

/// Checks that the boundaries share no point. Testing every pair of edges is within the bound.
#[inline(never)]
pub(super) fn check_disjoint(subject: &Ring<'_>, constraint: &Ring<'_>) -> Result<(), Error> {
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
pub(super) fn encloses(polygon: &Ring<'_>, point: Point) -> bool {
    let at = &|position| polygon.vertex(position);
    Boundary {
        len: polygon.len(),
        at,
    }
    .encloses(point)
}

/// Checks that every one of `points` lies in the closed polygon.
#[inline(never)]
pub(super) fn check_enclosed(points: &Input<'_>, polygon: &Ring<'_>) -> Result<(), Error> {
    match (0..points.len()).find(|&index| !encloses(polygon, points.point(index))) {
        Some(index) => Err(Error::Outside { index }),
        None => Ok(()),
    }
}
