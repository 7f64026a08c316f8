//! A problem together with its two inputs.

use relhull::Problem;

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
