//! An answer as WKT, GeoJSON or CSV.

use std::fmt::Write;

use anyhow::anyhow;
use geojson::{Feature, Geometry};

use super::{Answer, Curve};
use relhull_gis::formats::{Shortest, wkt};
use relhull_gis::region::{self, Region};

type Chain = Vec<[f64; 2]>;

/// An answer as a simple-features geometry. Rings are closed.
pub(super) enum Shape {
    Point([f64; 2]),
    Line(Chain),
    Lines(Vec<Chain>),
    Polygon(Vec<Chain>),
    Polygons(Vec<Vec<Chain>>),
    Collection(Vec<Shape>),
}

impl Shape {
    /// The canonical ring or the path, as it is.
    pub(super) fn plain(answer: &Answer) -> Self {
        match (answer.curve, &answer.points[..]) {
            (_, []) => Self::Polygon(Vec::new()),
            (_, &[only]) => Self::Point(only),
            (Curve::Path, line) | (Curve::Hull, line @ [_, _]) => Self::Line(line.to_vec()),
            (Curve::Hull, ring) => Self::Polygon(vec![closed(ring.to_vec())]),
        }
    }

    /// The same point set, as valid polygons and as lines where it has no width.
    pub(super) fn valid(answer: &Answer) -> anyhow::Result<Self> {
        let ring = &answer.points;
        if ring.len() < 3 {
            return Ok(Self::plain(answer));
        }
        let region = Region::of(ring)
            .map_err(|_| anyhow!("the hull crosses itself, which is a bug in relhull"))?;
        let chain = |indices: &Vec<usize>| indices.iter().map(|&index| ring[index]).collect();
        let rings = |polygon: &region::Polygon| {
            let rings = [&polygon.shell].into_iter().chain(&polygon.holes);
            rings.map(|indices| closed(chain(indices))).collect()
        };
        let mut polygons: Vec<Vec<Chain>> = region.polygons.iter().map(rings).collect();
        let mut lines: Vec<Chain> = region.lines.iter().map(chain).collect();
        Ok(match (polygons.len(), lines.len()) {
            (1, 0) => Self::Polygon(polygons.remove(0)),
            (_, 0) => Self::Polygons(polygons),
            (0, 1) => Self::Line(lines.remove(0)),
            (0, _) => Self::Lines(lines),
            _ => {
                let polygons = polygons.into_iter().map(Self::Polygon);
                Self::Collection(polygons.chain(lines.into_iter().map(Self::Line)).collect())
            }
        })
    }

    pub(super) fn to_wkt(&self) -> String {
        fn list<T>(members: &[T], write: impl Fn(&T) -> String) -> String {
            match members {
                [] => "EMPTY".to_owned(),
                _ => format!(
                    "({})",
                    members.iter().map(write).collect::<Vec<_>>().join(", ")
                ),
            }
        }
        let chains = |chains: &Vec<Chain>| list(chains, |chain| wkt::list(chain));
        match self {
            Self::Point(point) => wkt::write_line(&[*point]),
            Self::Line(line) => wkt::write_line(line),
            Self::Lines(lines) => format!("MULTILINESTRING {}", chains(lines)),
            Self::Polygon(rings) => format!("POLYGON {}", chains(rings)),
            Self::Polygons(polygons) => format!("MULTIPOLYGON {}", list(polygons, chains)),
            Self::Collection(members) => {
                format!("GEOMETRYCOLLECTION {}", list(members, Self::to_wkt))
            }
        }
    }

    fn into_geojson(self) -> Geometry {
        match self {
            Self::Point(point) => Geometry::new_point(point),
            Self::Line(line) => Geometry::new_line_string(line),
            Self::Lines(lines) => Geometry::new_multi_line_string(lines),
            Self::Polygon(rings) => Geometry::new_polygon(rings),
            Self::Polygons(polygons) => Geometry::new_multi_polygon(polygons),
            Self::Collection(members) => {
                Geometry::new_geometry_collection(members.into_iter().map(Self::into_geojson))
            }
        }
    }
}

fn closed(mut ring: Chain) -> Chain {
    ring.extend(ring.first().copied());
    ring
}

/// A feature with the perimeter and area of a hull, or the length of a path.
pub(super) fn geojson(answer: &Answer, shape: Shape) -> String {
    let length = |line: &[[f64; 2]]| {
        let steps = line
            .windows(2)
            .map(|ends| (ends[1][0] - ends[0][0]).hypot(ends[1][1] - ends[0][1]));
        steps.fold(0.0, |sum, step| sum + step)
    };
    let mut feature = Feature::from(shape.into_geojson());
    match answer.curve {
        Curve::Path => feature.set_property("length", length(&answer.points)),
        Curve::Hull => {
            feature.set_property("perimeter", length(&closed(answer.points.clone())));
            feature.set_property("area", region::area(answer.points.iter().copied()));
        }
    }
    feature.to_string()
}

/// A row for each vertex, with the file that it came from and its place there.
pub(super) fn csv(answer: &Answer) -> String {
    let mut table = "x,y,source,index".to_owned();
    for (point, (source, index)) in answer.points.iter().zip(&answer.origins) {
        let [x, y] = point.map(Shortest);
        let _ = write!(table, "\n{x},{y},{source},{index}");
    }
    table
}
