//! Checked copies of the caller's points and rings.

use std::ops::Range;

use relhull::kernel::{Side, side};
use relhull::{Error, Point, Source, Vertex, Vertices};

/// Some vertices of one input, all in range, each with its index in the caller's storage.
pub(crate) struct Sites {
    pub(crate) points: Vec<Point>,
    pub(crate) indices: Vec<usize>,
    pub(crate) source: Source,
}

impl Sites {
    /// Every vertex of `storage`.
    pub(crate) fn all<V: Vertices + ?Sized>(storage: &V, source: Source) -> Result<Self, Error> {
        Self::read(storage, 0..storage.count(), source)
    }

    /// The vertices of `storage` in `range`.
    pub(crate) fn read<V: Vertices + ?Sized>(
        storage: &V,
        range: Range<usize>,
        source: Source,
    ) -> Result<Self, Error> {
        let points: Vec<_> = range.clone().map(|index| storage.point(index)).collect();
        match points.iter().position(|point| !point.is_in_range()) {
            Some(offset) => Err(Error::OutOfRange {
                input: source,
                index: range.start + offset,
            }),
            None => Ok(Self {
                points,
                indices: range.collect(),
                source,
            }),
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.points.len()
    }

    pub(crate) fn vertex(&self, position: usize) -> Vertex {
        Vertex {
            point: self.points[position],
            source: self.source,
            index: self.indices[position],
        }
    }

    pub(crate) fn vertices(&self) -> impl Iterator<Item = Vertex> {
        (0..self.len()).map(|position| self.vertex(position))
    }

    /// Drops each vertex that equals the next round the ring, so that an index also names an edge.
    pub(crate) fn drop_repeats(&mut self) {
        let Some(&first) = self.points.first() else {
            return;
        };
        let mut kept = 0;
        for position in 0..self.len() {
            let point = self.points[position];
            if point != *self.points.get(position + 1).unwrap_or(&first) {
                self.points[kept] = point;
                self.indices[kept] = self.indices[position];
                kept += 1;
            }
        }
        self.points.truncate(kept);
        self.indices.truncate(kept);
    }
}

/// A ring that turns at its least vertex and has no vertex twice in a row.
pub(crate) struct Ring {
    pub(crate) sites: Sites,
    /// The side of every edge on which the interior lies, if the ring is simple.
    pub(crate) inward: Side,
    /// The position of the lexicographically least vertex.
    pub(crate) least: usize,
}

impl Ring {
    pub(crate) fn all<V: Vertices + ?Sized>(storage: &V, source: Source) -> Result<Self, Error> {
        Self::new(Sites::all(storage, source)?)
    }

    pub(crate) fn new(mut sites: Sites) -> Result<Self, Error> {
        sites.drop_repeats();
        let (points, input) = (&sites.points, sites.source);
        let least = (0..points.len())
            .min_by(|&a, &b| points[a].lexicographic_cmp(points[b]))
            .ok_or(Error::NoArea { input })?;
        let before = (least + points.len() - 1) % points.len();
        let (corner, after) = (points[least], points[(least + 1) % points.len()]);
        let is_in_line = |&point: &Point| side(corner, after, point) == Side::On;
        match side(corner, after, points[before]) {
            Side::On if points.iter().all(is_in_line) => Err(Error::NoArea { input }),
            Side::On => Err(not_simple(input, [before, least].map(|e| sites.indices[e]))),
            inward => Ok(Self {
                sites,
                inward,
                least,
            }),
        }
    }
}

pub(crate) fn not_simple(input: Source, mut edges: [usize; 2]) -> Error {
    edges.sort_unstable();
    Error::NotSimple { input, edges }
}
