//! What passes between the measuring process and a worker: lines of JSON, and raw coordinates.

use std::hash::{DefaultHasher, Hasher};
use std::io::{self, Read, Write};

use serde::{Deserialize, Serialize};

use crate::canonical;
use crate::study::row::Status;
use crate::study::text::named;

/// Starts each reply, so that an algorithm's own printing is not taken for one.
pub const REPLY_MARK: &str = "relhull-reply ";

#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    /// Take the instance whose coordinates follow this line.
    Load {
        #[serde(with = "named")]
        problem: relhull_gen::Problem,
        sizes: [usize; 2],
    },
    /// Run an algorithm on the loaded instance.
    Call {
        algorithm: String,
        scratch_bytes: usize,
        mode: Mode,
    },
    /// Run a program, and read a ring from what it prints.
    Launch {
        words: Vec<String>,
        output_limit: usize,
    },
}

/// The meters that watch a call. They are apart so that none disturbs another.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub enum Mode {
    /// Keep the ring, and meter heap and stack.
    Probe,
    /// Only time it, as the mean of several calls in a row.
    Time { calls: u32 },
    /// Only count its reads.
    Count,
}

/// What one request measured.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Reading {
    pub seconds: f64,
    pub ring: Option<Digest>,
    pub allocations: Option<u64>,
    pub peak_heap_bytes: Option<u64>,
    pub peak_stack_bytes: Option<u64>,
    pub peak_resident_bytes: Option<u64>,
    pub reads: Option<u64>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Failure {
    pub status: Status,
    pub detail: String,
}

impl Failure {
    pub fn new(status: Status, detail: impl Into<String>) -> Self {
        let detail = detail.into();
        Self { status, detail }
    }
}

pub type Reply = Result<Reading, Failure>;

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

pub fn write_points(output: &mut impl Write, points: &[[f64; 2]]) -> io::Result<()> {
    let mut coordinates = points.as_flattened().iter();
    coordinates.try_for_each(|it| output.write_all(&it.to_ne_bytes()))
}

pub fn read_points(input: &mut impl Read, count: usize) -> io::Result<Vec<[f64; 2]>> {
    let mut points = vec![[0.0; 2]; count];
    for coordinate in points.as_flattened_mut() {
        let mut bytes = [0; size_of::<f64>()];
        input.read_exact(&mut bytes)?;
        *coordinate = f64::from_ne_bytes(bytes);
    }
    Ok(points)
}
