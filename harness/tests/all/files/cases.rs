//! The cases in `files.toml`, whose head explains its fields.

use std::collections::BTreeMap;

use super::*;

#[derive(serde::Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    run: String,
    files: BTreeMap<String, String>,
    gives: Option<String>,
    refuses: Option<String>,
    #[serde(default)]
    warns: String,
}

impl Case {
    fn outcome(&self) -> Run {
        let folder = Folder(TempDir::new().unwrap());
        let square = "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))";
        fs::write(folder.path("box.wkt"), square).unwrap();
        for (name, text) in &self.files {
            fs::write(folder.path(name), text).unwrap();
        }
        folder.run(&self.run)
    }

    fn accepts(&self, run: &Run) -> bool {
        let error = run.stderr.split_once("error: ").map(|(_, error)| error);
        match (run.code, &self.gives, &self.refuses) {
            (Some(0), Some(output), _) => {
                run.stdout.trim_end() == output && run.stderr.contains(&self.warns)
            }
            (Some(2), _, Some(word)) => {
                run.stdout.is_empty() && error.is_some_and(|error| error.contains(word))
            }
            _ => false,
        }
    }
}

#[test]
fn every_case_has_its_result() {
    let cases: BTreeMap<String, Case> = toml::from_str(include_str!("files.toml")).unwrap();
    assert!(!cases.is_empty());
    let failures: Vec<_> = cases
        .iter()
        .map(|(name, case)| (name, case, case.outcome()))
        .filter(|(_, case, run)| !case.accepts(run))
        .map(|(name, _, run)| format!("{name}: {run:?}"))
        .collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
