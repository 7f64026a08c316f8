//! What `hull` and `path` share: running a task and delivering its answer.

mod compute;
mod draw;
mod fastest;
mod write;

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use relhull::{Source, Vertex};

pub(crate) use self::compute::Method;
use self::write::Shape;
use crate::canonical;
use crate::console::Console;
use relhull_gis::formats::{StagedFile, is_standard_output};
use relhull_gis::prepare::Task;

/// What is asked of a task.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Curve {
    Hull,
    Path,
}

/// How a ring that touches itself is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Canonical,
    Valid,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// One line of well-known text
    Wkt,
    /// A feature with the hull's perimeter and area, or the path's length
    Geojson,
    /// A row for each vertex: x, y, its source and its index there
    Csv,
}

/// Where the answer goes.
#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Output")]
pub(crate) struct Destination {
    /// The form of the result [default: by the extension of --output, or else wkt]
    #[arg(long)]
    format: Option<Format>,
    /// Write here and not to standard output; the file is replaced only on success
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Also draw the inputs and the answer
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

/// A hull from its least rotation, or a path.
struct Answer {
    curve: Curve,
    points: Vec<[f64; 2]>,
    /// Each point's file and its place there.
    origins: Vec<(Source, usize)>,
}

impl Answer {
    fn new(curve: Curve, task: &Task, mut vertices: Vec<Vertex>) -> Self {
        let points = |vertices: &[Vertex]| {
            vertices
                .iter()
                .map(|vertex| vertex.point.into())
                .collect::<Vec<_>>()
        };
        if curve == Curve::Hull {
            let start = canonical::least_start(&points(&vertices));
            vertices.rotate_left(start);
        }
        let origin = |&Vertex { source, index, .. }| match source {
            Source::Subject => (source, task.subject.origins[index]),
            Source::Constraint => (source, task.constraint.origins[index]),
        };
        Self {
            curve,
            points: points(&vertices),
            origins: vertices.iter().map(origin).collect(),
        }
    }
}

impl Destination {
    fn format(&self) -> Format {
        let extension = self.output.as_deref().and_then(Path::extension);
        self.format
            .unwrap_or(match extension.map(|it| it.to_ascii_lowercase()) {
                Some(it) if it == "geojson" || it == "json" => Format::Geojson,
                Some(it) if it == "csv" => Format::Csv,
                _ => Format::Wkt,
            })
    }

    fn output(&self) -> &Path {
        self.output.as_deref().unwrap_or(Path::new("-"))
    }

    /// Finds out, before any long work, whether the answer could be delivered without loss.
    pub(crate) fn check(&self, inputs: &[&Path], form: Form) -> anyhow::Result<()> {
        ensure!(
            form == Form::Canonical || self.format() != Format::Csv,
            "--valid gives polygons and lines, which CSV cannot hold; use --format wkt or geojson"
        );
        let svg = self.svg.as_deref();
        ensure!(
            svg.is_none_or(|svg| svg != self.output() && !is_same_file(svg, self.output())),
            "--svg and the result would go to the same place"
        );
        for path in [self.output()]
            .into_iter()
            .chain(svg)
            .filter(|path| !is_standard_output(path))
        {
            ensure!(
                !inputs.iter().any(|input| is_same_file(input, path)),
                "{} is an input, and would be overwritten",
                path.display()
            );
            StagedFile::new(path, &[])?;
        }
        Ok(())
    }

    /// Computes the answer and writes it. No file changes unless every file can be written.
    pub(crate) fn deliver(
        &self,
        task: &Task,
        curve: Curve,
        form: Form,
        method: &Method,
        console: Console,
    ) -> anyhow::Result<()> {
        let (vertices, stats) = method.run(curve, task, &console)?;
        console.stage("writing");
        let answer = Answer::new(curve, task, vertices);
        let shape = match form {
            Form::Canonical => Shape::plain(&answer),
            Form::Valid => Shape::valid(&answer)?,
        };
        let text = match self.format() {
            Format::Wkt => shape.to_wkt(),
            Format::Geojson => write::geojson(&answer, shape),
            Format::Csv => write::csv(&answer),
        };
        let mut outputs = vec![(self.output(), text + "\n")];
        outputs.extend(
            self.svg
                .as_deref()
                .map(|path| (path, draw::picture(&answer, task).to_svg())),
        );
        drop(console);

        let (printed, filed): (Vec<_>, Vec<_>) = outputs
            .iter()
            .partition(|(path, _)| is_standard_output(path));
        let staged = filed
            .iter()
            .map(|(path, text)| StagedFile::new(path, text.as_bytes()));
        staged
            .collect::<anyhow::Result<Vec<_>>>()?
            .into_iter()
            .try_for_each(StagedFile::commit)?;
        for (_, text) in printed {
            let mut stdout = io::stdout().lock();
            let written = stdout
                .write_all(text.as_bytes())
                .and_then(|()| stdout.flush());
            written.context("cannot write to standard output")?;
        }
        if method.stats {
            writeln!(io::stderr(), "{}", serde_json::to_string(&stats)?)?;
        }
        Ok(())
    }
}

/// Whether two paths lead to one regular file, or would if it existed.
fn is_same_file(first: &Path, second: &Path) -> bool {
    let resolve = |path: &Path| {
        let is_special = is_standard_output(path) || (path.exists() && !path.is_file());
        path.canonicalize()
            .or_else(|_| std::path::absolute(path))
            .ok()
            .filter(|_| !is_special)
    };
    resolve(first).is_some_and(|first| Some(first) == resolve(second))
}
