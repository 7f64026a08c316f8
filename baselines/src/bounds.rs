//! Bounding boxes.

use relhull::Point;

/// A closed box with sides along the axes.
pub(crate) struct Bounds {
    least: Point,
    greatest: Point,
}

impl Bounds {
    pub(crate) fn of(points: &[Point]) -> Self {
        let mut least = Point::new(f64::INFINITY, f64::INFINITY);
        let mut greatest = Point::new(f64::NEG_INFINITY, f64::NEG_INFINITY);
        for point in points {
            least = Point::new(least.x.min(point.x), least.y.min(point.y));
            greatest = Point::new(greatest.x.max(point.x), greatest.y.max(point.y));
        }
        Self { least, greatest }
    }

    pub(crate) fn holds(&self, point: Point) -> bool {
        self.meets(&Self {
            least: point,
            greatest: point,
        })
    }

    pub(crate) fn meets(&self, other: &Self) -> bool {
        let reaches =
            |a: &Self, b: &Self| (a.least.x <= b.greatest.x) & (a.least.y <= b.greatest.y);
        reaches(self, other) & reaches(other, self)
    }
}
