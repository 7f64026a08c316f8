//! The hull of a polygon, one pocket at a time.
//!
//! Within a pocket, take the hull of the lid's ends and of the constraint's vertices that lie there.
//! Its boundary is the lid and the stretch of the answer that replaces the lid.

use relhull::kernel::Side;
use relhull::{Error, Vertex};

use super::convex::boundary_positions;
use super::layout::{Layout, Polygon};
use super::mesh::Mesh;
use super::queries::Queries;
use super::tour::Tour;
use super::{Id, orient};
use crate::bounds::Bounds;
use crate::canonical;
use crate::input::{Ring, Sites};

pub(super) fn polygon_hull(subject: Ring, constraint: &Sites) -> Result<Vec<Vertex>, Error> {
    // Along a clockwise ring, each pocket runs counterclockwise.
    let subject = orient(subject, Side::Right);
    let rim = boundary_positions(&subject.points);
    if rim[0] != 0 || !rim.is_sorted_by(|a, b| a < b) {
        return Err(Error::Inconsistent);
    }
    let vertex = |position| subject.vertex(position % subject.len());
    let queries = Queries::new(&constraint.points, &Bounds::of(&subject.points));
    let mut layout = Layout {
        points: Vec::with_capacity(subject.len() + rim.len() + queries.points.len()),
        polygons: Vec::new(),
    };
    // A pocket that holds no query keeps its lid, and need not be triangulated.
    let mut lid_starts = Vec::new();
    for lid in rim.windows(2).filter(|edge| edge[1] - edge[0] > 1) {
        let end = vertex(lid[1]).point;
        let corners = subject.points[lid[0]..lid[1]].iter().chain([&end]);
        if queries.may_enter(&Bounds::of(corners.clone()), lid[1] - lid[0]) {
            let first = layout.points.len() as Id;
            layout.points.extend(corners);
            let last = layout.points.len() as Id - 1;
            layout.polygons.push(Polygon { first, last });
            lid_starts.push(lid[0]);
        }
    }
    layout.points.extend(queries.points);
    let mesh = Mesh::new(&layout)?;
    let lid_ends = layout.polygons.iter().flat_map(|p| [p.first, p.last]);
    let touched = mesh.at_corners.iter().map(|&[corner, _]| corner);
    let tour = Tour::new(&layout, &mesh, lid_ends.chain(touched));

    let mut pockets = lid_starts.into_iter().zip(&layout.polygons).peekable();
    let mut ring = Vec::new();
    for edge in rim.windows(2) {
        ring.push(vertex(edge[0]));
        if let Some((_, &pocket)) = pockets.next_if(|&(start, _)| start == edge[0]) {
            let hull = tour.hull(pocket)?;
            let from_first = hull
                .iter()
                .chain(&hull)
                .skip_while(|&&site| site != pocket.first);
            for &site in from_first.take_while(|&&site| site != pocket.last) {
                ring.push(match (site as usize).checked_sub(layout.corner_count()) {
                    Some(query) => constraint.vertex(queries.positions[query]),
                    None => vertex(edge[0] + (site - pocket.first) as usize),
                });
            }
        }
    }
    Ok(canonical::ring(ring.into_iter().rev()))
}
