//! `run.csv`: the build, the machine and the configuration that a folder's rows come from.

use std::{env, fs};

use anyhow::Context;
use serde::{Deserialize, Serialize};

use crate::study::common::text::guarded;
use crate::study::run::this_program;

/// Raised whenever a column of the CSV files goes, or changes its meaning.
pub const FORMAT_VERSION: u32 = 2;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Provenance {
    pub format_version: u32,
    #[serde(with = "guarded")]
    pub experiment: String,
    pub planned_rows: usize,
    pub commit: String,
    pub compiler: String,
    pub target: String,
    pub profile: String,
    #[serde(with = "guarded")]
    pub cpu: String,
    pub vector_path: String,
    /// A digest of the program's own bytes, which sees changes that no commit records.
    pub build: String,
    pub configuration: String,
}

/// Why two runs' rows may not share a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mismatch {
    Build,
    Machine,
    Configuration,
}

impl Provenance {
    pub fn here(experiment: &str, configuration: String, rows: usize) -> anyhow::Result<Self> {
        let program = this_program().and_then(fs::read);
        let program = program.context("cannot read this program's own file")?;
        Ok(Self {
            format_version: FORMAT_VERSION,
            experiment: experiment.to_owned(),
            planned_rows: rows,
            commit: env!("RELHULL_COMMIT").to_owned(),
            compiler: env!("RELHULL_COMPILER").to_owned(),
            target: env!("RELHULL_TARGET").to_owned(),
            profile: env!("RELHULL_PROFILE").to_owned(),
            cpu: cpu().unwrap_or_else(|| env::consts::ARCH.to_owned()),
            vector_path: relhull::sweep::vector_path().to_owned(),
            build: format!("{:016x}", digest(&program)),
            configuration,
        })
    }

    /// What a reader must know before setting this run's figures beside today's.
    pub fn caveat(&self) -> Option<&'static str> {
        (self.format_version == 1).then_some(
            "In format 1, `paper`'s figures include its test for touching boundaries, and scratch \
             is allocated off the clock while `toussaint` allocates on it.",
        )
    }

    /// The build comes first, because only one build's digests of a configuration are comparable.
    pub fn mismatch(&self, other: &Self) -> Option<Mismatch> {
        if self.build != other.build {
            Some(Mismatch::Build)
        } else if (&self.cpu, &self.vector_path) != (&other.cpu, &other.vector_path) {
            Some(Mismatch::Machine)
        } else {
            (self.configuration != other.configuration).then_some(Mismatch::Configuration)
        }
    }
}

/// A word at a time, as the standard hasher takes half a second over a debug build of itself.
fn digest(bytes: &[u8]) -> u64 {
    let mix =
        |hash: u64, word: u64| (hash.rotate_left(23) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    let (words, rest) = bytes.as_chunks();
    let words = words.iter().map(|word| u64::from_le_bytes(*word));
    words
        .chain(rest.iter().map(|&byte| byte.into()))
        .fold(bytes.len() as u64, mix)
}

fn cpu() -> Option<String> {
    if cfg!(target_os = "macos") {
        let mut sysctl = std::process::Command::new("sysctl");
        let output = sysctl.args(["-n", "machdep.cpu.brand_string"]).output();
        return Some(String::from_utf8(output.ok()?.stdout).ok()?.trim().into());
    }
    let Ok(info) = fs::read_to_string("/proc/cpuinfo") else {
        return env::var("PROCESSOR_IDENTIFIER").ok();
    };
    let line = info.lines().find(|line| line.starts_with("model name"))?;
    Some(line.split_once(':')?.1.trim().to_owned())
}
