//! The project's own algorithms, as the harness sees them.

use relhull::{Error, Vertices, sweep};
use relhull_gen::Problem;

use super::{Algorithm, Claim, Growth, Sink};

pub(super) struct Sweep;

impl Algorithm for Sweep {
    fn name(&self) -> &'static str {
        "sweep"
    }

    fn hull(
        &self,
        problem: Problem,
        subject: &dyn Vertices,
        constraint: &dyn Vertices,
        scratch: &mut [u8],
        sink: Sink<'_>,
    ) -> Result<(), Error> {
        let mut sweep = sweep::Sweep::new(scratch);
        match problem {
            Problem::Inside => sweep.inside(subject, constraint, sink),
            Problem::Alongside => sweep.alongside(subject, constraint, sink),
            Problem::Points => sweep.points(subject, constraint, sink),
        }
    }

    fn uses_scratch(&self) -> bool {
        true
    }

    fn claim(&self, _: Problem) -> Option<Claim> {
        Some(Claim {
            time_in_subject: Growth::Quadratic,
            time_in_constraint: Growth::Quadratic,
            space: Growth::Constant,
        })
    }
}
