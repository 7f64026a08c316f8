//! Section 4: the Euler tour of the triangulation's dual tree.
//!
//! The tour turns round one corner of a triangle at a time. It then crosses the side ahead, or
//! stays in the triangle if that side is an edge of the polygon or has no point of S beyond it.

use super::connecting::Cluster;
use super::delaunay::{Triangulation, Turn};
use crate::input::Input;
use crate::output::Halt;
use crate::ring::Ring;
use crate::{Error, Point, Source, Vertex, Vertices};

/// Visits every corner of every triangle once, in the order of the full tour.
pub(super) fn for_each_turn<E: From<Error>>(
    triangulation: &Triangulation<'_>,
    mut visit: impl FnMut(Turn) -> Result<(), E>,
) -> Result<(), E> {
    let root = triangulation.root()?;
    let mut turn = root;
    loop {
        visit(turn)?;
        turn = triangulation.across(turn)?.unwrap_or(turn.rotated());
        if turn == root {
            return Ok(());
        }
    }
}

/// Lends `user` the pruned tour unless there are no points.
#[inline]
pub(super) fn with_pruned_tour(
    points: &dyn Vertices,
    container: &dyn Vertices,
    user: impl FnOnce(&mut PrunedTour<'_>) -> Result<(), Halt>,
) -> Result<(), Halt> {
    let points = Input::new(points, Source::Subject)?;
    let ring = Ring::new(container, Source::Constraint)?;
    PrunedTour::from_leaf(Triangulation::new(&ring), &points)?
        .as_mut()
        .map_or(Ok(()), user)
}

/// The tour without its excursions into parts that hold no point.
pub(super) struct PrunedTour<'a> {
    pub(super) triangulation: Triangulation<'a>,
    pub(super) points: &'a Input<'a>,
    pub(super) turn: Turn,
    /// Where the full tour next enters a triangle that holds a point; `None` while in one.
    goal: Option<Turn>,
    /// One lap's worth, so that a tour of an invalid polygon ends too.
    turns_left: usize,
}

/// What the tour does at the side ahead.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Move {
    Cross,
    Stay,
}

impl<'a> PrunedTour<'a> {
    /// Starts in a leaf, at the corner opposite the only side that it may cross. `None` if there
    /// are no points.
    #[inline(never)]
    fn from_leaf(
        triangulation: Triangulation<'a>,
        points: &'a Input<'a>,
    ) -> Result<Option<Self>, Error> {
        // A triangle's descendants use only positions between its least and its greatest.
        let span = |turn: Turn| turn.ahead - turn.behind;
        let mut leaf: Option<Turn> = None;
        for_each_turn(&triangulation, |turn| {
            let corners = triangulation.corners(turn);
            if turn.positions().is_sorted()
                && leaf.is_none_or(|leaf| span(turn) < span(leaf))
                && !(Cluster { points, corners }).is_empty()
            {
                leaf = Some(turn);
            }
            Ok::<(), Error>(())
        })?;
        Ok(leaf.map(|turn| Self::at(triangulation, points, turn)))
    }

    fn at(triangulation: Triangulation<'a>, points: &'a Input<'a>, turn: Turn) -> Self {
        Self {
            turns_left: 3 * triangulation.ring.len(),
            triangulation,
            points,
            turn,
            goal: None,
        }
    }

    /// The point s at which the hull starts, while the tour is at its first turn.
    ///
    /// The hull enters and leaves a leaf by one side, so it must pass through the point there that
    /// is farthest from that side.
    pub(super) fn anchor(&self) -> Result<Vertex, Error> {
        let leaf = self.cluster_in(self.turn);
        leaf.connecting_point([leaf.corners[0], leaf.corners[2]])
    }

    /// Goes to a `turn` in a triangle that holds a point, for at most one more lap.
    #[inline(never)]
    pub(super) fn restart_at(&mut self, turn: Turn) {
        *self = Self::at(
            Triangulation::new(self.triangulation.ring),
            self.points,
            turn,
        );
    }

    pub(super) fn corners(&self) -> [Point; 3] {
        self.triangulation.corners(self.turn)
    }

    /// The points in the current triangle, if it has any.
    pub(super) fn cluster(&self) -> Option<Cluster<'a>> {
        self.goal.is_none().then(|| self.cluster_in(self.turn))
    }

    fn cluster_in(&self, turn: Turn) -> Cluster<'a> {
        Cluster {
            points: self.points,
            corners: self.triangulation.corners(turn),
        }
    }

    /// Goes on to the next turn.
    #[inline(never)]
    pub(super) fn advance(&mut self) -> Result<Move, Error> {
        self.turns_left = self.turns_left.checked_sub(1).ok_or(Error::Inconsistent)?;
        let goal = match self.goal {
            Some(goal) => goal,
            None => self.scout()?,
        };
        let (next, taken) = if self.triangulation.is_beyond(self.turn, goal) {
            (
                self.triangulation
                    .across(self.turn)?
                    .ok_or(Error::Inconsistent)?,
                Move::Cross,
            )
        } else {
            (self.turn.rotated(), Move::Stay)
        };
        self.turn = next;
        self.goal = (next != goal).then_some(goal);
        Ok(taken)
    }

    /// The full tour's next turn in a triangle that holds a point.
    fn scout(&self) -> Result<Turn, Error> {
        let Some(mut turn) = self.triangulation.across(self.turn)? else {
            return Ok(self.turn.rotated());
        };
        while self.cluster_in(turn).is_empty() {
            turn = self.triangulation.across(turn)?.unwrap_or(turn.rotated());
        }
        Ok(turn)
    }
}
