//! What the rows show: exponents, ratios to the baseline, and each algorithm's worst family.

mod claim;
pub mod exponent;
pub mod measure;
pub mod ratio;
pub mod trade_off;
pub mod worst;

pub use claim::{TOLERANCE, Verdict};
