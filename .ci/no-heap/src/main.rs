//! Calls every entry point of `relhull` from a program that has no allocator.
//!
//! It would not link if the library or a dependency used `alloc` or `std`. The C library supplies
//! only the start, `memcpy` and its kin, and the two functions below.

#![no_std]
#![no_main]

use core::ffi::{CStr, c_char, c_int};
use core::ops::ControlFlow;

use relhull::sweep::Sweep;
use relhull::{Error, Obstacles, Part, Point, Shape, Source, Vertex, paper, sweep, validate};

#[link(name = "c")]
unsafe extern "C" {
    safe fn abort() -> !;
    fn puts(line: *const c_char) -> c_int;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    abort()
}

type Sink<'a> = &'a mut dyn FnMut(Vertex) -> ControlFlow<()>;

/// In every problem the constraint pushes the hull's top edge down to (6, 5).
const CONTAINER: &[[i16; 2]] = &[[0, 0], [12, 0], [12, 12], [6, 5], [0, 12]];
const OBSTACLE: &[[i16; 2]] = &[[6, 5], [8, 12], [4, 12]];
const SUBJECT: &[[i16; 2]] = &[[1, 9], [6, 1], [11, 9], [6, 3]];
const HULL: [[f64; 2]; 4] = [[1.0, 9.0], [6.0, 1.0], [11.0, 9.0], [6.0, 5.0]];
const FROM: Point = Point::new(1.0, 9.0);
const TO: Point = Point::new(11.0, 9.0);
const PATH: [[f64; 2]; 3] = [[1.0, 9.0], [6.0, 5.0], [11.0, 9.0]];
const OBSTACLES: Obstacles<'static> = Obstacles {
    vertices: &[[6, 7], [6, 5], [6, 6], [6, 20]],
    parts: &[
        Part {
            shape: Shape::Points,
            end: 2,
        },
        Part {
            shape: Shape::Line,
            end: 4,
        },
    ],
};

/// The stream, if it ends well after exactly `N` vertices.
fn collect<const N: usize>(
    run: impl FnOnce(Sink<'_>) -> Result<(), Error>,
) -> Option<[[f64; 2]; N]> {
    let (mut curve, mut count) = ([[0.0; 2]; N], 0);
    let ending = run(&mut |vertex| {
        curve[count % N] = vertex.point.into();
        count += 1;
        ControlFlow::Continue(())
    });
    (ending.is_ok() && count == N).then_some(curve)
}

fn is_hull(run: impl FnOnce(Sink<'_>) -> Result<(), Error>) -> bool {
    collect::<4>(run).is_some_and(|mut ring| {
        (0..4).any(|_| {
            ring.rotate_left(1);
            ring == HULL
        })
    })
}

fn is_path(run: impl FnOnce(Sink<'_>) -> Result<(), Error>) -> bool {
    collect(run) == Some(PATH)
}

fn say(line: &CStr) {
    // SAFETY: a `CStr` ends in a zero byte and outlives the call.
    unsafe { puts(line.as_ptr()) };
}

#[unsafe(no_mangle)]
extern "C" fn main() -> c_int {
    let mut scratch = [0; 1024];
    let mut indexed = Sweep::new(&mut scratch);
    let outside = Err(Error::Outside { index: 1 });
    #[rustfmt::skip]
    let checks = [
        (c"sweep::inside", is_hull(|sink| sweep::inside(SUBJECT, CONTAINER, sink))),
        (c"sweep::alongside", is_hull(|sink| sweep::alongside(SUBJECT, OBSTACLE, sink))),
        (c"sweep::alongside, many", is_hull(|sink| sweep::alongside(SUBJECT, &OBSTACLES, sink))),
        (c"sweep::points", is_hull(|sink| sweep::points(SUBJECT, CONTAINER, sink))),
        (c"sweep::path", is_path(|sink| sweep::path(CONTAINER, FROM, TO, sink))),
        (c"Sweep::inside", is_hull(|sink| indexed.inside(SUBJECT, CONTAINER, sink))),
        (c"Sweep::alongside", is_hull(|sink| indexed.alongside(SUBJECT, OBSTACLE, sink))),
        (c"Sweep::points", is_hull(|sink| indexed.points(SUBJECT, CONTAINER, sink))),
        (c"Sweep::path", is_path(|sink| indexed.path(CONTAINER, FROM, TO, sink))),
        (c"paper::inside", is_hull(|sink| paper::inside(SUBJECT, CONTAINER, sink))),
        (c"paper::alongside", is_hull(|sink| paper::alongside(SUBJECT, OBSTACLE, sink))),
        (c"paper::points", is_hull(|sink| paper::points(SUBJECT, CONTAINER, sink))),
        (c"paper::path", is_path(|sink| paper::path(CONTAINER, FROM, TO, sink))),
        (c"validate::simple", validate::simple(SUBJECT, Source::Subject).is_ok()),
        (c"validate::inside", validate::inside(SUBJECT, CONTAINER).is_ok()),
        (c"validate::alongside", validate::alongside(SUBJECT, OBSTACLE).is_ok()),
        (c"validate::alongside, invalid", validate::alongside(SUBJECT, CONTAINER).is_err()),
        (c"validate::among", validate::among(SUBJECT, &OBSTACLES).is_ok()),
        (c"validate::points, invalid", validate::points(OBSTACLE, CONTAINER) == outside),
        (c"validate::path", validate::path(CONTAINER, FROM, TO).is_ok()),
    ];
    let mut status = 0;
    for (name, _) in checks.into_iter().filter(|(_, is_right)| !is_right) {
        say(c"wrong answer from:");
        say(name);
        status = 1;
    }
    if status == 0 {
        say(c"every answer is right, with no heap");
    }
    status
}
