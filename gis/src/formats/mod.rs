//! Geometry in files: reading it as people have it, and writing it.
//!
//! Bytes become text in `text`, and one reader for each format turns text into a [`Figure`].

mod atomic;
mod figure;
mod geojson;
mod limits;
mod number;
mod table;
mod text;
pub mod wkt;

use std::path::Path;

use anyhow::{Context, bail};

pub use atomic::{StagedFile, write_atomically};
pub use figure::Figure;
pub(crate) use figure::Kind;
pub(crate) use number::Pair;
pub use number::{Shortest, parse_plain};
pub use table::{Columns, Decimal, Dialect};

/// Reads the file at `path`, or standard input for `-`.
pub(crate) fn read_file(path: &Path, dialect: &Dialect) -> anyhow::Result<Figure> {
    text::load(path)
        .and_then(|bytes| read(&bytes, dialect))
        .with_context(|| input_name(path))
}

/// Reads WKT, GeoJSON or a table. The content tells which, whatever the file is called.
pub fn read(bytes: &[u8], dialect: &Dialect) -> anyhow::Result<Figure> {
    let text = text::decode(bytes, dialect.encoding)?;
    if text.trim().is_empty() {
        bail!("the file is empty");
    }
    let mut figure = Figure::default();
    if geojson::recognises(&text) {
        figure = geojson::read(&text)?;
    } else if wkt::recognises(&text) {
        wkt::read_into(&mut figure, &text)?;
    } else {
        figure = table::read(&text, dialect)?;
    }
    // Without negative zeros, equal points have equal bits. A case folder keeps its own, to replay exactly.
    figure
        .vertices
        .as_flattened_mut()
        .iter_mut()
        .for_each(|value| *value += 0.0);
    Ok(figure)
}

/// Whether `path` is `-`, which names standard input or output.
pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

/// Whether `path` leads to standard output, which must be written to and never replaced.
pub fn is_standard_output(path: &Path) -> bool {
    is_standard_stream(path) || path == Path::new("/dev/stdout")
}

/// What messages call the input at `path`.
pub fn input_name(path: &Path) -> String {
    if is_standard_stream(path) {
        "standard input".to_owned()
    } else {
        path.display().to_string()
    }
}

/// `1 row` or `2 rows`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
