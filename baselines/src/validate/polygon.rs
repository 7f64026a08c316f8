//! A ring that is known to be simple, and what lies on which side of it.

use relhull::kernel::Side;
use relhull::{Error, Point, Source, Vertices};

use super::sweep::{Edge, Place, Stop, sweep};
use crate::input::{Ring, Sites, not_simple};
use crate::segment::ring_edges;

pub(super) struct Polygon {
    pub(super) ring: Ring,
}

/// The edges of a ring that has no vertex twice in a row.
pub(super) fn edges_of(ring: &Sites) -> impl Iterator<Item = Edge> {
    (ring_edges(&ring.points).zip(&ring.indices)).map(|(ends, &index)| Edge::new(ends, index))
}

impl Polygon {
    pub(super) fn all(storage: &dyn Vertices, source: Source) -> Result<Self, Error> {
        Self::new(Sites::all(storage, source)?)
    }

    /// A ring is simple if no edges cross, and no vertex lies on another or within an edge.
    pub(super) fn new(sites: Sites) -> Result<Self, Error> {
        let ring = Ring::new(sites)?;
        let sites = &ring.sites;
        let meet = |first, second| Err(not_simple(sites.source, [first, second]));
        let edges: Vec<_> = edges_of(sites).collect();
        let on_stop = |stop: &Stop<'_>| {
            let twin = stop.positions.get(1).map(|&twin| sites.indices[twin]);
            let passing = stop.arriving.iter().find(|s| s.edge.ends[1] != stop.point);
            match twin.or(passing.map(|stretch| stretch.edge.index)) {
                Some(other) => meet(sites.indices[stop.positions[0]], other),
                None => Ok(()),
            }
        };
        sweep(
            &sites.points,
            &edges,
            |a, b| meet(a.index, b.index),
            on_stop,
        )?;
        Ok(Self { ring })
    }

    /// Checks that no part of `edges` lies in `forbidden` next to the boundary, and returns the
    /// positions of the `points` that lie there. These include the ends of all `edges`.
    ///
    /// An edge that crosses another is put off to a further sweep.
    pub(super) fn trespassers(
        &self,
        points: &[Point],
        edges: impl IntoIterator<Item = Edge>,
        forbidden: Place,
    ) -> Result<Vec<usize>, Error> {
        let (mut trespassers, mut postponed) = self.sweep_once(points, edges, forbidden)?;
        while !postponed.is_empty() {
            let ends: Vec<_> = postponed.iter().flat_map(|edge| edge.ends).collect();
            postponed = self.sweep_once(&ends, postponed, forbidden)?.1;
        }
        trespassers.sort_unstable();
        Ok(trespassers)
    }

    fn sweep_once(
        &self,
        points: &[Point],
        edges: impl IntoIterator<Item = Edge>,
        forbidden: Place,
    ) -> Result<(Vec<usize>, Vec<Edge>), Error> {
        let (mut trespassers, mut postponed) = (Vec::new(), Vec::new());
        let on_crossing = |first: Edge, second: Edge| {
            if first.wall.is_some() {
                return Err(self.crossing(first.index, second.index));
            }
            postponed.push(second);
            Ok(())
        };
        let on_stop = |stop: &Stop<'_>| {
            if stop.place == forbidden {
                trespassers.extend(stop.positions.iter().filter(|&&p| p < points.len()));
            }
            let stretches = || stop.arriving.iter().chain(stop.leaving);
            let wall = stretches().find(|stretch| stretch.edge.wall.is_some());
            match wall.zip(stretches().find(|stretch| stretch.place == forbidden)) {
                Some((wall, stray)) => Err(self.crossing(wall.edge.index, stray.edge.index)),
                None => Ok(()),
            }
        };
        let stops = [points, &self.ring.sites.points].concat();
        let edges: Vec<_> = self.walls().chain(edges).collect();
        sweep(&stops, &edges, on_crossing, on_stop)?;
        Ok((trespassers, postponed))
    }

    fn walls(&self) -> impl Iterator<Item = Edge> {
        let sites = &self.ring.sites;
        edges_of(sites).zip(&sites.points).map(|(edge, &start)| {
            let is_floor = (edge.ends[0] == start) == (self.ring.inward == Side::Left);
            let above = if is_floor {
                Place::Interior
            } else {
                Place::Exterior
            };
            Edge {
                wall: Some(above),
                ..edge
            }
        })
    }

    /// The error for one of this polygon's edges and an edge of the other input.
    pub(super) fn crossing(&self, own: usize, other: usize) -> Error {
        let (subject_edge, constraint_edge) = match self.ring.sites.source {
            Source::Subject => (own, other),
            Source::Constraint => (other, own),
        };
        Error::Crossing {
            subject_edge,
            constraint_edge,
        }
    }
}
