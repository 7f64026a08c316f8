//! `relhull gen` and `relhull check`, end to end.

use std::fs;
use std::path::Path;
use std::process::Command;

/// The exit code, and standard output followed by standard error.
fn relhull<'a>(dir: &Path, arguments: impl IntoIterator<Item = &'a str>) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_relhull"));
    let output = command.current_dir(dir).args(arguments).output().unwrap();
    let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    (output.status.code().unwrap(), text)
}

#[track_caller]
fn expect(dir: &Path, line: &str, code: i32, message: &str) -> String {
    let (actual, text) = relhull(dir, line.split(' '));
    assert!(
        actual == code && text.contains(message),
        "`{line}` gave {actual}:\n{text}"
    );
    text
}

#[test]
fn generated_instances_paths_and_obstacles_agree() {
    let dir = tempfile::tempdir().unwrap();
    let text = expect(
        dir.path(),
        "check --instances 600 --seed 30",
        0,
        "no disagreement",
    );
    assert!(
        text.contains("600 small instances, 1 medium") && text.contains("obstacles: 200"),
        "{text}"
    );
    assert_eq!(fs::read_dir(dir.path()).unwrap().count(), 0);
}

#[test]
fn a_wrong_expected_ring_fails_and_the_replay_fails_too() {
    let dir = tempfile::tempdir().unwrap();
    let dir = dir.path();
    let folder = expect(
        dir,
        "gen inside star --size 60 --svg star.svg",
        0,
        "inside-star-60-60-0",
    );
    assert!(
        fs::read_to_string(dir.join("star.svg"))
            .unwrap()
            .contains("<svg")
    );
    expect(dir, "check --cases .", 0, "1 cases");

    fs::write(
        dir.join(folder.trim()).join("expected.wkt"),
        "POLYGON ((0 0, 1 0, 0 1, 0 0))",
    )
    .unwrap();
    let text = expect(dir, "check --cases .", 1, "differs from expected.wkt");
    let replay = text
        .lines()
        .find_map(|line| line.strip_prefix("  replay: relhull "));
    expect(dir, replay.unwrap(), 1, "differs from expected.wkt");
}

#[test]
fn a_run_that_would_take_too_long_is_skipped_and_named() {
    let dir = tempfile::tempdir().unwrap();
    expect(
        dir.path(),
        "gen points coast --subject-size 20 --constraint-size 2500",
        0,
        "points-coast",
    );
    expect(
        dir.path(),
        "check --cases .",
        0,
        "(--no-skip runs it): paper, paper-literal on ./points-coast-20-2500-0",
    );
}

#[test]
fn bad_requests_are_errors_that_say_why() {
    let dir = tempfile::tempdir().unwrap();
    let dir = dir.path();
    expect(dir, "gen --list", 0, "coast-touching");
    expect(dir, "gen inside blob", 2, "use star, spiral");
    expect(dir, "gen inside two-opt --size 1000000", 2, "at most 10000");
    expect(dir, "check --cases missing", 2, "missing");
    expect(dir, "check --instances 0", 2, "nothing was compared");
    expect(dir, "check --algorithm quick", 2, "toussaint");
    let folder = expect(dir, "gen inside comb --size 20", 0, "inside-comb");
    fs::rename(dir.join(folder.trim()), dir.join("alongside-comb")).unwrap();
    expect(
        dir,
        "check --cases .",
        2,
        "alongside-comb is not a valid input",
    );
}

#[test]
fn waters_with_islands_agree_with_the_oracle_and_with_known_answers() {
    let dir = tempfile::tempdir().unwrap();
    let dir = dir.path();
    expect(dir, "check --islands 1000", 0, "1000 small instances");
    let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("cases/islands");
    let (code, text) = relhull(dir, ["check", "--cases", cases.to_str().unwrap()]);
    assert!(
        code == 0 && text.contains("with islands: 2 cases"),
        "{text}"
    );

    let folder = expect(
        dir,
        "gen points archipelago --size 64",
        0,
        "islands-archipelago-64-64-0",
    );
    let wrong = r#"{"perimeter": 1, "area": 1, "islands_inside": 0, "paths": []}"#;
    fs::write(dir.join(folder.trim()).join("expected.json"), wrong).unwrap();
    expect(dir, "check --cases .", 1, "the perimeter: has length");
}
