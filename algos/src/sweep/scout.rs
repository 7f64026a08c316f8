//! Pruning: the tour takes a door only if a point lies beyond it.

use super::door::Door;
use super::held::{FULL_REACH, Held, each_held};
use super::pass::Pass;
use super::scene::Scene;
use crate::scan::Step;
use crate::{Error, Point};

/// A stretch this short is cheaper to bound than to enter.
const SHORT_STRETCH: usize = 24;

/// A point, and the position of an edge of a trapezoid that holds it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Landmark {
    pub(super) point: Point,
    pub(super) edge: usize,
}

/// Decides which doors the tour takes, running ahead of it where landmarks do not tell.
pub(super) struct Scout {
    /// Where the tour ends. The scout never goes that way, so it only ever explores a subtree.
    home: Landmark,
    /// The first point ahead of the tour, while the tour has yet to reach it.
    goal: Option<Landmark>,
}

impl Scout {
    pub(super) fn new(home: Landmark) -> Self {
        Self { home, goal: None }
    }

    /// The pruned tour's pass after `pass`, or `None` if it turns back.
    ///
    /// `held` has the points of `pass` before the call, and of the next pass after it.
    #[inline(never)]
    pub(super) fn follow(
        &mut self,
        scene: &mut Scene<'_, '_>,
        pass: &Pass,
        held: &mut Held,
    ) -> Result<Option<Pass>, Error> {
        if !held.is_empty() {
            self.goal = None;
        }
        let junction = pass.junction(&scene.boundary)?;
        for number in 0..2 {
            let Some(door) = pass.onward(&junction, number) else {
                break;
            };
            let landmark = self.goal.unwrap_or(self.home);
            let is_known_way = door.leads_to(&scene.boundary, landmark.edge, landmark.point);
            let is_short = door.stretch(&scene.boundary) <= SHORT_STRETCH;
            if !is_known_way
                && (self.goal.is_some()
                    || scene.points.len() == 0
                    || is_short && scene.is_plainly_empty(&door))
            {
                continue;
            }
            let next = held.enter(scene, &door)?;
            if is_known_way || !held.is_empty() {
                return Ok(Some(next));
            }
            if is_short || !scene.is_plainly_empty(&door) {
                self.goal = first_point_beyond(scene, &next)?;
                if self.goal.is_some() {
                    return Ok(Some(next));
                }
            }
        }
        Ok(None)
    }
}

/// Tours all that lies beyond the empty pass `start`, up to the first pass that holds a point.
#[inline(never)]
fn first_point_beyond(scene: &mut Scene<'_, '_>, start: &Pass) -> Result<Option<Landmark>, Error> {
    let leads_outward = |scene: &Scene<'_, '_>, door: &Door| {
        let depth = |position: usize| scene.boundary.distance(start.door.wall.position, position);
        depth(door.wall.position) < depth(door.far.position)
    };
    let mut pass = *start;
    // The junctions behind the scout whose second door it has yet to take.
    let mut postponed = 0_usize;
    loop {
        let junction = pass.junction(&scene.boundary)?;
        let is_worth_entering = |scene: &mut Scene<'_, '_>, door: &Door| {
            !(junction.is_branching() && leads_outward(scene, door) && scene.is_plainly_empty(door))
        };
        let (first, second) = (pass.onward(&junction, 0), pass.onward(&junction, 1));
        let was_outward = leads_outward(scene, &pass.door);
        if !was_outward
            && junction.is_branching()
            && first.is_some_and(|door| leads_outward(scene, &door))
        {
            postponed = postponed.saturating_sub(1);
        }
        let door = if let Some(door) = first.filter(|door| is_worth_entering(scene, door)) {
            postponed += usize::from(was_outward && junction.is_branching());
            door
        } else if let Some(door) = second.filter(|door| is_worth_entering(scene, door)) {
            door
        } else {
            Door::new(pass.far, pass.wall, pass.exit)
        };
        let is_outward = leads_outward(scene, &door);
        if !is_outward && postponed == 0 {
            return Ok(None);
        }
        scene.fuel.burn()?;
        pass = Pass::through(&scene.boundary, &door, FULL_REACH);
        // A pass that leads back crosses trapezoids already found empty.
        if is_outward && let Some(point) = any_held(scene, &pass) {
            return Ok(Some(Landmark {
                point,
                edge: pass.wall_at(&scene.boundary, point).position,
            }));
        }
    }
}

#[inline(never)]
fn any_held(scene: &mut Scene<'_, '_>, pass: &Pass) -> Option<Point> {
    let mut found = None;
    each_held(scene, pass, |_, point| {
        found = Some(point);
        Step::Stop
    });
    found
}
