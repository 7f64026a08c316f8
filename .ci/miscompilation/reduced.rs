//! Safe code that gives a wrong result at opt-level 3 on x86-64.
//!
//!     rustc --edition 2024 -C opt-level=3 reduced.rs && ./reduced    # fails
//!     rustc --edition 2024 -C opt-level=2 reduced.rs && ./reduced    # passes
//!
//! It fails with Rust 1.95.0 (LLVM 22.1.2), 1.96.0 (LLVM 22.1.8) and the nightly of 2026-05-19.
//! `-C no-vectorize-slp` hides the fault, but the vectorised IR is right.
//!
//! That IR has two phis for `apex`: a `<2 x double>`, and a `double` for its x. LLVM's register
//! coalescer takes `%x:fr64 = COPY %apex:vr128` for a copy of the whole register. So at the loop's
//! exit it finds the two equal, erases the copy of the vector, and keeps `%apex:vr128 = COPY %x:fr64`.
//! `%x` is spilled round the call with `movsd`, and `apex.y` comes back as 0. To see the copies:
//!
//!     -C llvm-args="-print-before=register-coalescer -print-after=register-coalescer"

use std::hint::black_box;

#[derive(Clone, Copy)]
struct Point {
    x: f64,
    y: f64,
}

#[inline(never)]
fn opaque(a: Point, b: Point) -> bool {
    black_box((a, b));
    black_box(true)
}

/// Whether `start`, `a` and `b` run counterclockwise. The loop ends before it moves `apex`.
#[inline(never)]
#[unsafe(no_mangle)]
fn turns_left(start: &Point, a: &Point, b: &Point) -> bool {
    let (mut apex, b) = (*start, *b);
    if apex.x > b.x {
        return false;
    }
    if black_box(false) {
        black_box(());
    } else {
        loop {
            let next = *black_box(a);
            if opaque(apex, next) {
                black_box(());
                break;
            }
            apex = next;
        }
    }
    let a = *a;
    let leftward = (a.x - apex.x) * (b.y - apex.y);
    let rightward = (a.y - apex.y) * (b.x - apex.x);
    if leftward == rightward {
        opaque(apex, a)
    } else {
        leftward > rightward
    }
}

fn main() {
    let [start, a, b] = black_box([(0., 10.), (1., 9.), (2., 12.)]).map(|(x, y)| Point { x, y });
    // 1·2 > −1·2. With the y of `start` lost, it is 1·12 > 9·2.
    assert!(turns_left(&start, &a, &b), "miscompiled");
}
