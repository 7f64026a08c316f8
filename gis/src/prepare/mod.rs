//! From geometry as published to inputs that meet a problem's precondition, in O(N log N).
//!
//! Whatever is changed or left out on the way is said in a warning.

mod container;
mod explain;
mod input;
mod obstacles;
mod repair;

use anyhow::{anyhow, bail};
use relhull::Problem;
use relhull::Shape;
use relhull_baselines::validate;

use self::container::Container;
use self::explain::explain;
pub use self::input::{Input, Selection};
use crate::formats::{Kind, Pair, counted};

const OVERLAP: &str = "the subject and an obstacle overlap";
const ESCAPE: &str = "the subject is not inside the container";

/// What the user allows to be left out.
#[derive(Clone, Copy, Debug, clap::Args)]
pub struct Leave {
    /// For `points`: go on without the points that lie outside the container
    #[arg(long)]
    pub drop_outside: bool,
    /// For `inside` and `alongside`: use only the subject's largest part, such as its mainland
    #[arg(long)]
    pub largest_part: bool,
}

/// Valid inputs for an algorithm.
pub struct Task {
    /// `Points` for the vertices of a subject of several parts, which have the same hull as it.
    pub problem: Problem,
    pub subject: Selection,
    pub constraint: Selection,
}

impl Task {
    pub fn hull(
        problem: Problem,
        subject: Input<'_>,
        constraint: &Input<'_>,
        leave: Leave,
    ) -> anyhow::Result<Self> {
        match problem {
            Problem::Inside => Self::inside(&subject, constraint, leave),
            Problem::Alongside => Self::alongside(&subject, constraint, leave),
            Problem::Points => Self::points(subject, constraint, leave),
        }
    }

    /// The subject is the path's start and its end.
    pub fn path(polygon: &Input<'_>, ends: [[f64; 2]; 2]) -> anyhow::Result<Self> {
        let container = polygon.container(&ends)?;
        if let Some(&end) = container.outside.first() {
            let (flag, place) = (["--from", "--to"][end], Pair(ends[end]));
            bail!("{flag} {place} lies outside {}", container.describe());
        }
        let subject = Selection::of_points("the path", ends.to_vec(), vec![0, 1]);
        Ok(Self {
            problem: Problem::Points,
            subject,
            constraint: container.ring,
        })
    }

    /// An algorithm's refusal, in the terms of the user's files.
    pub fn explain(&self, error: relhull::Error) -> anyhow::Error {
        let breach = if self.problem == Problem::Alongside {
            OVERLAP
        } else {
            ESCAPE
        };
        explain(error, breach, &self.subject, &self.constraint)
    }

    fn inside(subject: &Input<'_>, constraint: &Input<'_>, leave: Leave) -> anyhow::Result<Self> {
        let lobes = subject.polygons(leave)?.into_iter().flatten();
        let subject = subject.select(lobes.map(|lobe| (Shape::Polygon, lobe)));
        let container = constraint.container(&subject.vertices)?.ring;
        let (problem, verdict) = if subject.is_one_polygon() {
            (
                Problem::Inside,
                validate::inside(&subject.vertices, &container.vertices),
            )
        } else {
            (
                Problem::Points,
                validate::parts_inside(&subject.as_obstacles(), &container.vertices),
            )
        };
        let task = Self {
            problem,
            subject,
            constraint: container,
        };
        verdict.map_err(|error| task.explain(error))?;
        Ok(task)
    }

    fn alongside(
        subject: &Input<'_>,
        constraint: &Input<'_>,
        leave: Leave,
    ) -> anyhow::Result<Self> {
        let polygons = subject.polygons(leave)?;
        let [lobes] = &polygons[..] else {
            bail!(
                "{}: the subject has {} parts, and `alongside` needs it in one piece; --largest-part uses the largest alone",
                subject.name,
                polygons.len()
            );
        };
        let constraint = constraint.obstacles()?;
        let subject = subject.in_one_piece(lobes, &constraint)?;
        Ok(Self {
            problem: Problem::Alongside,
            subject,
            constraint,
        })
    }

