//! An exact plane sweep that cuts a ring where it touches itself and finds the faces it bounds.
//!
//! No point is constructed: a ring whose edges cross between vertices is refused.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use relhull::Point;
use relhull::kernel::{Side, side};

/// A stretch of the ring with no vertex inside it, however many edges run along it.
pub(super) struct Piece {
    /// The western and the eastern vertex. Coincident vertices all go by the least of their indices.
    pub(super) ends: [usize; 2],
    pub(super) below: Face,
    pub(super) above: Face,
}

#[derive(Clone, Copy)]
pub(super) struct Face {
    /// Equal on all sides of one connected area of non-zero winding.
    pub(super) id: usize,
    /// How many times the ring goes counterclockwise round it.
    pub(super) winding: isize,
}

const OUTSIDE: Face = Face { id: 0, winding: 0 };

/// A segment from west to east. Segments that the sweep line meets are ordered from south to
/// north; those that overlap are equal, and so are a segment and a point on it.
#[derive(Clone, Copy)]
struct Span {
    west: Point,
    east: Point,
}

impl Span {
    fn side_of(&self, point: Point) -> Side {
        side(self.west, self.east, point)
    }

    fn is_point(&self) -> bool {
        self.west == self.east
    }

    fn crosses(&self, other: &Self) -> bool {
        let separates = |line: &Self, ends: &Self| {
            let sides = [line.side_of(ends.west), line.side_of(ends.east)];
            sides.contains(&Side::Left) && sides.contains(&Side::Right)
        };
        separates(self, other) && separates(other, self)
    }
}

impl Ord for Span {
    fn cmp(&self, other: &Self) -> Ordering {
        if other.west.precedes(self.west) || (self.is_point() && !other.is_point()) {
            return other.cmp(self).reverse();
        }
        let order = |point| match self.side_of(point) {
            Side::Left => Ordering::Less,
            Side::On => Ordering::Equal,
            Side::Right => Ordering::Greater,
        };
        order(other.west).then_with(|| order(other.east))
    }
}

impl PartialOrd for Span {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Span {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Span {}

/// Overlapping edges that leave the sweep line together.
#[derive(Clone, Copy)]
struct Bundle {
    /// The one that reaches farthest east.
    edge: usize,
    /// Those that run east, less those that run west.
    rise: isize,
    piece: usize,
}

struct Sweep<'a> {
    ring: &'a [[f64; 2]],
    active: BTreeMap<Span, Bundle>,
    pieces: Vec<Piece>,
    /// A union-find forest over face ids.
    parents: Vec<usize>,
}

/// The pieces of `ring` in the order of their western ends, or two edges that cross. O(n log n).
pub(super) fn pieces(ring: &[[f64; 2]]) -> Result<Vec<Piece>, [usize; 2]> {
    let mut order: Vec<usize> = (0..ring.len()).collect();
    order.sort_by(|&a, &b| Point::from(ring[a]).lexicographic_cmp(ring[b].into()));
    let (active, pieces, parents) = (BTreeMap::new(), Vec::new(), vec![OUTSIDE.id]);
    let mut sweep = Sweep {
        ring,
        active,
        pieces,
        parents,
    };
    for coincident in order.chunk_by(|&a, &b| ring[a] == ring[b]) {
        sweep.pass(coincident)?;
    }
    let mut pieces = std::mem::take(&mut sweep.pieces);
    for piece in &mut pieces {
        piece.below.id = sweep.root(piece.below.id);
        piece.above.id = sweep.root(piece.above.id);
    }
    Ok(pieces)
}

impl Sweep<'_> {
    /// Moves the sweep line over the point where the vertices `coincident` lie.
    fn pass(&mut self, coincident: &[usize]) -> Result<(), [usize; 2]> {
        let (vertex, count) = (coincident[0], self.ring.len());
        let here = Point::from(self.ring[vertex]);
        let probe = Span {
            west: here,
            east: here,
        };

        let mut leaving = Vec::new();
        for &index in coincident {
            let before = (index + count - 1) % count;
            for (edge, other, outward) in [(index, (index + 1) % count, 1), (before, before, -1)] {
                let other = Point::from(self.ring[other]);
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
            let rise = overlapping.iter().map(|(.., rise)| rise).sum();
            let above = Face {
                id: self.parents.len(),
                winding: below.winding + rise,
            };
            self.parents.push(above.id);
            if below.winding != 0 && above.winding != 0 {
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
