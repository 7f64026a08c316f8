//! The obstacles in a file, and a subject in one piece to go among them.

use std::collections::HashMap;

use relhull::kernel::{Side, side};
use relhull::{Point, Shape};
use relhull_baselines::validate;

use super::input::{Input, Selection};
use super::{OVERLAP, explain};
use crate::formats::{Kind, counted};

impl Input<'_> {
    /// Every polygon, line and point as an obstacle of its own.
    pub(super) fn obstacles(&self) -> anyhow::Result<Selection> {
        let (mut parts, mut rings, mut holes) = (Vec::new(), Vec::new(), 0);
        for (kind, run) in &self.figure.runs {
            let is_ring = *kind == Kind::Shell || (*kind == Kind::Rows && self.is_closed(run));
            match kind {
                _ if is_ring => {
                    let ring = self.repair(run)?;
                    parts.extend(ring.lobes.iter().map(|lobe| (Shape::Polygon, lobe.clone())));
                    holes += ring.holes;
                    rings.push(ring);
                }
                Kind::Hole => holes += 1,
                Kind::Line => parts.push((Shape::Line, run.clone().collect())),
                _ => parts.push((Shape::Points, run.clone().collect())),
            }
            if *kind == Kind::Rows && !is_ring {
                self.warn("each row is a point obstacle; to make them a polygon, repeat the first row at the end");
            }
        }
        self.report_repairs(&rings)?;
        self.warn_filled(holes);
        if parts.is_empty() {
            self.warn("there is no obstacle, so the result is the convex hull");
        }
        Ok(self.select(parts))
    }

    /// One simple polygon for the `lobes` of a ring that was pinched, checked against `obstacles`.
    ///
    /// The hull covers any notch that is free of obstacles. So closing a notch at each pinch
    /// changes nothing, if the result is valid. If it is not, only the largest lobe is kept.
    pub(super) fn in_one_piece(
        &self,
        lobes: &[Vec<usize>],
        obstacles: &Selection,
    ) -> anyhow::Result<Selection> {
        let checked = |ring: Vec<usize>| {
            let subject = self.select([(Shape::Polygon, ring)]);
            match validate::among(&subject.vertices, &obstacles.as_obstacles()) {
                Ok(()) => Ok(subject),
                Err(error) => Err(explain(error, OVERLAP, &subject, obstacles)),
            }
        };
        if let [only] = lobes {
            return checked(only.clone());
        }
        let mut joined = [Notch::Earlier, Notch::Later]
            .into_iter()
            .filter_map(|notch| self.join(lobes, notch));
        if let Some(subject) = joined.find_map(|ring| checked(ring).ok()) {
            return Ok(subject);
        }
        lobes
            .iter()
            .try_for_each(|lobe| checked(lobe.clone()).map(drop))?;
        let dropped = counted(lobes.len() - 1, "smaller lobe");
        self.warn(format!(
            "the repaired ring falls apart, so the hull leaves out {dropped}"
        ));
        checked(self.largest(lobes.to_vec()))
    }

    /// One walk round counterclockwise lobes that share vertices, which cuts a corner at each.
    fn join(&self, lobes: &[Vec<usize>], preferred: Notch) -> Option<Vec<usize>> {
        let visits = lobes.concat();
        let (mut next, mut previous) = (Vec::new(), Vec::new());
        for lobe in lobes {
            let (start, count) = (next.len(), lobe.len());
            next.extend((1..=count).map(|step| start + step % count));
            previous.extend((0..count).map(|step| start + (step + count - 1) % count));
        }
        let point = |visit: usize| Point::from(self.vertices()[visits[visit]]);
        let mut kept_visits = HashMap::new();
        for later in 0..visits.len() {
            let Some(earlier) = kept_visits.insert(visits[later], later) else {
                continue;
            };
            next.swap(earlier, later);
            (previous[next[earlier]], previous[next[later]]) = (earlier, later);
            let choices = match preferred {
                Notch::Earlier => [(earlier, later), (later, earlier)],
                Notch::Later => [(later, earlier), (earlier, later)],
            };
            let is_notch = |visit| {
                side(point(previous[visit]), point(visit), point(next[visit])) == Side::Right
            };
            let (cut, kept) = choices.into_iter().find(|&(cut, _)| is_notch(cut))?;
            let (before, after) = (previous[cut], next[cut]);
            (next[before], previous[after]) = (after, before);
            kept_visits.insert(visits[later], kept);
        }
        let start = kept_visits[&visits[0]];
        let walk = std::iter::successors(Some(start), |&visit| {
            Some(next[visit]).filter(|&it| it != start)
        });
        let ring: Vec<usize> = walk.take(visits.len()).map(|visit| visits[visit]).collect();
        (ring.len() == kept_visits.len()).then_some(ring)
    }
}

/// Which of the two notches at a pinch to close, where either would do.
#[derive(Clone, Copy)]
enum Notch {
    Earlier,
    Later,
}
