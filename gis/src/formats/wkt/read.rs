//! From WKT to a figure.

use std::str::FromStr;

use anyhow::{Context, anyhow, ensure};
use wkt::Wkt;
use wkt::types::{Coord, LineString, Point, Polygon};

use super::plain::{self, Scanner};
use crate::formats::{Figure, Kind, text};

/// Whether `text` begins as WKT does, and not as a table whose first column is called `point`.
pub(in crate::formats) fn recognises(text: &str) -> bool {
    let mut scanner = Scanner::new(text);
    scanner.skip_preamble();
    let is_type = scanner.token().and_then(plain::geometry_type).is_some();
    let next =
        std::iter::from_fn(|| scanner.token()).find(|token| plain::ordinates(token).is_none());
    let is_word =
        |token: &str| token.starts_with(char::is_alphabetic) && token.parse::<f64>().is_err();
    let is_empty = |token: &str| token.eq_ignore_ascii_case("EMPTY");
    let is_member =
        |token: &str| !is_word(token) || is_empty(token) || plain::geometry_type(token).is_some();
    is_type
        && next.is_none_or(|token| {
            is_empty(token) || token == "(" && scanner.token().is_none_or(is_member)
        })
}

/// Adds each of the geometries that stand one after another in `text`.
pub(in crate::formats) fn read_into(figure: &mut Figure, text: &str) -> anyhow::Result<()> {
    let mut scanner = Scanner::new(text);
    scanner.skip_preamble();
    ensure!(!scanner.is_at_end(), "bad WKT: there is no geometry");
    while !scanner.is_at_end() {
        let start = scanner.offset();
        let geometry = scanner.plain_geometry();
        let geometry = geometry.with_context(|| format!("bad WKT at {}", scanner.place()))?;
        Wkt::from_str(&geometry)
            .map_err(|cause| anyhow!(cause.to_lowercase()))
            .and_then(|geometry| push(figure, &geometry))
            .with_context(|| format!("bad WKT in the geometry at {}", text::place(text, start)))?;
        scanner.skip_preamble();
    }
    Ok(())
}

fn push(figure: &mut Figure, geometry: &Wkt<f64>) -> anyhow::Result<()> {
    let mut polygon = |polygon: &Polygon| figure.push_polygon(polygon.rings().iter().map(pairs));
    match geometry {
        Wkt::Polygon(only) => polygon(only),
        Wkt::MultiPolygon(all) => all.polygons().iter().try_for_each(polygon),
        Wkt::Point(only) => figure.push(Kind::Points, only.coord().map(pair)),
        Wkt::MultiPoint(all) => figure.push(
            Kind::Points,
            all.points().iter().filter_map(Point::coord).map(pair),
        ),
        Wkt::LineString(only) => figure.push(Kind::Line, pairs(only)),
        Wkt::MultiLineString(all) => all
            .line_strings()
            .iter()
            .try_for_each(|line| figure.push(Kind::Line, pairs(line))),
        Wkt::GeometryCollection(all) => all
            .geometries()
            .iter()
            .try_for_each(|member| push(figure, member)),
    }
}

fn pair(coord: &Coord) -> [f64; 2] {
    [coord.x, coord.y]
}

fn pairs(line: &LineString) -> impl Iterator<Item = [f64; 2]> {
    line.coords().iter().map(pair)
}
