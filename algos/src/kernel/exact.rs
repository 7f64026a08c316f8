//! The sign of an orientation, with no rounding.
//!
//! It uses Shewchuk's expansions: a number is held as a sum of floats whose bits do not overlap. The
//! crate `robust` unrolls them into several times the stack and flash, so it serves only to test
//! this. No step overflows or underflows for points that are in range.

use core::cmp::Ordering;

use super::Point;

/// The rounded sum, and what the rounding lost.
#[inline]
fn two_sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let from_b = sum - a;
    (sum, (a - (sum - from_b)) + (b - from_b))
}

/// The rounded product, and what the rounding lost.
#[inline]
fn two_product(a: f64, b: f64) -> (f64, f64) {
    // Halves of 26 bits each, whose products are exact.
    let split = |value: f64| {
        let scaled = value * 134_217_729.0;
        let high = scaled - (scaled - value);
        (high, value - high)
    };
    let (product, (a_high, a_low), (b_high, b_low)) = (a * b, split(a), split(b));
    let rest = product - a_high * b_high - a_low * b_high - a_high * b_low;
    (product, a_low * b_low - rest)
}

/// Compares `(to − from) × (point − from)` with zero.
#[inline(always)]
pub(super) fn orientation(from: Point, to: Point, point: Point) -> Option<Ordering> {
    let (a, b) = (two_sum(to.x, -from.x), two_sum(point.y, -from.y));
    let (c, d) = (two_sum(to.y, -from.y), two_sum(point.x, -from.x));
    if a.1 == 0.0 && b.1 == 0.0 && c.1 == 0.0 && d.1 == 0.0 {
        // Rounding keeps order, so the lost parts matter only between equal rounded products.
        return two_product(a.0, b.0).partial_cmp(&two_product(c.0, d.0));
    }
    let factors = [[a.0, a.1], [b.0, b.1], [-c.0, -c.1], [d.0, d.1]];
    // The sum so far: no term is zero, and each outweighs all before it.
    let (mut terms, mut len) = ([0.0; 16], 0);
    for index in 0..8 {
        let pair = index / 4 * 2;
        let (high, low) = two_product(factors[pair][index / 2 % 2], factors[pair + 1][index % 2]);
        len = add(&mut terms, len, low);
        len = add(&mut terms, len, high);
    }
    terms[len.saturating_sub(1)].partial_cmp(&0.0)
}

/// Adds `value` to the first `len` terms, and gives their new number, at most one more. If that is
/// none, the first term is zero.
fn add(terms: &mut [f64; 16], len: usize, mut value: f64) -> usize {
    if value == 0.0 {
        return len;
    }
    let mut kept = 0;
    for index in 0..len {
        (value, terms[kept]) = two_sum(value, terms[index]);
        kept += usize::from(terms[kept] != 0.0);
    }
    terms[kept] = value;
    kept + usize::from(value != 0.0)
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::scan::tests::nudge;

    /// Points on or within rounding of one line, each at its own scale.
    fn near_a_line(rng: &mut ChaCha8Rng) -> [Point; 3] {
        let (slope, bits) = (rng.random_range(-3.0..3.0), rng.random_range(1..54));
        let slope = [slope, 1.0, -0.75, 0.0][rng.random_range(0..4)];
        let (least, spread) = (rng.random_range(-142..201), rng.random_range(0..4));
        let shift = [0.0, 2_f64.powi(least)][rng.random_range(0..2)];
        [(); 3].map(|()| {
            let exponent = least + rng.random_range(0..[1, 3, 60, 343][spread]);
            let digits = rng.random_range(-1_i64 << bits..1 << bits) as f64;
            let x = digits * 2_f64.powi(exponent - bits);
            let y = x * slope + shift;
            Point::new(x, if rng.random() { y } else { nudge(y, rng) })
        })
    }

    #[test]
    fn it_agrees_with_robust_on_near_ties_at_every_scale() {
        let rng = &mut ChaCha8Rng::seed_from_u64(5);
        let mut seen = [0; 3];
        for _ in 0..1_000_000 {
            let points @ [from, to, point] = near_a_line(rng);
            if points.iter().all(|point| point.is_in_range()) {
                let [a, b, c] = points.map(|Point { x, y }| robust::Coord { x, y });
                let expected = robust::orient2d(a, b, c).partial_cmp(&0.0);
                assert_eq!(orientation(from, to, point), expected, "{points:?}");
                seen[(expected.unwrap() as i8 + 1) as usize] += 1;
            }
        }
        assert!(seen.iter().all(|&count| count > 100_000), "{seen:?}");
    }

    #[test]
    fn a_difference_of_one_between_huge_products_decides() {
        let large = f64::from(1 << 30);
        let (to, point) = (
            Point::new(large, large + 1.0),
            Point::new(large - 1.0, large),
        );
        let origin = Point::default();
        assert_eq!(orientation(origin, to, point), Some(Ordering::Greater));
        assert_eq!(orientation(origin, point, to), Some(Ordering::Less));
    }
}
