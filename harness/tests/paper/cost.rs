//! Reads, allocations and stack: the costs that have no noise.

use std::ops::ControlFlow;

use relhull::paper::trace::{self, Step};
use relhull_gen::{Family, Problem, small_degenerate};
use relhull_harness::meter;

use crate::paper;

/// The least-squares slope of log reads against log size, over five doublings from `least`.
fn exponent(problem: Problem, family: &str, least: usize, sizes: fn(usize) -> [usize; 2]) -> f64 {
    let family = Family::find(problem, family).unwrap();
    let weighted_logs = (0..5).map(|doublings| {
        let [subject_size, constraint_size] = sizes(least << doublings);
        let instance = family.generate(subject_size, constraint_size, 1).unwrap();
        let reads = paper().count_reads(&instance, &mut []).unwrap();
        f64::from(doublings - 2) * (reads as f64).log2()
    });
    let exponent = weighted_logs.sum::<f64>() / 10.0;
    println!(
        "{problem} {} from {:?}: {exponent:.3}",
        family.name(),
        sizes(least)
    );
    exponent
}

#[test]
fn polygons_take_quadratic_time() {
    for problem in [Problem::Inside, Problem::Alongside] {
        assert!((exponent(problem, "worst-case", 64, |size| [size, size]) - 2.0).abs() <= 0.15);
        assert!((exponent(problem, "worst-case", 256, |size| [size, 16]) - 2.0).abs() <= 0.15);
        assert!((exponent(problem, "worst-case", 256, |size| [16, size]) - 2.0).abs() <= 0.15);
    }
}

/// The test that the boundaries are disjoint is quadratic on any input; the cones are the point.
#[test]
fn worst_case_needs_a_cone_for_nearly_every_vertex() {
    for problem in [Problem::Inside, Problem::Alongside] {
        let instance = Family::find(problem, "worst-case")
            .unwrap()
            .generate(200, 200, 1)
            .unwrap();
        let mut apexes = 0;
        let count = |step| apexes += usize::from(matches!(step, Step::Vertex(_)));
        match problem {
            Problem::Inside => trace::inside(&instance.subject, &instance.constraint, count),
            _ => trace::alongside(&instance.subject, &instance.constraint, count),
        }
        .unwrap();
        assert!(apexes > 380, "{apexes}");
    }
}

#[test]
fn points_take_cubic_time_in_the_polygon() {
    let exponent = exponent(Problem::Points, "worst-case", 16, |size| [16, size]);
    assert!((exponent - 3.0).abs() <= 0.2);
}

#[test]
fn points_take_quadratic_time_in_their_number() {
    let exponent = exponent(Problem::Points, "worst-case", 128, |size| [size, 8]);
    assert!((exponent - 2.0).abs() <= 0.15);
}

/// Degenerate instances reach the exact predicates, which are the deepest calls.
#[test]
fn workspace_is_constant() {
    // The bound is for release builds, in which nothing is left unoptimised.
    let stack_limit = if cfg!(debug_assertions) { 8192 } else { 4096 };
    let check = |name: &str, usage: meter::Usage| {
        assert_eq!(usage.allocations, 0, "{name}");
        assert!(usage.peak_stack_bytes <= stack_limit, "{name}: {usage:?}");
        usage.peak_stack_bytes
    };
    let sink = |_| ControlFlow::Continue(());
    let mut deepest_path = 0;
    for problem in Problem::ALL {
        let mut deepest = 0;
        for seed in 0..400 {
            let instance = small_degenerate(problem, seed);
            let (_, usage) = meter::measure(|| paper().run(&instance, &mut [], &mut { sink }));
            deepest = deepest.max(check(problem.name(), usage));
            if let (Problem::Points, &[from, to, ..]) = (problem, &instance.subject[..]) {
                let path =
                    || relhull::paper::path(&instance.constraint, from.into(), to.into(), sink);
                deepest_path = deepest_path.max(check("path", meter::measure(path).1));
            }
        }
        println!("{problem}: {deepest} bytes of stack");
    }
    println!("path: {deepest_path} bytes of stack");
}
