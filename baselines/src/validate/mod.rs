//! Exact checks of each problem's precondition, in O(N log N) time and O(N) space.
//!
//! They accept just what [`relhull::validate`] accepts: boundaries may touch each other, and a ring
//! may not touch itself. Where an input has several faults, the two may name different ones.
//!
//! ```
//! use relhull_baselines::validate;
//!
//! let square = [[0, 0], [4, 0], [4, 4], [0, 4]];
//! assert_eq!(validate::outside_points(&[[9, 9], [4, 2], [5, 1]], &square), Ok(vec![0, 2]));
//! assert!(validate::inside(&square, &square).is_ok());
//! assert!(validate::alongside(&square, &square).is_err());
//! ```

mod polygon;
mod sweep;

use relhull::kernel::{Side, side};
use relhull::{Error, Obstacles, Part, Point, Shape, Source, Vertices};

use self::polygon::{Polygon, edges_of};
use self::sweep::{Edge, Place, sweep};
use crate::bounds::Bounds;
use crate::input::{Ring, Sites};
use crate::probe::{Parity, Probe};
use crate::segment::ring_edges;

/// Checks that `ring` is a simple polygon. Errors name it as `input`.
///
/// # Errors
/// [`Error::OutOfRange`], [`Error::NoArea`] or [`Error::NotSimple`].
pub fn simple<V: Vertices + ?Sized>(ring: &V, input: Source) -> Result<(), Error> {
    Polygon::all(&ring, input).map(drop)
}

/// Two edges of `ring`, in ascending order, that pass through each other at a point that ends neither.
///
/// Touches, overlaps and spikes do not count, and nor does a ring that passes through itself at a
/// vertex. A ring with a coordinate out of range gives `None`; [`simple`] reports that.
pub fn first_crossing<V: Vertices + ?Sized>(ring: &V) -> Option<[usize; 2]> {
    let mut sites = Sites::all(ring, Source::Subject).ok()?;
    sites.drop_repeats();
    let edges: Vec<_> = edges_of(&sites).collect();
    sweep(
        &sites.points,
        &edges,
        |a, b| Err([a.index, b.index]),
        |_| Ok(()),
    )
    .err()
}

/// Checks that both rings are simple and that `container` contains `subject`.
///
/// # Errors
/// Those of [`simple`], [`Error::Crossing`] or [`Error::Outside`].
pub fn inside<S, C>(subject: &S, container: &C) -> Result<(), Error>
where
    S: Vertices + ?Sized,
    C: Vertices + ?Sized,
{
    let subject = Polygon::all(&subject, Source::Subject)?.ring.sites;
    let container = Polygon::all(&container, Source::Constraint)?;
    let outside = container.trespassers(&subject.points, edges_of(&subject), Place::Exterior)?;
    outside.first().map_or(Ok(()), |&position| {
        let index = subject.indices[position];
        Err(Error::Outside { index })
    })
}

/// Checks that both rings are simple and that their interiors are disjoint.
///
/// # Errors
/// Those of [`simple`], [`Error::Crossing`] or [`Error::Overlap`].
pub fn alongside<S, C>(subject: &S, obstacle: &C) -> Result<(), Error>
where
    S: Vertices + ?Sized,
    C: Vertices + ?Sized,
{
    let (shape, end) = (Shape::Polygon, obstacle.count());
    let obstacles = Obstacles {
        vertices: &obstacle,
        parts: &[Part { shape, end }],
    };
    among(subject, &obstacles)
}

/// Checks that every polygon is simple and that no obstacle meets the interior of `subject`.
///
/// Obstacles may cross each other, at a price: of two edges that cross, the later waits for a further
/// sweep. There is at most one sweep for each polygon and each edge of a line, and there is just one if
/// no obstacles cross.
///
/// # Errors
/// Those of [`alongside`], or [`Error::BadParts`].
pub fn among<S: Vertices + ?Sized>(subject: &S, obstacles: &Obstacles<'_>) -> Result<(), Error> {
    check_among(&Polygon::all(&subject, Source::Subject)?, obstacles)
}

