//! Bounding boxes over runs of consecutive edges, which make validating real outlines fast.

use alloc::vec;
use alloc::vec::Vec;
use core::iter;
use core::ops::Range;

use crate::Point;
use crate::input::Input;
use crate::scan::Bounds;
use crate::validate::search::Search;

const EDGES_PER_LEAF: usize = 8;

/// A complete binary tree. The root is node 1, and node `i` has the children `2i` and `2i + 1`.
pub(super) struct BoxTree {
    nodes: Vec<Bounds>,
    edges: Range<usize>,
}

impl Search for BoxTree {
    fn new(input: Input<'_>, edges: Range<usize>) -> Self {
        let leaves = edges.len().div_ceil(EDGES_PER_LEAF).next_power_of_two();
        let mut nodes = vec![Bounds::EMPTY; 2 * leaves];
        for (leaf, first) in edges.clone().step_by(EDGES_PER_LEAF).enumerate() {
            let ends = first..=edges.end.min(first + EDGES_PER_LEAF);
            let wrapped = ends.map(|index| {
                if index == edges.end {
                    edges.start
                } else {
                    index
                }
            });
            nodes[leaves + leaf] = wrapped
                .map(|index| input.point(index))
                .fold(Bounds::EMPTY, Bounds::including);
        }
        for node in (1..leaves).rev() {
            nodes[node] = nodes[2 * node].union(nodes[2 * node + 1]);
        }
        Self { nodes, edges }
    }

    fn runs_near(&self, bounds: Bounds) -> impl Iterator<Item = Range<usize>> {
        let leaves = self.nodes.len() / 2;
        let mut next = Some(1_usize);
        iter::from_fn(move || {
            loop {
                let node = next?;
                let is_near = meet(&self.nodes[node], &bounds);
                if is_near && node < leaves {
                    next = Some(2 * node);
                    continue;
                }
                // Up past every right child, and across. That leads to the root only at the end.
                next = Some((node + 1) >> node.trailing_ones()).filter(|&after| after > 1);
                if is_near {
                    let first = self.edges.start + (node - leaves) * EDGES_PER_LEAF;
                    return Some(first..self.edges.end.min(first + EDGES_PER_LEAF));
                }
            }
        })
    }
}

fn meet(first: &Bounds, second: &Bounds) -> bool {
    let reaches = |low: Point, high: Point| low.x <= high.x && low.y <= high.y;
    reaches(first.min, second.max) && reaches(second.min, first.max)
}
