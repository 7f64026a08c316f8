//! The figures: charts of the rows, and pictures of what was measured.

mod axis;
mod canvas;
mod chart;
mod look;
mod panel;
mod pictures;
mod scaling;
mod trade_off;

use super::fit::Fit;
use super::row::{Kind, Row};
use super::{PAPER, grouped};
use look::Palette;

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

pub fn draw<'a>(rows: &'a [Row], fits: &[Fit<'a>]) -> anyhow::Result<Vec<Figure<'a>>> {
    let mut charts = Vec::from_iter(scaling::cubic_and_quadratic(rows, fits));
    for ((_, kind), study) in grouped(rows, |&it| (&it.study, it.kind)) {
        match kind {
            Kind::Scaling => charts.extend(scaling::against_size(&study, fits)),
            Kind::Ratios => charts.push(trade_off::against_memory(&study)),
            Kind::Dial => charts.push(trade_off::against_scratch(&study)),
        }
    }
    let palette = Palette::of(rows);
    let mut figures = Vec::new();
    for chart in charts {
        figures.extend(chart.draw(&palette)?);
    }
    figures.extend(pictures::samples(rows));
    if rows.iter().any(|row| row.algorithm == PAPER) {
        figures.extend(pictures::constructions()?);
    }
    Ok(figures)
}
