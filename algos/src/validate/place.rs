//! Where a point lies relative to a ring.

use super::edge::Edge;
use crate::Point;
use crate::kernel::Side;

/// The three parts into which a simple ring divides the plane.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Place {
    Interior,
    Boundary,
    Exterior,
}

/// Locates `point` by the parity of the edges that pass above it.
///
/// `edges` must include each edge of the ring that holds the point or passes above it.
#[inline]
pub(crate) fn locate(point: Point, edges: impl Iterator<Item = Edge>) -> Place {
    let mut is_inside = false;
    for edge in edges {
        if edge.start == point {
            return Place::Boundary;
        }
        let below = match (edge.start.precedes(point), edge.end.precedes(point)) {
            (true, false) => Side::Right,
            (false, true) => Side::Left,
            _ => continue,
        };
        match edge.side_of(point) {
            Side::On => return Place::Boundary,
            side => is_inside ^= side == below,
        }
    }
    if is_inside {
        Place::Interior
    } else {
        Place::Exterior
    }
}
