//! The pruned tour, fed to the funnel: a closed hull, a path, or the hull's way through a pocket.

use super::funnel::{Flank, Funnel, last_held};
use super::pass::{Door, Pass};
use super::scene::{Scene, Visit};
use super::scout::{Landmark, Scout};
use crate::output::{Halt, Output};
use crate::{Error, Vertex};

/// How a tour knows that it is over.
#[derive(Clone, Copy)]
enum Finish {
    /// At the anchor before the pass with this wall and entry.
    Lap(Landmark),
    /// In the first pass that holds this vertex.
    Reach(Vertex),
    /// At the end of this wall, which is this vertex.
    WallEnd(usize, Vertex),
}

/// The door at `vertex`, which is the subject's and must lie in the container.
fn door_at(scene: &Scene<'_, '_>, vertex: Vertex) -> Result<Door, Error> {
    let edge = scene.boundary.locate(vertex.point).ok_or(Error::Outside {
        index: vertex.index,
    })?;
    Door::at(&scene.boundary, edge, vertex.point)
}

fn landmark(door: &Door) -> Landmark {
    Landmark {
        point: door.entry,
        edge: door.wall.position,
    }
}

/// Pushes the hull of the scene's points.
pub(super) fn round_points(scene: &mut Scene<'_, '_>, output: &mut Output<'_>) -> Result<(), Halt> {
    let Some(index) = scene.easternmost() else {
        return Ok(());
    };
    let door = door_at(scene, scene.points.vertex(index))?;
    let mut scout = Scout::new(landmark(&door));
    // No vertex of the hull is known until the tour first turns round.
    let mut visit = scene.visit(&door)?;
    let start = loop {
        let next = scout.follow(scene, &visit)?;
        let anchor = anchor_between(scene, &visit, &next.pass);
        visit = next;
        if let Some(anchor) = anchor {
            break anchor;
        }
    };
    let finish = Finish::Lap(landmark(&visit.pass.door));
    pull_taut(scene, &mut scout, &mut visit, start, finish, output)
}

/// Pushes the shortest path between two points. The scene has no other points.
pub(super) fn between(
    scene: &mut Scene<'_, '_>,
    [from, to]: [Vertex; 2],
    output: &mut Output<'_>,
) -> Result<(), Halt> {
    let mut visit = scene.visit(&door_at(scene, from)?)?;
    let mut scout = Scout::new(landmark(&door_at(scene, to)?));
    pull_taut(
        scene,
        &mut scout,
        &mut visit,
        from,
        Finish::Reach(to),
        output,
    )
}

/// Pushes the shortest path from a pocket's first vertex to its last that leaves every point on the
/// side of the lid.
pub(super) fn through_pocket(
    scene: &mut Scene<'_, '_>,
    output: &mut Output<'_>,
) -> Result<(), Halt> {
    let boundary = &scene.boundary;
    let (start, end) = (boundary.vertex(0), boundary.vertex(boundary.len() - 1));
    let last_wall = boundary.edge_into(boundary.len() - 1, end.point).position;
    let mut visit = scene.visit(&Door::at(
        boundary,
        boundary.edge_from(0, start.point),
        start.point,
    )?)?;
    let mut scout = Scout::new(Landmark {
        point: end.point,
        edge: last_wall,
    });
    pull_taut(
        scene,
        &mut scout,
        &mut visit,
        start,
        Finish::WallEnd(last_wall, end),
        output,
    )
}

/// The vertex at which the hull turns round between two passes, if they run opposite ways.
fn anchor_between(scene: &mut Scene<'_, '_>, visit: &Visit, next: &Pass) -> Option<Vertex> {
    let pass = &visit.pass;
    if next.door.heading == pass.door.heading {
        None
    } else if next.door.wall.position == pass.door.far.position {
        last_held(scene, visit)
    } else {
        Some(scene.boundary.vertex(pass.exit_position))
    }
}

#[inline(never)]
fn pull_taut(
    scene: &mut Scene<'_, '_>,
    scout: &mut Scout,
    visit: &mut Visit,
    start: Vertex,
    finish: Finish,
    output: &mut Output<'_>,
) -> Result<(), Halt> {
    let mut funnel = Funnel::new(output, start)?;
    loop {
        let pass = &visit.pass;
        funnel.enclose(scene, visit)?;
        match finish {
            Finish::Reach(end) if pass.holds(scene.boundary.inner, end.point) => {
                return funnel.anchor(scene, pass, end);
            }
            Finish::WallEnd(wall, end)
                if pass.door.wall.position == wall && pass.exit == end.point =>
            {
                return funnel.anchor(scene, pass, end);
            }
            _ => {}
        }
        let next = scout.follow(scene, visit)?;
        let door = &next.pass.door;
        if door.heading == pass.door.heading {
            let flank = if door.wall.position == pass.door.wall.position {
                Flank::Inner
            } else {
                Flank::Outer
            };
            funnel.constrain(
                scene,
                pass,
                flank,
                scene.boundary.vertex(pass.exit_position),
            )?;
        } else {
            // A tour turns back where it holds no point only at the ends of an open string.
            let open_end = match finish {
                Finish::WallEnd(_, end) if end.point == pass.door.entry => end,
                _ => start,
            };
            let anchor = anchor_between(scene, visit, &next.pass).unwrap_or(open_end);
            funnel.anchor(scene, pass, anchor)?;
            if matches!(finish, Finish::Lap(lap) if lap.edge == door.wall.position && lap.point == door.entry)
            {
                return Ok(());
            }
        }
        *visit = next;
    }
}
