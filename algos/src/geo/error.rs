//! Why a geometry was refused.

use core::fmt;

use crate::Point;

/// A fault in a geometry.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// The container has a hole. To go on as if it had none, pass a polygon of its exterior alone.
    ContainerHasHole,
    /// The geometry does not meet the problem's precondition.
    #[non_exhaustive]
    Invalid {
        /// What is wrong. Its indices count through exterior rings, lines and points in order.
        cause: crate::Error,
        /// The vertex that `cause` names, or the start of the first edge that it names.
        place: Option<Point>,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ContainerHasHole => {
                formatter.write_str("the container has a hole; only its exterior ring can serve")
            }
            Self::Invalid { cause, place: None } => cause.fmt(formatter),
            Self::Invalid {
                cause,
                place: Some(Point { x, y }),
            } => write!(formatter, "{cause}, near ({x}, {y})"),
        }
    }
}

impl core::error::Error for Error {}
