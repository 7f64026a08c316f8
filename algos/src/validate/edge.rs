//! How two segments meet.

use crate::Point;
use crate::input::Input;
use crate::kernel::{Side, is_strictly_between, side};
use crate::scan::Bounds;

/// A directed segment, and the caller's number for it.
#[derive(Clone, Copy)]
pub(crate) struct Edge {
    pub(crate) index: usize,
    pub(crate) start: Point,
    pub(crate) end: Point,
}

impl Edge {
    pub(crate) fn new(input: Input<'_>, start: usize, end: usize) -> Self {
        Self {
            index: start,
            start: input.point(start),
            end: input.point(end),
        }
    }

    pub(crate) fn has_length(&self) -> bool {
        self.start != self.end
    }

    pub(crate) fn bounds(&self) -> Bounds {
        Bounds::between(self.start, self.end)
    }

    pub(crate) fn side_of(&self, point: Point) -> Side {
        side(self.start, self.end, point)
    }

    /// Whether `point` lies on the closed segment.
    pub(crate) fn holds(&self, point: Point) -> bool {
        point == self.start || point == self.end || is_strictly_between(self.start, point, self.end)
    }

    /// Whether the bounding boxes are disjoint, which settles most pairs without a predicate.
    pub(crate) fn is_far_from(&self, other: &Self) -> bool {
        let apart = |[a, b]: [f64; 2], [c, d]: [f64; 2]| a.max(b) < c.min(d) || c.max(d) < a.min(b);
        apart([self.start.x, self.end.x], [other.start.x, other.end.x])
            || apart([self.start.y, self.end.y], [other.start.y, other.end.y])
    }

    /// Whether the two pass through each other at a point that ends neither.
    pub(crate) fn crosses(&self, other: &Self) -> bool {
        let separates = |line: &Self, ends: &Self| {
            let first = line.side_of(ends.start);
            first != Side::On && line.side_of(ends.end) == first.opposite()
        };
        separates(self, other) && separates(other, self)
    }

    /// Whether the closed segments share a point.
    pub(crate) fn meets(&self, other: &Self) -> bool {
        !self.is_far_from(other)
            && (self.crosses(other)
                || self.holds(other.start)
                || self.holds(other.end)
                || other.holds(self.start)
                || other.holds(self.end))
    }

    /// Whether `next`, which starts where this edge ends, runs back along it.
    pub(crate) fn is_retraced_by(&self, next: &Self) -> bool {
        self.holds(next.end) || next.holds(self.start)
    }
}
