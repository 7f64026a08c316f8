//! A plane sweep over edges that may touch and overlap, which finds those that cross.
//!
//! Some edges may be the *walls* of one simple polygon. The sweep then also tells where in that
//! polygon every other edge and every point lies.

use std::cmp::Ordering;

use relhull::Point;
use relhull::kernel::{Side, side};

use crate::order::sweep_order;
use crate::segment::{Segment, cross};
use crate::status::{Handle, Status};

/// The three parts into which a simple ring divides the plane.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Interior,
    Boundary,
    Exterior,
}

/// An edge of non-zero length.
#[derive(Clone, Copy)]
pub(super) struct Edge {
    /// Its ends, in sweep order.
    pub(super) ends: Segment,
    /// The caller's number for it.
    pub(super) index: usize,
    /// For a wall, what lies just above it.
    pub(super) wall: Option<Place>,
}

/// The stretch of an edge from one stop to the next that lies on it.
#[derive(Clone, Copy)]
pub(super) struct Stretch {
    pub(super) edge: Edge,
    pub(super) place: Place,
    above: Place,
}

/// A point at which the sweep stops.
pub(super) struct Stop<'a> {
    pub(super) point: Point,
    pub(super) place: Place,
    /// The positions, in the sweep's list of points, of all that lie here.
    pub(super) positions: &'a [usize],
    /// Of overlapping edges that are not walls, only the one that reaches furthest is listed.
    pub(super) arriving: &'a [Stretch],
    pub(super) leaving: &'a [Stretch],
}

/// Stops at each of `points`, which include both ends of every edge, in O(N log N) time.
///
/// If edges cross, `on_crossing` is given a pair, with a wall or else the lower index first. Should it
/// return `Ok`, the second edge is left out from there on.
pub(super) fn sweep<E>(
    points: &[Point],
    edges: &[Edge],
    mut on_crossing: impl FnMut(Edge, Edge) -> Result<(), E>,
    mut on_stop: impl FnMut(&Stop<'_>) -> Result<(), E>,
) -> Result<(), E> {
    let by_start = sweep_order(edges.len(), |edge| edges[edge].ends[0]);
    let mut starting = by_start.into_iter().map(|edge| edges[edge]).peekable();
    let mut status: Status<Stretch> = Status::new();
    let (mut arriving, mut leaving) = (Vec::new(), Vec::new());
    let order = sweep_order(points.len(), |position| points[position]);
    for positions in order.chunk_by(|&a, &b| points[a] == points[b]) {
        let point = points[positions[0]];
        let below = status.highest(|_, stretch| stretch.edge.side_of(point) == Side::Left);
        arriving.clear();
        leaving.clear();
        while let Some(handle) = status.above(below)
            && status[handle].edge.side_of(point) == Side::On
        {
            arriving.push(status[handle]);
            status.remove(handle);
        }
        for stretch in arriving.iter().filter(|s| s.edge.ends[1] != point) {
            pass_through(*stretch, &mut leaving, &mut on_crossing)?;
        }
        while let Some(edge) = starting.next_if(|edge| edge.ends[0] == point) {
            let (place, above) = (Place::Exterior, Place::Exterior);
            leaving.push(Stretch { edge, place, above });
        }
        let around = below.map_or(Place::Exterior, |below| status[below].above);
        fan_out(point, around, &mut leaving);
        let is_on_wall = (arriving.iter().chain(&leaving)).any(|s| s.edge.wall.is_some());
        on_stop(&Stop {
            point,
            place: if is_on_wall { Place::Boundary } else { around },
            positions,
            arriving: &arriving,
            leaving: &leaving,
        })?;
        let insert = |below, &stretch| Some(status.insert_above(below, stretch));
        let top = leaving.iter().fold(below, insert);
        let mut gaps = [top, below];
        while let Some(removed) = first_to_go(&status, gaps, &mut on_crossing)? {
            for gap in gaps.iter_mut().filter(|gap| **gap == Some(removed)) {
                *gap = status.below(removed);
            }
            status.remove(removed);
        }
    }
    Ok(())
}

impl Edge {
    /// An edge that is not a wall.
    pub(super) fn new([start, end]: Segment, index: usize) -> Self {
        let ends = if start.precedes(end) {
            [start, end]
        } else {
            [end, start]
        };
        Self {
            ends,
            index,
            wall: None,
        }
    }

    fn side_of(&self, point: Point) -> Side {
        side(self.ends[0], self.ends[1], point)
    }

    /// Of two edges that cross, the one of higher rank gives way.
    fn rank(&self) -> (bool, usize) {
        (self.wall.is_none(), self.index)
    }
}

/// Adds an edge to those that pass through a stop, where any two cross unless they overlap.
fn pass_through<E>(
    new: Stretch,
    passing: &mut Vec<Stretch>,
    on_crossing: &mut impl FnMut(Edge, Edge) -> Result<(), E>,
) -> Result<(), E> {
    passing.sort_by_key(|stretch| stretch.edge.rank());
    if let Some(best) = passing.first().map(|stretch| stretch.edge)
        && cross(best.ends, new.edge.ends)
    {
        if best.rank() < new.edge.rank() {
            return on_crossing(best, new.edge);
        }
        (passing.drain(..)).try_for_each(|other| on_crossing(new.edge, other.edge))?;
    }
    passing.push(new);
    Ok(())
}

/// Sorts the stretches that leave `point` from bottom to top, and finds the place of each.
fn fan_out(point: Point, mut below: Place, leaving: &mut Vec<Stretch>) {
    let turn = |a: &Stretch, b: &Stretch| side(point, a.edge.ends[1], b.edge.ends[1]);
    leaving.sort_unstable_by(|a, b| match turn(a, b) {
        Side::Left => Ordering::Less,
        Side::Right => Ordering::Greater,
        Side::On => (a.edge.wall.is_none().cmp(&b.edge.wall.is_none()))
            .then(b.edge.ends[1].lexicographic_cmp(a.edge.ends[1])),
    });
    // From here on, whatever crosses an edge also crosses a longer one that covers it.
    leaving.dedup_by(|shorter, longer| {
        longer.edge.wall.is_none() && turn(longer, shorter) == Side::On
    });
    let mut wall = None;
    for stretch in leaving {
        if let Some(above) = stretch.edge.wall {
            (below, wall) = (above, Some(*stretch));
        }
        let is_on_wall = wall.is_some_and(|wall| turn(&wall, stretch) == Side::On);
        stretch.place = if is_on_wall { Place::Boundary } else { below };
        stretch.above = below;
    }
}

/// Tests the neighbours across the gap above each of `gaps`, and returns one that has to give way.
fn first_to_go<E>(
    status: &Status<Stretch>,
    gaps: [Option<Handle>; 2],
    on_crossing: &mut impl FnMut(Edge, Edge) -> Result<(), E>,
) -> Result<Option<Handle>, E> {
    for lower in gaps.into_iter().flatten() {
        if let Some(upper) = status.above(Some(lower))
            && cross(status[lower].edge.ends, status[upper].edge.ends)
        {
            let mut pair = [lower, upper];
            pair.sort_by_key(|&handle| status[handle].edge.rank());
            on_crossing(status[pair[0]].edge, status[pair[1]].edge)?;
            return Ok(Some(pair[1]));
        }
    }
    Ok(None)
}
