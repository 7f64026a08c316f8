//! A uniform grid over some points, for tests that take constant time and err on the safe side.
//!
//! A point's cell is computed with rounding, but monotonically: a greater column means a greater x,
//! and a point in a box has its cell between those of the box's corners. Nothing else is relied on.

use relhull::Point;
use relhull::work::count;

use super::Id;
use super::chain::{Chain, Input};
use super::queries::Queries;
use crate::bounds::Bounds;

/// Square tables over a box. A table has a margin of one cell, and one more after the last.
struct Grid {
    bounds: Bounds,
    scale: [f64; 2],
    last: f64,
    width: usize,
}

impl Grid {
    fn new(bounds: Bounds, cells: usize) -> Self {
        let side = cells.isqrt() + 1;
        let scale = |extent: f64| {
            if extent > 0.0 {
                side as f64 / extent
            } else {
                0.0
            }
        };
        let Bounds { least, greatest } = bounds;
        Self {
            bounds,
            scale: [scale(greatest.x - least.x), scale(greatest.y - least.y)],
            last: (side - 1) as f64,
            width: side + 3,
        }
    }

    fn table<T: Copy + Default>(&self) -> Vec<T> {
        count(self.width * self.width);
        vec![T::default(); self.width * self.width]
    }

    /// The column and the row. A point beyond the box gets the nearest cell.
    #[inline]
    fn cell(&self, point: Point) -> [usize; 2] {
        count(1);
        let slot = |offset: f64| offset.clamp(0.0, self.last) as u32 as usize + 1;
        [
            slot((point.x - self.bounds.least.x) * self.scale[0]),
            slot((point.y - self.bounds.least.y) * self.scale[1]),
        ]
    }

    #[inline]
    fn at(&self, [column, row]: [usize; 2]) -> usize {
        row * self.width + column
    }

    /// Replaces each entry by the sum of those that are in no later row and no later column.
    fn accumulate(&self, table: &mut [i32]) {
        count(table.len());
        let mut previous: &[i32] = &[];
        for row in table.chunks_exact_mut(self.width) {
            let mut sum = 0;
            for entry in row.iter_mut() {
                sum += *entry;
                *entry = sum;
            }
            (row.iter_mut().zip(previous)).for_each(|(entry, below)| *entry += below);
            previous = row;
        }
    }
}

/// Which cells hold a query, as a summed-area table.
pub(super) struct Occupancy {
    grid: Grid,
    sums: Vec<i32>,
}

impl Occupancy {
    /// A table that is fine enough for stretches of a ring of `ring_len` vertices.
    pub(super) fn new(queries: &Queries, ring_len: usize) -> Self {
        let grid = Grid::new(
            queries.bounds,
            (ring_len / 8 + 32).min(64 * queries.points.len()),
        );
        let mut sums = grid.table();
        for &point in &queries.points {
            sums[grid.at(grid.cell(point))] = 1;
        }
        grid.accumulate(&mut sums);
        Self { grid, sums }
    }

    /// False only if no query lies in `bounds`.
    pub(super) fn may_enter(&self, bounds: &Bounds) -> bool {
        bounds.meets(&self.grid.bounds) && {
            let [west, south] = self.grid.cell(bounds.least).map(|slot| slot - 1);
            let [east, north] = self.grid.cell(bounds.greatest);
            let sum = |column, row| self.sums[self.grid.at([column, row])];
            sum(east, north) + sum(west, south) != sum(west, north) + sum(east, south)
        }
    }
}

/// The indices of `points`, less some that are strictly inside their hull within `container`.
///
/// A point is dropped if no edge enters the block of nine cells round it, and all four corner cells
/// of the block hold a point. If a point lies outside the container, so does one that is kept.
/// The result is `None` if a sample shows that nearly every point is close to an edge.
pub(super) fn outer_points(
    points: &Input<'_>,
    bounds: Bounds,
    container: &Chain<'_>,
) -> Option<Vec<Id>> {
    let grid = Grid::new(bounds, points.len() / 4);
    // Each box adds one to its cells and their neighbours, once the table is accumulated.
    let mut edges_near: Vec<i32> = grid.table();
    let run = (4 * container.len() / points.len()).clamp(1, 16);
    for start in (0..container.len()).step_by(run) {
        let edges = container.bounds(start..(start + run).min(container.len()));
        if edges.meets(&bounds) {
            let [west, south] = grid.cell(edges.least).map(|slot| slot - 1);
            let [east, north] = grid.cell(edges.greatest).map(|slot| slot + 2);
            edges_near[grid.at([west, south])] += 1;
            edges_near[grid.at([east, south])] -= 1;
            edges_near[grid.at([west, north])] -= 1;
            edges_near[grid.at([east, north])] += 1;
        }
    }
    grid.accumulate(&mut edges_near);

    let cell_of = |index| grid.at(grid.cell(points.point(index))) as Id;
    let samples = (0..points.len()).step_by(points.len() / 64 + 1);
    let is_clear = |&index: &usize| edges_near[cell_of(index) as usize] == 0;
    if samples.filter(is_clear).count() < 8 {
        return None;
    }
    let mut kept: Vec<Id> = (0..points.len()).map(cell_of).collect();
    let mut is_occupied: Vec<bool> = grid.table();
    for &cell in &kept {
        is_occupied[cell as usize] = true;
    }
    let mut len = 0;
    for index in 0..kept.len() {
        count(2);
        let cell = kept[index] as usize;
        let is_flanked = |middle: usize| is_occupied[middle - 1] & is_occupied[middle + 1];
        let is_inner =
            (edges_near[cell] == 0) & is_flanked(cell - grid.width) & is_flanked(cell + grid.width);
        kept[len] = index as Id;
        len += usize::from(!is_inner);
    }
    kept.truncate(len);
    Some(kept)
}
