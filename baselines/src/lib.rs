//! Linear-space algorithms for relative convex hulls, and a brute-force oracle.
//!
//! They share only types and predicates with `relhull`, so that agreement with it means something.

#![forbid(unsafe_code)]

mod bounds;
mod canonical;
mod input;
pub mod oracle;
mod order;
mod probe;
mod segment;
mod status;
pub mod toussaint;
pub mod validate;
