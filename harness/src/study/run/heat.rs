//! All of one instance's contestants, from their first run to their rows.

use std::path::Path;

use relhull_gen::Instance;

use super::protocol::{Digest, Failure, Mode, Reading, Reply};
use super::referee::{REFEREES, Testimony};
use super::track::Track;
use super::{Budget, forecast};
use crate::study::plan::{Contestant, Input, Job};
use crate::study::row::{Row, Scope, Status};
use crate::study::{BASELINE, statistics, text};

const LEAST_REPEATS: usize = 3;
const MOST_REPEATS: usize = 31;
/// Calls shorter than this are timed several in a row.
const LEAST_SAMPLE_SECONDS: f64 = 0.001;
/// Added to an external program's budget, for its start.
const START_UP_SECONDS: f64 = 1.0;
/// A contestant that finished once is stopped later only at this multiple of its budget. The
/// counted run needs it most, as its reads cannot use the input in place.
const PATIENCE: f64 = 20.0;
const LEAST_PATIENCE_SECONDS: f64 = 5.0;

/// A contestant, and what is known of it so far.
struct Lane<'a> {
    contestant: Contestant<'a>,
    row: Row,
    /// Its first run, for as long as it has not failed.
    probe: Option<Reading>,
    times: Vec<f64>,
}

impl Lane<'_> {
    fn fail(&mut self, failure: Failure) {
        self.row.status = failure.status;
        self.row.detail = text::shortened(&failure.detail, 200);
        if failure.status != Status::Unchecked {
            self.probe = None;
        }
    }

    fn ring(&self) -> Option<Digest> {
        self.probe?.ring
    }

    fn patience(&self) -> f64 {
        (PATIENCE * self.row.budget_seconds).max(LEAST_PATIENCE_SECONDS)
    }
}

/// Measures `job`, given the rows `recorded` before it.
pub fn run(
    job: &Job<'_>,
    budget: Budget,
    recorded: &[Row],
    folder: &Path,
) -> anyhow::Result<Vec<Row>> {
    let instance = job.instance()?;
    let track = &mut Track::new(&instance, folder);
    let mut lanes = Vec::new();
    for &contestant in &job.contestants {
        let mut lane = Lane {
            contestant,
            row: blank_row(job, &instance, contestant, track, budget),
            probe: None,
            times: Vec::new(),
        };
        match probe(&lane, track, recorded)? {
            Ok(probe) => lane.probe = Some(probe),
            Err(failure) => lane.fail(failure),
        }
        lanes.push(lane);
    }
    let expected = match job.input {
        Input::Real(case) => case.expected.as_deref().map(Digest::of),
        Input::Generated { .. } => None,
    };
    check(&mut lanes, expected, track, budget, recorded)?;
    time(&mut lanes, track, budget)?;
    count_reads(&mut lanes, track)?;
    Ok(lanes.into_iter().map(finished_row).collect())
}

fn probe(lane: &Lane<'_>, track: &mut Track<'_>, recorded: &[Row]) -> anyhow::Result<Reply> {
    if let Some(reason) = forecast::foreseen_timeout(&lane.row, recorded) {
        return Ok(Err(Failure::new(Status::PredictedTimeout, reason)));
    }
    let mut attempt = || track.run(lane.contestant, Mode::Probe, lane.row.budget_seconds);
    let reply = attempt()?;
    // One stall of the machine would otherwise cost this size and every larger one.
    let has_timed_out = reply.as_ref().is_err_and(|it| it.status == Status::Timeout);
    if has_timed_out && forecast::is_expected_in_time(&lane.row, recorded) {
        return attempt();
    }
    Ok(reply)
}

fn check(
    lanes: &mut [Lane<'_>],
    expected: Option<Digest>,
    track: &mut Track<'_>,
    budget: Budget,
    recorded: &[Row],
) -> anyhow::Result<()> {
    let witnesses = lanes.iter().filter_map(|lane| match lane.contestant {
        Contestant::BuiltIn(name, _) => Some((name, lane.ring()?)),
        Contestant::External(_) => None,
    });
    let mut testimony = Testimony {
        expected,
        witnesses: witnesses.collect(),
    };
    for referee in REFEREES {
        let name = referee.entrant().algorithm;
        let needs_referee = |lane: &Lane<'_>| {
            let needs = |ring| testimony.needs(name, &lane.row.algorithm, ring);
            lane.ring().is_some_and(needs)
                && !forecast::has_outrun_its_referees(&lane.row, recorded)
        };
        if lanes.iter().any(needs_referee)
            && let Ok(probe) = track.run(referee, Mode::Probe, budget.check)?
        {
            testimony.witnesses.extend(probe.ring.map(|it| (name, it)));
        }
    }
    for lane in lanes {
        let Some(ring) = lane.ring() else { continue };
        lane.row.hull_size = Some(ring.vertices);
        match testimony.judge(&lane.row.algorithm, ring) {
            Ok(witness) => witness.clone_into(&mut lane.row.checked_by),
            Err(failure) => lane.fail(failure),
        }
    }
    Ok(())
}

