//! Which of many points lie in a polygon, by one plane sweep.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use relhull::kernel::Side;

use crate::plane::{Xy, order, side};

/// An edge, ordered from below to above among those that the sweep line meets.
#[derive(Clone, Copy)]
struct Span {
    west: Xy,
    east: Xy,
    interior_is_above: bool,
}

impl Span {
    fn new(from: Xy, to: Xy) -> Self {
        let interior_is_above = order(from, to).is_lt();
        let [west, east] = if interior_is_above {
            [from, to]
        } else {
            [to, from]
        };
        Self {
            west,
            east,
            interior_is_above,
        }
    }

    fn compare_with_earlier(&self, earlier: &Self) -> Ordering {
        let height = |point| match side(earlier.west, earlier.east, point) {
            Side::Left => Ordering::Greater,
            Side::On => Ordering::Equal,
            Side::Right => Ordering::Less,
        };
        height(self.west).then_with(|| height(self.east))
    }
}

impl Ord for Span {
    fn cmp(&self, other: &Self) -> Ordering {
        if order(self.west, other.west).is_ge() {
            self.compare_with_earlier(other)
        } else {
            other.compare_with_earlier(self).reverse()
        }
    }
}

impl PartialOrd for Span {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Span {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Span {}

/// The `points` that lie in `ring`, in their order. One on the boundary may be kept or not.
///
/// The ring is simple and counterclockwise, and repeats no vertex.
pub(crate) fn points_within(ring: &[Xy], points: &[Xy]) -> Vec<Xy> {
    let at = |index: usize| ring[index % ring.len()];
    let mut corners = sorted(ring).peekable();
    let mut crossed = BTreeSet::new();
    let mut is_within = vec![false; points.len()];
    for (index, point) in sorted(points) {
        while let Some((place, corner)) =
            corners.next_if(|&(_, corner)| order(corner, point).is_le())
        {
            let before = at(place + ring.len() - 1);
            let spans = [Span::new(before, corner), Span::new(corner, at(place + 1))];
            for ended in spans.iter().filter(|span| span.east == corner) {
                crossed.remove(ended);
            }
            crossed.extend(spans.iter().filter(|span| span.west == corner));
        }
        let below: Option<&Span> = crossed.range(..Span::new(point, point)).next_back();
        is_within[index] = below.is_some_and(|span| span.interior_is_above);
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
