//! `compare`, on runs whose times are planted.

use crate::{Lab, SMALL, set};

/// Copies the run in `out` to `folder`, with the quartiles that `times` gives for each size.
fn plant(lab: &Lab, folder: &str, times: fn(&str) -> [f64; 3]) {
    for name in ["run.csv", "measurements.csv"] {
        lab.write(
            &format!("{folder}/{name}"),
            lab.read(&format!("out/{name}")),
        );
    }
    lab.edit(&format!("{folder}/measurements.csv"), |row| {
        let columns = ["seconds_q1", "seconds", "seconds_q3"];
        for (column, seconds) in columns.into_iter().zip(times(&row["size"])) {
            set(row, column, seconds);
        }
    });
}

fn cells_of<'a>(table: &'a str, wanted: &str) -> Vec<&'a str> {
    let line = table.lines().find(|line| line.contains(wanted)).unwrap();
    line.trim_matches('|').split('|').map(str::trim).collect()
}

#[test]
fn ratios_their_mean_and_noise_are_shown() {
    let lab = Lab::new(SMALL);
    lab.reproduce(&["--algorithm", "sweep"]).expect(0, "");
    plant(&lab, "old", |_| [0.9, 1.0, 1.1]);
    plant(&lab, "new", |size| match size {
        "16" => [0.4, 0.5, 0.6],
        "32" => [1.0, 2.0, 3.0],
        _ => [7.0, 8.0, 9.0],
    });
    let table = lab.relhull(&["compare", "old", "new"]).expect(0, "").stdout;
    assert_eq!(cells_of(&table, "star 16")[5..], ["0.50", "faster", "1.00"]);
    assert_eq!(cells_of(&table, "star 32")[5..], ["2.00", "noise", "1.00"]);
    assert_eq!(cells_of(&table, "star 64")[5..], ["8.00", "slower", "1.00"]);
    assert_eq!(
        cells_of(&table, "| all"),
        ["all", "2.00", "1", "1", "1", "0"]
    );

    lab.edit("new/measurements.csv", |row| {
        set(row, "status", "unchecked")
    });
    let table = lab.relhull(&["compare", "old", "new"]).expect(0, "").stdout;
    assert_eq!(cells_of(&table, "| all"), ["all", "–", "0", "0", "0", "3"]);

    lab.edit("new/measurements.csv", |row| set(row, "seed", 2));
    lab.relhull(&["compare", "old", "new"])
        .expect(2, "no row in common");
}
