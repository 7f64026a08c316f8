//! Section 4's last stage: the shortest way through a stream of triangles that is read only once.
//!
//! The *gate* is the latest triangle's far side. The shortest paths to its two ends part at the
//! *apex*, and only their first vertices, the *limits*, are kept. When the apex moves on to a
//! limit, one scan of the input finds the next: a triangle holds no input point in its interior.

use super::ray::Hand;
use super::step::{Report, Step};
use crate::input::Input;
use crate::kernel::{Side, is_strictly_between, side};
use crate::output::Halt;
use crate::{Error, Point, Vertex};

/// Either the apex is on the gate, or it is strictly behind it and the limits are not in line.
pub(super) struct Funnel<'a> {
    inputs: [&'a Input<'a>; 2],
    apex: Point,
    /// Indexed by [`Hand`], as are the limits.
    gate: [Vertex; 2],
    limits: [Vertex; 2],
    /// Each bend uses up one end of a gate. Counting them ends the work on an invalid polygon.
    bends_left: usize,
}

impl<'a> Funnel<'a> {
    /// Starts at `left`, the left end of the first gate.
    pub(super) fn new(inputs: [&'a Input<'a>; 2], left: Vertex, right: Vertex) -> Self {
        let gate = [left, right];
        Self {
            inputs,
            apex: left.point,
            gate,
            limits: gate,
            bends_left: 1,
        }
    }

    /// Passes through one more triangle, which moves the gate's end on `hand` to `end`.
    #[inline(never)]
    pub(super) fn extend(
        &mut self,
        hand: Hand,
        end: Vertex,
        report: Report<'_>,
    ) -> Result<(), Halt> {
        let (own, other) = (hand as usize, hand.other() as usize);
        self.bends_left += 1;
        let clears = |apex, limit: Vertex| side(apex, limit.point, end.point) == hand.side();
        // Outside its own limit, `end` only lengthens the chain behind that limit.
        if self.is_on_gate() || !clears(self.apex, self.limits[own]) {
            while !self.is_on_gate() && !clears(self.apex, self.limits[other]) {
                self.bend(hand.other(), report)?;
            }
            self.limits[own] = end;
        }
        let was_on_gate = self.is_on_gate();
        self.gate[own] = end;
        if was_on_gate {
            self.limits = self.gate;
            self.step_onto_gate(report)?;
        }
        Ok(())
    }

    fn is_on_gate(&self) -> bool {
        let [left, right] = self.gate.map(|end| end.point);
        self.apex == left || self.apex == right || is_strictly_between(left, self.apex, right)
    }

    /// A gate that is seen edge-on, or has no width, can only be entered at its nearer end.
    fn step_onto_gate(&mut self, report: Report<'_>) -> Result<(), Halt> {
        let [left, right] = self.gate;
        if self.is_on_gate() || side(left.point, right.point, self.apex) != Side::On {
            return Ok(());
        }
        let nearer = if is_strictly_between(self.apex, left.point, right.point) {
            left
        } else {
            right
        };
        self.apex = nearer.point;
        report(&Step::Vertex(nearer))
    }

    /// Moves the apex to the limit on `hand`.
    fn bend(&mut self, hand: Hand, report: Report<'_>) -> Result<(), Halt> {
        self.bends_left = self.bends_left.checked_sub(1).ok_or(Error::Inconsistent)?;
        let limit = self.limits[hand as usize];
        let previous = core::mem::replace(&mut self.apex, limit.point);
        if !self.is_on_gate() {
            self.limits[hand as usize] = self.next_limit(hand, previous);
        }
        report(&Step::Vertex(limit))
    }

    /// The next vertex of the chain from the apex to the gate's end on `hand`.
    ///
    /// The chain lies in the triangle between that end, the apex, and the point where the segment
    /// from `previous`, extended, meets the gate. It is the convex hull of the input in there.
    #[inline(never)]
    fn next_limit(&self, hand: Hand, previous: Point) -> Vertex {
        let [left, right] = self.gate.map(|end| end.point);
        let mut limit = self.gate[hand as usize];
        for input in self.inputs {
            for vertex in (0..input.len()).map(|index| input.vertex(index)) {
                let is_tighter = match side(self.apex, limit.point, vertex.point) {
                    Side::On => is_strictly_between(self.apex, limit.point, vertex.point),
                    side => side != hand.side(),
                };
                if is_tighter
                    && side(previous, self.apex, vertex.point) == hand.side()
                    && side(left, right, vertex.point) != Side::Left
                {
                    limit = vertex;
                }
            }
        }
        limit
    }
}
