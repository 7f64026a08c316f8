//! Section 4's last stage as published: the cone algorithm from s round P′ and back to s.
//!
//! It narrows a cone as [`cone`](super::cone) does. It differs in opening one, because the chains of
//! this region touch: at an apex on both, the cone lies between their two edges, and where these
//! run along each other it has no width and the path follows them.
//!
//! There are O(|P| + |S|) rays, and each computes P′ in O(|P|³ + |S|²) time.

use core::cmp::Ordering;

use super::annulus::{Annulus, Shot};
use super::cone::inner_vertex;
use super::euler_tour::with_pruned_tour;
use super::predicates::{Vector, advances, heading, turn_cmp};
use super::ray::{Hand, Ray};
use super::step::{Report, Step};
use crate::kernel::Side;
use crate::output::Halt;
use crate::{Error, Point, Vertex, Vertices};

struct Cone<'a, 'b> {
    annulus: Annulus<'a, 'b>,
    apex: Point,
    /// The apex before this one. For the first it is the cut's foot.
    previous: Point,
    /// The sides, indexed by [`Hand`].
    directions: [Vector; 2],
    /// Of the edge that stops each side, the end that is nearer the target.
    onward: [Point; 2],
    /// More than a simple polygon needs, so that other rings end too.
    rays_left: usize,
}

pub(super) fn hull(
    points: &dyn Vertices,
    container: &dyn Vertices,
    report: Report<'_>,
) -> Result<(), Halt> {
    with_pruned_tour(points, container, |tour| {
        let rays_left = 64 * (points.count() + container.count());
        let annulus = Annulus::new(tour)?;
        let mut cone = Cone {
            apex: annulus.source().point,
            previous: annulus.foot,
            directions: Default::default(),
            onward: Default::default(),
            rays_left,
            annulus,
        };
        let mut vertex = cone.annulus.source();
        let mut is_first = true;
        loop {
            report(&Step::Vertex(vertex))?;
            let Some(first_side) = cone.open(is_first)? else {
                return Ok(());
            };
            vertex = cone.next_apex(first_side)?.ok_or(Error::Inconsistent)?;
            (cone.previous, cone.apex, is_first) = (cone.apex, vertex.point, false);
        }
    })
}

impl Cone<'_, '_> {
    /// Sets the directions of both sides at a new apex, and returns the side to try first, which
    /// runs along an edge if either does. `None` if the path is complete.
    ///
    /// A side follows its chain if that passes through the apex, and else goes straight on.
    #[inline(never)]
    fn open(&mut self, is_first: bool) -> Result<Option<Hand>, Halt> {
        let (arrival, foot) = ([self.previous, self.apex], self.annulus.foot);
        let linked = self.annulus.linked_from(self.previous, self.apex)?;
        // The path may pass a point twice, so what lies left of P′ belongs to the other pass.
        let is_on_this_pass = |&end: &Point| {
            linked.is_none_or(|left| turn_cmp(arrival, end, left) != Ordering::Greater)
        };
        let is_at_source = self.apex == self.annulus.source().point;
        if is_at_source && (linked.is_none() || !is_first && is_on_this_pass(&foot)) {
            return Ok(None);
        }
        let wall = self.annulus.wall_from(self.apex).filter(is_on_this_pass);
        let right = wall.or(is_first.then_some(foot));
        self.directions = [linked, right].map(|end| end.map_or(arrival, |end| [self.apex, end]));
        Ok(Some(linked.map_or(Hand::Right, |_| Hand::Left)))
    }

    /// Narrows the cone until the path's direction is known, and goes to the nearest vertex that way.
    #[inline(never)]
    fn next_apex(&mut self, first_side: Hand) -> Result<Option<Vertex>, Halt> {
        let [left, right] = self.directions;
        if heading(right, left) == Side::On && advances(right, left[0], left[1]) {
            let ray = self.ray(left, Hand::Left)?;
            return self.annulus.vertex_ahead(&ray);
        }
        for hand in [first_side, first_side.other()] {
            let shot = self.try_side(self.directions[hand as usize], hand)?;
            if shot.chain != hand {
                return Ok(shot.ahead);
            }
        }
        loop {
            let inner = inner_vertex(self.apex, &self.directions, self.onward);
            let (likely, vertex) = inner.ok_or(Error::Inconsistent)?;
            if self.try_side([self.apex, vertex], likely)?.chain != likely {
                let shot = self.try_side([self.apex, vertex], likely.other())?;
                if shot.chain == likely {
                    return Ok(shot.ahead);
                }
            }
        }
    }

    /// Shoots a ray, and makes it the cone's side on `hand` if it ends on that hand's chain.
    #[inline]
    fn try_side(&mut self, direction: Vector, hand: Hand) -> Result<Shot, Halt> {
        let ray = self.ray(direction, hand)?;
        let shot = self.annulus.shoot(&ray)?;
        if shot.chain == hand {
            self.directions[hand as usize] = direction;
            self.onward[hand as usize] = shot.onward;
        }
        Ok(shot)
    }

    /// A ray for the side on `hand`, which leans into the cone.
    fn ray(&mut self, direction: Vector, hand: Hand) -> Result<Ray, Error> {
        self.rays_left = self.rays_left.checked_sub(1).ok_or(Error::Inconsistent)?;
        Ok(Ray {
            origin: self.apex,
            direction,
            lean: hand.other(),
        })
    }
}
