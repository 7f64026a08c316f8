//! One borrowed input, with its storage type erased so that each algorithm is compiled once.

use crate::scan::{Bounds, survey};
use crate::{Error, Point, Source, Vertex, Vertices, work};

/// A caller's points, all of them known to be in range.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    /// The points in place, or empty if they can only be read through `storage`.
    pairs: &'a [[f64; 2]],
    storage: &'a dyn Vertices,
    len: usize,
    pub(crate) source: Source,
    pub(crate) bounds: Bounds,
}

impl<'a> Input<'a> {
    /// No points.
    pub(crate) const EMPTY: &'static Input<'static> = &Input {
        pairs: &[],
        storage: &[[0.0; 2]; 0],
        len: 0,
        source: Source::Subject,
        bounds: Bounds::EMPTY,
    };

    /// Checks the range of every coordinate.
    pub(crate) fn new(storage: &'a dyn Vertices, source: Source) -> Result<Self, Error> {
        let pairs = storage.as_pairs().unwrap_or_default();
        let mut input = Self {
            pairs,
            storage,
            len: storage.count(),
            source,
            bounds: Bounds::EMPTY,
        };
        if let Some(bounds) = survey(pairs).filter(|_| pairs.len() == input.len) {
            return Ok(Self { bounds, ..input });
        }
        for index in 0..input.len {
            let point = input.point(index);
            if !point.is_in_range() {
                return Err(Error::OutOfRange {
                    input: source,
                    index,
                });
            }
            input.bounds = input.bounds.including(point);
        }
        Ok(input)
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub(crate) fn point(&self, index: usize) -> Point {
        work::count(1);
        match self.pairs.get(index) {
            Some(&pair) => pair.into(),
            None => self.storage.point(index),
        }
    }

    #[inline]
    pub(crate) fn vertex(&self, index: usize) -> Vertex {
        Vertex {
            point: self.point(index),
            source: self.source,
            index,
        }
    }

    pub(crate) fn storage(&self) -> &'a dyn Vertices {
        self.storage
    }

    /// The points in place, or nothing if they do not lie in memory as pairs.
    #[inline]
    pub(crate) fn pairs(&self) -> &'a [[f64; 2]] {
        self.pairs
    }

    /// Brings some points into the cache. Read together, their misses overlap.
    #[inline(always)]
    pub(crate) fn warm(&self, indices: impl Iterator<Item = usize>) {
        let pairs = indices.filter_map(|index| self.pairs.get(index));
        core::hint::black_box(pairs.fold(0, |bits, [x, _]| bits ^ x.to_bits()));
    }

    /// Copies the points from `start` on into `run`.
    #[inline]
    pub(crate) fn read(&self, start: usize, run: &mut [[f64; 2]]) {
        work::count(run.len());
        match self.pairs.get(start..start + run.len()) {
            Some(pairs) => run.copy_from_slice(pairs),
            None => self.storage.read(start, run),
        }
    }
}
