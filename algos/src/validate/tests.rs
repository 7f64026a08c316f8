use super::*;

const SQUARE: [[i32; 2]; 4] = [[0, 0], [4, 0], [4, 4], [0, 4]];
/// The square with a notch that reaches down to (2, 2).
const NOTCHED: [[i32; 2]; 5] = [[0, 0], [4, 0], [4, 4], [2, 2], [0, 4]];

fn crossing(subject_edge: usize, constraint_edge: usize) -> Result<(), Error> {
    Err(Error::Crossing {
        subject_edge,
        constraint_edge,
    })
}

#[test]
fn repeats_straight_vertices_and_closing_are_simple() {
    let ring = [[0, 0], [0, 0], [0, 2], [0, 4], [4, 4], [4, 4], [0, 0]];
    assert_eq!(simple(&ring, Source::Subject), Ok(()));
}

#[test]
fn faults_of_one_ring_are_located() {
    let input = Source::Constraint;
    let check = |ring: &[[i32; 2]]| simple(ring, input).unwrap_err();
    let meet = |edges| Error::NotSimple { input, edges };
    assert_eq!(check(&[]), Error::NoArea { input });
    assert_eq!(check(&[[1, 1]; 3]), Error::NoArea { input });
    assert_eq!(check(&[[0, 0], [2, 2], [1, 1]]), Error::NoArea { input });
    assert_eq!(check(&[[0, 0], [2, 2], [2, 0], [0, 2]]), meet([0, 2]));
    let pinched = [[0, 0], [4, 0], [4, 4], [2, 0], [0, 4]];
    assert_eq!(check(&pinched), meet([0, 2]));
    let spiked = [[4, 0], [3, 0], [3, 3], [0, 0]];
    assert_eq!(check(&spiked), meet([0, 3]));
    assert_eq!(
        simple(&[[0.0, 0.0], [1.0, f64::NAN], [0.0, 1.0]], input),
        Err(Error::OutOfRange { input, index: 1 })
    );
}

#[test]
fn inside_allows_touching_and_finds_an_edge_that_leaves_between_two_vertices() {
    assert_eq!(inside(&SQUARE, &SQUARE), Ok(()));
    assert_eq!(inside(&NOTCHED, &SQUARE), Ok(()));
    assert_eq!(inside(&SQUARE, &NOTCHED), crossing(2, 2));
    let far = [[7, 7], [8, 7], [7, 8]];
    assert_eq!(inside(&far, &SQUARE), Err(Error::Outside { index: 0 }));
}

#[test]
fn alongside_finds_overlap_with_no_proper_crossing() {
    assert_eq!(alongside(&NOTCHED, &[[0, 4], [2, 2], [4, 4]]), Ok(()));
    assert_eq!(alongside(&SQUARE, &SQUARE), crossing(0, 0));
    let clockwise = [[0, 4], [4, 4], [4, 0], [0, 0]];
    assert_eq!(alongside(&SQUARE, &clockwise), crossing(0, 2));
    let diamond = [[2, 0], [4, 2], [2, 4], [0, 2]];
    assert_eq!(alongside(&SQUARE, &diamond), crossing(0, 0));
    let within = [[1, 1], [2, 1], [1, 2]];
    let overlap = |input| Err(Error::Overlap { input, index: 0 });
    assert_eq!(alongside(&SQUARE, &within), overlap(Source::Constraint));
    assert_eq!(alongside(&within, &SQUARE), overlap(Source::Subject));
}

#[test]
fn a_path_names_the_end_that_lies_outside() {
    let (corner, notch) = (Point::new(-0.0, 4.0), Point::new(2.0, 3.0));
    assert_eq!(path(&NOTCHED, corner, corner), Ok(()));
    let outside = |index| Err(Error::Outside { index });
    assert_eq!(path(&NOTCHED, corner, notch), outside(1));
    assert_eq!(path(&NOTCHED, notch, corner), outside(0));
}

#[test]
fn obstacles_are_judged_by_their_shape_and_counted_through_all_vertices() {
    let vertices = &[[2, 3], [0, 0], [4, 4]];
    let check = |shapes: [(Shape, usize); 2]| {
        let parts = &shapes.map(|(shape, end)| Part { shape, end });
        among(&NOTCHED, &Obstacles { vertices, parts })
    };
    assert_eq!(check([(Shape::Line, 1), (Shape::Points, 3)]), Ok(()));
    assert_eq!(
        check([(Shape::Points, 1), (Shape::Line, 3)]),
        crossing(0, 1)
    );
    let bad = |part| Err(Error::BadParts { part });
    assert_eq!(check([(Shape::Points, 4), (Shape::Line, 3)]), bad(0));
    assert_eq!(check([(Shape::Points, 2), (Shape::Line, 1)]), bad(1));
    assert_eq!(check([(Shape::Points, 1), (Shape::Line, 2)]), bad(2));
}
