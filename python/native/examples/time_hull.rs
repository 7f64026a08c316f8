//! The Rust side of `benchmark.py`: times `relhull_gis::hull` once for each line of standard input.
//!
//! The arguments are two files of `f64` pairs in this machine's byte order: the points, and the
//! container's ring. Each reply is a line with the seconds and then the hull's coordinates.

use std::error::Error;
use std::time::Instant;
use std::{env, fs, io};

use geo_types::Polygon;
use relhull_gis::{Constraint, Input, Options};

fn read_pairs(path: &str) -> io::Result<Vec<[f64; 2]>> {
    let bytes = fs::read(path)?;
    let pairs = bytes.as_chunks::<8>().0.as_chunks::<2>().0;
    Ok(pairs.iter().map(|it| it.map(f64::from_ne_bytes)).collect())
}

fn main() -> Result<(), Box<dyn Error>> {
    let [_, points, ring] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: time_hull POINTS RING".into());
    };
    let points = read_pairs(points)?;
    let container = Polygon::new(read_pairs(ring)?.into(), Vec::new());
    for _ in io::stdin().lines() {
        let start = Instant::now();
        let within = Constraint::Within(Input::from(&container));
        let answer = relhull_gis::hull(Input::points(&points), within, &Options::default())?;
        print!("{}", start.elapsed().as_secs_f64());
        for [x, y] in answer.vertices() {
            print!(" {x} {y}");
        }
        println!();
    }
    Ok(())
}
