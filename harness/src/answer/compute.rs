//! Choosing an algorithm and running it under the meters.

use std::ops::ControlFlow;

use anyhow::{Context, ensure};
use relhull::{Error, Point, Vertex, sweep};
use relhull_gen::Problem;
use relhull_gis::Algorithm as Name;

use super::Curve;
use super::fastest::is_sweep_faster;
use crate::console::Console;
use crate::meter::{self, Usage};
use relhull_gis::prepare::Task;

const MOST_SCRATCH: u64 = 4 << 30;

/// Roughly how many steps of an algorithm's bound a core does in an hour.
const STEPS_PER_HOUR: f64 = 3600.0 * 2e8;

/// How to compute.
#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Algorithm")]
pub(crate) struct Method {
    /// All give the same answer [default: the sweep with ample scratch or toussaint, whichever suits the input]
    #[arg(long, value_name = "NAME")]
    algorithm: Option<Name>,
    /// Memory to lend the sweep: 4096, 32KiB, 1MiB… [default: none with --algorithm sweep]
    #[arg(long, value_name = "BYTES", value_parser = parse_bytes)]
    scratch: Option<usize>,
    /// End standard error with a line of JSON: the time and memory of the algorithm alone
    #[arg(long)]
    pub(super) stats: bool,
}

/// What the algorithm cost, as `--stats` prints it.
#[derive(serde::Serialize)]
pub(super) struct Stats {
    #[serde(flatten)]
    usage: Usage,
    scratch_bytes: usize,
    vertices: usize,
}

impl Method {
    fn choose(&self, curve: Curve, task: &Task, console: &Console) -> (Name, usize) {
        match (self.algorithm, self.scratch) {
            (None, None) => {
                let (subject, constraint) = (&task.subject.vertices, &task.constraint.vertices);
                if is_sweep_faster(curve, task.problem, subject, constraint) {
                    (
                        Name::Sweep,
                        sweep::useful_scratch(subject.len(), constraint.len()),
                    )
                } else {
                    (Name::Toussaint, 0)
                }
            }
            (None | Some(Name::Sweep), lent) => (Name::Sweep, lent.unwrap_or(0)),
            (Some(other), lent) => {
                if lent.is_some_and(|bytes| bytes > 0) {
                    console.warn("--scratch has no effect, as only the sweep uses it");
                }
                (other, 0)
            }
        }
    }

    /// The vertices of the answer, as streamed.
    pub(super) fn run(
        &self,
        curve: Curve,
        task: &Task,
        console: &Console,
    ) -> anyhow::Result<(Vec<Vertex>, Stats)> {
        let (name, scratch_bytes) = self.choose(curve, task, console);
        ensure!(
            name != Name::Paper || task.constraint.is_one_polygon(),
            "the paper's algorithm takes one polygon as its obstacle; use --algorithm sweep or toussaint"
        );
        if self.algorithm.is_some() && steps(name, scratch_bytes, curve, task) > STEPS_PER_HOUR {
            console.warn("at its worst, the chosen algorithm takes hours or more on an input of this size; without --algorithm the fastest is used");
        }
        console.stage("computing");
        let mut scratch = vec![0; scratch_bytes];
        // Room for every vertex twice and every branching, so that collecting allocates nothing.
        let room = 3 * (task.subject.vertices.len() + task.constraint.vertices.len());
        let mut streamed = Vec::new();
        streamed
            .try_reserve_exact(room)
            .context("not enough memory for the answer")?;
        let mut sink = |vertex| {
            streamed.push(vertex);
            console.found(streamed.len());
            ControlFlow::Continue(())
        };
        let (outcome, usage) =
            meter::measure(|| stream(name, curve, task, &mut scratch, &mut sink));
        let outcome =
            outcome.with_context(|| format!("{} does not solve this problem", name.name()))?;
        outcome.map_err(|error| task.explain(error))?;
        let vertices = streamed.len();
        Ok((
            streamed,
            Stats {
                usage,
                scratch_bytes,
                vertices,
            },
        ))
    }
}

fn stream(
    name: Name,
    curve: Curve,
    task: &Task,
    scratch: &mut [u8],
    sink: relhull_gis::Sink<'_>,
) -> Option<Result<(), Error>> {
    let (subject, constraint) = (&task.subject.vertices, &task.constraint.vertices);
    match (curve, task.problem) {
        (Curve::Path, _) => {
            let ends = [0, 1].map(|end| Point::from(subject[end]));
            name.stream_path(constraint, ends, scratch, sink)
        }
        (Curve::Hull, Problem::Alongside) if !task.constraint.is_one_polygon() => {
            name.stream_among(subject, &task.constraint.as_obstacles(), scratch, sink)
        }
        (Curve::Hull, problem) => {
            Some(name.stream_hull(problem, subject, constraint, scratch, sink))
        }
    }
}

/// The algorithm's bound on this input, where that bound is what ordinary inputs cost.
fn steps(name: Name, scratch_bytes: usize, curve: Curve, task: &Task) -> f64 {
    let (subject, constraint) = (
        task.subject.vertices.len() as f64,
        task.constraint.vertices.len() as f64,
    );
    let total = subject + constraint;
    match (name, curve, task.problem) {
        (Name::Toussaint, ..) => total * total.log2(),
        (Name::Paper, Curve::Hull, Problem::Points) => constraint.powi(3) + constraint * subject,
        (Name::Sweep, _, problem) => {
            let scans = if problem == Problem::Points {
                constraint
            } else {
                total
            };
            scans * total / (1.0 + scratch_bytes as f64 / 1024.0)
        }
        _ => total * total,
    }
}

fn parse_bytes(text: &str) -> Result<usize, &'static str> {
    let (digits, unit) = text.split_at(
        text.find(|c: char| !c.is_ascii_digit())
            .unwrap_or(text.len()),
    );
    let shift = match unit.trim().to_ascii_lowercase().as_str() {
        "" | "b" => 0,
        "k" | "kib" => 10,
        "m" | "mib" => 20,
        "g" | "gib" => 30,
        _ => return Err("give a whole number of bytes, or of KiB, MiB or GiB"),
    };
    let bytes = digits
        .parse::<u64>()
        .ok()
        .and_then(|count| count.checked_mul(1 << shift));
    let bytes = bytes
        .filter(|&bytes| bytes <= MOST_SCRATCH)
        .and_then(|bytes| bytes.try_into().ok());
    bytes.ok_or("give a size from 0 to 4GiB")
}