/// Checks that `container` is simple and that every point lies in it or on its boundary.
///
/// # Errors
/// Those of [`simple`], or [`Error::Outside`] with the first point that lies outside.
pub fn points<S, C>(points: &S, container: &C) -> Result<(), Error>
where
    S: Vertices + ?Sized,
    C: Vertices + ?Sized,
{
    let outside = outside_points(points, container)?;
    (outside.first()).map_or(Ok(()), |&index| Err(Error::Outside { index }))
}

/// The indices, in ascending order, of the points that lie outside `container`.
///
/// # Errors
/// Those of [`simple`].
pub fn outside_points<S, C>(points: &S, container: &C) -> Result<Vec<usize>, Error>
where
    S: Vertices + ?Sized,
    C: Vertices + ?Sized,
{
    let points = Sites::all(points, Source::Subject)?.points;
    Polygon::all(&container, Source::Constraint)?.trespassers(&points, [], Place::Exterior)
}

/// Checks that `polygon` is simple and holds both ends of a path.
///
/// # Errors
/// Those of [`points`], where `from` is vertex 0 of the subject and `to` is vertex 1.
pub fn path<V: Vertices + ?Sized>(polygon: &V, from: Point, to: Point) -> Result<(), Error> {
    points(&[from, to], polygon)
}

/// Checks that `container` is simple and holds every vertex and edge of a subject in several `parts`.
///
/// The parts need not be simple. They may cross each other, at the price described at [`among`].
///
/// # Errors
/// Those of [`inside`], or [`Error::BadParts`].
pub fn parts_inside<C>(parts: &Obstacles<'_>, container: &C) -> Result<(), Error>
where
    C: Vertices + ?Sized,
{
    let points = Sites::all(parts, Source::Subject)?.points;
    let container = Polygon::all(&container, Source::Constraint)?;
    let outside = container.trespassers(&points, part_edges(parts, &points)?, Place::Exterior)?;
    (outside.first()).map_or(Ok(()), |&index| Err(Error::Outside { index }))
}

fn part_edges(parts: &Obstacles<'_>, points: &[Point]) -> Result<Vec<Edge>, Error> {
    let mut edges = Vec::new();
    for (shape, range) in parts.ranges()? {
        let count = match shape {
            Shape::Polygon => range.len(),
            Shape::Line => range.len().saturating_sub(1),
            Shape::Points => 0,
        };
        let numbered = ring_edges(&points[range.clone()]).zip(range).take(count);
        let proper = numbered.filter(|(ends, _)| ends[0] != ends[1]);
        edges.extend(proper.map(|(ends, index)| Edge::new(ends, index)));
    }
    Ok(edges)
}

fn check_among(subject: &Polygon, obstacles: &Obstacles<'_>) -> Result<(), Error> {
    let input = Source::Constraint;
    let points = Sites::all(obstacles, input)?.points;
    let mut swallowed = None;
    for (_, range) in obstacles.ranges()?.filter(|part| part.0 == Shape::Polygon) {
        let obstacle = Polygon::new(Sites::read(obstacles, range, input)?)?;
        swallowed = swallowed.or_else(|| swallowed_by(&obstacle.ring, subject));
    }
    let bounds = Bounds::of(&subject.ring.sites.points);
    let mut edges = part_edges(obstacles, &points)?;
    edges.retain(|edge| bounds.meets(&Bounds::of(edge.ends)));
    match subject
        .trespassers(&points, edges, Place::Interior)?
        .first()
    {
        Some(&index) => Err(Error::Overlap { input, index }),
        None => swallowed.map_or(Ok(()), Err),
    }
}

/// An obstacle whose boundary keeps out of the subject's interior holds all of that interior or none.
/// This tests one point of it, next to the subject's first vertex.
fn swallowed_by(obstacle: &Ring, subject: &Polygon) -> Option<Error> {
    if Probe::within(&subject.ring).parity_of_ring(&obstacle.sites.points) != Parity::Odd {
        return None;
    }
    let first = subject.ring.sites.vertex(0);
    let holds_first = |ends: [Point; 2]| {
        Bounds::of(ends).holds(first.point) && side(ends[0], ends[1], first.point) == Side::On
    };
    Some(
        match ring_edges(&obstacle.sites.points).position(holds_first) {
            Some(edge) => subject.crossing(first.index, obstacle.sites.indices[edge]),
            None => Error::Overlap {
                input: Source::Subject,
                index: first.index,
            },
        },
    )
}
