//! Passes: crossings of a few trapezoids in a row, with no branch between them.
//!
//! ```text
//!     door.far ◄────●◄──────────── far
//!              ╎    ╎      ╎     ╎
//!        entry ●    heading ►    ● exit
//!              ╎    ╎      ╎     ╎
//!    door.wall ───────────►●─────► wall
//! ```

use super::boundary::{Boundary, Heading};
use super::door::{Door, Junction};
use super::invariants;
use super::ray::Vertical;
use super::scene::Abort;
use crate::Point;
use crate::kernel::Side;
use crate::scan::{Bounds, HalfPlane, Region, Wanted};

/// The positions of its walls, and of its far edges, run without a wrap from `door` to the exit.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pass {
    pub(super) door: Door,
    /// The positions of the last trapezoid's wall and far edge.
    pub(super) wall: usize,
    pub(super) far: usize,
    pub(super) exit: Point,
    pub(super) exit_position: usize,
    /// The ranges of y that the lower and the upper chain keep to.
    floor: [f64; 2],
    ceiling: [f64; 2],
}

impl Pass {
    /// A pass that has yet to leave `door`.
    #[inline(always)]
    pub(super) fn at(door: Door) -> Self {
        Self {
            door,
            wall: door.wall,
            far: door.far,
            exit: door.entry,
            exit_position: 0,
            floor: [0.0; 2],
            ceiling: [0.0; 2],
        }
    }

    /// Crosses up to `reach` trapezoids from the door, and fewer if the container branches or ends.
    #[inline(never)]
    pub(super) fn cross(&mut self, boundary: &Boundary<'_>, reach: usize) {
        invariants::door(boundary, &self.door, None);
        self.follow_chains(boundary, reach);
        // Whatever enters the corridor first is a vertex whose edges both lead on.
        let heading = self.door.heading;
        let mut scan = boundary.scan(if heading == Heading::East {
            Wanted::WestTips
        } else {
            Wanted::EastTips
        });
        let mut region = self.region(boundary);
        while let Some((index, point)) = boundary.candidate(&mut scan, &region) {
            if heading.is_before(self.door.entry, point)
                && heading.is_before(point, self.exit)
                && self.side_of(boundary, &point) == boundary.inner
            {
                (self.wall, self.far) = (
                    self.wall_at(boundary, &point),
                    self.far_at(boundary, &point),
                );
                (self.exit, self.exit_position) = (point, boundary.position(index));
                region.bounds = Bounds::between(self.door.entry, point).with_rows_of(region.bounds);
                scan.narrow();
            }
        }
    }

    /// Follows the two chains while both keep the heading, and never round an end of the last edge.
    ///
    /// Repeated vertices count against `reach`, and a wrap to position 0 uses it all up.
    #[inline(never)]
    fn follow_chains(&mut self, boundary: &Boundary<'_>, mut reach: usize) {
        let heading = self.door.heading;
        let (mut wall, mut far) = (boundary.edge(self.door.wall), boundary.edge(self.door.far));
        let (mut wall_bounds, mut far_bounds) = (wall.bounds(), far.bounds());
        let last = boundary.len() - 1;
        (self.exit, self.exit_position) = loop {
            if heading.is_before(far.from, wall.to) {
                let previous = boundary.edge_into(far.position, far.from);
                reach = reach.saturating_sub(far.position.wrapping_sub(previous.position));
                if reach == 0 || far.position == last || !heading.is_before(far.from, previous.from)
                {
                    break (far.from, far.position);
                }
                (far, far_bounds) = (previous, far_bounds.including(previous.from));
            } else {
                let position = boundary.next(wall.position);
                let next = boundary.edge_from(position, wall.to);
                reach = reach.saturating_sub(next.position.wrapping_sub(wall.position));
                if reach == 0 || next.position == last || !heading.is_before(wall.to, next.to) {
                    break (wall.to, position);
                }
                (wall, wall_bounds) = (next, wall_bounds.including(next.to));
            }
        };
        (self.wall, self.far) = (wall.position, far.position);
        let rows = |bounds: Bounds| [bounds.min.y, bounds.max.y];
        (self.floor, self.ceiling) = match Vertical::on(boundary.inner, heading) {
            Vertical::Up => (rows(wall_bounds), rows(far_bounds)),
            Vertical::Down => (rows(far_bounds), rows(wall_bounds)),
        };
    }

