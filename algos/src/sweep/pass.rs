//! Passes: crossings of a few trapezoids in a row, with no branch between them.
//!
//! ```text
//!     door.far ◄────●◄──────────── far
//!              ╎    ╎      ╎     ╎
//!        entry ●    heading ►    ● exit
//!              ╎    ╎      ╎     ╎
//!    door.wall ───────────►●─────► wall
//! ```

use super::boundary::{Boundary, Edge};
use super::door::{Door, Junction};
use super::ray::Vertical;
use crate::kernel::Side;
use crate::scan::{Bounds, HalfPlane, Region, Step};
use crate::{Error, Point};

/// Both the wall's and the far edge's positions run without a wrap from `door` to the exit.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pass {
    pub(super) door: Door,
    /// The last trapezoid's wall and far edge.
    pub(super) wall: Edge,
    pub(super) far: Edge,
    pub(super) exit: Point,
    pub(super) exit_position: usize,
    /// The ranges of y that the lower and the upper chain keep to.
    floor: [f64; 2],
    ceiling: [f64; 2],
}

impl Pass {
    /// Crosses up to `reach` trapezoids, and fewer if the container branches or ends.
    #[inline(never)]
    pub(super) fn through(boundary: &Boundary<'_>, door: &Door, reach: usize) -> Self {
        let mut pass = Self::ignoring_forks(boundary, door, reach);
        let (entry, heading, inner) = (door.entry, door.heading, boundary.inner);
        let mut region = pass.region(inner);
        // Whatever enters the corridor first is a vertex whose edges both lead on.
        boundary.tips(heading, &mut region, |region, index, point| {
            if !(heading.is_before(entry, point) && heading.is_before(point, pass.exit)) {
                return Step::Continue;
            }
            let (wall, far) = (pass.wall_at(boundary, point), pass.far_at(boundary, point));
            if wall.side_of(point) != inner || far.side_of(point) != inner {
                return Step::Continue;
            }
            (pass.wall, pass.far, pass.exit, pass.exit_position) =
                (wall, far, point, boundary.position(index));
            region.bounds = Bounds::between(entry, point).with_rows_of(region.bounds);
            Step::Narrowed
        });
        pass
    }

    /// Follows the two chains while both keep the heading, and never round an end of the last edge.
    #[inline(always)]
    fn ignoring_forks(boundary: &Boundary<'_>, door: &Door, mut reach: usize) -> Self {
        let Door {
            mut wall,
            mut far,
            heading,
            ..
        } = *door;
        let (mut wall_bounds, mut far_bounds) = (wall.bounds(), far.bounds());
        let last = boundary.len() - 1;
        let (exit, exit_position) = loop {
            reach -= 1;
            if heading.is_before(far.from, wall.to) {
                let previous = boundary.edge_into(far.position, far.from);
                let wraps = far.position == last || previous.position > far.position;
                if reach == 0 || wraps || !heading.is_before(far.from, previous.from) {
                    break (far.from, far.position);
                }
                (far, far_bounds) = (previous, far_bounds.including(previous.from));
            } else {
                let position = boundary.next(wall.position);
                let next = boundary.edge_from(position, wall.to);
                let wraps = next.position == last || next.position < wall.position;
                if reach == 0 || wraps || !heading.is_before(wall.to, next.to) {
                    break (wall.to, position);
                }
                (wall, wall_bounds) = (next, wall_bounds.including(next.to));
            }
        };
        let (floor, ceiling) = match Vertical::on(boundary.inner, heading) {
            Vertical::Up => (wall_bounds, far_bounds),
            Vertical::Down => (far_bounds, wall_bounds),
        };
        let rows = |bounds: Bounds| [bounds.min.y, bounds.max.y];
        Self {
            door: *door,
            wall,
            far,
            exit,
            exit_position,
            floor: rows(floor),
            ceiling: rows(ceiling),
        }
    }

    pub(super) fn is_one_trapezoid(&self) -> bool {
        self.wall.position == self.door.wall.position && self.far.position == self.door.far.position
    }

    /// A region that holds the pass's trapezoids.
    #[inline(always)]
    pub(super) fn region(&self, inner: Side) -> Region<2> {
        let rows = Bounds {
            min: Point::new(0.0, self.floor[0]),
            max: Point::new(0.0, self.ceiling[1]),
        };
        let side = |first: &Edge, last: &Edge| {
            if first.position == last.position {
                first.half_plane(inner)
            } else {
                HalfPlane::PLANE
            }
        };
        Region {
            bounds: Bounds::between(self.door.entry, self.exit).with_rows_of(rows),
            sides: [
                side(&self.door.wall, &self.wall),
                side(&self.door.far, &self.far),
            ],
        }
    }

    /// The first wall that does not end before `point`, which is not past the exit.
    #[inline]
    pub(super) fn wall_at(&self, boundary: &Boundary<'_>, point: Point) -> Edge {
        let (first, heading) = (&self.door.wall, self.door.heading);
        if !heading.is_before(first.to, point) {
            return *first;
        }
        let position = last_where(self.wall.position - first.position, |steps| {
            heading.is_before(boundary.point(first.position + steps), point)
        }) + first.position;
        boundary.edge(position)
    }

    /// The first far edge that reaches `point`, which is not past the exit.
    #[inline]
    fn far_at(&self, boundary: &Boundary<'_>, point: Point) -> Edge {
        let (first, heading) = (&self.door.far, self.door.heading);
        if !heading.is_before(first.from, point) {
            return *first;
        }
        let steps = last_where(first.position - self.far.position, |steps| {
            heading.is_before(boundary.point(first.position + 1 - steps), point)
        });
        boundary.edge(first.position - steps)
    }

    /// Whether `point` lies in one of the closed trapezoids.
    #[inline(always)]
    pub(super) fn holds(&self, boundary: &Boundary<'_>, point: Point) -> bool {
        let Door { entry, heading, .. } = self.door;
        if heading.is_before(point, entry) || heading.is_before(self.exit, point) {
            return false;
        }
        (self.floor[1] < point.y && point.y < self.ceiling[0])
            || self.is_between_chains(boundary, point)
    }

    #[inline(never)]
    fn is_between_chains(&self, boundary: &Boundary<'_>, point: Point) -> bool {
        let outer = boundary.inner.opposite();
        self.wall_at(boundary, point).side_of(point) != outer
            && self.far_at(boundary, point).side_of(point) != outer
    }

    #[inline(always)]
    pub(super) fn junction(&self, boundary: &Boundary<'_>) -> Result<Junction, Error> {
        Junction::at(boundary, &self.wall, &self.far, self.exit_position)
    }

    /// The first or the second door at the exit.
    #[inline(always)]
    pub(super) fn onward(&self, junction: &Junction, number: usize) -> Option<Door> {
        junction.door(&self.wall, &self.far, self.exit, number)
    }
}

/// The greatest number up to `most` that `holds`, which is true up to some number and false after.
#[inline(always)]
fn last_where(most: usize, holds: impl Fn(usize) -> bool) -> usize {
    let (mut low, mut high) = (0, most);
    while low < high {
        let middle = (low + high).div_ceil(2);
        if holds(middle) {
            low = middle
        } else {
            high = middle - 1
        }
    }
    low
}
