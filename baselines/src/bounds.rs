//! Bounding boxes.

use std::borrow::Borrow;

use relhull::Point;

/// A closed box with sides along the axes.
pub(crate) struct Bounds {
    pub(crate) least: Point,
    pub(crate) greatest: Point,
}

impl Bounds {
    pub(crate) fn of(points: impl IntoIterator<Item: Borrow<Point>>) -> Self {
        // With no NaN to handle, these are one instruction each, which `min` and `max` are not.
        let lower = |a: f64, b: f64| if a < b { a } else { b };
        let higher = |a: f64, b: f64| if a > b { a } else { b };
        let mut least = Point::new(f64::INFINITY, f64::INFINITY);
        let mut greatest = Point::new(f64::NEG_INFINITY, f64::NEG_INFINITY);
        for point in points {
            let point = point.borrow();
            least = Point::new(lower(least.x, point.x), lower(least.y, point.y));
            greatest = Point::new(higher(greatest.x, point.x), higher(greatest.y, point.y));
        }
        Self { least, greatest }
    }

    #[inline]
    pub(crate) fn holds(&self, point: Point) -> bool {
        self.meets(&Self {
            least: point,
            greatest: point,
        })
    }

    #[inline]
    pub(crate) fn meets(&self, other: &Self) -> bool {
        let reaches =
            |a: &Self, b: &Self| (a.least.x <= b.greatest.x) & (a.least.y <= b.greatest.y);
        reaches(self, other) & reaches(other, self)
    }
}
