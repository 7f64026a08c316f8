//! The project's own algorithms, as the harness sees them.

use relhull::{Error, Obstacles, Point, Problem, Vertices};
pub(super) use relhull_gis::Algorithm as BuiltIn;

use super::{Algorithm, Claim, Growth, Sink};

impl Algorithm for BuiltIn {
    fn name(&self) -> &'static str {
        BuiltIn::name(*self)
    }

    fn hull(
        &self,
        problem: Problem,
        subject: &dyn Vertices,
        constraint: &dyn Vertices,
        scratch: &mut [u8],
        sink: Sink<'_>,
    ) -> Result<(), Error> {
        self.stream_hull(problem, subject, constraint, scratch, sink)
    }

    fn path(
        &self,
        polygon: &dyn Vertices,
        ends: [Point; 2],
        scratch: &mut [u8],
        sink: Sink<'_>,
    ) -> Option<Result<(), Error>> {
        self.stream_path(polygon, ends, scratch, sink)
    }

    fn among(
        &self,
        subject: &dyn Vertices,
        obstacles: &Obstacles<'_>,
        scratch: &mut [u8],
        sink: Sink<'_>,
    ) -> Option<Result<(), Error>> {
        self.stream_among(subject, obstacles, scratch, sink)
    }

    fn uses_scratch(&self) -> bool {
        *self == Self::Sweep
    }

    fn claim(&self, problem: Problem) -> Option<Claim> {
        use Growth::{Constant, Cubic, Linear, Linearithmic, Quadratic};
        let (time_in_subject, time_in_constraint, space) = match (self, problem) {
            (Self::Paper, Problem::Points) => (Quadratic, Cubic, Constant),
            (Self::Sweep | Self::Paper, _) => (Quadratic, Quadratic, Constant),
            (Self::Toussaint, _) => (Linearithmic, Linearithmic, Linear),
            _ => return None,
        };
        Some(Claim {
            time_in_subject,
            time_in_constraint,
            space,
        })
    }
}
