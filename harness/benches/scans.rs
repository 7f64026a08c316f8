//! The time of each of the sweep's scans with no index, beside a plain read of the same array.

use std::hint::black_box;
use std::time::{Duration, Instant};

use criterion::{BenchmarkId, Criterion, Throughput};
use relhull::sweep::measure::{SCANS, Scans};
use relhull_gen::{Family, Problem};

/// Outlines that fit in the first-level cache, in the second, and in neither.
const SIZES: [usize; 3] = [1_000, 16_000, 1_000_000];
const PLAIN_READ: &str = "plain-read";

/// Touches every byte, with the least arithmetic that keeps the compiler from skipping it.
fn plain_read(points: &[[f64; 2]]) -> usize {
    points
        .as_flattened()
        .iter()
        .fold(0, |bits, value| bits ^ value.to_bits()) as usize
}

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_millis(600))
        .configure_from_args();
    let coast = Family::find(Problem::Points, "coast").expect("every problem has it");
    let mut report = Vec::new();
    for size in SIZES {
        let outline = coast
            .generate(3, size, 1)
            .expect("the size is allowed")
            .constraint;
        let scans = Scans::new(&outline).expect("generated points are in range");
        let mut group = criterion.benchmark_group("scan");
        group.throughput(Throughput::Elements(outline.len() as u64));
        let mut read_time = None;
        for name in [PLAIN_READ].into_iter().chain(SCANS) {
            let mut best = f64::INFINITY;
            group.bench_function(BenchmarkId::new(name, size), |bencher| {
                bencher.iter_custom(|repeats| {
                    let start = Instant::now();
                    for _ in 0..repeats {
                        black_box(
                            scans
                                .run(name)
                                .unwrap_or_else(|| plain_read(black_box(&outline))),
                        );
                    }
                    let elapsed = start.elapsed();
                    best = best
                        .min(elapsed.as_secs_f64() * 1e9 / (repeats as f64 * outline.len() as f64));
                    elapsed
                });
            });
            if best.is_finite() {
                read_time = read_time.or((name == PLAIN_READ).then_some(best));
                let ratio = read_time.map_or(String::new(), |read| {
                    format!("{:5.2} × a plain read", best / read)
                });
                report.push(format!(
                    "{size:>9} vertices  {name:<10}  {best:.3} ns per vertex  {ratio}"
                ));
            }
        }
    }
    criterion.final_summary();
    if !report.is_empty() {
        println!(
            "Scans on the {} path, fastest sample:\n{}",
            relhull::sweep::vector_path(),
            report.join("\n")
        );
    }
}
