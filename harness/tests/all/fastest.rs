//! The prediction behind the default algorithm.

use relhull_gen::{Family, Instance, Problem};
use relhull_gis::command::{Curve, is_sweep_faster};
use relhull_harness::cases;

fn predict(instance: &Instance) -> bool {
    is_sweep_faster(
        Curve::Hull,
        instance.problem,
        &instance.subject,
        &instance.constraint,
    )
}

#[test]
fn the_sweep_gets_outlines_that_share_little_and_dense_points() {
    let samples = cases::samples();
    let chosen = |name: &str| {
        predict(
            &samples
                .iter()
                .find(|case| case.name == name)
                .unwrap()
                .instance,
        )
    };
    assert!(
        chosen("alongside-norway-sweden")
            && chosen("inside-italy-tolerance-band")
            && chosen("points-italy-towns")
    );
    assert!(!chosen("inside-croatia-and-neighbours") && !chosen("points-norway-towns"));
}

#[test]
fn the_baseline_gets_what_makes_the_sweep_quadratic() {
    for (problem, family, sizes) in [
        (Problem::Inside, "star", [2000, 2000]),
        (Problem::Alongside, "spiral", [2000, 2000]),
        (Problem::Points, "convex", [2000, 16]),
    ] {
        let instance = Family::find(problem, family)
            .unwrap()
            .generate(sizes[0], sizes[1], 1)
            .unwrap();
        assert!(!predict(&instance), "{problem} {family}");
    }
}
