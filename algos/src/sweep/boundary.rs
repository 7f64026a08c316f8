//! The container that the sweep tours: a whole ring, or one pocket of it.

use crate::kernel::{Side, side};
use crate::ring::Ring;
use crate::scan::{Bounds, Chain, HalfPlane, Region, Scan, Span, Wanted};
use crate::{Point, Vertex};

/// A direction along the lexicographic order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Heading {
    East,
    West,
}

impl Heading {
    #[inline(always)]
    pub(super) fn between(from: Point, to: Point) -> Self {
        if from.precedes(to) {
            Self::East
        } else {
            Self::West
        }
    }

    #[inline(always)]
    pub(super) fn opposite(self) -> Self {
        match self {
            Self::East => Self::West,
            Self::West => Self::East,
        }
    }

    /// Whether a traveller on this heading meets `first` strictly before `second`.
    #[inline(always)]
    pub(super) fn is_before(self, first: Point, second: Point) -> bool {
        match self {
            Self::East => first.precedes(second),
            Self::West => second.precedes(first),
        }
    }
}

/// An edge of non-zero length, with the container on its inner side.
#[derive(Clone, Copy, Debug)]
pub(super) struct Edge {
    /// The position of `from` on the boundary.
    pub(super) position: usize,
    pub(super) from: Point,
    pub(super) to: Point,
}

impl Edge {
    #[inline(always)]
    pub(super) fn heading(&self) -> Heading {
        Heading::between(self.from, self.to)
    }

    #[inline(always)]
    pub(super) fn side_of(&self, point: Point) -> Side {
        side(self.from, self.to, point)
    }

    #[inline(always)]
    pub(super) fn bounds(&self) -> Bounds {
        Bounds::between(self.from, self.to)
    }

    #[inline(always)]
    pub(super) fn half_plane(&self, side: Side) -> HalfPlane {
        HalfPlane::new(self.from, self.to, side)
    }

    /// Whether `point` comes between the edge's ends, or is one, in lexicographic order.
    #[inline(always)]
    pub(super) fn spans(&self, point: Point) -> bool {
        let heading = self.heading();
        !heading.is_before(point, self.from) && !heading.is_before(self.to, point)
    }
}

/// A simple polygon whose vertices are consecutive positions of a ring.
pub(super) struct Boundary<'a> {
    pub(super) ring: &'a Ring<'a>,
    pub(super) chain: &'a Chain<'a>,
    /// The ring's position of this boundary's position 0.
    base: usize,
    len: usize,
    /// The side of every edge on which the container lies.
    pub(super) inner: Side,
    /// The storage indices of the vertices.
    span: Span,
}

impl<'a> Boundary<'a> {
    /// The whole ring.
    pub(super) fn whole(ring: &'a Ring<'a>, chain: &'a Chain<'a>) -> Self {
        let len = ring.len();
        Self {
            ring,
            chain,
            base: 0,
            len,
            inner: Side::Left,
            span: Span {
                start: 0,
                count: len,
            },
        }
    }

    /// The pocket between two hull vertices. Its last edge is the lid, from `last` back to `first`.
    pub(super) fn pocket(
        ring: &'a Ring<'a>,
        chain: &'a Chain<'a>,
        first: usize,
        last: usize,
    ) -> Self {
        let len = last - first + 1;
        Self {
            ring,
            chain,
            base: first,
            len,
            inner: Side::Right,
            span: ring.span(first, len),
        }
    }

