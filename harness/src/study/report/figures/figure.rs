//! A finished figure, and its place in the report.

pub struct Figure<'a> {
    /// Made only of the project's own names and checked study names, never of a user's text.
    pub file_name: String,
    pub caption: String,
    pub section: Section<'a>,
    pub svg: String,
}

/// Where in the report a figure goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Section<'a> {
    Headline,
    Study(&'a str),
    Samples,
    Paper,
}