    fn points(subject: Input<'_>, constraint: &Input<'_>, leave: Leave) -> anyhow::Result<Self> {
        if subject.has(Kind::Shell) || subject.has(Kind::Line) {
            subject.warn(
                "taking the vertices of its lines and polygons as points, and ignoring their edges",
            );
        } else if subject.vertices().is_empty() {
            subject.warn("there are no points, so the hull is empty");
        }
        let total = subject.vertices().len();
        let container = constraint.container(subject.vertices())?;
        if let Some(&first) = container.outside.first() {
            let count = container.outside.len();
            let finding = format!(
                "{count} of {} {} outside {}; the first is point {first}, at {}",
                counted(total, "point"),
                if count == 1 { "lies" } else { "lie" },
                container.describe(),
                Pair(subject.vertices()[first])
            );
            let hint = subject.swap_hint(&container);
            if !leave.drop_outside {
                return Err(anyhow!(
                    "{}: {finding}{hint}; --drop-outside goes on without them",
                    subject.name
                ));
            }
            subject.warn(format!("{finding}{hint}; they are dropped"));
        }
        let mut outside = container.outside.iter().peekable();
        let origins: Vec<usize> = (0..total)
            .filter(|index| outside.next_if_eq(&index).is_none())
            .collect();
        let vertices = origins
            .iter()
            .map(|&index| subject.vertices()[index])
            .collect();
        let subject = Selection::of_points(&subject.name, vertices, origins);
        Ok(Self {
            problem: Problem::Points,
            subject,
            constraint: container.ring,
        })
    }
}

impl Input<'_> {
    /// The subject's polygons, each as the simple lobes of its outer ring.
    fn polygons(&self, leave: Leave) -> anyhow::Result<Vec<Vec<Vec<usize>>>> {
        let mut outlines = self.outlines("subject")?;
        if leave.largest_part && outlines.len() > 1 {
            self.warn(format!(
                "using the largest part, and ignoring {}",
                counted(outlines.len() - 1, "other part")
            ));
            let largest =
                self.largest(outlines.iter().map(|it| it.run.clone().collect()).collect());
            outlines.retain(|outline| outline.run.start == largest[0]);
        }
        let rings = outlines.iter().map(|outline| self.repair(&outline.run));
        let rings = rings.collect::<anyhow::Result<Vec<_>>>()?;
        self.report_repairs(&rings)?;
        self.warn_filled(
            outlines
                .iter()
                .zip(&rings)
                .map(|(outline, ring)| outline.holes + ring.holes)
                .sum(),
        );
        Ok(rings
            .into_iter()
            .map(|ring| ring.lobes)
            .filter(|lobes| !lobes.is_empty())
            .collect())
    }

    fn largest(&self, rings: Vec<Vec<usize>>) -> Vec<usize> {
        let measured = rings.into_iter().map(|ring| (self.area(&ring), ring));
        measured
            .max_by(|a, b| a.0.total_cmp(&b.0))
            .map(|(_, ring)| ring)
            .unwrap_or_default()
    }

    /// Latitude before longitude is the usual reason why most points miss their container.
    fn swap_hint(&self, container: &Container) -> String {
        let swapped = || {
            self.vertices()
                .iter()
                .map(|&[x, y]| [y, x])
                .collect::<Vec<_>>()
        };
        let is_most = |count: usize| count * 2 > self.vertices().len();
        let would_fit = is_most(container.outside.len())
            && validate::outside_points(&swapped(), &container.ring.vertices)
                .is_ok_and(|outside| !is_most(outside.len()));
        match (would_fit, self.has(Kind::Rows)) {
            (false, _) => String::new(),
            (true, false) => "; x and y seem to be swapped".to_owned(),
            (true, true) => format!(
                "; x and y seem to be swapped, which {} can settle",
                self.columns_flag
            ),
        }
    }
}

impl Container {
    fn describe(&self) -> String {
        match self.others {
            0 => self.ring.name.clone(),
            _ => format!("the part of {} that holds the most", self.ring.name),
        }
    }
}
