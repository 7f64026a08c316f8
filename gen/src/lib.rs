//! Seeded instances of the relative convex hull problems.

mod instance;

pub use instance::{Instance, Problem};