/// Takes the contestants in turn, each one's repeats spread evenly over the rounds, so that a
/// slow spell of the machine falls on all alike.
fn time(lanes: &mut [Lane<'_>], track: &mut Track<'_>, budget: Budget) -> anyhow::Result<()> {
    for round in 0..MOST_REPEATS {
        for lane in &mut *lanes {
            let Some(probe) = lane.probe else { continue };
            let wanted = budget.repeats / probe.seconds.max(LEAST_SAMPLE_SECONDS);
            let repeats = (wanted as usize).clamp(LEAST_REPEATS, MOST_REPEATS);
            let due = ((round + 1) * repeats + MOST_REPEATS / 2) / MOST_REPEATS;
            if lane.times.len() >= due {
                continue;
            }
            let latest = lane.times.last().unwrap_or(&probe.seconds);
            let calls = ((LEAST_SAMPLE_SECONDS / latest) as u32).clamp(1, 100_000);
            match track.run(lane.contestant, Mode::Time { calls }, lane.patience())? {
                Ok(reading) if reading.ring.is_some_and(|it| Some(it) != probe.ring) => {
                    lane.fail(Failure::new(Status::Wrong, "a repeat gave another ring"));
                }
                Ok(reading) => lane.times.push(reading.seconds),
                Err(failure) => lane.fail(failure),
            }
        }
    }
    Ok(())
}

fn count_reads(lanes: &mut [Lane<'_>], track: &mut Track<'_>) -> anyhow::Result<()> {
    for lane in lanes {
        if lane.probe.is_some() && lane.row.scope == Scope::Algorithm {
            match track.run(lane.contestant, Mode::Count, lane.patience())? {
                Ok(reading) => lane.row.reads = reading.reads,
                Err(failure) => lane.fail(failure),
            }
        }
    }
    Ok(())
}

fn finished_row(lane: Lane<'_>) -> Row {
    let Some(probe) = lane.probe else {
        let checked_by = String::new();
        return Row {
            checked_by,
            ..lane.row
        };
    };
    let four_digits = |seconds: f64| format!("{:.3e}", seconds.max(1e-10)).parse().ok();
    let [seconds_q1, seconds, seconds_q3] = statistics::quartiles(&lane.times).map(four_digits);
    Row {
        repeats: lane.times.len(),
        seconds,
        seconds_q1,
        seconds_q3,
        allocations: probe.allocations,
        peak_heap_bytes: probe.peak_heap_bytes,
        peak_stack_bytes: probe.peak_stack_bytes,
        peak_resident_bytes: probe.peak_resident_bytes,
        ..lane.row
    }
}

fn blank_row(
    job: &Job<'_>,
    instance: &Instance,
    contestant: Contestant<'_>,
    track: &Track<'_>,
    budget: Budget,
) -> Row {
    let (study, problem, family, size, seed) = job.key();
    let entrant = contestant.entrant();
    Row {
        study: study.to_owned(),
        kind: job.study.kind(),
        origin: job.study.origin,
        varies: job.study.varies(),
        problem,
        family: family.to_owned(),
        size,
        seed,
        subject_size: instance.subject.len(),
        constraint_size: instance.constraint.len(),
        algorithm: entrant.algorithm.to_owned(),
        scope: entrant.scope,
        scratch: entrant.scratch,
        scratch_bytes: track.scratch_bytes(entrant.scratch),
        status: Status::Ok,
        checked_by: String::new(),
        hull_size: None,
        repeats: 0,
        seconds: None,
        seconds_q1: None,
        seconds_q3: None,
        allocations: None,
        peak_heap_bytes: None,
        peak_stack_bytes: None,
        peak_resident_bytes: None,
        reads: None,
        budget_seconds: match entrant.scope {
            // Every other row leans on the baseline, for its check and for its ratio.
            Scope::Algorithm if entrant.algorithm == BASELINE => budget.run.max(budget.check),
            Scope::Algorithm => budget.run,
            Scope::Process => budget.run + START_UP_SECONDS,
        },
        detail: String::new(),
    }
}
