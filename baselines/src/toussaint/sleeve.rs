//! The sleeve that a curve follows through triangles if it keeps their points on its left.

use relhull::kernel::{Side, is_strictly_between};

use super::convex::strict_hull;
use super::funnel::{Hand, Step};
use super::layout::Layout;
use super::{Id, NONE};

pub(super) struct Sleeve<'a> {
    layout: &'a Layout,
    is_pinned: &'a [bool],
    pub(super) steps: Vec<Step>,
    /// The latest site on the left.
    left: Id,
    /// The current triangle's points in sweep order, and their convex hull.
    sorted: Vec<Id>,
    hull: Vec<Id>,
}

impl<'a> Sleeve<'a> {
    pub(super) fn new(layout: &'a Layout, is_pinned: &'a [bool]) -> Self {
        Self {
            layout,
            is_pinned,
            steps: Vec::new(),
            left: NONE,
            sorted: Vec::new(),
            hull: Vec::new(),
        }
    }

    /// Passes through a counterclockwise triangle that holds `points`. Edge `k` runs from corner `k`
    /// to the next. The way in is edge 2, and the way out is edge `exit`.
    ///
    /// Each corner on the right is the pivot of a fan over the hull edges that face it.
    pub(super) fn cross(&mut self, corners: [Id; 3], exit: usize, points: &[Id]) {
        let is_leaf = exit == 2;
        let exit_left = corners[(exit + 1) % 3];
        if points.is_empty() && !is_leaf {
            if exit == 1 {
                self.push_right(corners[1]);
            }
            return self.push_left(exit_left);
        }
        // A leaf with no query is live for its pinned tip, which the curve turns round.
        let points = if points.is_empty() {
            &corners[1..2]
        } else {
            points
        };
        points.clone_into(&mut self.sorted);
        self.sorted.sort_unstable();
        strict_hull(self.layout, &self.sorted, &mut self.hull);

        let mut at = self.first_tangent(corners[0]);
        self.push_left(self.hull[at]);
        for k in 0..exit {
            let (pivot, next) = (corners[k], corners[k + 1]);
            at = self.fan(pivot, at);
            // The curve cannot miss a point on the live boundary, nor a leaf's outermost point.
            let is_outermost = is_leaf && k == 0 && !self.is_pinned[next as usize];
            if is_outermost || self.layout.side(pivot, next, self.left) == Side::On {
                self.push(self.left, Hand::Left, true);
            }
            self.push_right(next);
        }
        self.fan(corners[exit], at);
        // A point on the way out stays the left of the mouth. To widen the mouth again would fold
        // the left wall back on itself, and the funnel would lose the point.
        if self.layout.side(corners[exit], exit_left, self.left) != Side::On {
            self.push_left(exit_left);
        }
    }

    /// The position of the hull vertex that a ray from `pivot` meets first as it turns clockwise.
    fn first_tangent(&self, pivot: Id) -> usize {
        (1..self.hull.len()).fold(0, |first, other| {
            if self.is_past(pivot, [first, other], Side::Left) {
                other
            } else {
                first
            }
        })
    }

    /// Follows the hull from position `at` for as long as it faces `pivot`, and returns where it stops.
    fn fan(&mut self, pivot: Id, mut at: usize) -> usize {
        loop {
            let next = (at + 1) % self.hull.len();
            if !self.is_past(pivot, [at, next], Side::Right) {
                return at;
            }
            self.push_left(self.hull[next]);
            at = next;
        }
    }

    /// Seen from `pivot`, whether the second hull vertex is on side `way` of the first, or hides it.
    fn is_past(&self, pivot: Id, positions: [usize; 2], way: Side) -> bool {
        let [first, second] = positions.map(|position| self.hull[position]);
        let point = |site| self.layout.point(site);
        match self.layout.side(pivot, first, second) {
            Side::On => is_strictly_between(point(pivot), point(second), point(first)),
            side => side == way,
        }
    }

    fn push_left(&mut self, site: Id) {
        if std::mem::replace(&mut self.left, site) != site {
            self.push(site, Hand::Left, false);
        }
    }

    fn push_right(&mut self, corner: Id) {
        self.push(corner, Hand::Right, self.is_pinned[corner as usize]);
    }

    fn push(&mut self, site: Id, hand: Hand, is_anchor: bool) {
        self.steps.push(Step {
            site,
            hand,
            is_anchor,
        });
    }
}
