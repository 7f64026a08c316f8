//! Star-shaped polygons with a random radius in every direction.

use rand::RngExt;

use crate::channel::{self, Channel, Contact, Gate, Grain, Lane};
use crate::family::{Request, Rng};
use crate::plane::polar;
use crate::{Instance, scatter};

pub(crate) fn apart(request: Request, rng: &mut Rng) -> Instance {
    channel::instance(request, Contact::Apart, star, rng)
}

pub(crate) fn touching(request: Request, rng: &mut Rng) -> Instance {
    channel::instance(request, Contact::Touching, star, rng)
}

pub(crate) fn convex(request: Request, rng: &mut Rng) -> Instance {
    let size = request.constraint_size;
    let container = star(size, rng).ring(Lane::WHOLE, size, rng);
    let points = scatter::convex(&container, request.subject_size, rng);
    request.instance(points, container)
}

fn star(size: usize, rng: &mut Rng) -> Channel {
    let rays = size.max(8);
    let gates = (0..rays).map(|ray| {
        let turns = (ray as f64 + rng.random_range(0.1..0.9)) / rays as f64;
        // One spike is long for certain, so that it reaches any lens of `scatter::convex`.
        let radius = if ray == 0 {
            1.25
        } else {
            rng.random_range(0.3..1.25)
        };
        Gate {
            inner: polar(0.75 * radius, turns),
            outer: polar(radius, turns),
        }
    });
    Channel::new(gates.collect(), Grain::Continuous)
}
