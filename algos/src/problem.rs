//! The names of the three problems.

use core::fmt;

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

#[cfg(feature = "alloc")]
impl core::str::FromStr for Problem {
    type Err = alloc::string::String;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        Self::ALL
            .into_iter()
            .find(|problem| problem.name() == name)
            .ok_or_else(|| {
                alloc::format!("unknown problem `{name}`: use inside, alongside or points")
            })
    }
}
