//! A disagreement, shrunk and saved so that it can be looked at and replayed.

use std::fmt;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use relhull::Shape;
use relhull_gen::{Instance, Problem};

use super::folder;
use super::judge::{Disagreement, Limits, ORACLE, Panel, Tally};
use super::question::{Curve, Kind, Question};
use super::run::Fault;
use super::shrink::shrink;
use super::workload::Job;
use crate::formats::write_atomically;
use crate::picture::{self, Picture, Style};

pub(crate) struct Failure {
    name: String,
    original_size: usize,
    question: Question,
    disagreement: Disagreement,
}

impl Failure {
    /// Shrinks the job while its culprit, with the same scratch, is at odds with anyone.
    ///
    /// A job that differs only from its own `expected.wkt` stays whole: no smaller one has an answer.
    pub(super) fn shrunk(job: &Job, panel: &Panel, mut disagreement: Disagreement) -> Self {
        let mut panel = panel.clone();
        panel
            .algorithms
            .retain(|algorithm| algorithm.name() == disagreement.culprit);
        panel.scratches = disagreement.scratch.into_iter().collect();
        panel.limits = Limits::NONE;
        let mut fails = |question: &Question| {
            let verdict = panel.judge(question, None, &mut Tally::new());
            verdict
                .disagreement
                .map(|found| disagreement = found)
                .is_some()
        };
        let question = match job.question.clone() {
            question if fails(&question) => shrink(question, fails),
            question => question,
        };
        Self {
            name: job.name.clone(),
            original_size: job.question.size(),
            question,
            disagreement,
        }
    }

    /// Writes a case folder with a picture in `dir`. Its name depends on its contents.
    pub(crate) fn save(&self, dir: &Path) -> anyhow::Result<PathBuf> {
        let reference = self.disagreement.reference.as_ref();
        let expected = reference
            .filter(|held| held.is_independent())
            .map(|held| &held.curve);
        let mut hasher = DefaultHasher::new();
        format!("{:?} {expected:?}", self.question).hash(&mut hasher);
        let folder = dir.join(format!(
            "{}-{:08x}",
            self.question.kind.prefix(),
            hasher.finish() as u32
        ));
        folder::write(&folder, &self.question, expected)?;
        write_atomically(folder.join("picture.svg"), self.picture()?.to_svg())?;
        Ok(folder)
    }

    /// The shell command that checks the saved `folder` in the way that failed.
    pub(crate) fn replay(&self, folder: &Path) -> String {
        let mut command = format!(
            "relhull check --cases={}",
            quoted(&folder.to_string_lossy())
        );
        if self.disagreement.culprit != ORACLE {
            command += &format!(" --algorithm={}", quoted(self.disagreement.culprit));
        }
        if let Some(scratch) = self.disagreement.scratch {
            command += &format!(" --scratch={scratch}");
        }
        if self.question.size() > Limits::CASES.cubic {
            command += " --no-skip";
        }
        command
    }

    /// Each answer, with who gave it.
    fn curves(&self) -> impl Iterator<Item = (&'static str, &Curve)> {
        let Disagreement {
            culprit,
            fault,
            reference,
            ..
        } = &self.disagreement;
        let wrong = match fault {
            Fault::Differs { curve, .. } => Some((*culprit, curve)),
            _ => None,
        };
        reference
            .iter()
            .map(|held| (held.source, &held.curve))
            .chain(wrong)
    }

    fn picture(&self) -> anyhow::Result<Picture> {
        let mut panels = Vec::new();
        for (source, curve) in self.curves() {
            panels.push(draw(&self.question, curve)?.title(source));
        }
        if panels.is_empty() {
            panels.push(draw(&self.question, &[])?);
        }
        Ok(Picture::panels(panels, 2))
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Disagreement {
            culprit,
            scratch,
            fault,
            ..
        } = &self.disagreement;
        let scratch = scratch.map_or(String::new(), |scratch| format!(" with scratch {scratch}"));
        writeln!(formatter, "DISAGREEMENT on {}", self.name)?;
        writeln!(formatter, "  {culprit}{scratch} {fault}")?;
        match (self.original_size, self.question.size()) {
            (before, after) if after < before => {
                write!(formatter, "  shrunk from {before} vertices to {after}")?
            }
            (size, _) => write!(formatter, "  kept whole, at {size} vertices")?,
        }
        for (source, curve) in self.curves().filter(|(_, curve)| curve.len() <= 20) {
            write!(
                formatter,
                "\n  {source}: {}",
                folder::write_curve(&self.question, curve)
            )?;
        }
        Ok(())
    }
}

fn draw(question: &Question, curve: &[[f64; 2]]) -> anyhow::Result<Picture> {
    let Question {
        kind,
        subject,
        constraint,
    } = question.clone();
    let hull = |problem: Problem, constraint, ring| {
        picture::hull(
            &Instance {
                problem,
                subject,
                constraint,
            },
            ring,
        )
    };
    Ok(match &kind {
        Kind::Hull(problem) => hull(*problem, constraint, curve),
        Kind::Path => hull(Problem::Points, constraint, &[]).line(curve, Style::HULL),
        Kind::Among(parts) => {
            let base = hull(Problem::Alongside, Vec::new(), curve);
            question
                .obstacles(parts)
                .ranges()?
                .fold(base, |picture, (shape, range)| {
                    let (vertices, style) = (&constraint[range], Style::OBSTACLE.opacity(0.6));
                    match shape {
                        Shape::Polygon => picture.polygon(vertices, style),
                        Shape::Line => picture
                            .line(vertices, style)
                            .dots(vertices, style.width(3.0)),
                        Shape::Points => picture.dots(vertices, style.width(6.0)),
                    }
                })
        }
    })
}

/// `word` as one word of a POSIX shell.
fn quoted(word: &str) -> String {
    if word
        .chars()
        .all(|letter| letter.is_ascii_alphanumeric() || "/._-".contains(letter))
    {
        word.to_owned()
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}
