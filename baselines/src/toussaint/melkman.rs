//! Melkman's algorithm: the convex hull of a simple chain in linear time.

use std::collections::VecDeque;
use std::ops::Range;

use relhull::Point;
use relhull::kernel::{Side, side};
use relhull::work::count;

use super::chain::Chain;
use crate::bounds::Bounds;

/// A vertex's index in its chain, and its position.
pub(super) type Corner = (usize, Point);

/// Sets `hull` to the counterclockwise convex hull of `vertices`, of which there is at least one. It
/// has no straight vertex.
///
/// A simple chain can leave the hull so far only across one of the two edges at the *tip*, the
/// vertex added last. So a vertex, or a whole box, that is inside both edges is passed over.
pub(super) fn melkman(chain: &Chain<'_>, vertices: Range<usize>, hull: &mut VecDeque<Corner>) {
    hull.clear();
    let corner = |index: usize| (index, chain.input.point(index));
    let (first, mut next) = (corner(vertices.start), vertices.start + 1);
    let mut second = first;
    let mut tip = loop {
        if next == vertices.end {
            return hull.extend([first, second]);
        }
        let vertex = corner(next);
        next += 1;
        match side(first.1, second.1, vertex.1) {
            Side::On => {
                second = vertex;
                continue;
            }
            Side::Left => hull.extend([first, second]),
            Side::Right => hull.extend([second, first]),
        }
        break vertex;
    };
    let (mut after, mut before) = (hull[0].1, hull[1].1);
    while let Some(run) = chain
        .boxes
        .first_run(next..vertices.end, |bounds: &Bounds| {
            bounds.reaches(Side::Right, [before, tip.1])
                || bounds.reaches(Side::Right, [tip.1, after])
        })
    {
        next = run.end;
        for vertex in run.map(corner) {
            let point = vertex.1;
            let (arriving, leaving) = (side(before, tip.1, point), side(tip.1, after, point));
            if arriving != Side::Right && leaving != Side::Right {
                continue;
            }
            count(1);
            if arriving == Side::Left {
                hull.push_back(tip);
                before = tip.1;
            } else if leaving == Side::Left {
                hull.push_front(tip);
                after = tip.1;
            }
            while arriving != Side::Left
                && hull.len() > 2
                && side(hull[hull.len() - 2].1, before, point) != Side::Left
            {
                hull.pop_back();
                before = hull[hull.len() - 1].1;
            }
            while leaving != Side::Left
                && hull.len() > 2
                && side(after, hull[1].1, point) != Side::Left
            {
                hull.pop_front();
                after = hull[0].1;
            }
            tip = vertex;
        }
    }
    hull.push_back(tip);
}
