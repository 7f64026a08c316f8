//! Small instances on coarse grids, where every kind of tie is common.

mod disguise;
mod grid;
mod obstacles;
mod scene;
mod winding;

use rand::{RngExt, SeedableRng};

use self::disguise::Disguise;
use self::grid::{Node, area, bounds, covers, edges, meet, surrounds};
pub use self::obstacles::{ManyObstacles, small_among};
use self::scene::{CONSTRAINT, SUBJECT, Scene};
use self::winding::Walk;
use crate::channel::Contact;
use crate::family::Rng;
use crate::{Instance, Problem};

/// A valid instance on a coarse grid, with rings of about 4 to 25 vertices and up to 12 points.
///
/// Rings come in either direction, closed or not, with repeated and collinear vertices and with
/// both zeros. About half the pairs of polygons touch, and `alongside` has all three layouts.
pub fn small_degenerate(problem: Problem, seed: u64) -> Instance {
    let rng = &mut Rng::seed_from_u64(seed);
    let scene = random_scene(problem, rng);
    let disguise = Disguise::new(scene.random_node(rng), rng);
    let subject = match problem {
        Problem::Points => disguise.points(&points_in(&scene, rng), rng),
        _ => disguise.ring(scene.rings[SUBJECT].clone(), rng),
    };
    let [_, constraint] = scene.rings;
    Instance {
        problem,
        subject,
        constraint: disguise.ring(constraint, rng),
    }
}

fn random_scene(problem: Problem, rng: &mut Rng) -> Scene {
    let contact = if rng.random_ratio(11, 20) {
        Contact::Touching
    } else {
        Contact::Apart
    };
    loop {
        let Some(scene) = grow(problem, contact, rng) else {
            continue;
        };
        // Most pairs whose answer is just the convex hull are drawn again.
        let [subject, constraint] = &scene.rings;
        let reaches_in = constraint.iter().any(|&node| surrounds(subject, node));
        if problem == Problem::Points || reaches_in || rng.random_ratio(1, 3) {
            break scene;
        }
    }
}

/// One attempt at a scene. It fails if a walk runs into itself or a ring finds no room.
fn grow(problem: Problem, contact: Contact, rng: &mut Rng) -> Option<Scene> {
    let width = rng.random_range(3..=7) + if contact == Contact::Apart { 3 } else { 0 };
    let mut scene = Scene {
        problem,
        contact,
        rings: [Vec::new(), Vec::new()],
        in_pocket: None,
        field: [[0, 0], [width, width]],
    };
    match (problem, rng.random_range(0..3)) {
        (Problem::Points, _) => lead(&mut scene, CONSTRAINT, rng)?,
        (_, 0) => wind_together(&mut scene, rng)?,
        (Problem::Inside, 1) => {
            lead(&mut scene, SUBJECT, rng)?;
            scene.field = bounds(&scene.rings[SUBJECT], i32::from(contact == Contact::Apart));
            let [[west, south], [east, north]] = scene.field;
            scene.rings[CONSTRAINT] =
                vec![[west, south], [east, south], [east, north], [west, north]];
            reshape(&mut scene, CONSTRAINT, 14, rng);
        }
        (_, choice) => {
            let first = if choice == 1 { SUBJECT } else { CONSTRAINT };
            lead(&mut scene, first, rng)?;
            if problem == Problem::Alongside && rng.random_ratio(2, 3) {
                scene.in_pocket = Some(1 - first);
            }
            scene.plant(1 - first, rng).then_some(())?;
            reshape(&mut scene, 1 - first, 14, rng);
        }
    }
    if problem != Problem::Points {
        // The constraint presses last, so that it often reaches into a pocket.
        let sizes = [SUBJECT, CONSTRAINT].map(|which| scene.rings[which].len() + 2);
        for which in [SUBJECT, CONSTRAINT] {
            (0..16).for_each(|_| scene.mutate(which, sizes[which], rng));
        }
    }
    Some(scene)
}

/// Makes the first ring, which has the field to itself.
fn lead(scene: &mut Scene, which: usize, rng: &mut Rng) -> Option<()> {
    if rng.random() {
        scene.plant(which, rng).then_some(())?;
        reshape(scene, which, 14, rng);
        return Some(());
    }
    let apart = i32::from(scene.contact == Contact::Apart);
    let is_container = scene.problem != Problem::Alongside && which == CONSTRAINT;
    let thickness = if is_container { 1 + 2 * apart } else { 1 };
    let pitch = rng.random_range(2..=3) + 2 * apart;
    let ring = Walk::new(rng.random_range(2..=8), pitch, rng).band(0, thickness)?;
    let size = ring.len() + rng.random_range(0..=4);
    scene.field = bounds(&ring, rng.random_range(0..=1));
    scene.rings[which] = Some(ring).filter(|ring| area(ring) > 0)?;
    (0..rng.random_range(0..40)).for_each(|_| scene.mutate(which, size, rng));
    Some(())
}

fn reshape(scene: &mut Scene, which: usize, max_size: usize, rng: &mut Rng) {
    let size = rng.random_range(3..=max_size);
    (0..6 * size).for_each(|_| scene.mutate(which, size, rng));
}

/// Makes both rings as bands along one walk, nested or side by side.
fn wind_together(scene: &mut Scene, rng: &mut Rng) -> Option<()> {
    let gap = i32::from(scene.contact == Contact::Apart);
    let walk = Walk::new(rng.random_range(2..=6), 3 + gap, rng);
    let [mut subject, mut constraint] = match scene.problem {
        Problem::Inside => [walk.band(0, 1)?, walk.band(-1, 1 + gap)?],
        _ => [walk.band(0, 1)?, walk.band(1 + gap, 2 + gap)?],
    };
    if scene.problem == Problem::Alongside && rng.random() {
        std::mem::swap(&mut subject, &mut constraint);
    } else if scene.problem == Problem::Inside {
        // Draws the subject's two ends back from the container's.
        let last = subject.len() - 1;
        for (end, next) in [
            (0, 1),
            (last, last - 1),
            (last / 2, last / 2 - 1),
            (last / 2 + 1, last / 2 + 2),
        ] {
            subject[end] = [0, 1].map(|axis| {
                subject[end][axis] + gap * (subject[next][axis] - subject[end][axis]).signum()
            });
        }
    }
    scene.field = bounds(subject.iter().chain(&constraint), 1);
    let touches = edges(&subject).any(|own| edges(&constraint).any(|other| meet(own, other)));
    let validate = match scene.problem {
        Problem::Inside => relhull::validate::inside,
        _ => relhull::validate::alongside,
    };
    let is_valid = !(touches && gap > 0)
        && area(&subject) > 0
        && area(&constraint) > 0
        && validate(subject.as_slice(), constraint.as_slice()).is_ok();
    scene.rings = [subject, constraint];
    is_valid.then_some(())
}

/// Nodes of the closed container, with repeats. Once in a while there are none.
fn points_in(scene: &Scene, rng: &mut Rng) -> Vec<Node> {
    let count = if rng.random_ratio(1, 100) {
        0
    } else {
        rng.random_range(1..=12)
    };
    let container = &scene.rings[CONSTRAINT];
    let mut points = Vec::with_capacity(count);
    while points.len() < count {
        let node = if rng.random_ratio(1, 40) {
            container[rng.random_range(0..container.len())]
        } else {
            scene.random_node(rng)
        };
        points.extend(covers(container, node, 1).then_some(node));
    }
    points
}
