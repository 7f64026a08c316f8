//! The visibility graph of a water, with a node for each wedge of water at each point.

use relhull::Point;
use relhull::kernel::{Side, is_strictly_between};

use super::turn_order;
use crate::probe::{Parity, Probe};
use crate::segment::{Segment, cross, ring_edges};

/// A water, and the points that questions about it may use.
pub struct Sea {
    pub(super) nodes: Vec<Node>,
    /// The vertices and the points, in order and without repeats.
    pub(super) points: Vec<Point>,
    /// The pieces of shore between neighbouring points, with the water on their left.
    pub(super) shores: Vec<Segment>,
}

/// Why some polygons are no water.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Invalid {
    /// Two edges cross.
    Crossing,
    /// Some place is in more holes than shells.
    Misnested,
}

pub(super) struct Node {
    pub(super) point: Point,
    /// The nodes in view, with no point between.
    pub(super) links: Vec<usize>,
    /// The least node that a walk can reach from here.
    pub(super) body: usize,
}

impl Sea {
    /// The water that `polygons` cover, or with `is_land` the rest. Each ring is simple.
    pub fn new(
        polygons: &[Vec<Vec<Point>>],
        is_land: bool,
        asked: &[Point],
    ) -> Result<Self, Invalid> {
        let rings = || polygons.iter().flatten();
        let edges: Vec<Segment> = rings().flat_map(|ring| ring_edges(ring)).collect();
        let is_crossed = |segment: Segment| edges.iter().any(|&edge| cross(segment, edge));
        if edges.iter().any(|&edge| is_crossed(edge)) {
            return Err(Invalid::Crossing);
        }
        let mut points: Vec<Point> = rings().flatten().chain(asked).copied().collect();
        points.sort_by(|a, &b| a.lexicographic_cmp(b));
        points.dedup();
        let is_wet = |probe: Probe| {
            let numbered = polygons
                .iter()
                .flat_map(|polygon| polygon.iter().enumerate());
            let over = numbered.filter(|(_, ring)| probe.parity_of_ring(ring) == Parity::Odd);
            match over
                .map(|(number, _)| if number == 0 { 1 } else { -1 })
                .sum::<i32>()
            {
                ..0 => Err(Invalid::Misnested),
                depth => Ok((depth > 0) != is_land),
            }
        };
        let segment = |ends: [usize; 2]| ends.map(|end| points[end]);
        let is_unbroken = |&[from, to]: &[usize; 2]| {
            !(points[from..to].iter())
                .any(|&point| is_strictly_between(points[from], point, points[to]))
        };
        let wet_sides = |ends: [usize; 2]| {
            let [left, right] =
                [Side::Left, Side::Right].map(|side| is_wet(Probe::beside(segment(ends), side)));
            Ok([left?, right?])
        };
        let pairs = (0..points.len()).flat_map(|to| (0..to).map(move |from| [from, to]));
        let (crossed, clear): (Vec<[usize; 2]>, Vec<[usize; 2]>) = pairs
            .filter(is_unbroken)
            .partition(|&ends| is_crossed(segment(ends)));
        // For each point, the others in plain view, and whether water is on the left and right.
        let mut rays: Vec<Vec<(usize, [bool; 2])>> = vec![Vec::new(); points.len()];
        // An edge that two polygons share is no shore, and may be crossed. The shores come first.
        let mut shores: Vec<Segment> = Vec::new();
        for ends @ [from, to] in clear.into_iter().chain(crossed) {
            if !shores.iter().any(|&shore| cross(segment(ends), shore)) {
                let [left, right] = wet_sides(ends)?;
                shores.extend((left != right).then_some(segment(ends)));
                rays[from].push((to, [left, right]));
                rays[to].push((from, [right, left]));
            }
        }
        let mut sea = Self {
            nodes: Vec::new(),
            points,
            shores: Vec::new(),
        };
        sea.link(rays, is_land);
        Ok(sea)
    }

    fn link(&mut self, rays: Vec<Vec<(usize, [bool; 2])>>, is_land: bool) {
        let count = self.points.len();
        // The node at one point through which another is seen.
        let mut wedges = vec![vec![None; count]; count];
        for (from, mut rays) in rays.into_iter().enumerate() {
            let point = self.points[from];
            rays.sort_by(|a, b| turn_order(point, self.points[a.0], self.points[b.0]));
            let first = rays.iter().position(|&(_, [_, right])| !right);
            rays.rotate_left(first.unwrap_or(0));
            let mut add_node = || {
                let (links, body) = (Vec::new(), self.nodes.len());
                self.nodes.push(Node { point, links, body });
                body
            };
            let mut node = (first.is_none() && (is_land || !rays.is_empty())).then(&mut add_node);
            for (to, [left, right]) in rays {
                if !right {
                    node = left.then(&mut add_node);
                    self.shores.extend(left.then_some([point, self.points[to]]));
                }
                wedges[from][to] = node;
            }
        }
        for (from, to) in (0..count).flat_map(|from| (0..count).map(move |to| (from, to))) {
            if let (Some(own), Some(other)) = (wedges[from][to], wedges[to][from]) {
                self.nodes[own].links.push(other);
            }
        }
        for body in 0..self.nodes.len() {
            let mut pending = vec![body];
            while let Some(node) = pending.pop().filter(|_| self.nodes[body].body == body) {
                for to in self.nodes[node].links.clone() {
                    if std::mem::replace(&mut self.nodes[to].body, body) != body {
                        pending.push(to);
                    }
                }
            }
        }
    }

    /// Whether one of the sea's points is in the water or on its shore.
    pub fn is_wet(&self, point: Point) -> bool {
        self.nodes_at(point).next().is_some()
    }

    pub(super) fn nodes_at(&self, point: Point) -> impl Iterator<Item = usize> {
        let first = self
            .nodes
            .partition_point(|node| node.point.precedes(point));
        (first..self.nodes.len()).take_while(move |&node| self.nodes[node].point == point)
    }

    pub(super) fn segment(&self, from: usize, to: usize) -> Segment {
        [self.nodes[from].point, self.nodes[to].point]
    }
}
