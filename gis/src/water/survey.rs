//! Telling water from land: how many polygons cover each triangle, and which triangles connect.

use relhull::Point;
use relhull::kernel::{Side, side};

use super::budget::{Budget, MAX_VERTICES};
use super::error::Error;
use super::mesh::{Edge, Id, Kind, Mesh, NONE};
use super::triangulate::{Segment, Walled, triangulate};
use super::{Place, plane};

/// What the polygons of the input are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cover {
    Water,
    Land,
}

/// A mesh with no walls, whose kinds and triangles are filled in. Every wet vertex is on the shore.
pub(super) struct Survey {
    pub(super) mesh: Mesh,
    /// An edge of each triangle.
    pub(super) triangles: Vec<Edge>,
    /// Each triangle's index in `places`.
    pub(super) zones: Vec<Id>,
    pub(super) places: Vec<Place>,
}

pub(super) fn survey(polygons: &[Vec<Vec<Point>>], cover: Cover) -> Result<Survey, Error> {
    let (mut segments, rings) = segments(polygons)?;
    let mut budget = Budget::default();
    loop {
        let mut walled = triangulate(&segments, &mut budget)?;
        let triangles = number_triangles(&mut walled.mesh);
        mark_shores(&mut walled, triangles.len(), cover)?;
        // Where parts shared an edge, a vertex may be left in open water. The shores alone have none.
        if has_vertex_afloat(&walled) {
            segments = shores(&walled, &segments, cover);
            continue;
        }
        let (zones, places) = name_zones(&walled, &triangles, cover, |segment| {
            rings[segments[segment as usize].ring as usize]
        });
        return Ok(Survey {
            mesh: walled.mesh,
            triangles,
            zones,
            places,
        });
    }
}

/// The edges of all rings, and each ring's polygon and number in it.
fn segments(polygons: &[Vec<Vec<Point>>]) -> Result<(Vec<Segment>, Vec<[usize; 2]>), Error> {
    let count: usize = polygons.iter().flatten().map(Vec::len).sum();
    if count > MAX_VERTICES {
        return Err(Error::TooLarge);
    }
    let (mut segments, mut rings) = (Vec::with_capacity(count), Vec::new());
    for (polygon, parts) in polygons.iter().enumerate() {
        for (ring, points) in parts.iter().enumerate() {
            plane::check_range(points)?;
            let mut points = plane::without_repeats(points.iter().copied());
            let (count, least) = (points.len(), plane::least(&points));
            let turn = least.map_or(Side::On, |least| {
                let around = |step: usize| points[(least + step) % count];
                side(around(count - 1), around(0), around(1))
            });
            if turn == Side::On {
                return Err(Error::NoArea { polygon, ring });
            }
            if (turn == Side::Left) != (ring == 0) {
                points.reverse();
            }
            let first = segments.len();
            segments.extend(points.iter().enumerate().map(|(at, &start)| Segment {
                start,
                next: (if at + 1 == count {
                    first
                } else {
                    first + at + 1
                }) as Id,
                ring: rings.len() as Id,
            }));
            rings.push([polygon, ring]);
        }
    }
    Ok((segments, rings))
}

fn number_triangles(mesh: &mut Mesh) -> Vec<Edge> {
    let mut triangles = Vec::with_capacity(mesh.links.len() / 3);
    for edge in mesh.edges() {
        if mesh[edge].triangle == NONE && mesh.is_wet(edge) {
            for side in mesh.sides(edge) {
                mesh[side].triangle = triangles.len() as Id;
            }
            triangles.push(edge);
        }
    }
    triangles
}

