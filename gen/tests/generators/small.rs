use relhull::{Shape, validate};
use relhull_gen::{Instance, Problem, small_among, small_degenerate};

use crate::judge::{self, Layout};

/// Leaves out extreme coordinates, at which `geo` rounds its intersections too coarsely.
fn instances(problem: Problem) -> Vec<Instance> {
    let is_moderate = |value: &f64| *value == 0.0 || (1.0..1000.0).contains(&value.abs());
    (0..1500)
        .map(|seed| small_degenerate(problem, seed))
        .filter(|instance| instance.constraint.as_flattened().iter().all(is_moderate))
        .collect()
}

fn share(instances: &[Instance], has: impl Fn(&Instance) -> bool) -> f64 {
    instances.iter().filter(|instance| has(instance)).count() as f64 / instances.len() as f64
}

fn is_accepted(instance: &Instance) -> bool {
    let (subject, constraint) = (&instance.subject, &instance.constraint);
    match instance.problem {
        Problem::Inside => validate::inside(subject, constraint).is_ok(),
        Problem::Alongside => validate::alongside(subject, constraint).is_ok(),
        Problem::Points => validate::points(subject, constraint).is_ok(),
    }
}

#[test]
fn small_instances_are_valid_and_mostly_constrained() {
    for problem in Problem::ALL {
        let instances = instances(problem);
        for instance in &instances {
            assert!(judge::is_valid(instance), "{instance:?}");
        }
        let constrained = share(&instances, judge::differs_from_convex_hull);
        assert!(constrained > 0.5, "{problem}: {constrained}");
    }
}

#[test]
fn about_half_the_pairs_touch_and_every_layout_is_common() {
    for problem in [Problem::Inside, Problem::Alongside] {
        let touching = share(&instances(problem), judge::touches);
        assert!((0.4..0.6).contains(&touching), "{problem}: {touching}");
    }
    let pairs = instances(Problem::Alongside);
    for layout in [
        Layout::TwoBridges,
        Layout::ObstacleInPocket,
        Layout::SubjectInPocket,
    ] {
        let found = share(&pairs, |pair| judge::layout(pair) == layout);
        assert!(found > 0.08, "{layout:?}: {found}");
    }
}

#[test]
fn rings_are_written_in_every_allowed_way() {
    type Trait = fn(&[[f64; 2]]) -> bool;
    let traits: [(&str, Trait); 5] = [
        ("clockwise", |ring| {
            geo::Winding::is_cw(judge::polygon(ring).exterior())
        }),
        ("closed", |ring| ring.first() == ring.last()),
        ("repeated", |ring| {
            ring.windows(2).any(|pair| pair[0] == pair[1])
        }),
        ("collinear", |ring| {
            let between = relhull::kernel::is_strictly_between;
            ring.windows(3)
                .any(|run| between(run[0].into(), run[1].into(), run[2].into()))
        }),
        ("negative zero", |ring| {
            ring.as_flattened()
                .iter()
                .any(|value| *value == 0.0 && value.is_sign_negative())
        }),
    ];
    let instances = instances(Problem::Points);
    for (name, has) in traits {
        let found = share(&instances, |instance| has(&instance.constraint));
        assert!((0.1..0.9).contains(&found), "{name}: {found}");
    }
}

#[test]
fn many_obstacles_are_valid_and_of_every_shape() {
    let mut shapes = Vec::new();
    for seed in 0..1000 {
        let instance = small_among(seed);
        assert_eq!(
            validate::among(&instance.subject, &instance.obstacles()),
            Ok(())
        );
        shapes.extend(instance.parts.iter().map(|part| part.shape));
    }
    assert!(shapes.len() > 1500);
    assert!(
        [Shape::Polygon, Shape::Line, Shape::Points]
            .iter()
            .all(|shape| shapes.contains(shape))
    );
}

/// Moving a vertex onto the lines of others, or posing the other problem, makes faults full of ties.
#[test]
fn the_validator_agrees_with_geo_on_spoilt_instances() {
    let mut verdicts = [0; 2];
    for problem in Problem::ALL {
        for (seed, instance) in instances(problem).into_iter().enumerate() {
            let all = [&instance.subject[..], &instance.constraint].concat();
            let place = [all[seed % all.len()][0], all[seed / 2 % all.len()][1]];
            let mut spoilt = [(); 4].map(|()| instance.clone());
            spoilt[0].constraint[0] = place;
            spoilt[1].subject.insert(0, place);
            spoilt[2].problem = Problem::ALL[seed % 2];
            spoilt[3].problem = Problem::ALL[seed % 2];
            spoilt[3].subject = instance
                .constraint
                .iter()
                .rev()
                .skip(seed % 3)
                .copied()
                .collect();
            for instance in &spoilt {
                assert_eq!(
                    is_accepted(instance),
                    judge::is_valid(instance),
                    "{instance:?}"
                );
                verdicts[usize::from(is_accepted(instance))] += 1;
            }
        }
    }
    assert!(verdicts.iter().all(|&count| count > 2000), "{verdicts:?}");
}
