//! Jarvis's march over a tree of boxes: the convex hull of a long chain with few vertices on it.

use std::collections::VecDeque;
use std::ops::Range;

use relhull::kernel::{Side, is_strictly_between, side};

use super::chain::Chain;
use super::melkman::{Corner, melkman};
use crate::bounds::Bounds;

/// On a shorter chain, Melkman's algorithm is as fast even if the hull has few vertices.
const SHORTEST_MARCH: usize = 2048;

/// Sets `hull` to the counterclockwise convex hull of `vertices`, a simple chain, in linear time. It
/// has no straight vertex.
pub(super) fn convex_hull(chain: &Chain<'_>, vertices: Range<usize>, hull: &mut VecDeque<Corner>) {
    if vertices.len() < SHORTEST_MARCH || march(chain, vertices.clone(), hull).is_none() {
        melkman(chain, vertices, hull);
    }
}

/// Gives up once it has taken more steps than the vertices that it has passed would justify.
fn march(chain: &Chain<'_>, vertices: Range<usize>, hull: &mut VecDeque<Corner>) -> Option<()> {
    hull.clear();
    let first = chain.least(vertices.clone())?;
    let (mut from, mut nodes) = (first, Vec::with_capacity(256));
    let (mut steps, mut passed) = (0, 0);
    while steps <= vertices.len() / 2 + 3 * passed.min(2 * vertices.len()) {
        hull.push_back(from);
        let mut best = from;
        (chain.boxes).narrow_down(vertices.clone(), &mut nodes, |bounds: &Bounds, tried| {
            if best.1 != from.1 && !bounds.touches(Side::Right, [from.1, best.1]) {
                steps += 1;
                return false;
            }
            steps += 1 + tried.len();
            for index in tried {
                let point = chain.input.point(index);
                let is_better = match side(from.1, best.1, point) {
                    Side::On => best.1 == from.1 || is_strictly_between(from.1, best.1, point),
                    way => way == Side::Right,
                };
                if is_better {
                    best = (index, point);
                }
            }
            true
        });
        if best.1 == first.1 {
            return Some(());
        }
        let apart = best.0.abs_diff(from.0);
        passed += apart.min(vertices.len() - apart);
        from = best;
    }
    None
}
