//! The names that coordinate columns go by.

use super::rows::Row;

/// The names of x and of y in each convention.
const CONVENTIONS: [[&[&str]; 2]; 3] = [
    [&["x", "xcoord"], &["y", "ycoord"]],
    [&["lon", "long", "lng", "longitude"], &["lat", "latitude"]],
    [
        &["easting", "eastings", "east"],
        &["northing", "northings", "north"],
    ],
];

const GEOMETRY_NAMES: [&str; 5] = ["wkt", "geometry", "geom", "the_geom", "wkt_geom"];

/// How much of a heading is the name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Likeness {
    /// One of its words, as in `decimalLongitude` or `POINT_X`.
    Word,
    /// All but a unit in brackets.
    Whole,
}

/// The x and y columns that `header` names, if any: one pair, or two if there is a choice.
pub(super) fn coordinate_columns(header: &Row) -> Option<(Likeness, Vec<[usize; 2]>)> {
    let headings: Vec<Vec<String>> = header.cells().map(words).collect();
    [Likeness::Whole, Likeness::Word]
        .into_iter()
        .find_map(|likeness| {
            let columns = |names: &[&str]| -> Vec<usize> {
                let is_named = |&column: &usize| {
                    let words = &headings[column];
                    (likeness == Likeness::Word || words.len() == 1)
                        && words.iter().any(|word| names.contains(&word.as_str()))
                };
                (0..headings.len()).filter(is_named).take(2).collect()
            };
            let mut pairs = Vec::new();
            for [xs, ys] in CONVENTIONS.map(|names| names.map(columns)) {
                if let (Some(&x), Some(&y)) = (xs.first(), ys.first()) {
                    pairs.extend([[x, y], [xs[xs.len() - 1], ys[ys.len() - 1]]]);
                }
            }
            pairs.dedup();
            pairs.retain(|[x, y]| x != y);
            (!pairs.is_empty()).then_some((likeness, pairs))
        })
}

/// The column of WKT that `header` names.
pub(super) fn geometry_column(header: &Row) -> Option<usize> {
    header.cells().position(|cell| {
        GEOMETRY_NAMES
            .iter()
            .any(|name| cell.eq_ignore_ascii_case(name))
    })
}

/// The columns in which GPS loggers give the sign of longitude and of latitude.
pub(super) fn hemisphere_columns(header: &Row) -> [Option<usize>; 2] {
    ["ew", "ns"].map(|name| header.cells().position(|cell| words(cell).concat() == name))
}

/// The lower-case words of a heading, up to its unit.
fn words(heading: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut previous = ' ';
    for character in heading.chars().take_while(|c| !"([".contains(*c)).take(100) {
        if previous.is_lowercase() && character.is_uppercase() {
            spaced.push(' ');
        }
        spaced.push(if character.is_alphabetic() {
            character
        } else {
            ' '
        });
        previous = character;
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}
