//! The order of segments along a sweep line, for this workspace's plane sweeps.

use core::cmp::Ordering;

use crate::Point;
use crate::kernel::{Side, side};

/// A segment from west to east. Segments that one vertical line meets, and that do not cross, are
/// ordered from south to north. Those that overlap are equal, and so are a segment and a point on it.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    /// The lexicographically lesser end.
    pub west: Point,
    /// The greater end, which for a point is the same.
    pub east: Point,
}

impl Span {
    /// The segment between two points, given in either order.
    pub fn between(first: Point, second: Point) -> Self {
        let [west, east] = if second.precedes(first) {
            [second, first]
        } else {
            [first, second]
        };
        Self { west, east }
    }

    /// `Left` is north.
    pub fn side_of(&self, point: Point) -> Side {
        side(self.west, self.east, point)
    }

    /// Whether the two pass through each other at a point that ends neither.
    pub fn crosses(&self, other: &Self) -> bool {
        let separates = |line: &Self, ends: &Self| {
            let sides = [line.side_of(ends.west), line.side_of(ends.east)];
            sides.contains(&Side::Left) && sides.contains(&Side::Right)
        };
        separates(self, other) && separates(other, self)
    }

    fn is_point(&self) -> bool {
        self.west == self.east
    }
}

impl Ord for Span {
    fn cmp(&self, other: &Self) -> Ordering {
        if other.west.precedes(self.west) || (self.is_point() && !other.is_point()) {
            return other.cmp(self).reverse();
        }
        let order = |point| match self.side_of(point) {
            Side::Left => Ordering::Less,
            Side::On => Ordering::Equal,
            Side::Right => Ordering::Greater,
        };
        order(other.west).then_with(|| order(other.east))
    }
}

impl PartialOrd for Span {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Span {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Span {}
