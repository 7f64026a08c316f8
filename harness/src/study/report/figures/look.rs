//! One colour and one marker for each algorithm. The colours are Okabe and Ito's, which the
//! colour-blind can tell apart, and the markers tell the algorithms apart in grey.

use plotters::style::RGBColor;

use crate::study::common::row::Row;
use crate::study::common::{BASELINE, PAPER, PAPER_LITERAL, SWEEP};

pub const INK: RGBColor = RGBColor(0x22, 0x22, 0x22);
pub const GREY: RGBColor = RGBColor(0x99, 0x99, 0x99);
pub const PALE: RGBColor = RGBColor(0xe8, 0xe8, 0xe8);

const COLOURS: [RGBColor; 7] = [
    RGBColor(0x00, 0x72, 0xb2),
    RGBColor(0xd5, 0x5e, 0x00),
    INK,
    RGBColor(0x00, 0x9e, 0x73),
    RGBColor(0xcc, 0x79, 0xa7),
    RGBColor(0xe6, 0x9f, 0x00),
    RGBColor(0x56, 0xb4, 0xe9),
];

/// A marker's corners, in pixels from its centre.
pub type Outline = &'static [(i32, i32)];

#[derive(Clone, Copy)]
pub enum Marker {
    Circle,
    Polygon(Outline),
}

const MARKERS: [Marker; 8] = [
    Marker::Circle,
    Marker::Polygon(&[(0, -5), (5, 4), (-5, 4)]),
    Marker::Polygon(&[(-4, -4), (4, -4), (4, 4), (-4, 4)]),
    Marker::Polygon(&[(0, -6), (5, 0), (0, 6), (-5, 0)]),
    Marker::Polygon(&[(0, 5), (-5, -4), (5, -4)]),
    Marker::Polygon(&[(-5, 0), (4, -5), (4, 5)]),
    Marker::Polygon(&[(5, 0), (-4, 5), (-4, -5)]),
    Marker::Polygon(&[(-4, -5), (4, -5), (-4, 5), (4, 5)]),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fill {
    Solid,
    Hollow,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dash {
    Solid,
    Dashed,
    Dotted,
    Chain,
}

#[derive(Clone, Copy)]
pub struct Look {
    pub colour: RGBColor,
    pub marker: Marker,
    pub fill: Fill,
    pub dash: Dash,
}

/// The algorithms of a run. The project's own come first, so that they look the same in every run.
pub struct Palette<'a>(Vec<&'a str>);

impl<'a> Palette<'a> {
    pub fn of(rows: &'a [Row]) -> Self {
        let mut names = vec![SWEEP, PAPER, BASELINE, PAPER_LITERAL];
        for row in rows {
            if !names.contains(&&*row.algorithm) {
                names.push(&row.algorithm);
            }
        }
        Self(names)
    }

    /// `loans` counts the amounts of scratch that a chart shows for it: 0 is none.
    pub fn look(&self, algorithm: &str, loans: usize) -> Look {
        let index = self.0.iter().position(|it| *it == algorithm).unwrap_or(0);
        let (fill, dash) = match loans {
            0 => (Fill::Solid, Dash::Solid),
            _ => {
                let dashes = [Dash::Dashed, Dash::Dotted, Dash::Chain];
                (Fill::Hollow, dashes[(loans - 1) % dashes.len()])
            }
        };
        Look {
            colour: COLOURS[index % COLOURS.len()],
            marker: MARKERS[index % MARKERS.len()],
            fill,
            dash,
        }
    }
}
