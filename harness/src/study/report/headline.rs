//! What was found, in brief. It opens the report, ends a run on the terminal, and is copied into
//! the project's README.

use super::Table;
use crate::study::fit::{Fit, Measure};
use crate::study::results::Results;
use crate::study::row::{Origin, Row, Scope, Status};
use crate::study::{BASELINE, SWEEP, grouped, ratio, text, units};

pub fn headline(results: &Results, fits: &[Fit<'_>]) -> String {
    let parts = [
        speed(&results.rows),
        worst_cases(fits).or_else(|| steepest(fits)),
        sweep_reads(fits),
        Some(tally(results)),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join("\n\n")
}

fn speed(rows: &[Row]) -> Option<String> {
    let mut table = Table::new([
        "Inputs",
        "Algorithm",
        "Compared",
        "Mean",
        "Worst",
        "Target (mean / worst)",
        "Heap",
        "Stack",
    ]);
    for (name, study) in ratio::studies(rows) {
        for ratios in ratio::of_each_entrant(&study) {
            let peak = |bytes: fn(&Row) -> Option<u64>| {
                let counted = ratios.rows.iter().filter(|it| it.counts());
                let peak = counted.filter_map(|it| bytes(it)).max();
                peak.map(|peak| units::bytes(peak as f64))
            };
            let heap = match ratios.entrant.scope {
                Scope::Algorithm => peak(|it| it.peak_heap_bytes),
                Scope::Process => peak(|it| it.peak_resident_bytes).map(|it| it + " resident"),
            };
            let cells = [
                Some(match study[0].origin {
                    Origin::Samples | Origin::Cases => format!("real {name}"),
                    Origin::Generated => name.to_owned(),
                }),
                Some(ratios.entrant.to_string()),
                Some(format!("{} of {}", ratios.count(), ratios.rows.len())),
                ratios.mean().map(units::number),
                ratios.worst().map(units::number),
                ratios.standing(),
                heap,
                peak(|it| it.peak_stack_bytes),
            ];
            table.add(cells.map(|cell| cell.unwrap_or("–".to_owned())));
        }
    }
    Some(format!(
        "Time relative to `{BASELINE}` (geometric mean and worst; below 1 is faster), and peak memory\n\
         beyond the input and any scratch lent (+):\n\n{}",
        table.filled()?
    ))
}

fn worst_cases(fits: &[Fit<'_>]) -> Option<String> {
    let of_reads = |it: &&Fit<'_>| it.measure == Measure::Reads && it.is_of_worst_case();
    let mut fits: Vec<_> = fits.iter().filter(of_reads).collect();
    fits.sort_by_key(|it| it.problem);
    let entrants = grouped(&fits, |it| it.entrant());
    let header = ["Problem", "Growing"].map(String::from).into_iter();
    let mut table = Table::new(header.chain(entrants.iter().map(|(it, _)| it.to_string())));
    // Where several studies grow the same inputs, the first speaks for them.
    for ((problem, varies), line) in grouped(&fits, |it| (it.problem, it.varies)) {
        let cell = |(entrant, _): &(_, _)| match line.iter().find(|it| it.entrant() == *entrant) {
            Some(fit) => with_claim(fit),
            None => "–".to_owned(),
        };
        let start = [problem.name(), varies.words(problem)].map(String::from);
        table.add(start.into_iter().chain(entrants.iter().map(cell)));
    }
    Some(format!(
        "Exponent of input reads on the worst-case families, with its 95% interval and the claimed bound:\n\n{}",
        table.filled()?
    ))
}

/// Stands in for the worst cases in a run that has none.
fn steepest(fits: &[Fit<'_>]) -> Option<String> {
    let mut table = Table::new(["Problem", "Algorithm", "Exponent", "Family"]);
    let of_time = fits.iter().filter(|it| it.measure == Measure::Time);
    for ((problem, entrant), group) in grouped(of_time, |it| (it.problem, it.entrant())) {
        let fit = greatest(group)?;
        let (entrant, exponent) = (entrant.to_string(), with_claim(fit));
        table.add([problem.name(), &entrant, &exponent, fit.family]);
    }
    Some(format!(
        "The greatest exponent of time, with its 95% interval and the claimed bound:\n\n{}",
        table.filled()?
    ))
}

fn with_claim(fit: &Fit<'_>) -> String {
    match fit.claim {
        Some(claim) => format!("{}, {claim}", fit.estimate()),
        None => fit.estimate(),
    }
}

fn greatest<'a, 'b>(fits: impl IntoIterator<Item = &'a Fit<'b>>) -> Option<&'a Fit<'b>> {
    let fits = fits.into_iter();
    fits.max_by(|a, b| a.exponent.total_cmp(&b.exponent))
}

fn sweep_reads(fits: &[Fit<'_>]) -> Option<String> {
    let is_wanted =
        |it: &&Fit<'_>| it.measure == Measure::Reads && it.entrant().to_string() == SWEEP;
    let fits = || fits.iter().filter(is_wanted);
    let fit = greatest(fits())?;
    Some(format!(
        "With no scratch, the sweep's greatest exponent of reads over {} families is {} ({} {}).",
        grouped(fits(), |it| (it.problem, it.family)).len(),
        fit.estimate(),
        fit.problem,
        text::markdown(fit.family),
    ))
}

fn tally(results: &Results) -> String {
    let (rows, run) = (&results.rows, &results.provenance);
    let count = |is: fn(Status) -> bool| rows.iter().filter(|it| is(it.status)).count();
    let mut counts = vec![format!(
        "{} passed their check",
        count(|it| it == Status::Ok)
    )];
    for (number, what) in [
        (count(Status::is_timeout), "were over their time budget"),
        (count(|it| it == Status::Unchecked), "could not be checked"),
        (count(|it| it == Status::Declined), "were declined"),
    ] {
        counts.extend((number > 0).then(|| format!("{number} {what}")));
    }
    let unfinished = match results.is_complete() {
        true => String::new(),
        false => format!(
            "This run is unfinished: {} rows are planned. ",
            run.planned_rows
        ),
    };
    format!(
        "{unfinished}Of {} rows, {} and {} failed.\n{}",
        rows.len(),
        counts.join(", "),
        count(Status::is_fault),
        text::markdown(&format!(
            "Measured on {} ({}), one thread, in a {} build of commit {}.",
            run.cpu, run.vector_path, run.profile, run.commit
        )),
    )
}
