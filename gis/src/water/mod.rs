//! Hulls and shortest paths in water with islands. `docs/islands.md` explains the method.
//!
//! ```
//! use relhull::Point;
//! use relhull_gis::water::Water;
//!
//! let ring = |points: &[[f64; 2]]| points.iter().map(|&point| Point::from(point)).collect();
//! let island = ring(&[[2.0, -1.0], [3.0, 3.0], [1.0, 3.0]]);
//! let water = Water::avoiding(&[vec![island]])?;
//! let path = water.path(Point::new(0.0, 0.0), Point::new(4.0, 0.0))?;
//! assert_eq!(path[1], Point::new(2.0, -1.0));
//! # Ok::<(), relhull_gis::water::Error>(())
//! ```

mod bound;
mod bridge;
mod budget;
mod chart;
mod circuit;
mod edit;
mod error;
mod hull;
mod landmarks;
mod mesh;
mod outline;
mod path;
mod plane;
mod regions;
mod search;
mod sight;
mod skeleton;
mod survey;
#[cfg(test)]
mod tests;
mod triangulate;

use relhull::Point;

use self::budget::MAX_VERTICES;
use self::chart::Chart;
pub use self::error::Error;
use self::path::Router;
use self::survey::{Cover, survey};

/// Water with islands, prepared once for any number of questions.
///
/// A polygon is a shell and then its holes. Rings may run either way, be closed or not, and repeat
/// vertices. They may touch, share edges or nest, but no two edges may cross. The shore counts as
/// water, but nothing passes through a point where two shores touch.
pub struct Water {
    chart: Chart,
}

/// Where a point is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// In the water or on its shore.
    Water {
        /// Numbers the connected piece of water. Where two touch, it is the lower number.
        body: usize,
    },
    /// On an island, or on any land that is to be avoided.
    Land {
        /// The index of a polygon that has a ring on this land's coast.
        polygon: usize,
        /// That ring: 0 for the polygon's shell, and from 1 for its holes.
        ring: usize,
    },
    /// Outside all the polygons of water.
    Outside,
}

/// A hull. Its rings are not closed, and have no vertex that they pass straight through.
#[derive(Clone, Debug, PartialEq)]
pub struct Hull {
    /// The shortest closed curve, counterclockwise in its least rotation.
    pub ring: Vec<Point>,
    /// The islands that it surrounds, each clockwise from its least vertex, in order.
    pub holes: Vec<Vec<Point>>,
}

impl Water {
    /// The water that `polygons` cover.
    pub fn within(polygons: &[Vec<Vec<Point>>]) -> Result<Self, Error> {
        let chart = Chart::new(survey(polygons, Cover::Water)?);
        Ok(Self { chart })
    }

    /// All of the plane that the polygons of `land` do not cover.
    pub fn avoiding(land: &[Vec<Vec<Point>>]) -> Result<Self, Error> {
        let chart = Chart::new(survey(land, Cover::Land)?);
        Ok(Self { chart })
    }

    /// Where `point` is.
    pub fn locate(&self, point: Point) -> Result<Place, Error> {
        Ok(self.chart.place(self.chart.find(point)?))
    }

    /// The shortest closed curve in the water that goes round or touches each of `points`.
    pub fn hull<P: Copy + Into<Point>>(&self, points: &[P]) -> Result<Hull, Error> {
        hull::of_points(&self.chart, within_limit(points)?)
    }

    /// The shortest closed curve in the water round `ring`, which may itself surround islands.
    pub fn polygon_hull<P: Copy + Into<Point>>(&self, ring: &[P]) -> Result<Hull, Error> {
        hull::of_polygon(&self.chart, within_limit(ring)?)
    }

    /// The shortest path, both ends included. If they are equal, it is that one point.
    pub fn path(&self, from: Point, to: Point) -> Result<Vec<Point>, Error> {
        let ends = self.chart.find_all([from, to])?;
        let mut router = Router::new(&self.chart, &ends[..1], &ends[1..]);
        router.run(ends[0])?;
        router.path().ok_or(Error::NoWay([from, to]))
    }

    /// The length of the shortest path from each of `sources` to each of `targets`, row by row.
    ///
    /// It is infinite where there is no way. `keep_going` is asked before each row.
    pub fn distances<P: Copy + Into<Point>>(
        &self,
        sources: &[P],
        targets: &[P],
        keep_going: &mut dyn FnMut() -> bool,
    ) -> Result<Vec<f64>, Error> {
        let sources = self.chart.find_all(within_limit(sources)?)?;
        let targets = self.chart.find_all(within_limit(targets)?)?;
        let (mut router, mut lengths) = (Router::new(&self.chart, &sources, &targets), Vec::new());
        for &source in &sources {
            if !keep_going() {
                return Err(Error::Interrupted);
            }
            router.run(source)?;
            lengths.extend(router.lengths());
        }
        Ok(lengths)
    }
}

fn within_limit<P: Copy + Into<Point>>(points: &[P]) -> Result<impl Iterator<Item = Point>, Error> {
    if points.len() > MAX_VERTICES {
        return Err(Error::TooLarge);
    }
    Ok(points.iter().map(|&point| point.into()))
}
