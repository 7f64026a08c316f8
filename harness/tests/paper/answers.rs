//! Rings and paths, against known answers and the independent algorithms.

use std::ops::{ControlFlow, Range};
use std::path::Path;

use geo::{Intersects, LineString};
use relhull::{Error, Source};
use relhull_baselines::oracle;
use relhull_gen::{FAMILIES, Instance, Problem, small_degenerate};
use relhull_harness::canonical::least_rotation;
use relhull_harness::{algorithm, cases};

use crate::{Xy, coordinates, hull, paper, path};

/// Whether there was a ring to compare. A refusal must name two edges that really touch.
fn gives(instance: &Instance, expected: impl FnOnce() -> Vec<Xy>, name: &str) -> bool {
    match hull(instance) {
        Err(Error::BoundariesTouch {
            subject_edge,
            constraint_edge,
        }) if instance.problem != Problem::Points => {
            let edge = |ring: &[Xy], at: usize| {
                LineString::from(vec![ring[at], ring[(at + 1) % ring.len()]])
            };
            let edges = [
                edge(&instance.subject, subject_edge),
                edge(&instance.constraint, constraint_edge),
            ];
            assert!(edges[0].intersects(&edges[1]), "{name}");
            false
        }
        ring => {
            assert_eq!(
                ring,
                Ok(least_rotation(&expected())),
                "{name}: {instance:?}"
            );
            true
        }
    }
}

#[test]
fn cases_give_the_expected_ring() {
    let cases = cases::read_dir(&Path::new(env!("CARGO_MANIFEST_DIR")).join("cases")).unwrap();
    let mut answered = 0;
    for case in cases
        .iter()
        .filter(|case| case.instance.constraint.len() < 2_000)
    {
        let is_answered = gives(
            &case.instance,
            || case.expected.clone().unwrap(),
            &case.name,
        );
        println!("{}: answered {is_answered}", case.name);
        answered += usize::from(is_answered);
    }
    assert!(answered >= 18, "{answered}");
}

fn agrees_with_the_oracle(seeds: Range<u64>) {
    for problem in Problem::ALL {
        let solve = match problem {
            Problem::Inside => oracle::inside::<[Xy], [Xy]>,
            Problem::Alongside => oracle::alongside,
            Problem::Points => oracle::points,
        };
        let answered = seeds.clone().filter(|&seed| {
            let instance = small_degenerate(problem, seed);
            let expected = || coordinates(solve(&instance.subject, &instance.constraint).unwrap());
            gives(&instance, expected, &format!("seed {seed}"))
        });
        let (answered, all) = (answered.count(), seeds.clone().count());
        println!("{problem}: {answered} of {all} answered, and equal to the oracle");
        assert!(3 * answered > all);
    }
}

#[test]
fn small_instances_agree_with_the_oracle() {
    agrees_with_the_oracle(0..1_500);
}

#[test]
#[ignore = "takes minutes"]
fn many_small_instances_agree_with_the_oracle() {
    agrees_with_the_oracle(0..110_000);
}

#[test]
fn paths_agree_with_the_oracle() {
    for seed in 0..1_500 {
        let Instance {
            subject,
            constraint,
            ..
        } = small_degenerate(Problem::Points, seed);
        for ends in subject.windows(2) {
            let expected = oracle::path(&constraint, ends[0].into(), ends[1].into());
            assert_eq!(
                path(&constraint, ends[0], ends[1]),
                expected.map(coordinates),
                "{ends:?} in {constraint:?}"
            );
        }
    }
}

#[test]
fn every_family_agrees_with_the_sweep() {
    let sweep = algorithm::find("sweep").unwrap();
    for family in FAMILIES {
        for (seed, [subject_size, constraint_size]) in (0..).zip([[30, 120], [120, 30], [80, 80]]) {
            let instance = family
                .generate(subject_size, constraint_size, seed)
                .unwrap();
            let name = format!("{} {} {seed}", family.problem(), family.name());
            let is_answered = gives(&instance, || sweep.ring(&instance, &mut []).unwrap(), &name);
            assert!(is_answered || name.contains("touching"), "{name}");
        }
    }
}

#[test]
fn vertices_name_their_origin() {
    for seed in 0..600 {
        let instance = small_degenerate(Problem::ALL[seed as usize % 3], seed);
        let _ = paper().run(&instance, &mut [], &mut |vertex| {
            let input = match vertex.source {
                Source::Subject => &instance.subject,
                Source::Constraint => &instance.constraint,
            };
            assert_eq!(vertex.point, input[vertex.index].into());
            ControlFlow::Continue(())
        });
    }
}
