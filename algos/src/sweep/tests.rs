//! What needs the sweep's private parts. The harness checks its answers against the others'.

use alloc::vec;
use alloc::vec::Vec;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;
use crate::kernel::{Side, side};
use crate::scan::tests::{levels, nudge};

fn collect(
    run: impl FnOnce(&mut dyn FnMut(Vertex) -> ControlFlow<()>) -> Result<(), Error>,
) -> Vec<Point> {
    let mut curve = Vec::new();
    let sink = &mut |vertex: Vertex| {
        curve.push(vertex.point);
        ControlFlow::Continue(())
    };
    run(sink).unwrap();
    curve
}

/// The upper convex chain of points sorted by x.
fn upper_chain(points: &[[f64; 2]]) -> Vec<Point> {
    let mut chain: Vec<Point> = Vec::new();
    for &point in points {
        while let [.., a, b] = chain[..]
            && side(a, b, point.into()) != Side::Right
        {
            chain.pop();
        }
        chain.push(point.into());
    }
    chain
}

#[test]
fn every_path_pulls_the_same_string_over_a_nearly_straight_floor() {
    let rng = &mut ChaCha8Rng::seed_from_u64(3);
    let mut bends = 0;
    for round in 0..200 {
        let slope = rng.random_range(-1.0..1.0);
        let floor: Vec<[f64; 2]> = (1..rng.random_range(4..400))
            .map(|step| f64::from(step) * 0.1)
            .map(|x| [x, nudge(x * slope, rng)])
            .collect();
        let (first, last) = (floor[0], floor[floor.len() - 1]);
        let room = [&floor[..], &[[last[0], 99.0], [first[0], 99.0]]].concat();
        let expected = upper_chain(&floor);
        bends += expected.len() - 2;
        let mut scratch = vec![0xff; [0, 301, 5000][round % 3]];
        for level in levels() {
            let mut sweep = Sweep {
                level,
                ..Sweep::new(&mut scratch)
            };
            assert_eq!(
                collect(|sink| sweep.path(&room, first.into(), last.into(), sink)),
                expected,
                "{level:?}"
            );
            let ring = collect(|sink| sweep.points(&[first, last], &room, sink));
            assert_eq!(ring.len(), 2 * expected.len() - 2, "{level:?}");
            assert!(
                expected.iter().all(|point| ring.contains(point)),
                "{level:?}"
            );
        }
    }
    assert!(bends > 400, "only {bends} bends");
}

#[test]
fn more_points_in_a_trapezoid_than_a_pass_can_list() {
    let room = [[-99, -1], [99, -1], [99, 9999], [-99, 9999]];
    let mut parabola: Vec<[i32; 2]> = (-60..=60).map(|x| [x, x * x]).collect();
    parabola.sort_by_key(|&[x, _]| (x * 37).rem_euclid(121));
    let mut ring = collect(|sink| points(&parabola, &room, sink));
    let start = ring.iter().position(|point| point.x == -60.0).unwrap();
    ring.rotate_left(start);
    assert_eq!(
        ring,
        (-60..=60)
            .map(|x| Point::new(x.into(), (x * x).into()))
            .collect::<Vec<_>>()
    );
}

#[test]
fn a_path_end_outside_the_polygon_is_named() {
    let room = [[0, 0], [4, 0], [4, 4], [0, 4]];
    let (inner, outer) = (Point::new(1.0, 1.0), Point::new(1.0, 5.0));
    let go_on = |_| ControlFlow::Continue(());
    assert_eq!(
        path(&room, outer, inner, go_on),
        Err(Error::Outside { index: 0 })
    );
    assert_eq!(
        path(&room, inner, outer, go_on),
        Err(Error::Outside { index: 1 })
    );
}
