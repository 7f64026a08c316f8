//! A small subject among several obstacles.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use relhull::{Obstacles, Part, Shape};

use super::disguise::Disguise;
use super::scene::{CONSTRAINT, SUBJECT};
use super::{random_scene, reshape};
use crate::Problem;
use crate::family::Rng;

/// The inputs of `alongside` with any number of obstacles.
#[derive(Clone, Debug, PartialEq)]
pub struct ManyObstacles {
    /// The ring that the hull goes round.
    pub subject: Vec<[f64; 2]>,
    /// The vertices of every obstacle.
    pub vertices: Vec<[f64; 2]>,
    /// Where each obstacle ends.
    pub parts: Vec<Part>,
}

impl ManyObstacles {
    /// The obstacles, as the algorithms take them.
    pub fn obstacles(&self) -> Obstacles<'_> {
        Obstacles {
            vertices: &self.vertices,
            parts: &self.parts,
        }
    }
}

/// Like [`small_degenerate`](crate::small_degenerate), with up to four polygons, lines and sets of
/// points as obstacles. They may overlap each other.
pub fn small_among(seed: u64) -> ManyObstacles {
    let rng = &mut Rng::seed_from_u64(seed);
    let mut scene = random_scene(Problem::Alongside, rng);
    let disguise = Disguise::new(scene.random_node(rng), rng);
    let (mut vertices, mut parts) = (Vec::new(), Vec::new());
    for _ in 0..rng.random_range(1..=4) {
        // Any piece of a valid obstacle's boundary is a valid obstacle too.
        let ring = &scene.rings[CONSTRAINT];
        let piece = &ring[rng.random_range(0..ring.len())..];
        let shapes = [Shape::Polygon, Shape::Line, Shape::Points];
        let shape = *shapes.choose(rng).unwrap_or(&Shape::Polygon);
        vertices.extend(match shape {
            Shape::Polygon => disguise.ring(ring.clone(), rng),
            Shape::Line | Shape::Points => disguise.points(piece, rng),
        });
        let end = vertices.len();
        parts.push(Part { shape, end });
        if !scene.plant(CONSTRAINT, rng) {
            break;
        }
        reshape(&mut scene, CONSTRAINT, 6, rng);
    }
    ManyObstacles {
        subject: disguise.ring(scene.rings[SUBJECT].clone(), rng),
        vertices,
        parts,
    }
}
