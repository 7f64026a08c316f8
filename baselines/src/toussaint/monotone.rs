//! Triangulating one monotone piece, and locating its queries among the triangles.

use std::collections::VecDeque;

use relhull::Point;
use relhull::kernel::{Side, side};
use relhull::work::count;

use super::Id;
use super::layout::Layout;
use super::pieces::Role;

/// A triangle's corners in sweep order, and the chain that holds the middle one.
#[derive(Clone, Copy)]
pub(super) struct Triangle {
    pub(super) corners: [Id; 3],
    middle_on: Role,
}

/// One piece at a time, in buffers that serve them all.
pub(super) struct Monotone {
    /// From east to west, as are the queries.
    corners: Vec<(Id, Role, Point)>,
    queries: Vec<(Id, Point)>,
    /// Each corner's triangles to its east come together, from the boundary inwards.
    pub(super) triangles: Vec<Triangle>,
    reflex_chain: Vec<(Id, Role, Point)>,
    /// The triangles that a vertical line crosses, from floor to ceiling.
    crossed: VecDeque<Triangle>,
}

impl Monotone {
    /// Most pieces are small, so the buffers seldom have to grow.
    pub(super) fn new() -> Self {
        Self {
            corners: Vec::with_capacity(32),
            queries: Vec::with_capacity(32),
            triangles: Vec::with_capacity(32),
            reflex_chain: Vec::with_capacity(32),
            crossed: VecDeque::with_capacity(32),
        }
    }

    /// The stack algorithm, run from east to west over the sites of a piece.
    pub(super) fn triangulate(&mut self, layout: &Layout, sites: impl Iterator<Item = (Id, Role)>) {
        self.corners.clear();
        self.queries.clear();
        self.triangles.clear();
        self.reflex_chain.clear();
        for (site, role) in sites {
            count(1);
            match role {
                Role::Query => self.queries.push((site, layout.point(site))),
                _ => self.corners.push((site, role, layout.point(site))),
            }
        }
        let chain = &mut self.reflex_chain;
        for (position, &(west, role, point)) in self.corners.iter().enumerate() {
            count(1);
            let is_last = position + 1 == self.corners.len();
            let mut cut = |(middle, middle_on, _), east| {
                count(1);
                self.triangles.push(Triangle {
                    corners: [west, middle, east],
                    middle_on,
                });
            };
            match chain[..] {
                [_, .., top] if is_last || top.1 != role => {
                    chain.windows(2).for_each(|pair| cut(pair[1], pair[0].0));
                    chain.clear();
                    chain.push(top);
                }
                _ => {
                    let convex = match role {
                        Role::Floor => Side::Left,
                        _ => Side::Right,
                    };
                    while let [.., east, top] = chain[..]
                        && side(point, top.2, east.2) == convex
                    {
                        cut(top, east.0);
                        chain.pop();
                    }
                }
            }
            chain.push((west, role, point));
        }
    }

    /// Reports each query, from west to east, with a triangle that holds it.
    ///
    /// Every corner is on the floor or the ceiling, so triangles join and leave a vertical line only
    /// at its two ends. That makes the line a deque, and each query a binary search.
    pub(super) fn locate(&mut self, layout: &Layout, mut report: impl FnMut(Id, [Id; 3])) {
        let crossed = &mut self.crossed;
        crossed.clear();
        let (mut corners, mut ahead) = (&self.corners[..], &self.triangles[..]);
        for &(query, point) in self.queries.iter().rev() {
            count(1);
            let is_passed = |corner| layout.point(corner).precedes(point);
            while let [ref later @ .., (corner, role, position)] = *corners
                && position.precedes(point)
            {
                corners = later;
                let ends_here =
                    |end: Option<&Triangle>| end.is_some_and(|t| t.corners[2] == corner);
                while ends_here(crossed.front()) {
                    crossed.pop_front();
                }
                while ends_here(crossed.back()) {
                    crossed.pop_back();
                }
                // The first corner is on both chains. Its fan begins away from the middle corners.
                let is_first = crossed.is_empty();
                while let [ref later @ .., triangle] = *ahead
                    && triangle.corners[0] == corner
                {
                    // One step to join the line, and one to leave it.
                    count(2);
                    ahead = later;
                    match (is_first, role, triangle.middle_on) {
                        (true, _, Role::Ceiling) | (false, Role::Floor, _) => {
                            crossed.push_front(triangle);
                        }
                        _ => crossed.push_back(triangle),
                    }
                }
            }
            // The lowest triangle needs no test: the query is not below the piece.
            let (mut reached, mut unknown) = (0, crossed.len());
            while unknown > 1 {
                count(1);
                let half = unknown / 2;
                let triangle = crossed[reached + half];
                let [west, middle, east] = triangle.corners;
                let [from, to] = match triangle.middle_on {
                    Role::Floor if is_passed(middle) => [middle, east],
                    Role::Floor => [west, middle],
                    _ => [west, east],
                };
                if side(layout.point(from), layout.point(to), point) == Side::Right {
                    unknown = half;
                } else {
                    (reached, unknown) = (reached + half, unknown - half);
                }
            }
            if let Some(triangle) = crossed.get(reached) {
                report(query, triangle.corners);
            }
        }
    }
}
