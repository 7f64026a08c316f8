//! The convex hull of the points in one triangle, by Andrew's monotone chain.

use relhull::kernel::Side;
use relhull::work::count;

use super::Id;
use super::layout::Layout;

/// Sets `hull` to the counterclockwise hull of distinct sites in sweep order, with no straight vertex.
pub(super) fn strict_hull(layout: &Layout, sites: &[Id], hull: &mut Vec<Id>) {
    hull.clear();
    let [west, _, .., east] = *sites else {
        return hull.extend(sites);
    };
    let is_vertex = |before, site, after| layout.side(before, site, after) == Side::Left;
    let off = |side| {
        move |&site: &Id| site == west || site == east || layout.side(west, east, site) == side
    };
    push_half(
        hull,
        sites.iter().copied().filter(off(Side::Right)),
        is_vertex,
    );
    push_half(
        hull,
        sites.iter().rev().copied().filter(off(Side::Left)),
        is_vertex,
    );
}

/// Appends the convex chain through sorted `items`, all but its last vertex.
fn push_half(
    hull: &mut Vec<Id>,
    items: impl Iterator<Item = Id>,
    is_vertex: impl Fn(Id, Id, Id) -> bool,
) {
    let start = hull.len();
    for item in items {
        count(1);
        while let [.., before, last] = hull[start..]
            && !is_vertex(before, last, item)
        {
            hull.pop();
        }
        hull.push(item);
    }
    hull.pop();
}
