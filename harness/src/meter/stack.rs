//! Peak stack by painting: fill the stack below the caller with a pattern, run, and find the
//! deepest word that changed. The stack grows downward on every target that has `std`.

#![allow(unsafe_code, reason = "the paint is read after its frame has gone")]

use std::hint::black_box;
use std::ptr;

/// The deepest stack use that the meter can see. A deeper call reads as about this much.
pub const STACK_METER_RANGE: usize = 512 << 10;

const WORDS: usize = STACK_METER_RANGE / size_of::<u64>();
const PAINT: u64 = 0xC5A3_96E1_7B2D_48F7;

/// Calls `work`, and gives the bytes of stack that it reached.
#[inline(never)]
pub(super) fn peak_of<R>(work: impl FnOnce() -> R) -> (R, u64) {
    let bottom = ptr::with_exposed_provenance::<u64>(paint());
    let result = in_own_frame(work);
    let mut untouched = 0;
    // SAFETY: `paint` has just written these words, so they are mapped, aligned and this thread's
    // own. No live value occupies them, and a volatile read assumes nothing of what they hold.
    while untouched < WORDS && unsafe { bottom.add(untouched).read_volatile() } == PAINT {
        untouched += 1;
    }
    (result, ((WORDS - untouched) * size_of::<u64>()) as u64)
}

/// Paints its own frame, and returns the lowest address of the paint.
#[inline(never)]
fn paint() -> usize {
    let mut canvas = [PAINT; WORDS];
    black_box(&mut canvas).as_ptr().expose_provenance()
}

/// Keeps `work`'s locals on the paint. Inlined, they would lie above it, unseen.
#[inline(never)]
fn in_own_frame<R>(work: impl FnOnce() -> R) -> R {
    work()
}
