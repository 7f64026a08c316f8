//! Why a water cannot be prepared, or a question about it answered.

use std::fmt::{self, Display, Formatter};

use relhull::Point;

use super::budget::{MAX_STEPS, MAX_VERTICES};

/// An error of [`Water`](super::Water).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// A coordinate is outside the range in which the predicates are exact.
    OutOfRange(Point),
    /// A ring has no inside: it has under three vertices, or doubles back at its least.
    NoArea {
        /// The index of the polygon.
        polygon: usize,
        /// 0 for its shell, and from 1 for its holes.
        ring: usize,
    },
    /// These two edges of the input cross.
    Crossing([[Point; 2]; 2]),
    /// Beside this vertex, a hole is outside every shell, or a ring is twisted.
    Misnested(Point),
    /// This point of a query is not in the water.
    Ashore(Point),
    /// No way through the water joins these points.
    NoWay([Point; 2]),
    /// This edge of a polygon subject leaves the water, crosses another, or passes a point where
    /// rings touch.
    SubjectAshore([Point; 2]),
    /// The water or the query has too many vertices.
    TooLarge,
    /// The job needs too many steps.
    TooHard,
    /// The caller asked to stop.
    Interrupted,
}

struct Shown(Point);

impl Display for Shown {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "({:?}, {:?})", self.0.x, self.0.y)
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let edge = |[from, to]: [Point; 2]| format!("from {} to {}", Shown(from), Shown(to));
        match *self {
            Self::OutOfRange(point) => write!(
                f,
                "{} is out of range: a coordinate is zero or between 2^-142 and 2^201 in magnitude",
                Shown(point)
            ),
            Self::NoArea { polygon, ring } => {
                write!(f, "ring {ring} of polygon {polygon} encloses no area")
            }
            Self::Crossing([one, other]) => {
                write!(f, "the edge {} crosses the edge {}", edge(one), edge(other))
            }
            Self::Misnested(point) => write!(
                f,
                "at {}, a hole is outside its polygon or a ring is twisted",
                Shown(point)
            ),
            Self::Ashore(point) => write!(f, "{} is not in the water", Shown(point)),
            Self::NoWay(ends) => write!(f, "there is no way through the water {}", edge(ends)),
            Self::SubjectAshore(ends) => write!(
                f,
                "the subject's edge {} crosses land, another edge, or a point where two shores touch",
                edge(ends)
            ),
            Self::TooLarge => write!(
                f,
                "going round islands is limited to {MAX_VERTICES} vertices and as many points"
            ),
            Self::Interrupted => write!(f, "interrupted"),
            Self::TooHard => write!(
                f,
                "going round these islands takes more than the limit of {MAX_STEPS} steps; \
                 leave out the smallest islands, or simplify the shores"
            ),
        }
    }
}

impl std::error::Error for Error {}
