//! Section 3, case (ii): the cut p′q that opens the ring-shaped region between a pocket and Q.

use super::boundary::{Boundary, backward};
use super::channel::Channel;
use super::cone;
use super::predicates::{Vector, heading};
use super::ray::{Hand, Ray};
use super::step::{Report, Step};
use crate::kernel::Side;
use crate::output::Halt;
use crate::ring::Ring;
use crate::{Error, Point};

/// Reports the shortest path from p₁ round `obstacle` to p₂. `pocket` starts with the lid p₁p₂.
#[inline(never)]
pub(super) fn round_obstacle(
    pocket: &Boundary<'_>,
    obstacle: &Ring<'_>,
    report: Report<'_>,
) -> Result<(), Halt> {
    let (foot, tip) = find(pocket, obstacle)?;
    report(&Step::Cut([obstacle.point(tip), pocket.point(foot)]))?;
    // P″ runs p₁, p₂, …, p′, q, clockwise round Q to q again, p′ again, and on to p₁.
    let (first_tip, second_tip) = (foot + 1, foot + 1 + obstacle.len());
    let len = pocket.len + obstacle.len() + 2;
    let vertex = |position| match position {
        _ if position < first_tip => pocket.vertex(position),
        _ if position <= second_tip => {
            obstacle.vertex(backward(obstacle, tip, position - first_tip))
        }
        _ => pocket.vertex(foot + position - second_tip - 1),
    };
    for (source, target) in [(0, second_tip), (first_tip, len + 1)] {
        let boundary = Boundary {
            len,
            at: &|position| vertex((source + position) % len),
        };
        let region = Channel {
            boundary,
            target: target - source,
            intruder: None,
        };
        cone::shortest_path(&region, report)?;
    }
    Ok(())
}

/// The positions of p′ in the pocket and of q in the obstacle.
///
/// The chord through q parallel to the lid has all of Q on one side. If it has the lid on that side
/// too, q is on the hull and the hull cannot cross a cut on the other side. That holds for the
/// vertex farthest from the lid or else for the nearest: the lid cannot be beyond both chords.
#[inline(never)]
fn find(pocket: &Boundary<'_>, obstacle: &Ring<'_>) -> Result<(usize, usize), Error> {
    let lid = [pocket.point(0), pocket.point(1)];
    let mut direction = lid;
    let mut tip = leftmost(obstacle, direction);
    if is_lid_beyond(pocket, obstacle.point(tip), direction)? {
        direction.reverse();
        tip = leftmost(obstacle, direction);
    }
    let eye = obstacle.point(tip);
    let foot = pocket.find_visible(eye, |point| heading(direction, [eye, point]) == Side::Left);
    Ok((foot.ok_or(Error::Inconsistent)?, tip))
}

/// The position of a vertex that lies farthest to the left of `direction`.
fn leftmost(ring: &Ring<'_>, direction: Vector) -> usize {
    (1..ring.len()).fold(0, |best, next| {
        match heading(direction, [ring.point(best), ring.point(next)]) {
            Side::Left => next,
            Side::On | Side::Right => best,
        }
    })
}

/// Whether the lid is in the part of the pocket to the left of the chord through `origin`.
fn is_lid_beyond(pocket: &Boundary<'_>, origin: Point, [from, to]: Vector) -> Result<bool, Error> {
    let end = |direction, lean| {
        let hit = Ray {
            origin,
            direction,
            lean,
        }
        .first_hit(pocket);
        hit.map(|edge| edge.index).ok_or(Error::Inconsistent)
    };
    // That part's boundary runs counterclockwise from the chord's head to its tail; the lid is edge 0.
    Ok(end([from, to], Hand::Left)? > end([to, from], Hand::Right)?)
}
