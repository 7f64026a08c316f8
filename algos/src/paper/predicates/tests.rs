use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;
use crate::kernel::{GREATEST_MAGNITUDE, LEAST_MAGNITUDE};

/// Four points on or next to one circle or line, at any scale, or scattered over the whole range.
fn hard_points(rng: &mut ChaCha8Rng) -> [Point; 4] {
    const CIRCLE: [[f64; 2]; 6] = [
        [5., 0.],
        [4., 3.],
        [-3., 4.],
        [-4., -3.],
        [0., -5.],
        [3., -4.],
    ];
    let power =
        |rng: &mut ChaCha8Rng| f64::from_bits(rng.random_range(1023 - 130..1023 + 190) << 52);
    let (scale, kind) = (power(rng), rng.random_range(0..4));
    let shift: f64 = if rng.random() {
        rng.random_range(6.0..99.0)
    } else {
        6.0
    };
    [(); 4].map(|()| {
        let on_circle = CIRCLE[rng.random_range(0..6)];
        let along = f64::from(rng.random_range(0..9));
        Point::from([0, 1].map(|axis| {
            let value = match kind {
                0 => (on_circle[axis] + shift) * scale,
                1 => (along + shift) * scale,
                2 => power(rng) * rng.random_range(1.0..2.0),
                _ => {
                    let ends = [
                        0.0,
                        LEAST_MAGNITUDE.next_up(),
                        GREATEST_MAGNITUDE,
                        GREATEST_MAGNITUDE.next_down(),
                    ];
                    return ends[rng.random_range(0..4)] * if rng.random() { 1.0 } else { -1.0 };
                }
            };
            if rng.random_ratio(1, 8) {
                value.next_up()
            } else {
                value
            }
        }))
    })
}

#[test]
fn in_circle_agrees_with_robust() {
    let rng = &mut ChaCha8Rng::seed_from_u64(1);
    let mut signs = [0; 3];
    for _ in 0..60_000 {
        let points @ [a, b, c, d] = hard_points(rng);
        let coords = points.map(|Point { x, y }| robust::Coord { x, y });
        let expected = robust::incircle(coords[0], coords[1], coords[2], coords[3]);
        let sign = in_circle_sign([a, b, c], d);
        assert_eq!(Some(sign), expected.partial_cmp(&0.0), "{points:?}");
        signs[(sign as i8 + 1) as usize] += 1;
    }
    assert!(signs.iter().all(|&count| count > 5_000), "{signs:?}");
}

#[test]
fn cross_product_agrees_with_orientation() {
    let rng = &mut ChaCha8Rng::seed_from_u64(2);
    for _ in 0..60_000 {
        let [a, b, c, _] = hard_points(rng);
        let sign = sign_of_sum(2, |index| cross_term([a, b], [a, c], index));
        assert_eq!(side_of_sign(sign), side(a, b, c), "{a:?} {b:?} {c:?}");
    }
}

#[test]
fn exactly_one_diagonal_of_a_cocircular_quadrilateral_is_delaunay() {
    let mut corners = [[5., 0.], [3., 4.], [-4., 3.], [0., -5.]].map(Point::from);
    let verdicts = [(); 4].map(|()| {
        corners.rotate_left(1);
        is_in_circle([corners[0], corners[1], corners[2]], corners[3])
    });
    // Successive rotations test the two diagonals in turn. The greatest corner becomes an ear.
    assert_eq!(verdicts, [false, true, false, true]);
}

#[test]
fn crossing_is_located_without_being_constructed() {
    let [edge, line] =
        [[[0., 1.], [1., -2.]], [[0., 0.], [7., 0.]]].map(|ends| ends.map(Point::from));
    // They meet at (1/3, 0), which no f64 holds.
    let upward = [Point::new(0., 0.), Point::new(0., 1.)];
    let side_from = |x| side_of_crossing(Point::new(x, -1.), upward, edge, line);
    let below = 1.0_f64 / 3.0;
    assert_eq!(
        [below, below.next_up()].map(side_from),
        [Side::Right, Side::Left]
    );
    let through = [Point::new(0., -1.), Point::new(1., 2.)];
    assert_eq!(side_of_crossing(through[0], through, edge, line), Side::On);
}
