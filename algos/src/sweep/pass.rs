//! Passes: the crossings of the container's vertical trapezoids, each found from the one before.
//!
//! ```text
//!          far ◄──────────────
//!             ╎              ╎
//!       entry ●   heading ►  ● exit
//!             ╎              ╎
//!         wall ──────────────►
//! ```

use super::boundary::{Boundary, Edge, Heading};
use super::ray::Vertical;
use crate::kernel::Side;
use crate::scan::{Bounds, Region, Step};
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
    fn new(wall: Edge, far: Edge, entry: Point) -> Self {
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

    /// A region that holds the trapezoid from the door up to `end`.
    #[inline(always)]
    pub(super) fn region(&self, inner: Side, end: Point) -> Region<2> {
        Region {
            bounds: Bounds::between(self.entry, end)
                .with_rows_of(self.wall.bounds().union(self.far.bounds())),
            sides: [self.wall.half_plane(inner), self.far.half_plane(inner)],
        }
    }
}

/// The edge that faces `wall` across the container at `point`.
fn across(boundary: &Boundary<'_>, wall: &Edge, point: Point) -> Result<Edge, Error> {
    let hit = boundary.shoot(point, Vertical::on(boundary.inner, wall.heading()));
    let faces = |edge: &Edge| edge.heading() != wall.heading();
    hit.nearest.filter(faces).ok_or(Error::Inconsistent)
}

/// One crossing of a trapezoid.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pass {
    pub(super) door: Door,
    /// The first vertex after the entry that ends the wall or the far edge, or lies between them.
    pub(super) exit: Point,
    pub(super) exit_position: usize,
}

impl Pass {
    #[inline(never)]
    pub(super) fn through(boundary: &Boundary<'_>, door: &Door) -> Self {
        let Door {
            wall,
            far,
            entry,
            heading,
        } = door;
        let (mut exit, mut exit_position) = if heading.is_before(far.from, wall.to) {
            (far.from, far.position)
        } else {
            (wall.to, boundary.next(wall.position))
        };
        let inner = boundary.inner;
        boundary.vertices(
            &mut door.region(inner, exit),
            #[inline(always)]
            |region, index, point| {
                if heading.is_before(*entry, point)
                    && heading.is_before(point, exit)
                    && wall.side_of(point) == inner
                    && far.side_of(point) == inner
                {
                    (exit, exit_position) = (point, boundary.position(index));
                    region.bounds = Bounds::between(*entry, exit).with_rows_of(region.bounds);
                    return Step::Narrowed;
                }
                Step::Continue
            },
        );
        Self {
            door: *door,
            exit,
            exit_position,
        }
    }

    /// Whether `point` lies in the closed trapezoid.
    #[inline(always)]
    pub(super) fn holds(&self, inner: Side, point: Point) -> bool {
        let Door {
            wall,
            far,
            entry,
            heading,
        } = &self.door;
        !heading.is_before(point, *entry)
            && !heading.is_before(self.exit, point)
            && wall.side_of(point) != inner.opposite()
            && far.side_of(point) != inner.opposite()
    }

    /// The door back into this trapezoid, along its far edge.
    #[inline(always)]
    pub(super) fn way_back(&self) -> Door {
        Door::new(self.door.far, self.door.wall, self.exit)
    }

    /// The other trapezoids that meet this one at its exit.
    pub(super) fn junction(&self, boundary: &Boundary<'_>) -> Result<Junction, Error> {
        let Door {
            wall, far, heading, ..
        } = &self.door;
        let (position, exit) = (self.exit_position, self.exit);
        Ok(match (exit == wall.to, exit == far.from) {
            (true, true) => Junction::DeadEnd,
            (true, false) => match boundary.edge_from(position, exit) {
                next if next.heading() == *heading => Junction::WallGoesOn(next),
                next => Junction::WallTurnsBack {
                    next,
                    beyond: across(boundary, &next, exit)?,
                },
            },
            (false, true) => match boundary.edge_into(position, exit) {
                previous if previous.heading() != *heading => Junction::FarGoesOn(previous),
                previous => Junction::FarTurnsBack {
                    previous,
                    beyond: across(boundary, &previous, exit)?,
                },
            },
            (false, false) => Junction::Fork {
                arriving: boundary.edge_into(position, exit),
                leaving: boundary.edge_from(position, exit),
            },
        })
    }
}

/// What the boundary does at a pass's exit. `beyond` is the edge that a ray from the exit meets.
#[derive(Clone, Copy, Debug)]
pub(super) enum Junction {
    DeadEnd,
    WallGoesOn(Edge),
    FarGoesOn(Edge),
    WallTurnsBack { next: Edge, beyond: Edge },
    FarTurnsBack { previous: Edge, beyond: Edge },
    Fork { arriving: Edge, leaving: Edge },
}

impl Junction {
    /// The doors out of `pass`, numbered in the order in which the boundary reaches them.
    #[inline(always)]
    pub(super) fn door(&self, pass: &Pass, number: usize) -> Option<Door> {
        let Door { wall, far, .. } = &pass.door;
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
        Some(Door::new(*wall, *far, pass.exit))
    }
}
