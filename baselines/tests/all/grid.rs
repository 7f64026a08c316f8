//! Random input on coarse grids, where nearly everything is degenerate.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use relhull::{Obstacles, Part, Shape, Source};

pub type Points = Vec<[f64; 2]>;

pub fn seeds(count: u64) -> std::ops::Range<u64> {
    let scale = std::env::var("RELHULL_TEST_SCALE").map_or(1, |scale| scale.parse().unwrap());
    0..count * scale
}

/// Tenths round, so points that were in line end up a few bits off it.
pub fn skewed(points: Points) -> Points {
    let skew = |[x, y]: [f64; 2]| [0.1 * x + 0.7 * y, 0.3 * y - 0.1 * x];
    points.into_iter().map(skew).collect()
}

pub struct Grid {
    pub rng: ChaCha8Rng,
    size: i32,
}

#[derive(Clone, Debug, Default)]
pub struct Parts {
    pub vertices: Points,
    pub parts: Vec<Part>,
}

impl Parts {
    pub fn view(&self) -> Obstacles<'_> {
        Obstacles {
            vertices: &self.vertices,
            parts: &self.parts,
        }
    }
}

impl Grid {
    pub fn new(seed: u64) -> Self {
        let mut rng = ChaCha8Rng::seed_from_u64(seed);
        let size = rng.random_range(3..10);
        Self { rng, size }
    }

    pub fn point(&mut self) -> [f64; 2] {
        [(); 2].map(|()| self.rng.random_range(0..self.size).into())
    }

    pub fn points(&mut self, most: usize) -> Points {
        let count = self.rng.random_range(0..=most);
        (0..count).map(|_| self.point()).collect()
    }

    /// A simple ring, grown from a triangle by up to `tries` insertions.
    pub fn polygon(&mut self, tries: usize) -> Points {
        let is_simple = |ring: &Points| relhull::validate::simple(ring, Source::Subject).is_ok();
        let mut ring = Vec::new();
        while !is_simple(&ring) {
            ring = self.points(3);
        }
        for point in self.points(tries) {
            let at = self.rng.random_range(0..ring.len());
            ring.insert(at, point);
            if !is_simple(&ring) {
                ring.remove(at);
            }
        }
        ring
    }

    /// `parts` with one more, of any shape.
    pub fn with_part(&mut self, parts: &Parts) -> Parts {
        let (shape, vertices) = match self.rng.random_range(0..3) {
            0 => (Shape::Polygon, self.polygon(2)),
            1 => (Shape::Line, self.points(4)),
            _ => (Shape::Points, self.points(2)),
        };
        let mut more = parts.clone();
        more.vertices.extend(vertices);
        let end = more.vertices.len();
        more.parts.push(Part { shape, end });
        more
    }

    /// Obstacles that keep out of `subject`, though not out of each other.
    pub fn obstacles(&mut self, subject: &Points, most_vertices: usize) -> Parts {
        let mut parts = Parts::default();
        for _ in 0..2 * most_vertices {
            let more = self.with_part(&parts);
            if more.vertices.len() <= most_vertices
                && relhull::validate::among(subject, &more.view()).is_ok()
            {
                parts = more;
            }
        }
        parts
    }
}
