//! Sets up the linker, and turns one sample's WKT files into tables for flash.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

const SAMPLE: &str = "../../../harness/cases/samples/points-florida-airports";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rustc-link-search={}", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rustc-link-arg=-Tlink.x");
    println!("cargo::rerun-if-changed=memory.x");
    println!("cargo::rerun-if-changed={SAMPLE}");
    for name in ["subject", "constraint"] {
        let text = fs::read_to_string(format!("{SAMPLE}/{name}.wkt"))?;
        let words = text.split([' ', ',', '(', ')']);
        let numbers: Vec<f64> = words.filter_map(|word| word.parse().ok()).collect();
        let table = format!("{:?}", numbers.as_chunks::<2>().0);
        fs::write(Path::new(&env::var("OUT_DIR")?).join(name), table)?;
    }
    Ok(())
}
