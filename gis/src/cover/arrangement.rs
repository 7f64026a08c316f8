//! An exact plane sweep that cuts rings where they touch and finds the faces that they bound.
//!
//! No point is constructed: rings whose edges cross between vertices are refused.

use std::collections::BTreeMap;

use relhull::span::Span;

use super::Rings;

/// A stretch of a ring with no vertex inside it, however many edges run along it.
pub(super) struct Piece {
    /// The western and the eastern vertex. Coincident vertices all go by the least of their indices.
    pub(super) ends: [usize; 2],
    pub(super) below: Face,
    pub(super) above: Face,
}

#[derive(Clone, Copy)]
pub(super) struct Face {
    /// Equal on all sides of one connected area of positive winding.
    pub(super) id: usize,
    /// How many times the rings go counterclockwise round it.
    pub(super) winding: isize,
}

const OUTSIDE: Face = Face { id: 0, winding: 0 };

/// Overlapping edges that leave the sweep line together.
#[derive(Clone, Copy)]
struct Bundle {
    /// The one that reaches farthest east.
    edge: usize,
    /// Those that run east, less those that run west.
    rise: isize,
    piece: usize,
}

struct SweepLine<'a> {
    rings: &'a Rings,
    active: BTreeMap<Span, Bundle>,
    pieces: Vec<Piece>,
    /// A union-find forest over face ids.
    parents: Vec<usize>,
}

/// The pieces of `rings` in the order of their western ends, or two edges that cross. O(n log n).
pub(super) fn pieces(rings: &Rings) -> Result<Vec<Piece>, [usize; 2]> {
    let mut order: Vec<usize> = (0..rings.sites.len()).collect();
    order.sort_by(|&a, &b| rings.at(a).lexicographic_cmp(rings.at(b)));
    let (active, pieces, parents) = (BTreeMap::new(), Vec::new(), vec![OUTSIDE.id]);
    let mut sweep = SweepLine {
        rings,
        active,
        pieces,
        parents,
    };
    for coincident in order.chunk_by(|&a, &b| rings.at(a) == rings.at(b)) {
        sweep.pass(coincident)?;
    }
    let mut pieces = std::mem::take(&mut sweep.pieces);
    for piece in &mut pieces {
        piece.below.id = sweep.root(piece.below.id);
        piece.above.id = sweep.root(piece.above.id);
    }
    Ok(pieces)
}

impl SweepLine<'_> {
    /// Moves the sweep line over the point where the vertices `coincident` lie.
    fn pass(&mut self, coincident: &[usize]) -> Result<(), [usize; 2]> {
        let vertex = coincident[0];
        let here = self.rings.at(vertex);
        let probe = Span {
            west: here,
            east: here,
        };

        let mut leaving = Vec::new();
        for &index in coincident {
            let [before, after] = self.rings.neighbours[index];
            for (edge, other, outward) in [(index, after, 1), (before, before, -1)] {
                let other = self.rings.at(other);
                if here.precedes(other) {
                    leaving.push((
                        Span {
                            east: other,
                            ..probe
                        },
                        edge,
                        outward,
                    ));
                } else if other.precedes(here)
                    && let Some(bundle) = self.active.get_mut(&Span {
                        west: other,
                        ..probe
                    })
                {
                    bundle.rise += outward;
                }
            }
        }
        while let Some((span, bundle)) = self.active.remove_entry(&probe) {
            self.pieces[bundle.piece].ends[1] = vertex;
            if span.east != here {
                leaving.push((Span { west: here, ..span }, bundle.edge, bundle.rise));
            }
        }
        leaving.sort_by(|(a, ..), (b, ..)| a.cmp(b).then(b.east.lexicographic_cmp(a.east)));

        let copied = |(span, bundle): (&Span, &Bundle)| (*span, *bundle);
        let mut lower = self.active.range(..probe).next_back().map(copied);
        let upper = self.active.range(probe..).next().map(copied);
        let mut below = lower.map_or(OUTSIDE, |(_, it)| self.pieces[it.piece].above);
        for overlapping in leaving.chunk_by(|(a, ..), (b, ..)| a == b) {
            let (span, edge, _) = overlapping[0];
            let rise: isize = overlapping.iter().map(|(.., rise)| rise).sum();
            let above = Face {
                id: self.parents.len(),
                winding: below.winding + self.rings.sense * rise,
            };
            self.parents.push(above.id);
            if below.winding > 0 && above.winding > 0 {
                self.unite(below, above);
            }
            let bundle = Bundle {
                edge,
                rise,
                piece: self.pieces.len(),
            };
            self.pieces.push(Piece {
                ends: [vertex; 2],
                below,
                above,
            });
            check_apart(lower, Some((span, bundle)))?;
            self.active.insert(span, bundle);
            (lower, below) = (Some((span, bundle)), above);
        }
        self.unite(
            below,
            upper.map_or(OUTSIDE, |(_, it)| self.pieces[it.piece].below),
        );
        check_apart(lower, upper)
    }

    fn unite(&mut self, first: Face, second: Face) {
        let (first, second) = (self.root(first.id), self.root(second.id));
        self.parents[first.max(second)] = first.min(second);
    }

    fn root(&mut self, mut id: usize) -> usize {
        while self.parents[id] != id {
            self.parents[id] = self.parents[self.parents[id]];
            id = self.parents[id];
        }
        id
    }
}

fn check_apart(
    lower: Option<(Span, Bundle)>,
    upper: Option<(Span, Bundle)>,
) -> Result<(), [usize; 2]> {
    match lower.zip(upper) {
        Some(((lower, first), (upper, second))) if lower.crosses(&upper) => {
            Err([first.edge.min(second.edge), first.edge.max(second.edge)])
        }
        _ => Ok(()),
    }
}
