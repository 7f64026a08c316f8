//! The pockets of a polygon, found by Jarvis's march.

use super::boundary::Boundary;
use crate::Vertex;
use crate::jarvis::next_hull_position;
use crate::ring::Ring;

/// What lies between one edge of the convex hull, the *lid* p₁p₂, and the polygon.
pub(super) struct Pocket<'a> {
    ring: &'a Ring<'a>,
    /// The position of p₁.
    start: usize,
    /// The position of p₂, which is greater.
    end: usize,
}

impl<'a> Pocket<'a> {
    /// One for each hull edge, counterclockwise, from the hull vertex at `start` up to position 0.
    pub(super) fn all_from(ring: &'a Ring<'a>, mut start: usize) -> impl Iterator<Item = Self> {
        core::iter::from_fn(move || {
            let pocket = (start < ring.len()).then(|| Self::after(ring, start))?;
            start = pocket.end;
            Some(pocket)
        })
    }

    #[inline(never)]
    fn after(ring: &'a Ring<'a>, start: usize) -> Self {
        let end = next_hull_position(ring, start);
        Self { ring, start, end }
    }

    /// p₁ and p₂.
    pub(super) fn lid(&self) -> [Vertex; 2] {
        [self.ring.vertex(self.start), self.ring.vertex(self.end)]
    }

    /// Whether the lid is an edge of the polygon.
    pub(super) fn is_flat(&self) -> bool {
        let corner = self.ring.point(self.start);
        (self.start + 1..self.end).all(|position| self.ring.point(position) == corner)
    }

    /// Lends `user` the boundary: the lid from p₁ to p₂, and the polygon's chain back.
    #[inline]
    pub(super) fn with_boundary<R>(&self, user: impl FnOnce(Boundary<'_>) -> R) -> R {
        user(Boundary {
            len: self.end - self.start + 1,
            at: &|position| match position {
                0 => self.ring.vertex(self.start),
                _ => self.ring.vertex(self.end + 1 - position),
            },
        })
    }
}
