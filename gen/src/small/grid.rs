//! Predicates on small integer coordinates.

pub(super) type Node = [i32; 2];

/// Twice the signed area of a triangle: positive if it runs counterclockwise.
pub(super) fn cross(a: Node, b: Node, c: Node) -> i32 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

/// Not positive if the angle at `corner` is at least a right angle.
fn dot(corner: Node, a: Node, b: Node) -> i32 {
    (a[0] - corner[0]) * (b[0] - corner[0]) + (a[1] - corner[1]) * (b[1] - corner[1])
}

fn holds([start, end]: [Node; 2], node: Node) -> bool {
    cross(start, end, node) == 0 && dot(node, start, end) <= 0
}

/// Whether two closed segments share a point.
pub(super) fn meet(first: [Node; 2], second: [Node; 2]) -> bool {
    let straddle = |[from, to]: [Node; 2], [a, b]: [Node; 2]| {
        cross(from, to, a).signum() * cross(from, to, b).signum()
    };
    let overlap_on = |axis: usize| {
        let [[a, b], [c, d]] = [first, second].map(|ends| [ends[0][axis], ends[1][axis]]);
        (a.min(b) <= c.max(d)) & (c.min(d) <= a.max(b))
    };
    overlap_on(0) & overlap_on(1) && straddle(first, second) <= 0 && straddle(second, first) <= 0
}

pub(super) fn edge(ring: &[Node], index: usize) -> [Node; 2] {
    [ring[index], *ring.get(index + 1).unwrap_or(&ring[0])]
}

pub(super) fn edges(ring: &[Node]) -> impl Iterator<Item = [Node; 2]> {
    (0..ring.len()).map(|index| edge(ring, index))
}

/// Twice the signed area of a ring.
pub(super) fn area(ring: &[Node]) -> i32 {
    edges(ring).map(|[from, to]| cross([0, 0], from, to)).sum()
}

/// Whether edge `index` has length and meets the ring only where its two neighbours join it.
pub(super) fn is_clear(ring: &[Node], index: usize) -> bool {
    let at = |offset: usize| {
        edge(
            ring,
            (index + offset)
                .checked_sub(ring.len())
                .unwrap_or(index + offset),
        )
    };
    let [start, end] = at(0);
    let folds = |before, corner, after| {
        cross(before, corner, after) == 0 && dot(corner, before, after) >= 0
    };
    !folds(at(ring.len() - 1)[0], start, end)
        && !folds(start, end, at(1)[1])
        && (2..ring.len() - 1).all(|offset| !meet([start, end], at(offset)))
}

/// Whether the closed polygon holds the point `numerators / denominator`.
pub(super) fn covers(ring: &[Node], numerators: Node, denominator: i32) -> bool {
    let mut is_inside = false;
    for ends in edges(ring) {
        let [from, to] = ends.map(|end| end.map(|value| value * denominator));
        if holds([from, to], numerators) {
            return true;
        }
        let runs_east = from < numerators;
        is_inside ^=
            runs_east != (to < numerators) && runs_east == (cross(from, to, numerators) > 0);
    }
    is_inside
}

/// Whether a segment meets the interior of a counterclockwise triangle: no side's line and not its
/// own parts them.
pub(super) fn enters([start, end]: [Node; 2], triangle: [Node; 3]) -> bool {
    let heights = triangle.map(|corner| cross(start, end, corner));
    heights.iter().any(|&height| height > 0)
        && heights.iter().any(|&height| height < 0)
        && edges(&triangle).all(|[from, to]| cross(from, to, start) > 0 || cross(from, to, end) > 0)
}

/// The least and the greatest corner of the box round `nodes`, widened by `margin`.
pub(super) fn bounds<'a>(nodes: impl IntoIterator<Item = &'a Node>, margin: i32) -> [Node; 2] {
    nodes
        .into_iter()
        .fold([[i32::MAX; 2], [i32::MIN; 2]], |[low, high], node| {
            [
                [0, 1].map(|axis| low[axis].min(node[axis] - margin)),
                [0, 1].map(|axis| high[axis].max(node[axis] + margin)),
            ]
        })
}

/// Whether no line through `centre` has all of `nodes` on one side.
pub(super) fn surrounds(nodes: &[Node], centre: Node) -> bool {
    let wrap = |best: Node, &node: &Node| {
        if best == centre || cross(centre, best, node) < 0 {
            node
        } else {
            best
        }
    };
    let rightmost = nodes.iter().fold(centre, wrap);
    nodes.iter().any(|&node| cross(centre, rightmost, node) < 0)
}
