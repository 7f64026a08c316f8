//! Exact relative (geodesic) convex hulls in constant workspace.
//!
//! A relative hull is the shortest closed curve round a *subject* that respects a *constraint*. All
//! sets are closed, so it may run along either, touch itself, or run along a stretch twice.
//!
//! | Module | Has |
//! |---|---|
//! | [`sweep`] | The three hulls and the shortest path, in O(N²) time. Start here |
//! | [`paper`] | The algorithms of Chhabra and Inkulu (arXiv 2411.10043), repaired |
//! | [`validate`] | Checks of simplicity and of each problem's precondition |
//! | `geo` | With the feature `geo`: traits on `geo-types` geometry that validate and return a hull |
//!
//! Apart from `geo`, nothing allocates or recurses. The input is borrowed, as any [`Vertices`], and
//! the output is streamed, one [`Vertex`] at a time.
//!
//! # Input
//!
//! Rings may run either way, be closed or not, and have repeated and collinear vertices. Points may
//! repeat or lie on the boundary. Subject and constraint may share vertices and edges. Each
//! coordinate is zero or between 2⁻¹⁴² and 2²⁰¹ in magnitude, where the predicates are exact.
//!
//! # Output
//!
//! Every algorithm gives the same ring, up to where it starts: counterclockwise, of input
//! coordinates, with no vertex twice in a row and none that it passes straight through.

#![no_std]
#![deny(unsafe_code)]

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
pub mod paper;
mod problem;
mod ring;
mod scan;
#[doc(hidden)]
pub mod span;
pub mod sweep;
pub mod validate;
mod vertices;
#[doc(hidden)]
pub mod work;

pub use error::Error;
pub use kernel::Point;
pub use obstacle_list::ObstacleList;
pub use obstacles::{Obstacles, Part, Shape};
pub use output::{Source, Vertex};
pub use problem::Problem;
pub use vertices::{Coordinates, Vertices};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
