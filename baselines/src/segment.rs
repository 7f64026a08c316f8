//! Segments, and the edges of a ring.

use relhull::Point;
use relhull::kernel::{Side, side};

/// A directed segment.
pub(crate) type Segment = [Point; 2];

/// Each of `items` with the next, and the last with the first.
pub(crate) fn ring_edges<T: Copy>(items: &[T]) -> impl Iterator<Item = [T; 2]> {
    let closing = items.last().zip(items.first());
    let edges = items.windows(2).map(|pair| [pair[0], pair[1]]);
    edges.chain(closing.map(|(&last, &first)| [last, first]))
}

/// Whether the two pass through each other at a point that ends neither.
pub(crate) fn cross(first: Segment, second: Segment) -> bool {
    let splits = |[from, to]: Segment, [a, b]: Segment| match side(from, to, a) {
        Side::On => false,
        side_of_a => side(from, to, b) == side_of_a.opposite(),
    };
    splits(first, second) && splits(second, first)
}
