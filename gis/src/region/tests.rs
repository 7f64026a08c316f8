use geo::coordinate_position::{CoordPos, coord_pos_relative_to_ring};
use geo::{Intersects, Line, LineString, MultiPolygon, Validation};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;

fn edge(ring: &[[f64; 2]], index: usize) -> Line {
    Line::new(ring[index], ring[(index + 1) % ring.len()])
}

/// Closed walks on a small grid, most of which touch, retrace or cross themselves.
fn random_walk(rng: &mut ChaCha8Rng) -> Vec<[f64; 2]> {
    let mut here = [0_i32; 2];
    let steps = rng.random_range(3..24);
    let mut step = |_| {
        let length = rng.random_range(-3..=3);
        let [x, y] = [[1, 0], [0, 1], [1, 0], [0, 1], [1, 1]][rng.random_range(0..5)];
        here = [
            (here[0] + x * length).clamp(0, 4),
            (here[1] + y * length).clamp(0, 4),
        ];
        here.map(f64::from)
    };
    (0..steps).map(&mut step).collect()
}

#[test]
fn a_region_is_valid_and_has_the_points_of_its_ring() {
    let mut rng = ChaCha8Rng::seed_from_u64(6);
    let (mut with_holes, mut with_lobes, mut with_lines, mut crossings) = (0, 0, 0, 0);
    for _ in 0..6000 {
        let ring = random_walk(&mut rng);
        let region = match Region::of(&ring) {
            Ok(region) => region,
            Err(Crossing([first, second])) => {
                assert!(
                    first != second && edge(&ring, first).intersects(&edge(&ring, second)),
                    "{ring:?}"
                );
                crossings += 1;
                continue;
            }
        };
        let chain = |indices: &Vec<usize>| {
            indices
                .iter()
                .map(|&index| ring[index])
                .collect::<LineString>()
        };
        let polygons = region.polygons.iter();
        let polygons: MultiPolygon = polygons
            .map(|it| geo::Polygon::new(chain(&it.shell), it.holes.iter().map(chain).collect()))
            .collect();
        assert!(polygons.is_valid(), "{ring:?}");
        let lines: geo::MultiLineString = region.lines.iter().map(chain).collect();
        let closed: LineString = ring.iter().chain(&ring[..1]).copied().collect();
        if ring.iter().any(|&vertex| vertex != ring[0]) {
            for code in 0..9 * 17 {
                let point =
                    geo::coord! { x: f64::from(code % 9) / 2.0, y: f64::from(code / 9) / 4.0 };
                let expected = coord_pos_relative_to_ring(point, &closed) != CoordPos::Outside;
                assert_eq!(
                    polygons.intersects(&point) || lines.intersects(&point),
                    expected,
                    "{ring:?}"
                );
            }
        }
        with_holes += usize::from(region.polygons.iter().any(|it| !it.holes.is_empty()));
        with_lobes += usize::from(region.polygons.len() > 1);
        with_lines += usize::from(!region.lines.is_empty());
    }
    let seen = [with_holes, with_lobes, with_lines, crossings];
    assert!(seen.iter().all(|&count| count > 0), "{seen:?}");
}

#[test]
fn passing_through_a_vertex_is_crossing_and_turning_back_at_it_is_touching() {
    let waist = [1., 1.];
    let eight = [[0., 0.], [2., 0.], waist, [0., 2.], [2., 2.], waist];
    assert_eq!(Region::of(&eight).err(), Some(Crossing([2, 5])));
    let hourglass = [[0., 0.], [2., 0.], waist, [2., 2.], [0., 2.], waist];
    assert_eq!(Region::of(&hourglass).unwrap().polygons.len(), 2);
}

#[test]
fn a_hole_at_the_end_of_a_slit_belongs_to_its_shell() {
    let keyhole = [
        [0, 0],
        [6, 0],
        [6, 6],
        [0, 6],
        [0, 0],
        [2, 2],
        [2, 4],
        [4, 2],
        [2, 2],
    ];
    let region = Region::of(&keyhole.map(|vertex| vertex.map(f64::from))).unwrap();
    assert_eq!(region.polygons[0].shell, [0, 1, 2, 3]);
    assert_eq!(region.polygons[0].holes, [[7, 5, 6]]);
    assert_eq!((region.polygons.len(), region.lines.len()), (1, 0));
}
