//! The polygons that a hull or a path keeps out of.

use super::outlines::outlines;
use super::repair::{Repairs, ensure_area};
use crate::Input;
use crate::options::Context;
use crate::ring::Polygon;

/// Every polygon of the input, repaired. They may touch and overlap.
pub(crate) fn land(input: &Input<'_>, context: Context<'_>) -> anyhow::Result<Vec<Polygon>> {
    if input.vertices.is_empty() {
        context.warn(&input.name, "there is no land, so the whole plane is water");
        return Ok(Vec::new());
    }
    let (mut repairs, mut polygons) = (Repairs::default(), Vec::new());
    for outline in outlines(input, "land", context)? {
        polygons.extend(repairs.polygon(input, &outline, context.options.fill_holes)?);
    }
    ensure_area(input, &polygons)?;
    repairs.report(&input.name, context);
    Ok(polygons)
}
