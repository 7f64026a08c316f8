//! Hulls and paths round islands: against filling them, against `polyanya`, and as the input grows.
//!
//! `RELHULL_CASES` names a folder of waters to use in place of `cases/islands`. An argument picks
//! one part: `hulls`, `paths` or `growth`.

#[cfg(feature = "polyanya")]
mod islands_paths;

use std::env;
use std::hint::black_box;
use std::path::PathBuf;
use std::slice;
use std::time::{Duration, Instant};

use relhull_baselines::toussaint;
use relhull_gen::Archipelago;
use relhull_gis::water::Water;
use relhull_harness::waters::{self, WaterCase};

/// The least length of a turn, so that a short job is timed over many calls.
const TURN: Duration = Duration::from_millis(5);
/// No further round of a comparison begins after this long.
const PATIENCE: Duration = Duration::from_secs(5);

type Job<'a> = &'a dyn Fn();

fn main() {
    let arguments: Vec<String> = env::args().skip(1).collect();
    if !arguments.iter().any(|argument| argument == "--bench") {
        return;
    }
    let filter = arguments.iter().find(|argument| !argument.starts_with('-'));
    let is_wanted = |part: &str| filter.is_none_or(|filter| part.contains(filter.as_str()));
    let built_in = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("cases/islands");
    let folder = env::var_os("RELHULL_CASES").map_or(built_in, PathBuf::from);
    let mut cases = waters::read_dir(&folder).expect("RELHULL_CASES holds case folders");
    cases.retain(|case| case.points.len() > 1);
    if is_wanted("hulls") && !cases.is_empty() {
        hulls(&cases);
    }
    if is_wanted("paths") && !cases.is_empty() {
        #[cfg(feature = "polyanya")]
        islands_paths::paths(&cases);
        #[cfg(not(feature = "polyanya"))]
        println!("\nTo compare paths with polyanya's too, add --features polyanya");
    }
    if is_wanted("growth") {
        growth();
    }
}

fn prepare(case: &WaterCase) -> Water {
    Water::within(slice::from_ref(&case.rings)).expect("the water is valid")
}

fn hull(case: &WaterCase) {
    black_box(prepare(case).hull(&case.points)).expect("the points are in the water");
}

fn hulls(cases: &[WaterCase]) {
    println!("\nA hull round the islands, with preparation, over toussaint's with them filled");
    println!(
        "{:28} vertices  islands  ours (ms)  prepared (ms)   ratio",
        "water"
    );
    let mut ratios = Vec::new();
    for case in cases {
        let shell: Vec<[f64; 2]> = case.rings[0].iter().map(|&point| point.into()).collect();
        let filled =
            || drop(black_box(toussaint::points(&case.points, &shell)).expect("it is valid"));
        let water = prepare(case);
        let prepared = || drop(black_box(water.hull(&case.points)));
        let rounds = take_turns([&|| hull(case), &filled, &prepared], 21);
        let [ours, prepared] = [0, 2].map(|job| 1e3 * median(&rounds, |round| round[job]));
        let ratio = median(&rounds, |round| round[0] / round[1]);
        let vertices: usize = case.rings.iter().map(|ring| ring.len() - 1).sum();
        let (name, islands) = (&case.name, case.rings.len() - 1);
        println!("{name:28} {vertices:8} {islands:8} {ours:10.2} {prepared:14.2} {ratio:7.1}");
        ratios.push(ratio);
    }
    let mean = ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64;
    let worst = ratios.into_iter().fold(0.0, f64::max);
    println!(
        "geometric mean {:.1} (target 20), worst {worst:.1} (target 60)",
        mean.exp()
    );
}

fn growth() {
    println!(
        "\nA hull in an archipelago, with preparation, over that with a tenth as many (target 30)"
    );
    println!(" islands   points  ours (ms)  a tenth of the islands  a tenth of the points");
    let sizes = [100, 1000, 10_000]
        .map(|islands| [100, 1000, 10_000, 100_000, 1_000_000].map(|points| [islands, points]));
    for [islands, points] in sizes.into_iter().flatten() {
        let sizes = [
            [islands, points],
            [islands / 10, points],
            [islands, points / 10],
        ];
        let cases = sizes
            .map(|[islands, points]| WaterCase::from(Archipelago::generate(islands, points, 1)));
        let [whole, fewer_islands, fewer_points] = cases.each_ref().map(|case| move || hull(case));
        let rounds = take_turns([&whole, &fewer_islands, &fewer_points], 3);
        let [by_islands, by_points] =
            [1, 2].map(|job| median(&rounds, |round| round[0] / round[job]));
        let ours = 1e3 * median(&rounds, |round| round[0]);
        println!("{islands:8} {points:8} {ours:10.1} {by_islands:23.1} {by_points:22.1}");
    }
}

/// The seconds of a call of each job, in each round. They alternate, as a machine's speed drifts.
fn take_turns<const N: usize>(jobs: [Job<'_>; N], rounds: usize) -> Vec<[f64; N]> {
    let seconds = |job: Job<'_>| {
        let (start, mut calls) = (Instant::now(), 0);
        while calls == 0 || start.elapsed() < TURN {
            job();
            calls += 1;
        }
        start.elapsed().as_secs_f64() / f64::from(calls)
    };
    let start = Instant::now();
    let rounds = (0..rounds).take_while(|&round| round == 0 || start.elapsed() < PATIENCE);
    rounds.map(|_| jobs.map(seconds)).collect()
}

fn median<T>(rounds: &[T], value: impl Fn(&T) -> f64) -> f64 {
    let mut values: Vec<f64> = rounds.iter().map(value).collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
