//! From an experiment and the user's choices to a list of jobs.

use std::hash::{DefaultHasher, Hash, Hasher};

use anyhow::{Context, ensure};
use relhull_gen::{FAMILIES, Family, Instance, Problem};

use super::experiment::{Experiment, Study, check_distinct, check_names};
use super::row::{Entrant, InstanceKey, Origin, Scope, Scratch};
use super::run::External;
use crate::algorithm::ALGORITHMS;
use crate::cases::Case;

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

/// One instance, and everyone who runs on it.
pub struct Job<'a> {
    pub study: &'a Study,
    pub input: Input<'a>,
    pub contestants: Vec<Contestant<'a>>,
}

pub enum Input<'a> {
    Generated {
        family: &'static Family,
        size: usize,
        seed: u64,
    },
    Real(&'a Case),
}

#[derive(Clone, Copy, Debug)]
pub enum Contestant<'a> {
    BuiltIn(&'static str, Scratch),
    External(&'a External),
}

impl<'a> Contestant<'a> {
    pub fn entrant(self) -> Entrant<'a> {
        let (scope, algorithm, scratch) = match self {
            Self::BuiltIn(name, scratch) => (Scope::Algorithm, name, scratch),
            Self::External(external) => (Scope::Process, &*external.name, Scratch::NONE),
        };
        Entrant {
            scope,
            algorithm,
            scratch,
        }
    }
}

impl<'a> Job<'a> {
    pub fn key(&self) -> InstanceKey<'a> {
        let study = &self.study.name;
        match self.input {
            Input::Generated { family, size, seed } => {
                let (problem, name) = (family.problem(), family.name());
                (study, problem, name, Some(size), Some(seed))
            }
            Input::Real(case) => (study, case.instance.problem, &case.name, None, None),
        }
    }

    pub fn instance(&self) -> anyhow::Result<Instance> {
        match self.input {
            Input::Generated { family, size, seed } => {
                let [subject, constraint] = sizes(self.study, size);
                family.generate(subject, constraint, seed).with_context(|| {
                    format!("cannot generate {} {}", family.problem(), family.name())
                })
            }
            Input::Real(case) => Ok(case.instance.clone()),
        }
    }
}

fn sizes(study: &Study, size: usize) -> [usize; 2] {
    [study.subject_size, study.constraint_size].map(|fixed| fixed.unwrap_or(size))
}

impl Setup {
    /// The jobs in the order to run them, with each family's sizes rising.
    pub fn jobs(&self) -> anyhow::Result<Vec<Job<'_>>> {
        self.check()?;
        let mut jobs = Vec::new();
        for study in &self.experiment.studies {
            let contestants = self.contestants(study);
            if contestants.is_empty() || !admits(&self.filter.study, &study.name) {
                continue;
            }
            let all = self.inputs(study).into_iter().map(|input| Job {
                study,
                input,
                contestants: contestants.clone(),
            });
            jobs.extend(all.filter(|job| {
                let (_, problem, family, ..) = job.key();
                admits(&study.problems, problem.name())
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
            (job.key(), format!("{:?}{:?}", job.study, job.contestants)).hash(&mut hasher);
        }
        for case in &self.cases {
            let expected = case.expected.as_deref().unwrap_or_default();
            for points in [&case.instance.subject, &case.instance.constraint, expected] {
                super::run::Digest::of(points).hash(&mut hasher);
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
    fn contestants(&self, study: &Study) -> Vec<Contestant<'_>> {
        let mut contestants = Vec::new();
        for algorithm in ALGORITHMS {
            let lent = match algorithm.uses_scratch() {
                true => &study.scratch[..],
                false => &[Scratch::NONE],
            };
            let built_in = |&scratch| Contestant::BuiltIn(algorithm.name(), scratch);
            contestants.extend(lent.iter().map(built_in));
        }
        contestants.extend(self.externals.iter().map(Contestant::External));
        contestants.retain(|contestant| {
            let name = contestant.entrant().algorithm;
            admits(&study.algorithms, name) && admits(&self.filter.algorithm, name)
        });
        contestants
    }
}
