//! Bounding boxes.
//!
//! The library has its own. Both decide what is left out, so a shared fault could leave the same
//! vertex out of both answers.

use std::borrow::Borrow;

use relhull::Point;
use relhull::kernel::{Side, side};
use relhull::work::count;

use crate::segment::Segment;

/// A closed box with sides along the axes.
#[derive(Clone, Copy)]
pub(crate) struct Bounds {
    pub(crate) least: Point,
    pub(crate) greatest: Point,
}

impl Bounds {
    pub(crate) const EMPTY: Self = Self {
        least: Point::new(f64::INFINITY, f64::INFINITY),
        greatest: Point::new(f64::NEG_INFINITY, f64::NEG_INFINITY),
    };

    #[inline]
    pub(crate) fn of(points: impl IntoIterator<Item: Borrow<Point>>) -> Self {
        points.into_iter().fold(Self::EMPTY, |bounds, point| {
            let (least, greatest) = (*point.borrow(), *point.borrow());
            bounds.union(&Self { least, greatest })
        })
    }

    #[inline]
    pub(crate) fn union(&self, other: &Self) -> Self {
        count(1);
        // With no NaN to handle, these are one instruction each, which `min` and `max` are not.
        let lower = |a: f64, b: f64| if a < b { a } else { b };
        let higher = |a: f64, b: f64| if a > b { a } else { b };
        let ([a, b], [c, d]) = ([self.least, other.least], [self.greatest, other.greatest]);
        Self {
            least: Point::new(lower(a.x, b.x), lower(a.y, b.y)),
            greatest: Point::new(higher(c.x, d.x), higher(c.y, d.y)),
        }
    }

    #[inline]
    pub(crate) fn holds(&self, point: Point) -> bool {
        self.meets(&Self::of([point]))
    }

    #[inline]
    pub(crate) fn meets(&self, other: &Self) -> bool {
        count(1);
        let reaches =
            |a: &Self, b: &Self| (a.least.x <= b.greatest.x) & (a.least.y <= b.greatest.y);
        reaches(self, other) & reaches(other, self)
    }

    /// Whether some point of the box lies strictly on side `way` of the line.
    #[inline]
    pub(crate) fn reaches(&self, way: Side, line: Segment) -> bool {
        self.side_of_furthest(way, line) == way
    }

    /// Whether some point of the box lies on side `way` of the line, or on the line.
    #[inline]
    pub(crate) fn touches(&self, way: Side, line: Segment) -> bool {
        self.side_of_furthest(way, line) != way.opposite()
    }

    /// The side of the line that has the box's furthest corner towards side `way`.
    #[inline]
    fn side_of_furthest(&self, way: Side, [from, to]: Segment) -> Side {
        let pick = |is_left_greater: bool| {
            if is_left_greater == (way == Side::Left) {
                self.greatest
            } else {
                self.least
            }
        };
        side(
            from,
            to,
            Point::new(pick(to.y < from.y).x, pick(to.x > from.x).y),
        )
    }
}
