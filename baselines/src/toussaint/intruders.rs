//! The vertices of the constraint at which the hull of a polygon may bend.

use std::collections::VecDeque;

use relhull::Point;
use relhull::kernel::{Side, side};
use relhull::work::count;

use super::Id;
use super::boxes::{RUN, halves};
use super::chain::Chain;
use super::jarvis::convex_hull;
use crate::bounds::Bounds;

/// A shorter stretch is not worth a search for the subject near it.
const SHORTEST_STRETCH: usize = 4 * RUN;

/// The indices of all such vertices, and of some others.
///
/// `rim` is the subject's convex hull, clockwise from its least vertex and back to it. If the
/// constraint is one simple ring, `forbidden` is the side of its edges that the hull keeps out of.
pub(super) fn intruders(
    subject: &Chain<'_>,
    rim: &[Point],
    constraint: &Chain<'_>,
    forbidden: Option<Side>,
) -> Vec<Id> {
    let (rim, extent) = (Rim::new(rim), subject.boxes.root());
    let (mut found, mut hull) = (Vec::new(), VecDeque::new());
    let mut pending = Vec::with_capacity(32);
    pending.extend(Some(0..constraint.len()).filter(|all| !all.is_empty()));
    while let Some(stretch) = pending.pop() {
        let bounds = constraint.boxes.cover(stretch.clone());
        let Some(near) = bounds.meets(&extent).then(|| rim.near(&bounds)).flatten() else {
            continue;
        };
        if stretch.len() <= RUN {
            found.reserve(RUN);
            for index in stretch {
                let point = constraint.point(index);
                // The hull bends only round a corner that points out of the forbidden side.
                let may_bend = forbidden.is_none_or(|forbidden| {
                    point != constraint.point(index + 1) && constraint.turn(index) == forbidden
                });
                if may_bend && near.holds(point) {
                    found.push(index as Id);
                }
            }
        } else if forbidden.is_some()
            && stretch.len() >= SHORTEST_STRETCH
            && is_clear(subject, &bounds, stretch.len())
        {
            // The subject cannot reach into the stretch's convex hull, so neither does the answer.
            convex_hull(constraint, stretch, &mut hull);
            let inside = hull.iter().filter(|corner| near.holds(corner.1));
            found.extend(inside.map(|corner| corner.0 as Id));
        } else {
            pending.extend(halves(stretch).into_iter().rev());
        }
    }
    found
}

/// True only if no edge of `subject` meets `bounds`. It gives up after testing `effort` boxes.
fn is_clear(subject: &Chain<'_>, bounds: &Bounds, mut effort: usize) -> bool {
    let may_meet = |other: &Bounds| {
        effort = effort.saturating_sub(1);
        effort == 0 || other.meets(bounds)
    };
    (subject.boxes.first_run(0..subject.len(), may_meet)).is_none()
}

/// Some consecutive edges of the upper and of the lower side of a clockwise convex polygon.
///
/// These are the lids: a point that is strictly inside them all is strictly under its pocket's lid.
#[derive(Clone, Copy)]
struct Rim<'a> {
    /// From west to east.
    upper: &'a [Point],
    /// From east to west.
    lower: &'a [Point],
}

impl<'a> Rim<'a> {
    fn new(closed: &'a [Point]) -> Self {
        let rises = closed.windows(2).take_while(|e| e[0].precedes(e[1]));
        let east = rises.count().clamp(1, closed.len() - 2);
        Self {
            upper: &closed[..=east],
            lower: &closed[east..],
        }
    }

    /// The edges above and below `bounds`, unless it is seen to have no point strictly inside.
    fn near(self, bounds: &Bounds) -> Option<Self> {
        let ([upper_west, lower_west], [upper_east, lower_east]) =
            (self.edges_at(bounds.least), self.edges_at(bounds.greatest));
        let near = Self {
            upper: &self.upper[upper_west..upper_east.max(upper_west) + 2],
            lower: &self.lower[lower_east..lower_west.max(lower_east) + 2],
        };
        let enters =
            |half: &[Point], edge: usize| bounds.reaches(Side::Right, [half[edge], half[edge + 1]]);
        let enters_both_ends =
            |half: &[Point]| enters(half, 0) && (half.len() == 2 || enters(half, half.len() - 2));
        (enters_both_ends(near.upper) && enters_both_ends(near.lower)).then_some(near)
    }

    /// Whether `point` is strictly inside.
    #[inline(always)]
    fn holds(self, point: Point) -> bool {
        let [upper, lower] = self.edges_at(point);
        count(2);
        side(self.upper[upper], self.upper[upper + 1], point) == Side::Right
            && side(self.lower[lower], self.lower[lower + 1], point) == Side::Right
    }

    /// The numbers of the edges above and below `point`.
    #[inline(always)]
    fn edges_at(self, point: Point) -> [usize; 2] {
        [
            self.upper[1..self.upper.len() - 1].partition_point(|corner| corner.precedes(point)),
            self.lower[1..self.lower.len() - 1].partition_point(|&corner| point.precedes(corner)),
        ]
    }
}
