//! Relative hulls of [`geo_types`] geometry, in the manner of `geo::ConvexHull`. Needs the feature
//! `geo`.
//!
//! These traits validate their input and run the [sweep](crate::sweep) with ample scratch, so they
//! allocate in proportion to the input. Validation looks only at edges whose bounding boxes meet:
//! about O(N log N) on real outlines, and quadratic where many long edges overlap that way.
//! Nothing is repaired or dropped; what does not fit a problem is an [`Error`].
//!
//! A hull is a polygon whose exterior runs counterclockwise through input coordinates. It may touch
//! itself or have stretches of no width, so it need not be valid in the sense of the OGC. The hull
//! of no points is empty.
//!
//! For constant workspace, pass a `LineString`, a `MultiPoint`, or a slice of `Coord` or `Point`
//! straight to the sweep: they all are [`Vertices`](crate::Vertices).

mod box_tree;
mod error;
mod inputs;
#[cfg(test)]
mod tests;

use alloc::vec::Vec;

use geo_types::{
    Coord, CoordNum, Geometry, GeometryCollection, LineString, MultiPoint, MultiPolygon, Point,
    Polygon,
};

use self::box_tree::BoxTree;
pub use self::error::Error;
use self::inputs::{Flat, collect};
use crate::validate::{check_all_inside, check_among, check_inside, check_points};
use crate::{Coordinates, Shape};

/// A coordinate type that becomes `f64` without rounding: `f64`, `f32`, `i32` and the like.
pub trait Scalar: CoordNum + Into<f64> {}

impl<T: CoordNum + Into<f64>> Scalar for T {}

/// The hull of a polygon, of several polygons as one, or of points, within a container.
///
/// # A polygon
///
#[doc = include_str!("../../doc/inside.svg")]
///
/// ```
/// use geo_types::wkt;
/// use relhull::geo::RelativeHull;
///
/// let cup = wkt!(POLYGON((1 1, 11 1, 11 7, 9 7, 9 3, 3 3, 3 7, 1 7)));
/// let room = wkt!(POLYGON((0 0, 12 0, 12 8, 7 8, 6 5, 5 8, 0 8)));
/// let hull = cup.relative_hull(&room)?;
/// assert_eq!(hull, wkt!(POLYGON((1 1, 11 1, 11 7, 9 7, 6 5, 3 7, 1 7))));
/// # Ok::<(), relhull::geo::Error>(())
/// ```
///
/// # Points
///
#[doc = include_str!("../../doc/points.svg")]
///
/// ```
/// use geo_types::wkt;
/// use relhull::geo::RelativeHull;
///
/// let room = wkt!(POLYGON((0 0, 12 0, 12 8, 7 8, 6 5, 5 8, 0 8)));
/// let hull = wkt!(MULTIPOINT(1 7, 3 1, 6 3, 10 2, 11 7)).relative_hull(&room)?;
/// assert_eq!(hull, wkt!(POLYGON((1 7, 3 1, 10 2, 11 7, 6 5))));
///
/// let error = wkt!(MULTIPOINT(1 7, 6 7)).relative_hull(&room).unwrap_err();
/// assert_eq!(error.to_string(), "vertex 1 of the subject lies outside the container, near (6, 7)");
/// # Ok::<(), relhull::geo::Error>(())
/// ```
pub trait RelativeHull<T: Scalar> {
    /// The shortest closed curve round `self` that stays within `container`.
    ///
    /// Holes in `self` make no difference to it.
    ///
    /// # Errors
    /// If `container` has a hole or does not hold `self`, or an exterior ring is not simple.
    fn relative_hull(&self, container: &Polygon<T>) -> Result<Polygon<T>, Error>;
}

/// The hull of a polygon that keeps out of any number of obstacles.
///
#[doc = include_str!("../../doc/alongside.svg")]
///
/// ```
/// use geo_types::{Geometry, wkt};
/// use relhull::geo::HullAlongside;
///
/// let cup = wkt!(POLYGON((1 1, 11 1, 11 7, 9 7, 9 3, 3 3, 3 7, 1 7)));
/// let wedge = wkt!(POLYGON((5 4, 7 9, 4 9)));
/// let hull = cup.hull_alongside(&[wedge.clone()])?;
/// assert_eq!(hull, wkt!(POLYGON((1 1, 11 1, 11 7, 9 7, 5 4, 3 7, 1 7))));
///
/// let mixed: [Geometry<i32>; 2] = [wedge.into(), wkt!(POINT(8 5)).into()];
/// let hull = cup.hull_alongside(&mixed)?;
/// assert_eq!(hull, wkt!(POLYGON((1 1, 11 1, 11 7, 9 7, 8 5, 5 4, 3 7, 1 7))));
///
/// let collection = wkt!(GEOMETRYCOLLECTION(POLYGON((5 4, 7 9, 4 9)), POINT(8 5)));
/// assert_eq!(cup.hull_alongside_collection(&collection)?, hull);
/// # Ok::<(), relhull::geo::Error>(())
/// ```
pub trait HullAlongside<T: Scalar> {
    /// The shortest closed curve round `self` that leaves every obstacle outside.
    ///
    /// An obstacle is a [`Geometry`], or anything that converts into one. A bare
    /// [`GeometryCollection`] does not, so it has [its own method](Self::hull_alongside_collection).
    /// Obstacles may touch `self` and overlap each other.
    ///
    /// # Errors
    /// If an exterior ring is not simple, or an obstacle and `self` overlap. Lying in a hole of
    /// the other counts as overlapping it.
    fn hull_alongside<G>(&self, obstacles: &[G]) -> Result<Polygon<T>, Error>
    where
        G: Clone + Into<Geometry<T>>;

