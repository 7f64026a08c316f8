//! The batched sweep: the same tour and the same string, in O(N² log s / s) time with s words.
//!
//! Where the plain sweep makes a scan for each question, this answers about s questions a scan.
//! `docs/trade-off.md` has the proofs.
//!
//! ```text
//! rays    shoot the vertical rays of all reflex tips, s at a time        (locator, splay, sort)
//! chords  keep O(s) of them, so that a step of the tour reads O(n/s) vertices        (crossing)
//! visits  list the next s points in the order of the tour                         (window, selection)
//! walk    go from each point to the next, and report the constraints on the way
//! funnel  pull the string taut, with s vertices of each chain in memory       (prefix, refill)
//! ```

mod branch;
mod chords;
mod crossing;
mod funnel;
mod locator;
mod prefix;
mod rays;
mod refill;
mod room;
mod selection;
mod sort;
mod splay;
mod visits;
mod walk;
mod window;

use core::cell::Cell;

pub use self::branch::BRANCHES;
use self::branch::Branch;
use self::chords::Chords;
use self::funnel::Funnel;
use self::room::{Mark, Room};
use self::visits::{Visit, Visits};
use self::walk::{Event, Walk};
use super::boundary::Boundary;
use super::engine::Task;
use crate::Error;
use crate::output::{Halt, Output};
use crate::ring::Ring;
use crate::scan::Chain;

/// With fewer words than this, some part would have no room for a single item.
pub(super) const LEAST_WORDS: usize = 64;
/// Positions and indices share a 32-bit word with one more bit.
pub(super) const MOST_VERTICES: usize = (u32::MAX / 2) as usize;

/// The words with which all chords are kept and no chain overflows. It uses no more.
pub(super) fn useful_words(vertices: usize) -> usize {
    vertices.saturating_mul(8).clamp(LEAST_WORDS, MOST_VERTICES)
}

/// What the batched sweep is asked to draw.
pub(super) struct Job<'a> {
    pub(super) task: Task,
    pub(super) ring: &'a Ring<'a>,
    /// The ring and the points, with no index. A path's points are its ends.
    pub(super) chains: [Chain<'a>; 2],
    /// The wall along which a hull of points left its first vertex, if one has been output.
    pub(super) first_wall: usize,
    /// The bits of the branches taken.
    pub(super) taken: &'a Cell<u32>,
}

/// Draws the curve from its start again. `output` passes on only what it has not yet.
#[inline(never)]
pub(super) fn trace(job: &Job<'_>, words: &mut [u32], output: &mut Output<'_>) -> Result<(), Halt> {
    let (ring, [chain, _]) = (job.ring, &job.chains);
    let first = output.first().map(|first| Visit {
        edge: job.first_wall as u32,
        mark: Mark::of(ring, &first),
    });
    let is_resumed = output.start_again();
    job.taken
        .set(1 << Branch::Started as u32 | u32::from(is_resumed) << Branch::Resumed as u32);
    if matches!(job.task, Task::Points | Task::Path) {
        return draw(job, Boundary::whole(ring, chain), first, words, output);
    }
    // The least and the greatest vertex are on the hull. Each half between them is one great pocket.
    let later = |best: usize, next: usize| {
        if ring.point(best).precedes(ring.point(next)) {
            next
        } else {
            best
        }
    };
    let greatest = (1..ring.len()).fold(0, later);
    for [start, end] in [[0, greatest], [greatest, ring.len()]] {
        draw(
            job,
            Boundary::pocket(ring, chain, start, end),
            None,
            words,
            output,
        )?;
    }
    Ok(())
}

/// Draws one string within `boundary`.
#[inline(never)]
fn draw(
    job: &Job<'_>,
    boundary: Boundary<'_>,
    first: Option<Visit>,
    words: &mut [u32],
    output: &mut Output<'_>,
) -> Result<(), Halt> {
    let room = &mut Room::new(job, boundary, words.len());
    let (chords, words) = Chords::new(room, words)?;
    room.chords = chords;
    let (for_chains, words) = words.split_at_mut((words.len() / 6).max(8));
    let [start, end] = ends(job.task, room, first)?;
    let (walk, visits) = (&mut Walk::from(room, start)?, &mut Visits::new(words, end));
    if matches!(job.task, Task::Points) {
        walk.start_lap();
        // No vertex of the hull is known before the first turn.
        if first.is_none() {
            while let Event::Keep(_) = walk.step(room, visits)? {}
            visits.end = walk.start_lap();
        }
    }
    Ok(Funnel::pull_taut(room, walk, visits, for_chains, output)?)
}

/// Where the walk starts and ends.
#[inline(never)]
fn ends(task: Task, room: &Room<'_>, first: Option<Visit>) -> Result<[Visit; 2], Error> {
    let (boundary, points) = (&room.boundary, room.points.input);
    let visit = |edge: usize, mark: Mark| Visit {
        edge: edge as u32,
        mark,
    };
    let locate = |index: usize| match boundary.locate(points.point(index)) {
        Some(edge) => Ok(visit(edge, Mark::of_point(index))),
        None => Err(Error::Outside { index }),
    };
    Ok(match (task, first) {
        (Task::Path, _) => [locate(0)?, locate(1)?],
        (Task::Points, Some(first)) => [first; 2],
        (Task::Points, None) => {
            let later = |best: usize, next: usize| {
                if points.point(best).precedes(points.point(next)) {
                    next
                } else {
                    best
                }
            };
            [locate((1..points.len()).fold(0, later))?; 2]
        }
        (Task::Inside | Task::Alongside, _) => {
            let last = boundary.len() - 1;
            [
                visit(
                    boundary.edge_from(0, boundary.point(0)).position,
                    room.mark(0),
                ),
                visit(
                    boundary.edge_into(last, boundary.point(last)).position,
                    room.mark(last),
                ),
            ]
        }
    })
}
