//! Interlocking polygons, drawn as lanes of a channel that runs round a shape.
//!
//! ```text
//!   outer  +-----------+-----------+
//!          |  .--.     |    .-.    |   the constraint's lane
//!          |- - - - - -|- - - - - -|
//!          | '   '-.   |  .'   '-. |   the subject's lane
//!   inner  +-----------+-----------+
//!        gate        gate        gate
//! ```
//!
//! Successive gates bound convex cells whose interiors are disjoint. So any curve that keeps to
//! one lane and never turns back is simple and misses the other lanes, however many vertices it has.

use rand::RngExt;
use rand::seq::IndexedRandom;

use crate::family::{Request, Rng};
use crate::plane::{Xy, lerp};
use crate::{Instance, Problem, scatter};

/// A segment across a channel.
#[derive(Clone, Copy)]
pub(crate) struct Gate {
    pub(crate) inner: Xy,
    pub(crate) outer: Xy,
}

/// Whether two boundaries meet.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Contact {
    Apart,
    Touching,
}

/// Where in its lane a vertex may lie.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Grain {
    Continuous,
    /// At a few binary fractions, which are exact and so make ties.
    Grid,
}

/// The part of every gate between two fractions of its length.
#[derive(Clone, Copy)]
pub(crate) struct Lane(f64, f64);

impl Lane {
    pub(crate) const WHOLE: Self = Self(0.0, 1.0);
    const INNER: Self = Self(0.0, 0.5);
    const OUTER: Self = Self(0.5, 1.0);
    const BAND_NEAR: Self = Self(0.5, 0.75);
    const BAND_FAR: Self = Self(0.75, 1.0);
}

/// A closed sequence of gates.
pub(crate) struct Channel {
    gates: Vec<Gate>,
    grain: Grain,
    /// The gates at whose middle the lanes on both sides of it meet.
    is_pinched: Vec<bool>,
}

impl Channel {
    pub(crate) fn new(gates: Vec<Gate>, grain: Grain) -> Self {
        let is_pinched = vec![false; gates.len()];
        Self {
            gates,
            grain,
            is_pinched,
        }
    }

    /// The ring with `count` vertices in `lane`, or with one on every gate if that is more.
    pub(crate) fn ring(&self, lane: Lane, count: usize, rng: &mut Rng) -> Vec<Xy> {
        self.chain(lane, self.gates.len(), count, rng)
    }

    /// A curve through the first `cells` cells, without the vertex on the gate that ends them.
    fn chain(&self, lane: Lane, cells: usize, count: usize, rng: &mut Rng) -> Vec<Xy> {
        let count = count.max(cells);
        let vertices_before = |cell: usize| (cell as u64 * count as u64 / cells as u64) as usize;
        let mut chain = Vec::with_capacity(count);
        for cell in 0..cells {
            let (entry, exit) = (self.gates[cell], self.gates[(cell + 1) % self.gates.len()]);
            let share = vertices_before(cell + 1) - vertices_before(cell);
            let steps = match self.grain {
                Grain::Continuous => share,
                Grain::Grid => share.next_power_of_two(),
            };
            for step in 0..share {
                let along = step as f64 / steps as f64;
                let borders_middle = lane.0 == 0.5 || lane.1 == 0.5;
                let across = if step == 0 && self.is_pinched[cell] && borders_middle {
                    0.5
                } else {
                    self.place_in(lane, rng)
                };
                let inner = lerp(entry.inner, exit.inner, along);
                chain.push(lerp(inner, lerp(entry.outer, exit.outer, along), across));
            }
        }
        chain
    }

    fn place_in(&self, Lane(from, to): Lane, rng: &mut Rng) -> f64 {
        let fraction = match self.grain {
            Grain::Continuous => rng.random_range(0.1..0.9),
            Grain::Grid => *[0.25, 0.5, 0.5, 0.5, 0.75].choose(rng).unwrap_or(&0.5),
        };
        from + (to - from) * fraction
    }

    /// A thin polygon that follows the outer side of the channel's first half.
    fn band(&self, count: usize, rng: &mut Rng) -> Vec<Xy> {
        let cells = self.gates.len() / 2;
        let near = self.chain(Lane::BAND_NEAR, cells, count / 2, rng);
        let mut band = self.chain(Lane::BAND_FAR, cells, count / 2, rng);
        band.extend(near.into_iter().rev());
        band
    }
}

/// The instance in the channel that `shape` makes with about the given number of gates.
///
/// The smaller polygon sets the number of gates, and the larger one is roughened within its lane.
pub(crate) fn instance(
    request: Request,
    contact: Contact,
    shape: fn(usize, &mut Rng) -> Channel,
    rng: &mut Rng,
) -> Instance {
    if request.problem == Problem::Points {
        let channel = shape(request.constraint_size, rng);
        let container = channel.ring(Lane::OUTER, request.constraint_size, rng);
        let points = match channel.grain {
            Grain::Continuous => scatter::uniform(&container, request.subject_size, rng),
            Grain::Grid => scatter::on_grid(&container, request.subject_size, rng),
        };
        return request.instance(points, container);
    }
    let mut channel = shape(request.smaller_size(), rng);
    if contact == Contact::Touching {
        channel.is_pinched.fill_with(|| rng.random());
        channel.is_pinched[0] = true;
    }
    let subject = channel.ring(Lane::INNER, request.subject_size, rng);
    let constraint = match request.problem {
        Problem::Alongside => channel.band(request.constraint_size, rng),
        _ => channel.ring(Lane::OUTER, request.constraint_size, rng),
    };
    request.instance(subject, constraint)
}

/// The gates that reach `width` to each side of a counterclockwise, axis-parallel `outline`.
pub(crate) fn mitred_gates(outline: &[Xy], width: f64) -> Vec<Gate> {
    let sign = |value: f64| f64::from(i8::from(value > 0.0) - i8::from(value < 0.0));
    let at = |index: usize| outline[index % outline.len()];
    (outline.len()..2 * outline.len())
        .map(|index| {
            let (before, [x, y], after) = (at(index - 1), at(index), at(index + 1));
            let east = width * sign(after[1] - before[1]);
            let north = width * sign(before[0] - after[0]);
            Gate {
                inner: [x - east, y - north],
                outer: [x + east, y + north],
            }
        })
        .collect()
}
