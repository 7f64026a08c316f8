//! The exact sign of a sum of products of coordinate differences, in under a kilobyte of stack.
//!
//! Floating-point expansions of degree four need many kilobytes. Here a sum that the filter cannot
//! settle is added up in fixed point, which the bounded coordinate range allows.

use core::cmp::Ordering;

use crate::work;

/// A minuend and a subtrahend, both coordinates in range.
pub(super) type Difference = [f64; 2];

/// Every coordinate in range is a multiple of 2⁻¹⁹⁴, the last place of 2⁻¹⁴².
const UNIT_EXPONENT: i32 = -194;
/// Four 53-bit significands, shifted by less than one limb.
const PRODUCT_LIMBS: usize = 5;
/// A difference is at most 2³⁹⁶ units, so a product of four starts in limb 24 at the latest.
const SUM_LIMBS: usize = 24 + PRODUCT_LIMBS + 1;

/// The sign of the sum, over `0..count`, of the product of `term`'s differences.
///
/// `DEGREE` is at most 4 and `count` at most 16.
#[inline]
pub(super) fn sign_of_sum<const DEGREE: usize>(
    count: usize,
    term: impl Fn(usize) -> [Difference; DEGREE],
) -> Ordering {
    work::count(1);
    let (mut sum, mut magnitude) = (0.0, 0.0);
    for index in 0..count {
        let product: f64 = term(index).iter().map(|[a, b]| a - b).product();
        sum += product;
        magnitude += product.abs();
    }
    // A term is rounded fewer than 2·DEGREE + count times, by EPSILON / 2 at most; the spare factor
    // of two covers the higher orders. Nothing overflows or underflows within the range.
    let error_bound = (2 * DEGREE + count) as f64 * f64::EPSILON * magnitude;
    if sum > error_bound {
        Ordering::Greater
    } else if sum < -error_bound {
        Ordering::Less
    } else {
        sign_in_fixed_point(count, &term)
    }
}

#[cold]
#[inline(never)]
fn sign_in_fixed_point<const DEGREE: usize>(
    count: usize,
    term: &dyn Fn(usize) -> [Difference; DEGREE],
) -> Ordering {
    let mut sum = [0; SUM_LIMBS];
    for index in 0..count {
        let parts = term(index).map(rounded_and_remainder);
        for choice in 0..1_usize << DEGREE {
            let factors: [f64; DEGREE] = core::array::from_fn(|at| parts[at][(choice >> at) & 1]);
            if !factors.contains(&0.0) {
                add_product(&mut sum, &factors);
            }
        }
    }
    // No sum is large enough to reach the last limb, which is therefore all sign.
    if sum[SUM_LIMBS - 1] != 0 {
        Ordering::Less
    } else if sum.iter().any(|&limb| limb != 0) {
        Ordering::Greater
    } else {
        Ordering::Equal
    }
}

/// Two numbers whose sum is exactly the difference (Knuth). The second is usually zero.
fn rounded_and_remainder([a, b]: Difference) -> [f64; 2] {
    let rounded = a - b;
    let b_taken = a - rounded;
    let a_taken = rounded + b_taken;
    [rounded, (a - a_taken) + (b_taken - b)]
}

/// Adds the product of `factors`, none of them zero, to `sum`: little-endian, in two's complement.
fn add_product(sum: &mut [u64; SUM_LIMBS], factors: &[f64]) {
    let shift: usize = factors.iter().map(|&factor| in_units(factor).1).sum();
    let mut product = [0; PRODUCT_LIMBS];
    product[0] = 1 << (shift % 64);
    for &factor in factors {
        let significand = u128::from(in_units(factor).0);
        let mut carry = 0;
        for limb in &mut product {
            carry += u128::from(*limb) * significand;
            *limb = carry as u64;
            carry >>= 64;
        }
    }
    // To subtract is to add to the complement, and complement again.
    let is_negative = factors.iter().filter(|&&factor| factor < 0.0).count() % 2 == 1;
    let flip = if is_negative { u64::MAX } else { 0 };
    let mut carry = 0;
    for (offset, limb) in sum.iter_mut().skip(shift / 64).enumerate() {
        carry += u128::from(*limb ^ flip) + u128::from(product.get(offset).copied().unwrap_or(0));
        *limb = carry as u64 ^ flip;
        carry >>= 64;
    }
}

/// The magnitude of a non-zero multiple of the unit, as an odd number and a left shift.
fn in_units(value: f64) -> (u64, usize) {
    let bits = value.abs().to_bits();
    let significand = (bits & ((1 << 52) - 1)) | (1 << 52);
    let zeros = significand.trailing_zeros();
    let exponent = (bits >> 52) as i32 - 1075 + zeros as i32;
    let shift = (exponent - UNIT_EXPONENT).unsigned_abs();
    (significand >> zeros, shift as usize)
}
