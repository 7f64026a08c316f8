//! The funnel without its deque: a taut string through an x-monotone corridor.
//!
//! ```text
//!                 limit ●····● last      inner side: points and far edges
//!                     ╱
//!            apex ●──◁  the cone
//!                     ╲
//!                 limit ●····● last      outer side: walls
//! ```
//!
//! A deque would hold each side's convex chain from `limit` to `last`. Here the chain's next
//! vertex is found again by a scan, when the string bends.

use super::boundary::Heading;
use super::pass::Pass;
use super::ray::Vertical;
use super::scene::{Scene, Visit};
use crate::kernel::{Side, side};
use crate::output::{Halt, Output};
use crate::scan::{Bounds, HalfPlane, Region, Step};
use crate::{Point, Vertex};

/// A side of the string.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Flank {
    /// The side of the points and the far edges.
    Inner,
    /// The side of the walls.
    Outer,
}

impl Flank {
    #[inline(always)]
    fn opposite(self) -> Self {
        match self {
            Self::Inner => Self::Outer,
            Self::Outer => Self::Inner,
        }
    }

    /// This flank as a side of the string, given the side that is inner.
    #[inline(always)]
    fn side(self, inner: Side) -> Side {
        match self {
            Self::Inner => inner,
            Self::Outer => inner.opposite(),
        }
    }
}

/// What is remembered of one flank's constraints ahead of the apex.
#[derive(Clone, Copy)]
struct Ends {
    /// The tightest as seen from the apex; of several in line, the farthest.
    limit: Vertex,
    /// The farthest along the heading.
    last: Vertex,
}

/// Compares constraints that the string, from `apex`, must keep on its `side`.
#[derive(Clone, Copy)]
struct View {
    apex: Point,
    side: Side,
    heading: Heading,
}

impl View {
    #[inline(always)]
    fn is_tighter(&self, candidate: Point, best: Point) -> bool {
        match side(self.apex, best, candidate) {
            Side::On => self.heading.is_before(best, candidate),
            candidate_side => candidate_side != self.side,
        }
    }
}

pub(super) struct Funnel<'o, 's> {
    output: &'o mut Output<'s>,
    apex: Point,
    flanks: [Option<Ends>; 2],
}

impl<'o, 's> Funnel<'o, 's> {
    /// Starts the string at `start`.
    pub(super) fn new(output: &'o mut Output<'s>, start: Vertex) -> Result<Self, Halt> {
        output.push(start)?;
        Ok(Self {
            output,
            apex: start.point,
            flanks: [None; 2],
        })
    }

    /// Draws the string up to `anchor`, which it is known to pass through.
    pub(super) fn anchor(
        &mut self,
        scene: &mut Scene<'_, '_>,
        pass: &Pass,
        anchor: Vertex,
    ) -> Result<(), Halt> {
        self.constrain(scene, pass, Flank::Inner, anchor)?;
        self.constrain(scene, pass, Flank::Outer, anchor)?;
        (self.apex, self.flanks) = (anchor.point, [None; 2]);
        self.output.push(anchor)
    }

    /// Keeps the points of `visit` on the inner flank.
    pub(super) fn enclose(&mut self, scene: &mut Scene<'_, '_>, visit: &Visit) -> Result<(), Halt> {
        let pass = &visit.pass;
        if let Some(indices) = visit.held.all() {
            for &index in indices {
                self.constrain(scene, pass, Flank::Inner, scene.points.vertex(index))?;
            }
            return Ok(());
        }
        // Only the tightest and the last matter, but a bend changes which is tightest.
        loop {
            let apex = self.apex;
            let Some(Ends { limit, last }) = held_ends(scene, pass, apex) else {
                return Ok(());
            };
            self.constrain(scene, pass, Flank::Inner, limit)?;
            if self.apex == apex {
                return self.constrain(scene, pass, Flank::Inner, last);
            }
        }
    }

    /// Keeps `vertex` on `flank`, bending the string round the other flank as far as that takes.
    #[inline(never)]
    pub(super) fn constrain(
        &mut self,
        scene: &mut Scene<'_, '_>,
        pass: &Pass,
        flank: Flank,
        vertex: Vertex,
    ) -> Result<(), Halt> {
        let (heading, inner) = (pass.door.heading, scene.boundary.inner);
        if !heading.is_before(self.apex, vertex.point) {
            return Ok(());
        }
        let other = flank.opposite();
        while let Some(Ends { limit, last }) = self.flanks[other as usize]
            && side(self.apex, limit.point, vertex.point) == other.side(inner)
        {
            scene.fuel.burn()?;
            self.output.push(limit)?;
            let previous = core::mem::replace(&mut self.apex, limit.point);
            // From the new apex, `vertex` is tighter than all before it on its flank.
            if let Some(ends) = &mut self.flanks[flank as usize] {
                ends.limit = vertex;
            }
            self.flanks[other as usize] =
                heading.is_before(limit.point, last.point).then(|| Ends {
                    limit: next_limit(scene, pass, other, [previous, limit.point], last),
                    last,
                });
        }
        let view = View {
            apex: self.apex,
            side: flank.side(inner),
            heading,
        };
        let ends = self.flanks[flank as usize].get_or_insert(Ends {
            limit: vertex,
            last: vertex,
        });
        if view.is_tighter(vertex.point, ends.limit.point) {
            ends.limit = vertex;
        }
        if heading.is_before(ends.last.point, vertex.point) {
            ends.last = vertex;
        }
        Ok(())
    }
}