    /// As [`hull_alongside`](Self::hull_alongside), with a collection's members as the obstacles.
    fn hull_alongside_collection(
        &self,
        obstacles: &GeometryCollection<T>,
    ) -> Result<Polygon<T>, Error> {
        self.hull_alongside(&obstacles.0)
    }
}

/// The shortest path between two points of a polygon.
///
#[doc = include_str!("../../doc/path.svg")]
///
/// ```
/// use geo_types::wkt;
/// use relhull::geo::ShortestPath;
///
/// let cup = wkt!(POLYGON((1 1, 11 1, 11 7, 9 7, 9 3, 3 3, 3 7, 1 7)));
/// assert_eq!(cup.shortest_path((2, 6), (10, 5))?, wkt!(LINESTRING(2 6, 3 3, 9 3, 10 5)));
/// # Ok::<(), relhull::geo::Error>(())
/// ```
pub trait ShortestPath<T: Scalar> {
    /// The path, with both its ends, even if they are equal: a line string needs two coordinates.
    ///
    /// # Errors
    /// If `self` has a hole, is not simple, or does not hold both ends.
    fn shortest_path(
        &self,
        from: impl Into<Coord<T>>,
        to: impl Into<Coord<T>>,
    ) -> Result<LineString<T>, Error>;
}

impl<T: Scalar> RelativeHull<T> for Polygon<T> {
    fn relative_hull(&self, container: &Polygon<T>) -> Result<Polygon<T>, Error> {
        let (subject, container) = (Flat::new().with_polygon(self), Flat::container(container)?);
        collect(&subject, &container, |sweep, sink| {
            check_inside::<BoxTree>(&subject.pairs, &container.pairs)?;
            sweep.inside(&subject.pairs, &container.pairs, sink)
        })
        .map(close)
    }
}

/// Polygons that lie in the container have the same hull as their vertices.
impl<T: Scalar> RelativeHull<T> for MultiPolygon<T> {
    fn relative_hull(&self, container: &Polygon<T>) -> Result<Polygon<T>, Error> {
        let subject = self.iter().fold(Flat::new(), Flat::with_polygon);
        let container = Flat::container(container)?;
        collect(&subject, &container, |sweep, sink| {
            check_all_inside::<BoxTree>(&subject.parts(), &container.pairs)?;
            sweep.points(&subject.pairs, &container.pairs, sink)
        })
        .map(close)
    }
}

impl<T: Scalar> RelativeHull<T> for MultiPoint<T> {
    fn relative_hull(&self, container: &Polygon<T>) -> Result<Polygon<T>, Error> {
        self.0.relative_hull(container)
    }
}

impl<T: Scalar> RelativeHull<T> for [Point<T>] {
    fn relative_hull(&self, container: &Polygon<T>) -> Result<Polygon<T>, Error> {
        hull_of_points(self.iter().map(|point| point.0), container)
    }
}

impl<T: Scalar> RelativeHull<T> for [Coord<T>] {
    fn relative_hull(&self, container: &Polygon<T>) -> Result<Polygon<T>, Error> {
        hull_of_points(self.iter().copied(), container)
    }
}

impl<T: Scalar> HullAlongside<T> for Polygon<T> {
    fn hull_alongside<G>(&self, obstacles: &[G]) -> Result<Polygon<T>, Error>
    where
        G: Clone + Into<Geometry<T>>,
    {
        let subject = Flat::new().with_polygon(self);
        let obstacles = obstacles
            .iter()
            .cloned()
            .map(Into::into)
            .fold(Flat::new(), Flat::with_geometry);
        collect(&subject, &obstacles, |sweep, sink| {
            check_among::<BoxTree>(&subject.pairs, &obstacles.parts())?;
            sweep.alongside(&subject.pairs, &obstacles.pairs, sink)
        })
        .map(close)
    }
}

impl<T: Scalar> ShortestPath<T> for Polygon<T> {
    fn shortest_path(
        &self,
        from: impl Into<Coord<T>>,
        to: impl Into<Coord<T>>,
    ) -> Result<LineString<T>, Error> {
        let (from, to) = (from.into(), to.into());
        let (ends, polygon) = (
            Flat::new().with(Shape::Points, [from, to]),
            Flat::container(self)?,
        );
        collect(&ends, &polygon, |sweep, sink| {
            check_points::<BoxTree>(&ends.pairs, &polygon.pairs)?;
            sweep.path(&polygon.pairs, from.point(), to.point(), sink)
        })
        .map(|mut path| {
            if path.0.len() == 1 {
                path.0.push(to);
            }
            path
        })
    }
}

fn hull_of_points<T: Scalar>(
    points: impl Iterator<Item = Coord<T>>,
    container: &Polygon<T>,
) -> Result<Polygon<T>, Error> {
    let (points, container) = (
        Flat::new().with(Shape::Points, points),
        Flat::container(container)?,
    );
    collect(&points, &container, |sweep, sink| {
        check_points::<BoxTree>(&points.pairs, &container.pairs)?;
        sweep.points(&points.pairs, &container.pairs, sink)
    })
    .map(close)
}

/// The polygon starts at a least vertex, wherever the stream did.
fn close<T: Scalar>(mut ring: LineString<T>) -> Polygon<T> {
    let least =
        (0..ring.0.len()).min_by(|&a, &b| ring[a].point().lexicographic_cmp(ring[b].point()));
    ring.0.rotate_left(least.unwrap_or(0));
    Polygon::new(ring, Vec::new())
}
