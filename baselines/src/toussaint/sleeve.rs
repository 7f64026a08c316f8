//! The sleeve that a curve follows through triangles if it keeps their points on its left.

use relhull::kernel::{Side, is_strictly_between};
use relhull::work::count;

use super::funnel::{Hand, Step};
use super::layout::Layout;
use super::{Id, NONE};

pub(super) struct Sleeve<'a> {
    layout: &'a Layout,
    is_pinned: &'a [bool],
    pub(super) steps: Vec<Step>,
    /// The latest site on the left.
    left: Id,
}

impl<'a> Sleeve<'a> {
    /// It has `room` for that many steps before it must grow.
    pub(super) fn new(layout: &'a Layout, is_pinned: &'a [bool], room: usize) -> Self {
        Self {
            layout,
            is_pinned,
            steps: Vec::with_capacity(room),
            left: NONE,
        }
    }

    /// Passes through a counterclockwise triangle whose points have the convex `hull`. Edge `k` runs
    /// from corner `k` to the next. The way in is edge 2, and the way out is edge `exit`.
    ///
    /// Each corner on the right is the pivot of a fan over the hull edges that face it.
    #[inline(always)]
    pub(super) fn cross(&mut self, corners: [Id; 3], exit: usize, hull: &[Id]) {
        let is_leaf = exit == 2;
        let exit_left = corners[(exit + 1) % 3];
        if hull.is_empty() && !is_leaf {
            if exit == 1 {
                self.push_right(corners[1]);
            }
            return self.push_left(exit_left);
        }
        // A leaf with no query is live for its pinned tip, which the curve turns round.
        let hull = if hull.is_empty() {
            &corners[1..2]
        } else {
            hull
        };
        let mut at = self.first_tangent(hull, corners[0]);
        self.push_left(hull[at]);
        for k in 0..exit {
            let (pivot, next) = (corners[k], corners[k + 1]);
            at = self.fan(hull, pivot, at);
            // The curve cannot miss a point on the live boundary, nor a leaf's outermost point.
            let is_outermost = is_leaf && k == 0 && !self.is_pinned[next as usize];
            if is_outermost || self.layout.side(pivot, next, self.left) == Side::On {
                self.push(self.left, Hand::Left, true);
            }
            self.push_right(next);
        }
        self.fan(hull, corners[exit], at);
        // A point on the way out stays the left of the mouth. To widen the mouth again would fold
        // the left wall back on itself, and the funnel would lose the point.
        if self.layout.side(corners[exit], exit_left, self.left) != Side::On {
            self.push_left(exit_left);
        }
    }

    /// The position of the hull vertex that a ray from `pivot` meets first as it turns clockwise.
    fn first_tangent(&self, hull: &[Id], pivot: Id) -> usize {
        (1..hull.len()).fold(0, |first, other| {
            if self.is_past(pivot, [hull[first], hull[other]], Side::Left) {
                other
            } else {
                first
            }
        })
    }

    /// Follows the hull from position `at` for as long as it faces `pivot`, and returns where it stops.
    fn fan(&mut self, hull: &[Id], pivot: Id, mut at: usize) -> usize {
        loop {
            let next = if at + 1 == hull.len() { 0 } else { at + 1 };
            if next == at || !self.is_past(pivot, [hull[at], hull[next]], Side::Right) {
                return at;
            }
            self.push_left(hull[next]);
            at = next;
        }
    }

    /// Seen from `pivot`, whether `second` is on side `way` of `first`, or hides it.
    #[inline(always)]
    fn is_past(&self, pivot: Id, [first, second]: [Id; 2], way: Side) -> bool {
        let point = |site| self.layout.point(site);
        match self.layout.side(pivot, first, second) {
            Side::On => is_strictly_between(point(pivot), point(second), point(first)),
            side => side == way,
        }
    }

    #[inline(always)]
    fn push_left(&mut self, site: Id) {
        if std::mem::replace(&mut self.left, site) != site {
            self.push(site, Hand::Left, false);
        }
    }

    #[inline(always)]
    fn push_right(&mut self, corner: Id) {
        self.push(corner, Hand::Right, self.is_pinned[corner as usize]);
    }

    #[inline(always)]
    fn push(&mut self, site: Id, hand: Hand, is_anchor: bool) {
        count(1);
        self.steps.push(Step {
            site,
            hand,
            is_anchor,
        });
    }
}
