//! The paper's figures and the counterexamples to it, drawn from what the algorithms compute.

mod errata;
mod points;
mod polygons;
mod sketch;

/// Each figure's file name and SVG text.
pub fn draw() -> anyhow::Result<Vec<(&'static str, String)>> {
    let figures = [
        ("paper-1-cones-in-a-pocket.svg", polygons::cones()?),
        ("paper-2-alongside-cases.svg", polygons::alongside()?),
        ("paper-3-tour-and-hull-section.svg", points::tour()?),
        ("paper-4-sleeve-geodesic.svg", points::sleeve()?),
        ("erratum-two-fingers.svg", errata::two_fingers()?),
        (
            "erratum-subject-in-pocket.svg",
            errata::subject_in_pocket()?,
        ),
        ("erratum-farthest-vertex.svg", errata::farthest_vertex()?),
        ("erratum-delaunay-test.svg", errata::delaunay_test()?),
        ("erratum-top-point.svg", errata::top_point()?),
    ];
    Ok(figures
        .map(|(name, picture)| (name, picture.to_svg()))
        .into())
}

#[cfg(test)]
mod tests {
    use std::{env, fs, path::Path};

    #[test]
    fn the_documentation_shows_what_the_code_draws() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/figures");
        let page = fs::read_to_string(folder.join("../paper.md")).unwrap();
        for (name, svg) in super::draw().unwrap() {
            if env::var_os("RELHULL_REDRAW").is_some() {
                fs::write(folder.join(name), &svg).unwrap();
            }
            let is_current = fs::read_to_string(folder.join(name)).is_ok_and(|file| file == svg);
            assert!(
                is_current,
                "{name} is stale: run this test with RELHULL_REDRAW=1"
            );
            assert!(page.contains(name), "docs/paper.md does not show {name}");
        }
    }
}
