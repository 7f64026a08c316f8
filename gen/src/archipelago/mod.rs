//! Waters with islands. They are not a [`Family`](crate::Family), whose constraint is a single ring.

mod small;

use rand::{RngExt, SeedableRng};
use relhull::kernel::Side;

pub use self::small::{SmallArchipelago, small_archipelago};
use crate::family::Rng;
use crate::plane::{Xy, polar, side};

/// A sea with islands, and points in its water.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Archipelago {
    /// The sea's outer shore, and then each island. No two rings touch.
    pub rings: Vec<Vec<[f64; 2]>>,
    /// Spread over all of the water, bays included.
    pub points: Vec<[f64; 2]>,
}

impl Archipelago {
    /// The number of vertices of each island.
    pub const ISLAND_SIZE: usize = 16;

    /// A square sea with `islands` jagged islands of many sizes, and `points` points.
    ///
    /// Each island lies at random in its own cell of a grid. About a seventh of the sea is land.
    pub fn generate(islands: usize, points: usize, seed: u64) -> Self {
        let rng = &mut Rng::seed_from_u64(seed);
        let across = islands.saturating_sub(1).isqrt() + 1;
        let width = across as f64;
        let mut rings = vec![vec![[0.0, 0.0], [width, 0.0], [width, width], [0.0, width]]];
        for cell in 0..islands {
            let radius = rng.random_range(0.1..0.49);
            let centre = [cell % across, cell / across]
                .map(|line| line as f64 + rng.random_range(radius + 0.005..0.995 - radius));
            let corner = |step: usize| {
                let turns = (step as f64 + rng.random_range(0.0..0.8)) / Self::ISLAND_SIZE as f64;
                let [x, y] = polar(radius * rng.random_range(0.35..1.0), -turns);
                [centre[0] + x, centre[1] + y]
            };
            rings.push((0..Self::ISLAND_SIZE).map(corner).collect());
        }
        let is_wet = |&point: &Xy| {
            let cell = point[1] as usize * across + point[0] as usize;
            (rings.get(cell + 1)).is_none_or(|island| !covers(island, point))
        };
        let anywhere = || [(); 2].map(|()| rng.random_range(0.0..width));
        let points = std::iter::repeat_with(anywhere)
            .filter(is_wet)
            .take(points)
            .collect();
        Self { rings, points }
    }
}

/// Whether `point` is inside `ring`. On the ring itself, either answer may come.
fn covers(ring: &[Xy], point: Xy) -> bool {
    let crosses = |&[from, to]: &[Xy; 2]| match (from[1] > point[1], to[1] > point[1]) {
        (false, true) => side(from, to, point) == Side::Left,
        (true, false) => side(from, to, point) == Side::Right,
        _ => false,
    };
    edges(ring).filter(crosses).count() % 2 == 1
}

fn edges(ring: &[Xy]) -> impl Iterator<Item = [Xy; 2]> {
    (0..ring.len()).map(|at| [ring[at], ring[(at + 1) % ring.len()]])
}
