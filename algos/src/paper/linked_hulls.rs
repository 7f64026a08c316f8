//! Section 4: the polygon P′, made of hull sections and of the sleeve geodesics between them.

use super::euler_tour::PrunedTour;
use super::path;
use super::step::{Report, Step};
use crate::Vertex;
use crate::output::Halt;

/// Reports P′ counterclockwise, with the steps that lead to it.
///
/// A sleeve's geodesic is also the polygon's, so it is sought in the polygon: that takes quadratic
/// time for each of O(|P|) sleeves, and needs none of the sleeve's triangles a second time.
pub(super) fn stream(tour: &mut PrunedTour<'_>, report: Report<'_>) -> Result<(), Halt> {
    let (ring, start) = (tour.triangulation.ring, tour.turn);
    let mut latest: Option<Vertex> = None;
    loop {
        let Some(cluster) = tour.cluster() else {
            report(&Step::Turn(tour.corners()))?;
            tour.advance()?;
            continue;
        };
        let ends = cluster.section_ends()?;
        if let Some(from) = latest.filter(|from| from.point != ends[0].point) {
            report(&Step::Sleeve([from.point, ends[0].point]))?;
            path::geodesic(ring, from, ends[0], &mut |step| match step {
                Step::Vertex(_) => report(step),
                _ => Ok(()),
            })?;
        }
        if latest.is_some() && tour.turn == start {
            return Ok(());
        }
        let [behind, pivot, ahead] = cluster.corners;
        report(&Step::Turn(cluster.corners))?;
        for (edge, end) in [[behind, pivot], [pivot, ahead]].into_iter().zip(ends) {
            report(&Step::ConnectingPoint {
                edge,
                point: end.point,
            })?;
        }
        latest = None;
        cluster.section(ends, |corner| {
            if let Some(from) = latest.replace(corner) {
                report(&Step::SectionEdge([from.point, corner.point]))?;
            }
            report(&Step::Vertex(corner))
        })?;
        tour.advance()?;
    }
}
