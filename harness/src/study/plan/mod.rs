//! From an experiment and the user's choices to a list of jobs.

pub mod experiment;
mod external;
mod job;

use std::hash::{DefaultHasher, Hash, Hasher};

use anyhow::ensure;
use relhull_gen::{FAMILIES, Problem};

pub use external::External;
pub use job::{Input, Job, Solver};

use super::common::digest::Digest;
use super::common::row::Origin;
use super::common::scratch::Scratch;
use crate::algorithm::ALGORITHMS;
use crate::cases::Case;
use experiment::{Experiment, Study, check_distinct, check_names};
use job::sizes;

/// Which part of an experiment to run. An empty list lets everything through.
#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Filters (repeat a flag, or separate names with commas)")]
pub struct Filter {
    /// Run only these studies of the experiment
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    study: Vec<String>,
    /// Run only these problems: inside, alongside, points
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    problem: Vec<String>,
    /// Run only these families or real cases
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    family: Vec<String>,
    /// Run only these algorithms; another still checks each ring
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    algorithm: Vec<String>,
}

fn admits(names: &[String], name: &str) -> bool {
    names.is_empty() || names.iter().any(|it| it == name)
}

/// Everything that decides which rows a run has.
pub struct Setup {
    pub experiment: Experiment,
    pub filter: Filter,
    pub samples: Vec<Case>,
    pub cases: Vec<Case>,
    pub externals: Vec<External>,
}

impl Setup {
    /// The jobs in the order to run them, with each family's sizes rising.
    pub fn jobs(&self) -> anyhow::Result<Vec<Job<'_>>> {
        self.check()?;
        let mut jobs = Vec::new();
        for study in &self.experiment.studies {
            if !admits(&self.filter.study, &study.name) {
                continue;
            }
            let all = self.inputs(study).into_iter().map(|input| Job {
                study,
                solvers: self.solvers(study, input.problem()),
                input,
            });
            jobs.extend(all.filter(|job| {
                let (_, problem, family, ..) = job.key();
                !job.solvers.is_empty()
                    && admits(&study.problems, problem.name())
                    && admits(&self.filter.problem, problem.name())
                    && admits(&study.families, family)
                    && admits(&self.filter.family, family)
            }));
        }
        ensure!(
            !jobs.is_empty(),
            "nothing to measure: no study of the experiment has an instance and an algorithm that pass the filters"
        );
        Ok(jobs)
    }

    /// A digest that differs if the rows would be other rows, or measured another way.
    pub fn fingerprint(&self, jobs: &[Job<'_>]) -> String {
        let mut hasher = DefaultHasher::new();
        for job in jobs {
            (job.key(), format!("{:?}{:?}", job.study, job.solvers)).hash(&mut hasher);
        }
        for case in &self.cases {
            let expected = case.expected.as_deref().unwrap_or_default();
            for points in [&case.instance.subject, &case.instance.constraint, expected] {
                Digest::of(points).hash(&mut hasher);
            }
        }
        format!("{:016x}", hasher.finish())
    }

    fn check(&self) -> anyhow::Result<()> {
        let filter = &self.filter;
        let studies = self.experiment.studies.iter().map(|it| &*it.name);
        check_names("study", &filter.study, studies)?;
        check_names("problem", &filter.problem, Problem::ALL.map(Problem::name))?;
        let real = self.samples.iter().chain(&self.cases).map(|it| &*it.name);
        let families = real.chain(FAMILIES.iter().map(|it| -> &str { it.name() }));
        check_names("family", &filter.family, families)?;
        let externals = self.externals.iter().map(|it| &*it.name);
        let algorithms = externals.chain(ALGORITHMS.iter().map(|it| -> &str { it.name() }));
        check_distinct("algorithm name", algorithms.clone())?;
        check_names("algorithm", &filter.algorithm, algorithms)?;
        check_distinct("case", self.cases.iter().map(|it| &it.name))
    }

    fn inputs(&self, study: &Study) -> Vec<Input<'_>> {
        match study.origin {
            Origin::Samples => self.samples.iter().map(Input::Real).collect(),
            Origin::Cases => self.cases.iter().map(Input::Real).collect(),
            Origin::Generated => {
                let mut inputs = Vec::new();
                for family in FAMILIES {
                    let fits = |size: &&usize| {
                        sizes(study, **size)
                            .iter()
                            .all(|it| *it <= family.max_size())
                    };
                    for &size in study.sizes.iter().filter(fits) {
                        let seeds = study.seeds.iter();
                        inputs.extend(seeds.map(|&seed| Input::Generated { family, size, seed }));
                    }
                }
                inputs
            }
        }
    }

    /// External programs join each study that does not name its algorithms.
    fn solvers(&self, study: &Study, problem: Problem) -> Vec<Solver<'_>> {
        let mut solvers = Vec::new();
        for algorithm in ALGORITHMS.iter().filter(|it| it.solves(problem)) {
            let lent = match algorithm.uses_scratch() {
                true => &study.scratch[..],
                false => &[Scratch::NONE],
            };
            let built_in = |&scratch| Solver::BuiltIn(algorithm.name(), scratch);
            solvers.extend(lent.iter().map(built_in));
        }
        solvers.extend(self.externals.iter().map(Solver::External));
        solvers.retain(|solver| {
            let name = solver.variant().algorithm;
            admits(&study.algorithms, name) && admits(&self.filter.algorithm, name)
        });
        solvers
    }
}
