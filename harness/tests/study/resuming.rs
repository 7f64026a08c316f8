//! Nothing is lost: kills, torn files, other builds, and folders that cannot be written.

use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{fs, thread};

use crate::{Lab, REPRODUCE, SMALL, column, set};

const ROWS: &str = "out/measurements.csv";

fn wait_until(mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < Duration::from_secs(60), "waited in vain");
        thread::sleep(Duration::from_millis(2));
    }
}

#[test]
fn a_killed_run_goes_on_with_no_row_lost_or_doubled() {
    let lab = Lab::new(&format!("{SMALL}seeds = [1, 2, 3, 4, 5, 6, 7, 8]"));
    let saved = || fs::read_to_string(lab.path(ROWS)).unwrap_or_default();
    let mut kept = String::new();
    for lines in [2, 12, 25] {
        let mut command = lab.command(&REPRODUCE);
        let mut run = command
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        wait_until(|| saved().lines().count() >= lines);
        run.kill().unwrap();
        run.wait().unwrap();
        assert!(saved().starts_with(&kept));
        kept = saved();
    }
    lab.reproduce(&[]).expect(0, "Of 48 rows, 48 passed");
    assert!(saved().starts_with(&kept));
    let key = |row: crate::Record| ["size", "seed", "algorithm"].map(|it| row[it].clone());
    let keys: std::collections::HashSet<_> = lab.rows().into_iter().map(key).collect();
    assert_eq!(keys.len(), 48);
}

#[test]
fn a_file_cut_at_any_kind_of_place_is_completed() {
    let lab = Lab::new(SMALL);
    lab.reproduce(&[]).expect(0, "");
    let whole = lab.read(ROWS);
    let ends: Vec<_> = whole.match_indices('\n').map(|(at, _)| at + 1).collect();
    // In the header, after it, between one instance's rows, and just short of a line's end.
    for (cut, kept) in [
        (9, 0),
        (ends[0], 0),
        (ends[1], ends[1]),
        (ends[4] - 1, ends[3]),
    ] {
        lab.write(ROWS, &whole[..cut]);
        lab.reproduce(&[]).expect(0, "Of 6 rows, 6 passed");
        assert!(lab.read(ROWS).starts_with(&whole[..kept]));
        assert_eq!(
            column(&lab.rows(), "size"),
            ["16", "16", "32", "32", "64", "64"]
        );
    }
}

#[test]
fn another_configuration_is_refused_until_the_old_rows_are_set_aside() {
    let lab = Lab::new(SMALL);
    lab.reproduce(&[]).expect(0, "");
    let first = lab.read(ROWS);
    lab.reproduce(&[]).expect(0, "already recorded");
    lab.reproduce(&["--budget", "9"])
        .expect(2, "another configuration")
        .expect(2, "--restart");
    assert_eq!(lab.read(ROWS), first);
    lab.reproduce(&["--budget", "9", "--restart"])
        .expect(0, "out/earlier/1");
    assert_eq!(lab.read("out/earlier/1/measurements.csv"), first);
    lab.assert_redrawn(&lab.path("out/earlier/1"));
}

#[test]
fn another_builds_run_is_set_aside_if_finished_and_refused_if_not() {
    let lab = Lab::new(SMALL);
    let rebuild = || lab.edit("out/run.csv", |run| set(run, "build", "other"));
    lab.reproduce(&[]).expect(0, "");
    let first = lab.read(ROWS);
    rebuild();
    lab.reproduce(&[])
        .expect(0, "relhull compare out/earlier/1 out");
    assert_eq!(lab.read("out/earlier/1/measurements.csv"), first);

    // The committed results may have rows, of supplied cases, that a clone cannot make.
    rebuild();
    lab.reproduce(&["--algorithm", "sweep"])
        .expect(0, "out/earlier/2");
    lab.reproduce(&["--restart"]).expect(0, "out/earlier/3");

    rebuild();
    lab.write(ROWS, first.trim_end());
    lab.reproduce(&[])
        .expect(2, "5 of 6 rows from another build");
    assert_eq!(lab.read(ROWS), first.trim_end());
}

#[test]
fn another_format_version_is_not_read() {
    let lab = Lab::new(SMALL);
    lab.reproduce(&[]).expect(0, "");
    lab.edit("out/run.csv", |run| set(run, "format_version", 99));
    lab.relhull(&["plot", "out"]).expect(2, "format version 99");
    lab.reproduce(&[]).expect(2, "--restart");
}

#[test]
fn a_readme_of_the_users_is_never_overwritten() {
    let lab = Lab::new(SMALL);
    lab.write("out/README.md", "mine");
    lab.reproduce(&["--restart"])
        .expect(2, "would be overwritten");
    assert_eq!(lab.read("out/README.md"), "mine");
}

#[test]
fn a_folder_in_use_is_refused() {
    let lab = Lab::new(SMALL);
    lab.write("out/.lock", "");
    let lock = fs::File::open(lab.path("out/.lock")).unwrap();
    lock.lock().unwrap();
    lab.reproduce(&[]).expect(2, "is using it");
}

#[test]
fn an_unwritable_folder_is_a_clear_error() {
    let lab = Lab::new(SMALL);
    // Permissions would not stop a test that runs as root.
    lab.write("out", "a file");
    lab.reproduce(&[])
        .expect(2, "cannot write to the folder out");
}

#[test]
fn running_out_of_room_is_a_clear_error_and_loses_nothing() {
    let lab = Lab::new(&format!("{SMALL}seeds = [1, 2, 3, 4]"));
    // A limit on file size fails a write part of the way through, as a full disk does.
    let output = Command::new("sh")
        .args(["-c", "trap '' XFSZ; ulimit -f 2; exec \"$@\"", "sh"])
        .arg(env!("CARGO_BIN_EXE_relhull"))
        .args(REPRODUCE)
        .current_dir(lab.path(""))
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("cannot add to out/measurements.csv"));
    lab.reproduce(&[])
        .expect(0, "resuming")
        .expect(0, "Of 24 rows, 24 passed");
}

#[test]
fn a_killed_run_takes_its_external_program_with_it() {
    let lab = Lab::new(&SMALL.replace("algorithms", "# algorithms"));
    assert!(
        Command::new("mkfifo")
            .arg(lab.path("alive"))
            .status()
            .unwrap()
            .success()
    );
    let mut command = lab.command(&REPRODUCE);
    command.args(["--external", "hang=sh -c 'exec sleep 100 > alive'"]);
    let mut run = command.stderr(Stdio::null()).spawn().unwrap();
    // Opening returns once the program holds the pipe, and reading ends once it no longer does.
    let alive = fs::File::open(lab.path("alive")).unwrap();
    run.kill().unwrap();
    run.wait().unwrap();
    let reader = thread::spawn(|| std::io::read_to_string(alive));
    wait_until(|| reader.is_finished());
}
