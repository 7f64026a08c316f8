//! Geometry of points and rings that needs no mesh.

use relhull::Point;
use relhull::kernel::{Side, is_strictly_between, side};

use super::error::Error;

/// Coordinates in range neither overflow nor underflow when squared.
#[inline]
pub(super) fn distance(from: Point, to: Point) -> f64 {
    let (x, y) = (to.x - from.x, to.y - from.y);
    (x * x + y * y).sqrt()
}

pub(super) fn check_range(points: &[Point]) -> Result<(), Error> {
    let stray = points.iter().find(|point| !point.is_in_range());
    stray.map_or(Ok(()), |&point| Err(Error::OutOfRange(point)))
}

/// The index of the lexicographically least point.
pub(super) fn least(points: &[Point]) -> Option<usize> {
    (0..points.len()).min_by(|&a, &b| points[a].lexicographic_cmp(points[b]))
}

/// The ring with no vertex twice in a row.
pub(super) fn without_repeats(ring: impl Iterator<Item = Point>) -> Vec<Point> {
    let mut ring: Vec<Point> = ring.collect();
    ring.dedup();
    if ring.len() > 1 && ring.first() == ring.last() {
        ring.pop();
    }
    ring
}

pub(super) fn edges(ring: &[Point]) -> impl Iterator<Item = [Point; 2]> {
    let following = ring.iter().cycle().skip(1);
    ring.iter().zip(following).map(|(&from, &to)| [from, to])
}

/// The path with no vertex twice in a row, and none that it passes straight through.
pub(super) fn canonical_path(path: impl IntoIterator<Item = Point>) -> Vec<Point> {
    let mut kept: Vec<Point> = Vec::new();
    for point in path {
        match kept.as_mut_slice() {
            [.., last] if *last == point => {}
            [.., before, last] if is_strictly_between(*before, *last, point) => *last = point,
            _ => kept.push(point),
        }
    }
    kept
}

/// Likewise for a ring of two or more distinct vertices, in its least rotation.
pub(super) fn canonical_ring(ring: &[Point]) -> Vec<Point> {
    let from = |start: usize| ring[start..].iter().chain(&ring[..=start]).copied();
    let least = least(ring).map(|least| ring[least]);
    let starts = (0..ring.len()).filter(|&start| Some(ring[start]) == least);
    let rotations = starts.map(|start| canonical_path(from(start)));
    let mut ring = rotations.min_by(|a, b| compare(a, b)).unwrap_or_default();
    ring.pop();
    ring
}

/// The lexicographic order of sequences of points.
pub(super) fn compare(one: &[Point], other: &[Point]) -> std::cmp::Ordering {
    let mut orders = one.iter().zip(other).map(|(a, &b)| a.lexicographic_cmp(b));
    (orders.find(|order| order.is_ne())).unwrap_or(one.len().cmp(&other.len()))
}

/// The corners of the convex hull of distinct points in lexicographic order, counterclockwise.
pub(super) fn convex_hull(sorted: &[Point]) -> Vec<Point> {
    if sorted.len() < 3 {
        return sorted.to_vec();
    }
    let mut hull: Vec<Point> = Vec::new();
    let mut add_chain = |points: &mut dyn Iterator<Item = &Point>| {
        let base = hull.len();
        for &point in points {
            while let [.., before, last] = hull[base..]
                && side(before, last, point) != Side::Left
            {
                hull.pop();
            }
            hull.push(point);
        }
        hull.pop();
    };
    add_chain(&mut sorted.iter());
    add_chain(&mut sorted.iter().rev());
    hull
}

/// Whether the counterclockwise `ring` goes round each of `probes`, which are in lexicographic order.
///
/// A probe is a point, and `tie` gives the side of an edge that it counts as on when it is on the
/// edge's line. The edge runs from its lesser end, and the probe counts as just after its point.
pub(super) fn surrounds(
    ring: &[Point],
    probes: &[Point],
    mut tie: impl FnMut(usize, [Point; 2]) -> Side,
) -> Vec<bool> {
    let mut is_inside = vec![false; probes.len()];
    for [from, to] in edges(ring) {
        let ends = if from.precedes(to) {
            [from, to]
        } else {
            [to, from]
        };
        let [first, last] = ends.map(|end| probes.partition_point(|probe| probe.precedes(end)));
        for probe in first..last {
            is_inside[probe] ^= match side(ends[0], ends[1], probes[probe]) {
                Side::On => tie(probe, ends) == Side::Left,
                side => side == Side::Left,
            };
        }
    }
    is_inside
}
