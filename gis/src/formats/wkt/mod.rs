//! Well-known text.

mod plain;
mod read;

pub(super) use read::{read_into, recognises};

use super::{Figure, Kind, Shortest};

/// The coordinates of a geometry in the order written, without the repeat that closes a ring.
pub fn read_coordinates(text: &str) -> anyhow::Result<Vec<[f64; 2]>> {
    let mut figure = Figure::default();
    read_into(&mut figure, text.trim_start_matches('\u{feff}'))?;
    let runs = figure
        .runs
        .iter()
        .map(|(kind, run)| match (kind, &figure.vertices[run.clone()]) {
            (Kind::Shell | Kind::Hole, ring @ [first, .., last]) if first == last => {
                &ring[..ring.len() - 1]
            }
            (_, vertices) => vertices,
        });
    Ok(runs.flatten().copied().collect())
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

/// `(x y, x y, …)`.
pub fn list<'a>(points: impl IntoIterator<Item = &'a [f64; 2]>) -> String {
    let pairs: Vec<_> = points
        .into_iter()
        .map(|&[x, y]| format!("{} {}", Shortest(x), Shortest(y)))
        .collect();
    format!("({})", pairs.join(", "))
}
