//! Exact relative (geodesic) convex hulls in constant workspace.

#![no_std]

#[cfg(any(feature = "alloc", test))]
extern crate alloc;

mod error;
#[cfg(feature = "geo")]
pub mod geo;
mod input;
mod jarvis;
pub mod kernel;
mod obstacle_list;
mod obstacles;
mod output;
mod ring;
mod scan;
pub mod sweep;
pub mod validate;
mod vertices;

pub use error::Error;
pub use kernel::Point;
pub use obstacle_list::ObstacleList;
pub use obstacles::{Obstacles, Part, Shape};
pub use output::{Source, Vertex};
pub use vertices::{Coordinates, Vertices};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
