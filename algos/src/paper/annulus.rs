//! Section 4: the region P″ between P′ and the boundary of P, opened by the cut from s to p.
//!
//! Its left chain is P′, and its right chain is the cut and P's boundary, the *wall*. The two touch
//! wherever a sleeve's geodesic bends, and may run along each other. So a place in P″ is known by
//! its coordinates, and not by a position on a chain.
//!
//! Every question computes P′ again. As in Section 2, it starts where the last answer lay on P′.

use core::cmp::Ordering;

use super::boundary::edges_through;
use super::euler_tour::PrunedTour;
use super::linked_hulls::{self, Bookmark};
use super::predicates::{advances, heading, turn_cmp};
use super::ray::{Hand, Ray};
use super::step::Step;
use crate::kernel::Side;
use crate::output::Halt;
use crate::validate::edge::Edge;
use crate::{Error, Point, Vertex};

pub(super) struct Annulus<'a, 'b> {
    tour: &'a mut PrunedTour<'b>,
    /// At s, where P′ starts and ends.
    start: Bookmark,
    /// No ray can reach the part of P′ before this.
    unread: Bookmark,
    /// The cut's end on the wall.
    pub(super) foot: Point,
}

/// What a ray finds.
pub(super) struct Shot {
    /// The chain that stops it.
    pub(super) chain: Hand,
    /// Of the edge that stops it, the end that is nearer the target.
    pub(super) onward: Point,
    /// The nearest vertex of either chain that lies straight ahead.
    pub(super) ahead: Option<Vertex>,
}

impl<'a, 'b> Annulus<'a, 'b> {
    /// Cuts from the tour's anchor to the corner behind it, or along the wall if it is that corner.
    #[inline(never)]
    pub(super) fn new(tour: &'a mut PrunedTour<'b>) -> Result<Self, Error> {
        let start = Bookmark::start(tour, tour.anchor()?);
        let [behind, pivot, _] = tour.corners();
        let foot = if start.vertex.point == pivot {
            behind
        } else {
            pivot
        };
        Ok(Self {
            tour,
            start,
            unread: start,
            foot,
        })
    }

    /// s, the path's source and its target.
    pub(super) fn source(&self) -> Vertex {
        self.start.vertex
    }

    /// The end of the wall's edge out of `apex`, if that lies on the wall.
    #[inline(never)]
    pub(super) fn wall_from(&self, apex: Point) -> Option<Point> {
        let ring = self.tour.triangulation.ring;
        edges_through(ring.len(), |position| ring.point(position))
            .find(|edge| leaves(edge, apex))
            .map(|edge| edge.end)
    }

    /// The end of the edge of P′ out of `apex` that is the rightmost, coming from `previous`.
    #[inline(never)]
    pub(super) fn linked_from(
        &mut self,
        previous: Point,
        apex: Point,
    ) -> Result<Option<Point>, Halt> {
        let (mut rightmost, mut unread) = (None, self.unread);
        self.read_linked(|here, next| {
            let is_better = |best| turn_cmp([previous, apex], next.point, best) == Ordering::Less;
            if leaves(&edge(here.vertex.point, next.point), apex) && rightmost.is_none_or(is_better)
            {
                (rightmost, unread) = (Some(next.point), *here);
            }
        })?;
        self.unread = unread;
        Ok(rightmost)
    }

    /// Finds where `ray` ends. Where P′ runs along the wall, it ends on P′.
    #[inline(never)]
    pub(super) fn shoot(&mut self, ray: &Ray) -> Result<Shot, Halt> {
        let (mut hit, mut ahead) = (None::<(Edge, Bookmark)>, self.wall_vertex_ahead(ray));
        self.read_linked(|here, next| {
            keep_nearer_ahead(ray, next, &mut ahead);
            // P″ is on the right of P′, and a ray leaves a region through an edge's left side.
            let edge = edge(next.point, here.vertex.point);
            if ray.crosses(&edge)
                && hit
                    .as_ref()
                    .is_none_or(|(hit, _)| ray.hits_sooner(&edge, hit))
            {
                hit = Some((edge, *here));
            }
        })?;
        let wall = self.shoot_right_chain(ray)?;
        let (chain, onward) = match &hit {
            Some((edge, here)) if !ray.hits_sooner(&wall, edge) => {
                // A ray that leans right and ends on the left chain is the cone's new left side.
                if ray.lean == Hand::Right {
                    self.unread = *here;
                }
                (Hand::Left, edge.start)
            }
            _ => (Hand::Right, wall.end),
        };
        Ok(Shot {
            chain,
            onward,
            ahead,
        })
    }

    /// The nearest vertex along a ray that has no room to lean.
    #[inline(never)]
    pub(super) fn vertex_ahead(&mut self, ray: &Ray) -> Result<Option<Vertex>, Halt> {
        let mut ahead = self.wall_vertex_ahead(ray);
        self.read_linked(|_, next| keep_nearer_ahead(ray, next, &mut ahead))?;
        Ok(ahead)
    }

    #[inline(never)]
    fn wall_vertex_ahead(&self, ray: &Ray) -> Option<Vertex> {
        let (ring, mut ahead) = (self.tour.triangulation.ring, None);
        (0..ring.len())
            .for_each(|position| keep_nearer_ahead(ray, ring.vertex(position), &mut ahead));
        ahead
    }

    #[inline(never)]
    fn shoot_right_chain(&self, ray: &Ray) -> Result<Edge, Error> {
        let (ring, source) = (self.tour.triangulation.ring, self.start.vertex.point);
        edges_through(ring.len(), |position| ring.point(position))
            .chain([edge(source, self.foot), edge(self.foot, source)])
            .filter(|edge| ray.crosses(edge))
            .reduce(|hit, edge| {
                if ray.hits_sooner(&edge, &hit) {
                    edge
                } else {
                    hit
                }
            })
            .ok_or(Error::Inconsistent)
    }

    /// Visits the unread edges of P′, each as its start and its end.
    #[inline]
    fn read_linked(&mut self, mut visit: impl FnMut(&Bookmark, Vertex)) -> Result<(), Halt> {
        linked_hulls::read(self.tour, self.unread, &self.start, &mut |here, step| {
            if let &Step::Vertex(next) = step {
                visit(here, next);
            }
            Ok(())
        })
    }
}

fn edge(start: Point, end: Point) -> Edge {
    Edge {
        index: 0,
        start,
        end,
    }
}

fn leaves(edge: &Edge, point: Point) -> bool {
    edge.end != point && edge.holds(point)
}

fn keep_nearer_ahead(ray: &Ray, vertex: Vertex, nearest: &mut Option<Vertex>) {
    if heading(ray.direction, [ray.origin, vertex.point]) == Side::On
        && advances(ray.direction, ray.origin, vertex.point)
        && nearest.is_none_or(|nearest| advances(ray.direction, vertex.point, nearest.point))
    {
        *nearest = Some(vertex);
    }
}
