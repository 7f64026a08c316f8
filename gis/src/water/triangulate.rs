//! The triangulation that has every edge of the input as a wall.

use relhull::Point;
use spade::{DelaunayTriangulation, HasPosition, Point2, Triangulation};

use super::budget::Budget;
use super::edit::{Stretch, halving};
use super::error::Error;
use super::mesh::{Edge, Id, Kind, Link, Mesh, NONE, Position};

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

/// `spade` triangulates at least one vertex in this many.
const SAMPLE_STRIDE: usize = 64;
/// How many edges at a vertex are first tried as the wall, with no geometry.
const FEW_SPOKES: usize = 16;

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
    /// The edges of the frame, with the mesh on their left.
    pub(super) rims: [Edge; 4],
}

struct Site(Point, Id);

impl HasPosition for Site {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        Point2::new(self.0.x, self.0.y)
    }
}

/// `segments` are in range.
pub(super) fn triangulate(segments: &[Segment], budget: &mut Budget) -> Result<Walled, Error> {
    let (mut mesh, mut vertices, hull) = delaunay(segments);
    let rims = add_frame(&mut mesh, &hull);
    add_the_rest(&mut mesh, segments, &mut vertices, budget)?;
    let ends = |segment: &Segment| [segment.start, segments[segment.next as usize].start];
    let mut walls: Vec<(Edge, Id)> = Vec::with_capacity(segments.len());
    for (index, segment) in segments.iter().enumerate() {
        let (mut at, [_, end]) = (vertices[index], ends(segment));
        let goal = vertices[segment.next as usize];
        let spoke = mesh
            .spokes(mesh.exits[at as usize])
            .take(FEW_SPOKES)
            .find(|&spoke| mesh[spoke.twin()].origin == goal);
        if let Some(wall) = spoke {
            mesh.make_wall(wall);
            walls.push((wall, index as Id));
            continue;
        }
        while at != goal {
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
    Ok(Walled { mesh, walls, rims })
}

/// Adds the start of each segment that has no vertex yet.
fn add_the_rest(
    mesh: &mut Mesh,
    segments: &[Segment],
    vertices: &mut [Id],
    budget: &mut Budget,
) -> Result<(), Error> {
    for (index, before) in halving(segments.len()) {
        if vertices[index] != NONE {
            continue;
        }
        let (point, near) = (
            segments[index].start,
            mesh.exits.get(vertices[before] as usize),
        );
        let position = mesh.find(point, near.map_or(Edge(0), |&near| near));
        let after = 2 * index - before;
        let is_one_ring = segments
            .get(after)
            .is_some_and(|it| it.ring == segments[before].ring);
        let has_corner = |edge: Edge, vertex: Id| {
            mesh.sides(edge)
                .iter()
                .any(|&side| mesh[side].origin == vertex)
        };
        vertices[index] = match position {
            // Then the split draws the shore, which flips would only undo.
            Position::Beside(edge)
                if is_one_ring
                    && has_corner(edge, vertices[before])
                    && has_corner(edge, vertices[after]) =>
            {
                mesh.split_triangle(edge, point)
            }
            _ => mesh.insert_at(point, position, budget),
        };
        budget.spend(1)?;
    }
    Ok(())
}

/// The Delaunay triangulation of a sample of the segments' starts, or nothing if that is in line.
///
/// With it come each segment's vertex or `NONE`, and the convex hull, clockwise. The other starts
/// are each beside one that is known, and are added faster without a search.
fn delaunay(segments: &[Segment]) -> (Mesh, Vec<Id>, Vec<Edge>) {
    // Adding zero turns a negative zero into a positive one.
    let site = |(segment, index): (&Segment, Id)| {
        Site(
            Point::new(segment.start.x + 0.0, segment.start.y + 0.0),
            index,
        )
    };
    let stride = (segments.len() / 16).next_power_of_two().min(SAMPLE_STRIDE);
    let sites = segments.iter().zip(0..).step_by(stride).map(site).collect();
    let theirs = DelaunayTriangulation::<Site>::bulk_load(sites).expect("the points are in range");
    let mut mesh = Mesh::default();
    let mut vertices = vec![NONE; segments.len()];
    mesh.points.reserve_exact(segments.len() + FRAME.len());
    mesh.exits.reserve_exact(segments.len() + FRAME.len());
    if theirs.all_vertices_on_line() {
        return (mesh, vertices, Vec::new());
    }
    for vertex in theirs.vertices() {
        let exit = vertex.out_edge().map_or(NONE, |edge| edge.index() as Id);
        let &Site(point, segment) = vertex.data();
        vertices[segment as usize] = mesh.add_vertex(point, Edge(exit));
    }
    mesh.links.reserve_exact(6 * (segments.len() + FRAME.len()));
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

/// Fills the space between the convex `hull` and the frame, and returns the frame's edges.
///
/// The edges that face out of the frame are land, and are in no triangle.
fn add_frame(mesh: &mut Mesh, hull: &[Edge]) -> [Edge; 4] {
    let corners = FRAME.map(|corner| mesh.add_vertex(corner, Edge::NONE));
    // Each leads from the next corner back to this one.
    let rims =
        [0, 1, 2, 3].map(|at| mesh.add_edge([corners[(at + 1) % 4], corners[at]], Kind::Open));
    for (at, rim) in rims.into_iter().enumerate() {
        let vertex = mesh[rim].origin as usize;
        mesh.exits[vertex] = rim;
        mesh[rim.twin()].next = rims[(at + 1) % 4].twin();
        mesh[rim.twin()].kind = Kind::Land;
        mesh.make_wall(rim);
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
        return rims;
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
    rims
}
