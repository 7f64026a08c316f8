//! `relhull path`: the shortest path between two points in a polygon.

use std::path::PathBuf;

use anyhow::bail;

use super::Outcome;
use crate::answer::{Curve, Destination, Form, Method};
use crate::console::Console;
use relhull_gis::formats::{Dialect, parse_plain};
use relhull_gis::prepare::{Input, Task};

const EXAMPLES: &str = "\
Examples:
  relhull path lake.geojson --from 2,1 --to 9,7.5
      The shortest way between two points that stays in the lake
  relhull path florida.wkt --from -87.2,30.5 --to -80.3,25.8 --format geojson --svg route.svg
      Longitude first; with the path's length, and a picture

The polygon may be WKT, GeoJSON, or a table such as CSV. Its holes are filled, with a warning.";

/// Compute the shortest path between two points in a polygon
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The polygon that the path stays in; `-` is standard input
    polygon: PathBuf,
    /// Where the path starts
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = parse_point)]
    from: [f64; 2],
    /// Where the path ends
    #[arg(long, value_name = "X,Y", allow_hyphen_values = true, value_parser = parse_point)]
    to: [f64; 2],
    #[command(flatten)]
    destination: Destination,
    #[command(flatten)]
    method: Method,
    #[command(flatten)]
    dialect: Dialect,
}

fn parse_point(text: &str) -> anyhow::Result<[f64; 2]> {
    match text.split(',').map(str::trim).collect::<Vec<_>>()[..] {
        [x, y] => Ok([parse_plain(x)? + 0.0, parse_plain(y)? + 0.0]),
        _ => bail!("give two numbers with a comma between them, such as -3.5,40"),
    }
}

pub fn run(args: Args) -> anyhow::Result<Outcome> {
    args.destination.check(&[&args.polygon], Form::Canonical)?;
    let console = Console::new();
    let warn = |message| console.warn(message);
    let polygon = Input::read(&args.polygon, &args.dialect, &warn)?;
    console.stage("validating");
    let task = Task::path(&polygon, [args.from, args.to])?;
    args.destination
        .deliver(&task, Curve::Path, Form::Canonical, &args.method, console)?;
    Ok(Outcome::Success)
}
