//! Section 3: the bridges of the convex hull of P ∪ Q, by Jarvis's march.

use crate::jarvis::wraps_tighter;
use crate::kernel::is_strictly_between;
use crate::ring::Ring;
use crate::{Error, Point, Source};

/// A hull edge from one polygon to the other, by its ends' positions.
#[derive(Clone, Copy)]
pub(super) struct Bridge {
    pub(super) subject: usize,
    pub(super) obstacle: usize,
}

/// How two disjoint polygons lie.
pub(super) enum Layout {
    /// Counterclockwise, the hull goes `out` from P to Q and comes `back`.
    Bridged {
        out: Bridge,
        back: Bridge,
    },
    ObstacleInPocket,
    SubjectInPocket,
}

#[derive(Clone, Copy)]
struct Stop {
    source: Source,
    position: usize,
    point: Point,
}

/// A vertex on a hull edge counts as a hull vertex, so an obstacle that touches a lid has bridges.
#[inline(never)]
pub(super) fn layout(subject: &Ring<'_>, obstacle: &Ring<'_>) -> Result<Layout, Error> {
    let stop = |ring: &Ring<'_>, position| Stop {
        source: ring.input.source,
        position,
        point: ring.point(position),
    };
    let start = if subject.point(0).precedes(obstacle.point(0)) {
        stop(subject, 0)
    } else {
        stop(obstacle, 0)
    };
    let (mut out, mut back) = (None, None);
    let (mut before, mut here) = (start.point, start);
    loop {
        let is_ahead = |next: &Stop| {
            next.point != here.point
                && next.point != before
                && !is_strictly_between(here.point, before, next.point)
        };
        let next = [subject, obstacle]
            .into_iter()
            .flat_map(|ring| (0..ring.len()).map(move |position| stop(ring, position)))
            .filter(is_ahead)
            .reduce(|best, next| {
                if wraps_tighter(here.point, best.point, next.point) {
                    next
                } else {
                    best
                }
            })
            .ok_or(Error::Inconsistent)?;
        let bridge = |subject: Stop, obstacle: Stop| Bridge {
            subject: subject.position,
            obstacle: obstacle.position,
        };
        match (here.source, next.source) {
            (Source::Subject, Source::Constraint) => out = Some(bridge(here, next)),
            (Source::Constraint, Source::Subject) => back = Some(bridge(next, here)),
            _ => {}
        }
        if next.point == start.point {
            return Ok(match (out.zip(back), start.source) {
                (Some((out, back)), _) => Layout::Bridged { out, back },
                (None, Source::Subject) => Layout::ObstacleInPocket,
                (None, Source::Constraint) => Layout::SubjectInPocket,
            });
        }
        (before, here) = (here.point, next);
    }
}
