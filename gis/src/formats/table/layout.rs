//! Finding a table's delimiter, header and coordinate columns from its first rows.

use std::cmp::Reverse;

use anyhow::{anyhow, bail};

use super::Dialect;
use super::cell::is_number;
use super::dialect::{Column, Columns};
use super::names::{self, Likeness};
use super::rows::{BLANKS, Row, Table};
use crate::formats::text::excerpt;
use crate::formats::wkt;

/// In order of preference. Commas and blanks come late, as they also occur within cells.
const DELIMITERS: [u8; 5] = [b'\t', b';', b'|', b',', BLANKS];
const SAMPLE_BYTES: usize = 1 << 18;
const SAMPLE_ROWS: usize = 1000;

/// Where in a table the geometry is.
pub(super) struct Layout {
    pub(super) delimiter: u8,
    pub(super) content: Content,
    /// Which of the rows that are not blank is the header.
    pub(super) header: Option<usize>,
    /// How many cells a full row has.
    pub(super) width: usize,
    /// The columns that hold `E` or `W` for x, and `N` or `S` for y.
    pub(super) hemispheres: [Option<usize>; 2],
    /// A guess that the user should hear of.
    pub(super) warning: Option<String>,
}

#[derive(Clone, Copy)]
pub(super) enum Content {
    Coordinates([usize; 2]),
    Wkt(usize),
}

/// The first rows, as one delimiter cuts them.
struct Sample {
    delimiter: u8,
    rows: Vec<Row>,
}

pub(super) fn detect(text: &str, dialect: &Dialect) -> anyhow::Result<Layout> {
    let cut = (0..=text.len().min(SAMPLE_BYTES)).rfind(|&end| text.is_char_boundary(end));
    let head = &text[..cut.unwrap_or_default()];
    let delimiters = match (dialect.delimiter, head.as_bytes()) {
        (Some(stated), _) => vec![stated],
        (None, &[b's', b'e', b'p', b'=', hinted, b'\r' | b'\n', ..]) => vec![hinted],
        (None, _) => DELIMITERS.to_vec(),
    };
    let samples = delimiters
        .into_iter()
        .map(|delimiter| Sample::new(head, delimiter));
    let samples = samples.collect::<anyhow::Result<Vec<_>>>()?;
    let flag = dialect.columns_flag;
    match &dialect.columns {
        Some(columns) => stated(&samples, columns, flag),
        None => {
            // Coordinates beside a column of outlines are only the outlines' centres.
            let with_wkt = |is_wanted: fn(&str) -> bool| {
                samples
                    .iter()
                    .find_map(|sample| sample.with_wkt_column(is_wanted))
                    .map(Ok)
            };
            with_wkt(|cell: &str| !cell.to_ascii_uppercase().contains("POINT"))
                .or_else(|| named(&samples, flag))
                .or_else(|| with_wkt(|_| true))
                .unwrap_or_else(|| most_numeric(&samples).unnamed(flag))
        }
    }
}

fn stated(samples: &[Sample], Columns(columns): &Columns, flag: &str) -> anyhow::Result<Layout> {
    if let [Column::Index(x), Column::Index(y)] = *columns {
        let hits = |sample: &&Sample| {
            sample
                .rows
                .iter()
                .filter(|row| has_numbers(row, [x, y]))
                .count()
        };
        let mut usable = samples.iter().filter(|sample| hits(sample) > 0).peekable();
        if usable.peek().is_none() {
            bail!(
                "columns {} and {}, which {flag} names, hold no numbers",
                x + 1,
                y + 1
            );
        }
        return Ok(most_numeric(usable).by_position([x, y]));
    }
    let find = |row: &Row, column: &Column| match column {
        Column::Index(index) => Some(*index),
        Column::Name(name) => row.cells().position(|cell| cell.to_lowercase() == *name),
    };
    let pairs = |row: &Row| Some(((), vec![[find(row, &columns[0])?, find(row, &columns[1])?]]));
    let Some((sample, header, (), pairs)) = find_header(samples, pairs) else {
        bail!(
            "no row has both of the names that {flag} gives{}; columns can also be given by number",
            most_numeric(samples).headings()
        );
    };
    Ok(sample.under_header(header, Content::Coordinates(pairs[0])))
}

