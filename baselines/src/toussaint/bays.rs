//! Cuts the bays that hold no query off a polygon, so that they are never triangulated.
//!
//! A shortest path never crosses a diagonal to come back over it. So if no query lies beyond a
//! diagonal, the diagonal may stand for all that does.

use std::collections::VecDeque;
use std::ops::Range;

use relhull::kernel::{Side, is_strictly_between, side};
use relhull::work::count;

use super::Id;
use super::boxes::{RUN, halves};
use super::chain::Chain;
use super::grid::Occupancy;
use super::jarvis::convex_hull;
use super::melkman::Corner;
use crate::bounds::Bounds;
use crate::order::counted_cmp;
use crate::segment::{cross, ring_edges};

/// A stretch of fewer edges is not searched for bays.
pub(super) const SHORTEST_STRETCH: usize = 2 * RUN;
/// A bay of fewer edges is quicker to triangulate than to test.
const SMALLEST_BAY: usize = 8;
/// The steps that the search earns for each edge that it cuts off.
const STEPS_PER_EDGE: usize = 3;

pub(super) struct Bays<'a> {
    ring: &'a Chain<'a>,
    /// The side of the ring's edges on which the polygon lies.
    open: Side,
    queries: &'a Occupancy,
    /// The search stops when none are left, which keeps its time linear.
    steps_left: usize,
    pending: Vec<Range<usize>>,
    cuts: Vec<Range<usize>>,
    hull: VecDeque<Corner>,
}

impl<'a> Bays<'a> {
    pub(super) fn new(ring: &'a Chain<'a>, open: Side, queries: &'a Occupancy) -> Self {
        Self {
            ring,
            open,
            queries,
            steps_left: ring.len() / 4 + 128,
            pending: Vec::new(),
            cuts: Vec::new(),
            hull: VecDeque::new(),
        }
    }

    /// Appends the index of each of `vertices` that is not within a bay. They stay in order.
    pub(super) fn trim(&mut self, vertices: Range<usize>, kept: &mut Vec<Id>) {
        self.look_later(vertices.start..vertices.end.saturating_sub(1));
        while let Some(edges) = self.pending.pop() {
            if self.queries.may_enter(&self.ring.bounds(edges.clone())) {
                self.split(edges);
            } else if self.steps_left > 0 && !self.seems_convex(edges.clone()) {
                self.cut_along(edges.clone());
                self.steps_left = self.steps_left.saturating_sub(edges.len());
            }
        }
        (self.cuts).sort_unstable_by(|a, b| counted_cmp(&a.start, &b.start));
        let (mut next, before) = (vertices.start, kept.len());
        for cut in self.cuts.drain(..) {
            kept.extend(next as Id..cut.start as Id + 1);
            next = next.max(cut.end);
        }
        kept.extend(next as Id..vertices.end as Id);
        count(kept.len() - before);
    }

    /// Whether each of a few corners juts into the polygon, as on a curve that has no bays.
    fn seems_convex(&self, edges: Range<usize>) -> bool {
        let juts = |corner: usize| {
            let [before, here, after] =
                [corner - 1, corner, corner + 1].map(|k| self.ring.point(k));
            side(before, here, after) == self.open.opposite()
        };
        (edges.start + 1..edges.end)
            .step_by((edges.len() / 12) | 1)
            .all(juts)
    }

    /// Tries the edges of a stretch's convex hull that face the polygon.
    fn cut_along(&mut self, edges: Range<usize>) {
        let mut hull = std::mem::take(&mut self.hull);
        convex_hull(self.ring, edges.start..edges.end + 1, &mut hull);
        let (mut first, mut last) = (edges.end, edges.start);
        let mut unclaimed = edges.len();
        for [a, b] in ring_edges(hull.make_contiguous()) {
            count(1);
            (first, last) = (first.min(a.0), last.max(a.0));
            // The whole stretch is on the left of a → b.
            let (from, to) = if self.open == Side::Left {
                (b, a)
            } else {
                (a, b)
            };
            let bay = from.0..to.0;
            // Bays overlap only if the ring is not simple, and must not earn steps twice.
            if !(SMALLEST_BAY..=unclaimed).contains(&bay.len()) {
                continue;
            }
            unclaimed -= bay.len();
            if self.is_diagonal(from, to) {
                self.steps_left += STEPS_PER_EDGE * bay.len();
                self.cuts.push(bay);
            } else {
                self.split(bay);
            }
        }
        self.look_later(edges.start..first);
        self.look_later(last..edges.end);
        self.hull = hull;
    }

    /// True only if the edges outside the bay from `from` to `to` keep clear of its mouth.
    fn is_diagonal(&mut self, from: Corner, to: Corner) -> bool {
        let mouth = [from.1, to.1];
        let extent = Bounds::of(mouth);
        for mut edges in [to.0..self.ring.len(), 0..from.0] {
            while let Some(run) = self.ring.boxes.first_run(edges.clone(), |bounds| {
                self.steps_left = self.steps_left.saturating_sub(1);
                self.steps_left == 0
                    || (bounds.meets(&extent)
                        && bounds.touches(Side::Left, mouth)
                        && bounds.touches(Side::Right, mouth))
            }) {
                edges.start = run.end;
                self.steps_left = self.steps_left.saturating_sub(run.len());
                let blocks = |edge: usize| {
                    let edge = [self.ring.point(edge), self.ring.point(edge + 1)];
                    Bounds::of(edge).meets(&extent)
                        && (cross(mouth, edge) || is_strictly_between(from.1, edge[0], to.1))
                };
                if self.steps_left == 0 || { run }.any(blocks) {
                    return false;
                }
            }
        }
        true
    }

    fn split(&mut self, edges: Range<usize>) {
        if edges.len() > SHORTEST_STRETCH {
            (halves(edges).into_iter()).for_each(|half| self.look_later(half));
        }
    }

    fn look_later(&mut self, edges: Range<usize>) {
        if edges.len() >= SHORTEST_STRETCH {
            self.pending.push(edges);
        }
    }
}
