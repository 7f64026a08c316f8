//! Which of many points lie in a polygon, by one plane sweep.

use std::collections::BTreeMap;

use relhull::span::Span;

use crate::plane::{Xy, order};

/// The `points` that lie in `ring`, in their order. One on the boundary may be kept or not.
///
/// The ring is simple and counterclockwise, and repeats no vertex.
pub(crate) fn points_within(ring: &[Xy], points: &[Xy]) -> Vec<Xy> {
    let at = |index: usize| ring[index % ring.len()];
    let mut corners = sorted(ring).peekable();
    // The edges that the sweep line meets, and whether the interior is above each.
    let mut crossed = BTreeMap::new();
    let span = |from: Xy, to: Xy| Span::between(from.into(), to.into());
    let mut is_within = vec![false; points.len()];
    for (index, point) in sorted(points) {
        while let Some((place, corner)) =
            corners.next_if(|&(_, corner)| order(corner, point).is_le())
        {
            let before = at(place + ring.len() - 1);
            let edges = [(before, corner), (corner, at(place + 1))]
                .map(|(from, to)| (span(from, to), order(from, to).is_lt()));
            for (ended, _) in edges.iter().filter(|(span, _)| span.east == corner.into()) {
                crossed.remove(ended);
            }
            crossed.extend(
                edges
                    .into_iter()
                    .filter(|(span, _)| span.west == corner.into()),
            );
        }
        let below = crossed.range(..span(point, point)).next_back();
        is_within[index] = below.is_some_and(|(_, &interior_is_above)| interior_is_above);
    }
    let judged = points.iter().zip(is_within);
    judged
        .filter_map(|(&point, kept)| kept.then_some(point))
        .collect()
}

fn sorted(points: &[Xy]) -> impl Iterator<Item = (usize, Xy)> {
    let mut indexed: Vec<_> = points.iter().copied().enumerate().collect();
    indexed.sort_unstable_by(|first, second| order(first.1, second.1));
    indexed.into_iter()
}