    #[inline(always)]
    pub(super) fn is_pocket(&self) -> bool {
        self.inner == Side::Right
    }

    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.len
    }

    /// The number of edges that are the ring's: all but a pocket's lid.
    #[inline(always)]
    pub(super) fn wall_count(&self) -> usize {
        self.len - usize::from(self.is_pocket())
    }

    /// The ring's position of this boundary's `position`.
    #[inline(always)]
    pub(super) fn on_ring(&self, position: usize) -> usize {
        self.base + position
    }

    /// The storage index of the vertex at `position`.
    #[inline(always)]
    pub(super) fn index(&self, position: usize) -> usize {
        self.ring.index(self.base + position)
    }

    #[inline(always)]
    pub(super) fn point(&self, position: usize) -> Point {
        self.ring.point(self.base + position)
    }

    #[inline(always)]
    pub(super) fn vertex(&self, position: usize) -> Vertex {
        self.ring.vertex(self.base + position)
    }

    /// The vertex at `position`, whose `point` the caller has read.
    #[inline(always)]
    pub(super) fn vertex_at(&self, position: usize, point: Point) -> Vertex {
        Vertex {
            point,
            source: self.ring.input.source,
            index: self.index(position),
        }
    }

    /// The position of the vertex stored at `index`.
    #[inline(always)]
    pub(super) fn position(&self, index: usize) -> usize {
        let position = self.ring.position(index);
        if position >= self.base {
            position - self.base
        } else {
            position + self.ring.len() - self.base
        }
    }

    #[inline(always)]
    pub(super) fn next(&self, position: usize) -> usize {
        if position + 1 == self.len {
            0
        } else {
            position + 1
        }
    }

    #[inline(always)]
    pub(super) fn previous(&self, position: usize) -> usize {
        position.checked_sub(1).unwrap_or(self.len - 1)
    }

    /// How many edges lead from one position forward to another.
    #[inline(always)]
    pub(super) fn distance(&self, from: usize, to: usize) -> usize {
        if to >= from {
            to - from
        } else {
            to + self.len - from
        }
    }

    /// The edge from `position`, which the caller knows to have a length.
    #[inline(always)]
    pub(super) fn edge(&self, position: usize) -> Edge {
        Edge {
            position,
            from: self.point(position),
            to: self.point(self.next(position)),
        }
    }

    /// The edge that leaves the vertex at `position`, after any repeats of it.
    ///
    /// A boundary has two distinct vertices, so this and `edge_into` end.
    #[inline(always)]
    pub(super) fn edge_from(&self, mut position: usize, from: Point) -> Edge {
        loop {
            let to = self.point(self.next(position));
            if to != from {
                return Edge { position, from, to };
            }
            position = self.next(position);
            self.chain.spend(1);
        }
    }

    /// The edge that arrives at the vertex at `position`, before any repeats of it.
    #[inline(always)]
    pub(super) fn edge_into(&self, mut position: usize, to: Point) -> Edge {
        loop {
            position = self.previous(position);
            let from = self.point(position);
            if from != to {
                return Edge { position, from, to };
            }
            self.chain.spend(1);
        }
    }

    /// Whether `point` is strictly behind the edge at `position`, within that edge's span.
    #[inline(always)]
    pub(super) fn hides(&self, position: usize, point: Point) -> bool {
        let screen = self.edge(position);
        screen.spans(point) && screen.side_of(point) == self.inner.opposite()
    }

    /// A rectangle that holds `count` vertices from `position`.
    pub(super) fn cover(&self, position: usize, count: usize) -> Bounds {
        let cover = |position: usize, count: usize| {
            self.chain
                .cover(self.ring.span(self.base + position, count))
        };
        match (position + count).checked_sub(self.len) {
            None | Some(0) => cover(position, count),
            Some(wrapped) => cover(position, count - wrapped).union(cover(0, wrapped)),
        }
    }

    /// Starts a scan of the whole boundary. A scan for edges leaves out a pocket's lid.
    #[inline(always)]
    pub(super) fn scan(&self, wanted: Wanted) -> Scan {
        let mut span = self.span;
        span.count -= usize::from(wanted == Wanted::Edges && self.is_pocket());
        self.chain.scan(span, wanted)
    }

    /// Starts a scan that covers the vertices from position `first` on to `last`.
    #[inline(always)]
    pub(super) fn scan_between(&self, [first, last]: [usize; 2]) -> Scan {
        let span = if first <= last {
            self.ring.span(self.base + first, last - first + 1)
        } else {
            self.span
        };
        self.chain.scan(span, Wanted::Vertices)
    }

    /// The next candidate of `scan`, and its storage index.
    #[inline(always)]
    pub(super) fn candidate(&self, scan: &mut Scan, region: &Region) -> Option<(usize, Point)> {
        scan.next(self.chain, region)
            .map(|index| (index, self.ring.input.point(index)))
    }

    /// The other end of the edge stored from `index`.
    #[inline(always)]
    pub(super) fn stored_successor(&self, index: usize) -> Point {
        self.ring.input.point(if index + 1 == self.ring.len() {
            0
        } else {
            index + 1
        })
    }

    /// The position of the edge stored from `index`.
    pub(super) fn edge_position(&self, index: usize) -> usize {
        let position = self.position(index);
        if self.ring.is_reversed() {
            self.previous(position)
        } else {
            position
        }
    }
}
