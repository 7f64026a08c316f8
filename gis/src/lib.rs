//! Relative convex hulls and shortest paths of geometry as people have it.

mod algorithm;
#[doc(hidden)]
pub mod formats;
#[doc(hidden)]
pub mod picture;
#[doc(hidden)]
pub mod prepare;
#[doc(hidden)]
pub mod region;
#[doc(hidden)]
pub mod water;

pub use algorithm::{Algorithm, Sink};
