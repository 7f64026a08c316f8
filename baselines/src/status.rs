//! What a sweep line crosses, from bottom to top.

use std::ops::{Index, IndexMut};

use relhull::work::count;

/// Names an item for as long as it is in the [`Status`]. Handles count up from zero and are reused.
pub(crate) type Handle = u32;

const NONE: Handle = Handle::MAX;
const BELOW: usize = 0;
const ABOVE: usize = 1;

/// Aligned so that a step of a search reads one cache line.
#[repr(align(64))]
struct Node<T> {
    parent: Handle,
    children: [Handle; 2],
    /// The height of each child's subtree.
    heights: [u8; 2],
    item: T,
}

/// A sequence held as an AVL tree. Every operation takes O(log n) time.
///
/// Unlike a `BTreeMap` it has no keys: the order of edges depends on where the sweep is, and invalid
/// input has no order at all. Items go in and out by handle, so the tree stays sound regardless.
pub(crate) struct Status<T> {
    nodes: Vec<Node<T>>,
    free: Vec<Handle>,
    root: Handle,
}

impl<T> Status<T> {
    pub(crate) fn new() -> Self {
        Self {
            nodes: Vec::with_capacity(16),
            free: Vec::with_capacity(16),
            root: NONE,
        }
    }

    /// The highest item that satisfies `is_below`, which holds up to some item and not after it.
    #[inline]
    pub(crate) fn highest(
        &mut self,
        mut is_below: impl FnMut(Handle, &mut T) -> bool,
    ) -> Option<Handle> {
        let (mut at, mut found) = (self.root, NONE);
        while let Some(node) = self.nodes.get_mut(at as usize) {
            count(1);
            // Both are loaded before the test, so that the next step need not wait for a load.
            let [lower, upper] = node.children;
            let is_below = is_below(at, &mut node.item);
            found = if is_below { at } else { found };
            at = if is_below { upper } else { lower };
        }
        (found != NONE).then_some(found)
    }

    /// The item just above `handle`, where `None` stands below everything.
    pub(crate) fn above(&self, handle: Option<Handle>) -> Option<Handle> {
        match handle {
            Some(handle) => self.neighbour(handle, ABOVE),
            None => (self.root != NONE).then(|| self.extreme(self.root, BELOW)),
        }
    }

    pub(crate) fn below(&self, handle: Handle) -> Option<Handle> {
        self.neighbour(handle, BELOW)
    }

    /// Puts `item` just above `handle`, where `None` stands below everything.
    pub(crate) fn insert_above(&mut self, handle: Option<Handle>, item: T) -> Handle {
        let subtree = handle.map_or(self.root, |handle| self.node(handle).children[ABOVE]);
        let (parent, way) = match subtree {
            NONE => (handle.unwrap_or(NONE), ABOVE),
            _ => (self.extreme(subtree, BELOW), BELOW),
        };
        let node = Node {
            item,
            parent,
            children: [NONE; 2],
            heights: [0; 2],
        };
        let new = self.free.pop().unwrap_or(self.nodes.len() as Handle);
        match self.nodes.get_mut(new as usize) {
            Some(slot) => *slot = node,
            None => self.nodes.push(node),
        }
        self.replace_subtree(parent, way, new);
        new
    }

    pub(crate) fn remove(&mut self, handle: Handle) {
        let [lower, upper] = self.node(handle).children;
        if lower == NONE || upper == NONE {
            self.splice_out(handle);
        } else {
            let heir = self.extreme(upper, BELOW);
            self.splice_out(heir);
            for way in [BELOW, ABOVE] {
                self.attach(heir, way, self.node(handle).children[way]);
            }
            let (parent, way) = self.place(handle);
            self.attach(parent, way, heir);
        }
        self.free.push(handle);
    }

    /// Takes out a node that has at most one child.
    fn splice_out(&mut self, handle: Handle) {
        let [lower, upper] = self.node(handle).children;
        let (parent, way) = self.place(handle);
        self.replace_subtree(parent, way, if lower == NONE { upper } else { lower });
    }

