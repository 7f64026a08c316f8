//! Programs in any language, run on the instance's files.

use std::io::{self, Read};
use std::path::Path;
use std::process::{Command, Stdio};
use std::str::FromStr;
use std::sync::mpsc;
use std::time::{Duration, Instant};
use std::{env, thread};

use anyhow::{Context, ensure};
use relhull::Point;
use relhull_gen::Problem;

use super::process;
use super::protocol::{Digest, Failure, Reading, Reply};
use crate::canonical;
use crate::formats::wkt;
use crate::study::row::Status;
use crate::study::text;

const PLACEHOLDERS: [&str; 3] = ["{problem}", "{subject}", "{constraint}"];
/// The exit code by which a program says that an instance is outside its assumptions.
const DECLINED: i32 = 77;
/// How much of the end of a program's standard error is kept, to explain a crash.
const COMPLAINT_BYTES: usize = 4096;

/// A program given as `NAME=COMMAND`.
#[derive(Clone, Debug)]
pub struct External {
    pub name: String,
    words: Vec<String>,
}

impl FromStr for External {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> anyhow::Result<Self> {
        let (name, command) = text.split_once('=').context("write it as NAME=COMMAND")?;
        ensure!(!name.trim().is_empty(), "the name before `=` is empty");
        let mut words = shlex::split(command).context("the command has an unclosed quote")?;
        let program = words.first().context("the command after `=` is empty")?;
        ensure!(is_found(program), "there is no program `{program}`");
        let has_placeholder = |word: &String| PLACEHOLDERS.iter().any(|it| word.contains(it));
        if !words.iter().any(has_placeholder) {
            words.extend(PLACEHOLDERS.map(String::from));
        }
        let name = text::one_line(name);
        Ok(Self { name, words })
    }
}

fn is_found(program: &str) -> bool {
    let exists =
        |path: &Path| path.is_file() || path.with_extension(env::consts::EXE_EXTENSION).is_file();
    if program.contains(std::path::is_separator) {
        return exists(Path::new(program));
    }
    let path = env::var_os("PATH").unwrap_or_default();
    env::split_paths(&path).any(|folder| exists(&folder.join(program)))
}

impl External {
    /// The program and its arguments. A file name fills its word whatever characters it has.
    pub(super) fn words(&self, problem: Problem, files: &[String; 2]) -> Vec<String> {
        let values = [problem.name(), &files[0], &files[1]];
        let fill = |word: &String| filled(word, &values);
        self.words.iter().map(fill).collect()
    }
}

/// Replaces placeholders in one pass, so that a value is never searched for more of them.
fn filled(word: &str, values: &[&str; 3]) -> String {
    let fill_start = |piece: &str| {
        let piece = format!("{{{piece}");
        let mut pairs = PLACEHOLDERS.iter().zip(values);
        let found =
            pairs.find_map(|(name, value)| Some(format!("{value}{}", piece.strip_prefix(name)?)));
        found.unwrap_or(piece)
    };
    let mut pieces = word.split('{');
    let start = pieces.next().map(String::from);
    start.into_iter().chain(pieces.map(fill_start)).collect()
}

/// Runs the program to its end. The worker that calls this is fresh, because a child's peak
/// resident size starts from its parent's, and is killed afterwards with all that is left running.
pub(super) fn launch(words: &[String], output_limit: usize) -> Reply {
    let crashed = |error: io::Error| Failure::new(Status::Crashed, format!("cannot run: {error}"));
    let start = Instant::now();
    let mut child = Command::new(&words[0])
        .args(&words[1..])
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .map_err(crashed)?;
    let errors = child.stderr.take().expect("it is piped");
    let (sender, complaint) = mpsc::channel();
    thread::spawn(move || sender.send(last_line(errors)));

    let mut output = Vec::new();
    let printed = child.stdout.take().expect("it is piped");
    let mut printed = printed.take(output_limit as u64 + 1);
    printed.read_to_end(&mut output).map_err(crashed)?;
    if output.len() > output_limit {
        let detail = format!("printed more than {output_limit} bytes");
        return Err(Failure::new(Status::Flood, detail));
    }
    let status = child.wait().map_err(crashed)?;
    let seconds = start.elapsed().as_secs_f64();
    if !status.success() {
        let complaint = complaint.recv_timeout(Duration::from_millis(200));
        let detail = match complaint.ok().flatten() {
            Some(complaint) => format!("{status}: {complaint}"),
            None => status.to_string(),
        };
        return Err(match status.code() {
            Some(DECLINED) => Failure::new(Status::Declined, detail),
            _ => Failure::new(Status::Crashed, detail),
        });
    }
    let unreadable = |error| Failure::new(Status::Unreadable, format!("{error:#}"));
    Ok(Reading {
        seconds,
        ring: Some(Digest::of(&read_ring(&output).map_err(unreadable)?)),
        peak_resident_bytes: process::children_peak_resident_bytes(),
        ..Reading::default()
    })
}

fn read_ring(output: &[u8]) -> anyhow::Result<Vec<[f64; 2]>> {
    let text = str::from_utf8(output).context("the output is not UTF-8")?;
    ensure!(!text.trim().is_empty(), "printed nothing");
    let ring = wkt::read_coordinates(text)?;
    let is_in_range = |&pair: &[f64; 2]| Point::from(pair).is_in_range();
    ensure!(ring.iter().all(is_in_range), "a coordinate is out of range");
    Ok(canonical::ring(&ring))
}

/// Reads to the end in bounded memory.
fn last_line(mut input: impl Read) -> Option<String> {
    let (mut tail, mut chunk) = (Vec::new(), [0; COMPLAINT_BYTES]);
    while let Ok(length @ 1..) = input.read(&mut chunk) {
        tail.drain(..tail.len().saturating_sub(COMPLAINT_BYTES));
        tail.extend(&chunk[..length]);
    }
    let tail = String::from_utf8_lossy(&tail);
    tail.trim_end().lines().next_back().map(String::from)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_name_is_never_searched_for_placeholders() {
        let values = ["points", "a {constraint} $(b)", "c"];
        let word = filled("--in={subject},{x}{constraint}{", &values);
        assert_eq!(word, "--in=a {constraint} $(b),{x}c{");
    }
}
