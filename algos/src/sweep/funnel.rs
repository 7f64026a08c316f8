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

use super::boundary::{Edge, Heading};
use super::door::Door;
use super::held::each_held;
use super::pass::Pass;
use super::ray::Vertical;
use super::scene::Scene;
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
    /// The apex, while the string is not live.
    held_back: Option<Vertex>,
    apex: Point,
    flanks: [Option<Ends>; 2],
    /// The latest point and the latest far vertex, so that a bend can skip a scan for neither.
    last_point: Point,
    last_far: Point,
}

impl<'o, 's> Funnel<'o, 's> {
    /// Starts a string at `start`. Nothing of it is output until it goes live.
    pub(super) fn new(output: &'o mut Output<'s>, start: Vertex) -> Self {
        let apex = start.point;
        Self {
            output,
            held_back: Some(start),
            apex,
            flanks: [None; 2],
            last_point: apex,
            last_far: apex,
        }
    }

    /// Outputs the string from its apex on.
    pub(super) fn go_live(&mut self) -> Result<(), Halt> {
        self.held_back
            .take()
            .map_or(Ok(()), |apex| self.output.push(apex))
    }

    fn emit(&mut self, vertex: Vertex) -> Result<(), Halt> {
        self.apex = vertex.point;
        match &mut self.held_back {
            Some(apex) => *apex = vertex,
            None => self.output.push(vertex)?,
        }
        Ok(())
    }

    /// Draws the string up to `anchor`, which it is known to pass through.
    #[inline(never)]
    pub(super) fn anchor(
        &mut self,
        scene: &mut Scene<'_, '_>,
        trapezoid: &Door,
        anchor: Vertex,
    ) -> Result<(), Halt> {
        for flank in [Flank::Inner, Flank::Outer] {
            self.constrain(scene, trapezoid, flank, &anchor)?;
        }
        (self.last_point, self.last_far, self.flanks) = (anchor.point, anchor.point, [None; 2]);
        self.emit(anchor)
    }

    /// Keeps a vertex of the boundary on `flank`.
    #[inline(always)]
    pub(super) fn pass_by(
        &mut self,
        scene: &mut Scene<'_, '_>,
        trapezoid: &Door,
        flank: Flank,
        vertex: &Vertex,
    ) -> Result<(), Halt> {
        if flank == Flank::Inner {
            self.last_far = vertex.point;
        }
        self.constrain(scene, trapezoid, flank, vertex)
    }

    /// Keeps a point of the set on the inner flank.
    #[inline(always)]
    pub(super) fn enclose(
        &mut self,
        scene: &mut Scene<'_, '_>,
        trapezoid: &Door,
        point: &Vertex,
    ) -> Result<(), Halt> {
        self.last_point = point.point;
        self.constrain(scene, trapezoid, Flank::Inner, point)
    }

    /// Keeps all the points of `pass`, one trapezoid, on the inner flank. Returns the last.
    #[inline(never)]
    pub(super) fn enclose_crowd(
        &mut self,
        scene: &mut Scene<'_, '_>,
        pass: &Pass,
    ) -> Result<Option<Vertex>, Halt> {
        // Only the tightest and the last matter, but a bend changes which is tightest.
        loop {
            let apex = self.apex;
            let Some(Ends { limit, last }) = held_ends(scene, pass, apex) else {
                return Ok(None);
            };
            self.enclose(scene, &pass.door, &limit)?;
            if self.apex == apex {
                self.enclose(scene, &pass.door, &last)?;
                return Ok(Some(last));
            }
        }
    }

    /// Keeps `vertex`, which lies in `trapezoid`, on `flank`.
    #[inline(always)]
    fn constrain(
        &mut self,
        scene: &mut Scene<'_, '_>,
        trapezoid: &Door,
        flank: Flank,
        vertex: &Vertex,
    ) -> Result<(), Halt> {
        let heading = trapezoid.heading;
        if !heading.is_before(self.apex, vertex.point) {
            return Ok(());
        }
        let view = View {
            apex: self.apex,
            side: flank.side(scene.boundary.inner),
            heading,
        };
        match &mut self.flanks[flank as usize] {
            Some(ends) if !view.is_tighter(vertex.point, ends.limit.point) => {
                ends.last = *vertex;
                Ok(())
            }
            _ => self.tighten(scene, trapezoid, flank, vertex),
        }
    }

