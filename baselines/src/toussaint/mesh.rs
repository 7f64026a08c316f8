//! A triangulation as its dual tree, with the queries that each triangle holds.
//!
//! With corners numbered round a polygon, every corner but the first and the last is the middle
//! number, or *apex*, of exactly one triangle, and so names it. The edge opposite is its *base*, and
//! leads to its parent. The root's base joins the polygon's first and last corners.

use relhull::Error;
use relhull::kernel::Side;
use relhull::work::count;

use super::decompose::decompose;
use super::layout::{Layout, Polygon};
use super::monotone::Monotone;
use super::{Id, NONE};

#[derive(Clone, Copy)]
pub(super) struct Node {
    /// The lower- and the higher-numbered corner.
    pub(super) base: [Id; 2],
    /// The triangle beyond the edge from the apex to each end of the base, or `NONE`.
    pub(super) children: [Id; 2],
    pub(super) parent: Id,
}

pub(super) struct Mesh {
    /// Indexed by apex. The entry of a polygon's first corner has the root as its second child.
    nodes: Vec<Node>,
    /// Each query that is not at a corner, after the triangle nearest the root that holds it.
    pub(super) held: Vec<[Id; 2]>,
    /// Each query that coincides with a corner, after that corner.
    pub(super) at_corners: Vec<[Id; 2]>,
    pub(super) outside: Vec<Id>,
}

impl Mesh {
    pub(super) fn new(layout: &Layout) -> Result<Self, Error> {
        let decomposition = decompose(layout)?;
        let unused = Node {
            base: [NONE; 2],
            children: [NONE; 2],
            parent: NONE,
        };
        // Each node is cleared, given its base and linked.
        count(3 * layout.corner_count());
        let mut mesh = Self {
            nodes: vec![unused; layout.corner_count()],
            held: Vec::with_capacity(layout.points.len() - layout.corner_count()),
            at_corners: decomposition.at_corners,
            outside: decomposition.outside,
        };
        let mut piece = Monotone::new();
        for sites in decomposition.pieces.finished() {
            piece.triangulate(layout, sites);
            for triangle in &piece.triangles {
                let [low, apex, high] = ascending(triangle.corners);
                mesh.nodes[apex as usize].base = [low, high];
            }
            piece.locate(layout, |query, corners| {
                mesh.held.push([ascending(corners)[1], query]);
            });
        }
        for &polygon in &layout.polygons {
            mesh.link(polygon)?;
        }
        for [triangle, query] in &mut mesh.held {
            count(1);
            let Node { base, parent, .. } = mesh.nodes[*triangle as usize];
            if parent != NONE && layout.side(base[0], base[1], *query) == Side::On {
                *triangle = parent;
            }
        }
        Ok(mesh)
    }

    pub(super) fn node(&self, triangle: Id) -> Node {
        self.nodes[triangle as usize]
    }

    pub(super) fn root(&self, polygon: Polygon) -> Id {
        self.node(polygon.first).children[1]
    }

    /// Finds every triangle's parent, and fails unless they form one tree.
    ///
    /// Bases grow towards the root, and no edge has two children, so the triangles tile the polygon.
    fn link(&mut self, Polygon { first, last }: Polygon) -> Result<(), Error> {
        for apex in first + 1..last {
            let [low, high] = self.node(apex).base;
            let is_low_child = self
                .nodes
                .get(high as usize)
                .ok_or(Error::Inconsistent)?
                .base[0]
                == low;
            let (parent, slot) = if is_low_child { (high, 0) } else { (low, 1) };
            if [low, high] != [first, last] {
                if !is_low_child && self.node(low).base[1] != high {
                    return Err(Error::Inconsistent);
                }
                self.nodes[apex as usize].parent = parent;
            }
            if std::mem::replace(&mut self.nodes[parent as usize].children[slot], apex) != NONE {
                return Err(Error::Inconsistent);
            }
        }
        Ok(())
    }
}

fn ascending([a, b, c]: [Id; 3]) -> [Id; 3] {
    let (low, high) = (a.min(b).min(c), a.max(b).max(c));
    [low, a ^ b ^ c ^ low ^ high, high]
}
