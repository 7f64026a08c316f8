//! A splay tree (Sleator and Tarjan): amortised O(log n) operations with no stack and no parent links.

use core::cmp::Ordering;

use crate::work;

const NONE: u32 = u32::MAX;

/// Two words of the caller's, and the lower and the upper child.
pub(super) type Node = [[u32; 2]; 2];

/// An ordered set of some of `nodes`, known by their numbers. The last node is the tree's own.
pub(super) struct Splay<'a> {
    pub(super) nodes: &'a mut [Node],
    root: u32,
}

/// Where a search ended.
pub(super) enum Place {
    /// At a node, which is now the root.
    Found,
    /// In the gap between a lower and an upper neighbour.
    Between([Option<usize>; 2]),
}

impl<'a> Splay<'a> {
    pub(super) fn new(nodes: &'a mut [Node]) -> Self {
        Self { nodes, root: NONE }
    }

    pub(super) fn clear(&mut self) {
        self.root = NONE;
    }

    #[inline(always)]
    fn children(&mut self, node: u32) -> &mut [u32; 2] {
        &mut self.nodes[node as usize][1]
    }

    /// Searches for a place, and makes the last node on the way the root.
    ///
    /// `compare` says how the place compares with a node, given the caller's words of that node.
    #[inline(always)]
    pub(super) fn search(&mut self, mut compare: impl FnMut(&mut [u32; 2]) -> Ordering) -> Place {
        if self.root == NONE {
            return Place::Between([None; 2]);
        }
        // The nodes passed hang from the header in two trees, with these at their inner ends.
        let header = self.nodes.len() as u32 - 1;
        let mut ends = [header; 2];
        let (mut node, mut passed) = (self.root, NONE);
        let mut last_way = 2;
        let order = loop {
            work::count(1);
            let order = compare(&mut self.nodes[node as usize][0]);
            let way = usize::from(order == Ordering::Greater);
            if order == Ordering::Equal {
                break order;
            }
            if way == last_way {
                // Two steps the same way: this node is rotated above the one before.
                let before = core::mem::replace(&mut ends[1 - way], passed);
                self.children(before)[way] = self.children(node)[1 - way];
                self.children(node)[1 - way] = before;
                last_way = 2;
            } else {
                last_way = way;
            }
            let child = self.children(node)[way];
            if child == NONE {
                break order;
            }
            passed = core::mem::replace(&mut ends[1 - way], node);
            self.children(passed)[way] = node;
            node = child;
        };
        for (side, end) in ends.into_iter().enumerate() {
            self.children(end)[1 - side] = self.children(node)[side];
            self.children(node)[side] = self.children(header)[1 - side];
        }
        self.root = node;
        let [lower, upper] = ends.map(|end| (end != header).then_some(end as usize));
        match order {
            Ordering::Equal => Place::Found,
            Ordering::Greater => Place::Between([Some(node as usize), upper]),
            Ordering::Less => Place::Between([lower, Some(node as usize)]),
        }
    }

    /// Inserts `node` in the gap where the last search ended, whose lower neighbour is `lower`.
    #[inline(always)]
    pub(super) fn insert(&mut self, node: usize, lower: Option<usize>) {
        let (root, mut children) = (self.root, [NONE; 2]);
        if root != NONE {
            let way = usize::from(lower == Some(root as usize));
            children[1 - way] = root;
            children[way] = core::mem::replace(&mut self.children(root)[way], NONE);
        }
        self.root = node as u32;
        *self.children(self.root) = children;
    }

    /// Removes the node that the last search found.
    #[inline(never)]
    pub(super) fn remove_found(&mut self) {
        let [lower, upper] = *self.children(self.root);
        self.root = lower;
        if lower == NONE {
            self.root = upper;
        } else {
            self.search(|_| Ordering::Greater);
            self.children(self.root)[1] = upper;
        }
    }
}
