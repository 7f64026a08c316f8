//! Any number of obstacles, stored one after another.

use core::ops::Range;

use crate::{Error, Point, Vertices};

/// How the vertices of one obstacle are joined.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A simple ring and its interior.
    Polygon,
    /// An open chain, which may cross itself.
    Line,
    /// Separate points.
    Points,
}

/// One obstacle. It starts where the part before it ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part {
    /// How its vertices are joined.
    pub shape: Shape,
    /// One past the index of its last vertex.
    pub end: usize,
}

/// The constraint of `alongside` when there are several obstacles. They may overlap each other.
///
/// Indices in the output and in errors count through all of `vertices`.
///
/// ```
/// use relhull::{Obstacles, Part, Shape};
///
/// let obstacles = Obstacles {
///     vertices: &[[0, 0], [2, 0], [1, 1], [5, 5], [6, 7]],
///     parts: &[Part { shape: Shape::Polygon, end: 3 }, Part { shape: Shape::Line, end: 5 }],
/// };
/// assert!(obstacles.ranges()?.eq([(Shape::Polygon, 0..3), (Shape::Line, 3..5)]));
/// # Ok::<(), relhull::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Obstacles<'a> {
    /// The vertices of every obstacle.
    pub vertices: &'a dyn Vertices,
    /// The obstacles in order. The last one ends where `vertices` does.
    pub parts: &'a [Part],
}

impl<'a> Obstacles<'a> {
    /// The shape of each obstacle and the indices of its vertices.
    ///
    /// # Errors
    /// [`Error::BadParts`] unless the parts cover the vertices exactly, in order.
    pub fn ranges(
        &self,
    ) -> Result<impl Iterator<Item = (Shape, Range<usize>)> + Clone + use<'a>, Error> {
        let count = self.vertices.count();
        let ranges = self.parts.iter().scan(0, |start, part| {
            Some((part.shape, core::mem::replace(start, part.end)..part.end))
        });
        let is_misplaced = |range: Range<usize>| range.end < range.start || range.end > count;
        if let Some(part) = ranges.clone().position(|(_, range)| is_misplaced(range)) {
            return Err(Error::BadParts { part });
        }
        if self.parts.last().map_or(0, |last| last.end) < count {
            let part = self.parts.len();
            return Err(Error::BadParts { part });
        }
        Ok(ranges)
    }
}

impl Vertices for Obstacles<'_> {
    #[inline]
    fn count(&self) -> usize {
        self.vertices.count()
    }

    #[inline]
    fn point(&self, index: usize) -> Point {
        self.vertices.point(index)
    }

    #[inline]
    fn as_pairs(&self) -> Option<&[[f64; 2]]> {
        self.vertices.as_pairs()
    }

    #[inline]
    fn read(&self, start: usize, run: &mut [[f64; 2]]) {
        self.vertices.read(start, run);
    }
}