    /// Hangs `subtree` from `parent`, and restores the balance on the way up.
    fn replace_subtree(&mut self, mut parent: Handle, mut way: usize, mut subtree: Handle) {
        while parent != NONE {
            let (old_height, place) = (self.height(parent), self.place(parent));
            self.attach(parent, way, subtree);
            subtree = self.balance(parent);
            if subtree == parent && self.height(parent) == old_height {
                return;
            }
            (parent, way) = place;
        }
        self.attach(NONE, way, subtree);
    }

    /// Returns the subtree's new top, which the caller attaches.
    fn balance(&mut self, top: Handle) -> Handle {
        let heights = self.node(top).heights;
        if heights[BELOW].abs_diff(heights[ABOVE]) < 2 {
            return top;
        }
        let tall = usize::from(heights[ABOVE] > heights[BELOW]);
        let child = self.node(top).children[tall];
        if self.node(child).heights[1 - tall] > self.node(child).heights[tall] {
            let raised = self.raise(child, 1 - tall);
            self.attach(top, tall, raised);
        }
        self.raise(top, tall)
    }

    /// Rotates a child of `top` into its place.
    fn raise(&mut self, top: Handle, way: usize) -> Handle {
        let child = self.node(top).children[way];
        self.attach(top, way, self.node(child).children[1 - way]);
        self.attach(child, 1 - way, top);
        child
    }

    fn attach(&mut self, parent: Handle, way: usize, child: Handle) {
        count(1);
        let height = self.height(child);
        match self.nodes.get_mut(parent as usize) {
            Some(node) => (node.children[way], node.heights[way]) = (child, height),
            None => self.root = child,
        }
        if let Some(node) = self.nodes.get_mut(child as usize) {
            node.parent = parent;
        }
    }

    /// A node's parent, and which of its children the node is.
    fn place(&self, handle: Handle) -> (Handle, usize) {
        let parent = self.node(handle).parent;
        let is_upper = parent != NONE && self.node(parent).children[ABOVE] == handle;
        (parent, usize::from(is_upper))
    }

    fn neighbour(&self, mut handle: Handle, way: usize) -> Option<Handle> {
        let child = self.node(handle).children[way];
        if child != NONE {
            return Some(self.extreme(child, 1 - way));
        }
        loop {
            count(1);
            match self.place(handle) {
                (NONE, _) => return None,
                (parent, side) if side != way => return Some(parent),
                (parent, _) => handle = parent,
            }
        }
    }

    fn extreme(&self, mut handle: Handle, way: usize) -> Handle {
        while self.node(handle).children[way] != NONE {
            count(1);
            handle = self.node(handle).children[way];
        }
        handle
    }

    fn height(&self, handle: Handle) -> u8 {
        let node = self.nodes.get(handle as usize);
        node.map_or(0, |node| 1 + node.heights[BELOW].max(node.heights[ABOVE]))
    }

    fn node(&self, handle: Handle) -> &Node<T> {
        &self.nodes[handle as usize]
    }
}

impl<T> Index<Handle> for Status<T> {
    type Output = T;

    fn index(&self, handle: Handle) -> &T {
        &self.node(handle).item
    }
}

impl<T> IndexMut<Handle> for Status<T> {
    fn index_mut(&mut self, handle: Handle) -> &mut T {
        &mut self.nodes[handle as usize].item
    }
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;

    #[test]
    fn it_keeps_the_order_of_a_vector_and_stays_balanced() {
        let mut rng = ChaCha8Rng::seed_from_u64(1);
        let (mut status, mut model) = (Status::new(), Vec::new());
        for step in 0..4000 {
            if model.is_empty() || rng.random_bool(if step < 2000 { 0.7 } else { 0.3 }) {
                let at = rng.random_range(0..=model.len());
                model.insert(at, status.insert_above(model[..at].last().copied(), ()));
            } else {
                status.remove(model.remove(rng.random_range(0..model.len())));
            }
            let upward = std::iter::successors(status.above(None), |&h| status.above(Some(h)));
            assert!(upward.eq(model.iter().copied()));
            for (position, &handle) in model.iter().enumerate() {
                let node = status.node(handle);
                assert_eq!(node.heights, node.children.map(|c| status.height(c)));
                assert!(node.heights[BELOW].abs_diff(node.heights[ABOVE]) < 2);
                assert_eq!(status.below(handle), model[..position].last().copied());
            }
        }
    }
}
