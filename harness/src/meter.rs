//! Meters for the time, heap and stack that one call takes on the calling thread.
//!
//! Linking this crate installs its global allocator, which counts only inside [`measure`].

mod heap;
mod stack;

use std::time::Instant;

pub use stack::STACK_METER_RANGE;

/// What one call cost.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub struct Usage {
    /// Wall-clock time.
    pub seconds: f64,
    /// The most heap that the call held at once, beyond what was held before it.
    pub peak_heap_bytes: u64,
    /// Allocations and reallocations.
    pub allocations: u64,
    /// The deepest that the call wrote to the stack, up to [`STACK_METER_RANGE`].
    pub peak_stack_bytes: u64,
}

/// Calls `work` once and reports its cost. What other threads do meanwhile is not counted.
///
/// The thread needs [`STACK_METER_RANGE`] bytes of free stack.
///
/// ```
/// let (_, usage) = relhull_harness::meter::measure(|| std::hint::black_box(vec![0_u8; 500]));
/// assert_eq!((usage.allocations, usage.peak_heap_bytes), (1, 500));
/// ```
///
/// # Panics
///
/// If `work` calls `measure`, which would repaint the stack under the outer call.
pub fn measure<R>(work: impl FnOnce() -> R) -> (R, Usage) {
    let heap = heap::Watch::start();
    let ((result, seconds), peak_stack_bytes) = stack::peak_of(|| {
        let start = Instant::now();
        let result = work();
        (result, start.elapsed().as_secs_f64())
    });
    let usage = Usage {
        seconds,
        peak_heap_bytes: heap.peak_bytes(),
        allocations: heap.allocations(),
        peak_stack_bytes,
    };
    (result, usage)
}

#[cfg(test)]
mod tests {
    use std::hint::black_box;
    use std::sync::Barrier;
    use std::thread;
    use std::time::Duration;

    use super::*;

    #[test]
    fn the_heap_meter_sees_the_peak_and_not_the_total() {
        let ((), usage) = measure(|| {
            let kept = black_box(vec![1_u8; 1000]);
            drop(black_box(vec![0_u8; 5000]));
            drop(black_box(vec![1_u8; 3000]));
            drop(kept);
        });
        assert_eq!((usage.allocations, usage.peak_heap_bytes), (3, 6000));
    }

    #[test]
    fn growing_an_older_block_counts_as_its_growth() {
        let mut older = black_box(vec![1_u8; 1000]);
        let ((), usage) = measure(|| black_box(&mut older).reserve_exact(500));
        assert_eq!((usage.allocations, usage.peak_heap_bytes), (1, 500));
    }

    #[test]
    fn other_threads_are_not_counted_even_while_they_measure() {
        let barrier = Barrier::new(2);
        let between_barriers = |bytes: usize| {
            let ((), usage) = measure(|| {
                barrier.wait();
                drop(black_box(vec![1_u8; bytes]));
                barrier.wait();
            });
            (usage.allocations, usage.peak_heap_bytes)
        };
        thread::scope(|scope| {
            let other = scope.spawn(|| between_barriers(1 << 20));
            assert_eq!(between_barriers(0), (0, 0));
            assert_eq!(other.join().unwrap(), (1, 1 << 20));
        });
    }

    #[test]
    fn the_stack_meter_sees_a_known_frame() {
        fn depth_with_frame<const BYTES: usize>() -> u64 {
            let ((), usage) = measure(|| {
                let mut frame = [1_u8; BYTES];
                black_box(&mut frame);
            });
            usage.peak_stack_bytes
        }
        assert!((40_000..41_024).contains(&depth_with_frame::<40_000>()));
        assert!((3_000..4_024).contains(&depth_with_frame::<3_000>()));
        assert!(depth_with_frame::<1>() < 1024);
    }

    #[test]
    fn the_clock_sees_a_known_wait() {
        let ((), usage) = measure(|| thread::sleep(Duration::from_millis(5)));
        assert!(usage.seconds >= 0.005);
    }
}
