//! A noise-free count of work, for this workspace's study. Not part of the stable interface.
//!
//! One unit is one vertex or box read, one comparison of points, one orientation test, or one step
//! in an algorithm's own structures. Only a build with `--cfg count_work` counts; in any other,
//! [`count`] is empty.

#[cfg(count_work)]
extern crate std;

#[cfg(count_work)]
std::thread_local!(static UNITS: core::cell::Cell<u64> = const { core::cell::Cell::new(0) });

/// Adds `units` to this thread's count.
#[inline(always)]
pub fn count(units: usize) {
    #[cfg(count_work)]
    UNITS.set(UNITS.get() + units as u64);
    let _ = units;
}

/// This thread's count, which starts again from zero.
#[cfg(count_work)]
pub fn take() -> u64 {
    UNITS.take()
}
