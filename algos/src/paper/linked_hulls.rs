//! Section 4: the polygon P′, made of hull sections and of the sleeve geodesics between them.
//!
//! P′ is never stored. To read it is to compute it, from a [`Bookmark`] to its end.

use super::connecting::Cluster;
use super::delaunay::Turn;
use super::euler_tour::PrunedTour;
use super::path;
use super::step::Step;
use crate::Vertex;
use crate::output::Halt;

/// A sleeve's geodesic, or the hull section that follows it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Piece {
    Sleeve,
    Section,
}

/// A vertex of P′, with all that is needed to compute P′ from there on.
#[derive(Clone, Copy)]
pub(super) struct Bookmark {
    pub(super) vertex: Vertex,
    piece: Piece,
    /// The turn of the tour whose section this is, or to which this sleeve leads.
    turn: Turn,
    /// Whether the tour has come round to its first turn again.
    is_last_turn: bool,
}

/// Receives each step, with the latest vertex before it.
pub(super) type Reader<'a> = &'a mut dyn FnMut(&Bookmark, &Step) -> Result<(), Halt>;

impl Bookmark {
    /// The start of P′: a `vertex` of the section at the tour's current turn.
    pub(super) fn start(tour: &PrunedTour<'_>, vertex: Vertex) -> Self {
        Self {
            vertex,
            piece: Piece::Section,
            turn: tour.turn,
            is_last_turn: false,
        }
    }

    fn pass(&mut self, vertex: Vertex, reader: Reader<'_>) -> Result<(), Halt> {
        reader(self, &Step::Vertex(vertex))?;
        self.vertex = vertex;
        Ok(())
    }

    /// A sleeve's geodesic is also the polygon's, so it is sought in the polygon: that takes
    /// quadratic time, and needs none of the sleeve's triangles a second time.
    #[inline(never)]
    fn follow_sleeve(
        &mut self,
        tour: &PrunedTour<'_>,
        to: Vertex,
        reader: Reader<'_>,
    ) -> Result<(), Halt> {
        if self.vertex.point == to.point {
            self.vertex = to;
            return Ok(());
        }
        reader(self, &Step::Sleeve([self.vertex.point, to.point]))?;
        let ring = tour.triangulation.ring;
        path::geodesic(ring, self.vertex, to, &mut |step| match *step {
            Step::Vertex(vertex) => self.pass(vertex, reader),
            _ => Ok(()),
        })
    }

    /// Marches round the cluster's hull to `end`. `connecting` are the turn's connecting points.
    #[inline(never)]
    fn follow_section(
        &mut self,
        cluster: &Cluster<'_>,
        connecting: &[Vertex; 2],
        end: Vertex,
        reader: Reader<'_>,
    ) -> Result<(), Halt> {
        let [behind, pivot, ahead] = cluster.corners;
        reader(self, &Step::Turn(cluster.corners))?;
        for (edge, vertex) in [[behind, pivot], [pivot, ahead]]
            .into_iter()
            .zip(connecting)
        {
            let point = vertex.point;
            reader(self, &Step::ConnectingPoint { edge, point })?;
        }
        cluster.section([self.vertex, end], |corner| {
            if corner.point != self.vertex.point {
                reader(self, &Step::SectionEdge([self.vertex.point, corner.point]))?;
            }
            self.pass(corner, reader)
        })
    }
}

/// Computes P′ counterclockwise from `here` until it is back at `start`, with the steps on the way.
#[inline(never)]
pub(super) fn read(
    tour: &mut PrunedTour<'_>,
    mut here: Bookmark,
    start: &Bookmark,
    reader: Reader<'_>,
) -> Result<(), Halt> {
    tour.restart_at(here.turn);
    loop {
        if let Some(cluster) = tour.cluster() {
            let connecting = cluster.section_ends()?;
            if here.piece == Piece::Sleeve {
                here.follow_sleeve(tour, connecting[0], reader)?;
                here.piece = Piece::Section;
            }
            if !here.is_last_turn {
                here.follow_section(&cluster, &connecting, connecting[1], reader)?;
            } else if here.vertex.point == start.vertex.point {
                return Ok(());
            } else {
                return here.follow_section(&cluster, &connecting, start.vertex, reader);
            }
        } else {
            reader(&here, &Step::Turn(tour.corners()))?;
        }
        tour.advance()?;
        here.piece = Piece::Sleeve;
        here.turn = tour.turn;
        here.is_last_turn = tour.turn == start.turn;
    }
}
