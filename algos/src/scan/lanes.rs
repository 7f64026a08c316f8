//! The vector kernels, each written once for every instruction set. Bit `i` of a mask is item `i`.

use fearless_simd::prelude::*;
use fearless_simd::{f32x16, f64x8, mask32x16, mask64x8};

use super::region::{Bounds, HalfPlane, Region};
use crate::Point;
use crate::kernel::{GREATEST_MAGNITUDE, LEAST_MAGNITUDE, ORIENTATION_ERROR};

/// The points, edges or boxes that one kernel call takes.
pub(super) const BLOCK: usize = 16;

/// A block of points and the one after it, which ends the block's last edge.
pub(super) type Block = [[f64; 2]; BLOCK + 1];

/// A block of boxes, as their west, south, east and north sides.
pub(super) type Node = [[f32; BLOCK]; 4];

/// With this few candidates, the exact test on each costs less than a half-plane filter on all.
const FEW: u32 = 2;
/// With this few boxes, entering each costs less than a half-plane filter on all.
const FEW_BOXES: u32 = 2;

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

/// The points that lie in `bounds`.
#[inline(always)]
pub(super) fn points_within<S: Simd>(simd: S, block: &Block, bounds: &Bounds) -> u32 {
    let Bounds { min, max } = *bounds;
    let mut mask = 0;
    for vector in 0..BLOCK / S::f64s::LEN {
        let start = vector * S::f64s::LEN;
        let (xs, ys) = load(simd, block, start);
        let inside = xs.simd_ge(min.x) & xs.simd_le(max.x) & ys.simd_ge(min.y) & ys.simd_le(max.y);
        mask |= (inside.to_bitmask() as u32) << start;
    }
    mask
}

/// Those of `mask` that may lie in all of `sides`.
#[inline(always)]
pub(super) fn points_beside<S: Simd>(
    simd: S,
    block: &Block,
    mut mask: u32,
    sides: &[HalfPlane],
) -> u32 {
    for half in sides {
        if mask.count_ones() > FEW && !half.is_plane() {
            for vector in 0..BLOCK / S::f64s::LEN {
                let start = vector * S::f64s::LEN;
                let (xs, ys) = load(simd, block, start);
                mask &= !(outside(half, xs, ys) << start);
            }
        }
    }
    mask
}

/// The points with no neighbour in the block whose x, times `sign`, is less.
#[inline(always)]
pub(super) fn tips<S: Simd>(simd: S, block: &Block, sign: f64) -> u32 {
    let (mut rising, mut falling) = (0, 0);
    for vector in 0..BLOCK / S::f64s::LEN {
        let start = vector * S::f64s::LEN;
        let (xs, next_xs) = (load(simd, block, start).0, load(simd, block, start + 1).0);
        // A difference of doubles has the true sign.
        let steps = (next_xs - xs) * sign;
        rising |= (steps.simd_gt(0.0).to_bitmask() as u32) << start;
        falling |= (steps.simd_lt(0.0).to_bitmask() as u32) << start;
    }
    !(falling | rising << 1) & first(BLOCK)
}

/// The bounds of some points, none of them NaN.
#[inline(always)]
pub(super) fn bounds<S: Simd>(simd: S, pairs: &[[f64; 2]]) -> Bounds {
    let (quads, rest) = pairs.as_chunks::<4>();
    let (mut low, mut high) = (
        f64x8::splat(simd, f64::INFINITY),
        f64x8::splat(simd, f64::NEG_INFINITY),
    );
    for quad in quads {
        let values = f64x8::from_slice(simd, quad.as_flattened());
        (low, high) = (low.min(values), high.max(values));
    }
    let ((low_a, low_b), (high_a, high_b)) = (low.split(), high.split());
    let ((low_a, low_b), (high_a, high_b)) = (low_a.min(low_b).split(), high_a.max(high_b).split());
    let bounds = Bounds {
        min: low_a.min(low_b).to_array().into(),
        max: high_a.max(high_b).to_array().into(),
    };
    rest.iter()
        .fold(bounds, |bounds, &pair| bounds.including(pair.into()))
}

/// Whether every point is in the range of the exact predicates.
#[inline(always)]
pub(super) fn are_in_range<S: Simd>(simd: S, pairs: &[[f64; 2]]) -> bool {
    let (quads, rest) = pairs.as_chunks::<4>();
    let mut all = mask64x8::splat(simd, true);
    for quad in quads {
        let sizes = f64x8::from_slice(simd, quad.as_flattened()).abs();
        all &= (sizes.simd_ge(LEAST_MAGNITUDE) & sizes.simd_le(GREATEST_MAGNITUDE))
            | sizes.simd_eq(0.0);
    }
    all.all_true() && rest.iter().all(|&pair| Point::from(pair).is_in_range())
}

/// The box round those of a node's boxes that are in `mask`.
#[inline(always)]
pub(super) fn union<S: Simd>(simd: S, node: &Node, mask: u32) -> [f32; 4] {
    let chosen = mask32x16::from_bitmask(simd, mask.into());
    let (high, low) = (
        f32x16::splat(simd, f32::INFINITY),
        f32x16::splat(simd, f32::NEG_INFINITY),
    );
    [
        chosen
            .select(f32x16::from_slice(simd, &node[0]), high)
            .reduce_min(),
        chosen
            .select(f32x16::from_slice(simd, &node[1]), high)
            .reduce_min(),
        chosen
            .select(f32x16::from_slice(simd, &node[2]), low)
            .reduce_max(),
        chosen
            .select(f32x16::from_slice(simd, &node[3]), low)
            .reduce_max(),
    ]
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
        if mask.count_ones() <= FEW_BOXES || half.is_plane() {
            continue;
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
