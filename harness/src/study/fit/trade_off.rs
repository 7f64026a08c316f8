//! The sweep's work against its scratch on one instance, beside the bound N² log s / s.

use crate::study::common::row::Row;
use crate::study::common::{SWEEP, statistics};

/// The bound counts scratch in words.
pub const WORD_BYTES: usize = 4;
/// The fit runs up from the least scratch, over a range of this many times. Towards N words the
/// curve flattens, as the N log N work that no scratch removes takes over.
pub const FITTED_RANGE: f64 = 64.0;

pub struct TradeOff {
    vertices: f64,
    /// Bytes and work, from two words of scratch up to the amount that is nearest N words.
    points: Vec<(f64, f64)>,
}

impl TradeOff {
    /// From the rows of one instance, if they have the sweep's work with some scratch.
    pub fn of(rows: &[&Row]) -> Option<Self> {
        let vertices = rows.first()?.vertices() as f64;
        let is_used =
            |it: &&&Row| it.algorithm == SWEEP && it.counts() && it.scratch_bytes >= 2 * WORD_BYTES;
        let point = |row: &&Row| {
            Some((
                row.scratch_bytes as f64,
                row.work.filter(|&it| it > 0)? as f64,
            ))
        };
        let mut points: Vec<_> = rows.iter().filter(is_used).filter_map(point).collect();
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        let distance = |index: &usize| (words(points[*index].0) / vertices).ln().abs();
        let last = (0..points.len()).min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
        points.truncate(last + 1);
        Some(Self { vertices, points })
    }

    /// The points that the exponent is fitted to.
    pub fn fitted(&self) -> &[(f64, f64)] {
        let most = self.points[0].0 * FITTED_RANGE;
        let last = self.points.iter().position(|(bytes, _)| *bytes >= most);
        &self.points[..=last.unwrap_or(self.points.len() - 1)]
    }

    /// The exponent of work in scratch, and half the width of its 95% interval.
    pub fn exponent(&self) -> Option<(f64, f64)> {
        statistics::power_law(self.fitted())
    }

    /// The slope between the two greatest amounts of scratch.
    pub fn last_slope(&self) -> Option<f64> {
        let [before, last] = self.points.last_chunk()?;
        Some((last.1 / before.1).ln() / (last.0 / before.0).ln())
    }

    /// The exponent that the same fit gives for the bound itself.
    pub fn exponent_of_bound(&self) -> Option<f64> {
        let on_bound = |&(bytes, _): &(f64, f64)| (bytes, self.shape(bytes));
        let points = Vec::from_iter(self.fitted().iter().map(on_bound));
        Some(statistics::power_law(&points)?.0)
    }

    /// The least c for which no point lies above c · N² log₂ s / s.
    pub fn constant(&self) -> f64 {
        let quotients = self
            .points
            .iter()
            .map(|&(bytes, work)| work / self.shape(bytes));
        quotients.fold(0.0, f64::max)
    }

    /// The bound with that constant, at each point's scratch.
    pub fn bound(&self) -> Vec<(f64, f64)> {
        let on_bound = |&(bytes, _): &(f64, f64)| (bytes, self.constant() * self.shape(bytes));
        self.points.iter().map(on_bound).collect()
    }

    fn shape(&self, bytes: f64) -> f64 {
        self.vertices.powi(2) * words(bytes).log2() / words(bytes)
    }
}

fn words(bytes: f64) -> f64 {
    bytes / WORD_BYTES as f64
}
