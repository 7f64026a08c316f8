//! One or two rings on a grid, changed a triangle at a time and valid after every change.

use rand::RngExt;

use super::grid::{Node, area, covers, cross, edge, edges, enters, is_clear, meet, surrounds};
use crate::Problem;
use crate::channel::Contact;
use crate::family::Rng;

pub(super) const SUBJECT: usize = 0;
pub(super) const CONSTRAINT: usize = 1;

pub(super) struct Scene {
    pub(super) problem: Problem,
    /// Whether the boundaries may meet.
    pub(super) contact: Contact,
    /// Simple and counterclockwise, or empty if not yet placed.
    pub(super) rings: [Vec<Node>; 2],
    /// The ring, if any, whose new vertices must lie within the other's convex hull.
    pub(super) in_pocket: Option<usize>,
    /// The box in which new vertices lie.
    pub(super) field: [Node; 2],
}

impl Scene {
    pub(super) fn random_node(&self, rng: &mut Rng) -> Node {
        let [low, high] = self.field;
        [0, 1].map(|axis| rng.random_range(low[axis]..=high[axis]))
    }

    /// Makes ring `which` a small triangle. Returns whether it found room.
    pub(super) fn plant(&mut self, which: usize, rng: &mut Rng) -> bool {
        for _ in 0..40 {
            let corner = self.random_node(rng);
            let triangle = [corner, near(corner, rng), near(corner, rng)];
            if area(&triangle) > 0
                && edges(&triangle).all(|edge| self.allows_edge(which, edge))
                && self.allows_flip(which, triangle)
            {
                self.rings[which] = triangle.to_vec();
                return true;
            }
        }
        false
    }

    /// Tries one random change, which adds a vertex unless the ring has `size` already.
    pub(super) fn mutate(&mut self, which: usize, size: usize, rng: &mut Rng) {
        let (ring, other) = (&self.rings[which], &self.rings[1 - which]);
        let index = rng.random_range(0..ring.len());
        if ring.len() > size.max(3) || (ring.len() == size && size > 3 && rng.random_ratio(1, 3)) {
            return self.try_remove(which, index);
        }
        let node = match rng.random_range(0..6) {
            _ if ring.len() >= size => return,
            0 if !other.is_empty() => {
                let target = other[rng.random_range(0..other.len())];
                match self.contact {
                    Contact::Touching => target,
                    Contact::Apart => near(target, rng),
                }
            }
            1 => near(ring[index], rng),
            _ => self.random_node(rng),
        };
        self.try_insert(which, index, node);
    }

    fn try_insert(&mut self, which: usize, after: usize, node: Node) {
        let [from, to] = edge(&self.rings[which], after);
        self.rings[which].insert(after + 1, node);
        if !self.is_valid(which, &[after, after + 1], [from, node, to]) {
            self.rings[which].remove(after + 1);
        }
    }

    fn try_remove(&mut self, which: usize, index: usize) {
        let ring = &mut self.rings[which];
        let node = ring.remove(index);
        let joined = (index + ring.len() - 1) % ring.len();
        let [from, to] = edge(ring, joined);
        if !self.is_valid(which, &[joined], [from, to, node]) {
            self.rings[which].insert(index, node);
        }
    }

    fn is_valid(&self, which: usize, new_edges: &[usize], flipped: [Node; 3]) -> bool {
        let ring = &self.rings[which];
        let fits =
            |&index: &usize| is_clear(ring, index) && self.allows_edge(which, edge(ring, index));
        new_edges.iter().all(fits) && area(ring) > 0 && self.allows_flip(which, flipped)
    }

    fn allows_edge(&self, which: usize, new: [Node; 2]) -> bool {
        let other = &self.rings[1 - which];
        let is_sheltered = |node: &Node| other.contains(node) || surrounds(other, *node);
        (self.contact == Contact::Touching || edges(other).all(|old| !meet(new, old)))
            && (self.in_pocket != Some(which) || new.iter().all(is_sheltered))
    }

    /// Whether ring `which` may gain a counterclockwise triangle, or lose a clockwise one.
    fn allows_flip(&self, which: usize, [a, b, c]: [Node; 3]) -> bool {
        let is_container = self.problem != Problem::Alongside && which == CONSTRAINT;
        let advances = if is_container {
            cross(a, b, c) < 0
        } else {
            cross(a, b, c) > 0
        };
        let other = &self.rings[1 - which];
        if !advances || other.is_empty() {
            return true;
        }
        let triangle = if is_container { [a, c, b] } else { [a, b, c] };
        let thrice_centre = [0, 1].map(|axis| a[axis] + b[axis] + c[axis]);
        let belongs_in_other = self.problem == Problem::Inside && which == SUBJECT;
        edges(other).all(|edge| !enters(edge, triangle))
            && covers(other, thrice_centre, 3) == belongs_in_other
    }
}

fn near(node: Node, rng: &mut Rng) -> Node {
    node.map(|value| value + rng.random_range(-1..=1))
}
