//! The report's tables. Each is `None` if the run has nothing to put in it.

use std::collections::BTreeMap;

use super::Table;
use crate::study::fit::{Fit, Measure, TOLERANCE, Verdict};
use crate::study::provenance::Provenance;
use crate::study::row::Row;
use crate::study::{BASELINE, PAPER, grouped, ratio, units};

pub fn failures(rows: &[Row]) -> Option<String> {
    let mut table = Table::new(["Algorithm", "Study", "Instance", "Status", "Detail"]);
    for row in rows.iter().filter(|it| it.status.is_fault()) {
        let (entrant, status) = (row.entrant().to_string(), row.status.to_string());
        table.add([&entrant, &row.study, &row.place(), &status, &row.detail]);
    }
    table.filled()
}

pub fn disagreements(fits: &[Fit<'_>]) -> Option<String> {
    let mut table = Table::new([
        "Study",
        "Problem",
        "Family",
        "Algorithm",
        "Measure",
        "Exponent",
        "Claim",
        "Sizes",
    ]);
    // A bound need not be reached, except on the inputs that were made to reach it.
    let falls_short = |fit: &Fit<'_>| {
        let should_reach = fit.is_of_worst_case() && fit.algorithm == PAPER;
        should_reach && fit.measure == Measure::Reads && fit.verdict == Some(Verdict::Below)
    };
    for fit in fits {
        let side = match fit.verdict {
            Some(Verdict::Above) => "above",
            _ if falls_short(fit) => "below",
            _ => continue,
        };
        table.add([
            fit.study,
            fit.problem.name(),
            fit.family,
            &fit.entrant().to_string(),
            &fit.measure.to_string(),
            &fit.estimate(),
            &format!("{side} {}", fit.claim?),
            &sizes(fit),
        ]);
    }
    let judged = fits.iter().filter(|it| it.claim.is_some()).count();
    let rule = format!(
        "{judged} fits have a claimed bound. One disagrees with it if its whole interval lies more than {TOLERANCE}\n\
         above the bound, or, for `{PAPER}`'s reads on a worst-case family, as far below."
    );
    (judged > 0).then(|| match table.filled() {
        Some(table) => format!(
            "{rule}\nThese do. Time also grows as an input outgrows each cache; reads do not.\n\n{table}"
        ),
        None => format!("{rule} None does."),
    })
}

fn sizes(fit: &Fit<'_>) -> String {
    let [least, greatest] = [fit.least_size, fit.greatest_size].map(|it| units::count(it as u64));
    format!("{least}–{greatest}")
}

pub fn exponents(study: &str, fits: &[Fit<'_>]) -> Option<String> {
    let mut table = Table::new([
        "Problem",
        "Family",
        "Algorithm",
        "n",
        "Range of n",
        "Time",
        "Reads",
        "Claim",
        "Memory",
        "Claim",
    ]);
    let fits = fits.iter().filter(|it| it.study == study);
    for ((problem, family, entrant), curve) in
        grouped(fits, |it| (it.problem, it.family, it.entrant()))
    {
        let [time, reads, memory] =
            Measure::ALL.map(|measure| curve.iter().find(|it| it.measure == measure));
        let estimate = |fit: Option<&&Fit<'_>>| fit.map_or("–".to_owned(), |it| it.estimate());
        let claim = |fit: Option<&&Fit<'_>>| fit.and_then(|it| it.claim).unwrap_or("–");
        table.add([
            problem.name(),
            family,
            &entrant.to_string(),
            curve[0].varies.symbol(problem),
            &sizes(curve[0]),
            &estimate(time),
            &estimate(reads),
            claim(time),
            &estimate(memory),
            claim(memory),
        ]);
    }
    Some(format!(
        "<details><summary>Fitted exponents, with 95% intervals</summary>\n\n{}\n\n</details>",
        table.filled()?
    ))
}

pub fn ratios(study: &[&Row]) -> Option<String> {
    let entrants = grouped(study, |it| it.entrant());
    let header = ["Instance", "Subject", "Constraint", "Hull"].map(String::from);
    let mut table = Table::new(
        header
            .into_iter()
            .chain(entrants.iter().map(|(it, _)| it.to_string())),
    );
    for (_, rows) in grouped(study, |it| it.instance()) {
        let count = |count: usize| units::count(count as u64);
        let hull = rows
            .iter()
            .find_map(|it| it.hull_size.filter(|_| it.counts()));
        let start = [
            rows[0].place(),
            count(rows[0].subject_size),
            count(rows[0].constraint_size),
            hull.map_or("–".to_owned(), count),
        ];
        let cell = |(entrant, _): &(_, _)| {
            let row = rows.iter().find(|it| it.entrant() == *entrant);
            row.map_or("–".to_owned(), |row| timing(row, study))
        };
        table.add(start.into_iter().chain(entrants.iter().map(cell)));
    }
    Some(format!(
        "Vertices, and median time with its ratio to `{BASELINE}`'s:\n\n{}",
        table.filled()?
    ))
}

fn timing(row: &Row, study: &[&Row]) -> String {
    let Some(seconds) = row.seconds.filter(|_| row.counts()).map(units::seconds) else {
        return row.status.to_string();
    };
    match ratio::to_baseline(row, study).filter(|_| row.algorithm != BASELINE) {
        Some(ratio) => format!("{seconds} ({}×)", units::number(ratio)),
        None => seconds,
    }
}

pub fn dial(study: &[&Row]) -> Option<String> {
    let mut table = Table::new([
        "Instance",
        "Algorithm",
        "Least scratch",
        "Most scratch",
        "Gain",
    ]);
    for (_, curve) in grouped(study, |it| (it.instance(), &it.algorithm)) {
        let least = curve.iter().min_by_key(|it| it.scratch_bytes)?;
        let most = curve.iter().max_by_key(|it| it.scratch_bytes)?;
        if least.scratch_bytes == most.scratch_bytes {
            continue;
        }
        let cell = |row: &Row| {
            format!(
                "{}: {}",
                units::bytes(row.scratch_bytes as f64),
                timing(row, study)
            )
        };
        let times = least
            .seconds
            .zip(most.seconds)
            .filter(|_| least.counts() && most.counts());
        let gain = times.map_or("–".to_owned(), |(slow, fast)| {
            units::number(slow / fast) + "×"
        });
        table.add([
            &least.place(),
            &least.algorithm,
            &cell(least),
            &cell(most),
            &gain,
        ]);
    }
    Some(format!(
        "Median time at the two ends of the dial, with its ratio to `{BASELINE}`'s:\n\n{}",
        table.filled()?
    ))
}

pub fn statuses(rows: &[Row]) -> Option<String> {
    let mut counts = BTreeMap::new();
    for row in rows {
        *counts.entry(row.status).or_insert(0) += 1;
    }
    let mut table = Table::new(["Status", "Rows", "Meaning"]);
    for (status, count) in counts {
        table.add([&status.to_string(), &units::count(count), status.meaning()]);
    }
    table.filled()
}

pub fn provenance(run: &Provenance) -> String {
    let mut table = Table::new(["Experiment", &run.experiment]);
    table.add(["Commit", &run.commit]);
    table.add(["Compiler", &run.compiler]);
    table.add(["Build", &format!("{}, {}", run.profile, run.target)]);
    table.add(["CPU", &run.cpu]);
    table.add(["Vector path", &run.vector_path]);
    table.add(["Format version", &run.format_version.to_string()]);
    table.to_string()
}
