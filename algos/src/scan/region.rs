//! The convex regions that scans search.

use crate::Point;
use crate::kernel::Side;

/// A closed rectangle. Its sides may be infinite.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Bounds {
    pub(crate) min: Point,
    pub(crate) max: Point,
}

/// One machine instruction, where `f64::min` also provides for the NaN that no input has.
#[inline(always)]
fn least(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[inline(always)]
fn greatest(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

impl Bounds {
    pub(crate) const EMPTY: Self = Self {
        min: Point::new(f64::INFINITY, f64::INFINITY),
        max: Point::new(f64::NEG_INFINITY, f64::NEG_INFINITY),
    };
    pub(crate) const PLANE: Self = Self {
        min: Self::EMPTY.max,
        max: Self::EMPTY.min,
    };

    #[inline(always)]
    pub(crate) fn between(a: Point, b: Point) -> Self {
        Self { min: a, max: a }.including(b)
    }

    #[inline(always)]
    pub(crate) fn including(self, point: Point) -> Self {
        self.union(Self {
            min: point,
            max: point,
        })
    }

    #[inline(always)]
    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            min: Point::new(
                least(self.min.x, other.min.x),
                least(self.min.y, other.min.y),
            ),
            max: Point::new(
                greatest(self.max.x, other.max.x),
                greatest(self.max.y, other.max.y),
            ),
        }
    }

    /// This rectangle's columns with the rows of `other`.
    #[inline(always)]
    pub(crate) fn with_rows_of(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x, other.min.y),
            max: Point::new(self.max.x, other.max.y),
        }
    }

    #[inline(always)]
    pub(crate) fn contains(&self, point: Point) -> bool {
        (self.min.x <= point.x)
            & (point.x <= self.max.x)
            & (self.min.y <= point.y)
            & (point.y <= self.max.y)
    }
}

/// The points on a directed line or to its left.
#[derive(Clone, Copy, Debug)]
pub(crate) struct HalfPlane {
    pub(super) origin: Point,
    /// The rounded difference of the line's two points.
    pub(super) direction: Point,
}

impl HalfPlane {
    /// The half-plane that leaves nothing out.
    pub(crate) const PLANE: Self = Self {
        origin: Point::new(0.0, 0.0),
        direction: Point::new(0.0, 0.0),
    };

    #[inline(always)]
    pub(super) fn is_plane(&self) -> bool {
        self.direction == Self::PLANE.direction
    }

    /// The line `from` → `to` and all that lies on its given side.
    #[inline(always)]
    pub(crate) fn new(from: Point, to: Point, side: Side) -> Self {
        let sign = if side == Side::Left { 1.0 } else { -1.0 };
        Self {
            origin: from,
            direction: Point::new(sign * (to.x - from.x), sign * (to.y - from.y)),
        }
    }
}

/// The intersection of a rectangle and two half-planes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Region {
    pub(crate) bounds: Bounds,
    pub(crate) sides: [HalfPlane; 2],
}

impl From<Bounds> for Region {
    #[inline(always)]
    fn from(bounds: Bounds) -> Self {
        Self {
            bounds,
            sides: [HalfPlane::PLANE; 2],
        }
    }
}

/// What a scan looks for in its region.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wanted {
    Vertices,
    /// Vertices with no neighbour of smaller x.
    WestTips,
    /// Vertices with no neighbour of greater x.
    EastTips,
    /// Edges, by their first index, that meet the region. It must be a vertical segment.
    Edges,
}
