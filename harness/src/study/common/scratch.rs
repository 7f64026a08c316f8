//! An amount of scratch, as experiments and rows spell it.

use relhull::sweep::useful_scratch;
use serde::{Deserialize, Serialize};

const LINEAR: &str = "linear";
const PER_VERTEX: &str = "/vertex";
const FORMS: &str = "scratch is a number of bytes, \"N/vertex\" or \"linear\"";

/// How much scratch to lend.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "Spelling", into = "Spelling")]
pub enum Scratch {
    Bytes(usize),
    /// So many bytes for each vertex of the two inputs.
    PerVertex(u8),
    /// All that the sweep can use.
    Linear,
}

impl Scratch {
    pub const NONE: Self = Self::Bytes(0);

    /// The amount for inputs of these sizes.
    pub fn bytes(self, subject_size: usize, constraint_size: usize) -> usize {
        match self {
            Self::Bytes(bytes) => bytes,
            Self::PerVertex(bytes) => usize::from(bytes) * (subject_size + constraint_size),
            Self::Linear => useful_scratch(subject_size, constraint_size),
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(untagged, expecting = "scratch is a number of bytes, or text")]
enum Spelling {
    Number(usize),
    Text(String),
}

impl From<Scratch> for Spelling {
    fn from(scratch: Scratch) -> Self {
        match scratch {
            Scratch::Bytes(bytes) => Self::Number(bytes),
            Scratch::PerVertex(bytes) => Self::Text(format!("{bytes}{PER_VERTEX}")),
            Scratch::Linear => Self::Text(LINEAR.to_owned()),
        }
    }
}

impl TryFrom<Spelling> for Scratch {
    type Error = &'static str;

    fn try_from(spelling: Spelling) -> Result<Self, Self::Error> {
        match spelling {
            Spelling::Number(bytes) => Ok(Self::Bytes(bytes)),
            Spelling::Text(text) if text == LINEAR => Ok(Self::Linear),
            Spelling::Text(text) => match text.strip_suffix(PER_VERTEX).ok_or(FORMS)?.parse() {
                Ok(bytes @ 1..) => Ok(Self::PerVertex(bytes)),
                _ => Err("the N of \"N/vertex\" is a whole number from 1 to 255"),
            },
        }
    }
}
