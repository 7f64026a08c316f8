//! Time and work against memory.

use super::axis::Unit;
use super::chart::Chart;
use super::figure::Section;
use super::panel::{Mark, Panel, Series};
use super::scaling::{TIME_TITLE, WORK_TITLE};
use crate::study::common::row::{Row, Scope, Status, Variant};
use crate::study::common::scratch::Scratch;
use crate::study::common::{SWEEP, grouped, units};
use crate::study::fit::measure::Measure;
use crate::study::fit::trade_off::TradeOff;

/// A panel for each problem, with a mark for each variant on each instance.
pub fn against_memory<'a>(study: &[&'a Row]) -> Chart<'a> {
    let series = |(variant, rows): (Variant<'a>, Vec<&Row>)| Series {
        variant,
        marks: Vec::from_iter(
            rows.iter()
                .filter_map(|it| Mark::of_time(it.memory_bytes()?, it)),
        ),
        line: Vec::new(),
        note: None,
    };
    let mut problems = grouped(study.iter().copied(), |it| it.problem);
    problems.sort_by_key(|(problem, _)| *problem);
    let panels = problems.into_iter().map(|(problem, rows)| Panel {
        title: problem.to_string(),
        bound: Vec::new(),
        series: Vec::from_iter(grouped(rows, |&it| it.variant()).into_iter().map(series)),
    });
    let x_title = "peak heap + stack + scratch";
    chart(study, Measure::Time, "memory", x_title, panels.collect())
}

/// Time, and work, with a panel for each instance. An algorithm that takes scratch is a line, and
/// any other a point.
pub fn against_scratch<'a>(study: &[&'a Row]) -> [Chart<'a>; 2] {
    let instances = grouped(study.iter().copied(), |&it| it.instance());
    [Measure::Time, Measure::Work].map(|measure| {
        let panels = instances.iter().map(|(_, rows)| panel(rows, measure));
        let x_title = "scratch lent, or the peak heap of an algorithm that takes none";
        chart(study, measure, "scratch", x_title, panels.collect())
    })
}

fn panel<'a>(rows: &[&'a Row], measure: Measure) -> Panel<'a> {
    let first = rows[0];
    let vertices = units::count(first.vertices() as u64);
    let trade_off = TradeOff::of(rows).filter(|_| measure == Measure::Work);
    let exponent = trade_off.as_ref().and_then(TradeOff::exponent);
    let series = |(name, rows): (&String, Vec<&'a Row>)| Series {
        note: exponent
            .filter(|_| name == SWEEP)
            .map(|(it, margin)| units::estimate(it, margin)),
        ..dial(&rows, measure)
    };
    let algorithms = grouped(rows.iter().copied(), |&it| &it.algorithm);
    Panel {
        title: match first.size {
            Some(_) => format!("{}: {}, N = {vertices}", first.problem, first.family),
            None => first.family.clone(),
        },
        series: algorithms.into_iter().map(series).collect(),
        bound: trade_off.map(|it| it.bound()).unwrap_or_default(),
    }
}

fn dial<'a>(rows: &[&'a Row], measure: Measure) -> Series<'a> {
    let is_lent = rows.iter().any(|it| it.scratch != Scratch::NONE);
    let mark = |row: &&Row| {
        let bytes = match row.scope {
            _ if is_lent => row.scratch_bytes as f64,
            Scope::Algorithm => row.peak_heap_bytes? as f64,
            Scope::Process => row.peak_resident_bytes? as f64,
        };
        match measure {
            Measure::Time => Mark::of_time(bytes, row),
            _ => Some(Mark::exact(bytes, measure.of(row)?, row.status)),
        }
    };
    let mut marks: Vec<_> = rows.iter().filter_map(mark).collect();
    marks.sort_by(|a, b| a.x.total_cmp(&b.x));
    let checked = marks.iter().filter(|it| it.status == Status::Ok);
    Series {
        variant: Variant {
            scratch: Scratch::NONE,
            ..rows[0].variant()
        },
        line: checked.map(|it| (it.x, it.y)).collect(),
        marks,
        note: None,
    }
}

fn chart<'a>(
    rows: &[&'a Row],
    measure: Measure,
    against: &str,
    x_title: &str,
    panels: Vec<Panel<'a>>,
) -> Chart<'a> {
    let study = &rows[0].study;
    let resident = match rows.iter().any(|it| it.scope == Scope::Process) {
        true => " (process: resident)",
        false => "",
    };
    Chart {
        name: format!("{study}.{measure}-against-{against}"),
        section: Section::Study(study),
        title: format!("{measure} against {against} ({study})"),
        x: (Unit::Bytes, format!("{x_title}{resident}")),
        y: match measure {
            Measure::Time => (Unit::Seconds, TIME_TITLE.to_owned()),
            _ => (Unit::Count, WORK_TITLE.to_owned()),
        },
        slopes: &[],
        panels,
    }
}
