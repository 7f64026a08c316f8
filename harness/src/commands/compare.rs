//! `relhull compare`: two results folders, row by row.

use std::io::{self, Write};
use std::path::PathBuf;

use super::Outcome;
use crate::study::report::compare;
use crate::study::store::results::Results;

const EXAMPLES: &str = "\
Example:
  relhull reproduce --out before; (change the code); relhull reproduce --out after
  relhull compare before after

A ratio below 1 means that NEW is faster. It is marked as noise unless it is more than 5% from 1
and the two rows' quartile ranges are apart.";

/// Compare two results folders: ratios of time for each row, and their geometric mean
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The results to measure against
    old: PathBuf,
    /// The results to judge
    new: PathBuf,
}

pub fn run(args: Args) -> anyhow::Result<Outcome> {
    let comparison = compare(&Results::read(&args.old)?, &Results::read(&args.new)?)?;
    writeln!(io::stdout(), "{comparison}")?;
    Ok(Outcome::Success)
}
