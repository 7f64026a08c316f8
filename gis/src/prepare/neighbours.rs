//! Which parts of a container share a stretch of boundary, and so are one water.

use std::cell::OnceCell;
use std::cmp::Ordering;

use relhull::kernel::Side;

use super::outlines::Outline;
use crate::ring::{self, Bounds, Edge, Index, Polygon, Xy};

/// The outlines that each of `seeds` reaches through shared edges. No outline is in two groups.
pub(super) fn groups(
    vertices: &[Xy],
    outlines: &[Outline],
    boxes: &[Bounds],
    seeds: Vec<usize>,
) -> Vec<Vec<usize>> {
    let index = ring::index(boxes.iter().copied());
    let borders: Vec<OnceCell<Border>> = outlines.iter().map(|_| OnceCell::new()).collect();
    let border =
        |outline: usize| borders[outline].get_or_init(|| Border::of(vertices, &outlines[outline]));
    let mut is_grouped = vec![false; outlines.len()];
    let mut groups = Vec::new();
    for seed in seeds {
        if std::mem::replace(&mut is_grouped[seed], true) {
            continue;
        }
        let (mut group, mut explored) = (vec![seed], 0);
        while let Some(&member) = group.get(explored) {
            for other in ring::meeting(&index, boxes[member]) {
                if !is_grouped[other] && border(member).is_shared_with(border(other)) {
                    is_grouped[other] = true;
                    group.push(other);
                }
            }
            explored += 1;
        }
        group.sort_unstable();
        groups.push(group);
    }
    groups
}

/// The edges of an outline, each with the polygon on its left.
struct Border {
    edges: Vec<Edge>,
    index: OnceCell<Index>,
}

impl Border {
    fn of(vertices: &[Xy], outline: &Outline) -> Self {
        let ring = |run: &std::ops::Range<usize>| ring::numbered(&vertices[run.clone()], run.start);
        let (shell, holes) = (
            ring(&outline.shell),
            outline.holes.iter().map(ring).collect(),
        );
        let mut edges = Vec::new();
        for ring in (Polygon { shell, holes }).into_directed_rings() {
            edges.extend(ring::edges(&ring).filter(|edge| edge.ends[0] != edge.ends[1]));
        }
        Self {
            edges,
            index: OnceCell::new(),
        }
    }

    /// Whether the two polygons lie on opposite sides of some stretch.
    fn is_shared_with(&self, other: &Self) -> bool {
        if self.edges.len() < other.edges.len() {
            return other.is_shared_with(self);
        }
        let index = self
            .index
            .get_or_init(|| ring::index(self.edges.iter().map(|it| ring::bounds(it.ends))));
        other.edges.iter().any(|edge| {
            ring::meeting(index, ring::bounds(edge.ends))
                .any(|near| run_against(edge, &self.edges[near]))
        })
    }
}

/// Whether two edges have more than a point in common, and opposite directions.
fn run_against(first: &Edge, second: &Edge) -> bool {
    let direction = |edge: &Edge| -> Option<Ordering> { edge.ends[0].partial_cmp(&edge.ends[1]) };
    let (own, other) = (first.span(), second.span());
    direction(first) != direction(second)
        && own.west.precedes(other.east)
        && other.west.precedes(own.east)
        && [other.west, other.east]
            .iter()
            .all(|&end| own.side_of(end) == Side::On)
}