    /// Makes `vertex` the limit of `flank`, bending the string round the other flank as far as that takes.
    #[inline(never)]
    fn tighten(
        &mut self,
        scene: &mut Scene<'_, '_>,
        trapezoid: &Door,
        flank: Flank,
        vertex: &Vertex,
    ) -> Result<(), Halt> {
        let other = flank.opposite();
        while let Some(Ends { limit, last }) = &self.flanks[other as usize]
            && side(self.apex, limit.point, vertex.point) == other.side(scene.boundary.inner)
        {
            scene.fuel.burn()?;
            let (previous, limit, last) = (self.apex, &{ *limit }, &{ *last });
            self.emit(*limit)?;
            self.flanks[other as usize] = trapezoid
                .heading
                .is_before(limit.point, last.point)
                .then(|| {
                    let mut rescan =
                        Rescan::new(scene, trapezoid, other, [previous, limit.point], last);
                    let is_ahead = |point: Point| trapezoid.heading.is_before(self.apex, point);
                    if other == Flank::Outer {
                        rescan.boundary(
                            scene,
                            [limit, last].map(|end| scene.boundary.position(end.index)),
                        );
                    } else {
                        if is_ahead(self.last_point) {
                            rescan.points(scene);
                        }
                        if is_ahead(self.last_far) {
                            rescan.boundary(scene, [0, scene.boundary.len() - 1]);
                        }
                    }
                    Ends {
                        limit: rescan.limit,
                        last: *last,
                    }
                });
        }
        self.flanks[flank as usize] = Some(Ends {
            limit: *vertex,
            last: *vertex,
        });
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
    each_held(scene, pass, |index, point| {
        let [limit, last] = ends.get_or_insert([(index, point); 2]);
        let is_ahead = |point: Point| view.heading.is_before(apex, point);
        if is_ahead(point) && (!is_ahead(limit.1) || view.is_tighter(point, limit.1)) {
            *limit = (index, point);
        }
        if view.heading.is_before(last.1, point) {
            *last = (index, point);
        }
        Step::Continue
    });
    ends.map(|[limit, last]| Ends {
        limit: scene.points.vertex(limit.0),
        last: scene.points.vertex(last.0),
    })
}

/// The search for a flank's next limit, after the string has bent round it.
struct Rescan<'d> {
    view: View,
    /// The apex before this one.
    previous: Point,
    last: Point,
    /// The trapezoid's edge on the other flank. It may cut through the cone and hide what is behind it.
    screen: &'d Edge,
    limit: Vertex,
}

impl<'d> Rescan<'d> {
    fn new(
        scene: &Scene<'_, '_>,
        trapezoid: &'d Door,
        flank: Flank,
        [previous, apex]: [Point; 2],
        last: &Vertex,
    ) -> Self {
        Self {
            view: View {
                apex,
                side: flank.side(scene.boundary.inner),
                heading: trapezoid.heading,
            },
            previous,
            last: last.point,
            screen: if flank == Flank::Inner {
                &trapezoid.wall
            } else {
                &trapezoid.far
            },
            limit: *last,
        }
    }

    #[inline(never)]
    fn points(&mut self, scene: &mut Scene<'_, '_>) {
        let outer = scene.boundary.inner.opposite();
        let before = self.limit.point;
        scene
            .points
            .search(&mut self.region(), |region, index, point| {
                self.consider(region, outer, index, point)
            });
        if self.limit.point != before {
            self.limit = scene.points.vertex(self.limit.index);
        }
    }

    #[inline(never)]
    fn boundary(&mut self, scene: &Scene<'_, '_>, positions: [usize; 2]) {
        let outer = scene.boundary.inner.opposite();
        let before = self.limit.point;
        scene
            .boundary
            .vertices(positions, &mut self.region(), |region, index, point| {
                self.consider(region, outer, index, point)
            });
        if self.limit.point != before {
            self.limit = scene.boundary.stored_vertex(self.limit.index);
        }
    }

    #[inline(always)]
    fn tighter_than_limit(&self) -> HalfPlane {
        HalfPlane::new(self.view.apex, self.limit.point, self.view.side.opposite())
    }

    #[inline(always)]
    fn region(&self) -> Region<2> {
        let View {
            apex,
            side,
            heading,
        } = self.view;
        let chord = Bounds::between(apex, self.last);
        let mut bounds = chord.with_rows_of(Bounds::PLANE);
        Vertical::on(side, heading).clip(&mut bounds, chord);
        Region {
            bounds,
            sides: [
                self.tighter_than_limit(),
                HalfPlane::new(self.previous, apex, side),
            ],
        }
    }

    #[inline(always)]
    fn consider(
        &mut self,
        region: &mut Region<2>,
        outer: Side,
        index: usize,
        point: Point,
    ) -> Step {
        let View { apex, heading, .. } = self.view;
        let qualifies = heading.is_before(apex, point)
            && heading.is_before(point, self.last)
            && self.view.is_tighter(point, self.limit.point)
            && side(self.previous, apex, point) == self.view.side
            && !(self.screen.spans(point) && self.screen.side_of(point) == outer);
        if !qualifies {
            return Step::Continue;
        }
        (self.limit.point, self.limit.index) = (point, index);
        region.sides[0] = self.tighter_than_limit();
        Step::Narrowed
    }
}
