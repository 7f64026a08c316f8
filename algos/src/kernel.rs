//! The exact predicates behind every geometric decision.

mod exact;

use core::cmp::Ordering;

use crate::work;

/// A position in the plane. `-0.0` equals `0.0`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    /// Grows to the east.
    pub x: f64,
    /// Grows to the north.
    pub y: f64,
}

/// 2⁻¹⁴², the least non-zero magnitude for which the predicates are exact.
pub(crate) const LEAST_MAGNITUDE: f64 = f64::from_bits((1023 - 142) << 52);
/// 2²⁰¹, the greatest magnitude for which the predicates are exact.
pub(crate) const GREATEST_MAGNITUDE: f64 = f64::from_bits((1023 + 201) << 52);

impl Point {
    /// The point (`x`, `y`).
    #[inline]
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// Whether each coordinate is zero or between 2⁻¹⁴² and 2²⁰¹ in magnitude.
    #[inline]
    pub fn is_in_range(self) -> bool {
        let in_range = |value: f64| {
            (value == 0.0) | (LEAST_MAGNITUDE..=GREATEST_MAGNITUDE).contains(&value.abs())
        };
        in_range(self.x) & in_range(self.y)
    }

    /// Whether this point comes strictly before `other`, by x and then by y.
    ///
    /// The order acts as an infinitesimal shear, under which no two points share an x.
    #[inline]
    pub fn precedes(self, other: Self) -> bool {
        work::count(1);
        self.x < other.x || (self.x == other.x && self.y < other.y)
    }

    /// The order of [`precedes`](Self::precedes), for sorting.
    #[inline]
    pub fn lexicographic_cmp(self, other: Self) -> Ordering {
        if self.precedes(other) {
            Ordering::Less
        } else if other.precedes(self) {
            Ordering::Greater
        } else {
            Ordering::Equal
        }
    }
}

impl From<[f64; 2]> for Point {
    #[inline]
    fn from([x, y]: [f64; 2]) -> Self {
        Self { x, y }
    }
}

impl From<Point> for [f64; 2] {
    #[inline]
    fn from(point: Point) -> Self {
        [point.x, point.y]
    }
}

/// Where a point lies relative to a directed line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// Strictly to the left: the three points run counterclockwise.
    Left,
    /// On the line.
    On,
    /// Strictly to the right: the three points run clockwise.
    Right,
}

impl Side {
    /// The same place, seen along the reversed line.
    #[inline]
    #[must_use]
    pub fn opposite(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::On => Self::On,
            Self::Right => Self::Left,
        }
    }
}

/// A computed `a·b − c·d` of rounded differences has the true sign if its magnitude exceeds this
/// multiple of `|a·b| + |c·d|`. It is 4u, with u = 2⁻⁵³; the error is below 3u + 16u².
pub(crate) const ORIENTATION_ERROR: f64 = 2.0 * f64::EPSILON;

/// The side of the line `from` → `to` on which `point` lies; [`Side::On`] if `from` equals `to`.
///
/// Exact for points that are [in range](Point::is_in_range).
#[inline]
pub fn side(from: Point, to: Point, point: Point) -> Side {
    work::count(1);
    let leftward = (to.x - from.x) * (point.y - from.y);
    let rightward = (to.y - from.y) * (point.x - from.x);
    let determinant = leftward - rightward;
    let error = ORIENTATION_ERROR * (leftward.abs() + rightward.abs());
    if determinant.abs() > error {
        if determinant > 0.0 {
            Side::Left
        } else {
            Side::Right
        }
    } else if error == 0.0 || point == to {
        Side::On
    } else {
        exact_side(core::hint::black_box(&[from, to, point]))
    }
}

/// Kept out of line, so that its expansions are on the stack once and not in every caller's frame.
///
/// The points come through memory, so that a caller's loop has less cause to hold one both as a
/// vector and as scalars, which LLVM 22 can miscompile. That lowers the risk and promises nothing:
/// `.ci/miscompilation` has the fault, and the check that finds it in compiled code.
#[cold]
#[inline(never)]
fn exact_side(&[from, to, point]: &[Point; 3]) -> Side {
    match exact::orientation(from, to, point) {
        Some(Ordering::Greater) => Side::Left,
        Some(Ordering::Less) => Side::Right,
        _ => Side::On,
    }
}

/// Whether `point` lies on the segment from `start` to `end` and is neither of them.
#[inline]
pub fn is_strictly_between(start: Point, point: Point, end: Point) -> bool {
    let in_order = (start.precedes(point) && point.precedes(end))
        || (end.precedes(point) && point.precedes(start));
    in_order && side(start, end, point) == Side::On
}
