//! The vector kernels, each written once for every instruction set. Bit `i` of a mask is item `i`.

use fearless_simd::prelude::*;
use fearless_simd::{f32x16, f64x8};

use super::region::{Bounds, HalfPlane, Region};
use crate::Point;
use crate::kernel::ORIENTATION_ERROR;

/// The points, edges or boxes that one kernel call takes.
pub(super) const BLOCK: usize = 16;

/// A block of points and the one after it, which ends the block's last edge.
pub(super) type Block = [[f64; 2]; BLOCK + 1];

/// A block of boxes, as their west, south, east and north sides.
pub(super) type Node = [[f32; BLOCK]; 4];

/// With this few candidates, the exact test on each costs less than a half-plane filter on all.
const FEW: u32 = 2;

/// The mask of the first `count` items, at most a block.
#[inline(always)]
pub(super) fn first(count: usize) -> u32 {
    (1 << count.min(BLOCK)) - 1
}

/// Removes the lowest item from a non-empty `mask` and returns it.
#[inline(always)]
pub(super) fn pop(mask: &mut u32) -> usize {
    let item = mask.trailing_zeros() as usize % BLOCK;
    *mask &= *mask - 1;
    item
}

/// The xs and the ys of one vector's worth of points.
#[inline(always)]
fn load<S: Simd>(simd: S, block: &Block, start: usize) -> (S::f64s, S::f64s) {
    let (low, high) = block[start..start + S::f64s::LEN]
        .as_flattened()
        .split_at(S::f64s::LEN);
    S::f64s::from_slice(simd, low).deinterleave(S::f64s::from_slice(simd, high))
}

/// The lanes that are certainly outside `half`: the filter of [`side`](crate::kernel::side).
///
/// An infinite lane gives NaN or an infinite bound, compares false, and so is kept.
#[inline(always)]
fn outside<S: Simd, V: SimdFloat<S, Element = f64>>(half: &HalfPlane, xs: V, ys: V) -> u32 {
    let leftward = (ys - half.origin.y) * half.direction.x;
    let rightward = (xs - half.origin.x) * half.direction.y;
    let error = (leftward.abs() + rightward.abs()) * ORIENTATION_ERROR;
    (rightward - leftward).simd_gt(error).to_bitmask() as u32
}

/// Those of `candidates` that may lie in `region`.
#[inline(always)]
pub(super) fn points_in<S: Simd, const SIDES: usize>(
    simd: S,
    block: &Block,
    candidates: u32,
    region: &Region<SIDES>,
) -> u32 {
    let Bounds { min, max } = region.bounds;
    let mut mask = 0;
    for vector in 0..BLOCK / S::f64s::LEN {
        let start = vector * S::f64s::LEN;
        let (xs, ys) = load(simd, block, start);
        let inside = xs.simd_ge(min.x) & xs.simd_le(max.x) & ys.simd_ge(min.y) & ys.simd_le(max.y);
        mask |= (inside.to_bitmask() as u32) << start;
    }
    mask &= candidates;
    for half in &region.sides {
        if mask.count_ones() <= FEW {
            break;
        }
        for vector in 0..BLOCK / S::f64s::LEN {
            let start = vector * S::f64s::LEN;
            let (xs, ys) = load(simd, block, start);
            mask &= !(outside(half, xs, ys) << start);
        }
    }
    mask
}

/// The edges whose closed range of x includes `x`.
#[inline(always)]
pub(super) fn edges_across<S: Simd>(simd: S, block: &Block, x: f64) -> u32 {
    let end = block[BLOCK][0];
    let (mut west, mut east) = (u32::from(end <= x) << BLOCK, u32::from(end >= x) << BLOCK);
    for vector in 0..BLOCK / S::f64s::LEN {
        let start = vector * S::f64s::LEN;
        let (xs, _) = load(simd, block, start);
        west |= (xs.simd_le(x).to_bitmask() as u32) << start;
        east |= (xs.simd_ge(x).to_bitmask() as u32) << start;
    }
    (west | west >> 1) & (east | east >> 1) & first(BLOCK)
}

/// A rectangle as offsets from `origin`, in a node's order. Rounding keeps the order of coordinates.
#[inline(always)]
pub(super) fn offsets(bounds: &Bounds, origin: Point) -> [f32; 4] {
    let Bounds { min, max } = *bounds;
    [
        min.x - origin.x,
        min.y - origin.y,
        max.x - origin.x,
        max.y - origin.y,
    ]
    .map(|offset| offset as f32)
}

/// Those of `candidates` whose boxes, as offsets from `origin`, may meet `region`.
#[inline(always)]
pub(super) fn boxes_meeting<S: Simd, const SIDES: usize>(
    simd: S,
    node: &Node,
    origin: Point,
    candidates: u32,
    region: &Region<SIDES>,
) -> u32 {
    let [west, south, east, north] = offsets(&region.bounds, origin);
    let meets = f32x16::from_slice(simd, &node[0]).simd_le(east)
        & f32x16::from_slice(simd, &node[1]).simd_le(north)
        & f32x16::from_slice(simd, &node[2]).simd_ge(west)
        & f32x16::from_slice(simd, &node[3]).simd_ge(south);
    let mut mask = meets.to_bitmask() as u32 & candidates;
    for half in &region.sides {
        if mask.count_ones() <= FEW {
            break;
        }
        // A box is outside if its corner deepest into the half-plane is.
        let xs = &node[if half.direction.y > 0.0 { 0 } else { 2 }];
        let ys = &node[if half.direction.x > 0.0 { 3 } else { 1 }];
        let (low_xs, high_xs): (f64x8<S>, f64x8<S>) =
            simd.widen_f32x16(f32x16::from_slice(simd, xs));
        let (low_ys, high_ys): (f64x8<S>, f64x8<S>) =
            simd.widen_f32x16(f32x16::from_slice(simd, ys));
        mask &= !(outside(half, low_xs + origin.x, low_ys + origin.y)
            | outside(half, high_xs + origin.x, high_ys + origin.y) << (BLOCK / 2));
    }
    mask
}
