//! Whether a closed curve goes round a point, which may lie infinitesimally off a vertex.

use relhull::Point;
use relhull::kernel::{Side, side};

use crate::input::Ring;
use crate::segment::{Segment, ring_edges};

/// How a curve meets the ray that rises from a probe. A closed curve that is `Odd` goes round it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Parity {
    Even,
    Odd,
    /// The curve passes through the probe.
    Touched,
}

impl Parity {
    /// The parity of one curve followed by another.
    pub(crate) fn then(self, next: Self) -> Self {
        match (self, next) {
            (Self::Touched, _) | (_, Self::Touched) => Self::Touched,
            _ if self == next => Self::Even,
            _ => Self::Odd,
        }
    }
}

/// The point `origin`, moved a tiny way towards `toward`, and then a far tinier way to `offset`.
#[derive(Clone, Copy)]
pub(crate) struct Probe {
    origin: Point,
    toward: Point,
    offset: Side,
}

impl Probe {
    pub(crate) fn at(point: Point) -> Self {
        Self::beside([point, point], Side::On)
    }

    /// A point just after the start of a segment, on it or just to one side.
    pub(crate) fn beside([origin, toward]: Segment, offset: Side) -> Self {
        Self {
            origin,
            toward,
            offset,
        }
    }

    /// A point in the interior of a simple ring.
    pub(crate) fn within(ring: &Ring) -> Self {
        Self::beside([ring.sites.points[0], ring.sites.points[1]], ring.inward)
    }

    pub(crate) fn parity_of_ring(self, ring: &[Point]) -> Parity {
        ring_edges(ring).fold(Parity::Even, |sum, edge| sum.then(self.parity_of(edge)))
    }

    #[inline]
    pub(crate) fn parity_of(self, [start, end]: Segment) -> Parity {
        if self.origin == self.toward && (start == self.origin || end == self.origin) {
            return Parity::Touched;
        }
        let (west, east) = match (self.follows(start), self.follows(end)) {
            (true, false) => (start, end),
            (false, true) => (end, start),
            _ => return Parity::Even,
        };
        match self.side_of(west, east) {
            Side::Left => Parity::Even,
            Side::On => Parity::Touched,
            Side::Right => Parity::Odd,
        }
    }

    fn follows(self, point: Point) -> bool {
        point.precedes(if point == self.origin {
            self.toward
        } else {
            self.origin
        })
    }

    fn side_of(self, west: Point, east: Point) -> Side {
        let mut sides = [self.origin, self.toward]
            .into_iter()
            .map(|point| side(west, east, point));
        match sides.find(|&side| side != Side::On) {
            Some(side) => side,
            None if self.origin.precedes(self.toward) => self.offset,
            None => self.offset.opposite(),
        }
    }
}
