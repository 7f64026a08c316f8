//! Section 4: the constrained Delaunay triangulation, recomputed one triangle at a time.

use core::cell::Cell;

use super::boundary::{backward, blocks, edges_through, forward, steps_between};
use super::predicates::{Vector, is_in_circle};
use crate::kernel::{Side, side};
use crate::ring::Ring;
use crate::validate::edge::Edge;
use crate::{Error, Point};

/// A triangle seen from one corner, by its vertices' positions in counterclockwise order.
///
/// The tour comes to the side `behind`–`pivot`, and goes on to the side `pivot`–`ahead`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Turn {
    pub(super) behind: usize,
    pub(super) pivot: usize,
    pub(super) ahead: usize,
}

impl Turn {
    /// The next corner of the same triangle.
    pub(super) fn rotated(self) -> Self {
        Self {
            behind: self.pivot,
            pivot: self.ahead,
            ahead: self.behind,
        }
    }

    pub(super) fn positions(self) -> [usize; 3] {
        [self.behind, self.pivot, self.ahead]
    }
}

/// Of a run of repeated vertices, triangles use the first.
pub(super) struct Triangulation<'a> {
    pub(super) ring: &'a Ring<'a>,
    /// More than any algorithm here needs of a simple polygon, so that other rings end too.
    triangles_left: Cell<usize>,
}

impl<'a> Triangulation<'a> {
    pub(super) fn new(ring: &'a Ring<'a>) -> Self {
        // A tour crosses each diagonal twice, and the hull takes three tours.
        Self {
            ring,
            triangles_left: Cell::new(8 * ring.len()),
        }
    }

    pub(super) fn corners(&self, turn: Turn) -> [Point; 3] {
        turn.positions().map(|position| self.ring.point(position))
    }

    /// The triangle on the polygon's edge that spans the end of the ring's positions.
    pub(super) fn root(&self) -> Result<Turn, Error> {
        let mut firsts = (0..self.ring.len()).filter(|&position| self.starts_run(position));
        let (pivot, behind) = firsts
            .next()
            .zip(firsts.next_back())
            .ok_or(Error::Inconsistent)?;
        self.triangle_left_of(behind, pivot)
    }

    /// The neighbour across the side ahead, at the same pivot; `None` at an edge of the polygon.
    pub(super) fn across(&self, turn: Turn) -> Result<Option<Turn>, Error> {
        if self.ring.next_distinct(turn.pivot) == turn.ahead {
            return Ok(None);
        }
        self.triangle_left_of(turn.ahead, turn.pivot).map(Some)
    }

    /// Whether `other`'s triangle lies beyond the side ahead of `turn`.
    pub(super) fn is_beyond(&self, turn: Turn, other: Turn) -> bool {
        let steps = |position| steps_between(self.ring, turn.pivot, position) % self.ring.len();
        other
            .positions()
            .into_iter()
            .all(|position| steps(position) <= steps(turn.ahead))
    }

    fn starts_run(&self, position: usize) -> bool {
        self.ring.point(position) != self.ring.point(backward(self.ring, position, 1))
    }

    /// Of the vertices that see both ends of the edge, the one whose circle is least on its side.
    ///
    /// Each candidate needs two linear visibility tests at most, so a triangle takes quadratic time.
    #[inline(never)]
    fn triangle_left_of(&self, behind: usize, pivot: usize) -> Result<Turn, Error> {
        let left = self.triangles_left.get().checked_sub(1);
        self.triangles_left.set(left.ok_or(Error::Inconsistent)?);
        let ring = self.ring;
        let (from, to) = (ring.point(behind), ring.point(pivot));
        let span = steps_between(ring, pivot, behind);
        let chain = |steps| ring.point(forward(ring, pivot, steps));
        let mut best: Option<(usize, Point)> = None;
        let mut screen = None;
        for edge in edges_through(span - 1, chain) {
            let candidate = edge.end;
            let improves = edge.has_length()
                && side(from, to, candidate) == Side::Left
                && best.is_none_or(|(_, apex)| is_in_circle([from, to, apex], candidate));
            let mut sees = |end| self.is_clear(&[end, candidate], [pivot, span], &mut screen);
            if improves && sees(from) && sees(to) {
                best = Some((forward(ring, pivot, edge.index + 1), candidate));
            }
        }
        let (ahead, _) = best.ok_or(Error::Inconsistent)?;
        Ok(Turn {
            behind,
            pivot,
            ahead,
        })
    }

    /// Whether none of the `count` edges from position `first` on blocks the line of `sight`.
    ///
    /// The edge that hid one candidate usually hides the next, so that `screen` is tried first.
    #[inline(never)]
    fn is_clear(
        &self,
        sight: &Vector,
        [first, count]: [usize; 2],
        screen: &mut Option<Edge>,
    ) -> bool {
        let chain = edges_through(count, |steps| {
            self.ring.point(forward(self.ring, first, steps))
        });
        let blocker = screen
            .iter()
            .copied()
            .chain(chain)
            .find(|edge| blocks(edge, *sight));
        *screen = blocker.or(*screen);
        blocker.is_none()
    }
}
