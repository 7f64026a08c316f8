//! Sorting points into sweep order.

use relhull::Point;

use crate::bounds::Bounds;

/// The numbers below `count`, in the lexicographic order of their points, and ascending on a tie.
///
/// Single words sort several times faster than points do. So each x is first mapped, monotonically,
/// to the upper bits of a word, and only points that agree there are compared.
pub(crate) fn sweep_order(count: usize, point: impl Fn(usize) -> Point) -> Vec<usize> {
    let bounds = Bounds::of((0..count).map(&point));
    let (west, east) = (bounds.least.x, bounds.greatest.x);
    let item_bits = usize::BITS - count.leading_zeros();
    let last_column = usize::MAX >> item_bits;
    let scale = last_column as f64 / (east - west);
    let column = |item| (((point(item).x - west) * scale) as usize).min(last_column);
    let mut words: Vec<_> = (0..count)
        .map(|item| column(item) << item_bits | item)
        .collect();
    words.sort_unstable();
    for run in words.chunk_by_mut(|a, b| a >> item_bits == b >> item_bits) {
        for word in run.iter_mut() {
            *word &= (1 << item_bits) - 1;
        }
        if run.len() > 1 {
            run.sort_by(|&a, &b| point(a).lexicographic_cmp(point(b)));
        }
    }
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn points_that_share_a_column_are_still_in_exact_order() {
        let xs = [1e60, 2e-40, -0.0, 1e-40, 0.0, -1e60, 0.0];
        let point = |item: usize| Point::new(xs[item], if item == 2 { 1.0 } else { 0.0 });
        assert_eq!(sweep_order(7, point), [5, 4, 6, 2, 3, 1, 0]);
        assert_eq!(sweep_order(2, |i| Point::new(1.0, -(i as f64))), [1, 0]);
        assert_eq!(sweep_order(0, point), []);
    }
}
