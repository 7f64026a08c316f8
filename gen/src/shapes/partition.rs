//! Auer and Held's space partitioning: a simple polygon through random points.

use rand::RngExt;

use crate::family::{Request, Rng};
use crate::plane::{Xy, lerp, side, unit_square_points};
use crate::{Instance, inlay};

pub(crate) fn generate(request: Request, rng: &mut Rng) -> Instance {
    inlay::instance(request, polygon, rng)
}

/// A chain that is still to be made: from `first` through all of `between` to `last`.
struct Chain {
    first: Xy,
    between: Vec<Xy>,
    last: Xy,
}

/// Splits each chain at one of its points by a random line that parts its two ends. The halves
/// lie in disjoint convex regions, so they cannot cross.
fn polygon(size: usize, rng: &mut Rng) -> Vec<Xy> {
    // The first cut is a diagonal of the square, so that neither half is small.
    let (west, east) = ([0.0, 0.0], [1.0, 1.0]);
    let (below, above) = unit_square_points(size - 2, rng)
        .into_iter()
        .partition(|[x, y]| y < x);
    let chain = |first, between, last| Chain {
        first,
        between,
        last,
    };
    let mut pending = vec![chain(east, above, west), chain(west, below, east)];
    let mut ring = Vec::with_capacity(size);
    while let Some(Chain {
        first,
        mut between,
        last,
    }) = pending.pop()
    {
        if between.is_empty() {
            ring.push(first);
            continue;
        }
        let middle = between.swap_remove(rng.random_range(0..between.len()));
        let through = lerp(first, last, rng.random_range(0.1..0.9));
        let first_side = side(middle, through, first);
        let (early, late) = between
            .into_iter()
            .partition(|&point| side(middle, through, point) == first_side);
        pending.extend([chain(middle, late, last), chain(first, early, middle)]);
    }
    ring
}
