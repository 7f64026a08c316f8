//! A hierarchy of bounding boxes over runs of consecutive vertices.

use core::ops::Range;

use fearless_simd::Simd;

use super::lanes::{self, BLOCK, Node};
use super::region::{Bounds, Region};
use crate::{Point, work};

/// Each level has a sixteenth of the boxes of the level below.
const LEVEL_SHIFT: usize = BLOCK.ilog2() as usize;
const MOST_LEVELS: usize = 6;
const MOST_RUNS: usize = 1 << (LEVEL_SHIFT * MOST_LEVELS);
/// So few nodes are tested one after another, with no level above them.
const TOP_NODES: usize = 3;

/// Box `i` of level 0 holds run `i` and the vertex after it, so it holds the run's edges too.
pub(super) struct Boxes<'a> {
    nodes: &'a [Node],
    /// Boxes are `f32` offsets from here, rounded outward.
    origin: Point,
    /// The vertices in a run: a whole number of blocks.
    run: usize,
    level_starts: [u32; MOST_LEVELS],
    levels: usize,
}

/// The number of nodes on each level, from the bottom.
fn level_sizes(runs: usize) -> impl Iterator<Item = usize> {
    core::iter::successors(Some(runs.div_ceil(BLOCK)), |&nodes| {
        (nodes > TOP_NODES).then(|| nodes.div_ceil(BLOCK))
    })
}

impl<'a> Boxes<'a> {
    pub(super) const NONE: Self = Self {
        nodes: &[],
        origin: Point::new(0.0, 0.0),
        run: BLOCK,
        level_starts: [0; MOST_LEVELS],
        levels: 0,
    };

    /// The nodes that the finest hierarchy over `len` vertices takes.
    pub(super) fn useful_nodes(len: usize) -> usize {
        if len <= 2 * BLOCK {
            0
        } else {
            level_sizes(len.div_ceil(BLOCK).min(MOST_RUNS)).sum()
        }
    }

    /// The finest hierarchy that fits in `nodes`. `bounds_of` gives the box of a run and its edges.
    #[inline(always)]
    pub(super) fn build<S: Simd>(
        simd: S,
        nodes: &'a mut [Node],
        len: usize,
        origin: Point,
        bounds_of: impl Fn(Range<usize>) -> Bounds,
    ) -> Self {
        let room = nodes.len().min(Self::useful_nodes(len));
        let fits = |bottom: &usize| level_sizes(bottom * BLOCK).sum::<usize>() <= room;
        let most = (room - room / (BLOCK + 1)).min(MOST_RUNS / BLOCK);
        let Some(bottom) = (1..=most).rfind(fits) else {
            return Self::NONE;
        };
        let run = len.div_ceil(bottom * BLOCK).next_multiple_of(BLOCK);
        let mut boxes = Self {
            origin,
            run,
            ..Self::NONE
        };
        let (mut start, mut items) = (0, len.div_ceil(run));
        for size in level_sizes(items) {
            work::count(items);
            for item in 0..items {
                let sides = if boxes.levels == 0 {
                    let [west, south, east, north] =
                        lanes::offsets(&bounds_of(item * run..len.min((item + 1) * run)), origin);
                    [
                        west.next_down(),
                        south.next_down(),
                        east.next_up(),
                        north.next_up(),
                    ]
                } else {
                    lanes::union(simd, &nodes[start - items + item], lanes::first(BLOCK))
                };
                let node = &mut nodes[start + item / BLOCK];
                for (row, side) in node.iter_mut().zip(sides) {
                    // Spare slots repeat the node's first box, which leaves its union as it is.
                    if item % BLOCK == 0 {
                        row.fill(side)
                    } else {
                        row[item % BLOCK] = side
                    }
                }
            }
            boxes.level_starts[boxes.levels] = start as u32;
            boxes.levels += 1;
            (start, items) = (start + size, size);
        }
        Self { nodes, ..boxes }
    }

    /// Whether boxes say more about `len` consecutive vertices than reading them costs.
    #[inline(always)]
    pub(super) fn helps_with(&self, len: usize) -> bool {
        self.levels > 0 && len > 2 * self.run
    }

    #[inline(always)]
    fn node(&self, level: usize, node: usize) -> &Node {
        work::count(BLOCK);
        &self.nodes[self.level_starts[level] as usize + node]
    }

    /// The lowest level on which the runs `first..=last` take up few nodes.
    #[inline(always)]
    fn level_for(&self, first: usize, last: usize) -> usize {
        let mut level = 0;
        while level + 1 < self.levels && (last - first) >> (LEVEL_SHIFT * (level + 1)) >= 2 {
            level += 1;
        }
        level
    }

