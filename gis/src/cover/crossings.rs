//! Cutting edges where they cross. This is the only place that makes up a coordinate.

use relhull::Point;

use super::Rings;
use crate::ring::{self, Site, Xy};

/// How many pairs of nearby edges are compared before giving up: so many for each edge, and so
/// many more. Real outlines need about three for each edge.
const COMPARISONS: [usize; 2] = [64, 4_000_000];

/// How many crossings are cut beyond one for each edge.
const SPARE_CUTS: usize = 10_000;

impl Rings {
    /// Puts a vertex into both edges of each crossing, and gives those vertices. None if the rings
    /// are too tangled.
    pub(super) fn cut_at_crossings(&mut self) -> Option<Vec<Xy>> {
        let count = self.sites.len();
        let tree = ring::index((0..count).map(|edge| ring::bounds(self.edge(edge).ends)));
        let mut comparisons = 0..COMPARISONS[0] * count + COMPARISONS[1];
        let mut cuts: Vec<(usize, Xy)> = Vec::new();
        for start in 0..count {
            let edge = self.edge(start);
            for near in ring::meeting(&tree, ring::bounds(edge.ends)) {
                comparisons.next()?;
                let other = self.edge(near);
                if start < near && edge.span().crosses(&other.span()) {
                    let place = edge.meeting(&other).map(into_range);
                    cuts.extend([(start, place), (near, place)]);
                }
            }
            if cuts.len() > 2 * (count + SPARE_CUTS) {
                return None;
            }
        }
        let made = cuts.iter().step_by(2).map(|&(_, place)| place).collect();
        // Each goes in just after its edge's start, so the farthest goes first.
        let reach = |&(start, place): &(usize, Xy)| ring::distance(self.sites[start].at, place);
        cuts.sort_by(|a, b| a.0.cmp(&b.0).then(reach(b).total_cmp(&reach(a))));
        for (start, at) in cuts {
            let (new, end) = (self.sites.len(), self.neighbours[start][1]);
            self.sites.push(Site {
                at,
                ..self.sites[start]
            });
            self.neighbours.push([start, end]);
            (self.neighbours[start][1], self.neighbours[end][0]) = (new, new);
        }
        Some(made)
    }
}

/// A crossing lies among coordinates that are in range, so it can only be too small.
fn into_range(value: f64) -> f64 {
    if Point::new(value, 0.0).is_in_range() {
        value + 0.0
    } else {
        0.0
    }
}
