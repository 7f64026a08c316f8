//! The classical method: triangulate, walk the dual tree, and pull the curve taut with a funnel.
//!
//! Every function is exact, takes O(N log N) time and O(N) space for N input vertices, and returns the
//! canonical ring or path.
//!
//! ```
//! let notched = [[0, 0], [4, 0], [4, 4], [2, 1], [0, 4]];
//! let path = relhull_baselines::toussaint::path(&notched, [0.0, 3.0].into(), [4.0, 3.0].into())?;
//! assert_eq!(path[1].index, 3); // It bends at the notch.
//! # Ok::<(), relhull::Error>(())
//! ```
//!
//! # Errors
//! A coordinate out of range, a subject or constraint ring with no area, and an input of more than 2²⁸
//! vertices are errors. Other invalid input gives an error or a meaningless ring, within the same
//! bounds; [`validate`](crate::validate) finds the fault.

mod convex;
mod decompose;
mod funnel;
mod layout;
mod mesh;
mod monotone;
mod pieces;
mod pockets;
mod queries;
mod sleeve;
mod tour;

use relhull::kernel::Side;
use relhull::{Error, Obstacles, Point, Source, Vertex, Vertices};

use self::layout::{Layout, Polygon};
use self::mesh::Mesh;
use self::queries::Queries;
use self::tour::Tour;
use crate::bounds::Bounds;
use crate::canonical;
use crate::input::{Ring, Sites};

/// The number of a site, a triangle or a chain.
type Id = u32;
const NONE: Id = Id::MAX;
/// For each input. It leaves every list of corners, pieces and queries room to be numbered by an `Id`.
const MAX_VERTICES: usize = 1 << 28;

/// The hull of the polygon `subject` within the polygon `container`.
pub fn inside<S, C>(subject: &S, container: &C) -> Result<Vec<Vertex>, Error>
where
    S: Vertices + ?Sized,
    C: Vertices + ?Sized,
{
    // Either way, the hull keeps clear of the constraint's vertices in each pocket.
    alongside(subject, container)
}

/// The hull of the polygon `subject` that leaves the polygon `obstacle` outside.
pub fn alongside<S, C>(subject: &S, obstacle: &C) -> Result<Vec<Vertex>, Error>
where
    S: Vertices + ?Sized,
    C: Vertices + ?Sized,
{
    check_size(subject.count(), obstacle.count())?;
    let subject = Ring::all(subject, Source::Subject)?;
    pockets::polygon_hull(subject, &Ring::all(obstacle, Source::Constraint)?.sites)
}

/// The hull of the polygon `subject` that leaves all `obstacles` outside.
pub fn among<S>(subject: &S, obstacles: &Obstacles<'_>) -> Result<Vec<Vertex>, Error>
where
    S: Vertices + ?Sized,
{
    check_size(subject.count(), obstacles.count())?;
    let subject = Ring::all(subject, Source::Subject)?;
    obstacles.ranges().map(drop)?;
    pockets::polygon_hull(subject, &Sites::all(obstacles, Source::Constraint)?)
}

/// The hull of `points` within the polygon `container`.
///
/// The first point that lies outside is reported as [`Error::Outside`].
pub fn points<S, C>(points: &S, container: &C) -> Result<Vec<Vertex>, Error>
where
    S: Vertices + ?Sized,
    C: Vertices + ?Sized,
{
    check_size(points.count(), container.count())?;
    let points = Sites::all(points, Source::Subject)?;
    points_hull(&points, Ring::all(container, Source::Constraint)?)
}

/// The shortest path within `polygon`, both ends included.
pub fn path<V>(polygon: &V, from: Point, to: Point) -> Result<Vec<Vertex>, Error>
where
    V: Vertices + ?Sized,
{
    // The tour of two points runs through the sleeve between them and back.
    let mut ring = points(&[from, to], polygon)?;
    let position = |ring: &[Vertex], end| {
        let found = ring.iter().position(|vertex| vertex.point == end);
        found.ok_or(Error::Inconsistent)
    };
    let start = position(&ring, from)?;
    ring.rotate_left(start);
    ring.truncate(position(&ring, to)? + 1);
    Ok(ring)
}

/// The triangulation that the other functions use, as counterclockwise triples of indices.
///
/// Every triangle has area. Of a run of equal vertices, only the last is used.
pub fn triangulate<V: Vertices + ?Sized>(polygon: &V) -> Result<Vec<[usize; 3]>, Error> {
    check_size(0, polygon.count())?;
    let (layout, indices) = lay_out(Ring::all(polygon, Source::Constraint)?);
    let mesh = Mesh::new(&layout)?;
    let triangle = |apex| {
        let [low, high] = mesh.node(apex).base;
        [low, apex, high].map(|corner| indices[corner as usize])
    };
    Ok((1..layout.polygons[0].last).map(triangle).collect())
}

fn points_hull(points: &Sites, container: Ring) -> Result<Vec<Vertex>, Error> {
    let (mut layout, indices) = lay_out(container);
    let queries = Queries::new(&points.points, &Bounds::of(&layout.points));
    layout.points.extend(queries.points);
    let query = |site: Id| queries.positions[site as usize - indices.len()];
    let mesh = Mesh::new(&layout)?;
    let outside = mesh.outside.iter().map(|&site| query(site));
    if let Some(index) = outside.chain(queries.first_beyond).min() {
        return Err(Error::Outside { index });
    }
    let pinned = mesh.at_corners.iter().map(|&[corner, _]| corner);
    let hull = Tour::new(&layout, &mesh, pinned).hull(layout.polygons[0])?;
    // A point that lies on a corner is named as the point. `at_corners` is in sweep order.
    let vertex = |site: Id| {
        let point = layout.point(site);
        let Some(&index) = indices.get(site as usize) else {
            return points.vertex(query(site));
        };
        let by_position = |&[corner, _]: &[Id; 2]| layout.point(corner).lexicographic_cmp(point);
        match mesh.at_corners.binary_search_by(by_position) {
            Ok(found) => points.vertex(query(mesh.at_corners[found][1])),
            Err(_) => Vertex {
                point,
                source: Source::Constraint,
                index,
            },
        }
    };
    Ok(canonical::ring(hull.into_iter().map(vertex)))
}

fn check_size(subject: usize, constraint: usize) -> Result<(), Error> {
    let counts = [(subject, Source::Subject), (constraint, Source::Constraint)];
    match counts.into_iter().find(|&(count, _)| count > MAX_VERTICES) {
        Some((_, input)) => Err(Error::TooLarge { input }),
        None => Ok(()),
    }
}

/// The ring from its least vertex, with the interior on side `inward`.
fn orient(ring: Ring, inward: Side) -> Sites {
    let mut sites = ring.sites;
    sites.points.rotate_left(ring.least);
    sites.indices.rotate_left(ring.least);
    if ring.inward != inward {
        sites.points[1..].reverse();
        sites.indices[1..].reverse();
    }
    sites
}

/// A single polygon, and the caller's index of each corner.
fn lay_out(ring: Ring) -> (Layout, Vec<usize>) {
    let Sites {
        points, indices, ..
    } = orient(ring, Side::Left);
    let polygons = vec![Polygon {
        first: 0,
        last: points.len() as Id - 1,
    }];
    (Layout { points, polygons }, indices)
}
