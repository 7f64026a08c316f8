//! A container together with the points in it.

use super::boundary::Boundary;
use super::pass::{Door, Pass};
use crate::scan::{Bounds, PointSet, Region, Step};
use crate::{Error, Point};

/// Counts down the passes and bends that a valid input can need, so that an invalid one ends too.
pub(super) struct Fuel(usize);

impl Fuel {
    pub(super) fn for_input(vertices: usize, points: usize) -> Self {
        Self(
            vertices
                .saturating_add(points)
                .saturating_add(4)
                .saturating_mul(32),
        )
    }

    #[inline(always)]
    pub(super) fn burn(&mut self) -> Result<(), Error> {
        self.0 = self.0.checked_sub(1).ok_or(Error::Inconsistent)?;
        Ok(())
    }
}

/// The first few points that a pass holds.
#[derive(Clone, Copy, Default)]
pub(super) struct Held {
    indices: [usize; Self::ROOM],
    /// One more than there is room for, if the pass holds more.
    count: usize,
}

impl Held {
    const ROOM: usize = 6;

    /// Every held point's index, if there was room for them.
    #[inline(always)]
    pub(super) fn all(&self) -> Option<&[usize]> {
        self.indices.get(..self.count)
    }

    #[inline(always)]
    pub(super) fn any(&self) -> Option<usize> {
        (self.count > 0).then_some(self.indices[0])
    }
}

/// A pass and the points it holds.
#[derive(Clone, Copy)]
pub(super) struct Visit {
    pub(super) pass: Pass,
    pub(super) held: Held,
}

pub(super) struct Scene<'s, 'a> {
    pub(super) boundary: Boundary<'s>,
    pub(super) points: &'s mut PointSet<'a>,
    pub(super) fuel: &'s mut Fuel,
}

impl Scene<'_, '_> {
    /// Crosses the trapezoid behind `door`.
    #[inline(always)]
    pub(super) fn pass(&mut self, door: &Door) -> Result<Pass, Error> {
        self.fuel.burn()?;
        Ok(Pass::through(&self.boundary, door))
    }

    /// Crosses the trapezoid behind `door` and looks for points in it.
    #[inline(always)]
    pub(super) fn visit(&mut self, door: &Door) -> Result<Visit, Error> {
        let pass = self.pass(door)?;
        Ok(Visit {
            held: self.held(&pass),
            pass,
        })
    }

    #[inline(never)]
    pub(super) fn held(&mut self, pass: &Pass) -> Held {
        let mut held = Held::default();
        self.each_held(pass, |index, _| {
            held.count += 1;
            match held.indices.get_mut(held.count - 1) {
                Some(slot) => {
                    *slot = index;
                    Step::Continue
                }
                None => Step::Stop,
            }
        });
        held
    }

    /// Calls `visit` with each point that `pass` holds.
    #[inline(always)]
    pub(super) fn each_held(&mut self, pass: &Pass, mut visit: impl FnMut(usize, Point) -> Step) {
        let inner = self.boundary.inner;
        self.points.search(
            &mut pass.door.region(inner, pass.exit),
            #[inline(always)]
            |_, index, point| {
                if pass.holds(inner, point) {
                    visit(index, point)
                } else {
                    Step::Continue
                }
            },
        );
    }

    /// Whether a rectangle round all that lies beyond `door` is free of points.
    #[inline(never)]
    pub(super) fn is_plainly_empty(&mut self, door: &Door) -> bool {
        let boundary = &self.boundary;
        let stretch = boundary.cover(
            boundary.next(door.wall.position),
            door.stretch(boundary).max(1),
        );
        let doorway = door.region(boundary.inner, door.entry).bounds;
        self.has_no_point_in(Region {
            bounds: stretch.union(doorway),
            sides: [],
        })
    }

    /// Whether no point lies in `region`. A point just outside it may be taken for one inside.
    #[inline(always)]
    pub(super) fn has_no_point_in<const SIDES: usize>(
        &mut self,
        mut region: Region<SIDES>,
    ) -> bool {
        let mut is_empty = true;
        self.points.search(&mut region, |_, _, _| {
            is_empty = false;
            Step::Stop
        });
        is_empty
    }

    /// The lexicographically greatest point.
    pub(super) fn easternmost(&mut self) -> Option<usize> {
        let mut best: Option<(usize, Point)> = None;
        self.points.search(
            &mut Region {
                bounds: Bounds::PLANE,
                sides: [],
            },
            |region, index, point| {
                if best.is_some_and(|(_, best)| !best.precedes(point)) {
                    return Step::Continue;
                }
                best = Some((index, point));
                region.bounds.min.x = point.x;
                Step::Narrowed
            },
        );
        best.map(|(index, _)| index)
    }
}
