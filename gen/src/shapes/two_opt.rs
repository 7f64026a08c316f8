//! A random tour of random points, untangled by 2-opt moves.

use crate::family::{Request, Rng};
use crate::plane::{Xy, side, unit_square_points};
use crate::{Instance, inlay};

/// Every pass over the tour is quadratic.
pub(crate) const MAX_SIZE: usize = 10_000;

pub(crate) fn generate(request: Request, rng: &mut Rng) -> Instance {
    inlay::instance(request, polygon, rng)
}

/// Each move shortens the tour, so the untangling ends.
fn polygon(size: usize, rng: &mut Rng) -> Vec<Xy> {
    let mut tour = unit_square_points(size, rng);
    let mut is_tangled = true;
    while std::mem::take(&mut is_tangled) {
        for first in 0..size {
            for second in first + 2..size - usize::from(first == 0) {
                let edge = |index: usize| [tour[index], tour[(index + 1) % size]];
                if separates(edge(first), edge(second)) && separates(edge(second), edge(first)) {
                    tour[first + 1..=second].reverse();
                    is_tangled = true;
                }
            }
        }
    }
    tour
}

fn separates([from, to]: [Xy; 2], [start, end]: [Xy; 2]) -> bool {
    side(from, to, start) != side(from, to, end)
}
