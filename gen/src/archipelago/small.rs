//! Tiny waters on a coarse grid, where ties, touches and collinear points are the rule.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use relhull::kernel::{Side, is_strictly_between};

use super::{covers, edges};
use crate::family::Rng;
use crate::plane::{Xy, order, polar, side};

type Ring = Vec<Xy>;

/// Islands with fjords, on a grid of their own: two back to back, two side by side, one, and a bar.
const SHAPES: [&[[u8; 2]]; 4] = [
    &[
        [0, 0],
        [1, 4],
        [2, 0],
        [4, 0],
        [4, 5],
        [3, 1],
        [2, 5],
        [0, 5],
    ],
    &[[0, 0], [4, 0], [4, 5], [3, 1], [2, 5], [1, 1], [0, 5]],
    &[
        [0, 0],
        [4, 0],
        [4, 4],
        [3, 4],
        [3, 1],
        [1, 1],
        [1, 4],
        [0, 4],
    ],
    &[[0, 0], [6, 0], [6, 1], [0, 1]],
];

/// A few dozen vertices of water or land, and things to ask about them.
///
/// Rings touch and share edges. A few instances are invalid, and points may be anywhere.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SmallArchipelago {
    /// Each is a shell and then its holes.
    pub polygons: Vec<Vec<Vec<[f64; 2]>>>,
    /// Whether the polygons are land with water all round, or else the water.
    pub is_land: bool,
    /// Points in the water, on its shore or on land.
    pub points: Vec<[f64; 2]>,
    /// A simple ring.
    pub ring: Vec<[f64; 2]>,
}

/// The small archipelago for `seed`.
pub fn small_archipelago(seed: u64) -> SmallArchipelago {
    let rng = &mut Rng::seed_from_u64(seed);
    let is_land = rng.random_bool(0.5);
    let (size, polygons, mut points) = match rng.random_range(0..4) {
        0 => {
            let size = rng.random_range(2..=4);
            (size, tiles(size, is_land, rng), Vec::new())
        }
        kind => {
            let size = rng.random_range(if kind == 1 { 4..=8 } else { 8..=14 });
            let (polygons, sheltered) = islands(size, is_land, kind > 1, rng);
            (size, polygons, sheltered)
        }
    };
    let rings: Vec<Ring> = polygons.iter().flatten().cloned().collect();
    let vertices = rings.concat();
    for _ in 0..rng.random_range(if points.is_empty() { 2..=9 } else { 0..=3 }) {
        let anywhere = [(); 2].map(|()| f64::from(rng.random_range(0..=2 * size)) / 2.0);
        let known = [vertices.choose(rng), points.choose(rng)].map(|point| point.copied());
        points.push(match rng.random_range(0..12) {
            0..3 => known[0].unwrap_or(anywhere),
            3 => known[1].unwrap_or(anywhere),
            4..8 => anywhere.map(f64::floor),
            _ => anywhere,
        });
    }
    let mut ring = polygon([0.0; 2], size, rng);
    for _ in 0..30 {
        if crosses(&ring, &rings) {
            ring = polygon([0.0; 2], size, rng);
        }
    }
    let mut instance = SmallArchipelago {
        polygons,
        is_land,
        points,
        ring,
    };
    disguise(&mut instance, rng);
    instance
}

/// Some of the squares and half squares of a grid, each a polygon of its own.
fn tiles(size: u32, is_land: bool, rng: &mut Rng) -> Vec<Vec<Ring>> {
    let share = if is_land { 0.35 } else { 0.75 };
    let mut polygons = Vec::new();
    for cell in 0..size * size {
        let [x, y] = [cell % size, cell / size].map(f64::from);
        let mut square = vec![[x, y], [x + 1.0, y], [x + 1.0, y + 1.0], [x, y + 1.0]];
        square.rotate_left(rng.random_range(0..2));
        let pieces = match rng.random_bool(0.5) {
            true => vec![square[..3].to_vec(), vec![square[2], square[3], square[0]]],
            false => vec![square],
        };
        let chosen = pieces.into_iter().filter(|_| rng.random_bool(share));
        polygons.extend(chosen.map(|piece| vec![piece]));
    }
    polygons
}

