//! The funnel's way along a pass, one trapezoid at a time.

use super::boundary::{Boundary, Heading};
use super::door::Door;
use super::funnel::{Flank, Funnel};
use super::scene::{Abort, Scene};
use crate::Point;

/// The trapezoid of a pass that the funnel has reached.
pub(super) struct Trapezoid {
    pub(super) wall: usize,
    pub(super) far: usize,
    pub(super) heading: Heading,
    /// Where the wall and the far edge end, along the heading.
    wall_end: Point,
    far_end: Point,
}

impl Trapezoid {
    #[inline(always)]
    pub(super) fn behind(boundary: &Boundary<'_>, door: &Door) -> Self {
        let Door {
            wall, far, heading, ..
        } = *door;
        Self {
            wall,
            far,
            heading,
            wall_end: boundary.point(boundary.next(wall)),
            far_end: boundary.point(far),
        }
    }

    #[inline(always)]
    pub(super) fn ends_before(&self, point: Point) -> bool {
        self.heading.is_before(self.wall_end, point) || self.heading.is_before(self.far_end, point)
    }

    /// Moves on until `point`, which is not past the pass's exit, feeding the funnel each vertex.
    #[inline(never)]
    pub(super) fn advance(
        &mut self,
        scene: &mut Scene<'_, '_>,
        funnel: &mut Funnel<'_, '_>,
        point: &Point,
    ) -> Result<(), Abort> {
        while self.ends_before(*point) {
            if self.heading.is_before(self.far_end, self.wall_end) {
                funnel.pass_by(
                    scene,
                    self,
                    Flank::Inner,
                    &scene.boundary.vertex_at(self.far, self.far_end),
                )?;
                let far = scene.boundary.edge_into(self.far, self.far_end);
                (self.far, self.far_end) = (far.position, far.from);
            } else {
                let position = scene.boundary.next(self.wall);
                funnel.pass_by(
                    scene,
                    self,
                    Flank::Outer,
                    &scene.boundary.vertex_at(position, self.wall_end),
                )?;
                let wall = scene.boundary.edge_from(position, self.wall_end);
                (self.wall, self.wall_end) = (wall.position, wall.to);
            }
        }
        Ok(())
    }

    /// The door at the end of this trapezoid that leads back into it. Its pass ends at `exit`.
    pub(super) fn way_back(&self, exit: Point) -> Door {
        let earlier = |a: Point, b: Point| if self.heading.is_before(a, b) { a } else { b };
        let entry = earlier(earlier(self.wall_end, self.far_end), exit);
        Door {
            wall: self.far,
            far: self.wall,
            entry,
            heading: self.heading.opposite(),
        }
    }
}
