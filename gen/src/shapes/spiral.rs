//! One arm wound many times, so that a line through the middle meets about √n edges.

use crate::Instance;
use crate::channel::{self, Channel, Contact, Gate, Grain, mitred_gates};
use crate::family::{Request, Rng};
use crate::plane::{Xy, polar};

pub(crate) fn apart(request: Request, rng: &mut Rng) -> Instance {
    channel::instance(request, Contact::Apart, spiral, rng)
}

/// With a sharp tooth at every other vertex. So there are many tips, and the bounding box of any
/// long stretch holds most of the others.
pub(crate) fn saw(request: Request, rng: &mut Rng) -> Instance {
    let saw = |size, _: &mut Rng| {
        wound(size, 128, |turns, step| {
            1.0 + 1.5 * turns + 0.3 * (step.round() % 2.0)
        })
    };
    channel::instance(request, Contact::Apart, saw, rng)
}

fn spiral(size: usize, _: &mut Rng) -> Channel {
    wound(size, 8, |turns, _| 1.0 + turns)
}

/// Winds a long rectangle, at a `radius` that depends on the turns and the steps so far.
///
/// Every turn has its gates on the same rays, so turns cannot cross.
fn wound(size: usize, fineness: usize, radius: fn(f64, f64) -> f64) -> Channel {
    let steps = (size / 2).max(8);
    let steps_per_turn = (fineness * steps).isqrt().max(12) as f64;
    let outward = (0..steps).map(|step| [0.5, step as f64]);
    let inward = (0..steps).rev().map(|step| [0.0, step as f64]);
    let rectangle: Vec<Xy> = outward.chain(inward).collect();
    let wind = |[offset, step]: Xy| {
        let turns = step / steps_per_turn;
        polar(radius(turns, step) + offset, turns)
    };
    let gates = mitred_gates(&rectangle, 0.2).into_iter().map(|gate| Gate {
        inner: wind(gate.inner),
        outer: wind(gate.outer),
    });
    Channel::new(gates.collect(), Grain::Continuous)
}
