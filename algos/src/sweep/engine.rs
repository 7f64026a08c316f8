//! Reduces each problem to tours of a ring with points in it.

use super::Sweep;
use super::boundary::Boundary;
use super::pockets::march_to_pocket;
use super::scene::{Fuel, Scene};
use super::tour::Tour;
use crate::input::Input;
use crate::output::{Halt, Output, Sink};
use crate::ring::Ring;
use crate::scan;
use crate::{Error, Point, Source, Vertices};

#[derive(Clone, Copy)]
pub(super) enum Task<'a> {
    Inside,
    Alongside,
    Points,
    Path(&'a [Point; 2]),
}

impl Sweep<'_> {
    /// `ring` is the polygon that the sweep walks along; of the other input only `points` matter.
    #[inline(never)]
    pub(super) fn run(
        &mut self,
        task: Task<'_>,
        ring: &dyn Vertices,
        points: &dyn Vertices,
        sink: Sink<'_>,
    ) -> Result<(), Error> {
        // Large values are borrowed where they were returned: a move would put a second copy on the stack.
        let inputs = check(task, ring, points);
        let (ring, points) = inputs.as_ref().map_err(|error| *error)?;
        let fuel = Fuel::for_input(ring.len(), points.len());
        let (chain, points) =
            &mut scan::share_scratch(self.scratch, self.level, &ring.input, points);
        let scene = &mut Scene {
            boundary: Boundary::whole(ring, chain),
            points,
            fuel,
        };
        Output::stream(sink, !matches!(task, Task::Path(_)), |output| {
            trace(task, scene, output)
        })
    }
}

#[inline(never)]
fn check<'a>(
    task: Task<'_>,
    ring: &'a dyn Vertices,
    points: &'a dyn Vertices,
) -> Result<(Ring<'a>, Input<'a>), Error> {
    Ok(match task {
        Task::Inside => (
            Ring::new(ring, Source::Subject)?,
            Ring::new(points, Source::Constraint)?.input,
        ),
        Task::Alongside => (
            Ring::new(ring, Source::Subject)?,
            Input::new(points, Source::Constraint)?,
        ),
        Task::Points | Task::Path(_) => {
            if let Task::Path(ends) = task {
                Input::new(ends, Source::Subject)?;
            }
            let points = Input::new(points, Source::Subject)?;
            (Ring::new(ring, Source::Constraint)?, points)
        }
    })
}

#[inline(always)]
fn trace(task: Task<'_>, scene: &mut Scene<'_, '_>, output: &mut Output<'_>) -> Result<(), Halt> {
    let mut marched = 0;
    loop {
        let tour = &mut match task {
            Task::Points if scene.points.len() == 0 => return Ok(()),
            Task::Points => Tour::round_points(scene, output),
            Task::Path(ends) => Tour::between(&scene.boundary, ends, output),
            Task::Inside | Task::Alongside => {
                let Some(pocket_end) = march_to_pocket(scene, marched, output)? else {
                    return Ok(());
                };
                marched = pocket_end;
                Tour::through_pocket(&scene.boundary, output)
            }
        };
        tour.as_mut().map_err(|halt| *halt)?.pull_taut(scene)?;
        if !scene.boundary.is_pocket() {
            return Ok(());
        }
    }
}
