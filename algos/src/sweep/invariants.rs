//! The invariants of `docs/sweep.md`, checked by brute force in debug builds on small rings.
//!
//! They hold only if the ring is simple. So one that fails is a bug only if the validator agrees.

use super::boundary::{Boundary, Heading};
use super::door::Door;
use super::ray::Vertical;
use crate::kernel::{Side, side};
use crate::{Point, validate};

/// A counted build leaves the checks out, so that it counts the same work in every profile.
const IS_CHECKED: bool = cfg!(all(debug_assertions, not(count_work)));
const MOST_VERTICES: usize = 128;

#[inline(always)]
fn check(boundary: &Boundary<'_>, name: &str, holds: impl FnOnce() -> bool) {
    let (input, is_known_invalid) = (&boundary.ring.input, &boundary.chain.is_known_invalid);
    if IS_CHECKED && input.len() <= MOST_VERTICES && !is_known_invalid.get() && !holds() {
        let is_simple = validate::simple(input.storage(), input.source).is_ok();
        assert!(!is_simple, "the sweep broke its invariant: {name}");
        is_known_invalid.set(true);
    }
}

/// Invariant 1. `sky` is an edge that stands for one infinitely far away.
#[inline(always)]
pub(super) fn door(boundary: &Boundary<'_>, door: &Door, sky: Option<usize>) {
    check(
        boundary,
        "a door joins two edges that face each other, and meets no other",
        || {
            let (entry, inward) = (door.entry, Vertical::on(boundary.inner, door.heading));
            let faces = |position: usize, heading: Heading| {
                let edge = boundary.edge(position);
                edge.heading() == heading
                    && edge.spans(entry)
                    && (sky == Some(position) || !boundary.hides(position, entry))
            };
            let is_between = |position: usize| {
                let edge = boundary.edge(position);
                edge.spans(entry)
                    && ![edge.from, edge.to].contains(&entry)
                    && boundary.is_nearer(door.wall, position, inward)
                    && (sky == Some(door.far) || boundary.is_nearer(position, door.far, inward))
            };
            faces(door.wall, door.heading)
                && faces(door.far, door.heading.opposite())
                && !(0..boundary.wall_count()).any(is_between)
        },
    );
}

/// Invariant 2, for a scout that set out through `root` and has reached `door`.
#[inline(always)]
pub(super) fn scout(boundary: &Boundary<'_>, root: &Door, door: &Door) {
    check(boundary, "the scout stays beyond its door", || {
        let is_beyond = |edge| boundary.distance(root.wall, edge) <= root.stretch(boundary);
        is_beyond(door.wall) && is_beyond(door.far)
    });
}

/// What Invariant 3 is for: the string from one apex to the next crosses no edge of the ring.
#[inline(always)]
pub(super) fn string(boundary: &Boundary<'_>, from: Point, to: Point) {
    check(boundary, "the string crosses no edge", || {
        let separates = |[a, b]: [Point; 2], [c, d]: [Point; 2]| {
            side(a, b, c) != Side::On && side(a, b, c) == side(a, b, d).opposite()
        };
        !(0..boundary.wall_count()).any(|position| {
            let edge = boundary.edge(position);
            separates([from, to], [edge.from, edge.to])
                && separates([edge.from, edge.to], [from, to])
        })
    });
}

/// The latest constraints of a funnel, each with the side of the string that it must lie on.
pub(super) struct Constraints([(Point, Side); if IS_CHECKED { 16 } else { 0 }]);

impl Constraints {
    pub(super) const NONE: Self = Self([(Point::new(0.0, 0.0), Side::On); _]);

    /// Invariant 3, once the funnel has taken in one more constraint.
    #[inline(always)]
    pub(super) fn add(
        &mut self,
        boundary: &Boundary<'_>,
        constraint: (Point, Side),
        heading: Heading,
        apex: Point,
        limits: impl FnOnce() -> [Option<Point>; 2],
    ) {
        check(
            boundary,
            "every constraint ahead is on its own side of both limits",
            || {
                self.0.rotate_left(1);
                self.0
                    .last_chunk_mut()
                    .into_iter()
                    .for_each(|last| *last = [constraint]);
                limits().into_iter().flatten().all(|limit| {
                    self.0.iter().all(|&(point, own)| {
                        own == Side::On
                            || !heading.is_before(apex, point)
                            || side(apex, limit, point) != own.opposite()
                    })
                })
            },
        );
    }
}
