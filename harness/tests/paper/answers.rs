//! Rings and paths, against known answers and the independent algorithms.

use std::ops::ControlFlow;
use std::path::Path;

use geo::{Intersects, Line};
use relhull::{Error, Source};
use relhull_baselines::oracle;
use relhull_gen::{FAMILIES, Instance, Problem, small_degenerate};
use relhull_harness::algorithm::{self, Algorithm};
use relhull_harness::canonical::least_rotation;
use relhull_harness::cases;

use crate::{Xy, coordinates, literal, paper, path};

fn edge(ring: &[Xy], index: usize) -> Line {
    Line::new(ring[index], ring[(index + 1) % ring.len()])
}

/// Whether the instance has two boundaries that share a point, by `geo`'s predicates.
fn touches(instance: &Instance) -> bool {
    let (subject, constraint) = (&instance.subject, &instance.constraint);
    instance.problem != Problem::Points
        && (0..subject.len()).any(|ours| {
            (0..constraint.len())
                .any(|theirs| edge(subject, ours).intersects(&edge(constraint, theirs)))
        })
}

/// Boundaries that touch must be declined, by naming two edges that do. All else must be answered,
/// with vertices that name their origin. Returns whether there was an answer.
fn gives(
    algorithm: &dyn Algorithm,
    instance: &Instance,
    expected: impl FnOnce() -> Vec<Xy>,
    name: &str,
) -> bool {
    let mut ring = Vec::new();
    let outcome = algorithm.run(instance, &mut [], &mut |vertex| {
        let input = match vertex.source {
            Source::Subject => &instance.subject,
            Source::Constraint => &instance.constraint,
        };
        assert_eq!(vertex.point, input[vertex.index].into(), "{name}");
        ring.push(vertex.point.into());
        ControlFlow::Continue(())
    });
    if !touches(instance) {
        let ring = outcome.map(|()| least_rotation(&ring));
        assert_eq!(
            ring,
            Ok(least_rotation(&expected())),
            "{name}: {instance:?}"
        );
        return true;
    }
    let Err(Error::BoundariesTouch {
        subject_edge,
        constraint_edge,
    }) = outcome
    else {
        panic!("{name} touches, and gave {outcome:?}");
    };
    let ours = edge(&instance.subject, subject_edge);
    assert!(
        ours.intersects(&edge(&instance.constraint, constraint_edge)),
        "{name}"
    );
    assert!(ring.is_empty(), "{name}");
    false
}

#[test]
fn cases_give_the_expected_ring() {
    let cases = cases::read_dir(&Path::new(env!("CARGO_MANIFEST_DIR")).join("cases")).unwrap();
    for (algorithm, most_vertices, least_answered) in [(paper(), 2_000, 18), (literal(), 100, 5)] {
        let answered = cases
            .iter()
            .filter(|case| algorithm.solves(case.instance.problem))
            .filter(|case| case.instance.constraint.len() < most_vertices)
            .filter(|case| {
                gives(
                    algorithm,
                    &case.instance,
                    || case.expected.clone().unwrap(),
                    &case.name,
                )
            })
            .count();
        assert!(answered >= least_answered, "{answered}");
    }
}

/// Most generated pairs of polygons touch, so only one such pair in eight is kept.
fn agrees_with_the_oracle(algorithm: &dyn Algorithm, count: usize) {
    for problem in Problem::ALL
        .into_iter()
        .filter(|&problem| algorithm.solves(problem))
    {
        let solve = match problem {
            Problem::Inside => oracle::inside::<[Xy], [Xy]>,
            Problem::Alongside => oracle::alongside,
            Problem::Points => oracle::points,
        };
        let answered = (0..)
            .map(|seed| (seed, small_degenerate(problem, seed)))
            .filter(|(seed, instance)| seed % 8 == 0 || !touches(instance))
            .take(count)
            .filter(|(seed, instance)| {
                let expected =
                    || coordinates(solve(&instance.subject, &instance.constraint).unwrap());
                gives(algorithm, instance, expected, &format!("seed {seed}"))
            })
            .count();
        let name = algorithm.name();
        println!("{name} {problem}: {answered} of {count} answered, and equal to the oracle");
        assert!(4 * answered > 3 * count);
        assert_eq!(answered == count, problem == Problem::Points);
    }
}

#[test]
fn small_instances_agree_with_the_oracle() {
    agrees_with_the_oracle(paper(), 1_000);
    agrees_with_the_oracle(literal(), 1_000);
}

#[test]
#[ignore = "takes minutes"]
fn many_small_instances_agree_with_the_oracle() {
    agrees_with_the_oracle(paper(), 110_000);
}

#[test]
#[ignore = "takes minutes"]
fn many_small_instances_agree_with_the_oracle_literally() {
    agrees_with_the_oracle(literal(), 110_000);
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
    for (algorithm, sizes) in [
        (paper(), [[30, 120], [120, 30], [80, 80]]),
        (literal(), [[6, 60], [60, 12], [30, 30]]),
    ] {
        for family in FAMILIES
            .iter()
            .filter(|family| algorithm.solves(family.problem()))
        {
            for (seed, [subject_size, constraint_size]) in (0..).zip(sizes) {
                let instance = family
                    .generate(subject_size, constraint_size, seed)
                    .unwrap();
                let name = format!("{} {} {seed}", family.problem(), family.name());
                let expected = || sweep.ring(&instance, &mut []).unwrap();
                let is_answered = gives(algorithm, &instance, expected, &name);
                assert!(is_answered || name.contains("touching"), "{name}");
            }
        }
    }
}
