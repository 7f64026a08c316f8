//! Scans over a set of points, through whichever index suits their order.

use super::buckets::Buckets;
use super::chain::Chain;
use super::region::{Bounds, Region, Step};
use crate::{Point, Vertex};

/// The points that a hull goes round.
pub(crate) struct PointSet<'a> {
    pub(super) chain: Chain<'a>,
    pub(super) buckets: Option<Buckets<'a>>,
}

impl PointSet<'_> {
    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.chain.input.len()
    }

    pub(crate) fn bounds(&self) -> Bounds {
        self.chain.input.bounds
    }

    #[inline]
    pub(crate) fn vertex(&self, index: usize) -> Vertex {
        self.chain.input.vertex(index)
    }

    /// Offers `visit` every point that lies in `region`, with its index.
    #[inline(always)]
    pub(crate) fn search<const SIDES: usize>(
        &mut self,
        region: &mut Region<SIDES>,
        mut visit: impl FnMut(&mut Region<SIDES>, usize, Point) -> Step,
    ) {
        let input = &self.chain.input;
        if let Some(buckets) = &mut self.buckets
            && let Some(slots) = buckets.slots(input, &region.bounds)
        {
            for slot in slots {
                let index = buckets.index(slot);
                let point = input.point(index);
                if region.bounds.contains(point) && visit(region, index, point) == Step::Stop {
                    return;
                }
            }
        } else {
            self.chain.vertices(self.chain.whole(), region, visit);
        }
    }
}
