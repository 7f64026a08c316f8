//! Pruning: the tour takes a door only if a point lies beyond it.

use super::pass::{Door, Pass};
use super::scene::{Scene, Visit};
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

    /// The pruned tour's next visit.
    #[inline(never)]
    pub(super) fn follow(
        &mut self,
        scene: &mut Scene<'_, '_>,
        visit: &Visit,
    ) -> Result<Visit, Error> {
        if visit.held.any().is_some() {
            self.goal = None;
        }
        let junction = visit.pass.junction(&scene.boundary)?;
        for number in 0..2 {
            let Some(door) = junction.door(&visit.pass, number) else {
                break;
            };
            let landmark = self.goal.unwrap_or(self.home);
            if door.leads_to(&scene.boundary, landmark.edge, landmark.point) {
                return scene.visit(&door);
            }
            if self.goal.is_some() || scene.points.len() == 0 {
                continue;
            }
            let is_short = door.stretch(&scene.boundary) <= SHORT_STRETCH;
            if is_short && scene.is_plainly_empty(&door) {
                continue;
            }
            let next = scene.visit(&door)?;
            if next.held.any().is_some() {
                return Ok(next);
            }
            if is_short || !scene.is_plainly_empty(&door) {
                self.goal = first_point_beyond(scene, &next.pass)?;
                if self.goal.is_some() {
                    return Ok(next);
                }
            }
        }
        scene.visit(&visit.pass.way_back())
    }
}

/// Tours all that lies beyond the empty pass `start`, up to the first pass that holds a point.
#[inline(never)]
fn first_point_beyond(scene: &mut Scene<'_, '_>, start: &Pass) -> Result<Option<Landmark>, Error> {
    let depth = |scene: &Scene<'_, '_>, position: usize| {
        scene.boundary.distance(start.door.wall.position, position)
    };
    let leads_outward = |scene: &Scene<'_, '_>, door: &Door| {
        depth(scene, door.wall.position) < depth(scene, door.far.position)
    };
    let mut pass = *start;
    loop {
        if pass.door.wall.position == start.door.far.position && pass.exit == start.door.entry {
            return Ok(None);
        }
        let junction = pass.junction(&scene.boundary)?;
        let is_branching = junction.door(&pass, 1).is_some();
        let door = (0..2)
            .map_while(|number| junction.door(&pass, number))
            .find(|door| {
                !(is_branching && leads_outward(scene, door) && scene.is_plainly_empty(door))
            })
            .unwrap_or_else(|| pass.way_back());
        pass = scene.pass(&door)?;
        // A pass that leads back crosses a trapezoid already found empty.
        if leads_outward(scene, &door)
            && let Some(index) = scene.held(&pass).any()
        {
            return Ok(Some(Landmark {
                point: scene.points.vertex(index).point,
                edge: door.wall.position,
            }));
        }
    }
}
