//! Time, reads and memory against size.

use relhull_gen::Problem;

use super::Section;
use super::axis::Unit;
use super::chart::Chart;
use super::panel::{Mark, Panel, Series};
use crate::study::fit::{Fit, Measure};
use crate::study::row::{Row, Scope, Scratch, Status, Varies};
use crate::study::{PAPER, SWEEP, grouped, statistics};

pub const TIME_TITLE: &str = "time (median; bars: quartiles)";

/// A chart for each problem and measure, with a panel for each family. A study of few families has
/// its problems side by side instead.
pub fn against_size<'a>(study: &[&'a Row], fits: &[Fit<'a>]) -> Vec<Chart<'a>> {
    let is_small = grouped(study, |it| (it.problem, &it.family)).len() <= 6;
    let problems = grouped(study.iter().copied(), |it| {
        (!is_small).then_some(it.problem)
    });
    let charts_of =
        |(_, rows): &(_, Vec<_>)| Measure::ALL.map(|measure| chart(rows, fits, measure));
    problems.iter().flat_map(charts_of).collect()
}

/// The paper's reads for `points` beside the sweep's, as the container grows.
pub fn cubic_and_quadratic<'a>(rows: &'a [Row], fits: &[Fit<'a>]) -> Option<Chart<'a>> {
    let cubic = fits.iter().find(|fit| {
        let is_of_points = fit.problem == Problem::Points && fit.varies != Varies::Subject;
        is_of_points && fit.is_of_worst_case() && fit.algorithm == PAPER
    })?;
    let is_shown = |row: &&Row| {
        (&*row.study, row.problem, &*row.family) == (cubic.study, cubic.problem, cubic.family)
            && [PAPER, SWEEP].contains(&&*row.algorithm)
            && row.scratch == Scratch::NONE
    };
    let rows: Vec<_> = rows.iter().filter(is_shown).collect();
    Some(Chart {
        name: "points-cubic-and-quadratic".to_owned(),
        section: Section::Headline,
        title: "The hull of points: the paper's algorithm and the sweep".to_owned(),
        slopes: &[2, 3],
        ..chart(&rows, fits, Measure::Reads)
    })
}

fn chart<'a>(rows: &[&'a Row], fits: &[Fit<'a>], measure: Measure) -> Chart<'a> {
    let (study, varies) = (&*rows[0].study, rows[0].varies);
    let problem = Some(rows[0].problem).filter(|first| rows.iter().all(|it| it.problem == *first));
    let has_process = rows.iter().any(|it| it.scope == Scope::Process);
    let (unit, y_title, slopes): (_, _, &[i32]) = match measure {
        Measure::Time => (Unit::Seconds, TIME_TITLE, &[1, 2, 3]),
        Measure::Reads => (Unit::Reads, "input vertices read", &[1, 2, 3]),
        Measure::Memory if has_process => (Unit::Bytes, "peak memory (process: resident)", &[1]),
        Measure::Memory => (Unit::Bytes, "peak heap + stack + scratch", &[1]),
    };
    let size = match (problem, varies) {
        (Some(problem), _) => varies.symbol(problem),
        (None, Varies::Both) => "size of both inputs",
        (None, Varies::Subject) => "size of the subject",
        (None, Varies::Constraint) => "size of the constraint",
    };
    let panel = |((problem, family), rows): ((Problem, &str), Vec<&'a Row>)| Panel {
        title: format!("{problem}: {family}"),
        series: Vec::from_iter(
            grouped(rows, |&it| it.entrant())
                .iter()
                .map(|(_, curve)| series(curve, fits, measure)),
        ),
    };
    let families = grouped(rows.iter().copied(), |&it| (it.problem, &*it.family));
    Chart {
        name: format!("{study}.{}.{measure}", problem.map_or("all", Problem::name)),
        section: Section::Study(study),
        title: format!("{measure} against size ({study})"),
        x: (Unit::Vertices, format!("n = {size} (vertices)")),
        y: (unit, y_title.to_owned()),
        slopes,
        panels: families.into_iter().map(panel).collect(),
    }
}

fn series<'a>(curve: &[&'a Row], fits: &[Fit<'a>], measure: Measure) -> Series<'a> {
    let first = curve[0];
    let mark = |row: &Row| {
        let x = Some(row.varied_size() as f64).filter(|&x| x > 0.0)?;
        match measure {
            Measure::Time => Mark::of_time(x, row),
            _ => Some(Mark::exact(x, measure.of(row)?, row.status)),
        }
    };
    let (mut marks, mut line) = (Vec::new(), Vec::new());
    for (_, seeds) in grouped(curve, |it| it.size) {
        let at_size: Vec<_> = seeds.iter().filter_map(|it| mark(it)).collect();
        line.extend(centre(&at_size));
        marks.extend(&at_size);
        // Larger sizes would only repeat the arrow.
        if seeds.iter().all(|it| it.status.is_timeout()) {
            break;
        }
    }
    let fit = fits.iter().find(|it| {
        (it.study, it.problem, it.family) == (&first.study, first.problem, &first.family)
            && (it.entrant(), it.measure) == (first.entrant(), measure)
    });
    Series {
        entrant: first.entrant(),
        marks,
        line,
        note: fit.map(Fit::rounded),
    }
}

/// The middle, on logarithmic axes, of the checked marks.
fn centre(marks: &[Mark]) -> Option<(f64, f64)> {
    let checked = || marks.iter().filter(|it| it.status == Status::Ok);
    let x = statistics::geometric_mean(checked().map(|it| it.x));
    x.zip(statistics::geometric_mean(checked().map(|it| it.y)))
}
