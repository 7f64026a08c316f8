//! The pieces into which the input's edges cut the plane, and how many polygons cover each.

use super::error::Error;
use super::mesh::{Edge, Id, NONE};
use super::triangulate::Walled;

/// Region 0 is the one along the frame.
pub(super) struct Regions {
    /// An edge of each triangle.
    pub(super) triangles: Vec<Edge>,
    pub(super) of_triangle: Vec<Id>,
    /// For each region, the number of shells over it less the number of holes.
    pub(super) depths: Vec<i32>,
    /// For each region, those beside it, each with a wall that has the first on its left.
    borders: Vec<Vec<(usize, Edge)>>,
}

impl Regions {
    /// Numbers the triangles of the mesh too.
    pub(super) fn new(walled: &mut Walled) -> Result<Self, Error> {
        let mut regions = Self::flood(walled);
        let Walled { mesh, walls, .. } = walled;
        let mut drops = vec![0_i32; mesh.links.len()];
        for &(wall, _) in walls.iter() {
            for (half, drop) in [(wall, 1), (wall.twin(), -1)] {
                drops[half.0 as usize] += drop;
                let region =
                    |edge: Edge| regions.of_triangle[mesh[edge].triangle as usize] as usize;
                let (borders, beyond) = (&mut regions.borders[region(half)], region(half.twin()));
                if borders.last().is_none_or(|&(known, _)| known != beyond) {
                    borders.push((beyond, half));
                }
            }
        }
        regions.depths = vec![-1; regions.borders.len()];
        regions.depths[0] = 0;
        let mut pending = vec![0];
        while let Some(region) = pending.pop() {
            for &(beyond, wall) in &regions.borders[region] {
                let depth = regions.depths[region] - drops[wall.0 as usize];
                if depth < 0 {
                    return Err(Error::Misnested(mesh.start(wall)));
                }
                if std::mem::replace(&mut regions.depths[beyond], depth) < 0 {
                    pending.push(beyond);
                }
            }
        }
        Ok(regions)
    }

    fn flood(Walled { mesh, walls, rims }: &mut Walled) -> Self {
        let mut triangles = Vec::with_capacity(mesh.links.len() / 3);
        let (mut of_triangle, mut borders) = (Vec::with_capacity(triangles.capacity()), Vec::new());
        let mut pending = Vec::new();
        let halves = walls.iter().flat_map(|&(wall, _)| [wall, wall.twin()]);
        for seed in std::iter::once(rims[0]).chain(halves) {
            if mesh[seed].triangle != NONE {
                continue;
            }
            pending.push(seed);
            while let Some(edge) = pending.pop() {
                if mesh[edge].triangle != NONE {
                    continue;
                }
                // Whether an edge leads on is hard to predict, so it is pushed and then taken back.
                for side in mesh.sides(edge) {
                    mesh[side].triangle = triangles.len() as Id;
                    let is_closed = mesh[side].is_wall | (mesh[side.twin()].triangle != NONE);
                    pending.push(side.twin());
                    pending.truncate(pending.len() - usize::from(is_closed));
                }
                triangles.push(edge);
            }
            of_triangle.resize(triangles.len(), borders.len() as Id);
            borders.push(Vec::new());
        }
        Self {
            triangles,
            of_triangle,
            depths: Vec::new(),
            borders,
        }
    }

    /// For each region, the least that it reaches with no step between water and land.
    pub(super) fn zones(&self, is_wet: &[bool]) -> Vec<Id> {
        let (mut zones, mut pending) = (vec![NONE; is_wet.len()], Vec::new());
        for least in 0..is_wet.len() {
            pending.push(least);
            while let Some(region) = pending.pop() {
                if zones[region] == NONE && is_wet[region] == is_wet[least] {
                    zones[region] = least as Id;
                    pending.extend(self.borders[region].iter().map(|&(beyond, _)| beyond));
                }
            }
        }
        zones
    }
}
