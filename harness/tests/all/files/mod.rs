//! `relhull hull` and `relhull path`, run as a user runs them.

mod advice;
mod binary;
mod cases;
mod command_line;
mod exports;
mod geometry;
mod geometry_types;
mod islands;
mod limits;
mod mending;
mod output;
mod rings;
mod tables;
mod text_formats;

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use tempfile::TempDir;

/// A room with a wedge that reaches down to (6, 5).
const ROOM: &str = "POLYGON ((0 0, 12 0, 12 8, 7 8, 6 5, 5 8, 0 8, 0 0))";
/// A cup that opens upward, within the room.
const CUP: &str = "POLYGON ((1 1, 11 1, 11 7, 9 7, 9 3, 3 3, 3 7, 1 7, 1 1))";
const POINTS: &str = "MULTIPOINT ((1.5 7), (3 1.25), (11 7))";
const HULL_OF_POINTS: &str = "POLYGON ((1.5 7, 3 1.25, 11 7, 6 5, 1.5 7))";
const HULL_OF_CUP: &str = "POLYGON ((1 1, 11 1, 11 7, 9 7, 6 5, 3 7, 1 7, 1 1))";

/// A temporary working folder.
struct Folder(TempDir);

impl Folder {
    /// With the files `a` and `b`.
    fn with(a: impl AsRef<[u8]>, b: impl AsRef<[u8]>) -> Self {
        let folder = Self(TempDir::new().unwrap());
        fs::write(folder.path("a"), a).unwrap();
        fs::write(folder.path("b"), b).unwrap();
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_relhull"));
        command
            .args(arguments.split_whitespace())
            .current_dir(&self.0);
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    fn run(&self, arguments: &str) -> Run {
        self.pipe("", arguments)
    }

    fn pipe(&self, input: &str, arguments: &str) -> Run {
        let mut child = self.command(arguments).spawn().unwrap();
        child
            .stdin
            .take()
            .unwrap()
            .write_all(input.as_bytes())
            .unwrap();
        child.wait_with_output().unwrap().into()
    }
}

/// `relhull hull PROBLEM a b FLAGS`, given as `"PROBLEM FLAGS"`.
fn hull(arguments: &str, subject: impl AsRef<[u8]>, constraint: impl AsRef<[u8]>) -> Run {
    Folder::with(subject, constraint).run(&format!("hull {arguments} a b"))
}

fn repository_file(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)).unwrap()
}

#[derive(Debug)]
#[must_use]
struct Run {
    code: Option<i32>,
    stdout: String,
    stderr: String,
}

impl From<std::process::Output> for Run {
    fn from(output: std::process::Output) -> Self {
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self {
            code: output.status.code(),
            stdout,
            stderr,
        }
    }
}

impl Run {
    #[track_caller]
    fn output(&self) -> &str {
        assert_eq!(self.code, Some(0), "{self:?}");
        self.stdout.trim_end()
    }

    #[track_caller]
    fn gives(&self, expected: &str) {
        self.gives_with_warnings(expected, &[]);
    }

    /// There is one warning for each phrase, in order, and no other.
    #[track_caller]
    fn gives_with_warnings(&self, expected: &str, phrases: &[&str]) {
        assert_eq!(self.output(), expected, "{self:?}");
        assert_eq!(self.stderr.lines().count(), phrases.len(), "{self:?}");
        for (line, phrase) in self.stderr.lines().zip(phrases) {
            assert!(
                line.starts_with("warning: ") && line.contains(phrase),
                "{phrase:?}: {self:?}"
            );
        }
    }

    #[track_caller]
    fn fails_with(&self, phrases: &[&str]) {
        assert_eq!((self.code, self.stdout.as_str()), (Some(2), ""), "{self:?}");
        let error = self.stderr.split_once("error: ").expect("an error").1;
        for phrase in phrases {
            assert!(error.contains(phrase), "{phrase:?}: {self:?}");
        }
    }
}