    /// A rectangle that holds the vertices of a non-empty `range`.
    #[inline(always)]
    pub(super) fn cover<S: Simd>(&self, simd: S, range: Range<usize>) -> Bounds {
        let (first, last) = (range.start / self.run, (range.end - 1) / self.run);
        let level = self.level_for(first, last);
        let (first, last) = (
            first >> (LEVEL_SHIFT * level),
            last >> (LEVEL_SHIFT * level),
        );
        let (mut bounds, Point { x, y }) = (Bounds::EMPTY, self.origin);
        for node in first / BLOCK..last / BLOCK + 1 {
            let [west, south, east, north] =
                lanes::union(simd, self.node(level, node), slots(node, first, last)).map(f64::from);
            bounds = bounds.union(Bounds {
                min: Point::new(x + west, y + south),
                max: Point::new(x + east, y + north),
            });
        }
        bounds
    }
}

/// The mask of those of the boxes `first..=last` that are in `node`, which has one of them.
#[inline(always)]
fn slots(node: usize, first: usize, last: usize) -> u32 {
    lanes::first(last + 1 - node * BLOCK) & !lanes::first(first.saturating_sub(node * BLOCK))
}

/// A depth-first walk that yields the runs whose boxes may meet a region, with no recursion.
#[derive(Default)]
pub(super) struct Walk {
    first_run: u32,
    last_run: u32,
    node: u32,
    /// On each level, the current node's boxes that are still to be entered.
    pending: [u16; MOST_LEVELS],
    top: u8,
    level: u8,
    /// The levels whose pending boxes have not met the current region.
    stale: u8,
}

impl Walk {
    /// Starts a walk over a non-empty `range` of vertices.
    #[inline(always)]
    pub(super) fn new(boxes: &Boxes<'_>, range: &Range<usize>) -> Self {
        let (first, last) = (range.start / boxes.run, (range.end - 1) / boxes.run);
        let top = boxes.level_for(first, last);
        let node = first >> (LEVEL_SHIFT * (top + 1));
        let mut walk = Self {
            first_run: first as u32,
            last_run: last as u32,
            node: node as u32,
            pending: [0; MOST_LEVELS],
            top: top as u8,
            level: top as u8,
            stale: u8::MAX,
        };
        walk.pending[top] = walk.in_range(top, node) as u16;
        walk
    }

    /// Notes that the region has shrunk, so that pending boxes are worth testing again.
    #[inline(always)]
    pub(super) fn narrow(&mut self) {
        self.stale = u8::MAX;
    }

    #[inline(always)]
    fn in_range(&self, level: usize, node: usize) -> u32 {
        let shift = LEVEL_SHIFT * level;
        slots(
            node,
            self.first_run as usize >> shift,
            self.last_run as usize >> shift,
        )
    }

    /// The vertices of the next run. It may reach past the walk's range at either end.
    #[inline(always)]
    pub(super) fn next<S: Simd>(
        &mut self,
        simd: S,
        boxes: &Boxes<'_>,
        spend: impl Fn(),
        region: &Region,
    ) -> Option<Range<usize>> {
        let (mut level, mut node, top) = (
            usize::from(self.level),
            self.node as usize,
            usize::from(self.top),
        );
        let offsets = lanes::offsets(&region.bounds, boxes.origin);
        let mut mask = u32::from(self.pending[level]);
        loop {
            if mask != 0 && self.stale >> level & 1 == 1 {
                self.stale &= !(1 << level);
                spend();
                let tested = boxes.node(level, node);
                mask &= lanes::boxes_within(simd, tested, offsets);
                mask = lanes::beside(
                    simd,
                    mask,
                    &region.sides,
                    #[inline(always)]
                    |half| lanes::boxes_outside(simd, tested, &boxes.origin, half),
                );
            }
            if mask != 0 {
                let child = node * BLOCK + lanes::pop(&mut mask);
                self.pending[level] = mask as u16;
                if level == 0 {
                    (self.level, self.node) = (0, node as u32);
                    return Some(child * boxes.run..(child + 1) * boxes.run);
                }
                (level, node) = (level - 1, child);
            } else if level < top {
                (level, node) = (level + 1, node / BLOCK);
                mask = self.pending[level].into();
                continue;
            } else if node < self.last_run as usize >> (LEVEL_SHIFT * (top + 1)) {
                node += 1;
            } else {
                return None;
            }
            mask = self.in_range(level, node);
            self.stale |= 1 << level;
        }
    }
}
