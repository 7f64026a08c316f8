//! Deciding whether a ring is right, from answers that owe nothing to it.

use super::protocol::Failure;
use crate::study::common::digest::Digest;
use crate::study::common::row::Status;
use crate::study::common::scratch::Scratch;
use crate::study::common::{BASELINE, SWEEP};
use crate::study::plan::Solver;

/// What is run, in order, when nothing else confirms a ring: the fastest form of each of the two
/// methods.
pub const CHECKERS: [Solver<'static>; 2] = [
    Solver::BuiltIn(BASELINE, Scratch::NONE),
    Solver::BuiltIn(SWEEP, Scratch::Linear),
];

/// The answers given for one instance.
pub struct Answers<'a> {
    /// A known answer, which overrules any number of algorithms.
    pub expected: Option<Digest>,
    /// The rings of built-in algorithms. An external program might only wrap one of them.
    pub rings: Vec<(&'a str, Digest)>,
}

impl<'a> Answers<'a> {
    /// What confirms `algorithm`'s ring. No algorithm confirms itself, whatever its scratch.
    pub fn judge(&self, algorithm: &str, ring: Digest) -> Result<&'a str, Failure> {
        let independent: Vec<_> = match self.expected {
            Some(expected) => vec![("expected.wkt", expected)],
            None => {
                let rings = self.rings.iter().copied();
                rings.filter(|(name, _)| *name != algorithm).collect()
            }
        };
        if let Some((name, _)) = independent.iter().find(|(_, other)| *other == ring) {
            return Ok(name);
        }
        Err(match independent.first() {
            Some((name, other)) => {
                let (own, other) = (ring.vertices, other.vertices);
                let detail = format!(
                    "its ring of {own} vertices differs from the ring of {other} from {name}"
                );
                Failure::new(Status::Wrong, detail)
            }
            None => Failure::new(Status::Unchecked, "no independent algorithm finished"),
        })
    }

    /// Whether running `checker` could change the verdict on `algorithm`'s ring.
    pub fn needs(&self, checker: &str, algorithm: &str, ring: Digest) -> bool {
        self.expected.is_none()
            && checker != algorithm
            && self.rings.iter().all(|(name, _)| *name != checker)
            && self.judge(algorithm, ring).is_err()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_another_algorithm_or_the_known_answer_confirms_a_ring() {
        let [right, wrong] = [1.0, 2.0].map(|x| Digest::of(&[[x, 0.0]]));
        let verdict = |expected, rings: &[(&'static str, Digest)], ring| {
            let rings = rings.to_vec();
            let answers = Answers { expected, rings };
            answers.judge("a", ring).map_err(|it| it.status)
        };
        let twice = [("a", right), ("a", right)];
        assert_eq!(verdict(None, &twice, right), Err(Status::Unchecked));
        let others = [("b", wrong), ("c", right)];
        assert_eq!(verdict(None, &others, right), Ok("c"));
        assert_eq!(verdict(None, &others[1..], wrong), Err(Status::Wrong));
        assert_eq!(verdict(Some(right), &others, wrong), Err(Status::Wrong));
        assert_eq!(verdict(Some(right), &[], right), Ok("expected.wkt"));
    }
}
