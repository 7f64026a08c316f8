//! The most that one input may hold.

pub(super) const FILE_BYTES: u64 = 2 << 30;
pub(super) const VERTICES: usize = 50_000_000;
/// Levels of WKT parentheses. The JSON parser has its own limit, of 128 levels.
pub(super) const WKT_DEPTH: usize = 32;
