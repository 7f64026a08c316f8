//! One arm wound many times, so that a line through the middle meets about √n edges.

use crate::Instance;
use crate::channel::{self, Channel, Contact, Gate, Grain, mitred_gates};
use crate::family::{Request, Rng};
use crate::plane::{Xy, polar};

pub(crate) fn apart(request: Request, rng: &mut Rng) -> Instance {
    channel::instance(request, Contact::Apart, spiral, rng)
}

/// Winds a long rectangle. Every turn has its gates on the same rays, so turns cannot cross.
fn spiral(size: usize, _: &mut Rng) -> Channel {
    let steps = (size / 2).max(8);
    let steps_per_turn = (8 * steps).isqrt().max(12) as f64;
    let outward = (0..steps).map(|step| [0.5, step as f64]);
    let inward = (0..steps).rev().map(|step| [0.0, step as f64]);
    let rectangle: Vec<Xy> = outward.chain(inward).collect();
    let wind = |[offset, step]: Xy| {
        let turns = step / steps_per_turn;
        polar(1.0 + turns + offset, turns)
    };
    let gates = mitred_gates(&rectangle, 0.2).into_iter().map(|gate| Gate {
        inner: wind(gate.inner),
        outer: wind(gate.outer),
    });
    Channel::new(gates.collect(), Grain::Continuous)
}
