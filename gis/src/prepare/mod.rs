//! From geometry as published to rings that meet an algorithm's precondition, in O(N log N).
//!
//! Whatever is changed or left out on the way is said in a warning.

pub(crate) mod advice;
mod container;
mod explain;
mod land;
mod locate;
mod neighbours;
mod obstacles;
mod outlines;
mod repair;
mod selection;
mod subject;

pub(crate) use self::container::{Basin, Container, Held};
pub(crate) use self::explain::{ESCAPE, OVERLAP, explain};
pub(crate) use self::land::land;
pub(crate) use self::locate::outside;
pub(crate) use self::obstacles::{in_one_piece, obstacles};
pub(crate) use self::repair::union;
pub(crate) use self::selection::Selection;
pub(crate) use self::subject::{points, polygons};