/// Counts the polygons over each triangle, inwards from the frame, and sets the kind of every edge.
fn mark_shores(walled: &mut Walled, triangle_count: usize, cover: Cover) -> Result<(), Error> {
    let Walled { mesh, walls, rim } = walled;
    let mut drops = vec![0_i32; mesh.links.len()];
    for &(wall, _) in walls.iter() {
        drops[wall.0 as usize] += 1;
        drops[wall.twin().0 as usize] -= 1;
    }
    let mut depths = vec![-1_i32; triangle_count];
    depths[mesh[*rim].triangle as usize] = 0;
    let mut pending = vec![*rim];
    while let Some(edge) = pending.pop() {
        let depth = depths[mesh[edge].triangle as usize];
        for side in mesh.sides(edge) {
            if let Some(beyond @ -1) = depths.get_mut(mesh[side.twin()].triangle as usize) {
                *beyond = depth - drops[side.0 as usize];
                if *beyond < 0 {
                    return Err(Error::Misnested(mesh.start(side)));
                }
                pending.push(side.twin());
            }
        }
    }
    for pair in mesh.links.chunks_exact_mut(2) {
        let is_wet = [0, 1].map(|half| {
            let depth = depths.get(pair[half].triangle as usize);
            depth.is_some_and(|&depth| (depth > 0) == (cover == Cover::Water))
        });
        for (half, link) in pair.iter_mut().enumerate() {
            link.is_wall = false;
            link.kind = match (is_wet[half], is_wet[1 - half]) {
                (true, true) => Kind::Open,
                (true, false) => Kind::Shore,
                (false, _) => Kind::Land,
            };
        }
    }
    Ok(())
}

fn has_vertex_afloat(Walled { mesh, walls, .. }: &Walled) -> bool {
    let is_open = |edge: Edge| mesh[edge].kind == Kind::Open;
    (walls.iter()).any(|&(wall, _)| is_open(wall) && mesh.spokes(wall).all(is_open))
}

/// The walls that part land from water, as segments.
fn shores(Walled { mesh, walls, .. }: &Walled, given: &[Segment], cover: Cover) -> Vec<Segment> {
    let is_shore = |wall: Edge| match cover {
        Cover::Water => mesh[wall].kind == Kind::Shore,
        Cover::Land => mesh[wall.twin()].kind == Kind::Shore,
    };
    let (mut kept, mut leaving) = (Vec::new(), vec![NONE; mesh.points.len()]);
    let mut is_kept = vec![false; mesh.links.len()];
    for &(wall, segment) in walls {
        if is_shore(wall) && !std::mem::replace(&mut is_kept[wall.0 as usize], true) {
            leaving[mesh[wall].origin as usize] = kept.len() as Id;
            kept.push((wall, segment));
        }
    }
    let segment = |(wall, segment): (Edge, Id)| Segment {
        start: mesh.start(wall),
        next: leaving[mesh.head(wall) as usize],
        ring: given[segment as usize].ring,
    };
    kept.into_iter().map(segment).collect()
}

/// Finds the connected pieces of water and of land, and names each piece of land by a ring of it.
fn name_zones(
    Walled { mesh, walls, rim }: &Walled,
    triangles: &[Edge],
    cover: Cover,
    ring_of: impl Fn(Id) -> [usize; 2],
) -> (Vec<Id>, Vec<Place>) {
    let (mut zones, mut places) = (vec![NONE; triangles.len()], Vec::new());
    let mut pending = Vec::new();
    for &seed in std::iter::once(rim).chain(triangles) {
        if zones[mesh[seed].triangle as usize] != NONE {
            continue;
        }
        let (body, is_wet) = (places.len(), mesh.is_wet(seed));
        places.push([Place::Outside, Place::Water { body }][usize::from(is_wet)]);
        zones[mesh[seed].triangle as usize] = body as Id;
        pending.push(seed);
        while let Some(edge) = pending.pop() {
            for beyond in mesh.sides(edge).map(Edge::twin) {
                if mesh.is_wet(beyond) == is_wet
                    && let Some(zone @ &mut NONE) = zones.get_mut(mesh[beyond].triangle as usize)
                {
                    *zone = body as Id;
                    pending.push(beyond);
                }
            }
        }
    }
    for &(wall, segment) in walls {
        let dry = [wall.twin(), wall][usize::from(cover == Cover::Land)];
        let zone = zones[mesh[dry].triangle as usize] as usize;
        let [polygon, ring] = ring_of(segment);
        // The other rings beside a piece of land are those of the ponds on it.
        let is_coast = |ring: usize| (ring == 0) == (cover == Cover::Land);
        let is_better = match places[zone] {
            Place::Water { .. } => false,
            Place::Land { ring: known, .. } => is_coast(ring) && !is_coast(known),
            Place::Outside => zone != 0,
        };
        if is_better && mesh[dry.twin()].kind == Kind::Shore {
            places[zone] = Place::Land { polygon, ring };
        }
    }
    (zones, places)
}
