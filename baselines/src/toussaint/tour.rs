//! The walk round the dual tree, which turns located points into a closed sleeve.
//!
//! The *live* triangles are the least subtree that holds every point. The walk keeps the boundary of
//! their union on its right, and on its left the convex hull of the points in each triangle.

use relhull::Error;
use relhull::kernel::Side;
use relhull::work;

use super::convex::strict_hull;
use super::funnel::{Step, pull_taut};
use super::layout::{Layout, Polygon};
use super::mesh::Mesh;
use super::sleeve::Sleeve;
use super::{Id, NONE};
use crate::order::counted_cmp;

/// Points in triangulated polygons.
pub(super) struct Tour<'a> {
    layout: &'a Layout,
    mesh: &'a Mesh,
    /// Whether each corner is itself one of the points.
    is_pinned: Vec<bool>,
    /// Whether each triangle, or one further from the root, holds a point.
    is_live: Vec<bool>,
    /// The convex hull of the queries in triangle `t` is `held[starts[t]..starts[t + 1]]`.
    starts: Vec<Id>,
    held: Vec<Id>,
}

impl<'a> Tour<'a> {
    /// The points are the located queries and the `pinned` corners.
    pub(super) fn new(
        layout: &'a Layout,
        mesh: &'a Mesh,
        pinned: impl Iterator<Item = Id>,
    ) -> Self {
        let count = layout.corner_count();
        // Three tables are cleared, two are run through, and each query is counted and then placed.
        work::count(5 * count + 3 * mesh.held.len());
        let mut tour = Self {
            layout,
            mesh,
            is_pinned: vec![false; count],
            is_live: vec![false; count],
            starts: vec![0; count + 1],
            held: vec![NONE; mesh.held.len()],
        };
        for corner in pinned {
            work::count(1);
            tour.is_pinned[corner as usize] = true;
            tour.enliven(corner);
        }
        for &[triangle, _] in &mesh.held {
            tour.starts[triangle as usize] += 1;
            tour.enliven(triangle);
        }
        for triangle in 0..count {
            tour.starts[triangle + 1] += tour.starts[triangle];
        }
        for &[triangle, query] in mesh.held.iter().rev() {
            tour.starts[triangle as usize] -= 1;
            tour.held[tour.starts[triangle as usize] as usize] = query;
        }
        tour.keep_only_hulls();
        tour
    }

    fn keep_only_hulls(&mut self) {
        let (mut kept, mut hull) = (0, Vec::with_capacity(16));
        for triangle in 0..self.starts.len() - 1 {
            let queries = self.starts[triangle] as usize..self.starts[triangle + 1] as usize;
            self.starts[triangle] = kept as Id;
            if queries.len() == 1 {
                self.held[kept] = self.held[queries.start];
                kept += 1;
            } else if !queries.is_empty() {
                // Queries are numbered in sweep order.
                self.held[queries.clone()].sort_unstable_by(counted_cmp);
                strict_hull(self.layout, &self.held[queries], &mut hull);
                self.held[kept..kept + hull.len()].copy_from_slice(&hull);
                work::count(hull.len());
                kept += hull.len();
            }
        }
        self.starts[self.is_live.len()] = kept as Id;
    }

    fn enliven(&mut self, mut triangle: Id) {
        while triangle != NONE && !std::mem::replace(&mut self.is_live[triangle as usize], true) {
            work::count(1);
            triangle = self.mesh.node(triangle).parent;
        }
    }

    /// The counterclockwise hull of the points in `polygon`.
    pub(super) fn hull(&self, polygon: Polygon) -> Result<Vec<Id>, Error> {
        let (top, mut top_points) = self.top(polygon);
        let is_alone = self.live_children(top) == [NONE; 2];
        if is_alone {
            let corners = self.corners(top).into_iter();
            top_points.extend(corners.filter(|&corner| self.is_pinned[corner as usize]));
        }
        let point = |site| self.layout.point(site);
        top_points.sort_unstable_by(|&a, &b| point(a).lexicographic_cmp(point(b)));
        let mut top_hull = Vec::new();
        strict_hull(self.layout, &top_points, &mut top_hull);
        if is_alone {
            return Ok(top_hull);
        }
        pull_taut(self.layout, &self.sleeve(polygon, top, &top_hull)).ok_or(Error::Inconsistent)
    }

    /// The live triangle nearest the root, and the queries in it.
    ///
    /// A triangle with one live child is not needed if all its points lie on the edge they share.
    fn top(&self, polygon: Polygon) -> (Id, Vec<Id>) {
        let mut top = self.mesh.root(polygon);
        let mut points = self.held_by(top).to_vec();
        loop {
            work::count(1);
            let [low, _, high] = self.corners(top);
            let (child, opposite) = match self.live_children(top) {
                [child, NONE] if child != NONE => (child, high),
                [NONE, child] if child != NONE => (child, low),
                _ => return (top, points),
            };
            let [from, to] = self.mesh.node(child).base;
            let is_off_edge = |&site: &Id| self.layout.side(from, to, site) != Side::On;
            if self.is_pinned[opposite as usize] || points.iter().any(is_off_edge) {
                return (top, points);
            }
            top = child;
            // A query within one diagonal lies on no other, so it ends the descent.
            let is_final = !points.is_empty();
            points.extend(self.held_by(top));
            if is_final {
                return (top, points);
            }
        }
    }

    /// The Euler tour of the live triangles.
    fn sleeve(&self, polygon: Polygon, top: Id, top_hull: &[Id]) -> Vec<Step> {
        let corners = (polygon.last - polygon.first) as usize;
        let queries = self.starts[polygon.last as usize] - self.starts[polygon.first as usize];
        let room = 3 * corners + 2 * queries as usize;
        let mut sleeve = Sleeve::new(self.layout, &self.is_pinned, room);
        let first = self.live_children(top).into_iter().min().unwrap_or(NONE);
        let (mut previous, mut triangle) = (top, first);
        loop {
            work::count(1);
            let (parent, hull) = if triangle == top {
                (NONE, top_hull)
            } else {
                (self.mesh.node(triangle).parent, self.held_by(triangle))
            };
            // Neighbour `k` lies beyond the edge from corner `k` to the next.
            let [low, high] = self.live_children(triangle);
            let [a, b, c] = self.corners(triangle);
            // The way in becomes edge 2.
            let (corners, neighbours) = if previous == parent {
                ([a, b, c], [low, high, parent])
            } else if previous == low {
                ([b, c, a], [high, parent, low])
            } else {
                ([c, a, b], [parent, low, high])
            };
            let exit = (0..2).find(|&k| neighbours[k] != NONE).unwrap_or(2);
            sleeve.cross(corners, exit, hull);
            (previous, triangle) = (triangle, neighbours[exit]);
            if (previous, triangle) == (top, first) {
                return sleeve.steps;
            }
        }
    }

    /// Counterclockwise, from the low end of the base.
    #[inline]
    fn corners(&self, triangle: Id) -> [Id; 3] {
        let [low, high] = self.mesh.node(triangle).base;
        [low, triangle, high]
    }

    #[inline]
    fn live_children(&self, triangle: Id) -> [Id; 2] {
        let is_live = |child: Id| child != NONE && self.is_live[child as usize];
        (self.mesh.node(triangle).children).map(|child| if is_live(child) { child } else { NONE })
    }

    fn held_by(&self, triangle: Id) -> &[Id] {
        let triangle = triangle as usize;
        &self.held[self.starts[triangle] as usize..self.starts[triangle + 1] as usize]
    }
}
