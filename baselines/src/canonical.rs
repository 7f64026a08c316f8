//! The canonical form of an answer: no vertex twice in a row, and none passed straight through.

use relhull::Vertex;
use relhull::kernel::is_strictly_between;
use relhull::work::count;

#[inline]
fn is_straight(before: Vertex, vertex: Vertex, after: Vertex) -> bool {
    is_strictly_between(before.point, vertex.point, after.point)
}

/// An open path, whose two ends stay.
pub(crate) fn path(vertices: impl IntoIterator<Item = Vertex>) -> Vec<Vertex> {
    let vertices = vertices.into_iter();
    let mut kept: Vec<Vertex> = Vec::with_capacity(vertices.size_hint().0);
    for vertex in vertices {
        count(1);
        match kept.as_mut_slice() {
            [.., last] if last.point == vertex.point => {}
            [.., before, last] if is_straight(*before, *last, vertex) => *last = vertex,
            _ => kept.push(vertex),
        }
    }
    kept
}

/// A closed curve, whether or not its first vertex is repeated at the end.
pub(crate) fn ring(vertices: impl IntoIterator<Item = Vertex>) -> Vec<Vertex> {
    let mut vertices = vertices.into_iter().peekable();
    let first = vertices.peek().copied();
    let mut kept = path(vertices.chain(first));
    if kept.len() > 1 {
        kept.pop();
    }
    if let [first, second, .., last] = kept[..]
        && is_straight(last, first, second)
    {
        count(kept.len());
        kept.remove(0);
    }
    kept
}
