//! The pruned tour, fed to the funnel: a closed hull, a path, or the hull's way through a pocket.

use super::boundary::Heading;
use super::door::Door;
use super::funnel::{Flank, Funnel};
use super::held::Held;
use super::pass::Pass;
use super::scene::Scene;
use super::scout::{Landmark, Scout};
use crate::output::{Halt, Output};
use crate::{Error, Point, Vertex};

/// A place where the tour turns round. No two on a lap are equal, however it is cut into passes.
#[derive(Clone, Copy, PartialEq)]
struct Turn {
    anchor: Point,
    heading: Heading,
    /// The wall that the tour goes on along, unless the anchor is an end of it.
    wall: Option<usize>,
}

impl Turn {
    fn new(anchor: Point, next: &Door) -> Self {
        let wall =
            (next.wall.from != anchor && next.wall.to != anchor).then_some(next.wall.position);
        Self {
            anchor,
            heading: next.heading,
            wall,
        }
    }
}

/// How a tour knows that it is over.
#[derive(Clone, Copy)]
enum Finish {
    /// It has no string yet, and stops at its first turn to start one.
    FirstTurn,
    /// At this turn again.
    Lap(Turn),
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
    let start = scene.points.vertex(index);
    let door = door_at(scene, start)?;
    pull_taut(
        scene,
        &door,
        start,
        landmark(&door),
        Finish::FirstTurn,
        output,
    )
}

/// Pushes the shortest path between two points. The scene has no other points.
pub(super) fn between(
    scene: &mut Scene<'_, '_>,
    [from, to]: [Vertex; 2],
    output: &mut Output<'_>,
) -> Result<(), Halt> {
    let door = door_at(scene, from)?;
    let home = landmark(&door_at(scene, to)?);
    pull_taut(scene, &door, from, home, Finish::Reach(to), output)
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
    let door = Door::at(boundary, boundary.edge_from(0, start.point), start.point)?;
    let home = Landmark {
        point: end.point,
        edge: last_wall,
    };
    pull_taut(
        scene,
        &door,
        start,
        home,
        Finish::WallEnd(last_wall, end),
        output,
    )
}

#[inline(never)]
fn pull_taut(
    scene: &mut Scene<'_, '_>,
    door: &Door,
    start: Vertex,
    home: Landmark,
    mut finish: Finish,
    output: &mut Output<'_>,
) -> Result<(), Halt> {
    let (mut scout, mut held) = (Scout::new(home), Held::new());
    let mut funnel = Funnel::new(output, start);
    if !matches!(finish, Finish::FirstTurn) {
        funnel.go_live()?;
    }
    let mut pass = held.enter(scene, door)?;
    loop {
        let mut trapezoid = pass.door;
        let last_held = enclose_held(scene, &mut funnel, &pass, &held, &mut trapezoid)?;
        let end = match finish {
            Finish::Reach(end) if pass.holds(&scene.boundary, end.point) => Some(end),
            Finish::WallEnd(wall, end) if pass.wall.position == wall && pass.exit == end.point => {
                Some(end)
            }
            _ => None,
        };
        if let Some(end) = end {
            advance(scene, &mut funnel, &mut trapezoid, end.point)?;
            return funnel.anchor(scene, &trapezoid, end);
        }
        let exit = scene.boundary.vertex_at(pass.exit_position, pass.exit);
        let anchor = if let Some(next) = scout.follow(scene, &pass, &mut held)? {
            advance(scene, &mut funnel, &mut trapezoid, exit.point)?;
            pass = next;
            if pass.door.heading == trapezoid.heading {
                let flank = if pass.door.wall.position == trapezoid.wall.position {
                    Flank::Inner
                } else {
                    Flank::Outer
                };
                funnel.pass_by(scene, &trapezoid, flank, &exit)?;
                continue;
            }
            exit
        } else {
            // A tour turns back where it holds no point only at an end of an open string.
            let open_end = match finish {
                Finish::WallEnd(_, end) if end.point == pass.door.entry => end,
                _ => start,
            };
            pass = held.enter(scene, &way_back(&trapezoid, exit.point))?;
            last_held.unwrap_or(open_end)
        };
        funnel.anchor(scene, &trapezoid, anchor)?;
        let turn = Turn::new(anchor.point, &pass.door);
        match finish {
            Finish::FirstTurn => {
                finish = Finish::Lap(turn);
                funnel.go_live()?;
            }
            Finish::Lap(first) if first == turn => return Ok(()),
            _ => {}
        }
    }
}

/// The door at the end of `trapezoid` that leads back into it. Its pass ends at `exit`.
fn way_back(trapezoid: &Door, exit: Point) -> Door {
    let earlier = |a: Point, b: Point| {
        if trapezoid.heading.is_before(a, b) {
            a
        } else {
            b
        }
    };
    Door::new(
        trapezoid.far,
        trapezoid.wall,
        earlier(earlier(trapezoid.wall.to, trapezoid.far.from), exit),
    )
}

/// Feeds the funnel a pass up to its last point, and returns that point.
#[inline(never)]
fn enclose_held(
    scene: &mut Scene<'_, '_>,
    funnel: &mut Funnel<'_, '_>,
    pass: &Pass,
    held: &Held,
    trapezoid: &mut Door,
) -> Result<Option<Vertex>, Halt> {
    let Some(indices) = held.all() else {
        return funnel.enclose_crowd(scene, pass);
    };
    let mut last = None;
    for &index in indices {
        let point = last.insert(scene.points.vertex(index));
        if is_past(trapezoid, point.point) {
            advance(scene, funnel, trapezoid, point.point)?;
        }
        funnel.enclose(scene, trapezoid, point)?;
    }
    Ok(last)
}

#[inline(always)]
fn is_past(trapezoid: &Door, point: Point) -> bool {
    trapezoid.heading.is_before(trapezoid.wall.to, point)
        || trapezoid.heading.is_before(trapezoid.far.from, point)
}

/// Moves `trapezoid` along its pass until it reaches `point`, feeding the funnel each vertex on the way.
#[inline(never)]
fn advance(
    scene: &mut Scene<'_, '_>,
    funnel: &mut Funnel<'_, '_>,
    trapezoid: &mut Door,
    point: Point,
) -> Result<(), Halt> {
    while is_past(trapezoid, point) {
        let Door {
            wall, far, heading, ..
        } = &*trapezoid;
        if heading.is_before(far.from, wall.to) {
            let vertex = scene.boundary.vertex_at(far.position, far.from);
            funnel.pass_by(scene, trapezoid, Flank::Inner, &vertex)?;
            trapezoid.far = scene.boundary.edge_into(far.position, far.from);
        } else {
            let position = scene.boundary.next(wall.position);
            let vertex = scene.boundary.vertex_at(position, wall.to);
            funnel.pass_by(scene, trapezoid, Flank::Outer, &vertex)?;
            trapezoid.wall = scene.boundary.edge_from(position, wall.to);
        }
    }
    Ok(())
}