fn named(samples: &[Sample], flag: &str) -> Option<anyhow::Result<Layout>> {
    let (sample, header, likeness, pairs) = find_header(samples, names::coordinate_columns)?;
    let describe = |pair: [usize; 2]| {
        let [x, y] = pair.map(|column| excerpt(sample.rows[header].cell(column)));
        format!("{x} and {y} ({flag} {},{})", pair[0] + 1, pair[1] + 1)
    };
    if let [first, second, ..] = pairs[..] {
        let (first, second) = (describe(first), describe(second));
        return Some(Err(anyhow!(
            "the coordinates are ambiguous: choose between the columns {first} and the columns {second}"
        )));
    }
    let mut layout = sample.under_header(header, Content::Coordinates(pairs[0]));
    layout.warning = (likeness == Likeness::Word)
        .then(|| format!("took x and y from the columns {}", describe(pairs[0])));
    Some(Ok(layout))
}

/// The row in which `columns` finds coordinates: the last above the data, since a title may
/// mention them too. Failing that, a first row with no data under it.
fn find_header<T>(
    samples: &[Sample],
    columns: impl Fn(&Row) -> Option<(T, Vec<[usize; 2]>)>,
) -> Option<(&Sample, usize, T, Vec<[usize; 2]>)> {
    let above_data = samples.iter().find_map(|sample| {
        let mut latest: Option<(_, _, T, Vec<[usize; 2]>)> = None;
        for (index, row) in sample.rows.iter().enumerate() {
            let pairs = latest.as_ref().map_or(&[][..], |(.., pairs)| pairs);
            if pairs.iter().any(|&pair| has_numbers(row, pair)) {
                return latest;
            }
            // In a line of prose, every word is a cell between blanks.
            let is_prose = sample.delimiter == BLANKS
                && !sample.rows[index + 1..]
                    .iter()
                    .take(5)
                    .any(|below| below.len() + 1 >= row.len());
            if let Some((found, pairs)) = columns(row).filter(|_| !is_prose) {
                latest = Some((sample, index, found, pairs));
            }
        }
        None
    });
    above_data.or_else(|| {
        samples.iter().find_map(|sample| {
            let (found, pairs) = columns(sample.rows.first()?)?;
            let is_cut_alike = sample
                .rows
                .get(1)
                .is_none_or(|row| row.len() == sample.rows[0].len());
            is_cut_alike.then_some((sample, 0, found, pairs))
        })
    })
}

fn has_numbers(row: &Row, columns: [usize; 2]) -> bool {
    columns.iter().all(|&column| is_number(row.cell(column)))
}

/// The sample with the most rows of data, and then with the fewest cells of text in them.
fn most_numeric<'a>(samples: impl IntoIterator<Item = &'a Sample>) -> &'a Sample {
    let rank = |sample: &&Sample| {
        let text = sample
            .data()
            .flat_map(Row::cells)
            .filter(|cell| !cell.is_empty() && !is_number(cell));
        (Reverse(sample.data().count()), text.count())
    };
    samples
        .into_iter()
        .min_by_key(rank)
        .expect("there is always a delimiter to try")
}

impl Sample {
    fn new(head: &str, delimiter: u8) -> anyhow::Result<Self> {
        let mut rows = Vec::new();
        Table::new(head, delimiter).try_for_each(|row| {
            rows.extend((rows.len() < SAMPLE_ROWS).then(|| row.without_comment_sign(delimiter)));
            Ok(())
        })?;
        Ok(Self { delimiter, rows })
    }

    fn is_data(row: &Row) -> bool {
        !row.is_comment() && row.cells().filter(|cell| is_number(cell)).nth(1).is_some()
    }

