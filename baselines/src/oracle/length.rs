//! Exact comparison of lengths, which are sums of square roots.

use std::cmp::Ordering;

use num_bigint::{BigInt, Sign};

use crate::segment::Segment;

/// An interval that is certain to hold a length.
#[derive(Clone, Copy, Default)]
pub(super) struct Bounds {
    pub(super) lower: f64,
    pub(super) upper: f64,
}

impl Bounds {
    /// The roundings here add up to under two units of `EPSILON`, and nothing in range underflows.
    pub(super) fn of([start, end]: Segment) -> Self {
        let (dx, dy) = (end.x - start.x, end.y - start.y);
        let length = (dx * dx + dy * dy).sqrt();
        Self {
            lower: length * (1.0 - 4.0 * f64::EPSILON),
            upper: length * (1.0 + 4.0 * f64::EPSILON),
        }
    }

    pub(super) fn plus(self, other: Self) -> Self {
        Self {
            lower: (self.lower + other.lower).next_down().max(0.0),
            upper: (self.upper + other.upper).next_up(),
        }
    }

    /// The order of the two lengths, if the intervals settle it.
    pub(super) fn compare(self, other: Self) -> Option<Ordering> {
        if self.upper < other.lower {
            Some(Ordering::Less)
        } else {
            (other.upper < self.lower).then_some(Ordering::Greater)
        }
    }
}

/// The order of the total lengths of two sets of segments.
pub(super) fn compare(mut first: Vec<Segment>, mut second: Vec<Segment>) -> Ordering {
    first.retain(|&[a, b]| {
        let twin = second.iter().position(|&s| s == [a, b] || s == [b, a]);
        twin.map(|twin| second.swap_remove(twin)).is_none()
    });
    let unit = (first.iter().chain(&second).flatten())
        .flat_map(|point| [point.x, point.y])
        .filter(|&value| value != 0.0)
        .map(|value| decompose(value).1)
        .min()
        .unwrap_or(0);
    let mut terms = Vec::new();
    for (segments, sign) in [(first, 1), (second, -1)] {
        for segment in segments {
            add_root(&mut terms, sign, squared_length(segment, unit));
        }
    }
    terms.retain(|term| term.numerator.sign() != Sign::NoSign);
    sign_of_sum(&terms)
}

/// `numerator` / √`radicand`.
struct Term {
    numerator: BigInt,
    radicand: BigInt,
}

/// Adds `sign` √`square`, keeping the roots linearly independent over the rationals: two are
/// dependent just when the product of their radicands is a square.
fn add_root(terms: &mut Vec<Term>, sign: i32, square: BigInt) {
    if square.sign() == Sign::NoSign {
        return;
    }
    if let Some(term) = terms.iter_mut().find(|term| term.radicand == square) {
        term.numerator += square * sign;
        return;
    }
    for term in terms.iter_mut() {
        let product = &term.radicand * &square;
        let root = product.sqrt();
        if &root * &root == product {
            term.numerator += root * sign;
            return;
        }
    }
    terms.push(Term {
        numerator: &square * sign,
        radicand: square,
    });
}

/// A sum of independent non-zero terms is not zero, so enough digits always show its sign.
fn sign_of_sum(terms: &[Term]) -> Ordering {
    if terms.is_empty() {
        return Ordering::Equal;
    }
    let mut bits = 64_usize;
    loop {
        // Each term, scaled by 2^bits, is rounded towards zero by less than one.
        let scaled = |term: &Term| {
            let square = (term.numerator.pow(2) << (2 * bits)) / &term.radicand;
            BigInt::from_biguint(term.numerator.sign(), square.magnitude().sqrt())
        };
        let sum: BigInt = terms.iter().map(scaled).sum();
        if *sum.magnitude() >= terms.len().into() {
            return sum.cmp(&BigInt::ZERO);
        }
        bits *= 2;
    }
}

/// The square of the length, where 2^`unit` counts as one.
fn squared_length([start, end]: Segment, unit: i32) -> BigInt {
    let integer = |value: f64| {
        if value == 0.0 {
            return BigInt::ZERO;
        }
        let (mantissa, exponent) = decompose(value);
        BigInt::from(mantissa) << (exponent - unit)
    };
    (integer(end.x) - integer(start.x)).pow(2) + (integer(end.y) - integer(start.y)).pow(2)
}

/// A normal number as an odd integer and the power of two that scales it.
fn decompose(value: f64) -> (i64, i32) {
    let bits = value.abs().to_bits() as i64;
    let mantissa = (bits & ((1 << 52) - 1)) | (1 << 52);
    let zeros = mantissa.trailing_zeros();
    let exponent = (bits >> 52) as i32 - 1075 + zeros as i32;
    ((mantissa >> zeros) * value.signum() as i64, exponent)
}

#[cfg(test)]
mod tests {
    use super::*;
    use relhull::Point;

    fn vectors(ends: &[[f64; 2]]) -> Vec<Segment> {
        let from_origin = |&end: &[f64; 2]| [Point::default(), end.into()];
        ends.iter().map(from_origin).collect()
    }

    #[test]
    fn equal_sums_of_different_roots_are_equal() {
        let first = vectors(&[[1.0, 1.0], [-2.0, 2.0], [3.0, 4.0]]);
        let second = vectors(&[[3.0, -3.0], [0.5, 0.0], [0.0, 4.5]]);
        assert_eq!(compare(first, second), Ordering::Equal);
    }

    #[test]
    fn a_difference_far_below_rounding_is_seen() {
        let bent = vectors(&[[1e60, 1e-40], [1e60, -1e-40]]);
        let straight = vectors(&[[2e60, 0.0]]);
        assert_eq!(compare(bent.clone(), straight.clone()), Ordering::Greater);
        assert_eq!(compare(straight, bent), Ordering::Less);
    }
}
