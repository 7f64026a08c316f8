//! A table's text cut into rows of trimmed cells.

use std::borrow::Cow;

use csv::StringRecord;

use crate::formats::text;

/// As a delimiter, any run of spaces and tabs.
pub(super) const BLANKS: u8 = b' ';

/// Text that is ready to be cut at one delimiter.
pub(super) struct Table<'a> {
    text: Cow<'a, str>,
    delimiter: u8,
}

#[derive(Clone, Default)]
pub(super) struct Row {
    record: StringRecord,
    /// The bytes of the text that it takes up.
    span: std::ops::Range<usize>,
    had_comment_sign: bool,
}

impl<'a> Table<'a> {
    pub(super) fn new(text: &'a str, delimiter: u8) -> Self {
        let mut text = Cow::Borrowed(text);
        // A quote opens a cell only as its first character.
        let separator = char::from(delimiter);
        let (from, to) = match delimiter {
            BLANKS => ("\t".to_owned(), " ".to_owned()),
            _ => (format!("{separator} \""), format!("{separator}\"")),
        };
        if text.contains(&from) {
            text = text.replace(&from, &to).into();
        }
        Self { text, delimiter }
    }

    /// Calls `visit` with each row that is not a blank line.
    pub(super) fn try_for_each(
        &self,
        mut visit: impl FnMut(&Row) -> anyhow::Result<()>,
    ) -> anyhow::Result<()> {
        let mut reader = csv::ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .delimiter(self.delimiter)
            .from_reader(self.text.as_bytes());
        let mut row = Row::default();
        while reader.read_record(&mut row.record)? {
            row.span = row.span.end..reader.position().byte() as usize;
            if self.delimiter == BLANKS && row.record.iter().any(str::is_empty) {
                row.record = row.record.iter().filter(|cell| !cell.is_empty()).collect();
            }
            if row.len() > 1 || !row.cell(0).is_empty() {
                visit(&row)?;
            }
        }
        Ok(())
    }

    fn source(&self, row: &Row) -> &[u8] {
        &self.text.as_bytes()[row.span.clone()]
    }

    /// The line on which `row` starts.
    pub(super) fn line(&self, row: &Row) -> usize {
        let blank = self
            .source(row)
            .iter()
            .take_while(|byte| b"\r\n".contains(byte));
        text::line_at(&self.text, row.span.start + blank.count())
    }

    /// Whether the text ends in `row`, with no line end.
    pub(super) fn is_unterminated(&self, row: &Row) -> bool {
        row.span.end == self.text.len() && !self.text.ends_with(['\r', '\n'])
    }

    /// Whether a quote in `row` is never closed, or is closed so late that it takes in whole rows.
    pub(super) fn has_runaway_quote(&self, row: &Row, width: usize) -> bool {
        let source = self.source(row);
        if !source.contains(&b'"') {
            return false;
        }
        let is_open = row.span.end == self.text.len() && ends_in_quotes(source, self.delimiter);
        let is_like_a_row = |line: &str| {
            let cells = || line.split(char::from(self.delimiter));
            cells().count() == width
                && cells().filter(|cell| cell.parse::<f64>().is_ok()).count() >= 2
        };
        is_open
            || row
                .record
                .iter()
                .any(|cell| cell.split(['\r', '\n']).skip(1).any(is_like_a_row))
    }
}

fn ends_in_quotes(row: &[u8], delimiter: u8) -> bool {
    let (mut is_quoted, mut may_open) = (false, true);
    for &byte in row {
        let toggles = byte == b'"' && (is_quoted || may_open);
        is_quoted ^= toggles;
        may_open = toggles || [delimiter, b'\r', b'\n'].contains(&byte);
    }
    is_quoted
}

impl Row {
    pub(super) fn len(&self) -> usize {
        self.record.len()
    }

    /// Empty beyond the row's end.
    pub(super) fn cell(&self, index: usize) -> &str {
        let is_padding = |c: char| c.is_whitespace() || matches!(c, '\0' | '\x1a' | '\u{feff}');
        self.record
            .get(index)
            .unwrap_or_default()
            .trim_matches(is_padding)
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|index| self.cell(index))
    }

    pub(super) fn is_comment(&self) -> bool {
        self.had_comment_sign || self.cell(0).starts_with('#')
    }

    /// In plain columns the `#` of a header such as `# x y` is not a cell.
    pub(super) fn without_comment_sign(&self, delimiter: u8) -> Self {
        let had_comment_sign = delimiter == BLANKS && self.cell(0) == "#";
        Self {
            record: self
                .record
                .iter()
                .skip(usize::from(had_comment_sign))
                .collect(),
            span: self.span.clone(),
            had_comment_sign,
        }
    }
}
