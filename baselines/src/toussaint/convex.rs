//! Convex hulls by Andrew's monotone chain.

use relhull::Point;
use relhull::kernel::{Side, side};

use super::Id;
use super::layout::Layout;
use crate::order::sweep_order;

/// Sets `hull` to the counterclockwise hull of distinct sites in sweep order, with no straight vertex.
pub(super) fn strict_hull(layout: &Layout, sites: &[Id], hull: &mut Vec<Id>) {
    hull.clear();
    let [west, _, .., east] = *sites else {
        return hull.extend(sites);
    };
    let is_vertex = |before, site, after| layout.side(before, site, after) == Side::Left;
    let off = |side| {
        move |&site: &Id| site == west || site == east || layout.side(west, east, site) == side
    };
    push_half(
        hull,
        sites.iter().copied().filter(off(Side::Right)),
        is_vertex,
    );
    push_half(
        hull,
        sites.iter().rev().copied().filter(off(Side::Left)),
        is_vertex,
    );
}

/// The positions of all vertices on the boundary of the convex hull of a simple clockwise ring that
/// starts at its least vertex. They ascend, and end with the ring's length.
pub(super) fn boundary_positions(ring: &[Point]) -> Vec<usize> {
    let point = |position: usize| *ring.get(position).unwrap_or(&ring[0]);
    let extreme = |range: std::ops::Range<usize>, key: fn(Point) -> (f64, f64)| {
        let further = |a, b| if key(point(b)) > key(point(a)) { b } else { a };
        range.reduce(further).unwrap_or(0)
    };
    let east = extreme(0..ring.len(), |p| (p.x, p.y));
    let north = extreme(0..east + 1, |p| (p.y, p.x));
    let south = extreme(east..ring.len() + 1, |p| (-p.y, -p.x));
    let is_vertex = |before, at, after| side(point(before), point(at), point(after)) != Side::Left;
    let mut hull = Vec::new();
    for ends in [0, north, east, south, ring.len()].windows(2) {
        let (from, to) = (ends[0], ends[1]);
        let mut candidates = vec![from];
        candidates.extend(
            (from + 1..to).filter(|&p| is_vertex(from, p, to) && is_vertex(p - 1, p, p + 1)),
        );
        candidates.push(to);
        let mut order = sweep_order(candidates.len(), |item| point(candidates[item]));
        if from >= east {
            order.reverse();
        }
        // A candidate beyond either extreme in sweep order would be more extreme still.
        if from != to {
            push_half(
                &mut hull,
                order.iter().map(|&item| candidates[item]),
                is_vertex,
            );
        }
    }
    hull.push(ring.len());
    hull
}

/// Appends the convex chain through sorted `items`, all but its last vertex.
fn push_half<T: Copy>(
    hull: &mut Vec<T>,
    items: impl Iterator<Item = T>,
    is_vertex: impl Fn(T, T, T) -> bool,
) {
    let start = hull.len();
    for item in items {
        while let [.., before, last] = hull[start..]
            && !is_vertex(before, last, item)
        {
            hull.pop();
        }
        hull.push(item);
    }
    hull.pop();
}
