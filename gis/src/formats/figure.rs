//! The geometry of one file, whatever its format.

use std::ops::Range;

use anyhow::ensure;

use super::{limits, number};

/// Every vertex of a file in the order written, and how runs of them are joined.
#[derive(Debug, Default)]
pub struct Figure {
    pub(crate) vertices: Vec<[f64; 2]>,
    /// No run is empty, and a hole follows its shell or another hole.
    pub(crate) runs: Vec<(Kind, Range<usize>)>,
    /// What the reader skipped or assumed.
    pub(crate) warnings: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// A polygon's outer ring.
    Shell,
    Hole,
    Line,
    Points,
    /// The rows of a table, which does not say whether they are points or a ring.
    Rows,
}

impl Figure {
    /// The vertices, all of them in range.
    pub fn vertices(&self) -> &[[f64; 2]] {
        &self.vertices
    }

    pub(super) fn push(
        &mut self,
        kind: Kind,
        vertices: impl IntoIterator<Item = [f64; 2]>,
    ) -> anyhow::Result<()> {
        let start = self.vertices.len();
        for vertex in vertices {
            vertex.into_iter().try_for_each(number::check_range)?;
            ensure!(
                self.vertices.len() < limits::VERTICES,
                "there are more than {} vertices, which is the limit",
                limits::VERTICES
            );
            self.vertices.push(vertex);
        }
        let end = self.vertices.len();
        match self.runs.last_mut() {
            _ if start == end => {}
            Some((last, run)) if *last == kind && matches!(kind, Kind::Points | Kind::Rows) => {
                run.end = end;
            }
            _ => self.runs.push((kind, start..end)),
        }
        Ok(())
    }

    /// Adds a shell and its holes.
    pub(super) fn push_polygon<R: IntoIterator<Item = [f64; 2]>>(
        &mut self,
        rings: impl IntoIterator<Item = R>,
    ) -> anyhow::Result<()> {
        let start = self.vertices.len();
        let mut rings = rings.into_iter();
        self.push(Kind::Shell, rings.next().into_iter().flatten())?;
        rings.try_for_each(|hole| {
            ensure!(
                self.vertices.len() > start,
                "a polygon has a hole but no outer ring"
            );
            self.push(Kind::Hole, hole)
        })
    }
}
