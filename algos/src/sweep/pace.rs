//! Decides when the sweep gives up on its indices.
//!
//! They are quicker than batches on real outlines, but promise nothing. So they get their effort in
//! instalments, each a small share of what batches would take, and must keep earning the next.

pub(super) struct Pace {
    /// The effort at which the next decision falls, and the effort between two.
    due: u64,
    instalment: u64,
    /// How many instalments the batches would cost, and how many more may be paid.
    price: u8,
    unpaid: u8,
    ring_len: u32,
    /// The tour's position on the ring at the last decision, and how many are left of its lap.
    position: Option<u32>,
    left: u32,
    pub(super) has_given_up: bool,
}

impl Pace {
    /// An instalment is Θ(N² log s / s). Its constants are fitted to the time that batches take.
    pub(super) fn new(ring_len: usize, vertices: usize, words: usize) -> Self {
        let (vertices, levels) = (vertices as u64, u64::from(words.ilog2()));
        let per_vertex = levels * (2 * words as u64 + vertices) / words as u64;
        let instalment = vertices.saturating_mul(per_vertex) / 6;
        // With little scratch most effort is vector work, which is cheap.
        let price = 8 + (vertices / words as u64 / 4).min(16) as u8;
        Self {
            due: instalment,
            instalment,
            price,
            unpaid: 2 * price - 1,
            ring_len: ring_len as u32,
            position: None,
            left: ring_len as u32,
            has_given_up: false,
        }
    }

    /// Gives up as soon as `effort` is spent.
    pub(super) fn limit_to(&mut self, effort: u64) {
        (self.due, self.unpaid) = (effort, 0);
    }

    /// Whether the indices may go on, having spent `effort` to reach `position`.
    ///
    /// They may if the rest of the lap, at the pace of the last instalment, costs less than batches.
    pub(super) fn allows(&mut self, effort: u64, position: usize) -> bool {
        let position = position as u32;
        let before = *self.position.get_or_insert(position);
        if effort >= self.due {
            let advance = (position + self.ring_len - before) % self.ring_len;
            // A lap starts only at its first turn, so there may be more left than it seems.
            self.left = self.left.saturating_sub(advance).max(self.ring_len / 4);
            self.has_given_up =
                self.unpaid == 0 || u64::from(advance) * u64::from(self.price) < self.left.into();
            (self.position, self.unpaid) = (Some(position), self.unpaid.saturating_sub(1));
            self.due = effort.saturating_add(self.instalment);
        }
        !self.has_given_up
    }
}
