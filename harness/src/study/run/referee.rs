//! Deciding whether a ring is right, from answers that owe nothing to it.

use super::protocol::{Digest, Failure};
use crate::study::plan::Contestant;
use crate::study::row::{Scratch, Status};
use crate::study::{BASELINE, SWEEP};

/// Who is called in, in order, when no other contestant confirms a ring. They share only the
/// orientation test, and each is as fast as its method gets.
pub const REFEREES: [Contestant<'static>; 2] = [
    Contestant::BuiltIn(BASELINE, Scratch::NONE),
    Contestant::BuiltIn(SWEEP, Scratch::LINEAR),
];

/// The answers given for one instance.
pub struct Testimony<'a> {
    /// A known answer, which overrules any number of algorithms.
    pub expected: Option<Digest>,
    /// The rings of built-in algorithms. An external program might only wrap one of them.
    pub witnesses: Vec<(&'a str, Digest)>,
}

impl<'a> Testimony<'a> {
    /// Who confirms `algorithm`'s ring. No algorithm confirms itself, whatever its scratch.
    pub fn judge(&self, algorithm: &str, ring: Digest) -> Result<&'a str, Failure> {
        let independent: Vec<_> = match self.expected {
            Some(expected) => vec![("expected.wkt", expected)],
            None => {
                let witnesses = self.witnesses.iter().copied();
                witnesses.filter(|(name, _)| *name != algorithm).collect()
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

    /// Whether hearing `referee` could change the verdict on `algorithm`'s ring.
    pub fn needs(&self, referee: &str, algorithm: &str, ring: Digest) -> bool {
        self.expected.is_none()
            && referee != algorithm
            && self.witnesses.iter().all(|(name, _)| *name != referee)
            && self.judge(algorithm, ring).is_err()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_another_algorithm_or_the_known_answer_confirms_a_ring() {
        let [right, wrong] = [1.0, 2.0].map(|x| Digest::of(&[[x, 0.0]]));
        let verdict = |expected, witnesses: &[(&'static str, Digest)], ring| {
            let witnesses = witnesses.to_vec();
            let testimony = Testimony {
                expected,
                witnesses,
            };
            testimony.judge("a", ring).map_err(|it| it.status)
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
