//! Scans over vertices in their stored order, with boxes where there is room for them.

use core::ops::Range;

use fearless_simd::{Level, Simd, dispatch};

use super::boxes::{Boxes, Walk};
use super::cpu::best_level;
use super::lanes::{self, BLOCK, Block, Node};
use super::region::{Bounds, Region, Step};
use crate::Point;
use crate::input::Input;

/// `count` consecutive indices from `start`, going on from 0 after the last.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span {
    pub(crate) start: usize,
    pub(crate) count: usize,
}

/// An input, read as a closed chain.
pub(crate) struct Chain<'a> {
    pub(super) input: Input<'a>,
    pub(super) level: Level,
    boxes: Boxes<'a>,
}

impl<'a> Chain<'a> {
    pub(super) fn new(input: Input<'a>, level: Level, nodes: &'a mut [Node]) -> Self {
        let mut chain = Self {
            input,
            level,
            boxes: Boxes::NONE,
        };
        let len = input.len();
        if len > 0 {
            chain.boxes = dispatch!(level, simd => Boxes::build(
                simd,
                nodes,
                len,
                input.point(0),
                #[inline(always)]
                |run| {
                    let next = input.point(if run.end == len { 0 } else { run.end });
                    chain.read_bounds(simd, run).including(next)
                },
            ));
        }
        chain
    }

    pub(super) fn whole(&self) -> Span {
        Span {
            start: 0,
            count: self.input.len(),
        }
    }

    /// `span` as the indices before the wrap, and how many follow it.
    #[inline(always)]
    fn split(&self, span: Span) -> (Range<usize>, usize) {
        let (end, len) = (span.start + span.count, self.input.len());
        (span.start..end.min(len), end.saturating_sub(len))
    }

    #[inline(always)]
    fn read_bounds<S: Simd>(&self, simd: S, range: Range<usize>) -> Bounds {
        match self.input.pairs().get(range.clone()) {
            Some(pairs) => lanes::bounds(simd, pairs),
            None => range.fold(Bounds::EMPTY, |bounds, index| {
                bounds.including(self.input.point(index))
            }),
        }
    }

    /// A rectangle that holds the vertices of `span`.
    pub(crate) fn cover(&self, span: Span) -> Bounds {
        let cover = |range: Range<usize>| {
            dispatch!(self.level, simd => {
                if self.boxes.helps_with(range.len()) { self.boxes.cover(simd, range) } else { self.read_bounds(simd, range) }
            })
        };
        match self.split(span) {
            (range, 0) => cover(range),
            (range, wrapped) => cover(range).union(cover(0..wrapped)),
        }
    }

    /// Offers `visit` every vertex of `span` that lies in `region`, with its index.
    #[inline(always)]
    pub(crate) fn vertices<const SIDES: usize>(
        &self,
        span: Span,
        region: &mut Region<SIDES>,
        mut visit: impl FnMut(&mut Region<SIDES>, usize, Point) -> Step,
    ) {
        dispatch!(self.level, simd => self.blocks(
            simd,
            span,
            region,
            #[inline(always)]
            |region, start, block, mask| {
                let mask = mask & lanes::points_within(simd, block, &region.bounds);
                visit_points(simd, start, block, mask, region, &mut visit)
            },
        ));
    }

    /// As `vertices`, but only those with no neighbour whose x, times `sign`, is less.
    #[inline(always)]
    pub(crate) fn tips<const SIDES: usize>(
        &self,
        span: Span,
        sign: f64,
        region: &mut Region<SIDES>,
        mut visit: impl FnMut(&mut Region<SIDES>, usize, Point) -> Step,
    ) {
        dispatch!(self.level, simd => self.blocks(
            simd,
            span,
            region,
            #[inline(always)]
            |region, start, block, mut mask| {
                mask &= lanes::points_within(simd, block, &region.bounds);
                if mask == 0 {
                    return Step::Continue;
                }
                mask &= lanes::tips(simd, block, sign);
                // The block does not show what comes before its first point.
                if mask & 1 == 1 && start > 0 && (block[0][0] - self.input.point(start - 1).x) * sign > 0.0 {
                    mask -= 1;
                }
                visit_points(simd, start, block, mask, region, &mut visit)
            },
        ));
    }

