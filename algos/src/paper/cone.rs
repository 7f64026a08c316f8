//! The cone algorithm of Asano, Mulzer, Rote and Wang: a shortest path in quadratic time.
//!
//! The path is known as far as the *apex*, and goes on within a cone whose right side ends on the
//! region's right chain and whose left side ends on its left chain. Each ray narrows the cone or
//! moves the apex. Neither side's end ever moves back along its chain, and one of them passes a
//! vertex at least at every other ray, so there are O(n) rays of O(n) time each.

use super::predicates::{Vector, advances, heading};
use super::ray::{Hand, Ray};
use super::region::{Corner, Region};
use super::trace::{ConeSide, Report, Step};
use crate::kernel::{Side, is_strictly_between};
use crate::output::Halt;
use crate::{Error, Point};

/// A side of the cone. Its ray leans into the cone.
#[derive(Clone, Copy)]
struct Bound {
    ray: ConeSide,
    /// The end of the ray's edge that is nearer the target.
    onward: Corner,
}

/// What a ray from the apex tells.
enum Finding {
    /// The path keeps to one side of the ray.
    Bound(Bound),
    /// The path follows the ray to this corner.
    Corner(Corner),
}

struct Search<'a> {
    region: &'a Region<'a>,
    apex: Point,
    /// More than a valid region needs, so that an invalid one ends too.
    rays_left: usize,
}

/// Reports the shortest path from the region's source to its target, both included.
#[inline(never)]
pub(super) fn shortest_path(region: &Region<'_>, report: Report<'_>) -> Result<(), Halt> {
    for edge in region.boundary.edges() {
        report(&Step::RegionEdge([edge.start, edge.end]))?;
    }
    let source = region.boundary.vertex(0);
    report(&Step::Vertex(source))?;
    let mut search = Search {
        region,
        apex: source.point,
        rays_left: 16 * region.vertex_count(),
    };
    let mut arrival = None;
    loop {
        let corner = search.next_corner(arrival, report)?;
        let vertex = region.vertex(corner);
        report(&Step::Vertex(vertex))?;
        if region.successor(corner).is_none() {
            return Ok(());
        }
        arrival = Some((corner, search.apex));
        search.apex = vertex.point;
    }
}

impl Search<'_> {
    /// The path's next corner. `arrival` is the apex's corner and the apex before it, if any.
    ///
    /// The first cone lies between the source's two edges. A later one lies between the apex's
    /// edge and the extension of the path's last segment.
    #[inline(never)]
    fn next_corner(
        &mut self,
        arrival: Option<(Corner, Point)>,
        report: Report<'_>,
    ) -> Result<Corner, Halt> {
        let start = arrival.map_or(self.region.source(Hand::Right), |(corner, _)| corner);
        let mut right = match self.follow_edge(start)? {
            Finding::Bound(bound) => bound,
            Finding::Corner(corner) => return Ok(corner),
        };
        let finding = match arrival {
            None => self.follow_edge(self.region.source(Hand::Left)),
            Some((_, previous)) => self.split([previous, self.apex], start.hand().other()),
        };
        let mut left = match finding? {
            Finding::Bound(bound) => bound,
            Finding::Corner(corner) => return Ok(corner),
        };
        if start.hand() == Hand::Left {
            core::mem::swap(&mut right, &mut left);
        }
        loop {
            report(&Step::Cone {
                apex: self.apex,
                right: right.ray,
                left: left.ray,
            })?;
            let (hand, vertex) = self.vertex_in_cone(&right, &left)?;
            match self.split([self.apex, vertex], hand)? {
                Finding::Bound(bound) if bound.onward.hand() == Hand::Right => right = bound,
                Finding::Bound(bound) => left = bound,
                Finding::Corner(corner) => return Ok(corner),
            }
        }
    }

    /// The onward end of one side's edge that lies strictly within the cone.
    ///
    /// There is one, because two edges that both spanned the cone would cross.
    fn vertex_in_cone(&self, right: &Bound, left: &Bound) -> Result<(Hand, Point), Error> {
        let [right_end, left_end] = [right.ray.edge[1], left.ray.edge[0]];
        let is_wide = heading(right.ray.direction, left.ray.direction) != Side::Left;
        if is_wide || heading(left.ray.direction, [self.apex, right_end]) == Side::Right {
            Ok((Hand::Right, right_end))
        } else if heading(right.ray.direction, [self.apex, left_end]) == Side::Left {
            Ok((Hand::Left, left_end))
        } else {
            Err(Error::Inconsistent)
        }
    }

    /// Extends the edge out of the apex. If it then ends on the other chain, the path takes it.
    #[inline(never)]
    fn follow_edge(&mut self, apex: Corner) -> Result<Finding, Error> {
        let next = self.region.successor(apex).ok_or(Error::Inconsistent)?;
        let direction = [self.apex, self.region.vertex(next).point];
        let bound = self.shoot(direction, apex.hand())?;
        Ok(if bound.onward.hand() == apex.hand() {
            Finding::Bound(bound)
        } else {
            Finding::Corner(next)
        })
    }

    /// Tries `direction` as the cone's side on the `likely` hand, then as its other side.
    #[inline(never)]
    fn split(&mut self, direction: Vector, likely: Hand) -> Result<Finding, Error> {
        let first = self.shoot(direction, likely)?;
        if first.onward.hand() == likely {
            return Ok(Finding::Bound(first));
        }
        let second = self.shoot(direction, likely.other())?;
        if second.onward.hand() != likely {
            return Ok(Finding::Bound(second));
        }
        // The ray ends on one chain just to its left and on the other just to its right. It grazes
        // a corner, and the target is hidden behind the nearest such corner.
        let grazed = |bound: &Bound| {
            let point = self.region.vertex(bound.onward).point;
            (heading(direction, [self.apex, point]) == Side::On).then_some((bound.onward, point))
        };
        let (corner, point) = match (grazed(&first), grazed(&second)) {
            (Some(near), Some(far)) if advances(direction, near.1, far.1) => near,
            (_, Some(near)) | (Some(near), None) => near,
            (None, None) => return Err(Error::Inconsistent),
        };
        // A target at the tip of a slit that lies along the ray stops neither leaning ray.
        let target = Corner::Right(self.region.target);
        let comes_first = is_strictly_between(self.apex, self.region.vertex(target).point, point);
        Ok(Finding::Corner(if comes_first { target } else { corner }))
    }

    /// Shoots `direction` as the cone's side on `hand`.
    fn shoot(&mut self, direction: Vector, hand: Hand) -> Result<Bound, Error> {
        self.rays_left = self.rays_left.checked_sub(1).ok_or(Error::Inconsistent)?;
        let ray = Ray {
            origin: self.apex,
            direction,
            lean: hand.other(),
        };
        let (edge, onward) = self.region.shoot(&ray)?;
        let edge = [edge.start, edge.end];
        Ok(Bound {
            ray: ConeSide { direction, edge },
            onward,
        })
    }
}
