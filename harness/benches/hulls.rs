//! Criterion groups for each problem and algorithm. Then the sweep's time relative to the
//! baseline's, on real cases and on every family at 65,536 vertices an input.
//!
//! `RELHULL_CASES=DIR` adds the case folders in `DIR`.

#[path = "../src/study/run/allocator.rs"]
mod allocator;

use std::env;
use std::hint::black_box;
use std::ops::ControlFlow;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use criterion::{Bencher, BenchmarkId, Criterion, SamplingMode, Throughput};
use relhull_gen::{Family, Instance, Problem};
use relhull_harness::algorithm::{ALGORITHMS, Algorithm, Growth};
use relhull_harness::cases::{self, Case};

const FAMILIES: [&str; 3] = ["coast", "spiral", "maze"];
/// Small enough for a cubic algorithm.
const SIZE: usize = 256;
/// Small enough for a quartic one.
const TINY: usize = 32;
/// As in the full experiment's study `large-families`.
const LARGE: usize = 65_536;
/// The algorithms that are fast enough for large inputs.
const RIVALS: [&str; 2] = ["sweep", "toussaint"];
const KIB: usize = 1024;

fn main() {
    allocator::keep_freed_memory();
    let mut criterion = Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_millis(500))
        .nresamples(20_000)
        .configure_from_args();
    for problem in Problem::ALL {
        generated(&mut criterion, problem);
    }
    let folder = env::var_os("RELHULL_CASES");
    let folder = folder.as_deref().map(Path::new);
    let supplied = folder.map(|it| cases::read_dir(it).expect("RELHULL_CASES holds case folders"));
    let mut chosen = rivals(&mut criterion, "samples", &cases::samples(), &[0, 32 * KIB]);
    chosen.extend(rivals(
        &mut criterion,
        "cases",
        &supplied.unwrap_or_default(),
        &[256 * KIB],
    ));
    // One family stands for the study in criterion's filter.
    let convex = Family::find(Problem::Points, "convex").expect("it is in the table");
    let convex = Case {
        name: "points-convex".to_owned(),
        instance: convex.generate(LARGE, LARGE, 1).expect("it goes further"),
        expected: None,
    };
    let large = rivals(
        &mut criterion,
        "large-families",
        &[convex],
        &[256 * KIB, 2048 * KIB],
    );
    criterion.final_summary();

    let has_flag = |flag| env::args().any(|it| it == flag);
    if !has_flag("--bench") || has_flag("--test") {
        return;
    }
    if !chosen.is_empty() {
        report_ratios("samples,cases", &chosen, folder);
    }
    if !large.is_empty() {
        report_ratios("large-families", &[], None);
    }
}

/// Each amount of scratch that makes a difference to `algorithm`, with a name for the pair.
fn variants(algorithm: &dyn Algorithm, scratch: &[usize]) -> Vec<(String, usize)> {
    let scratch = if algorithm.uses_scratch() {
        scratch
    } else {
        &[0]
    };
    let variant = |&bytes| match bytes {
        0 => (algorithm.name().to_owned(), 0),
        _ => (format!("{}-{}KiB", algorithm.name(), bytes / KIB), bytes),
    };
    scratch.iter().map(variant).collect()
}

fn time(bencher: &mut Bencher<'_>, algorithm: &dyn Algorithm, instance: &Instance, scratch: usize) {
    algorithm
        .admit(instance)
        .expect("the boundaries do not touch");
    let sink = &mut |vertex| {
        black_box(vertex);
        ControlFlow::Continue(())
    };
    bencher.iter(|| {
        // On the clock, as an algorithm's own allocations are.
        let scratch = &mut vec![0; scratch];
        algorithm
            .run_admitted(black_box(instance), scratch, sink)
            .expect("the input is valid")
    });
}

fn vertices(instance: &Instance) -> Throughput {
    Throughput::Elements((instance.subject.len() + instance.constraint.len()) as u64)
}

fn generated(criterion: &mut Criterion, problem: Problem) {
    let inputs = FAMILIES
        .map(|name| (name, SIZE))
        .into_iter()
        .chain([("worst-case", TINY)]);
    for &algorithm in ALGORITHMS.iter().filter(|it| it.solves(problem)) {
        let growth = algorithm.claim(problem).map(|it| it.time_in_constraint);
        let is_in_reach = |(_, size): &(_, usize)| growth < Some(Growth::Quartic) || *size == TINY;
        for (name, scratch) in variants(algorithm, &[0, 32 * KIB]) {
            let mut group = criterion.benchmark_group(format!("{problem}/{name}"));
            group.sampling_mode(SamplingMode::Flat);
            for (name, size) in inputs.clone().filter(is_in_reach) {
                let family = Family::find(problem, name).expect("every problem has it");
                let instance = family.generate(size, size, 1).expect("the size is small");
                group.throughput(vertices(&instance));
                group.bench_function(BenchmarkId::new(name, size), |bencher| {
                    time(bencher, algorithm, &instance, scratch);
                });
            }
        }
    }
}

/// Returns the names of the cases that criterion's filter let through.
fn rivals(
    criterion: &mut Criterion,
    group: &str,
    cases: &[Case],
    scratch: &[usize],
) -> Vec<String> {
    let mut chosen = Vec::new();
    let mut group = criterion.benchmark_group(group);
    group.sampling_mode(SamplingMode::Flat);
    for case in cases {
        group.throughput(vertices(&case.instance));
        for &algorithm in ALGORITHMS.iter().filter(|it| RIVALS.contains(&it.name())) {
            for (name, scratch) in variants(algorithm, scratch) {
                group.bench_function(BenchmarkId::new(&case.name, name), |bencher| {
                    chosen.push(case.name.clone());
                    time(bencher, algorithm, &case.instance, scratch);
                });
            }
        }
    }
    chosen.dedup();
    chosen
}

/// Criterion times one benchmark after another, so a quotient of two carries the machine's drift.
/// `reproduce` interleaves the repeats, and checks each ring. No `names` means all.
fn report_ratios(studies: &str, names: &[String], cases: Option<&Path>) {
    let out = Path::new(env!("CARGO_TARGET_TMPDIR")).join(studies.replace(',', "-and-"));
    let _ = std::fs::remove_dir_all(&out);
    let mut command = Command::new(env!("CARGO_BIN_EXE_relhull"));
    command.args(["reproduce", "--full", "--study", studies]);
    command.args(["--algorithm", &RIVALS.join(",")]);
    command.args(names.iter().map(|name| format!("--family={name}")));
    if let Some(folder) = cases {
        command.arg("--cases").arg(folder);
    }
    let status = command.arg("--out").arg(out).stdin(Stdio::null()).status();
    assert!(status.expect("the binary starts").success());
}
