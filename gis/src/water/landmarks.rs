//! Finding an edge near a point, so that the walk to the point is short.

use relhull::Point;

use super::mesh::{Edge, Mesh};

/// One vertex in this many is a landmark.
const SPACING: usize = 8;

/// Some of a mesh's vertices, in their order along a Z-shaped curve that fills their bounding box.
pub(super) struct Landmarks {
    least: Point,
    scale: f64,
    marks: Vec<(u64, Edge)>,
}

impl Landmarks {
    pub(super) fn new(mesh: &Mesh) -> Self {
        let vertices = mesh.points.iter().zip(&mesh.exits).step_by(SPACING);
        let sample = vertices.filter(|(point, _)| point.is_in_range());
        let (mut least, mut greatest) = ([f64::MAX; 2], [f64::MIN; 2]);
        for (point, _) in sample.clone() {
            least = [least[0].min(point.x), least[1].min(point.y)];
            greatest = [greatest[0].max(point.x), greatest[1].max(point.y)];
        }
        let extent = (greatest[0] - least[0]).max(greatest[1] - least[1]);
        let mut landmarks = Self {
            least: least.into(),
            scale: f64::from(u32::MAX) / extent,
            marks: Vec::new(),
        };
        let marks = sample.map(|(&point, &exit)| (landmarks.key(point), exit));
        landmarks.marks = marks.collect();
        landmarks.marks.sort_unstable();
        landmarks
    }

    pub(super) fn near(&self, point: Point) -> Edge {
        let key = self.key(point);
        let after = self.marks.partition_point(|&(mark, _)| mark < key);
        let either_side = self.marks.iter().skip(after.saturating_sub(1)).take(2);
        let nearest = either_side.min_by_key(|&&(mark, _)| mark ^ key);
        nearest.map_or(Edge(0), |&(_, edge)| edge)
    }

    /// Interleaves the bits of the point's column and row.
    fn key(&self, point: Point) -> u64 {
        let spread = |offset: f64| {
            let bits = u64::from((offset * self.scale) as u32);
            let spread_by =
                |bits: u64, shift: u32| (bits | bits << shift) & (u64::MAX / ((1 << shift) + 1));
            [16, 8, 4, 2, 1].into_iter().fold(bits, spread_by)
        };
        spread(point.x - self.least.x) << 1 | spread(point.y - self.least.y)
    }
}
