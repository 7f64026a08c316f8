//! The many ways to write one instance down, all of them exact.

use rand::RngExt;

use super::grid::Node;
use crate::family::Rng;
use crate::plane::Xy;

/// A symmetry of the grid, a shift and a scale, to be applied to both inputs.
pub(super) struct Disguise {
    axes: [usize; 2],
    origin: Node,
    shift: f64,
    scales: Xy,
}

impl Disguise {
    /// Mostly it puts zero at `origin`. Sometimes it goes far from zero, or to an end of the range.
    pub(super) fn new(origin: Node, rng: &mut Rng) -> Self {
        let power_of_two = |exponent: i32| f64::from_bits(((1023 + exponent) as u64) << 52);
        let (shift, exponents) = match rng.random_range(0..24) {
            0 => (power_of_two(52), [0, 0]),
            1 => (0.0, [-142, -142]),
            2 => (0.0, [192, 192]),
            // Rare, because all lengths nearly tie and the oracle needs long numbers for each.
            3 if rng.random_ratio(1, 50) => (0.0, [-142, 192]),
            _ => (0.0, [0, 0]),
        };
        Self {
            axes: if rng.random() { [0, 1] } else { [1, 0] },
            origin,
            shift,
            scales: exponents.map(|exponent| power_of_two(exponent) * random_sign(rng)),
        }
    }

    pub(super) fn points(&self, nodes: &[Node], rng: &mut Rng) -> Vec<Xy> {
        let mut coordinate = |node: &Node, axis: usize| {
            let value =
                (f64::from(node[axis] - self.origin[axis]) + self.shift) * self.scales[axis];
            if value == 0.0 {
                value * random_sign(rng)
            } else {
                value
            }
        };
        nodes
            .iter()
            .map(|node| self.axes.map(|axis| coordinate(node, axis)))
            .collect()
    }

    /// The ring from any start, in either direction, perhaps closed and with repeated vertices.
    pub(super) fn ring(&self, mut ring: Vec<Node>, rng: &mut Rng) -> Vec<Xy> {
        while rng.random_ratio(1, 4) {
            let index = rng.random_range(0..ring.len());
            ring.insert(index, ring[index]);
        }
        let start = rng.random_range(0..ring.len());
        ring.rotate_left(start);
        if rng.random() {
            ring.reverse();
        }
        if rng.random_ratio(1, 3) {
            ring.push(ring[0]);
        }
        self.points(&ring, rng)
    }
}

fn random_sign(rng: &mut Rng) -> f64 {
    if rng.random() { 1.0 } else { -1.0 }
}
