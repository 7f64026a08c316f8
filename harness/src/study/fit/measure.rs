//! The costs that a row records.

use serde::Serialize;
use strum::{Display, VariantArray};

use crate::study::common::row::Row;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Display, VariantArray)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Measure {
    Time,
    Work,
    /// What is counted of an algorithm that keeps no count of work.
    Reads,
    Memory,
}

impl Measure {
    pub const ALL: &[Self] = Self::VARIANTS;

    /// The row's value, if it has one that a logarithmic scale can show.
    pub fn of(self, row: &Row) -> Option<f64> {
        let value = match self {
            Self::Time => row.seconds,
            Self::Work => row.work.map(|work| work as f64),
            Self::Reads => row.reads.map(|reads| reads as f64),
            Self::Memory => row.memory_bytes(),
        };
        value.filter(|&value| value > 0.0 && row.varied_size() > 0)
    }

    /// Whether a second run would give the same number of steps.
    pub fn is_count(self) -> bool {
        matches!(self, Self::Work | Self::Reads)
    }

    /// The best guide to running time that `rows` have.
    pub fn steadiest(rows: &[&Row]) -> Self {
        let is_recorded = |measure: &Self| rows.iter().any(|it| measure.of(it).is_some());
        let counts = [Self::Work, Self::Reads];
        counts.into_iter().find(is_recorded).unwrap_or(Self::Time)
    }
}
