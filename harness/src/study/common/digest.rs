//! A ring in a form that is cheap to send and to compare.

use std::hash::{DefaultHasher, Hasher};

use serde::{Deserialize, Serialize};

use crate::canonical;

/// Stands for a ring in comparisons: its length, and a 64-bit hash of its least rotation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Digest {
    pub vertices: usize,
    hash: u64,
}

impl Digest {
    pub fn of(ring: &[[f64; 2]]) -> Self {
        let mut hasher = DefaultHasher::new();
        for coordinate in canonical::least_rotation(ring).as_flattened() {
            hasher.write_u64(coordinate.to_bits());
        }
        Self {
            vertices: ring.len(),
            hash: hasher.finish(),
        }
    }
}
