//! Sorting points into sweep order.

use std::cmp::Ordering;

use relhull::{Point, work};

use crate::bounds::Bounds;

/// Up to this many points are sorted by comparing them.
const FEW: usize = 8;
/// Fewer words are sorted by comparing alone.
const FEWEST_TO_DISTRIBUTE: usize = 1024;

/// The numbers below `count`, in the lexicographic order of their points, and ascending on a tie.
///
/// Single words sort several times faster than points do. So a coordinate is first mapped,
/// monotonically, to the upper bits of a word, and only points that agree there are compared.
pub(crate) fn sweep_order(count: usize, point: impl Fn(usize) -> Point) -> Vec<usize> {
    let item_bits = usize::BITS - count.leading_zeros();
    let compare = |run: &mut [usize]| run.sort_by(|&a, &b| point(a).lexicographic_cmp(point(b)));
    let Bounds { least, greatest } = Bounds::of((0..count).map(&point));
    let mut items: Vec<_> = (0..count).collect();
    let (x, y) = (|item| point(item).x, |item| point(item).y);
    sort_roughly(&mut items, item_bits, [least.x, greatest.x], x, |column| {
        work::count(column.len());
        if column.len() > FEW && column.iter().all(|&item| x(item) == x(column[0])) {
            sort_roughly(column, item_bits, [least.y, greatest.y], y, compare);
        } else {
            compare(column);
        }
    });
    items
}

/// The natural order, at one unit of work for each comparison.
#[inline]
pub(crate) fn counted_cmp<T: Ord>(a: &T, b: &T) -> Ordering {
    work::count(1);
    a.cmp(b)
}

/// Sorts words that are spread over their whole range: by two leading digits, and then by comparing.
fn sort_words(words: &mut [usize]) {
    if words.len() < FEWEST_TO_DISTRIBUTE || words.is_sorted_by(|a, b| counted_cmp(a, b).is_le()) {
        return words.sort_unstable_by(counted_cmp);
    }
    let digit_bits = (words.len().ilog2() / 2 + 2).min(11);
    let distribute = |from: &[usize], to: &mut [usize], shift: u32| {
        work::count(2 * from.len() + (2 << digit_bits));
        let digit = |word: usize| (word >> shift) & ((1 << digit_bits) - 1);
        let mut starts = vec![0_usize; 1 << digit_bits];
        from.iter().for_each(|&word| starts[digit(word)] += 1);
        (starts.iter_mut()).fold(0, |sum, start| sum + std::mem::replace(start, sum));
        for &word in from {
            to[starts[digit(word)]] = word;
            starts[digit(word)] += 1;
        }
    };
    let (mut spare, shift) = (vec![0; words.len()], usize::BITS - 2 * digit_bits);
    distribute(words, &mut spare, shift);
    distribute(&spare, words, shift + digit_bits);
    work::count(2 * words.len());
    for run in words.chunk_by_mut(|a, b| a >> shift == b >> shift) {
        run.sort_unstable_by(counted_cmp);
    }
}

/// Sorts by a rounded `key`, and leaves each run of ties, in ascending order, to `finish`.
fn sort_roughly(
    items: &mut [usize],
    item_bits: u32,
    [least, greatest]: [f64; 2],
    key: impl Fn(usize) -> f64,
    finish: impl Fn(&mut [usize]),
) {
    let last_slot = usize::MAX >> item_bits;
    let scale = last_slot as f64 / (greatest - least);
    for item in items.iter_mut() {
        *item |= (((key(*item) - least) * scale) as i64 as usize).min(last_slot) << item_bits;
    }
    work::count(2 * items.len());
    sort_words(items);
    for run in items.chunk_by_mut(|a, b| a >> item_bits == b >> item_bits) {
        run.iter_mut()
            .for_each(|word| *word &= (1 << item_bits) - 1);
        if run.len() > 1 {
            finish(run);
        }
    }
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
        let column = |item: usize| Point::new(1.0, if item == 0 { -1e60 } else { -(item as f64) });
        assert_eq!(sweep_order(10, column), [0, 9, 8, 7, 6, 5, 4, 3, 2, 1]);
        assert_eq!(sweep_order(0, point), []);
    }
}