/// Islands that may touch, and points deep in their fjords.
fn islands(size: u32, is_land: bool, has_fjords: bool, rng: &mut Rng) -> (Vec<Vec<Ring>>, Vec<Xy>) {
    let [width, dent] = [size, rng.random_range(0..=size / 2)].map(f64::from);
    let cape = [f64::from(rng.random_range(1..size)), width - dent];
    let shell = vec![[0.0, 0.0], [width, 0.0], [width, width], cape, [0.0, width]];
    let mut rings = if is_land { Vec::new() } else { vec![shell] };
    let (first_island, mut sheltered) = (rings.len(), Vec::new());
    let wanted = rng.random_range(0..=5) + usize::from(has_fjords);
    for _ in 0..8 * wanted {
        let is_fjord = has_fjords && (rings.len() == first_island || rng.random_bool(0.2));
        let span = if is_fjord { 6 } else { rng.random_range(1..=4) };
        let origin = [(); 2].map(|()| f64::from(rng.random_range(0..=size - span)));
        let (island, depths) = match is_fjord {
            true => fjords(origin, rng),
            false => (polygon(origin, span, rng), Vec::new()),
        };
        // A ring within another is left in now and then, as a mistake that must be noticed.
        let centre = |ring: &[Xy]| [0, 1].map(|axis| (ring[0][axis] + ring[2][axis]) / 2.0);
        let is_nested =
            |other: &Ring| covers(other, centre(&island)) || covers(&island, centre(other));
        let is_misplaced = rings[first_island..].iter().any(is_nested)
            || rings[..first_island]
                .iter()
                .any(|shell| !covers(shell, centre(&island)));
        let has_room = rings.len() < first_island + wanted;
        if has_room && !crosses(&island, &rings) && (!is_misplaced || rng.random_bool(0.02)) {
            rings.push(island);
            sheltered.extend(depths.into_iter().filter(|_| rng.random_bool(0.85)));
        }
    }
    let polygons = match is_land {
        true => rings.into_iter().map(|ring| vec![ring]).collect(),
        false => vec![rings],
    };
    (polygons, sheltered)
}

/// One of the [`SHAPES`], and points at the heads of its fjords.
fn fjords(origin: Xy, rng: &mut Rng) -> (Ring, Vec<Xy>) {
    let shape = rng.random_range(0..SHAPES.len());
    let heads: &[Xy] = match shape {
        0 => &[[1.0, 3.5], [3.0, 1.0]],
        1 => &[[1.0, 1.5], [3.0, 1.0]],
        2 => &[[1.0, 1.0], [2.0, 0.0]],
        _ => &[[3.0, 0.0], [3.0, 1.0]],
    };
    let [flip_x, flip_y, swap] = [(); 3].map(|()| rng.random_bool(0.5));
    let place = |[x, y]: Xy| {
        let [x, y] = [(x, flip_x), (y, flip_y)].map(|(at, flip)| if flip { 6.0 - at } else { at });
        let [x, y] = if swap { [y, x] } else { [x, y] };
        [origin[0] + x, origin[1] + y]
    };
    let ring = SHAPES[shape]
        .iter()
        .map(|corner| place(corner.map(f64::from)));
    (ring.collect(), heads.iter().copied().map(place).collect())
}

/// A simple polygon of three to six vertices, on the grid of `span` cells each way from `origin`.
fn polygon(origin: Xy, span: u32, rng: &mut Rng) -> Ring {
    loop {
        let count = rng.random_range(3..=6);
        let corner = |_| origin.map(|start| start + f64::from(rng.random_range(0..=span)));
        let mut corners: Ring = (0..count).map(corner).collect();
        corners.sort_by(|&a, &b| order(a, b));
        corners.dedup();
        let (first, last) = (corners[0], corners[corners.len() - 1]);
        let (upper, mut ring): (Ring, Ring) = corners
            .iter()
            .partition(|&&at| side(first, last, at) == Side::Left);
        ring.extend(upper.iter().rev());
        let is_touched = |[from, to]: [Xy; 2]| {
            ring.iter()
                .any(|&at| is_strictly_between(from.into(), at.into(), to.into()))
        };
        if ring.len() > 2 && !edges(&ring).any(is_touched) {
            return ring;
        }
    }
}

fn crosses(ring: &[Xy], others: &[Ring]) -> bool {
    let splits = |[from, to]: [Xy; 2], ends: [Xy; 2]| {
        let [one, other] = ends.map(|end| side(from, to, end));
        one != Side::On && one == other.opposite()
    };
    let mut theirs = others.iter().flat_map(|other| edges(other));
    theirs.any(|other| edges(ring).any(|own| splits(own, other) && splits(other, own)))
}

/// Maps the plane, and writes each ring in another way. A rotation rounds, so ties become near ties.
fn disguise(instance: &mut SmallArchipelago, rng: &mut Rng) {
    let [cos, sin] = polar(1.0, rng.random());
    let [huge, tiny] = [1023 + 190, 1023 - 130].map(|exponent: u64| f64::from_bits(exponent << 52));
    let [a, b, c, d] = match rng.random_range(0..12) {
        0..3 => [cos, -sin, sin, cos],
        3 => [1.0, 1.0, 0.0, -1.0],
        4 => [-1.0, 0.0, 2.0, 1.0],
        5 => [0.0, huge, huge, 0.0],
        6 => [tiny, 0.0, 0.0, -tiny],
        7 => [0.1, 0.0, 0.0, 0.3],
        _ => [1.0, 0.0, 0.0, 1.0],
    };
    for ring in instance
        .polygons
        .iter_mut()
        .flatten()
        .chain([&mut instance.ring])
    {
        let [start, repeated] = [(); 2].map(|()| rng.random_range(0..ring.len()));
        ring.rotate_left(start);
        match rng.random_range(0..6) {
            0..3 => ring.reverse(),
            3 => ring.push(ring[0]),
            4 => ring.insert(repeated, ring[repeated]),
            _ => {}
        }
    }
    let rings = instance.polygons.iter_mut().flatten();
    for point in rings
        .chain([&mut instance.ring, &mut instance.points])
        .flatten()
    {
        *point = [a * point[0] + b * point[1], c * point[0] + d * point[1]];
    }
}
