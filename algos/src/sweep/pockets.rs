//! The hull of a polygon: its convex hull, with each lid pushed in by the points under it.

use super::boundary::Boundary;
use super::scene::{Fuel, Scene};
use super::tour;
use crate::jarvis::wraps_tighter;
use crate::kernel::Side;
use crate::output::{Halt, Output};
use crate::ring::Ring;
use crate::scan::{Bounds, Chain, HalfPlane, PointSet, Region, Step};

/// Pushes the shortest curve round `ring` that leaves all of `points` outside.
pub(super) fn round_polygon(
    ring: &Ring<'_>,
    chain: &Chain<'_>,
    points: &mut PointSet<'_>,
    fuel: &mut Fuel,
    output: &mut Output<'_>,
) -> Result<(), Halt> {
    let mut first = 0;
    while first < ring.len() {
        let last = next_hull_position(ring, chain, first);
        output.push(ring.vertex(first))?;
        let (start, end) = (ring.point(first), ring.point(last));
        if (first + 1..last).any(|position| ![start, end].contains(&ring.point(position))) {
            let mut scene = Scene {
                boundary: Boundary::pocket(ring, chain, first, last),
                points,
                fuel,
            };
            let bounds = scene.boundary.cover(0, scene.boundary.len());
            if !scene.has_no_point_in(Region {
                bounds,
                sides: [HalfPlane::new(start, end, Side::Left)],
            }) {
                tour::through_pocket(&mut scene, output)?;
            }
        }
        first = last;
    }
    Ok(())
}

/// One step of Jarvis's march, as a scan: the position of the hull vertex after the one at `position`.
#[inline(never)]
fn next_hull_position(ring: &Ring<'_>, chain: &Chain<'_>, position: usize) -> usize {
    let from = ring.point(position);
    let mut best = ring.next_distinct(position);
    if best <= position {
        return ring.len();
    }
    let mut best_point = ring.point(best);
    let later = ring.span(best + 1, ring.len() - best);
    // A good first guess lets the scan rule out most vertices by the block.
    let (mut probe, mut stride) = (best + 2, 2);
    while probe < ring.len() {
        let point = ring.point(probe);
        if point != from && wraps_tighter(from, best_point, point) {
            (best, best_point) = (probe, point);
        }
        stride += stride / 2;
        probe += stride;
    }
    let mut region = Region {
        bounds: Bounds::PLANE,
        sides: [HalfPlane::new(from, best_point, Side::Right)],
    };
    chain.vertices(later, &mut region, |region, index, point| {
        if point == from || !wraps_tighter(from, best_point, point) {
            return Step::Continue;
        }
        best = Some(ring.position(index))
            .filter(|&position| position > 0)
            .unwrap_or(ring.len());
        best_point = point;
        region.sides = [HalfPlane::new(from, point, Side::Right)];
        Step::Narrowed
    });
    best
}
