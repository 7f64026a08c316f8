//! One instance made ready for anyone to run on: loaded in a worker, or written as files.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Context;
use relhull::sweep::useful_scratch;
use relhull_gen::{Instance, Problem};

use super::protocol::{Mode, Reply, Request};
use super::worker::Worker;
use crate::formats::wkt;
use crate::study::plan::Contestant;
use crate::study::row::{NamedScratch, Scratch};

/// Holds the instance's files, within the output folder, while an external program needs them.
const FILE_FOLDER: &str = ".instance";

pub struct Track<'a> {
    instance: &'a Instance,
    worker: Option<Worker>,
    file_folder: PathBuf,
    files: Option<[String; 2]>,
}

impl<'a> Track<'a> {
    pub fn new(instance: &'a Instance, output_folder: &Path) -> Self {
        Self {
            instance,
            worker: None,
            file_folder: output_folder.join(FILE_FOLDER),
            files: None,
        }
    }

    pub fn scratch_bytes(&self, scratch: Scratch) -> usize {
        match scratch {
            Scratch::Bytes(bytes) => bytes,
            Scratch::Named(NamedScratch::Linear) => {
                useful_scratch(self.instance.subject.len(), self.instance.constraint.len())
            }
        }
    }

    /// One run, stopped after `seconds`. An `Err` is the harness's trouble, not the contestant's.
    pub fn run(&mut self, who: Contestant<'_>, mode: Mode, seconds: f64) -> anyhow::Result<Reply> {
        match who {
            Contestant::BuiltIn(name, scratch) => {
                let request = Request::Call {
                    algorithm: name.to_owned(),
                    scratch_bytes: self.scratch_bytes(scratch),
                    mode,
                };
                let worker = self.worker.take();
                let mut worker = worker.map_or_else(|| Worker::start(self.instance), Ok)?;
                let reply = worker.ask(&request, seconds);
                self.worker = reply.is_ok().then_some(worker);
                Ok(reply)
            }
            Contestant::External(external) => {
                let problem = self.instance.problem;
                let vertices = self.instance.subject.len() + self.instance.constraint.len();
                let request = Request::Launch {
                    words: external.words(problem, self.files()?),
                    output_limit: (1 << 20) + 256 * vertices,
                };
                let nothing = Instance {
                    problem,
                    subject: Vec::new(),
                    constraint: Vec::new(),
                };
                Ok(Worker::start(&nothing)?.ask(&request, seconds))
            }
        }
    }

    /// Written afresh for each run, so that no program can spoil them for the next.
    fn files(&mut self) -> anyhow::Result<&[String; 2]> {
        let subject = match self.instance.problem {
            Problem::Points => wkt::write_points(&self.instance.subject),
            _ => wkt::write_polygon(&self.instance.subject),
        };
        let constraint = wkt::write_polygon(&self.instance.constraint);
        let write = |name: &str, text: String| {
            let path = self.file_folder.join(name);
            let written = || {
                fs::create_dir_all(&self.file_folder)?;
                fs::write(&path, text + "\n")?;
                let path = std::path::absolute(&path)?.into_os_string().into_string();
                path.ok().context("its path is not UTF-8")
            };
            written().with_context(|| format!("cannot write {}", path.display()))
        };
        let files = [
            write("subject.wkt", subject)?,
            write("constraint.wkt", constraint)?,
        ];
        Ok(self.files.insert(files))
    }
}

impl Drop for Track<'_> {
    fn drop(&mut self) {
        if self.files.is_some() {
            // A folder that is left behind is used again, and removed, by the next run.
            let _ = fs::remove_dir_all(&self.file_folder);
        }
    }
}