    pub(super) fn is_one_trapezoid(&self) -> bool {
        self.wall == self.door.wall && self.far == self.door.far
    }

    /// A region that holds the pass's trapezoids.
    #[inline(never)]
    pub(super) fn region(&self, boundary: &Boundary<'_>) -> Region {
        let rows = Bounds {
            min: Point::new(0.0, self.floor[0]),
            max: Point::new(0.0, self.ceiling[1]),
        };
        let side = |first: usize, last: usize| {
            if first == last {
                boundary.edge(first).half_plane(boundary.inner)
            } else {
                HalfPlane::PLANE
            }
        };
        Region {
            bounds: Bounds::between(self.door.entry, self.exit).with_rows_of(rows),
            sides: [
                side(self.door.wall, self.wall),
                side(self.door.far, self.far),
            ],
        }
    }

    /// The first wall that does not end before `point`, which is not past the exit.
    #[inline(always)]
    pub(super) fn wall_at(&self, boundary: &Boundary<'_>, point: &Point) -> usize {
        let Door {
            wall: first,
            heading,
            ..
        } = self.door;
        first
            + last_where(self.wall - first, |steps| {
                heading.is_before(boundary.point(first + steps), *point)
            })
    }

    /// The first far edge that reaches `point`, which is not past the exit.
    #[inline(always)]
    fn far_at(&self, boundary: &Boundary<'_>, point: &Point) -> usize {
        let Door {
            far: first,
            heading,
            ..
        } = self.door;
        first
            - last_where(first - self.far, |steps| {
                heading.is_before(boundary.point(first + 1 - steps), *point)
            })
    }

    /// The inner side if `point` is strictly between the chains, the other if it is beyond one.
    #[inline(never)]
    fn side_of(&self, boundary: &Boundary<'_>, point: &Point) -> Side {
        let clearance = [point.y > self.floor[1], point.y < self.ceiling[0]];
        let [is_clear_of_wall, is_clear_of_far] =
            match Vertical::on(boundary.inner, self.door.heading) {
                Vertical::Up => clearance,
                Vertical::Down => [clearance[1], clearance[0]],
            };
        let mut side = boundary.inner;
        if !is_clear_of_wall {
            side = boundary.edge(self.wall_at(boundary, point)).side_of(*point);
        }
        // The chains meet only at a vertex, so a point on one is not beyond the other.
        if !is_clear_of_far && side == boundary.inner {
            side = boundary.edge(self.far_at(boundary, point)).side_of(*point);
        }
        side
    }

    /// Whether `point` lies in one of the closed trapezoids.
    #[inline(always)]
    pub(super) fn holds(&self, boundary: &Boundary<'_>, point: Point) -> bool {
        let Door { entry, heading, .. } = self.door;
        if heading.is_before(point, entry) || heading.is_before(self.exit, point) {
            return false;
        }
        (self.floor[1] < point.y && point.y < self.ceiling[0])
            || self.side_of(boundary, &point) != boundary.inner.opposite()
    }

    #[inline(always)]
    pub(super) fn junction(&self, boundary: &Boundary<'_>) -> Result<Junction, Abort> {
        Junction::at(
            boundary,
            self.wall,
            self.far,
            self.door.heading,
            self.exit_position,
        )
    }

    /// The door at the exit that leads back.
    #[inline(always)]
    pub(super) fn way_back(&self) -> Door {
        Door {
            wall: self.far,
            far: self.wall,
            entry: self.exit,
            heading: self.door.heading.opposite(),
        }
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
