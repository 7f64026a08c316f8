//! Shapes on circles, whose long convex chains are hard on a funnel with little memory.

use rand::RngExt;

use crate::Instance;
use crate::channel::{self, Channel, Contact, Gate, Grain};
use crate::family::{Request, Rng};
use crate::plane::polar;

/// Points on a circle, in no order, within a horseshoe. The hull goes out along all the points and
/// back along the inner wall.
pub(crate) fn circle(request: Request, rng: &mut Rng) -> Instance {
    let steps = (request.constraint_size / 2).max(8) - 1;
    let turns = |step: usize| 0.05 + 0.9 * step as f64 / steps as f64;
    let outer = (0..=steps).map(|step| polar(3.0, turns(step)));
    let inner = (0..=steps).rev().map(|step| polar(1.0, turns(step)));
    let points = (0..request.subject_size).map(|_| polar(2.0, rng.random_range(0.06..0.94)));
    request.instance(points.collect(), outer.chain(inner).collect())
}

/// Nested gears. Every tooth of the subject is on its convex hull, and every pocket bends the hull.
pub(crate) fn gear(request: Request, rng: &mut Rng) -> Instance {
    channel::instance(request, Contact::Apart, teeth, rng)
}

fn teeth(size: usize, _: &mut Rng) -> Channel {
    let rays = size.max(16) / 2 * 2;
    // A gate this short keeps the tips in convex position, wherever on it they lie.
    let slack = 16.0 / (rays as f64 * rays as f64);
    let gates = (0..rays).map(|ray| {
        let [inner, outer] = if ray % 2 == 0 {
            [1.0, 1.0 + slack]
        } else {
            [0.5, 0.75]
        };
        let turns = ray as f64 / rays as f64;
        Gate {
            inner: polar(inner, turns),
            outer: polar(outer, turns),
        }
    });
    Channel::new(gates.collect(), Grain::Continuous)
}
