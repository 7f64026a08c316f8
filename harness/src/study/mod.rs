//! The measured study. Data flows one way: experiment → plan → run → CSV → fits, figures, report.

pub mod compare;
pub mod experiment;
mod figures;
mod fit;
pub mod folder;
pub mod plan;
pub mod provenance;
mod ratio;
pub mod report;
pub mod results;
pub mod row;
pub mod run;
mod statistics;
pub mod text;
mod units;

/// The algorithm that times are given relative to.
const BASELINE: &str = "toussaint";
/// The algorithm that the speed targets are about.
const SWEEP: &str = "sweep";
/// The algorithm that the worst-case families are made for.
const PAPER: &str = "paper";

/// `items` gathered by `key`, with the groups in order of first appearance.
fn grouped<T, K: PartialEq>(
    items: impl IntoIterator<Item = T>,
    key: impl Fn(&T) -> K,
) -> Vec<(K, Vec<T>)> {
    let mut groups: Vec<(K, Vec<T>)> = Vec::new();
    for item in items {
        let key = key(&item);
        match groups.iter_mut().rfind(|(known, _)| *known == key) {
            Some((_, group)) => group.push(item),
            None => groups.push((key, vec![item])),
        }
    }
    groups
}
