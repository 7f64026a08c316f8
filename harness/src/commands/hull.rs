//! `relhull hull`: the relative convex hull of the geometry in two files.

use std::path::PathBuf;

use anyhow::ensure;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use relhull_gen::Problem;

use super::Outcome;
use crate::answer::{Curve, Destination, Form, Method};
use crate::console::Console;
use relhull_gis::formats::{Columns, Dialect, is_standard_stream};
use relhull_gis::prepare::{Input, Leave, Task};

const EXAMPLES: &str = "\
Examples:
  relhull hull points sightings.csv lake.geojson --svg range.svg
      The shortest ring round the sightings that stays in the lake, and a picture of it
  relhull hull points fixes.txt lake.geojson --columns 3,2 --drop-outside
      With x in the third column and y in the second, and without the fixes on land
  relhull hull inside county.wkt state.wkt --valid --output hull.geojson
      The shortest ring between two outlines, in a form that GIS tools accept
  relhull hull alongside cell.wkt machines.geojson --format csv
      The shortest fence round the cell that leaves every machine outside, vertex by vertex
  echo 'MULTIPOINT (1 1, 5 1)' | relhull hull points - room.wkt --algorithm sweep --stats
      From standard input, in constant workspace, with the time and memory it took

Files may be WKT, GeoJSON, or a table such as CSV; their content tells which. Coordinates are
taken as planar. Vertices and edges are numbered from 0, in the order of their file.";

/// Compute the relative convex hull of the geometry in two files
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// How the subject and the constraint relate
    #[arg(value_parser = problem_parser())]
    problem: Problem,
    /// The polygon or the points that the hull goes round; `-` is standard input
    subject: PathBuf,
    /// The polygon that the hull stays in, or the obstacles that it keeps out of
    constraint: PathBuf,
    #[command(flatten)]
    leave: Leave,
    #[command(flatten)]
    destination: Destination,
    /// Write valid polygons, and lines where the hull has no width, for GIS tools
    #[arg(long, help_heading = "Output")]
    valid: bool,
    #[command(flatten)]
    method: Method,
    #[command(flatten)]
    dialect: Dialect,
    /// The x and y columns of the second file
    #[arg(long, value_name = "X,Y", help_heading = "Tables")]
    constraint_columns: Option<Columns>,
}

fn problem_parser() -> impl TypedValueParser<Value = Problem> {
    let described = Problem::ALL.map(|problem| {
        PossibleValue::new(problem.name()).help(match problem {
            Problem::Inside => "A polygon, within a polygon that contains it",
            Problem::Alongside => {
                "A polygon, keeping out of any number of polygons, lines and points"
            }
            Problem::Points => "Points, within a polygon that contains them",
        })
    });
    PossibleValuesParser::new(described).try_map(|name| name.parse::<Problem>())
}

pub fn run(args: Args) -> anyhow::Result<Outcome> {
    let Args {
        problem,
        leave,
        destination,
        dialect,
        ..
    } = args;
    let paths = [args.subject.as_path(), &args.constraint];
    ensure!(
        !paths.into_iter().all(is_standard_stream),
        "only one of the two files can be standard input"
    );
    ensure!(
        !leave.drop_outside || problem == Problem::Points,
        "--drop-outside is for `points` only"
    );
    ensure!(
        !leave.largest_part || problem != Problem::Points,
        "--largest-part is for `inside` and `alongside` only"
    );
    let form = if args.valid {
        Form::Valid
    } else {
        Form::Canonical
    };
    destination.check(&paths, form)?;

    let console = Console::new();
    let task = {
        let warn = |message| console.warn(message);
        let read = |path, dialect: &Dialect| {
            console.stage(format!(
                "reading {}",
                relhull_gis::formats::input_name(path)
            ));
            Input::read(path, dialect, &warn)
        };
        let subject = read(paths[0], &dialect)?;
        let constraint = read(paths[1], &dialect.for_constraint(args.constraint_columns))?;
        console.stage("validating");
        Task::hull(problem, subject, &constraint, leave)?
    };
    destination.deliver(&task, Curve::Hull, form, &args.method, console)?;
    Ok(Outcome::Success)
}
