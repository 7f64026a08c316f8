//! What the algorithms are asked: a hull, a path, or a hull among many obstacles.

use relhull::{Error, Obstacles, Part, Point, Source, Vertex};
use relhull_baselines::{oracle, validate};
use relhull_gen::{Instance, ManyObstacles, Problem};

use crate::canonical::least_rotation;
use crate::cases::{AMONG_PREFIX, PATH_PREFIX};

/// A ring or a path.
pub(crate) type Curve = Vec<[f64; 2]>;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Kind {
    Hull(Problem),
    /// The subject is the two ends.
    Path,
    /// The constraint is these obstacles, one after another.
    Among(Vec<Part>),
}

impl Kind {
    /// How the name of its case folder starts.
    pub(crate) fn prefix(&self) -> &'static str {
        match self {
            Self::Hull(problem) => problem.name(),
            Self::Path => PATH_PREFIX,
            Self::Among(_) => AMONG_PREFIX,
        }
    }

    /// The problem that it is a form of.
    pub(crate) fn problem(&self) -> Problem {
        match self {
            Self::Hull(problem) => *problem,
            Self::Path => Problem::Points,
            Self::Among(_) => Problem::Alongside,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Question {
    pub(crate) kind: Kind,
    pub(crate) subject: Vec<[f64; 2]>,
    pub(crate) constraint: Vec<[f64; 2]>,
}

impl From<Instance> for Question {
    fn from(instance: Instance) -> Self {
        Self {
            kind: Kind::Hull(instance.problem),
            subject: instance.subject,
            constraint: instance.constraint,
        }
    }
}

impl From<ManyObstacles> for Question {
    fn from(instance: ManyObstacles) -> Self {
        Self {
            kind: Kind::Among(instance.parts),
            subject: instance.subject,
            constraint: instance.vertices,
        }
    }
}

impl Question {
    /// For a set of points, the path from the first of them to the last.
    pub(crate) fn path_across(&self) -> Option<Self> {
        let ends = [*self.subject.first()?, *self.subject.last()?];
        (self.kind == Kind::Hull(Problem::Points)).then(|| Self {
            kind: Kind::Path,
            subject: ends.to_vec(),
            constraint: self.constraint.clone(),
        })
    }

    pub(crate) fn size(&self) -> usize {
        self.subject.len() + self.constraint.len()
    }

    pub(crate) fn input(&self, source: Source) -> &[[f64; 2]] {
        match source {
            Source::Subject => &self.subject,
            Source::Constraint => &self.constraint,
        }
    }

    /// The two ends of a path.
    pub(crate) fn ends(&self) -> [Point; 2] {
        [0, 1].map(|end| self.subject[end].into())
    }

    pub(crate) fn obstacles<'a>(&'a self, parts: &'a [Part]) -> Obstacles<'a> {
        let vertices = &self.constraint;
        Obstacles { vertices, parts }
    }

    pub(crate) fn validate(&self) -> Result<(), Error> {
        let (subject, constraint) = (&self.subject, &self.constraint);
        match &self.kind {
            Kind::Hull(Problem::Inside) => validate::inside(subject, constraint),
            Kind::Hull(Problem::Alongside) => validate::alongside(subject, constraint),
            Kind::Hull(Problem::Points) | Kind::Path => validate::points(subject, constraint),
            Kind::Among(parts) => validate::among(subject, &self.obstacles(parts)),
        }
    }

    pub(crate) fn ask_oracle(&self) -> Result<Vec<Vertex>, Error> {
        let (subject, constraint) = (&self.subject, &self.constraint);
        match &self.kind {
            Kind::Hull(Problem::Inside) => oracle::inside(subject, constraint),
            Kind::Hull(Problem::Alongside) => oracle::alongside(subject, constraint),
            Kind::Hull(Problem::Points) => oracle::points(subject, constraint),
            Kind::Path => oracle::path(constraint, self.ends()[0], self.ends()[1]),
            Kind::Among(parts) => oracle::among(subject, &self.obstacles(parts)),
        }
    }

    /// The form in which answers are compared. A ring may start anywhere; nothing else may differ.
    pub(crate) fn comparable(&self, curve: Curve) -> Curve {
        match self.kind {
            Kind::Path => curve,
            _ => least_rotation(&curve),
        }
    }
}
