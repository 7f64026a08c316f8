//! Prints an algorithm's count of work on generated instances, with no limit on time.
//!
//! ```sh
//! cargo run --release --example work -- points convex sweep --sizes 4096,8192 --scratch 0,65536
//! ```

use anyhow::Context;
use clap::Parser;
use relhull_gen::{Family, Problem};
use relhull_harness::algorithm;

#[derive(Parser)]
struct Args {
    problem: Problem,
    family: String,
    algorithm: String,
    /// Vertices in each input
    #[arg(long, value_delimiter = ',', default_value = "1024")]
    sizes: Vec<usize>,
    /// Bytes to lend
    #[arg(long, value_delimiter = ',', default_value = "0")]
    scratch: Vec<usize>,
    #[arg(long, default_value = "1")]
    seed: u64,
}

fn main() -> anyhow::Result<()> {
    let args = Args::parse();
    let family = Family::find(args.problem, &args.family).context("unknown family")?;
    let algorithm = algorithm::find(&args.algorithm).context("unknown algorithm")?;
    println!("size,scratch,work");
    for &size in &args.sizes {
        let instance = family.generate(size, size, args.seed)?;
        for &bytes in &args.scratch {
            let work = algorithm.count_work(&instance, &mut vec![0; bytes]);
            println!("{size},{bytes},{}", work.context("the run gave no count")?);
        }
    }
    Ok(())
}
