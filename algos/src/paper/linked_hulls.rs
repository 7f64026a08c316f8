//! Section 4: the polygon P′, made of hull sections and of the sleeve geodesics between them.
//!
//! P′ is never stored. To read it is to compute it, from a [`Bookmark`] to its end.

use super::connecting::Cluster;
use super::delaunay::Turn;
use super::euler_tour::PrunedTour;
use super::path;
use super::step::Step;
use crate::output::Halt;
use crate::{Error, Point, Vertex};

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

    /// Passes on a vertex, and drops any other step.
    #[inline(never)]
    fn pass(&mut self, step: &Step, reader: Reader<'_>) -> Result<(), Halt> {
        if let Step::Vertex(vertex) = step {
            reader(self, step)?;
            self.vertex = *vertex;
        }
        Ok(())
    }

    /// Marches round the hull of the current triangle's points. Returns whether P′ goes on.
    #[inline(never)]
    fn follow_section(
        &mut self,
        tour: &mut PrunedTour<'_>,
        start: &Self,
        reader: Reader<'_>,
    ) -> Result<bool, Halt> {
        if self.is_last_turn && self.vertex.point == start.vertex.point {
            return Ok(false);
        }
        let cluster = tour.cluster().ok_or(Error::Inconsistent)?;
        let end = self.report_turn(&cluster, reader)?;
        let end = if self.is_last_turn {
            start.vertex.point
        } else {
            end
        };
        let mut corner = self.vertex;
        loop {
            self.pass_corner(&corner, reader)?;
            if corner.point == end {
                return Ok(!self.is_last_turn);
            }
            corner = cluster.next_on_hull(corner.point)?;
        }
    }

    #[inline(never)]
    fn pass_corner(&mut self, &corner: &Vertex, reader: Reader<'_>) -> Result<(), Halt> {
        if corner.point != self.vertex.point {
            reader(self, &Step::SectionEdge([self.vertex.point, corner.point]))?;
        }
        self.pass(&Step::Vertex(corner), reader)
    }

    /// Reports the turn and its two connecting points, and returns the second.
    #[inline(never)]
    fn report_turn(&self, cluster: &Cluster<'_>, reader: Reader<'_>) -> Result<Point, Halt> {
        reader(self, &Step::Turn(cluster.corners))?;
        let mut point = self.vertex.point;
        for side in cluster.corners.windows(2) {
            let edge = [side[0], side[1]];
            point = cluster.connecting_point(edge)?.point;
            reader(self, &Step::ConnectingPoint { edge, point })?;
        }
        Ok(point)
    }

    /// Takes the tour on to its next turn in a triangle with points.
    #[inline(never)]
    fn tour_sleeve(
        &mut self,
        tour: &mut PrunedTour<'_>,
        start: &Self,
        reader: Reader<'_>,
    ) -> Result<(), Halt> {
        tour.advance()?;
        while self.report_if_empty(tour, reader)? {
            tour.advance()?;
        }
        (self.piece, self.turn) = (Piece::Sleeve, tour.turn);
        self.is_last_turn = tour.turn == start.turn;
        Ok(())
    }

    #[inline(never)]
    fn report_if_empty(&self, tour: &PrunedTour<'_>, reader: Reader<'_>) -> Result<bool, Halt> {
        let is_empty = tour.cluster().is_none();
        if is_empty {
            reader(self, &Step::Turn(tour.corners()))?;
        }
        Ok(is_empty)
    }

    /// Sets `end` to the connecting point at which the sleeve ends.
    #[inline(never)]
    fn find_sleeve_end(
        &mut self,
        tour: &PrunedTour<'_>,
        end: &mut Vertex,
        reader: Reader<'_>,
    ) -> Result<(), Halt> {
        let cluster = tour.cluster().ok_or(Error::Inconsistent)?;
        *end = cluster.connecting_point([cluster.corners[0], cluster.corners[1]])?;
        if self.vertex.point != end.point {
            reader(self, &Step::Sleeve([self.vertex.point, end.point]))?;
        }
        Ok(())
    }
}

/// Computes P′ counterclockwise from `here` until it is back at `start`, with the steps on the way.
///
/// A sleeve's geodesic is also the polygon's, so it is sought in the polygon: that takes quadratic
/// time, and needs none of the sleeve's triangles a second time.
#[inline(never)]
pub(super) fn read(
    tour: &mut PrunedTour<'_>,
    here: &mut Bookmark,
    start: &Bookmark,
    reader: Reader<'_>,
) -> Result<(), Halt> {
    tour.restart_at(here.turn);
    loop {
        if here.piece == Piece::Sleeve {
            let mut ends = [here.vertex; 2];
            here.find_sleeve_end(tour, &mut ends[1], reader)?;
            if ends[0].point != ends[1].point {
                path::geodesic(tour.triangulation.ring, &ends, &mut |step| {
                    here.pass(step, reader)
                })?;
            }
            (here.piece, here.vertex) = (Piece::Section, ends[1]);
        }
        if !here.follow_section(tour, start, reader)? {
            return Ok(());
        }
        here.tour_sleeve(tour, start, reader)?;
    }
}
