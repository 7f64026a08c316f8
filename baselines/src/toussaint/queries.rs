//! The points to locate.

use relhull::Point;

use crate::bounds::Bounds;
use crate::order::sweep_order;

/// Those of some points that lie in a box, in sweep order and without repeats.
pub(super) struct Queries {
    pub(super) points: Vec<Point>,
    /// Where each one first occurs among the given points.
    pub(super) positions: Vec<usize>,
    /// The position of the first point beyond the box.
    pub(super) first_beyond: Option<usize>,
    bounds: Bounds,
}

impl Queries {
    pub(super) fn new(given: &[Point], within: &Bounds) -> Self {
        let is_near = |position: &usize| within.holds(given[*position]);
        let near: Vec<_> = (0..given.len()).filter(is_near).collect();
        let mut positions = sweep_order(near.len(), |item| given[near[item]]);
        positions.iter_mut().for_each(|item| *item = near[*item]);
        let mut points: Vec<_> = positions.iter().map(|&position| given[position]).collect();
        if points.windows(2).any(|pair| pair[0] == pair[1]) {
            positions.dedup_by_key(|position| given[*position]);
            points.dedup();
        }
        Self {
            bounds: Bounds::of(&points),
            first_beyond: (0..given.len()).find(|position| !is_near(position)),
            points,
            positions,
        }
    }

    /// False only if no query lies in `bounds`. It gives up after looking at `effort` of them.
    pub(super) fn may_enter(&self, bounds: &Bounds, effort: usize) -> bool {
        let start = (self.points).partition_point(|point| point.precedes(bounds.least));
        let in_range = (self.points[start..].iter()).take_while(|p| !bounds.greatest.precedes(**p));
        self.bounds.meets(bounds)
            && (in_range.enumerate()).any(|(seen, &point)| seen == effort || bounds.holds(point))
    }
}