    fn data(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| Self::is_data(row))
    }

    fn layout(&self, content: Content, header: Option<usize>, width: usize) -> Layout {
        Layout {
            delimiter: self.delimiter,
            content,
            header,
            width,
            hemispheres: [None; 2],
            warning: None,
        }
    }

    fn under_header(&self, header: usize, content: Content) -> Layout {
        let row = &self.rows[header];
        Layout {
            hemispheres: names::hemisphere_columns(row),
            ..self.layout(content, Some(header), row.len())
        }
    }

    fn with_wkt_column(&self, is_wanted: fn(&str) -> bool) -> Option<Layout> {
        self.rows
            .iter()
            .enumerate()
            .take(20)
            .find_map(|(header, row)| {
                let column = names::geometry_column(row)?;
                let is_wkt =
                    |row: &Row| wkt::recognises(row.cell(column)) && is_wanted(row.cell(column));
                self.rows[header + 1..].iter().any(is_wkt).then_some(())?;
                // A lone column is often written with its commas unquoted.
                let delimiter = if row.len() == 1 {
                    b'\t'
                } else {
                    self.delimiter
                };
                Some(Layout {
                    delimiter,
                    ..self.under_header(header, Content::Wkt(column))
                })
            })
    }

    /// The row above the first numbers in `columns` is a header if it has text in both.
    fn by_position(&self, columns: [usize; 2]) -> Layout {
        let first = self
            .rows
            .iter()
            .position(|row| has_numbers(row, columns) && !row.is_comment());
        let is_header = |&index: &usize| {
            let row = &self.rows[index];
            let is_heading = |cell: &str| cell.contains(char::is_alphabetic) && !is_number(cell);
            !row.is_comment() && columns.iter().all(|&column| is_heading(row.cell(column)))
        };
        let header = first
            .and_then(|first| first.checked_sub(1))
            .filter(is_header);
        let width = first.map_or(0, |first| self.rows[first].len());
        self.layout(Content::Coordinates(columns), header, width)
    }

    /// Without names, only a table with just two columns of numbers is unambiguous.
    fn unnamed(&self, flag: &str) -> anyhow::Result<Layout> {
        // A title may hold numbers too, but it is seldom as wide as the usual row.
        let mut widths: Vec<usize> = self.data().map(Row::len).collect();
        widths.sort_unstable();
        let width = widths
            .get(widths.len().saturating_sub(1) / 2)
            .copied()
            .unwrap_or_default();
        let usual = || self.data().filter(|row| row.len() == width);
        let mut counts = vec![0; width];
        for row in usual() {
            for (count, cell) in counts.iter_mut().zip(row.cells()) {
                *count += usize::from(is_number(cell));
            }
        }
        let rows = usual().count();
        let numeric: Vec<usize> = (0..counts.len())
            .filter(|&column| counts[column] * 4 >= rows)
            .collect();
        let [x, y, ..] = numeric[..] else {
            bail!(
                "found no coordinates: this is not WKT or GeoJSON, nor a table with two columns of decimal numbers (if it is one, give --delimiter and {flag})"
            );
        };
        let layout = self.by_position([x, y]);
        // A line of prose above plain columns is a title.
        let header = layout
            .header
            .filter(|&header| self.rows[header].len() == layout.width);
        let (example, headings) = (format!("`{flag} {},{}`", x + 1, y + 1), self.headings());
        if header.is_some() {
            bail!(
                "no columns are named x and y, lon and lat, or easting and northing{headings}; name the x and y columns, as in {example}"
            );
        }
        if numeric.len() > 2 {
            bail!(
                "the coordinates are ambiguous: {} columns hold numbers and there is no header; number the x and y columns, as in {example}",
                numeric.len()
            );
        }
        Ok(Layout {
            header: None,
            ..layout
        })
    }

    /// The row above the data, for a message.
    fn headings(&self) -> String {
        let above = self
            .rows
            .iter()
            .take_while(|row| !Self::is_data(row))
            .last();
        above.map_or_else(String::new, |row| {
            let headings: Vec<_> = row.cells().take(20).map(excerpt).collect();
            format!(" (the header has {})", headings.join(", "))
        })
    }
}
