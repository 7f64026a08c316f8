//! The project's own algorithms, as the harness sees them.

use relhull::{Error, Vertices, paper, sweep};
use relhull_baselines::toussaint;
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

pub(super) struct Paper;

impl Algorithm for Paper {
    fn name(&self) -> &'static str {
        "paper"
    }

    fn hull(
        &self,
        problem: Problem,
        subject: &dyn Vertices,
        constraint: &dyn Vertices,
        _: &mut [u8],
        sink: Sink<'_>,
    ) -> Result<(), Error> {
        match problem {
            Problem::Inside => paper::inside(subject, constraint, sink),
            Problem::Alongside => paper::alongside(subject, constraint, sink),
            Problem::Points => paper::points(subject, constraint, sink),
        }
    }

    fn claim(&self, problem: Problem) -> Option<Claim> {
        Some(Claim {
            time_in_subject: Growth::Quadratic,
            time_in_constraint: match problem {
                Problem::Inside | Problem::Alongside => Growth::Quadratic,
                Problem::Points => Growth::Cubic,
            },
            space: Growth::Constant,
        })
    }
}

pub(super) struct Toussaint;

impl Algorithm for Toussaint {
    fn name(&self) -> &'static str {
        "toussaint"
    }

    fn hull(
        &self,
        problem: Problem,
        subject: &dyn Vertices,
        constraint: &dyn Vertices,
        _: &mut [u8],
        sink: Sink<'_>,
    ) -> Result<(), Error> {
        let ring = match problem {
            Problem::Inside => toussaint::inside(subject, constraint),
            Problem::Alongside => toussaint::alongside(subject, constraint),
            Problem::Points => toussaint::points(subject, constraint),
        }?;
        let _ = ring.into_iter().try_for_each(sink);
        Ok(())
    }

    fn claim(&self, _: Problem) -> Option<Claim> {
        Some(Claim {
            time_in_subject: Growth::Linearithmic,
            time_in_constraint: Growth::Linearithmic,
            space: Growth::Linear,
        })
    }
}
