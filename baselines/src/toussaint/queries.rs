//! The points to locate.

use relhull::Point;
use relhull::work::count;

use super::Id;
use super::chain::Input;
use crate::bounds::Bounds;
use crate::order::sweep_order;

/// Some points of an input, in sweep order and without repeats.
pub(super) struct Queries {
    pub(super) points: Vec<Point>,
    /// Each one's index in the input. Of equal points, the one listed first is named.
    pub(super) indices: Vec<usize>,
    pub(super) bounds: Bounds,
}

impl Queries {
    pub(super) fn new(input: &Input<'_>, listed: &[Id]) -> Self {
        let mut indices = sweep_order(listed.len(), |item| input.point(listed[item] as usize));
        let located = indices.iter_mut().map(|item| {
            *item = listed[*item] as usize;
            input.point(*item)
        });
        let mut points: Vec<_> = located.collect();
        count(points.len());
        if points.windows(2).any(|pair| pair[0] == pair[1]) {
            count(points.len());
            indices.dedup_by_key(|index| input.point(*index));
            points.dedup();
        }
        Self {
            bounds: Bounds::of(&points),
            points,
            indices,
        }
    }
}
