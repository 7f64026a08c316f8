//! An answer as WKT, GeoJSON or CSV.

use std::fmt::Write;

use geo::{Geometry, LineString, Polygon};
use geojson::Feature;

use super::{Curve, Solution};
use crate::formats::{Shortest, wkt};
use crate::ring::Xy;

/// A form of text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// One line of well-known text
    Wkt,
    /// A feature with the hull's perimeter and area, or the path's length
    Geojson,
    /// A row for each vertex: x, y, its source and its index there
    Csv,
}

impl Solution {
    /// The answer as text. If `valid`, a ring that touches itself is split into polygons and lines.
    pub fn to_text(&self, format: Format, valid: bool) -> anyhow::Result<String> {
        let geometry = || {
            if valid {
                self.valid_geometry()
            } else {
                Ok(self.plain_geometry())
            }
        };
        Ok(match format {
            Format::Wkt => to_wkt(&geometry()?),
            Format::Geojson => self.to_feature(&geometry()?).to_string(),
            Format::Csv => self.to_csv(),
        })
    }

    /// A feature with the perimeter and area of a hull, or the length of a path.
    fn to_feature(&self, geometry: &Geometry) -> Feature {
        let mut feature = Feature::from(match self.points[..] {
            [] => geojson::Geometry::new_polygon(Vec::<Vec<Xy>>::new()),
            _ => geojson::Geometry::from(geometry),
        });
        match self.curve {
            Curve::Path => feature.set_property("length", self.length()),
            Curve::Hull => {
                feature.set_property("perimeter", self.length());
                feature.set_property("area", self.area());
            }
        }
        let crs = self.crs.clone().map(|crs| ("crs".to_owned(), crs));
        feature.foreign_members = crs.map(|member| [member].into_iter().collect());
        feature
    }

    /// A row for each vertex, with the input that it came from and its place there. A hull with
    /// islands has a column that numbers the rings.
    fn to_csv(&self) -> String {
        let has_islands = !self.islands.is_empty();
        let mut table = format!("x,y,source,index{}", if has_islands { ",ring" } else { "" });
        let rings = [&self.points].into_iter().chain(&self.islands).enumerate();
        let rows = rings.flat_map(|(ring, points)| points.iter().map(move |point| (ring, point)));
        for ((ring, point), (source, index)) in rows.zip(&self.origins) {
            let [x, y] = point.map(Shortest);
            let _ = write!(table, "\n{x},{y},{source},{index}");
            if has_islands {
                let _ = write!(table, ",{ring}");
            }
        }
        table
    }
}

/// The `wkt` crate would write other digits and spaces than the command promises.
fn to_wkt(geometry: &Geometry) -> String {
    fn list<T>(members: impl IntoIterator<Item = T>, write: impl Fn(T) -> String) -> String {
        format!(
            "({})",
            members
                .into_iter()
                .map(write)
                .collect::<Vec<_>>()
                .join(", ")
        )
    }
    let line =
        |line: &LineString| wkt::list(&line.coords().map(|&it| it.into()).collect::<Vec<Xy>>());
    let polygon = |it: &Polygon| list([it.exterior()].into_iter().chain(it.interiors()), line);
    match geometry {
        Geometry::Point(point) => wkt::write_line(&[(*point).into()]),
        Geometry::LineString(it) => format!("LINESTRING {}", line(it)),
        Geometry::MultiLineString(it) => format!("MULTILINESTRING {}", list(it, line)),
        Geometry::Polygon(it) if !it.exterior().0.is_empty() => format!("POLYGON {}", polygon(it)),
        Geometry::MultiPolygon(it) => format!("MULTIPOLYGON {}", list(it, polygon)),
        Geometry::GeometryCollection(it) => format!("GEOMETRYCOLLECTION {}", list(it, to_wkt)),
        _ => "POLYGON EMPTY".to_owned(),
    }
}
