//! Hooks, spirals and zigzags, whose deep pockets random growth seldom makes.

use rand::RngExt;

use super::grid::{Node, is_clear};
use crate::family::Rng;

/// An axis-parallel walk that turns at every corner.
pub(super) struct Walk {
    /// Each corner, and the step that moves it one unit to the left of both its legs.
    corners: Vec<(Node, Node)>,
}

impl Walk {
    /// A walk whose legs are multiples of `pitch` and tend to lengthen, so that it winds outward.
    pub(super) fn new(legs: usize, pitch: i32, rng: &mut Rng) -> Self {
        let left_of = |[x, y]: Node| [-y, x];
        let (mut place, mut heading) = ([0, 0], [1, 0]);
        let mut corners = vec![(place, left_of(heading))];
        for leg in 0..legs {
            let length = pitch * (1 + leg as i32 / 2 + i32::from(rng.random_ratio(1, 4)));
            place = [0, 1].map(|axis| place[axis] + heading[axis] * length);
            let mut mitre = left_of(heading);
            if leg + 1 < legs {
                let sign = if rng.random_ratio(4, 5) { 1 } else { -1 };
                heading = left_of(heading).map(|value| value * sign);
                mitre = [0, 1].map(|axis| mitre[axis] + left_of(heading)[axis]);
            }
            corners.push((place, mitre));
        }
        Self { corners }
    }

    /// The ring between two offsets to the walk's left, if it is simple.
    pub(super) fn band(&self, right: i32, left: i32) -> Option<Vec<Node>> {
        let shifted = |offset: i32| {
            let shift = move |(place, mitre): &(Node, Node)| {
                [0, 1].map(|axis| place[axis] + mitre[axis] * offset)
            };
            self.corners.iter().map(shift)
        };
        let ring: Vec<Node> = shifted(right).chain(shifted(left).rev()).collect();
        (0..ring.len())
            .all(|index| is_clear(&ring, index))
            .then_some(ring)
    }
}
