//! Criterion groups for each problem and algorithm, and the sweep's time relative to the baseline's
//! on real cases. `RELHULL_CASES=DIR` adds the case folders in `DIR`.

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
const QUARTIC_SIZE: usize = 32;
/// The algorithms whose ratio the speed targets are about.
const RIVALS: [&str; 2] = ["sweep", "toussaint"];
const KIB: usize = 1024;

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_secs(1))
        .nresamples(20_000)
        .configure_from_args();
    for problem in Problem::ALL {
        generated(&mut criterion, problem);
    }
    let folder = env::var_os("RELHULL_CASES");
    let folder = folder.as_deref().map(Path::new);
    let supplied = folder.map(|it| cases::read_dir(it).expect("RELHULL_CASES holds case folders"));
    let mut chosen = real(&mut criterion, "samples", &cases::samples(), &[0, 32 * KIB]);
    chosen.extend(real(
        &mut criterion,
        "cases",
        &supplied.unwrap_or_default(),
        &[256 * KIB],
    ));
    criterion.final_summary();

    let has_flag = |flag| env::args().any(|it| it == flag);
    if !chosen.is_empty() && has_flag("--bench") && !has_flag("--test") {
        report_ratios(&chosen, folder);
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
    let mut scratch = vec![0; scratch];
    let sink = &mut |vertex| {
        black_box(vertex);
        ControlFlow::Continue(())
    };
    bencher.iter(|| {
        algorithm
            .run(black_box(instance), &mut scratch, sink)
            .expect("the input is valid")
    });
}

fn vertices(instance: &Instance) -> Throughput {
    Throughput::Elements((instance.subject.len() + instance.constraint.len()) as u64)
}

fn generated(criterion: &mut Criterion, problem: Problem) {
    for &algorithm in ALGORITHMS.iter().filter(|it| it.solves(problem)) {
        let growth = algorithm.claim(problem).map(|it| it.time_in_constraint);
        let size = match growth {
            Some(Growth::Quartic) => QUARTIC_SIZE,
            _ => SIZE,
        };
        for (name, scratch) in variants(algorithm, &[0, 32 * KIB]) {
            let mut group = criterion.benchmark_group(format!("{problem}/{name}"));
            group.sampling_mode(SamplingMode::Flat);
            for name in FAMILIES {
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
fn real(criterion: &mut Criterion, group: &str, cases: &[Case], scratch: &[usize]) -> Vec<String> {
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
/// `reproduce` interleaves the repeats, and checks each ring.
fn report_ratios(names: &[String], cases: Option<&Path>) {
    let out = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ratios");
    let _ = std::fs::remove_dir_all(&out);
    let mut command = Command::new(env!("CARGO_BIN_EXE_relhull"));
    command.args(["reproduce", "--full", "--study", "samples,cases"]);
    command.args(["--algorithm", &RIVALS.join(",")]);
    command.args(names.iter().map(|name| format!("--family={name}")));
    if let Some(folder) = cases {
        command.arg("--cases").arg(folder);
    }
    let status = command.arg("--out").arg(out).stdin(Stdio::null()).status();
    assert!(status.expect("the binary starts").success());
}
