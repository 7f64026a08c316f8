//! Exponents fitted to the rows, beside the bounds that theory claims.

use std::fmt;

use relhull_gen::Problem;
use serde::Serialize;

use super::results::{self, Header};
use super::row::{Entrant, Kind, Row, Scope, Scratch, Varies};
use super::text::{guarded, named};
use super::{grouped, statistics};
use crate::algorithm::{self, Growth};

/// A fit takes the largest sizes, going down until it has this range and this many of them.
const LEAST_RANGE: usize = 16;
const LEAST_SIZES: usize = 4;
/// How far lower-order terms may move an exponent before it disagrees with a claim.
pub const TOLERANCE: f64 = 0.15;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Measure {
    Time,
    Reads,
    Memory,
}

impl Measure {
    pub const ALL: [Self; 3] = [Self::Time, Self::Reads, Self::Memory];

    /// The row's value, if it has one that a logarithmic scale can show.
    pub fn of(self, row: &Row) -> Option<f64> {
        let value = match self {
            Self::Time => row.seconds,
            Self::Reads => row.reads.map(|reads| reads as f64),
            Self::Memory => row.memory_bytes(),
        };
        value.filter(|&value| value > 0.0 && row.varied_size() > 0)
    }
}

impl fmt::Display for Measure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(formatter)
    }
}

/// Where a confidence interval lies relative to a claimed upper bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Below,
    Consistent,
    Above,
}

/// One line of `fits.csv`.
#[derive(Clone, Debug, Serialize)]
pub struct Fit<'a> {
    #[serde(with = "named")]
    pub problem: Problem,
    #[serde(with = "guarded")]
    pub algorithm: &'a str,
    #[serde(with = "guarded")]
    pub family: &'a str,
    pub exponent: f64,
    pub exponent_low: f64,
    pub exponent_high: f64,
    pub measure: Measure,
    pub study: &'a str,
    pub varies: Varies,
    pub scope: Scope,
    pub scratch: Scratch,
    pub least_size: usize,
    pub greatest_size: usize,
    pub rows: usize,
    pub claim: Option<&'static str>,
    pub claimed_exponent: Option<f64>,
    pub verdict: Option<Verdict>,
}

impl<'a> Fit<'a> {
    pub fn entrant(&self) -> Entrant<'a> {
        Entrant {
            scope: self.scope,
            algorithm: self.algorithm,
            scratch: self.scratch,
        }
    }

    /// The exponent with its 95% interval.
    pub fn estimate(&self) -> String {
        let margin = (self.exponent_high - self.exponent_low) / 2.0;
        format!("{} ± {margin:.2}", self.rounded())
    }

    pub fn rounded(&self) -> String {
        format!("{:.2}", round(self.exponent, 100.0))
    }

    pub fn is_of_worst_case(&self) -> bool {
        self.family.starts_with("worst-case")
    }
}

/// Adding zero turns a negative zero positive.
fn round(value: f64, steps_per_unit: f64) -> f64 {
    (value * steps_per_unit).round() / steps_per_unit + 0.0
}

/// Every fit that the checked rows allow.
pub fn fits(rows: &[Row]) -> Vec<Fit<'_>> {
    let counted = rows
        .iter()
        .filter(|it| it.kind == Kind::Scaling && it.counts());
    let curves = grouped(counted, |&it| {
        (&it.study, it.problem, &it.family, it.entrant())
    });
    let fit_each = |(_, curve): &(_, Vec<_>)| Measure::ALL.map(|measure| fit(curve, measure));
    curves.iter().flat_map(fit_each).flatten().collect()
}

pub fn to_csv(fits: &[Fit<'_>]) -> anyhow::Result<Vec<u8>> {
    match fits {
        // The writer learns the header from a record, and there is none.
        [] => Ok(b"problem,algorithm,family,exponent\n".into()),
        _ => results::to_csv(fits, Header::Write),
    }
}

fn fit<'a>(curve: &[&'a Row], measure: Measure) -> Option<Fit<'a>> {
    let used = largest_sizes(curve.iter().copied().filter(|it| measure.of(it).is_some()))?;
    let point = |row: &&Row| Some((row.varied_size() as f64, measure.of(row)?));
    let points: Vec<_> = used.iter().filter_map(point).collect();
    let (exponent, margin) = statistics::power_law(&points)?;
    let sizes = || used.iter().map(|it| it.varied_size());
    let (least_size, greatest_size) = (sizes().min()?, sizes().max()?);
    let row = used[0];
    let claim = claim(row, measure).map(|growth| describe(growth, least_size, greatest_size));
    Some(Fit {
        problem: row.problem,
        algorithm: &row.algorithm,
        family: &row.family,
        exponent: round(exponent, 1000.0),
        exponent_low: round(exponent - margin, 1000.0),
        exponent_high: round(exponent + margin, 1000.0),
        measure,
        study: &row.study,
        varies: row.varies,
        scope: row.scope,
        scratch: row.scratch,
        least_size,
        greatest_size,
        rows: used.len(),
        claim: claim.map(|(formula, _)| formula),
        claimed_exponent: claim.map(|(_, exponent)| round(exponent, 1000.0)),
        verdict: claim.map(|(_, claimed)| verdict(exponent, margin, claimed)),
    })
}

/// The rows at the top of a curve, if it has at least three sizes.
fn largest_sizes<'a>(curve: impl Iterator<Item = &'a Row>) -> Option<Vec<&'a Row>> {
    let mut by_size = grouped(curve, |it| it.size);
    by_size.sort_by_key(|(size, _)| std::cmp::Reverse(*size));
    let greatest = by_size.first()?.1[0].varied_size();
    let spans_range = |(_, rows): &(_, Vec<&Row>)| rows[0].varied_size() <= greatest / LEAST_RANGE;
    if let Some(last) = by_size.iter().position(spans_range) {
        by_size.truncate(LEAST_SIZES.max(last + 1));
    }
    (by_size.len() >= 3).then(|| by_size.into_iter().flat_map(|(_, rows)| rows).collect())
}

fn claim(row: &Row, measure: Measure) -> Option<Growth> {
    let algorithm = algorithm::find(&row.algorithm).filter(|_| row.scope == Scope::Algorithm)?;
    let claim = algorithm.claim(row.problem)?;
    Some(match (measure, row.varies) {
        (Measure::Memory, _) if row.scratch == Scratch::LINEAR => claim.space.max(Growth::Linear),
        (Measure::Memory, _) => claim.space,
        (_, Varies::Subject) => claim.time_in_subject,
        (_, Varies::Constraint) => claim.time_in_constraint,
        (_, Varies::Both) => claim.time_in_subject.max(claim.time_in_constraint),
    })
}

/// The formula, and its slope on logarithmic axes between two sizes.
fn describe(growth: Growth, least: usize, greatest: usize) -> (&'static str, f64) {
    match growth {
        Growth::Constant => ("O(1)", 0.0),
        Growth::Linear => ("O(n)", 1.0),
        Growth::Linearithmic => {
            let [low, high] = [least, greatest].map(|size| (size as f64 + 1.0).ln());
            ("O(n log n)", 1.0 + (high / low).ln() / (high - low))
        }
        Growth::Quadratic => ("O(n²)", 2.0),
        Growth::Cubic => ("O(n³)", 3.0),
        Growth::Quartic => ("O(n⁴)", 4.0),
    }
}

fn verdict(exponent: f64, margin: f64, claimed: f64) -> Verdict {
    if exponent - margin > claimed + TOLERANCE {
        Verdict::Above
    } else if exponent + margin < claimed - TOLERANCE {
        Verdict::Below
    } else {
        Verdict::Consistent
    }
}