    /// Offers `visit` every edge that starts in `span` and meets `region`, a vertical segment.
    #[inline(always)]
    pub(crate) fn edges(
        &self,
        span: Span,
        region: &mut Region<0>,
        mut visit: impl FnMut(&mut Region<0>, usize, Point, Point) -> Step,
    ) {
        dispatch!(self.level, simd => self.blocks(
            simd,
            span,
            region,
            #[inline(always)]
            |region, start, block, mut mask| {
                let mut step = Step::Continue;
                mask &= lanes::edges_across(simd, block, region.bounds.min.x);
                while mask != 0 && step != Step::Stop {
                    let item = lanes::pop(&mut mask);
                    step = step.max(visit(region, start + item, block[item].into(), block[item + 1].into()));
                }
                step
            },
        ));
    }

    /// Hands `scan` each block of `span` that the boxes do not rule out, with its valid items.
    #[inline(always)]
    fn blocks<S: Simd, const SIDES: usize>(
        &self,
        simd: S,
        span: Span,
        region: &mut Region<SIDES>,
        mut scan: impl FnMut(&mut Region<SIDES>, usize, &Block, u32) -> Step,
    ) {
        let mut copy: Option<Block> = None;
        let (mut run, mut wrapped) = self.split(span);
        loop {
            let mut walk = None;
            if self.boxes.helps_with(run.len()) {
                walk = Some(Walk::new(&self.boxes, core::mem::take(&mut run)));
            }
            loop {
                let mut step = Step::Continue;
                while run.start < run.end {
                    let count = run.end - run.start;
                    let in_place = self
                        .input
                        .pairs()
                        .get(run.start..)
                        .and_then(<[_]>::first_chunk);
                    let block = match in_place {
                        Some(block) => block,
                        None => self.copy_block(run.start, count, &mut copy),
                    };
                    step = step.max(scan(region, run.start, block, lanes::first(count)));
                    if step == Step::Stop {
                        return;
                    }
                    run.start += BLOCK;
                }
                let Some(walk) = &mut walk else { break };
                let Some(next) = walk.next(simd, region, step) else {
                    break;
                };
                run = next;
            }
            if wrapped == 0 {
                return;
            }
            run = 0..core::mem::take(&mut wrapped);
        }
    }

    /// Copies up to a block of `count` points from `start`, and the point after them.
    #[inline(never)]
    fn copy_block<'b>(&self, start: usize, count: usize, copy: &'b mut Option<Block>) -> &'b Block {
        let block = copy.get_or_insert([[0.0; 2]; BLOCK + 1]);
        let count = count.min(BLOCK);
        if start + count < self.input.len() {
            self.input.read(start, &mut block[..=count]);
        } else {
            self.input.read(start, &mut block[..count]);
            block[count] = self.input.point(0).into();
        }
        block
    }
}

/// Offers `visit` those points of `mask` that may lie within the sides of `region`.
#[inline(always)]
fn visit_points<S: Simd, const SIDES: usize>(
    simd: S,
    start: usize,
    block: &Block,
    mut mask: u32,
    region: &mut Region<SIDES>,
    visit: &mut impl FnMut(&mut Region<SIDES>, usize, Point) -> Step,
) -> Step {
    let mut step = Step::Continue;
    if mask != 0 {
        mask = lanes::points_beside(simd, block, mask, &region.sides);
    }
    while mask != 0 && step != Step::Stop {
        let item = lanes::pop(&mut mask);
        step = step.max(visit(region, start + item, block[item].into()));
    }
    step
}

/// The bounds of `pairs`, or `None` if a coordinate is out of range.
pub(crate) fn survey(pairs: &[[f64; 2]]) -> Option<Bounds> {
    dispatch!(best_level(), simd => {
        let mut bounds = Bounds::EMPTY;
        // Each piece is read twice, the second time from the cache.
        for piece in pairs.chunks(32 * BLOCK) {
            if !lanes::are_in_range(simd, piece) {
                return None;
            }
            bounds = bounds.union(lanes::bounds(simd, piece));
        }
        Some(bounds)
    })
}
