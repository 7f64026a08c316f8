//! The questions of a check: cases, and generated instances.

use std::path::Path;

use relhull::sweep::useful_scratch;
use relhull_gen::{FAMILIES, Problem, small_among, small_degenerate};

use super::folder;
use super::judge::Limits;
use super::question::{Curve, Kind, Question};
use super::scratch::{Scratch, scramble};
use crate::cases;

/// One seed in this many also gives an instance of a family, large enough for a deep index.
const SEEDS_PER_MEDIUM: u64 = 500;

/// Where a question comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Origin {
    Case,
    Small,
    Medium,
}

/// A question, and how to check it.
#[derive(Clone)]
pub(crate) struct Job {
    pub(super) name: String,
    pub(super) origin: Origin,
    pub(super) question: Question,
    pub(super) expected: Option<Curve>,
    seed: u64,
}

impl Job {
    fn new(name: String, origin: Origin, question: Question, seed: u64) -> Self {
        Self {
            name,
            origin,
            question,
            expected: None,
            seed,
        }
    }

    fn case(name: String, question: Question, expected: Option<Curve>) -> Self {
        let seed = question.size() as u64;
        Self {
            expected,
            ..Self::new(name, Origin::Case, question, seed)
        }
    }

    /// This job, and for points the path between two of them.
    fn with_path(self) -> Vec<Self> {
        let path = self.question.path_across().map(|question| {
            Self::new(
                format!("a path in {}", self.name),
                self.origin,
                question,
                self.seed,
            )
        });
        [self].into_iter().chain(path).collect()
    }

    pub(super) fn scratches(&self) -> Vec<Scratch> {
        let useful = useful_scratch(self.question.subject.len(), self.question.constraint.len());
        let spread = if self.origin == Origin::Small { 1 } else { 4 };
        Scratch::assortment(useful, spread, self.seed)
    }

    pub(super) fn limits(&self) -> Limits {
        match self.origin {
            Origin::Case => Limits::CASES,
            Origin::Small | Origin::Medium => Limits::GENERATED,
        }
    }

    pub(super) fn is_hull(&self) -> bool {
        matches!(self.question.kind, Kind::Hull(_))
    }
}

pub(crate) fn samples() -> Vec<Job> {
    let job = |case: cases::Case| Job::case(case.name, case.instance.into(), case.expected);
    cases::samples()
        .into_iter()
        .map(job)
        .flat_map(Job::with_path)
        .collect()
}

pub(crate) fn read(dir: &Path) -> anyhow::Result<Vec<Job>> {
    let mut jobs = Vec::new();
    for path in cases::folders(dir)? {
        let (question, expected) = folder::read(&path)?;
        jobs.extend(Job::case(path.display().to_string(), question, expected).with_path());
    }
    Ok(jobs)
}

/// All that `seed` gives: one small hull, and a path, many obstacles or a medium instance with it.
pub(super) fn generated(seed: u64, problems: &[Problem]) -> anyhow::Result<Vec<Job>> {
    let problem = *pick(problems, seed);
    let small = |what: &str, question| {
        Job::new(
            format!("small {what}, seed {seed}"),
            Origin::Small,
            question,
            seed,
        )
    };
    let mut jobs = small(problem.name(), small_degenerate(problem, seed).into()).with_path();
    if problem == Problem::Alongside {
        jobs.push(small("obstacles", small_among(seed).into()));
    }
    if seed % SEEDS_PER_MEDIUM == SEEDS_PER_MEDIUM - 1 {
        jobs.extend(medium(seed, seed / SEEDS_PER_MEDIUM, problems)?);
    }
    Ok(jobs)
}

/// An instance of the family whose `turn` it is, and for points a path with it.
pub(super) fn medium(seed: u64, turn: u64, problems: &[Problem]) -> anyhow::Result<Vec<Job>> {
    let families: Vec<_> = FAMILIES
        .iter()
        .filter(|family| problems.contains(&family.problem()))
        .collect();
    let family = pick(&families, turn);
    // From 24 to about 3,000 vertices, evenly on a logarithmic scale.
    let size = |luck: u64| ((24 + luck % 24) << (luck / 24 % 7)) as usize;
    let [subject, constraint] =
        [seed, !seed].map(|seed| size(scramble(seed)).min(family.max_size()));
    let name = format!(
        "`relhull gen {} {} --subject-size {subject} --constraint-size {constraint} --seed {seed}`",
        family.problem(),
        family.name()
    );
    let question = family.generate(subject, constraint, seed)?.into();
    Ok(Job::new(name, Origin::Medium, question, seed).with_path())
}

fn pick<T>(choices: &[T], number: u64) -> &T {
    &choices[(number % choices.len() as u64) as usize]
}
