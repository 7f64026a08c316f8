//! Brute force from the definition, for water with islands and a few dozen vertices.
//!
//! It joins every two vertices that see each other, and searches that graph for the shortest closed
//! walk that goes round or touches every point. It has no triangulation, no tree of paths and no
//! test for tangents. Lengths are rounded, so it gives the least length and not one ring of several.

mod graph;
mod verify;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use relhull::Point;
use relhull::kernel::{Side, side};

pub use self::graph::{Invalid, Sea};
use crate::probe::{Parity, Probe};
use crate::segment::{Segment, cross, ring_edges};

/// What a closed curve has to go round.
#[derive(Clone, Copy)]
pub enum Subject<'a> {
    /// At most 16 of the sea's points.
    Points(&'a [Point]),
    /// A simple ring of the sea's points that is [in the water](Sea::holds_ring).
    Polygon(&'a [Point]),
}

impl Sea {
    /// The length of the shortest path between two of the sea's points, or infinity.
    pub fn distance(&self, from: Point, to: Point) -> f64 {
        let is_goal = |node: usize, _| self.nodes[node].point == to;
        self.search(
            self.nodes_at(from).collect(),
            0,
            |_, _| Some([0; 2]),
            is_goal,
        )
    }

    /// The length of the shortest closed curve round `subject`, or infinity if no water holds it all.
    pub fn perimeter(&self, subject: Subject<'_>) -> f64 {
        let (Subject::Points(points) | Subject::Polygon(points)) = subject;
        let probes: Vec<Probe> = match subject {
            Subject::Points(points) => points.iter().copied().map(Probe::at).collect(),
            Subject::Polygon(ring) => vec![inner_probe(ring)],
        };
        let is_allowed = |link: Segment| match subject {
            Subject::Points(_) => true,
            Subject::Polygon(ring) => stays_outside(link, ring),
        };
        // For each link, the probes whose parity it changes, and those that it touches.
        let effect = |link: Segment| {
            let mask = |wanted: Parity| {
                let bits = probes
                    .iter()
                    .map(|probe| usize::from(probe.parity_of(link) == wanted));
                bits.fold(0, |mask, bit| mask << 1 | bit)
            };
            is_allowed(link).then(|| [Parity::Odd, Parity::Touched].map(mask))
        };
        let effects_from = |node: usize| {
            self.nodes[node]
                .links
                .iter()
                .map(move |&to| effect(self.segment(node, to)))
        };
        let effects: Vec<Vec<Option<[usize; 2]>>> = (0..self.nodes.len())
            .map(|node| effects_from(node).collect())
            .collect();
        // Each walk is found from its least vertex, which does not follow any point.
        let from = |start: usize| {
            let least = self.nodes[start].point;
            if points.iter().any(|point| point.precedes(least)) || !self.joins(start, points) {
                return f64::INFINITY;
            }
            if points.iter().all(|&point| point == least) {
                return 0.0;
            }
            let step = |node: usize, link: usize| {
                effects[node][link].filter(|_| !self.nodes[node].point.precedes(least))
            };
            let is_goal = |node: usize, odd: usize| node == start && odd + 1 == 1 << probes.len();
            self.search(vec![start], probes.len(), step, is_goal)
        };
        (0..self.nodes.len())
            .map(from)
            .fold(f64::INFINITY, f64::min)
    }

    /// Whether the water of `node` has all of `points`.
    fn joins(&self, node: usize, points: &[Point]) -> bool {
        let body = self.nodes[node].body;
        (points.iter()).all(|&point| {
            self.nodes_at(point)
                .any(|other| self.nodes[other].body == body)
        })
    }

    /// Dijkstra's search over a node and `bits` parities. A touch may count as either parity.
    fn search(
        &self,
        starts: Vec<usize>,
        bits: usize,
        step: impl Fn(usize, usize) -> Option<[usize; 2]>,
        is_goal: impl Fn(usize, usize) -> bool,
    ) -> f64 {
        let mut best = vec![f64::INFINITY; self.nodes.len() << bits];
        let mut queue: BinaryHeap<Reverse<(u64, usize, usize)>> = starts
            .into_iter()
            .map(|node| Reverse((0, node, 0)))
            .collect();
        while let Some(Reverse((length, node, odd))) = queue.pop() {
            let length = f64::from_bits(length);
            if is_goal(node, odd) {
                return length;
            }
            if length > best[node << bits | odd] {
                continue;
            }
            for (link, &to) in self.nodes[node].links.iter().enumerate() {
                let Some([changed, touched]) = step(node, link) else {
                    continue;
                };
                let length = length + length_of(self.segment(node, to));
                let subsets = std::iter::successors(Some(touched), |&set| {
                    (set > 0).then(|| (set - 1) & touched)
                });
                for odd in subsets.map(|free| odd ^ changed ^ free) {
                    if length < best[to << bits | odd] {
                        best[to << bits | odd] = length;
                        queue.push(Reverse((length.to_bits(), to, odd)));
                    }
                }
            }
        }
        f64::INFINITY
    }
}

fn length_of([from, to]: Segment) -> f64 {
    (to.x - from.x).hypot(to.y - from.y)
}

/// A point just inside the simple `ring`.
fn inner_probe(ring: &[Point]) -> Probe {
    let edge = ring_edges(ring)
        .find(|[from, to]| from != to)
        .unwrap_or_default();
    let left = Probe::beside(edge, Side::Left);
    match left.parity_of_ring(ring) {
        Parity::Odd => left,
        _ => Probe::beside(edge, Side::Right),
    }
}

/// Whether `link`, which has no vertex of `ring` between its ends, misses the ring's interior.
fn stays_outside(link: Segment, ring: &[Point]) -> bool {
    !ring_edges(ring).any(|edge| cross(link, edge))
        && Probe::beside(link, Side::On).parity_of_ring(ring) != Parity::Odd
}

/// Whether the ray from `centre` to `one` comes before that to `other`, counterclockwise from south.
fn turn_order(centre: Point, one: Point, other: Point) -> std::cmp::Ordering {
    let by_half = one.precedes(centre).cmp(&other.precedes(centre));
    by_half.then(match side(centre, one, other) {
        Side::Left => std::cmp::Ordering::Less,
        Side::On => std::cmp::Ordering::Equal,
        Side::Right => std::cmp::Ordering::Greater,
    })
}
