//! The polygons to triangulate and the points to locate in them, under one numbering.

use relhull::Point;
use relhull::kernel::{Side, side};
use relhull::work::count;

use super::Id;

/// A counterclockwise polygon, whose corners are the sites from `first` to `last`.
#[derive(Clone, Copy)]
pub(super) struct Polygon {
    pub(super) first: Id,
    pub(super) last: Id,
}

impl Polygon {
    #[inline]
    pub(super) fn next(self, corner: Id) -> Id {
        if corner == self.last {
            self.first
        } else {
            corner + 1
        }
    }

    #[inline]
    pub(super) fn previous(self, corner: Id) -> Id {
        if corner == self.first {
            self.last
        } else {
            corner - 1
        }
    }
}

/// The corners of every polygon, and after them the queries: distinct points in sweep order.
pub(super) struct Layout {
    pub(super) points: Vec<Point>,
    /// One polygon, or the pockets of one, which share nothing but the ends of their lids.
    pub(super) polygons: Vec<Polygon>,
}

impl Layout {
    pub(super) fn corner_count(&self) -> usize {
        (self.polygons.last()).map_or(0, |polygon| polygon.last as usize + 1)
    }

    #[inline]
    pub(super) fn point(&self, site: Id) -> Point {
        count(1);
        self.points[site as usize]
    }

    #[inline(always)]
    pub(super) fn side(&self, from: Id, to: Id, site: Id) -> Side {
        side(self.point(from), self.point(to), self.point(site))
    }
}
