//! How a polygon finds its edges near a place.

use core::iter;
use core::ops::Range;

use crate::Point;
use crate::input::Input;

/// A closed axis-parallel box.
#[derive(Clone, Copy)]
pub(crate) struct Bounds {
    least: Point,
    greatest: Point,
}

impl Bounds {
    const EMPTY: Self = Self {
        least: Point::new(f64::INFINITY, f64::INFINITY),
        greatest: Point::new(f64::NEG_INFINITY, f64::NEG_INFINITY),
    };

    pub(crate) fn of(points: impl IntoIterator<Item = Point>) -> Self {
        let boxes = points.into_iter().map(|point| Self {
            least: point,
            greatest: point,
        });
        boxes.fold(Self::EMPTY, Self::union)
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            least: Point::new(
                self.least.x.min(other.least.x),
                self.least.y.min(other.least.y),
            ),
            greatest: Point::new(
                self.greatest.x.max(other.greatest.x),
                self.greatest.y.max(other.greatest.y),
            ),
        }
    }

    #[cfg(feature = "geo")]
    pub(crate) fn meets(&self, other: &Self) -> bool {
        let reaches = |low: Point, high: Point| low.x <= high.x && low.y <= high.y;
        reaches(self.least, other.greatest) && reaches(other.least, self.greatest)
    }
}

/// A way to pass over edges that cannot matter. It never changes a verdict.
pub(crate) trait Search {
    /// For the ring whose vertices are `range`.
    fn new(input: Input<'_>, range: Range<usize>) -> Self;

    /// Disjoint runs of edges, in order, which include every edge that meets `bounds`.
    fn runs_near(&self, bounds: Bounds) -> impl Iterator<Item = Range<usize>>;
}

/// Passes over nothing, and so needs no memory.
pub(super) struct Exhaustive(Range<usize>);

impl Search for Exhaustive {
    fn new(_: Input<'_>, range: Range<usize>) -> Self {
        Self(range)
    }

    fn runs_near(&self, _: Bounds) -> impl Iterator<Item = Range<usize>> {
        iter::once(self.0.clone())
    }
}
