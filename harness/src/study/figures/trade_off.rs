//! Time against memory.

use super::Section;
use super::axis::Unit;
use super::chart::Chart;
use super::panel::{Mark, Panel, Series};
use super::scaling::TIME_TITLE;
use crate::study::row::{Entrant, Row, Scope, Scratch, Status};
use crate::study::{grouped, units};

/// A panel for each problem, with a mark for each entrant on each instance.
pub fn against_memory<'a>(study: &[&'a Row]) -> Chart<'a> {
    let series = |(entrant, rows): (Entrant<'a>, Vec<&Row>)| Series {
        entrant,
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
        series: Vec::from_iter(grouped(rows, |&it| it.entrant()).into_iter().map(series)),
    });
    let x_title = "peak heap + stack + scratch";
    chart(study, "memory", x_title, panels.collect())
}

/// A panel for each instance. An algorithm that takes scratch is a line, and any other a point.
pub fn against_scratch<'a>(study: &[&'a Row]) -> Chart<'a> {
    let instances = grouped(study.iter().copied(), |&it| it.instance());
    let panels = instances.into_iter().map(|(_, rows)| {
        let first = rows[0];
        let vertices = units::count((first.subject_size + first.constraint_size) as u64);
        Panel {
            title: match first.size {
                Some(_) => format!("{}: {}, n = {vertices}", first.problem, first.family),
                None => first.family.clone(),
            },
            series: Vec::from_iter(
                grouped(rows, |&it| &it.algorithm)
                    .iter()
                    .map(|(_, it)| dial(it)),
            ),
        }
    });
    let x_title = "scratch lent, or the peak heap of an algorithm that takes none";
    chart(study, "scratch", x_title, panels.collect())
}

fn dial<'a>(rows: &[&'a Row]) -> Series<'a> {
    let is_lent = rows.iter().any(|it| it.scratch != Scratch::NONE);
    let mark = |row: &&Row| {
        let bytes = match row.scope {
            _ if is_lent => row.scratch_bytes as f64,
            Scope::Algorithm => row.peak_heap_bytes? as f64,
            Scope::Process => row.peak_resident_bytes? as f64,
        };
        Mark::of_time(bytes, row)
    };
    let mut marks: Vec<_> = rows.iter().filter_map(mark).collect();
    marks.sort_by(|a, b| a.x.total_cmp(&b.x));
    let checked = marks.iter().filter(|it| it.status == Status::Ok);
    Series {
        entrant: Entrant {
            scratch: Scratch::NONE,
            ..rows[0].entrant()
        },
        line: checked.map(|it| (it.x, it.y)).collect(),
        marks,
        note: None,
    }
}

fn chart<'a>(rows: &[&'a Row], against: &str, x_title: &str, panels: Vec<Panel<'a>>) -> Chart<'a> {
    let study = &rows[0].study;
    let resident = match rows.iter().any(|it| it.scope == Scope::Process) {
        true => " (process: resident)",
        false => "",
    };
    Chart {
        name: format!("{study}.time-against-{against}"),
        section: Section::Study(study),
        title: format!("time against {against} ({study})"),
        x: (Unit::Bytes, format!("{x_title}{resident}")),
        y: (Unit::Seconds, TIME_TITLE.to_owned()),
        slopes: &[],
        panels,
    }
}
