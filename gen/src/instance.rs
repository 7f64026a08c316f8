//! A problem together with its two inputs.

use std::fmt;
use std::str::FromStr;

/// One of the three relative hull problems.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Problem {
    /// A polygon, within a polygon that contains it.
    Inside,
    /// A polygon, keeping out of a polygon beside it.
    Alongside,
    /// Points, within a polygon that contains them.
    Points,
}

impl Problem {
    /// Every problem, in the order that reports list them.
    pub const ALL: [Self; 3] = [Self::Inside, Self::Alongside, Self::Points];

    /// The name used on the command line and in files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Inside => "inside",
            Self::Alongside => "alongside",
            Self::Points => "points",
        }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Problem {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        Self::ALL
            .into_iter()
            .find(|problem| problem.name() == name)
            .ok_or_else(|| format!("unknown problem `{name}`: use inside, alongside or points"))
    }
}

/// The inputs of one hull computation.
#[derive(Clone, Debug, PartialEq)]
pub struct Instance {
    /// How the subject and the constraint relate.
    pub problem: Problem,
    /// The ring or the points that the hull goes round.
    pub subject: Vec<[f64; 2]>,
    /// The ring that the hull stays inside or keeps out of.
    pub constraint: Vec<[f64; 2]>,
}
