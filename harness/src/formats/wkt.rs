//! Well-known text.

use std::str::FromStr;

use anyhow::anyhow;
use geo::CoordsIter;

/// The coordinates of a geometry in the order written, without the repeat that closes a polygon.
pub fn read_coordinates(text: &str) -> anyhow::Result<Vec<[f64; 2]>> {
    let parsed = wkt::Wkt::<f64>::from_str(text).map_err(|cause| anyhow!("bad WKT: {cause}"))?;
    let geometry = geo::Geometry::try_from(parsed).map_err(|cause| anyhow!("bad WKT: {cause}"))?;
    let mut coordinates: Vec<[f64; 2]> = geometry.coords_iter().map(Into::into).collect();
    if matches!(geometry, geo::Geometry::Polygon(_)) {
        coordinates.pop();
    }
    Ok(coordinates)
}

/// A hull: a `POINT` for one vertex, a `LINESTRING` for two, and otherwise a `POLYGON`.
pub fn write_ring(ring: &[[f64; 2]]) -> String {
    match ring.len() {
        1 | 2 => write_line(ring),
        _ => write_polygon(ring),
    }
}

/// A path: a `POINT` for one vertex, and otherwise a `LINESTRING`.
pub fn write_line(line: &[[f64; 2]]) -> String {
    match line.len() {
        0 => "LINESTRING EMPTY".to_owned(),
        1 => format!("POINT {}", list(line)),
        _ => format!("LINESTRING {}", list(line)),
    }
}

/// A `POLYGON` with the first vertex repeated at the end, which [`read_coordinates`] undoes.
pub fn write_polygon(ring: &[[f64; 2]]) -> String {
    match ring.first() {
        None => "POLYGON EMPTY".to_owned(),
        Some(first) => format!("POLYGON ({})", list(ring.iter().chain([first]))),
    }
}

/// A `MULTIPOINT`.
pub fn write_points(points: &[[f64; 2]]) -> String {
    if points.is_empty() {
        return "MULTIPOINT EMPTY".to_owned();
    }
    let members: Vec<_> = points.iter().map(|point| list([point])).collect();
    format!("MULTIPOINT ({})", members.join(", "))
}

fn list<'a>(points: impl IntoIterator<Item = &'a [f64; 2]>) -> String {
    let pairs: Vec<_> = points
        .into_iter()
        .map(|[x, y]| format!("{x} {y}"))
        .collect();
    format!("({})", pairs.join(", "))
}
