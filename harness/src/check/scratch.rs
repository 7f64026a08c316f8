//! Scratch buffers of awkward sizes and alignments.

use std::fmt;
use std::str::FromStr;

/// The widest alignment that any vector instruction cares about.
const ALIGNMENT: usize = 64;
const MAX_BYTES: usize = 1 << 30;

/// A buffer of `bytes` bytes that starts `offset` bytes past an aligned address.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Scratch {
    pub(crate) bytes: usize,
    offset: usize,
}

impl Scratch {
    /// None, a tiny one, `spread` sizes drawn evenly on a logarithmic scale, and more than `useful`.
    pub(crate) fn assortment(useful: usize, spread: usize, seed: u64) -> Vec<Self> {
        let mut state = seed;
        let mut below = |bound: usize| {
            state = scramble(state);
            (state % bound as u64) as usize
        };
        let ample = useful + 2 * ALIGNMENT;
        let mut sizes = vec![0, 1 + below(ALIGNMENT)];
        for _ in 0..spread {
            let scale = ample >> below(ample.ilog2() as usize - 5);
            sizes.push(scale / 2 + below(scale / 2));
        }
        sizes.push(ample);
        let place = |bytes| Self {
            bytes,
            offset: if bytes == 0 { 0 } else { below(ALIGNMENT) },
        };
        sizes.into_iter().map(place).collect()
    }

    /// A buffer as far out of alignment as `buffer`, and longer by `extra`.
    pub(super) fn like(buffer: &[u8], extra: usize) -> Self {
        Self {
            bytes: buffer.len() + extra,
            offset: buffer.as_ptr().addr() % ALIGNMENT,
        }
    }

    /// Lends `borrower` the buffer, filled with junk that is the same every time.
    pub(crate) fn lend<T>(self, borrower: impl FnOnce(&mut [u8]) -> T) -> T {
        let mut storage = vec![0_u8; self.bytes + 2 * ALIGNMENT];
        let start = storage.as_ptr().addr().wrapping_neg() % ALIGNMENT + self.offset;
        let buffer = &mut storage[start..][..self.bytes];
        for (index, chunk) in (0..).zip(buffer.chunks_mut(8)) {
            chunk.copy_from_slice(&scramble(index).to_le_bytes()[..chunk.len()]);
        }
        borrower(buffer)
    }
}

/// One step of SplitMix64.
pub(super) fn scramble(value: u64) -> u64 {
    let value = value.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let value = (value ^ (value >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let value = (value ^ (value >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    value ^ (value >> 31)
}

impl fmt::Display for Scratch {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}@{}", self.bytes, self.offset)
    }
}

impl FromStr for Scratch {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (bytes, offset) = text.split_once('@').unwrap_or((text, "0"));
        match (bytes.parse(), offset.parse()) {
            (Ok(bytes @ ..=MAX_BYTES), Ok(offset @ ..ALIGNMENT)) => Ok(Self { bytes, offset }),
            _ => Err(format!(
                "use BYTES or BYTES@OFFSET, with at most {MAX_BYTES} bytes and an offset below {ALIGNMENT}"
            )),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_buffer_has_the_size_and_the_misalignment_asked_for() {
        let scratch: Scratch = "101@7".parse().unwrap();
        let seen = scratch.lend(|buffer| (buffer.len(), buffer.as_ptr().addr() % ALIGNMENT));
        assert_eq!(seen, (101, 7));
        assert!("101@64".parse::<Scratch>().is_err());
    }

    #[test]
    fn an_assortment_runs_from_nothing_to_more_than_enough() {
        for useful in [0, 100, 1 << 20] {
            let sizes = Scratch::assortment(useful, 20, 0);
            assert_eq!(sizes[0].bytes, 0);
            assert!(
                sizes
                    .iter()
                    .any(|scratch| scratch.bytes % 2 == 1 && scratch.offset % 4 != 0)
            );
            assert!(
                sizes
                    .iter()
                    .any(|scratch| scratch.bytes >= useful + ALIGNMENT)
            );
        }
    }
}
