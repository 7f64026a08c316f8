//! The triangulation that has every edge of the input as a wall.

use relhull::Point;
use spade::{DelaunayTriangulation, HasPosition, Point2, Triangulation};

use super::budget::Budget;
use super::edit::Stretch;
use super::error::Error;
use super::mesh::{Edge, Id, Kind, Link, Mesh, NONE};

/// The corners of a square round the mesh, clockwise from the north-east.
///
/// They are at 2²⁰², beyond every point in range, so the mesh holds any query. A shortest curve
/// bends only round land, so none of them reaches an answer.
const FRAME: [Point; 4] = {
    let far = f64::from_bits((1023 + 202) << 52);
    [
        Point::new(far, far),
        Point::new(far, -far),
        Point::new(-far, -far),
        Point::new(-far, far),
    ]
};

/// An edge of the input, with its polygon on the left.
#[derive(Clone, Copy)]
pub(super) struct Segment {
    pub(super) start: Point,
    /// The segment that starts where this one ends.
    pub(super) next: Id,
    pub(super) ring: Id,
}

/// A mesh, and the segments that its walls stand for.
pub(super) struct Walled {
    pub(super) mesh: Mesh,
    /// Each wall, in the direction of each segment that runs along it, with that segment's index.
    pub(super) walls: Vec<(Edge, Id)>,
    /// An edge of the frame, with the mesh on its left.
    pub(super) rim: Edge,
}

struct Site(Point, Id);

impl HasPosition for Site {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        Point2::new(self.0.x, self.0.y)
    }
}

/// `segments` are in range, and are none or have three ends that are not in line.
pub(super) fn triangulate(segments: &[Segment], budget: &mut Budget) -> Result<Walled, Error> {
    let (mut mesh, mut vertices, hull) = delaunay(segments);
    let rim = add_frame(&mut mesh, &hull);
    // Of several equal points, one was kept.
    let mut near = rim;
    for (vertex, segment) in vertices.iter_mut().zip(segments) {
        if *vertex == NONE {
            *vertex = mesh.insert(segment.start, near, budget);
        }
        near = mesh.exits[*vertex as usize];
    }
    let ends = |segment: &Segment| [segment.start, segments[segment.next as usize].start];
    let mut walls: Vec<(Edge, Id)> = Vec::with_capacity(segments.len());
    for (index, segment) in segments.iter().enumerate() {
        let (mut at, [_, end]) = (vertices[index], ends(segment));
        while mesh.point(at) != end {
            match mesh.build_wall(at, end, budget)? {
                Stretch::Built(wall) => {
                    walls.push((wall, index as Id));
                    at = mesh.head(wall);
                }
                Stretch::Blocked(edge) => {
                    let built = (walls.iter()).find(|(wall, _)| [edge, edge.twin()].contains(wall));
                    let (_, other) = built.expect("only a wall blocks the way");
                    let other = &segments[*other as usize];
                    return Err(Error::Crossing([ends(other), ends(segment)]));
                }
            }
        }
    }
    Ok(Walled { mesh, walls, rim })
}

/// The Delaunay triangulation, the vertex at each segment's start, and the convex hull, clockwise.
fn delaunay(segments: &[Segment]) -> (Mesh, Vec<Id>, Vec<Edge>) {
    // Adding zero turns a negative zero into a positive one.
    let site = |(segment, index): (&Segment, Id)| {
        Site(
            Point::new(segment.start.x + 0.0, segment.start.y + 0.0),
            index,
        )
    };
    let sites = segments.iter().zip(0..).map(site).collect();
    let theirs = DelaunayTriangulation::<Site>::bulk_load(sites).expect("the points are in range");
    let mut mesh = Mesh::default();
    let mut vertices = vec![NONE; segments.len()];
    for vertex in theirs.vertices() {
        let exit = vertex.out_edge().map_or(NONE, |edge| edge.index() as Id);
        let &Site(point, segment) = vertex.data();
        vertices[segment as usize] = mesh.add_vertex(point, Edge(exit));
    }
    mesh.links
        .reserve_exact(6 * (mesh.points.len() + FRAME.len()));
    mesh.links.extend(theirs.directed_edges().map(|edge| Link {
        origin: edge.from().index() as Id,
        next: Edge(edge.next().index() as Id),
        triangle: NONE,
        kind: Kind::Open,
        is_wall: false,
    }));
    let first = theirs.outer_face().adjacent_edge();
    let first = first.map(|edge| Edge(edge.index() as Id));
    let next = |&edge: &Edge| Some(mesh.next(edge)).filter(|&next| Some(next) != first);
    let hull = std::iter::successors(first, next).collect();
    (mesh, vertices, hull)
}

/// Fills the space between the convex `hull` and the frame, and returns an edge of the frame.
///
/// The edges that face out of the frame are land, and are in no triangle.
fn add_frame(mesh: &mut Mesh, hull: &[Edge]) -> Edge {
    let corners = FRAME.map(|corner| mesh.add_vertex(corner, Edge::NONE));
    // Each leads from the next corner back to this one.
    let rims =
        [0, 1, 2, 3].map(|at| mesh.add_edge([corners[(at + 1) % 4], corners[at]], Kind::Open));
    for (at, rim) in rims.into_iter().enumerate() {
        let vertex = mesh[rim].origin as usize;
        mesh.exits[vertex] = rim;
        mesh[rim.twin()].next = rims[(at + 1) % 4].twin();
        mesh[rim.twin()].kind = Kind::Land;
    }
    // The corner in the quadrant that an edge faces is strictly on its left.
    let faced = |mesh: &Mesh, edge: Edge| {
        let (from, to) = (mesh.start(edge), mesh.end(edge));
        match (from.x < to.x, from.y > to.y) {
            (true, true) => 0,
            (false, true) => 1,
            (false, false) if from.x != to.x => 2,
            _ => 3,
        }
    };
    let Some(&last) = hull.last() else {
        let diagonal = mesh.add_edge([corners[0], corners[2]], Kind::Open);
        mesh.join([diagonal, rims[1], rims[0]]);
        mesh.join([diagonal.twin(), rims[3], rims[2]]);
        return rims[0];
    };
    let mut corner = faced(mesh, last);
    let first_spoke = mesh.add_edge([corners[corner], mesh[hull[0]].origin], Kind::Open);
    let mut spoke = first_spoke;
    for &edge in hull {
        while corner != faced(mesh, edge) {
            let following = (corner + 1) % 4;
            let next = mesh.add_edge([corners[following], mesh[edge].origin], Kind::Open);
            mesh.join([spoke, next.twin(), rims[corner]]);
            (corner, spoke) = (following, next);
        }
        let next = if edge == last {
            first_spoke
        } else {
            mesh.add_edge([corners[corner], mesh[edge.twin()].origin], Kind::Open)
        };
        mesh.join([spoke, edge, next.twin()]);
        spoke = next;
    }
    rims[0]
}
