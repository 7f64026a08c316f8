//! Time relative to the baseline on the same instance in the same run, and the targets for it.

use super::row::{Entrant, Kind, Origin, Row, Scratch};
use super::{BASELINE, SWEEP, grouped, statistics, units};

/// One entrant's ratios over the instances of one study.
pub struct Ratios<'a> {
    pub entrant: Entrant<'a>,
    /// Every row of the entrant in the study, whatever its status.
    pub rows: Vec<&'a Row>,
    /// The ratios of the instances on which both it and the baseline count.
    values: Vec<f64>,
}

/// The greatest ratios that the project accepts of the sweep.
#[derive(Clone, Copy)]
pub struct Target {
    pub mean: Option<f64>,
    pub worst: f64,
}

/// `row`'s time over the baseline's, which is looked for among `rows`.
pub fn to_baseline(row: &Row, rows: &[&Row]) -> Option<f64> {
    let is_baseline = |it: &&&Row| it.algorithm == BASELINE && it.instance() == row.instance();
    let baseline = rows.iter().find(is_baseline)?;
    (row.counts() && baseline.counts()).then_some(row.seconds? / baseline.seconds?)
}

/// The rows of each study of ratios.
pub fn studies(rows: &[Row]) -> Vec<(&str, Vec<&Row>)> {
    grouped(rows.iter().filter(|it| it.kind == Kind::Ratios), |&it| {
        &*it.study
    })
}

pub fn of_each_entrant<'a>(study: &[&'a Row]) -> Vec<Ratios<'a>> {
    let entrants = grouped(study.iter().copied(), |&it| it.entrant());
    let summarise = |(entrant, rows): (_, Vec<&'a Row>)| Ratios {
        entrant,
        values: rows
            .iter()
            .filter_map(|it| to_baseline(it, study))
            .collect(),
        rows,
    };
    entrants.into_iter().map(summarise).collect()
}

impl Ratios<'_> {
    pub fn count(&self) -> usize {
        self.values.len()
    }

    pub fn mean(&self) -> Option<f64> {
        statistics::geometric_mean(self.values.iter().copied())
    }

    pub fn worst(&self) -> Option<f64> {
        self.values.iter().copied().reduce(f64::max)
    }

    pub fn target(&self) -> Option<Target> {
        const KIB: usize = 1 << 10;
        let is_large_coast = |row: &&Row| row.family == "coast" && row.size >= Some(500_000);
        let Scratch::Bytes(scratch) = self.entrant.scratch else {
            return None;
        };
        let (mean, worst) = match self.rows[0].origin {
            _ if self.entrant.algorithm != SWEEP => return None,
            Origin::Samples if scratch == 0 => (Some(10.0), 60.0),
            Origin::Samples if scratch == 32 * KIB => (Some(1.5), 5.0),
            Origin::Cases if scratch == 256 * KIB => (Some(2.0), 6.0),
            Origin::Generated if scratch == KIB * KIB && self.rows.iter().all(is_large_coast) => {
                (None, 10.0)
            }
            _ => return None,
        };
        Some(Target { mean, worst })
    }

    /// The target and how it stands. An instance with no ratio never lets it be met.
    pub fn standing(&self) -> Option<String> {
        let target = self.target()?;
        let is_over = |value: Option<f64>, limit| value.zip(limit).is_some_and(|(a, b)| a > b);
        let verdict =
            if is_over(self.mean(), target.mean) || is_over(self.worst(), Some(target.worst)) {
                "missed"
            } else if self.count() < self.rows.len() {
                "not shown"
            } else {
                "met"
            };
        let mean = target.mean.map_or("–".to_owned(), units::number);
        Some(format!(
            "{mean} / {}: {verdict}",
            units::number(target.worst)
        ))
    }
}
