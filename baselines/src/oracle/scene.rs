//! What a curve must respect, and the visibility graph that follows from it.

use relhull::kernel::{Side, is_strictly_between, side};
use relhull::{Point, Source, Vertex};

use super::length::Bounds;
use crate::input::{Ring, Sites};
use crate::probe::{Parity, Probe};
use crate::segment::{Segment, cross, ring_edges};

/// The definition of one problem.
#[derive(Default)]
pub(super) struct Scene {
    /// The distinct input vertices. A shortest curve bends nowhere else.
    pub(super) nodes: Vec<Vertex>,
    /// The curve goes round each of these (`Odd`) or does not (`Even`), unless it touches it.
    pub(super) witnesses: Vec<(Probe, Parity)>,
    /// The curve crosses none of these.
    barriers: Vec<Segment>,
    /// Rings, each with the parity of the points that the curve may not visit.
    walls: Vec<(Vec<Point>, Parity)>,
    /// Nodes that belong to no wall, each with the side of the curve on which it may not lie.
    loose: Vec<(usize, Side)>,
    /// A point in the subject's interior, if it has one.
    core: Option<Probe>,
}

/// A segment that the curve may use, with no node between its ends.
pub(super) struct Link {
    pub(super) to: usize,
    pub(super) length: Bounds,
    /// Its parity for each witness.
    pub(super) parities: Vec<Parity>,
}

impl Scene {
    /// The node at `vertex`, which is added if it is new.
    pub(super) fn node(&mut self, vertex: Vertex) -> usize {
        let known = self.nodes.iter().position(|n| n.point == vertex.point);
        known.unwrap_or_else(|| {
            self.nodes.push(vertex);
            self.nodes.len() - 1
        })
    }

    pub(super) fn stay_within(&mut self, container: &Ring) {
        self.add_wall(container, Parity::Even);
    }

    pub(super) fn enclose_polygon(&mut self, subject: &Ring) {
        self.add_wall(subject, Parity::Odd);
        self.core = Some(Probe::within(subject));
        self.witnesses.push((Probe::within(subject), Parity::Odd));
    }

    pub(super) fn exclude_polygon(&mut self, obstacle: &Ring) {
        self.add_wall(obstacle, Parity::Odd);
        self.witnesses.push((Probe::within(obstacle), Parity::Even));
    }

    pub(super) fn enclose_points(&mut self, points: &Sites) {
        self.add_points(points, Parity::Odd, Side::Right);
    }

    pub(super) fn exclude_points(&mut self, points: &Sites) {
        self.add_points(points, Parity::Even, Side::Left);
    }

    /// A curve may cross a segment at a node, so each stretch between nodes needs a witness of its
    /// own. Call this once all nodes are known.
    pub(super) fn exclude_segment(&mut self, [start, end]: Segment) {
        self.barriers.push([start, end]);
        for &Vertex { point, .. } in &self.nodes {
            if point == start || is_strictly_between(start, point, end) {
                let probe = Probe::beside([point, end], Side::On);
                self.witnesses.push((probe, Parity::Even));
            }
        }
    }

    fn add_wall(&mut self, ring: &Ring, forbidden: Parity) {
        for vertex in ring.sites.vertices() {
            self.node(vertex);
        }
        self.barriers.extend(ring_edges(&ring.sites.points));
        self.walls.push((ring.sites.points.clone(), forbidden));
    }

    fn add_points(&mut self, points: &Sites, wanted: Parity, wrong_side: Side) {
        for vertex in points.vertices() {
            let loose = (self.node(vertex), wrong_side);
            if !self.loose.contains(&loose) {
                self.loose.push(loose);
                self.witnesses.push((Probe::at(vertex.point), wanted));
            }
        }
    }

    /// The input that can give many witnesses: the obstacles of a polygon, or else the points.
    pub(super) fn source_of_witnesses(&self) -> Source {
        self.core.map_or(Source::Subject, |_| Source::Constraint)
    }

    pub(super) fn segment(&self, ends: [usize; 2]) -> Segment {
        ends.map(|node| self.nodes[node].point)
    }

    /// The links that leave each node.
    pub(super) fn visibility_graph(&self) -> Vec<Vec<Link>> {
        let count = self.nodes.len();
        let mut sees = vec![vec![false; count]; count];
        for [from, to] in (0..count).flat_map(|from| (0..from).map(move |to| [from, to])) {
            let is_clear = self.is_clear(self.segment([from, to]));
            (sees[from][to], sees[to][from]) = (is_clear, is_clear);
        }
        let links_from = |from: usize| {
            (0..count)
                .filter(|&to| sees[from][to] && !self.strands_a_point([from, to], &sees))
                .map(|to| self.link([from, to]))
                .collect()
        };
        (0..count).map(links_from).collect()
    }

    fn link(&self, ends: [usize; 2]) -> Link {
        let segment = self.segment(ends);
        let parity = |(probe, _): &(Probe, Parity)| probe.parity_of(segment);
        Link {
            to: ends[1],
            length: Bounds::of(segment),
            parities: self.witnesses.iter().map(parity).collect(),
        }
    }

    /// A segment that meets no node and crosses no edge lies wholly on one side of each wall.
    fn is_clear(&self, segment: Segment) -> bool {
        let probe = Probe::beside(segment, Side::On);
        let is_in_the_way = |node: &Vertex| is_strictly_between(segment[0], node.point, segment[1]);
        !self.barriers.iter().any(|&edge| cross(segment, edge))
            && (self.walls.iter()).all(|(ring, forbidden)| probe.parity_of_ring(ring) != *forbidden)
            && !self.nodes.iter().any(is_in_the_way)
    }

    /// Whether a loose point on the wrong side spans a free triangle with the link.
    ///
    /// A shortest curve keeps that triangle on the point's side, so it does not use the link. This
    /// is the search's only pruning. Without it, every subset of the loose points is a state.
    fn strands_a_point(&self, [from, to]: [usize; 2], sees: &[Vec<bool>]) -> bool {
        self.loose.iter().any(|&(node, wrong_side)| {
            let triangle = [from, to, node].map(|corner| self.nodes[corner].point);
            sees[from][node]
                && sees[to][node]
                && side(triangle[0], triangle[1], triangle[2]) == wrong_side
                && (self.core).is_none_or(|core| core.parity_of_ring(&triangle) == Parity::Even)
        })
    }
}
