//! A counterclockwise view of a ring.

use crate::input::Input;
use crate::kernel::{Side, side};
use crate::scan::Span;
use crate::{Error, Point, Source, Vertex, Vertices};

/// A ring read counterclockwise from its lexicographically least vertex.
///
/// A *position* counts along this view, from 0 to `len`, which is position 0 again. An *index*
/// counts in the caller's storage. Repeated vertices stay, as edges of no length.
#[derive(Clone, Copy)]
pub(crate) struct Ring<'a> {
    pub(crate) input: Input<'a>,
    /// The index of position 0.
    start: usize,
    is_reversed: bool,
}

impl<'a> Ring<'a> {
    /// Checks the coordinates and finds the ring's direction, in linear time.
    pub(crate) fn new(storage: &'a dyn Vertices, source: Source) -> Result<Self, Error> {
        let input = Input::new(storage, source)?;
        let start = (0..input.len())
            .map(|index| input.vertex(index))
            .filter(|vertex| vertex.point.x == input.bounds.min.x)
            .reduce(|least, next| {
                if next.point.precedes(least.point) {
                    next
                } else {
                    least
                }
            })
            .ok_or(Error::NoArea { input: source })?
            .index;
        let mut ring = Self {
            input,
            start,
            is_reversed: false,
        };
        let (before, after) = (ring.previous_distinct(0), ring.next_distinct(0));
        match side(ring.point(before), ring.point(0), ring.point(after)) {
            Side::Left => {}
            Side::Right => ring.is_reversed = true,
            Side::On => return Err(ring.flat_corner_error(before, after)),
        }
        Ok(ring)
    }

    /// A ring that does not turn at its least vertex is flat, or has a spike there.
    fn flat_corner_error(&self, before: usize, after: usize) -> Error {
        let input = self.input.source;
        let (corner, along) = (self.point(0), self.point(after));
        if (0..self.len()).all(|position| side(corner, along, self.point(position)) == Side::On) {
            return Error::NoArea { input };
        }
        let (first, second) = (self.edge_index(before), self.edge_index(after - 1));
        Error::NotSimple {
            input,
            edges: [first.min(second), first.max(second)],
        }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.input.len()
    }

    /// The storage index of `position`, which is at most `len`.
    #[inline]
    pub(crate) fn index(&self, position: usize) -> usize {
        let offset = if self.is_reversed {
            self.len() - position
        } else {
            position
        };
        let index = self.start + offset;
        if index >= self.len() {
            index - self.len()
        } else {
            index
        }
    }

    /// The position, below `len`, of the vertex stored at `index`.
    #[inline]
    pub(crate) fn position(&self, index: usize) -> usize {
        let (later, earlier) = if self.is_reversed {
            (self.start, index)
        } else {
            (index, self.start)
        };
        if later >= earlier {
            later - earlier
        } else {
            later + self.len() - earlier
        }
    }

    /// The storage indices of `count` positions from `position`, which end at `len` or before.
    #[inline]
    pub(crate) fn span(&self, position: usize, count: usize) -> Span {
        let lowest = if self.is_reversed {
            position + count - 1
        } else {
            position
        };
        Span {
            start: self.index(lowest),
            count,
        }
    }

    /// Whether positions run against the storage order.
    #[inline]
    pub(crate) fn is_reversed(&self) -> bool {
        self.is_reversed
    }

    /// The caller's number for the edge from `position` to the next.
    pub(crate) fn edge_index(&self, position: usize) -> usize {
        self.index(position + usize::from(self.is_reversed))
    }

    #[inline]
    pub(crate) fn point(&self, position: usize) -> Point {
        self.input.point(self.index(position))
    }

    #[inline]
    pub(crate) fn vertex(&self, position: usize) -> Vertex {
        self.input.vertex(self.index(position))
    }

    /// The next position, below `len`, whose point differs; `position` itself if there is none.
    pub(crate) fn next_distinct(&self, position: usize) -> usize {
        let here = self.point(position);
        (position + 1..self.len())
            .chain(0..position)
            .find(|&other| self.point(other) != here)
            .unwrap_or(position)
    }

    /// The previous position whose point differs; `position` itself if there is none.
    pub(crate) fn previous_distinct(&self, position: usize) -> usize {
        let here = self.point(position);
        (position + 1..self.len())
            .chain(0..position)
            .rfind(|&other| self.point(other) != here)
            .unwrap_or(position)
    }
}
