use core::cell::Cell;

use geo_types::wkt;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;
use crate::{Obstacles, Part, Source, Vertices, validate};

fn cause<T>(result: Result<T, Error>) -> Option<crate::Error> {
    match result {
        Err(Error::Invalid { cause, .. }) => Some(cause),
        _ => None,
    }
}

#[test]
fn a_hole_matters_only_in_the_container() {
    let holed = wkt!(POLYGON((0 0, 9 0, 9 9, 0 9), (4 4, 5 4, 5 5)));
    let square = wkt!(POLYGON((0 0, 9 0, 9 9, 0 9)));
    assert_eq!(holed.relative_hull(&square), Ok(square.clone()));
    assert_eq!(square.relative_hull(&holed), Err(Error::ContainerHasHole));
    assert_eq!(
        holed.shortest_path((1, 1), (2, 2)),
        Err(Error::ContainerHasHole)
    );
    let overlap = crate::Error::Overlap {
        input: Source::Constraint,
        index: 0,
    };
    assert_eq!(
        cause(holed.hull_alongside(&[wkt!(POINT(5 4))])),
        Some(overlap)
    );
}

#[test]
fn several_polygons_are_hulled_as_one_and_each_is_checked() {
    let room = wkt!(POLYGON((0 0, 12 0, 12 8, 7 8, 6 5, 5 8, 0 8)));
    let islands = wkt!(MULTIPOLYGON(((1 1, 2 7, 1 7)), ((11 1, 11 7, 10 7))));
    let expected = wkt!(POLYGON((1 1, 11 1, 11 7, 10 7, 6 5, 2 7, 1 7)));
    assert_eq!(islands.relative_hull(&room), Ok(expected));
    let bridge = wkt!(MULTIPOLYGON(((1 1, 2 7, 1 7)), ((3 7, 6 1, 9 7))));
    assert!(matches!(
        cause(bridge.relative_hull(&room)),
        Some(crate::Error::Crossing {
            subject_edge: 6,
            ..
        })
    ));
}

#[test]
fn nothing_and_not_a_number() {
    let square = wkt!(POLYGON((0. 0., 9. 0., 9. 9., 0. 9.)));
    let none: &[Coord] = &[];
    assert!(none.relative_hull(&square).unwrap().exterior().0.is_empty());
    assert_eq!(square.hull_alongside::<Point>(&[]), Ok(square.clone()));
    let range = crate::Error::OutOfRange {
        input: Source::Subject,
        index: 0,
    };
    assert_eq!(
        cause([Point::new(f64::NAN, 1.0)].relative_hull(&square)),
        Some(range)
    );
}

#[test]
fn a_path_from_a_point_to_itself_has_both_ends() {
    let square = wkt!(POLYGON((0 0, 9 0, 9 9, 0 9)));
    for end in [(4, 5), (0, 5), (9, 9)] {
        assert_eq!(
            square.shortest_path(end, end),
            Ok(LineString::from(alloc::vec![end, end]))
        );
    }
}

#[test]
fn collections_of_obstacles_may_be_nested() {
    let cup = wkt!(POLYGON((1 1, 11 1, 11 7, 9 7, 9 3, 3 3, 3 7, 1 7)));
    let mut outer = wkt!(GEOMETRYCOLLECTION(POINT(8 5)));
    let inner = wkt!(GEOMETRYCOLLECTION(LINESTRING(5 4, 5 9)));
    outer.0.push(Geometry::GeometryCollection(inner));
    assert_eq!(
        cup.hull_alongside_collection(&outer),
        Ok(wkt!(POLYGON((1 1, 11 1, 11 7, 9 7, 8 5, 5 4, 3 7, 1 7))))
    );
}

/// A ring with a vertex in each of many directions, at a radius in `radii`, rounded to the grid.
fn rough_circle(rng: &mut ChaCha8Rng, centre: f64, radii: core::ops::Range<f64>) -> Vec<[f64; 2]> {
    let count = rng.random_range(3..70);
    let vertex = |step: i32| {
        let (sin, cos) = (f64::from(step) * core::f64::consts::TAU / f64::from(count)).sin_cos();
        let radius = rng.random_range(radii.clone());
        [(centre + radius * cos).round(), (radius * sin).round()]
    };
    (0..count).map(vertex).collect()
}

#[test]
fn the_box_tree_changes_no_verdict() {
    let rng = &mut ChaCha8Rng::seed_from_u64(3);
    let mut valid = [0; 3];
    for _ in 0..1000 {
        let outer = rough_circle(rng, 0.0, 15.0..19.0);
        let inner = rough_circle(rng, 0.0, 12.0..15.5);
        let beside = rough_circle(rng, 31.0, 12.0..15.5);
        let parts = &[Part {
            shape: Shape::Polygon,
            end: beside.len(),
        }];
        let obstacles = Obstacles {
            vertices: &beside,
            parts,
        };
        let verdicts = [
            (
                check_inside::<BoxTree>(&inner, &outer),
                validate::inside(&inner, &outer),
            ),
            (
                check_points::<BoxTree>(&inner, &outer),
                validate::points(&inner, &outer),
            ),
            (
                check_among::<BoxTree>(&outer, &obstacles),
                validate::among(&outer, &obstacles),
            ),
        ];
        for (count, (fast, exhaustive)) in valid.iter_mut().zip(verdicts) {
            assert_eq!(fast, exhaustive);
            *count += usize::from(fast.is_ok());
        }
    }
    assert!(
        valid.iter().all(|count| (100..900).contains(count)),
        "{valid:?}"
    );
}

#[test]
fn a_long_outline_is_validated_in_few_reads_per_vertex() {
    struct Wavy {
        radius: f64,
        reads: Cell<usize>,
    }
    const COUNT: usize = 100_000;
    impl Vertices for Wavy {
        fn count(&self) -> usize {
            COUNT
        }

        fn point(&self, index: usize) -> crate::Point {
            self.reads.set(self.reads.get() + 1);
            let angle = (index as f64 + 0.5) * core::f64::consts::TAU / COUNT as f64;
            let radius = self.radius + (angle * 500.0).sin();
            crate::Point::new(radius * angle.cos(), radius * angle.sin())
        }
    }
    let [inner, outer] = [100.0, 100.5].map(|radius| Wavy {
        radius,
        reads: Cell::new(0),
    });
    assert_eq!(check_inside::<BoxTree>(&inner, &outer), Ok(()));
    assert!(inner.reads.get() + outer.reads.get() < 200 * COUNT);
}