/// The tightest and the last of the points that `pass` holds ahead of `apex`.
#[inline(never)]
fn held_ends(scene: &mut Scene<'_, '_>, pass: &Pass, apex: Point) -> Option<Ends> {
    let view = View {
        apex,
        side: scene.boundary.inner,
        heading: pass.door.heading,
    };
    let mut ends: Option<[(usize, Point); 2]> = None;
    scene.each_held(pass, |index, point| {
        if view.heading.is_before(apex, point) {
            let [limit, last] = ends.get_or_insert([(index, point); 2]);
            if view.is_tighter(point, limit.1) {
                *limit = (index, point);
            }
            if view.heading.is_before(last.1, point) {
                *last = (index, point);
            }
        }
        Step::Continue
    });
    ends.map(|[limit, last]| Ends {
        limit: scene.points.vertex(limit.0),
        last: scene.points.vertex(last.0),
    })
}

/// The last point that the visit holds, in its heading.
pub(super) fn last_held(scene: &mut Scene<'_, '_>, visit: &Visit) -> Option<Vertex> {
    let door = &visit.pass.door;
    let ahead_of_entry = match visit.held.all() {
        Some(indices) => indices
            .iter()
            .map(|&index| scene.points.vertex(index))
            .reduce(|last, next| {
                if door.heading.is_before(last.point, next.point) {
                    next
                } else {
                    last
                }
            }),
        None => held_ends(scene, &visit.pass, door.entry).map(|ends| ends.last),
    };
    ahead_of_entry.or_else(|| visit.held.any().map(|index| scene.points.vertex(index)))
}

/// The limit of `flank` after the string has bent round it, along the edge `[previous, apex]`.
#[inline(never)]
fn next_limit(
    scene: &mut Scene<'_, '_>,
    pass: &Pass,
    flank: Flank,
    [previous, apex]: [Point; 2],
    last: Vertex,
) -> Vertex {
    let (heading, inner) = (pass.door.heading, scene.boundary.inner);
    let view = View {
        apex,
        side: flank.side(inner),
        heading,
    };
    // The pass's edge on the other flank may already cut through the cone, and hide what is behind it.
    let screen = if flank == Flank::Inner {
        &pass.door.wall
    } else {
        &pass.door.far
    };
    let chord = Bounds::between(apex, last.point);
    let mut bounds = chord.with_rows_of(Bounds::PLANE);
    Vertical::on(view.side, heading).clip(&mut bounds, chord);
    let tighter_than = |best: Point| HalfPlane::new(apex, best, view.side.opposite());
    let mut region = Region {
        bounds,
        sides: [
            tighter_than(last.point),
            HalfPlane::new(previous, apex, view.side),
        ],
    };
    let consider = |region: &mut Region<2>, best: &mut Point, point: Point| {
        let qualifies = heading.is_before(apex, point)
            && heading.is_before(point, last.point)
            && view.is_tighter(point, *best)
            && side(previous, apex, point) == view.side
            && !(screen.spans(point) && screen.side_of(point) == inner.opposite());
        if qualifies {
            (*best, region.sides[0]) = (point, tighter_than(point));
        }
        qualifies
    };
    let (mut best, mut limit) = (last.point, last);
    let mut found = None;
    let mut visit =
        |region: &mut Region<2>, index: usize, point: Point, found: &mut Option<usize>| {
            if consider(region, &mut best, point) {
                *found = Some(index);
                return Step::Narrowed;
            }
            Step::Continue
        };
    if flank == Flank::Inner {
        scene.points.search(&mut region, |region, index, point| {
            visit(region, index, point, &mut found)
        });
        limit = found
            .take()
            .map_or(limit, |index| scene.points.vertex(index));
    }
    scene
        .boundary
        .vertices(&mut region, |region, index, point| {
            visit(region, index, point, &mut found)
        });
    found.map_or(limit, |index| scene.boundary.stored_vertex(index))
}
