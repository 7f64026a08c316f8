//! The points that a pass holds.

use super::boundary::Heading;
use super::door::Door;
use super::pass::Pass;
use super::scene::Scene;
use crate::scan::Step;
use crate::{Error, Point};

/// The most trapezoids in one pass. More would make its rectangle too loose to search quickly.
pub(super) const FULL_REACH: usize = 32;

/// The indices of a pass's points, in the order of its heading, unless there are too many.
pub(super) struct Held {
    indices: [usize; Self::ROOM],
    /// One more than there is room for, if the pass holds more. It is then a single trapezoid.
    count: usize,
    /// The reach of the next pass, kept near what fills the room.
    reach: usize,
}

impl Held {
    const ROOM: usize = 24;

    pub(super) fn new() -> Self {
        Self {
            indices: [0; Self::ROOM],
            count: 0,
            reach: FULL_REACH,
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// The indices, or `None` if there was no room for all of them.
    pub(super) fn all(&self) -> Option<&[usize]> {
        self.indices.get(..self.count)
    }

    /// Makes the pass through `door`, and lists its points.
    #[inline(never)]
    pub(super) fn enter(&mut self, scene: &mut Scene<'_, '_>, door: &Door) -> Result<Pass, Error> {
        scene.fuel.burn()?;
        loop {
            let pass = Pass::through(&scene.boundary, door, self.reach);
            self.list(scene, &pass);
            if self.count <= Self::ROOM || pass.is_one_trapezoid() {
                if self.count <= Self::ROOM / 2 {
                    self.reach = FULL_REACH.min(self.reach + 1 + self.reach / 4);
                }
                return Ok(pass);
            }
            self.reach = (self.reach / 3).max(1);
        }
    }

    #[inline(never)]
    fn list(&mut self, scene: &mut Scene<'_, '_>, pass: &Pass) {
        self.count = 0;
        each_held(scene, pass, |index, _| {
            self.count += 1;
            let Some(slot) = self.indices.get_mut(self.count - 1) else {
                return Step::Stop;
            };
            *slot = index;
            Step::Continue
        });
        let Some(indices) = self.indices.get_mut(..self.count) else {
            return;
        };
        let point = |index: usize| scene.points.vertex(index).point;
        sort(indices, pass.door.heading, point);
    }
}

/// An insertion sort. A scan gives points nearly in order or nearly in reverse.
#[inline(always)]
fn sort(indices: &mut [usize], heading: Heading, point: impl Fn(usize) -> Point) {
    if let [first, .., last] = *indices
        && heading.is_before(point(last), point(first))
    {
        indices.reverse();
    }
    for sorted in 1..indices.len() {
        let (index, mut slot) = (indices[sorted], sorted);
        let inserted = point(index);
        while slot > 0 && heading.is_before(inserted, point(indices[slot - 1])) {
            indices[slot] = indices[slot - 1];
            slot -= 1;
        }
        indices[slot] = index;
    }
}

/// Calls `visit` with each point that `pass` holds.
#[inline(always)]
pub(super) fn each_held(
    scene: &mut Scene<'_, '_>,
    pass: &Pass,
    mut visit: impl FnMut(usize, Point) -> Step,
) {
    let boundary = &scene.boundary;
    scene.points.search(
        &mut pass.region(boundary.inner),
        #[inline(always)]
        |_, index, point| {
            if pass.holds(boundary, point) {
                visit(index, point)
            } else {
                Step::Continue
            }
        },
    );
}
