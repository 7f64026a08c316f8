//! Geometry in files: reading it as people have it, and writing it.

mod atomic;
pub mod wkt;

pub use atomic::write_atomically;
