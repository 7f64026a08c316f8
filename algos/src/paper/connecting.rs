//! Section 4: the points in one triangle, their connecting points, and sections of their hull.

use super::predicates::{Vector, advances, heading};
use crate::input::Input;
use crate::kernel::{Side, is_strictly_between, side};
use crate::{Error, Point, Vertex};

/// The points of S in a closed triangle. A point on a diagonal belongs to both its triangles.
pub(super) struct Cluster<'a> {
    pub(super) points: &'a Input<'a>,
    /// Counterclockwise.
    pub(super) corners: [Point; 3],
}

impl Cluster<'_> {
    pub(super) fn is_empty(&self) -> bool {
        !(0..self.points.len()).any(|index| self.holds(self.points.point(index)))
    }

    fn holds(&self, point: Point) -> bool {
        let [a, b, c] = self.corners;
        side(a, b, point) != Side::Right
            && side(b, c, point) != Side::Right
            && side(c, a, point) != Side::Right
    }

    /// The member that no other `beats`.
    fn best(&self, beats: impl Fn(Point, Point) -> bool) -> Result<Vertex, Error> {
        (0..self.points.len())
            .map(|index| self.points.vertex(index))
            .filter(|vertex| self.holds(vertex.point))
            .reduce(|best, next| {
                if beats(next.point, best.point) {
                    next
                } else {
                    best
                }
            })
            .ok_or(Error::Inconsistent)
    }

    /// The member closest to a counterclockwise side; of several, the last along that side.
    ///
    /// For a side reversed it is the farthest member. Either way it is a corner of their hull.
    #[inline(never)]
    pub(super) fn connecting_point(&self, edge: Vector) -> Result<Vertex, Error> {
        self.best(|next, best| match heading(edge, [best, next]) {
            Side::On => advances(edge, best, next),
            side => side == Side::Right,
        })
    }

    /// One step of Jarvis's march: the corner of the members' hull that follows the corner `from`.
    #[inline(never)]
    pub(super) fn next_on_hull(&self, from: Point) -> Result<Vertex, Error> {
        self.best(|next, best| match side(from, best, next) {
            Side::On => best == from || is_strictly_between(from, best, next),
            side => side == Side::Right,
        })
    }

    /// Visits the hull's corners counterclockwise from `start` to `end`, both included.
    pub(super) fn section<E: From<Error>>(
        &self,
        [start, end]: [Vertex; 2],
        mut visit: impl FnMut(Vertex) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut corner = start;
        loop {
            visit(corner)?;
            if corner.point == end.point {
                return Ok(());
            }
            corner = self.next_on_hull(corner.point)?;
        }
    }

    /// The connecting points of the sides before and after the triangle's second corner.
    pub(super) fn section_ends(&self) -> Result<[Vertex; 2], Error> {
        let [behind, pivot, ahead] = self.corners;
        Ok([
            self.connecting_point([behind, pivot])?,
            self.connecting_point([pivot, ahead])?,
        ])
    }
}
