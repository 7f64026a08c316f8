//! The caller's points, read in place where they lie in memory as pairs of `f64`.

use std::borrow::Cow;
use std::ops::Range;

use relhull::kernel::{Side, side};
use relhull::work::count;
use relhull::{Error, Point, Source, Vertex, Vertices};

use super::boxes::{BoxTree, RUN};
use crate::bounds::Bounds;
use crate::input::Ring;

/// One input, with every coordinate in range.
pub(super) struct Input<'a> {
    pub(super) pairs: Cow<'a, [[f64; 2]]>,
    source: Source,
}

impl<'a> Input<'a> {
    /// The input and its bounding box.
    pub(super) fn new<V>(storage: &'a V, source: Source) -> Result<(Self, Bounds), Error>
    where
        V: Vertices + ?Sized,
    {
        let input = Self::unchecked(storage, source);
        let (bounds, is_in_range) = survey(&input.pairs);
        Ok((input.checked(is_in_range)?, bounds))
    }

    fn unchecked<V: Vertices + ?Sized>(storage: &'a V, source: Source) -> Self {
        let pairs = match storage.as_pairs() {
            Some(pairs) if pairs.len() == storage.count() => Cow::Borrowed(pairs),
            _ => {
                count(storage.count());
                let mut pairs = vec![[0.0; 2]; storage.count()];
                storage.read(0, &mut pairs);
                Cow::Owned(pairs)
            }
        };
        Self { pairs, source }
    }

    fn checked(self, is_in_range: bool) -> Result<Self, Error> {
        if is_in_range {
            return Ok(self);
        }
        let index = (0..self.len()).take_while(|&index| self.point(index).is_in_range());
        Err(Error::OutOfRange {
            input: self.source,
            index: index.count(),
        })
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.pairs.len()
    }

    #[inline]
    pub(super) fn point(&self, index: usize) -> Point {
        count(1);
        self.pairs[index].into()
    }

    #[inline]
    pub(super) fn vertex(&self, index: usize) -> Vertex {
        Vertex {
            point: self.point(index),
            source: self.source,
            index,
        }
    }
}

/// The bounding box, and whether every coordinate is in range.
#[inline(always)]
fn survey(pairs: &[[f64; 2]]) -> (Bounds, bool) {
    let points = pairs.iter().map(|&pair| Point::from(pair));
    let bounds = Bounds::of(points.clone());
    let sum = (pairs.iter()).fold([0.0; 2], |[x, y], pair| [x + pair[0], y + pair[1]]);
    // A box that keeps off both axes vouches for all that it holds. The sum shows up a NaN.
    let Bounds { least, greatest } = bounds;
    let is_vouched = least.is_in_range()
        && greatest.is_in_range()
        && least.x * greatest.x > 0.0
        && least.y * greatest.y > 0.0
        && !(sum[0] + sum[1]).is_nan();
    let is_in_range = is_vouched || points.fold(true, |all, point| all & point.is_in_range());
    (bounds, is_in_range)
}

/// An input as a closed chain, in which edge `k` runs from vertex `k` to the next.
pub(super) struct Chain<'a> {
    pub(super) input: Input<'a>,
    pub(super) boxes: BoxTree,
}

impl<'a> Chain<'a> {
    pub(super) fn new<V>(storage: &'a V, source: Source) -> Result<Self, Error>
    where
        V: Vertices + ?Sized,
    {
        Self::over(Input::unchecked(storage, source))
    }

    fn over(input: Input<'a>) -> Result<Self, Error> {
        let (pairs, mut is_in_range) = (&*input.pairs, true);
        let boxes = BoxTree::new(pairs.len().div_ceil(RUN), |run| {
            let rest = &pairs[run * RUN..];
            let (bounds, is_run_in_range) = match rest.first_chunk::<RUN>() {
                Some(whole) => survey(whole),
                None => survey(rest),
            };
            is_in_range &= is_run_in_range;
            bounds.union(&Bounds::of([Point::from(
                *rest.get(RUN).unwrap_or(&pairs[0]),
            )]))
        });
        let input = input.checked(is_in_range)?;
        Ok(Self { input, boxes })
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.input.len()
    }

    /// The vertex at `index`, where `len` stands for 0.
    #[inline]
    pub(super) fn point(&self, index: usize) -> Point {
        self.input.point(if index < self.len() { index } else { 0 })
    }

    /// A box round `edges`, which is tight if they are few.
    pub(super) fn bounds(&self, edges: Range<usize>) -> Bounds {
        if edges.len() < RUN {
            Bounds::of((edges.start..edges.end + 1).map(|index| self.point(index)))
        } else {
            self.boxes.cover(edges)
        }
    }

    /// The index and position of the lexicographically least of `vertices`.
    pub(super) fn least(&self, mut vertices: Range<usize>) -> Option<(usize, Point)> {
        let corner = |index: usize| (index, self.point(index));
        let lesser = |a: (usize, Point), b: (usize, Point)| if b.1.precedes(a.1) { b } else { a };
        let mut least = corner(vertices.clone().next()?);
        // The westmost run gives a first guess that rules out nearly every other.
        let west = self.boxes.cover(vertices.clone()).least.x;
        let run = (self.boxes).first_run(vertices.clone(), |bounds| bounds.least.x <= west)?;
        least = run.clone().map(corner).fold(least, lesser);
        if vertices.len() == run.len() {
            return Some(least);
        }
        while let Some(run) =
            (self.boxes).first_run(vertices.clone(), |bounds| bounds.least.precedes(least.1))
        {
            vertices.start = run.end;
            least = run.map(corner).fold(least, lesser);
        }
        Some(least)
    }

    /// The side of every edge on which the interior lies, if the chain is a simple ring.
    pub(super) fn inward(&self) -> Result<Side, Error> {
        match self.least(0..self.len()).map(|(index, _)| self.turn(index)) {
            Some(inward @ (Side::Left | Side::Right)) => Ok(inward),
            // The ring is flat or has a spike, and the checked copy says which.
            _ => Ring::all(&*self.input.pairs, self.input.source).and(Err(Error::Inconsistent)),
        }
    }

    /// The way that the chain turns at a vertex, whatever its repeats.
    #[inline]
    pub(super) fn turn(&self, index: usize) -> Side {
        let here = self.point(index);
        let before = self.point(index.checked_sub(1).unwrap_or(self.len() - 1));
        match self.point(index + 1) {
            after if before != here && after != here => side(before, here, after),
            _ => self.turn_past_repeats(index),
        }
    }

    #[cold]
    fn turn_past_repeats(&self, index: usize) -> Side {
        let here = self.point(index);
        let differs = |other| Some(self.point(other)).filter(|&point| point != here);
        let around = || (index + 1..self.len()).chain(0..index);
        match (around().rev().find_map(differs), around().find_map(differs)) {
            (Some(before), Some(after)) => side(before, here, after),
            _ => Side::On,
        }
    }
}
