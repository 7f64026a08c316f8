use super::*;

fn ring(coordinates: &[i32]) -> Vec<Point> {
    let point = |pair: &[i32]| Point::new(pair[0].into(), pair[1].into());
    coordinates.chunks(2).map(point).collect()
}

fn square(x: i32, y: i32, side: i32) -> Vec<Point> {
    ring(&[x, y, x, y + side, x + side, y + side, x + side, y])
}

#[test]
fn it_is_send_and_sync() {
    let water = Water::avoiding(&[]).unwrap();
    let place = std::thread::scope(|scope| scope.spawn(|| water.locate(Point::default())).join());
    let moved = std::thread::spawn(move || water.locate(Point::default())).join();
    assert_eq!(place.unwrap(), moved.unwrap());
}

#[test]
fn points_deep_in_two_fjords_give_a_hull_round_the_island() {
    let island = ring(&[0, 0, 1, 9, 2, 0, 4, 0, 4, 10, 3, 1, 2, 10, 0, 10]);
    let water = Water::avoiding(&[vec![island]]).unwrap();
    let hull = water.hull(&ring(&[1, 9, 3, 1])).unwrap();
    assert_eq!(hull.ring, ring(&[0, 0, 4, 0, 4, 10, 0, 10]));
    assert_eq!(
        hull.holes,
        [ring(&[0, 0, 0, 10, 2, 10, 3, 1, 4, 10, 4, 0, 2, 0, 1, 9])]
    );
}

#[test]
fn nothing_passes_where_two_rings_touch() {
    let water = Water::avoiding(&[vec![square(0, 0, 2)], vec![square(2, 2, 3)]]).unwrap();
    let ends = ring(&[1, 3, 3, 1]);
    assert_eq!(
        water.path(ends[0], ends[1]),
        Ok(ring(&[1, 3, 0, 2, 0, 0, 2, 0, 3, 1]))
    );
    for end in ends {
        let with_touch = [end, Point::new(2.0, 2.0)];
        assert_eq!(water.hull(&with_touch).unwrap().ring.len(), 2);
    }
}

#[test]
fn places_are_named_and_parts_that_share_an_edge_are_one_water() {
    let lake = vec![square(0, 0, 9), square(1, 1, 1), square(3, 3, 5)];
    let water = Water::within(&[vec![square(5, 5, 1)], lake, vec![square(9, 2, 2)]]).unwrap();
    let points = ring(&[1, 1, 10, 3, 5, 5, 4, 4, -1, 0]);
    let places: Vec<Place> = points.iter().map(|&at| water.locate(at).unwrap()).collect();
    assert!(matches!(places[2], Place::Water { .. }));
    assert!(places[0] == places[1] && places[0] != places[2]);
    assert_eq!(
        places[3..],
        [
            Place::Land {
                polygon: 1,
                ring: 2
            },
            Place::Outside
        ]
    );
    assert_eq!(
        water.hull(&points[1..3]),
        Err(Error::NoWay([points[1], points[2]]))
    );
    assert_eq!(water.hull(&points), Err(Error::Ashore(points[3])));
    let row = water.distances(&points[2..3], &points[1..3], &mut || true);
    assert_eq!(row, Ok(vec![f64::INFINITY, 0.0]));
    let stopped = water.distances(&points[..2], &points[..2], &mut || false);
    assert_eq!(stopped, Err(Error::Interrupted));
}

#[test]
fn points_at_the_ends_of_the_range_are_in_the_open_plane() {
    let far = 2.0_f64.powi(201);
    let corners = [[-far, -far], [far, -far], [far, far], [-far, far]].map(Point::from);
    let water = Water::avoiding(&[vec![square(0, 0, 1)]]).unwrap();
    let hull = water.hull(&corners).unwrap();
    assert_eq!(
        (hull.ring, hull.holes),
        (corners.to_vec(), vec![square(0, 0, 1)])
    );
    assert!(matches!(
        water.hull(&[[far * 2.0, 0.0]]),
        Err(Error::OutOfRange(_))
    ));
    assert_eq!(water.hull::<Point>(&[]).unwrap().ring, []);
}

#[test]
fn bad_and_oversized_input_is_refused() {
    let error = |polygons: &[Vec<Vec<Point>>]| Water::within(polygons).err();
    let crossing = error(&[vec![square(0, 0, 2)], vec![square(1, 1, 2)]]);
    assert!(matches!(crossing, Some(Error::Crossing(_))));
    let flat = error(&[vec![square(0, 0, 9), ring(&[1, 1, 2, 2, 3, 3])]]);
    assert_eq!(
        flat,
        Some(Error::NoArea {
            polygon: 0,
            ring: 1
        })
    );
    let misnested = error(&[vec![square(0, 0, 1), square(5, 5, 1)]]);
    assert!(matches!(misnested, Some(Error::Misnested(_))));
    let crowd = vec![[0.0; 2]; MAX_VERTICES + 1];
    assert_eq!(
        Water::avoiding(&[]).unwrap().hull(&crowd),
        Err(Error::TooLarge)
    );
}

#[test]
fn a_search_stops_when_its_steps_run_out() {
    let water = Water::avoiding(&[vec![square(1, -1, 2)]]).unwrap();
    let subject = ring(&[0, -2, 0, -3, 5, -3]);
    let mut budget = budget::Budget::default();
    let skeleton = skeleton::Skeleton::of_ring(&water.chart, &subject, &mut budget).unwrap();
    assert!(outline::shortest(&water.chart, &skeleton, &[], &mut budget).is_ok());
    budget.charge(budget::MAX_STEPS as usize);
    let result = outline::shortest(&water.chart, &skeleton, &[], &mut budget);
    assert!(matches!(result, Err(Error::TooHard)));
}
