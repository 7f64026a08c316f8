//! The global allocator: `stats_alloc` round a peak tracker on a watched thread, and the plain
//! system allocator on any other, so that a timed run pays only for reading one flag.

#![allow(unsafe_code, reason = "`GlobalAlloc` is an unsafe trait")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use stats_alloc::{Stats, StatsAlloc};

// These have constant initialisers and no destructors, so reaching them never allocates.
thread_local! {
    static IS_WATCHED: Cell<bool> = const { Cell::new(false) };
    static COUNTER: StatsAlloc<PeakTracker> = const { StatsAlloc::new(PeakTracker) };
    /// Bytes held since the watch began. Freeing an older block takes it below zero.
    static HELD: Cell<i64> = const { Cell::new(0) };
    static PEAK: Cell<i64> = const { Cell::new(0) };
}

/// Counts the calling thread's heap use while it lives.
pub(super) struct Watch {
    before: Stats,
}

impl Watch {
    pub(super) fn start() -> Self {
        assert!(!IS_WATCHED.replace(true), "measurements cannot be nested");
        HELD.set(0);
        PEAK.set(0);
        Self {
            before: COUNTER.with(StatsAlloc::stats),
        }
    }

    pub(super) fn allocations(&self) -> u64 {
        let change = COUNTER.with(StatsAlloc::stats) - self.before;
        (change.allocations + change.reallocations) as u64
    }

    pub(super) fn peak_bytes(&self) -> u64 {
        PEAK.get().unsigned_abs()
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        IS_WATCHED.set(false);
    }
}

struct PeakTracker;

impl PeakTracker {
    /// Notes that a block went from `old` bytes to `new`, unless the request failed.
    fn resized(block: *mut u8, old: usize, new: usize) -> *mut u8 {
        if !block.is_null() {
            HELD.set(HELD.get() + new as i64 - old as i64);
            PEAK.set(PEAK.get().max(HELD.get()));
        }
        block
    }
}

// SAFETY: every call goes to `System` with its arguments, and returns its result, unchanged.
unsafe impl GlobalAlloc for PeakTracker {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        Self::resized(unsafe { System.alloc(layout) }, 0, layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        Self::resized(unsafe { System.alloc_zeroed(layout) }, 0, layout.size())
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        let moved = unsafe { System.realloc(block, layout, size) };
        Self::resized(moved, layout.size(), size)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        Self::resized(block, layout.size(), 0);
        unsafe { System.dealloc(block, layout) }
    }
}

struct Switch;

#[global_allocator]
static ALLOCATOR: Switch = Switch;

macro_rules! switched {
    ($method:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?) => {
        #[inline]
        unsafe fn $method(&self, $($argument: $type),*) $(-> $result)? {
            if IS_WATCHED.get() {
                COUNTER.with(|counter| unsafe { counter.$method($($argument),*) })
            } else {
                unsafe { System.$method($($argument),*) }
            }
        }
    };
}

// SAFETY: both routes end in `System`, so a block may be made on one and freed on the other.
unsafe impl GlobalAlloc for Switch {
    switched!(alloc(layout: Layout) -> *mut u8);
    switched!(alloc_zeroed(layout: Layout) -> *mut u8);
    switched!(realloc(block: *mut u8, layout: Layout, size: usize) -> *mut u8);
    switched!(dealloc(block: *mut u8, layout: Layout));
}
