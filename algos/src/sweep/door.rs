//! Doors: the vertical sides of the container's trapezoids, and how they meet at a vertex.

use super::boundary::{Boundary, Edge, Heading};
use super::ray::Vertical;
use super::scene::Abort;
use crate::Point;

/// The vertical side through which a tour enters a trapezoid.
#[derive(Clone, Copy, Debug)]
pub(super) struct Door {
    /// The position of the edge that the tour follows.
    pub(super) wall: usize,
    /// The position of the edge across the trapezoid, which runs the other way.
    pub(super) far: usize,
    pub(super) entry: Point,
    pub(super) heading: Heading,
}

impl Door {
    /// The door at `point` of a tour along `edge`, which bounds a trapezoid that holds the point.
    #[inline(never)]
    pub(super) fn at(boundary: &Boundary<'_>, edge: usize, point: Point) -> Result<Self, Abort> {
        let mut wall = boundary.edge(edge);
        if point == wall.to {
            wall = boundary.edge_from(boundary.next(edge), point);
        }
        let before = boundary.edge_into(wall.position, wall.from);
        let is_convex_tip = point == wall.from
            && before.heading() != wall.heading()
            && wall.side_of(before.from) == boundary.inner;
        let far = if is_convex_tip {
            before.position
        } else {
            across(boundary, wall.heading(), &point)?
        };
        Ok(Self {
            wall: wall.position,
            far,
            entry: point,
            heading: wall.heading(),
        })
    }

    /// Whether a trapezoid beyond this door holds `point`, given that one along `edge` does.
    ///
    /// All beyond the door is bounded by one stretch of edges, from the wall to the far edge.
    #[inline]
    pub(super) fn leads_to(&self, boundary: &Boundary<'_>, edge: usize, point: Point) -> bool {
        point == self.entry || self.opens_on(boundary, edge, point)
    }

    /// Whether the place where the vertical line of `point` meets `edge` lies in that stretch.
    #[inline]
    pub(super) fn opens_on(&self, boundary: &Boundary<'_>, edge: usize, point: Point) -> bool {
        if edge == self.wall || edge == self.far {
            !self.heading.is_before(point, self.entry)
        } else {
            boundary.distance(self.wall, edge) < self.stretch(boundary)
        }
    }

    /// The number of vertices beyond this door.
    #[inline(always)]
    pub(super) fn stretch(&self, boundary: &Boundary<'_>) -> usize {
        boundary.distance(self.wall, self.far)
    }
}

/// The edge that faces a wall of this heading across the container at `point`.
#[inline(always)]
fn across(boundary: &Boundary<'_>, heading: Heading, point: &Point) -> Result<usize, Abort> {
    let hit = boundary.shoot(point, Vertical::on(boundary.inner, heading));
    hit.nearest
        .filter(|&edge| boundary.edge(edge).heading() != heading)
        .ok_or(Abort::Inconsistent)
}

/// The doors through which a tour can go on at a vertex, in the order that the boundary reaches them.
///
/// ```text
///   ◄─────────────     ◄─────────────     ─────╮ 2 ◄──────
///          ╎ 2                ╎ 2         ◄────●
///          ● fork      ──────►●                ╎ 1
///          ╎ 1         ◄─────╯╎ 1              ╎
///   ─────────────►     ─────────────►     ─────────────►
///                      the wall turns     the far edge turns
/// ```
#[derive(Clone, Copy, Debug)]
pub(super) struct Junction {
    doors: [(usize, usize, Heading); 2],
    count: u8,
}

impl Junction {
    /// The junction at the vertex at `position`, which ends the trapezoid between `wall` and `far`.
    #[inline(never)]
    pub(super) fn at(
        boundary: &Boundary<'_>,
        wall: usize,
        far: usize,
        heading: Heading,
        position: usize,
    ) -> Result<Self, Abort> {
        Self::with_rays(
            boundary,
            wall,
            far,
            heading,
            position,
            #[inline(always)]
            |heading, point| across(boundary, heading, point),
        )
    }

    /// As [`Junction::at`], given a way to find the edge that faces a wall of some heading at a tip.
    #[inline(always)]
    pub(super) fn with_rays(
        boundary: &Boundary<'_>,
        wall: usize,
        far: usize,
        heading: Heading,
        position: usize,
        across: impl Fn(Heading, &Point) -> Result<usize, Abort>,
    ) -> Result<Self, Abort> {
        let (point, back) = (boundary.point(position), heading.opposite());
        let course = |edge: Edge| (edge.position, edge.heading());
        let one = |wall: usize, far: usize| Self {
            doors: [(wall, far, heading); 2],
            count: 1,
        };
        let doors = match (
            point == boundary.point(boundary.next(wall)),
            point == boundary.point(far),
        ) {
            (true, true) => {
                return Ok(Self {
                    count: 0,
                    ..one(wall, far)
                });
            }
            (true, false) => match course(boundary.edge_from(position, point)) {
                (next, its_heading) if its_heading == heading => return Ok(one(next, far)),
                (next, _) => {
                    let beyond = across(back, &point)?;
                    [(next, beyond, back), (beyond, far, heading)]
                }
            },
            (false, true) => match course(boundary.edge_into(position, point)) {
                (previous, its_heading) if its_heading == back => return Ok(one(wall, previous)),
                (previous, _) => {
                    let beyond = across(heading, &point)?;
                    [(wall, beyond, heading), (beyond, previous, back)]
                }
            },
            (false, false) => [
                (wall, boundary.edge_into(position, point).position, heading),
                (boundary.edge_from(position, point).position, far, heading),
            ],
        };
        Ok(Self { doors, count: 2 })
    }

    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.count.into()
    }

    /// The door of this number, below `len`. `entry` is the junction's vertex.
    #[inline(always)]
    pub(super) fn door(&self, number: usize, entry: Point) -> Door {
        let (wall, far, heading) = self.doors[number];
        Door {
            wall,
            far,
            entry,
            heading,
        }
    }
}
