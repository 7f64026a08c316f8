//! The fast validator accepts just what the constant-workspace one does, and names true faults.

use rand::RngExt;
use relhull::kernel::{Side, side};
use relhull::{Error, Point, Shape, Source, validate as slow};
use relhull_baselines::validate as fast;
use relhull_gen::{FAMILIES, Problem, small_degenerate};

use crate::grid::{Grid, Parts, Points, seeds};

fn edge(ring: &Points, index: usize) -> [Point; 2] {
    [ring[index].into(), ring[(index + 1) % ring.len()].into()]
}

/// For each of two segments, the sides of it on which the other's ends lie.
fn sides(a: [Point; 2], b: [Point; 2]) -> [[Side; 2]; 2] {
    [(a, b), (b, a)].map(|([from, to], ends)| ends.map(|end| side(from, to, end)))
}

fn cross(a: [Point; 2], b: [Point; 2]) -> bool {
    (sides(a, b).iter()).all(|&[first, second]| first != Side::On && first == second.opposite())
}

fn meet(a: [Point; 2], b: [Point; 2]) -> bool {
    let is_before =
        |a: [Point; 2], b: [Point; 2]| a.iter().all(|p| b.iter().all(|&q| p.precedes(q)));
    (sides(a, b).iter()).all(|&[first, second]| first == Side::On || first != second)
        && !is_before(a, b)
        && !is_before(b, a)
}

/// Returns whether the input is valid.
fn assert_agree(
    [fast, slow]: [Result<(), Error>; 2],
    subject: &Points,
    constraint: &Points,
) -> bool {
    let ring = |input| {
        if input == Source::Subject {
            subject
        } else {
            constraint
        }
    };
    let is_true = match fast {
        Err(Error::NotSimple {
            input,
            edges: [a, b],
        }) => a < b && meet(edge(ring(input), a), edge(ring(input), b)),
        Err(Error::Crossing {
            subject_edge,
            constraint_edge,
        }) => meet(
            edge(subject, subject_edge),
            edge(constraint, constraint_edge),
        ),
        Err(Error::Outside { index }) => slow::points(&[subject[index]], constraint).is_err(),
        _ => true,
    };
    let agree = fast.is_ok() == slow.is_ok();
    assert!(
        agree && is_true,
        "{fast:?}, {slow:?}: {subject:?} {constraint:?}"
    );
    fast.is_ok()
}

#[test]
fn rings_and_their_crossings() {
    let mut touching = 0;
    for mut grid in seeds(5000).map(Grid::new) {
        let mut ring = grid.polygon(30);
        for point in grid.points(3) {
            ring.insert(grid.rng.random_range(0..ring.len()), point);
        }
        for ring in [ring, grid.points(7)] {
            let verdicts = [fast::simple, slow::simple].map(|check| check(&ring, Source::Subject));
            let is_simple = assert_agree(verdicts, &ring, &ring);
            let is_crossing = |[a, b]: [usize; 2]| cross(edge(&ring, a), edge(&ring, b));
            let mut pairs = (0..ring.len()).flat_map(|b| (0..b).map(move |a| [a, b]));
            match fast::first_crossing(&ring) {
                Some(pair) => assert!(is_crossing(pair) && pair[0] < pair[1], "{ring:?}"),
                None if is_simple => {}
                None => {
                    assert!(!pairs.any(is_crossing), "{ring:?}");
                    touching += 1;
                }
            }
        }
    }
    assert!(touching > 500);
}

#[test]
fn pairs_that_are_valid_or_nearly_so() {
    let mut valid = 0;
    for seed in seeds(3000) {
        let mut grid = Grid::new(seed);
        let instance = small_degenerate(Problem::ALL[seed as usize % 2], seed);
        let mut moved = instance.subject.clone();
        let at = grid.rng.random_range(0..moved.len());
        moved[at] = instance.constraint[at % instance.constraint.len()];
        let (small, large) = (grid.polygon(1), grid.polygon(20));
        for (subject, constraint) in [
            (&instance.subject, &instance.constraint),
            (&instance.constraint, &instance.subject),
            (&moved, &instance.constraint),
            (&small, &large),
            (&large, &small),
            (&large, &large),
        ] {
            for checks in [
                [fast::inside, slow::inside],
                [fast::alongside, slow::alongside],
                [fast::points, slow::points],
            ] {
                let verdicts = checks.map(|check| check(subject, constraint));
                valid += usize::from(assert_agree(verdicts, subject, constraint));
            }
        }
    }
    assert!(valid > 10_000);
}

#[test]
fn obstacles_that_cross_each_other() {
    for mut grid in seeds(1000).map(Grid::new) {
        let subject = grid.polygon(12);
        let valid = grid.obstacles(&subject, 24);
        assert_eq!(
            fast::among(&subject, &valid.view()),
            Ok(()),
            "{subject:?} {valid:?}"
        );
        for _ in 0..8 {
            let parts = grid.with_part(&valid);
            let verdicts = [fast::among, slow::among].map(|check| check(&subject, &parts.view()));
            assert_eq!(
                verdicts[0].is_ok(),
                verdicts[1].is_ok(),
                "{subject:?} {parts:?}"
            );
        }
    }
}

#[test]
fn parts_are_inside_if_each_one_is() {
    for mut grid in seeds(500).map(Grid::new) {
        let (container, mut parts) = (grid.polygon(12), Parts::default());
        for _ in 0..20 {
            let (ring, mut more) = (grid.polygon(2), parts.clone());
            more.vertices.extend(&ring);
            let (shape, end) = (Shape::Polygon, more.vertices.len());
            more.parts.push(relhull::Part { shape, end });
            let is_inside = fast::parts_inside(&more.view(), &container).is_ok();
            assert_eq!(is_inside, slow::inside(&ring, &container).is_ok());
            if is_inside {
                parts = more;
            }
        }
    }
}

#[test]
fn every_outside_point_is_listed() {
    for mut grid in seeds(500).map(Grid::new) {
        let (points, container) = (grid.points(30), grid.polygon(40));
        let is_outside = |&index: &usize| slow::points(&[points[index]], &container).is_err();
        let outside = (0..points.len()).filter(is_outside).collect();
        assert_eq!(fast::outside_points(&points, &container), Ok(outside));
    }
}

#[test]
fn every_family_is_valid() {
    for family in FAMILIES {
        let size = family.max_size().min(500);
        let instance = family.generate(size, size, 1).unwrap();
        let check = match instance.problem {
            Problem::Inside => fast::inside,
            Problem::Alongside => fast::alongside,
            Problem::Points => fast::points,
        };
        assert_eq!(check(&instance.subject, &instance.constraint), Ok(()));
    }
}
