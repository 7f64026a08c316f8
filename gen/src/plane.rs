//! Arithmetic on coordinates that gives the same bits on every platform.

use std::cmp::Ordering;
use std::f64::consts::TAU;

use rand::RngExt;
use relhull::Point;
use relhull::kernel::{self, Side};

use crate::family::Rng;

pub(crate) type Xy = [f64; 2];

/// The point `fraction` of the way from `from` to `to`.
pub(crate) fn lerp(from: Xy, to: Xy, fraction: f64) -> Xy {
    [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * fraction)
}

/// The point at `radius` from the origin and an angle of `turns` whole turns.
///
/// It sums the Taylor series, because `sin` and `cos` differ between platforms in the last bit.
pub(crate) fn polar(radius: f64, turns: f64) -> Xy {
    let angle = (turns - turns.round()) * TAU;
    (1..=30).rev().fold([radius, 0.0], |[x, y], term| {
        let step = angle / f64::from(term);
        [radius - y * step, x * step]
    })
}

/// The exact side of the line `from` → `to` on which `point` lies.
pub(crate) fn side(from: Xy, to: Xy, point: Xy) -> Side {
    kernel::side(from.into(), to.into(), point.into())
}

/// The order by x and then by y.
pub(crate) fn order(first: Xy, second: Xy) -> Ordering {
    Point::from(first).lexicographic_cmp(second.into())
}

/// Turns a simple ring with no repeated vertex counterclockwise.
pub(crate) fn counterclockwise(mut ring: Vec<Xy>) -> Vec<Xy> {
    let at = |index: usize| ring[index % ring.len()];
    let least = (1..=ring.len()).min_by(|&first, &second| order(at(first), at(second)));
    if least.is_some_and(|least| side(at(least - 1), at(least), at(least + 1)) == Side::Right) {
        ring.reverse();
    }
    ring
}

/// `count` uniform points in the unit square.
pub(crate) fn unit_square_points(count: usize, rng: &mut Rng) -> Vec<Xy> {
    (0..count).map(|_| [rng.random(), rng.random()]).collect()
}
