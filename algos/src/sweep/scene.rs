//! A container together with the points in it.

use super::boundary::Boundary;
use super::door::Door;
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

pub(super) struct Scene<'s, 'a> {
    pub(super) boundary: Boundary<'s>,
    pub(super) points: &'s mut PointSet<'a>,
    pub(super) fuel: &'s mut Fuel,
}

impl Scene<'_, '_> {
    /// Whether a rectangle round all that lies beyond `door` is free of points.
    #[inline(never)]
    pub(super) fn is_plainly_empty(&mut self, door: &Door) -> bool {
        let boundary = &self.boundary;
        let stretch = boundary.cover(
            boundary.next(door.wall.position),
            door.stretch(boundary).max(1),
        );
        let doorway = Bounds::between(door.entry, door.entry)
            .with_rows_of(door.wall.bounds().union(door.far.bounds()));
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
        let mut bounds = Bounds::PLANE;
        bounds.min.x = self.points.bounds().max.x;
        self.points
            .search(&mut Region { bounds, sides: [] }, |region, index, point| {
                if best.is_some_and(|(_, best)| !best.precedes(point)) {
                    return Step::Continue;
                }
                best = Some((index, point));
                region.bounds.min.x = point.x;
                Step::Narrowed
            });
        best.map(|(index, _)| index)
    }
}
