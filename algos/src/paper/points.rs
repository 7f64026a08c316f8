//! Section 4: the hull of points S within a polygon P.
//!
//! The tour's diagonals and hull sections triangulate the space between P′ and P's boundary. The
//! hull is the shortest way through those triangles, and the funnel finds it as they go by.

use super::euler_tour::{Move, PrunedTour, with_pruned_tour};
use super::funnel::Funnel;
use super::ray::Hand;
use super::step::{Report, Step};
use crate::Vertices;
use crate::output::Halt;

pub(super) fn hull(
    points: &dyn Vertices,
    container: &dyn Vertices,
    report: Report<'_>,
) -> Result<(), Halt> {
    with_pruned_tour(points, container, |tour| pull_taut(tour, report))
}

/// Takes one lap of the tour, from the anchor back to it.
#[inline(never)]
fn pull_taut(tour: &mut PrunedTour<'_>, report: Report<'_>) -> Result<(), Halt> {
    let (points, ring, start) = (tour.points, tour.triangulation.ring, tour.turn);
    let anchor = tour.anchor()?;
    report(&Step::Vertex(anchor))?;
    let mut funnel = Funnel::new([points, &ring.input], anchor, ring.vertex(start.pivot));
    let mut is_first_turn = true;
    loop {
        let is_last_turn = !is_first_turn && tour.turn == start;
        if let Some(cluster) = tour.cluster() {
            let mut ends = cluster.section_ends()?;
            if is_first_turn {
                ends[0] = anchor;
            } else if is_last_turn {
                ends[1] = anchor;
            }
            cluster.section(ends, |corner| funnel.extend(Hand::Left, corner, report))?;
        }
        if is_last_turn {
            return funnel.extend(Hand::Right, anchor, report);
        }
        let ahead = ring.vertex(tour.turn.ahead);
        let hand = match tour.advance()? {
            Move::Cross => Hand::Left,
            Move::Stay => Hand::Right,
        };
        funnel.extend(hand, ahead, report)?;
        is_first_turn = false;
    }
}
