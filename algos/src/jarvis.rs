//! Jarvis's march, one hull edge at a time.

use crate::Point;
use crate::kernel::{Side, is_strictly_between, side};
use crate::ring::Ring;

/// Whether `candidate` is a better next vertex than `best` for a counterclockwise march at `from`.
///
/// Of collinear vertices the nearer wins, so the march visits every vertex on the hull's boundary.
#[inline]
pub(crate) fn wraps_tighter(from: Point, best: Point, candidate: Point) -> bool {
    match side(from, best, candidate) {
        Side::Right => true,
        Side::On => is_strictly_between(from, candidate, best),
        Side::Left => false,
    }
}

/// The position of the convex hull's next vertex after the hull vertex at `position`.
///
/// It is greater than `position`, and `ring.len()` when the march closes. A simple ring meets its
/// hull vertices in order, so only later positions are candidates.
pub(crate) fn next_hull_position(ring: &Ring<'_>, position: usize) -> usize {
    let from = ring.point(position);
    (position + 1..=ring.len())
        .map(|candidate| (candidate, ring.point(candidate)))
        .filter(|&(_, point)| point != from)
        .reduce(|best, next| {
            if wraps_tighter(from, best.1, next.1) {
                next
            } else {
                best
            }
        })
        .map_or(ring.len(), |(best, _)| best)
}
