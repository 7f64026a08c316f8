//! Section 2: the hull of a polygon P within a polygon Q.

use super::boundary::Boundary;
use super::pocket::Pocket;
use super::region::Region;
use super::trace::{Report, Step};
use super::{assumptions, cone};
use crate::output::Halt;
use crate::ring::Ring;
use crate::{Error, Source, Vertices};

pub(super) fn hull(
    subject: &dyn Vertices,
    container: &dyn Vertices,
    report: Report<'_>,
) -> Result<(), Halt> {
    let subject = Ring::new(subject, Source::Subject)?;
    let container = Ring::new(container, Source::Constraint)?;
    assumptions::check_disjoint(&subject, &container)?;
    if !assumptions::encloses(&container, subject.point(0)) {
        return Err(Error::Outside {
            index: subject.index(0),
        }
        .into());
    }
    let at = &|position| container.vertex(position);
    march_within(
        &subject,
        Boundary {
            len: container.len(),
            at,
        },
        report,
    )
}

/// Marches round the convex hull of `subject`, and replaces each lid by the shortest path in P″.
///
/// `walls` has the subject on its left, and enters pockets only across their lids. The cone's first
/// ray runs along the lid, so it is also the test whether they do: if not, it reaches p₂.
#[inline(never)]
pub(super) fn march_within(
    subject: &Ring<'_>,
    walls: Boundary<'_>,
    report: Report<'_>,
) -> Result<(), Halt> {
    for pocket in Pocket::all_from(subject, 0) {
        if pocket.is_flat() {
            report(&Step::Vertex(pocket.lid()[0]))?;
        } else {
            pocket.with_boundary(|boundary| {
                let region = Region {
                    boundary,
                    target: 1,
                    intruder: Some(walls),
                };
                cone::shortest_path(&region, report)
            })?;
        }
    }
    Ok(())
}
