//! Reading CSV, TSV and plain columns as spreadsheets and GPS tools save them.

mod cell;
mod dialect;
mod layout;
mod names;
mod rows;

use anyhow::{Context, bail, ensure};

use self::cell::{Numbers, is_missing, is_number};
pub use self::dialect::{Columns, Decimal, Dialect};
use self::layout::{Content, Layout};
use self::rows::{BLANKS, Row, Table};
use super::text::excerpt;
use super::{Figure, Kind, counted, wkt};

/// What spreadsheets call a row that sums up the others.
const SUMMARY_LABELS: [&str; 7] = [
    "total",
    "totals",
    "grand total",
    "sum",
    "average",
    "mean",
    "summe",
];

pub(super) fn read(text: &str, dialect: &Dialect) -> anyhow::Result<Figure> {
    let layout = layout::detect(text, dialect)?;
    let table = Table::new(text, layout.delimiter);
    let mut reader = Reader {
        table: &table,
        layout: &layout,
        numbers: Numbers::new(dialect.decimal, layout.delimiter),
        figure: Figure::default(),
        skipped: None,
        summary: None,
    };
    let mut index = 0;
    table.try_for_each(|row| {
        let is_preamble = layout.header.is_some_and(|header| index <= header);
        index += 1;
        let outcome = if is_preamble {
            reader.preamble(row)
        } else {
            reader.row(row)
        };
        outcome.with_context(|| format!("line {}", table.line(row)))
    })?;
    reader.finish()
}

struct Reader<'a> {
    table: &'a Table<'a>,
    layout: &'a Layout,
    numbers: Numbers,
    figure: Figure,
    /// The first row that had no coordinates, and how many there were.
    skipped: Option<(Row, usize)>,
    /// The latest row with coordinates, if it is labelled as a summary.
    summary: Option<Row>,
}

impl Reader<'_> {
    /// A title or the header. Data up here belongs to some other table.
    fn preamble(&mut self, row: &Row) -> anyhow::Result<()> {
        if let Content::Coordinates(columns) = self.layout.content
            && !row.is_comment()
            && columns.iter().all(|&column| is_number(row.cell(column)))
        {
            self.skip(row);
        }
        Ok(())
    }

    fn row(&mut self, row: &Row) -> anyhow::Result<()> {
        ensure!(
            !self.table.has_runaway_quote(row, self.layout.width),
            "a quote opens and is not closed in this row, so the file is truncated or the quote is stray"
        );
        match self.layout.content {
            Content::Wkt(column) if is_missing(row.cell(column)) => self.skip(row),
            Content::Wkt(column) => {
                wkt::read_into(&mut self.figure, row.cell(column)).context("in its geometry")?;
            }
            Content::Coordinates(columns) => match self.coordinates(row, columns)? {
                Some(point) => {
                    self.figure.push(Kind::Rows, [point])?;
                    let label = row
                        .cells()
                        .find(|cell| !cell.is_empty())
                        .unwrap_or_default();
                    let is_label =
                        |name: &&str| label.trim_end_matches(':').eq_ignore_ascii_case(name);
                    self.summary = SUMMARY_LABELS.iter().any(is_label).then(|| row.clone());
                }
                None => self.skip(row),
            },
        }
        Ok(())
    }

    fn coordinates(&mut self, row: &Row, columns: [usize; 2]) -> anyhow::Result<Option<[f64; 2]>> {
        let cells = columns.map(|column| row.cell(column));
        // `#7` may be a row's label, but `# ` only starts a comment.
        let is_plain_comment = || row.cell(0) == "#" || row.cell(0).starts_with("# ");
        if row.is_comment() && (is_plain_comment() || !cells.into_iter().all(is_number)) {
            return Ok(None);
        }
        let has_digits = |cell: &str| cell.contains(char::is_numeric);
        let is_word = |cell: &str| !has_digits(cell) && !is_missing(cell) && !is_number(cell);
        if self.layout.header.is_none()
            && self.figure.vertices.is_empty()
            && cells.into_iter().any(is_word)
        {
            // A title, though it may hold a number.
            return Ok(None);
        }
        let values = [self.numbers.read(cells[0])?, self.numbers.read(cells[1])?];
        if values.iter().any(Option::is_some) {
            self.check_width(row, values.contains(&None))?;
        }
        if let [Some(x), Some(y)] = values {
            let signed =
                |value: f64, axis: usize, negative: &str| match self.layout.hemispheres[axis] {
                    Some(column) if row.cell(column).eq_ignore_ascii_case(negative) => -value.abs(),
                    _ => value,
                };
            return Ok(Some([signed(x, 0, "W"), signed(y, 1, "S")]));
        }
        // Units, notes and repeated headers are text. A garbled coordinate has digits, or a mate.
        if cells.into_iter().any(is_missing) || !cells.into_iter().any(has_digits) {
            return Ok(None);
        }
        let axis = usize::from(values[0].is_some());
        bail!(
            "{} in column {} is not a decimal number",
            excerpt(cells[axis]),
            columns[axis] + 1
        )
    }

    /// A row of another width has its numbers in other columns than the rest.
    fn check_width(&self, row: &Row, lacks_a_coordinate: bool) -> anyhow::Result<()> {
        let Layout {
            width,
            delimiter,
            header,
            ..
        } = *self.layout;
        ensure!(
            !(self.table.is_unterminated(row)
                && (lacks_a_coordinate && row.cell(row.len() - 1).is_empty() || row.len() < width)),
            "the file is truncated in the middle of this row"
        );
        let has_surplus = row.cells().skip(width).any(|cell| !cell.is_empty());
        let has_gap = delimiter == BLANKS && row.len() < width && !lacks_a_coordinate;
        ensure!(
            !has_surplus && !has_gap,
            "this row has {} where {} has {width}, so its columns are ambiguous; quote any cell that holds the delimiter or a decimal comma, or give --delimiter",
            counted(row.len(), "cell"),
            if header.is_some() {
                "the header"
            } else {
                "the first"
            }
        );
        Ok(())
    }

    fn skip(&mut self, row: &Row) {
        self.skipped.get_or_insert_with(|| (row.clone(), 0)).1 += 1;
    }

    fn finish(self) -> anyhow::Result<Figure> {
        let Self {
            table,
            layout,
            numbers,
            mut figure,
            skipped,
            summary,
        } = self;
        numbers.finish()?;
        ensure!(
            !figure.vertices.is_empty(),
            "the table has no row with coordinates"
        );
        figure.warnings.extend(layout.warning.clone());
        if let Some((first, count)) = skipped {
            let (rows, line) = (counted(count, "row"), table.line(&first));
            figure.warnings.push(format!(
                "skipped {rows} with no coordinates, the first on line {line}"
            ));
        }
        if let (Some(row), [(_, run)]) = (summary, &mut figure.runs[..])
            && run.len() > 1
        {
            run.end -= 1;
            figure.vertices.pop();
            let line = table.line(&row);
            figure.warnings.push(format!(
                "skipped line {line}, which is labelled as a total or an average"
            ));
        }
        Ok(figure)
    }
}
