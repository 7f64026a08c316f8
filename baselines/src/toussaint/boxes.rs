//! A binary tree of bounding boxes over runs of consecutive edges.

use std::ops::Range;

use relhull::work::count;

use crate::bounds::Bounds;

/// How many edges share a leaf.
pub(super) const RUN: usize = 16;

pub(super) struct BoxTree {
    /// Node 1 is the root, the children of node `k` are `2k` and `2k + 1`, and the second half are
    /// the leaves.
    nodes: Vec<Bounds>,
}

impl BoxTree {
    /// The tree over `runs` leaves, for each of which `leaf` gives the box.
    pub(super) fn new(runs: usize, leaf: impl FnMut(usize) -> Bounds) -> Self {
        let width = runs.next_power_of_two();
        count(2 * width);
        let mut nodes = Vec::with_capacity(2 * width);
        nodes.resize(width, Bounds::EMPTY);
        nodes.extend((0..runs).map(leaf));
        nodes.resize(2 * width, Bounds::EMPTY);
        for node in (1..width).rev() {
            nodes[node] = nodes[2 * node].union(&nodes[2 * node + 1]);
        }
        Self { nodes }
    }

    pub(super) fn root(&self) -> Bounds {
        self.nodes[1]
    }

    /// The box round every run that has one of `edges`.
    pub(super) fn cover(&self, edges: Range<usize>) -> Bounds {
        let width = self.nodes.len() / 2;
        let (mut low, mut high) = (width + edges.start / RUN, width + edges.end.div_ceil(RUN));
        let mut bounds = Bounds::EMPTY;
        while low < high {
            count(2);
            // A node that its parent covers again does no harm, and saves a branch.
            bounds = bounds.union(&self.nodes[low]).union(&self.nodes[high - 1]);
            (low, high) = (low.div_ceil(2), high / 2);
        }
        bounds
    }

    /// Those of `edges` that lie in their first run with a wanted box.
    ///
    /// If `is_wanted` refuses a box, all that lies within it is passed over.
    #[inline]
    pub(super) fn first_run(
        &self,
        edges: Range<usize>,
        mut is_wanted: impl FnMut(&Bounds) -> bool,
    ) -> Option<Range<usize>> {
        let width = self.nodes.len() / 2;
        let (mut start, mut height) = (edges.start, 0);
        if start == 0 {
            height = (edges.end.div_ceil(RUN).max(1)).ilog2();
        }
        while start < edges.end {
            count(1);
            let node = (width + start / RUN) >> height;
            let next_start = (((node + 1) << height) - width) * RUN;
            if !is_wanted(&self.nodes[node]) {
                start = next_start;
                height += (node + 1).trailing_zeros();
            } else if height == 0 {
                return Some(start..next_start.min(edges.end));
            } else {
                height -= 1;
            }
        }
        None
    }

    /// Visits the boxes over `vertices` level by level, and below each that `visit` keeps.
    ///
    /// With a leaf, `visit` gets all its vertices. With any other box it gets one from the middle,
    /// by which to judge the boxes that follow more strictly.
    #[inline]
    pub(super) fn narrow_down(
        &self,
        vertices: Range<usize>,
        queue: &mut Vec<usize>,
        mut visit: impl FnMut(&Bounds, Range<usize>) -> bool,
    ) {
        let width = self.nodes.len() / 2;
        queue.clear();
        queue.push(1);
        let mut next = 0;
        while let Some(&node) = queue.get(next) {
            count(1);
            next += 1;
            let height = width.ilog2() - node.ilog2();
            let [start, end] = [node, node + 1].map(|node| ((node << height) - width) * RUN);
            let within = start.max(vertices.start)..end.min(vertices.end);
            let middle = (within.start + within.end) / 2;
            if within.is_empty() {
                continue;
            } else if height == 0 {
                visit(&self.nodes[node], within);
            } else if visit(&self.nodes[node], middle..middle + 1) {
                queue.extend([2 * node, 2 * node + 1]);
            }
        }
    }
}

/// Splits `edges`, of which there are more than [`RUN`], near their middle and between two runs.
pub(super) fn halves(edges: Range<usize>) -> [Range<usize>; 2] {
    let middle = (edges.start / RUN + edges.end.div_ceil(RUN)) / 2 * RUN;
    [edges.start..middle, middle..edges.end]
}
