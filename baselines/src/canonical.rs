//! The canonical form of an answer: no vertex twice in a row, and none passed straight through.

use relhull::Vertex;
use relhull::kernel::is_strictly_between;
use relhull::work::count;

#[inline(always)]
fn is_straight(before: &Vertex, vertex: &Vertex, after: &Vertex) -> bool {
    is_strictly_between(before.point, vertex.point, after.point)
}

/// An open path, whose two ends stay.
pub(crate) fn path(vertices: impl IntoIterator<Item = Vertex>) -> Vec<Vertex> {
    let mut path: Vec<Vertex> = vertices.into_iter().collect();
    let mut len = 0;
    for position in 0..path.len() {
        count(1);
        let vertex = path[position];
        match &mut path[..len] {
            [.., last] if last.point == vertex.point => {}
            [.., before, last] if is_straight(before, last, &vertex) => *last = vertex,
            _ => {
                path[len] = vertex;
                len += 1;
            }
        }
    }
    path.truncate(len);
    path
}

/// A closed curve, whether or not its first vertex is repeated at the end.
pub(crate) fn ring(vertices: impl IntoIterator<Item = Vertex>) -> Vec<Vertex> {
    let mut ring = path(vertices);
    let is_last_needless = match &ring[..] {
        [first, .., last] if first.point == last.point => true,
        [first, .., before, last] => is_straight(before, last, first),
        _ => false,
    };
    if is_last_needless {
        ring.pop();
    }
    if let [first, second, .., last] = &ring[..]
        && is_straight(last, first, second)
    {
        count(ring.len());
        ring.remove(0);
    }
    ring
}
