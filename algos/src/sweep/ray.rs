//! Vertical rays from a point to the boundary.

use super::boundary::{Boundary, Edge, Heading};
use crate::Point;
use crate::kernel::{Side, side};
use crate::scan::{Bounds, Region, Step};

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

/// An edge's western and eastern end.
#[inline(always)]
fn ends(edge: &Edge) -> (Point, Point) {
    if edge.from.precedes(edge.to) {
        (edge.from, edge.to)
    } else {
        (edge.to, edge.from)
    }
}

/// The side of `second`, run eastward, on which `first` lies. They share an x and do not cross.
#[inline(always)]
fn edge_side(first: &Edge, second: &Edge) -> Side {
    let against = |(west, east): (Point, Point), (start, end): (Point, Point)| match side(
        west, east, start,
    ) {
        Side::On => side(west, east, end),
        decided => decided,
    };
    let (first, second) = (ends(first), ends(second));
    if first.0.precedes(second.0) {
        against(first, second).opposite()
    } else {
        against(second, first)
    }
}

/// What a ray meets.
pub(super) struct Hit {
    /// The nearest edge that the ray's origin is not on.
    pub(super) nearest: Option<Edge>,
    /// An edge that the origin is on.
    pub(super) touched: Option<Edge>,
}

impl Boundary<'_> {
    /// Shoots a ray from `origin`.
    #[inline(never)]
    pub(super) fn shoot(&self, origin: Point, direction: Vertical) -> Hit {
        let mut bounds = Bounds::between(origin, origin);
        direction.clip(&mut bounds, Bounds::PLANE);
        let mut hit = Hit {
            nearest: None,
            touched: None,
        };
        self.edges(
            &mut Region { bounds, sides: [] },
            #[inline(always)]
            |region, edge| {
                let rows = edge.bounds();
                if rows.max.y < region.bounds.min.y || rows.min.y > region.bounds.max.y {
                    return Step::Continue;
                }
                let (west, east) = ends(&edge);
                if origin.precedes(west) || east.precedes(origin) || west == east {
                    return Step::Continue;
                }
                let origin_side = side(west, east, origin);
                if origin_side == Side::On {
                    hit.touched = Some(edge);
                } else if origin_side != direction.side()
                    && hit
                        .nearest
                        .is_none_or(|nearest| edge_side(&nearest, &edge) == direction.side())
                {
                    hit.nearest = Some(edge);
                    direction.clip(&mut region.bounds, rows);
                    return Step::Narrowed;
                }
                Step::Continue
            },
        );
        hit
    }

    /// An edge that bounds a trapezoid holding `point`, or `None` if the point is outside.
    pub(super) fn locate(&self, point: Point) -> Option<Edge> {
        let hit = self.shoot(point, Vertical::Down);
        hit.touched
            .or(hit.nearest.filter(|edge| edge.side_of(point) == self.inner))
    }
}
