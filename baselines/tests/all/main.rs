//! The baselines against each other, against `spade` and against the constant-workspace validator.
//!
//! Set `RELHULL_TEST_SCALE` to multiply the number of random instances.

mod grid;
mod hulls;
mod savings;
mod triangulation;
mod validation;
