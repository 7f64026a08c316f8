//! Doors: the vertical sides of the container's trapezoids, and how they meet at a vertex.

use super::boundary::{Boundary, Edge, Heading};
use super::ray::Vertical;
use crate::{Error, Point};

/// The vertical side through which a pass enters its trapezoid.
#[derive(Clone, Copy, Debug)]
pub(super) struct Door {
    /// The edge that the pass follows.
    pub(super) wall: Edge,
    /// The edge across the trapezoid, which runs the other way.
    pub(super) far: Edge,
    pub(super) entry: Point,
    pub(super) heading: Heading,
}

impl Door {
    #[inline(always)]
    pub(super) fn new(wall: Edge, far: Edge, entry: Point) -> Self {
        Self {
            wall,
            far,
            entry,
            heading: wall.heading(),
        }
    }

    /// The door at `point` of a pass along `edge`, which bounds a trapezoid that holds the point.
    pub(super) fn at(boundary: &Boundary<'_>, edge: Edge, point: Point) -> Result<Self, Error> {
        let wall = if point == edge.to {
            boundary.edge_from(boundary.next(edge.position), point)
        } else {
            edge
        };
        let before = boundary.edge_into(wall.position, wall.from);
        let is_convex_tip = point == wall.from
            && before.heading() != wall.heading()
            && wall.side_of(before.from) == boundary.inner;
        let far = if is_convex_tip {
            before
        } else {
            across(boundary, &wall, point)?
        };
        Ok(Self::new(wall, far, point))
    }

    /// Whether a trapezoid beyond this door holds `point`, given that one along `edge` does.
    ///
    /// All beyond the door is bounded by one stretch of edges, from the wall to the far edge.
    #[inline]
    pub(super) fn leads_to(&self, boundary: &Boundary<'_>, edge: usize, point: Point) -> bool {
        if edge == self.wall.position || edge == self.far.position {
            !self.heading.is_before(point, self.entry)
        } else {
            point == self.entry
                || boundary.distance(self.wall.position, edge) < self.stretch(boundary)
        }
    }

    /// The number of vertices beyond this door.
    #[inline(always)]
    pub(super) fn stretch(&self, boundary: &Boundary<'_>) -> usize {
        boundary.distance(self.wall.position, self.far.position)
    }
}

/// The edge that faces `wall` across the container at `point`.
fn across(boundary: &Boundary<'_>, wall: &Edge, point: Point) -> Result<Edge, Error> {
    let hit = boundary.shoot(point, Vertical::on(boundary.inner, wall.heading()));
    let faces = |edge: &Edge| edge.heading() != wall.heading();
    hit.nearest.filter(faces).ok_or(Error::Inconsistent)
}

/// The doors through which a tour can go on at a vertex, in the order that the boundary reaches them.
///
/// ```text
///   ◄─────────────     ◄─────────────     ◄──────╮ ◄────
///          ╎ 2            ╎  2            2 ───► ●
///          ● fork     ───►●  the wall            ╎ 1  the far edge
///          ╎ 1        ◄───╯1 turns back          ╎    turns back
///   ─────────────►     ─────────────►     ─────────────►
/// ```
#[derive(Clone, Copy, Debug)]
pub(super) enum Junction {
    DeadEnd,
    WallGoesOn(Edge),
    FarGoesOn(Edge),
    /// `beyond` is the edge that a ray from the vertex meets.
    WallTurnsBack {
        next: Edge,
        beyond: Edge,
    },
    FarTurnsBack {
        previous: Edge,
        beyond: Edge,
    },
    Fork {
        arriving: Edge,
        leaving: Edge,
    },
}

impl Junction {
    /// What the boundary does at the vertex at `position`, reached between `wall` and `far`.
    pub(super) fn at(
        boundary: &Boundary<'_>,
        wall: &Edge,
        far: &Edge,
        position: usize,
    ) -> Result<Self, Error> {
        let (point, heading) = (boundary.point(position), wall.heading());
        Ok(match (point == wall.to, point == far.from) {
            (true, true) => Self::DeadEnd,
            (true, false) => match boundary.edge_from(position, point) {
                next if next.heading() == heading => Self::WallGoesOn(next),
                next => Self::WallTurnsBack {
                    next,
                    beyond: across(boundary, &next, point)?,
                },
            },
            (false, true) => match boundary.edge_into(position, point) {
                previous if previous.heading() != heading => Self::FarGoesOn(previous),
                previous => Self::FarTurnsBack {
                    previous,
                    beyond: across(boundary, &previous, point)?,
                },
            },
            (false, false) => Self::Fork {
                arriving: boundary.edge_into(position, point),
                leaving: boundary.edge_from(position, point),
            },
        })
    }

    pub(super) fn is_branching(&self) -> bool {
        !matches!(
            self,
            Self::DeadEnd | Self::WallGoesOn(_) | Self::FarGoesOn(_)
        )
    }

    /// The first or the second door at `entry`, for a tour that came between `wall` and `far`.
    #[inline(always)]
    pub(super) fn door(
        &self,
        wall: &Edge,
        far: &Edge,
        entry: Point,
        number: usize,
    ) -> Option<Door> {
        let (wall, far) = match (self, number) {
            (Self::WallGoesOn(next), 0) => (next, far),
            (Self::FarGoesOn(previous), 0) => (wall, previous),
            (Self::WallTurnsBack { next, beyond }, 0) => (next, beyond),
            (Self::WallTurnsBack { beyond, .. }, 1) => (beyond, far),
            (Self::FarTurnsBack { beyond, .. }, 0) => (wall, beyond),
            (Self::FarTurnsBack { previous, beyond }, 1) => (beyond, previous),
            (Self::Fork { arriving, .. }, 0) => (wall, arriving),
            (Self::Fork { leaving, .. }, 1) => (leaving, far),
            _ => return None,
        };
        Some(Door::new(*wall, *far, entry))
    }
}
