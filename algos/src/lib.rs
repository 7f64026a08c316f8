//! Exact relative (geodesic) convex hulls in constant workspace.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(any(feature = "alloc", test))]
extern crate alloc;

mod error;
mod input;
mod jarvis;
pub mod kernel;
mod obstacles;
mod output;
mod ring;
pub mod validate;
mod vertices;

pub use error::Error;
pub use kernel::Point;
pub use obstacles::{Obstacles, Part, Shape};
pub use output::{Source, Vertex};
pub use vertices::{Coordinates, Vertices};
