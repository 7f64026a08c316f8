//! An index for points in no useful order: their numbers, grouped into columns of equal width.
//!
//! If there is no room for every number, it keeps a window of adjacent columns, and moves the
//! window to follow the scans.

use core::ops::Range;

use super::chain::Chain;
use super::lanes::BLOCK;
use super::region::{Bounds, Region, Wanted};
use crate::work;

/// Narrower columns would cost more to count than they save.
const POINTS_PER_COLUMN: usize = 2;
/// Below this, a window is too small to repay the scan that fills it.
const LEAST_WORDS: usize = 64;

/// Moving the window costs about this many eighths of a full scan.
const MOVE_COST: u32 = 4 * 8;
const MOST_SAVINGS: u32 = 16 * MOVE_COST;

/// Point numbers, in the narrowest type that holds them.
enum Numbers<'a> {
    Short(&'a mut [u16]),
    Long(&'a mut [u32]),
}

pub(super) struct Buckets<'a> {
    west: f64,
    columns_per_unit: f64,
    /// How many points lie before each column, and at the end how many there are.
    starts: &'a mut [u32],
    numbers: Numbers<'a>,
    capacity: usize,
    /// The columns whose points `numbers` lists.
    window: Range<usize>,
    /// Eighths of a full scan, saved up to pay for moving the window.
    savings: u32,
    /// `centre_window`, by pointer, so that a program that builds no index does not link it.
    centre: fn(&mut Self, &Chain<'_>, Range<usize>),
}

fn numbers_per_word(len: usize) -> usize {
    if len <= 1 << u16::BITS { 2 } else { 1 }
}

impl<'a> Buckets<'a> {
    /// The words that the finest index of `len` points takes.
    pub(super) fn useful_words(len: usize) -> usize {
        len.div_ceil(numbers_per_word(len))
            .saturating_add(len / POINTS_PER_COLUMN + 2)
            .max(LEAST_WORDS)
    }

    /// Counts the points of each column, or gives `None` if no index fits in `words`.
    pub(super) fn build(words: &'a mut [u32], chain: &Chain<'_>) -> Option<Self> {
        let input = chain.input;
        let len = input.len();
        if words.len() < LEAST_WORDS || u32::try_from(len).is_err() {
            return None;
        }
        let per_word = numbers_per_word(len);
        let spare = words.len().saturating_sub(len.div_ceil(per_word));
        let table = if spare > len / 32 + 1 {
            spare
        } else {
            words.len() / 3
        };
        let (starts, rest) = words.split_at_mut(table.min(len / POINTS_PER_COLUMN + 2));
        let capacity = rest.len() * per_word;
        let numbers = if per_word == 2 {
            Numbers::Short(bytemuck::cast_slice_mut(rest))
        } else {
            Numbers::Long(rest)
        };
        let extent = input.bounds;
        if extent.max.x <= extent.min.x {
            return None;
        }
        let columns_per_unit = (starts.len() - 1) as f64 / (extent.max.x - extent.min.x);
        work::count(starts.len());
        starts.fill(0);
        let mut buckets = Self {
            west: extent.min.x,
            columns_per_unit,
            starts,
            numbers,
            capacity,
            window: 0..0,
            savings: MOST_SAVINGS,
            centre: Self::centre_window,
        };
        for index in 0..len {
            let column = buckets.column(input.point(index).x);
            buckets.starts[column + 1] += 1;
        }
        let mut total = 0;
        for start in buckets.starts.iter_mut() {
            total += *start;
            *start = total;
        }
        if capacity >= len {
            buckets.centre_window(chain, 0..0);
        }
        Some(buckets)
    }

    /// Never decreases as `x` grows, which is all that correctness needs.
    #[inline(always)]
    fn column(&self, x: f64) -> usize {
        (((x - self.west) * self.columns_per_unit) as u32 as usize).min(self.starts.len() - 2)
    }

    /// A strip that holds `columns`. Its sides are estimated, and kept only if they prove outside.
    fn cover(&self, columns: Range<usize>) -> Bounds {
        let x_at = |column: f64| self.west + column / self.columns_per_unit;
        let (west, east) = (
            x_at(columns.start as f64 - 0.5),
            x_at(columns.end as f64 + 0.5),
        );
        let mut bounds = Bounds::PLANE;
        if self.column(west) < columns.start {
            bounds.min.x = west;
        }
        if self.column(east) >= columns.end {
            bounds.max.x = east;
        }
        bounds
    }

    #[inline(always)]
    fn count(&self, columns: Range<usize>) -> usize {
        (self.starts[columns.end] - self.starts[columns.start]) as usize
    }

    /// The columns that `bounds` meets, unless reading all points is quicker than looking theirs up.
    #[inline(always)]
    fn columns(&self, bounds: &Bounds) -> Option<Range<usize>> {
        let first = self.column(bounds.min.x);
        let columns = first..self.column(bounds.max.x).max(first) + 1;
        let all = self.starts[self.starts.len() - 1] as usize;
        (self.count(columns.clone()) <= all / 8 + BLOCK).then_some(columns)
    }

    /// The slots that list every point of `columns`, if the window has them.
    #[inline(always)]
    fn listed(&self, columns: Range<usize>) -> Option<Range<usize>> {
        if self.window.start <= columns.start && columns.end <= self.window.end {
            Some(
                self.count(self.window.start..columns.start)
                    ..self.count(self.window.start..columns.end),
            )
        } else {
            (self.count(columns) == 0).then_some(0..0)
        }
    }

    /// The slots that list every point in the columns of `bounds`; `None` if all must be read.
    #[inline(never)]
    pub(super) fn slots(&self, bounds: &Bounds) -> Option<Range<usize>> {
        self.listed(self.columns(bounds)?)
    }

    /// Moves the window to `bounds`, if it is elsewhere and the move is likely to pay.
    ///
    /// A move is paid for by the scans that the window has saved, or by an eighth of each that it
    /// has missed. So scans that jump about are little slower than with no index.
    #[inline(always)]
    pub(super) fn follow(&mut self, chain: &Chain<'_>, bounds: &Bounds) {
        if self.window.len() == self.starts.len() - 1 {
            return;
        }
        let Some(columns) = self.columns(bounds) else {
            return;
        };
        if self.listed(columns.clone()).is_some() {
            self.savings = MOST_SAVINGS.min(self.savings + 6);
        } else if self.savings < MOVE_COST || self.count(columns.clone()) > self.capacity / 2 {
            self.savings = MOST_SAVINGS.min(self.savings + 1);
        } else {
            self.savings -= MOVE_COST;
            (self.centre)(self, chain, columns);
        }
    }

    /// Lists the points of as many columns around `columns` as fit.
    #[inline(never)]
    fn centre_window(&mut self, chain: &Chain<'_>, columns: Range<usize>) {
        let input = chain.input;
        let margin = (self.capacity - self.count(columns.clone())) / 2;
        let lowest = (self.starts[columns.start] as usize).saturating_sub(margin);
        let lowest = lowest.min(input.len().saturating_sub(self.capacity));
        let first =
            self.starts[..columns.start].partition_point(|&start| (start as usize) < lowest);
        let base = self.starts[first];
        let end = self
            .starts
            .partition_point(|&start| start as usize <= base as usize + self.capacity)
            - 1;
        self.window = first..end;
        // Each column's start serves as its cursor, and so ends up as the next column's start.
        let region = Region::from(self.cover(first..end));
        let mut scan = chain.scan(chain.whole(), Wanted::Vertices);
        while let Some(index) = scan.next(chain, &region) {
            let column = self.column(input.point(index).x);
            if self.window.contains(&column) {
                let slot = (self.starts[column] - base) as usize;
                self.starts[column] += 1;
                match &mut self.numbers {
                    Numbers::Short(numbers) => numbers[slot] = index as u16,
                    Numbers::Long(numbers) => numbers[slot] = index as u32,
                }
            }
        }
        work::count(end - first);
        self.starts.copy_within(first..end - 1, first + 1);
        self.starts[first] = base;
    }

    /// The index of the point listed in `slot`.
    #[inline(always)]
    pub(super) fn index(&self, slot: usize) -> usize {
        match &self.numbers {
            Numbers::Short(numbers) => usize::from(numbers[slot]),
            Numbers::Long(numbers) => numbers[slot] as usize,
        }
    }
}
