//! Vertical rays from a point to the boundary.

use super::boundary::{Boundary, Heading};
use crate::Point;
use crate::kernel::{Side, side};
use crate::scan::{Bounds, Region, Wanted};

/// A direction across the lexicographic order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Vertical {
    Up,
    Down,
}

impl Vertical {
    /// The direction that lies on `side` of a traveller with `heading`.
    #[inline(always)]
    pub(super) fn on(side: Side, heading: Heading) -> Self {
        if (side == Side::Left) == (heading == Heading::East) {
            Self::Up
        } else {
            Self::Down
        }
    }

    /// The side of an eastward line that this direction leads to.
    #[inline(always)]
    fn side(self) -> Side {
        match self {
            Self::Up => Side::Left,
            Self::Down => Side::Right,
        }
    }

    /// Cuts off all of `bounds` that lies farther this way than the whole of `other`.
    #[inline(always)]
    pub(super) fn clip(self, bounds: &mut Bounds, other: Bounds) {
        match self {
            Self::Up => bounds.max.y = other.max.y,
            Self::Down => bounds.min.y = other.min.y,
        }
    }
}

/// A segment's ends in lexicographic order.
#[derive(Clone, Copy)]
struct Segment {
    west: Point,
    east: Point,
}

impl Segment {
    #[inline(always)]
    fn new(a: Point, b: Point) -> Self {
        if a.precedes(b) {
            Self { west: a, east: b }
        } else {
            Self { west: b, east: a }
        }
    }

    #[inline(always)]
    fn bounds(&self) -> Bounds {
        Bounds::between(self.west, self.east)
    }

    /// The side of this segment on which `other` lies. They share an x and do not cross.
    #[inline(never)]
    fn side_of(&self, other: &Self) -> Side {
        let is_earlier = !other.west.precedes(self.west);
        let (earlier, later) = if is_earlier {
            (self, other)
        } else {
            (other, self)
        };
        let later_side = match side(earlier.west, earlier.east, later.west) {
            Side::On => side(earlier.west, earlier.east, later.east),
            decided => decided,
        };
        if is_earlier {
            later_side
        } else {
            later_side.opposite()
        }
    }
}

/// The positions of the edges that a ray meets.
pub(super) struct Hit {
    /// The nearest edge that the ray's origin is not on.
    pub(super) nearest: Option<usize>,
    /// An edge that the origin is on.
    pub(super) touched: Option<usize>,
}

impl Boundary<'_> {
    /// Shoots a ray from `origin`.
    #[inline(never)]
    pub(super) fn shoot(&self, origin: &Point, direction: Vertical) -> Hit {
        /// Stands for a pocket's lid among the storage indices of edges.
        const LID: usize = usize::MAX;
        let mut region = Region::from(Bounds::between(*origin, *origin));
        direction.clip(&mut region.bounds, Bounds::PLANE);
        let mut scan = self.scan(Wanted::Edges);
        let (mut nearest, mut touched): (Option<(usize, Segment)>, Option<usize>) = (None, None);
        let mut is_lid_next = self.is_pocket();
        loop {
            let (index, segment) = if core::mem::take(&mut is_lid_next) {
                (LID, Segment::new(self.point(self.len() - 1), self.point(0)))
            } else if let Some((index, start)) = self.candidate(&mut scan, &region) {
                (index, Segment::new(start, self.stored_successor(index)))
            } else {
                break;
            };
            let (rows, Segment { west, east }) = (segment.bounds(), segment);
            let is_out_of_reach =
                rows.max.y < region.bounds.min.y || rows.min.y > region.bounds.max.y;
            if is_out_of_reach || origin.precedes(west) || east.precedes(*origin) || west == east {
                continue;
            }
            let origin_side = side(west, east, *origin);
            if origin_side == Side::On {
                touched = Some(index);
            } else if origin_side != direction.side()
                && nearest
                    .as_ref()
                    .is_none_or(|(_, nearest)| segment.side_of(nearest) == direction.side())
            {
                nearest = Some((index, segment));
                direction.clip(&mut region.bounds, rows);
                scan.narrow();
            }
        }
        let position = |index: usize| {
            if index == LID {
                self.len() - 1
            } else {
                self.edge_position(index)
            }
        };
        Hit {
            nearest: nearest.map(|(index, _)| position(index)),
            touched: touched.map(position),
        }
    }

    /// Whether a ray in `direction` that meets both edges meets the one at `first` sooner.
    #[inline(never)]
    pub(super) fn is_nearer(&self, first: usize, second: usize, direction: Vertical) -> bool {
        let segment = |position: usize| {
            let edge = self.edge(position);
            Segment::new(edge.from, edge.to)
        };
        segment(first).side_of(&segment(second)) == direction.side()
    }

    /// An edge that bounds a trapezoid holding `point`, or `None` if the point is outside.
    pub(super) fn locate(&self, point: Point) -> Option<usize> {
        let hit = self.shoot(&point, Vertical::Down);
        hit.touched.or(hit
            .nearest
            .filter(|&edge| self.edge(edge).side_of(point) == self.inner))
    }
}
