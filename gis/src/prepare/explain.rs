//! A validator's finding, told in the terms of the user's files.

use std::fmt;

use anyhow::anyhow;
use geo::line_intersection::{LineIntersection, line_intersection};
use relhull::{Error, Source};

use super::input::Selection;
use crate::formats::Pair;

/// An edge, numbered by its first vertex's place in the file.
pub(super) struct Edge {
    pub(super) number: usize,
    pub(super) ends: [[f64; 2]; 2],
}

impl Edge {
    fn of(selection: &Selection, index: usize) -> Self {
        let part = selection
            .ranges()
            .map(|(_, range)| range)
            .find(|range| range.contains(&index));
        let next = part.map_or(index, |part| {
            if index + 1 < part.end {
                index + 1
            } else {
                part.start
            }
        });
        Self {
            number: selection.origins[index],
            ends: [index, next].map(|end| selection.vertices[end]),
        }
    }

    /// Where the two edges meet, to within rounding.
    pub(super) fn meeting(&self, other: &Self) -> Pair {
        let [first, second] = [self, other].map(|edge| geo::Line::new(edge.ends[0], edge.ends[1]));
        Pair(match line_intersection(first, second) {
            Some(LineIntersection::SinglePoint { intersection, .. }) => intersection.into(),
            Some(LineIntersection::Collinear { intersection }) => intersection.start.into(),
            None => self.ends[0],
        })
    }
}

impl fmt::Display for Edge {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [from, to] = self.ends.map(Pair);
        write!(formatter, "edge {} from {from} to {to}", self.number)
    }
}

/// `breach` says what it means for the two boundaries to cross.
pub fn explain(
    error: Error,
    breach: &str,
    subject: &Selection,
    constraint: &Selection,
) -> anyhow::Error {
    let vertex = |selection: &Selection, index: usize| {
        let (number, place) = (selection.origins[index], Pair(selection.vertices[index]));
        format!("vertex {number} of {}, at {place},", selection.name)
    };
    let meeting = |subject_edge, constraint_edge| {
        let (own, other) = (
            Edge::of(subject, subject_edge),
            Edge::of(constraint, constraint_edge),
        );
        format!(
            "at {}: {own} of {} meets {other} of {}",
            own.meeting(&other),
            subject.name,
            constraint.name
        )
    };
    match error {
        Error::Crossing {
            subject_edge,
            constraint_edge,
        } => {
            anyhow!("{breach} {}", meeting(subject_edge, constraint_edge))
        }
        Error::BoundariesTouch {
            subject_edge,
            constraint_edge,
        } => anyhow!(
            "the paper assumes that the two boundaries are disjoint, and they touch {}; the other algorithms accept this",
            meeting(subject_edge, constraint_edge)
        ),
        Error::Outside { index } => {
            anyhow!(
                "{breach}: {} lies outside {}",
                vertex(subject, index),
                constraint.name
            )
        }
        Error::Overlap { input, index } => {
            let (own, other) = match input {
                Source::Subject => (subject, constraint),
                Source::Constraint => (constraint, subject),
            };
            anyhow!(
                "{breach}: {} lies inside {}",
                vertex(own, index),
                other.name
            )
        }
        other => other.into(),
    }
}
