//! A spine with upright teeth of random length.

use rand::RngExt;

use crate::Instance;
use crate::channel::{self, Channel, Contact, Grain, mitred_gates};
use crate::family::{Request, Rng};

pub(crate) fn apart(request: Request, rng: &mut Rng) -> Instance {
    channel::instance(request, Contact::Apart, comb, rng)
}

fn comb(size: usize, rng: &mut Rng) -> Channel {
    let teeth = (size / 4).max(4);
    let mut outline = Vec::with_capacity(4 * teeth);
    for tooth in (0..teeth).rev() {
        let (west, east) = ((2 * tooth) as f64, (2 * tooth + 1) as f64);
        let tip = 1.0 + teeth as f64 * rng.random_range(0.5..2.0);
        // The outermost teeth go down to the back of the spine.
        let east_foot = f64::from(tooth + 1 < teeth);
        let west_foot = f64::from(tooth > 0);
        outline.extend([
            [east, east_foot],
            [east, tip],
            [west, tip],
            [west, west_foot],
        ]);
    }
    Channel::new(mitred_gates(&outline, 0.4), Grain::Continuous)
}
