//! The point set of a ring that touches itself, as valid polygons and lines of its own vertices.
//!
//! It serves to repair an input and to write a hull for GIS tools. The repair in `geo` snaps
//! coordinates and resolves crossings, and neither is wanted here.

mod arrangement;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, HashMap, HashSet};

use relhull::Point;
use relhull::kernel::is_strictly_between;

use self::arrangement::Piece;

/// Polygons that meet only at points, and the stretches of no width outside them.
///
/// Vertices are indices into the ring.
#[derive(Debug, Default)]
pub struct Region {
    pub polygons: Vec<Polygon>,
    pub lines: Vec<Vec<usize>>,
}

/// Simple rings, not closed: a counterclockwise shell and clockwise holes.
#[derive(Debug)]
pub struct Polygon {
    pub shell: Vec<usize>,
    pub holes: Vec<Vec<usize>>,
}

/// Two edges at which a ring passes through itself.
#[derive(Debug, PartialEq)]
pub struct Crossing(pub [usize; 2]);

impl Region {
    /// The region of `ring`, which may run in either direction. O(n log n).
    pub fn of(ring: &[[f64; 2]]) -> Result<Self, Crossing> {
        let pieces = arrangement::pieces(ring).map_err(Crossing)?;
        // A ring that passes through itself at a vertex winds twice, or both ways, round some face.
        let mut wound = pieces.iter().filter(|piece| piece.above.winding != 0);
        let inside = wound.next().map_or(1, |first| first.above.winding.signum());
        if let Some(piece) = pieces
            .iter()
            .find(|piece| ![0, inside].contains(&piece.above.winding))
        {
            return Err(crossing_near(ring, &pieces, piece));
        }

        let mut boundaries: BTreeMap<usize, Vec<[usize; 2]>> = BTreeMap::new();
        let mut bare = Vec::new();
        for &Piece {
            ends: [west, east],
            below,
            above,
        } in &pieces
        {
            match (below.winding, above.winding) {
                (0, 0) => bare.push([west, east]),
                (0, _) => boundaries.entry(above.id).or_default().push([west, east]),
                (_, 0) => boundaries.entry(below.id).or_default().push([east, west]),
                _ => {}
            }
        }
        Ok(Self {
            polygons: boundaries.values().map(|edges| polygon(edges)).collect(),
            lines: chains(&bare),
        })
    }
}

/// The rings round one face, from its directed edges in the order of their western ends.
///
/// The face is connected, so its rings touch like the joints of a cactus, and any walk along them
/// closes a whole ring whenever it returns to a vertex. The first edge is on the shell.
fn polygon(edges: &[[usize; 2]]) -> Polygon {
    let mut exits: HashMap<usize, Vec<usize>> = HashMap::new();
    for &[from, to] in edges.iter().rev() {
        exits.entry(from).or_default().push(to);
    }
    let (mut shell, mut holes) = (Vec::new(), Vec::new());
    for &[start, _] in edges {
        let (mut walk, mut depths) = (Vec::new(), HashMap::new());
        let mut here = start;
        while let Some(next) = exits.get_mut(&here).and_then(Vec::pop) {
            depths.insert(here, walk.len());
            walk.push(here);
            if let Some(&depth) = depths.get(&next) {
                let ring: Vec<usize> = walk.drain(depth..).collect();
                ring.iter().for_each(|vertex| _ = depths.remove(vertex));
                if ring.starts_with(&edges[0]) {
                    shell = ring;
                } else {
                    holes.push(ring);
                }
            }
            here = next;
        }
    }
    Polygon { shell, holes }
}

/// Joins segments into lines that end where no other or several others go on.
fn chains(segments: &[[usize; 2]]) -> Vec<Vec<usize>> {
    let mut neighbours: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for &[west, east] in segments {
        neighbours.entry(west).or_default().push(east);
        neighbours.entry(east).or_default().push(west);
    }
    let mut unused: HashSet<[usize; 2]> = segments.iter().copied().collect();
    let mut take = |a: usize, b: usize| unused.remove(&[a, b]) || unused.remove(&[b, a]);
    let ends = neighbours.iter().filter(|(_, others)| others.len() != 2);
    let mut lines = Vec::new();
    // What is left after all ends is closed loops.
    for (&start, others) in ends.chain(&neighbours) {
        for &second in others {
            let mut line = vec![start];
            let mut next = Some(second).filter(|&second| take(start, second));
            while let Some(here) = next {
                line.push(here);
                let onward = Some(&neighbours[&here]).filter(|others| others.len() == 2);
                next = onward
                    .and_then(|others| others.iter().copied().find(|&other| take(here, other)));
            }
            lines.extend((line.len() > 1).then_some(line));
        }
    }
    lines
}

/// Two edges through a fork on the boundary of a face that is wound like the one above `piece`.
/// Best is a fork where it joins a face that is wound otherwise.
fn crossing_near(ring: &[[f64; 2]], pieces: &[Piece], piece: &Piece) -> Crossing {
    #[derive(Clone, Copy, Default)]
    struct Surroundings {
        degree: usize,
        has_alike: bool,
        has_unlike: bool,
    }
    let winding = piece.above.winding;
    let mut vertices = vec![Surroundings::default(); ring.len()];
    for Piece { ends, below, above } in pieces {
        let windings = [below.winding, above.winding];
        for &end in ends {
            let vertex = &mut vertices[end];
            vertex.degree += 1;
            vertex.has_alike |= windings.contains(&winding);
            vertex.has_unlike |= windings.iter().any(|&other| other != 0 && other != winding);
        }
    }
    let forks = vertices
        .iter()
        .enumerate()
        .filter(|(_, it)| it.degree > 2 && it.has_alike);
    let fork = forks
        .min_by_key(|(_, it)| !it.has_unlike)
        .map_or(piece.ends[0], |(vertex, _)| vertex);
    let at = |index: usize| Point::from(ring[index % ring.len()]);
    let mut edges = (0..ring.len()).filter(|&edge| {
        let (start, end) = (at(edge), at(edge + 1));
        start != end && (start == at(fork) || is_strictly_between(start, at(fork), end))
    });
    Crossing([edges.next(), edges.next()].map(|edge| edge.unwrap_or(fork)))
}

/// The area that a ring encloses, in floating point: for reports and rankings.
pub fn area(ring: impl IntoIterator<Item = [f64; 2]>) -> f64 {
    let ring: geo::LineString = ring.into_iter().collect();
    geo::Area::unsigned_area(&geo::Polygon::new(ring, Vec::new()))
}
