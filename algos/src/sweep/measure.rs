//! The sweep's insides, for this workspace's benchmarks and checks. Not part of the stable interface.

use super::Sweep;
pub use super::batched::BRANCHES;
use crate::input::Input;
use crate::kernel::Side;
use crate::scan::{self, Bounds, Chain, HalfPlane, Region, Wanted};
use crate::{Error, Point, Source, Vertices};

/// The names that [`Scans::run`] knows.
pub const SCANS: [&str; 4] = ["points", "forks", "ray", "half-plane"];

/// Some points, checked and with no index, so that a scan reads them all.
pub struct Scans<'a>(Input<'a>);

impl<'a> Scans<'a> {
    /// Checks the points.
    pub fn new(points: &'a dyn Vertices) -> Result<Self, Error> {
        Input::new(points, Source::Constraint).map(Self)
    }

    /// Runs the scan of this name once, and counts its candidates.
    pub fn run(&self, name: &str) -> Option<usize> {
        let Bounds { min, max } = self.0.bounds;
        let (middle, width) = (min.x.midpoint(max.x), max.x - min.x);
        let strip = |width: f64| {
            Bounds::between(Point::new(middle, min.y), Point::new(middle + width, max.y))
        };
        // It cuts off one corner of the bounds, so the rectangle test rules out nothing.
        let corner = HalfPlane::new(
            Point::new(min.x, min.y.midpoint(max.y)),
            Point::new(min.x + width / 64.0, min.y),
            Side::Right,
        );
        let (wanted, region) = match name {
            "points" => (Wanted::Vertices, strip(width / 1024.0).into()),
            "forks" => (Wanted::WestTips, strip(width / 1024.0).into()),
            "ray" => (Wanted::Edges, strip(0.0).into()),
            "half-plane" => (
                Wanted::Vertices,
                Region {
                    bounds: Bounds::PLANE,
                    sides: [corner, HalfPlane::PLANE],
                },
            ),
            _ => return None,
        };
        let chain = Chain::plain(&self.0, scan::best_level());
        let mut scan = chain.scan(chain.whole(), wanted);
        Some(core::iter::from_fn(|| scan.next(&chain, &region)).count())
    }
}

/// Makes `sweep` change over to batches once its scans have taken this much effort.
///
/// Left alone it would not on a small input, so a cross-check could not reach that code.
pub fn force_batches(sweep: &mut Sweep<'_>, effort: u64) {
    sweep.forced_allowance = Some(effort);
}

/// Which of the [`BRANCHES`] the latest batched run of `sweep` took, as bits.
pub fn branches_taken(sweep: &Sweep<'_>) -> u32 {
    sweep.branches
}
