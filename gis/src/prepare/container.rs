//! Choosing the part of a container that holds the subject.

use std::cmp::Reverse;

use anyhow::anyhow;
use relhull::Shape;
use relhull_baselines::validate;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use super::input::{Input, Outline, Selection};
use super::repair::Repaired;
use crate::formats::counted;

/// A simple ring, and the points that it does not hold.
pub(super) struct Container {
    pub(super) ring: Selection,
    /// In increasing order.
    pub(super) outside: Vec<usize>,
    /// How many other parts the file has.
    pub(super) others: usize,
}

struct Choice {
    outline: usize,
    lobe: usize,
    held: Vec<usize>,
    area: f64,
}

impl Input<'_> {
    /// The part that holds the most of `points`. Of several, such as an island and the filled lake
    /// round it, the smallest. Parts that are nowhere near the points are not examined.
    pub(super) fn container(&self, points: &[[f64; 2]]) -> anyhow::Result<Container> {
        let outlines = self.outlines("container")?;
        let rings: Vec<Vec<usize>> = outlines
            .iter()
            .map(|outline| outline.run.clone().collect())
            .collect();
        let mut candidates: Vec<_> = self.near(&rings, points).into_iter().enumerate().collect();
        candidates.sort_by_key(|(outline, near)| Reverse((near.len(), rings[*outline].len())));

        let mut best: Option<(Choice, Repaired)> = None;
        let mut broken = None;
        for (outline, near) in candidates {
            if best
                .as_ref()
                .is_some_and(|(best, _)| near.len() < best.held.len().max(1))
            {
                break;
            }
            match self.repair(&outlines[outline].run) {
                Err(error) => _ = broken.get_or_insert((near.len(), error)),
                Ok(repaired) => {
                    let rival = self.best_lobe(outline, &repaired, &near, points)?;
                    if let Some(rival) =
                        rival.filter(|it| best.as_ref().is_none_or(|(best, _)| it.beats(best)))
                    {
                        best = Some((rival, repaired));
                    }
                }
            }
        }
        let held = best.as_ref().map(|(best, _)| best.held.len());
        if let Some((_, error)) = broken.filter(|(near, _)| Some(*near) > held) {
            return Err(error);
        }
        let (choice, repaired) =
            best.ok_or_else(|| anyhow!("{}: the polygon encloses no area", self.name))?;
        self.settle(&outlines, &choice, repaired, points.len())
    }

    fn settle(
        &self,
        outlines: &[Outline],
        choice: &Choice,
        mut repaired: Repaired,
        point_count: usize,
    ) -> anyhow::Result<Container> {
        self.report_repairs(std::slice::from_ref(&repaired))?;
        self.warn_filled(outlines[choice.outline].holes + repaired.holes);
        let others = outlines.len() - 1 + repaired.lobes.len() - 1;
        if others > 0 {
            let ignored = counted(others, "other part");
            self.warn(format!(
                "using the part that holds the subject, and ignoring {ignored}"
            ));
        }
        let mut held = choice.held.iter().peekable();
        Ok(Container {
            ring: self.select([(Shape::Polygon, repaired.lobes.swap_remove(choice.lobe))]),
            outside: (0..point_count)
                .filter(|index| held.next_if_eq(&index).is_none())
                .collect(),
            others,
        })
    }

    /// The lobe of one outline that does best among the points with the indices `near`.
    fn best_lobe(
        &self,
        outline: usize,
        repaired: &Repaired,
        near: &[usize],
        points: &[[f64; 2]],
    ) -> anyhow::Result<Option<Choice>> {
        let points: Vec<_> = near.iter().map(|&index| points[index]).collect();
        let mut best: Option<Choice> = None;
        for (lobe, nearer) in self.near(&repaired.lobes, &points).into_iter().enumerate() {
            let ring: Vec<_> = repaired.lobes[lobe]
                .iter()
                .map(|&index| self.vertices()[index])
                .collect();
            let tested: Vec<_> = nearer.iter().map(|&index| points[index]).collect();
            let mut outside = validate::outside_points(&tested, &ring)?
                .into_iter()
                .peekable();
            let held = (0..tested.len()).filter(|index| outside.next_if_eq(index).is_none());
            let held = held.map(|index| near[nearer[index]]).collect();
            let choice = Choice {
                outline,
                lobe,
                held,
                area: self.area(&repaired.lobes[lobe]),
            };
            if best.as_ref().is_none_or(|best| choice.beats(best)) {
                best = Some(choice);
            }
        }
        Ok(best)
    }

    /// For each ring, the indices of the points that its bounding box does not rule out.
    fn near(&self, rings: &[Vec<usize>], points: &[[f64; 2]]) -> Vec<Vec<usize>> {
        if rings.len() == 1 {
            return vec![(0..points.len()).collect()];
        }
        let boxes = rings.iter().enumerate().map(|(ring, indices)| {
            let bounds = AABB::from_points(indices.iter().map(|&index| &self.vertices()[index]));
            GeomWithData::new(Rectangle::from_aabb(bounds), ring)
        });
        let boxes = RTree::bulk_load(boxes.collect());
        let mut near = vec![Vec::new(); rings.len()];
        for (index, point) in points.iter().enumerate() {
            boxes
                .locate_all_at_point(*point)
                .for_each(|found| near[found.data].push(index));
        }
        near
    }
}

impl Choice {
    fn beats(&self, other: &Self) -> bool {
        let by_area = other.area.total_cmp(&self.area);
        self.held.len().cmp(&other.held.len()).then(by_area).is_gt()
    }
}
