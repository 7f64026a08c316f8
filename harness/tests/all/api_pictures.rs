//! The pictures in the library's API docs show what the library computes.
//!
//! To redraw them, run this test with `RELHULL_REDRAW=1`.

use std::fs;
use std::path::Path;

use geo::{Geometry, LineString, Point, wkt};
use relhull::geo::{HullAlongside, RelativeHull, ShortestPath};
use relhull_gen::{Instance, Problem};
use relhull_harness::picture::{self, Picture, Style, colour};

fn pairs(line: &LineString<i32>) -> Vec<[f64; 2]> {
    line.coords().map(|at| [at.x.into(), at.y.into()]).collect()
}

#[test]
fn the_committed_pictures_are_current() {
    let cup = wkt!(POLYGON((1 1, 11 1, 11 7, 9 7, 9 3, 3 3, 3 7, 1 7)));
    let room = wkt!(POLYGON((0 0, 12 0, 12 8, 7 8, 6 5, 5 8, 0 8)));
    let wedge = wkt!(POLYGON((5 4, 7 9, 4 9)));
    let points = wkt!(MULTIPOINT(1 7, 3 1, 6 3, 10 2, 11 7));
    let obstacles: [Geometry<i32>; 2] = [wedge.clone().into(), Point::new(8, 5).into()];

    let draw = |problem,
                subject: &LineString<i32>,
                constraint: &geo::Polygon<i32>,
                hull: geo::Polygon<i32>| {
        let (subject, constraint) = (pairs(subject), pairs(constraint.exterior()));
        picture::hull(
            &Instance {
                problem,
                subject,
                constraint,
            },
            &pairs(hull.exterior()),
        )
    };
    let inside = draw(
        Problem::Inside,
        cup.exterior(),
        &room,
        cup.relative_hull(&room).unwrap(),
    )
    .legend("subject", Style::SUBJECT)
    .legend("container", Style::CONTAINER);
    let alongside = draw(
        Problem::Alongside,
        cup.exterior(),
        &wedge,
        cup.hull_alongside(&obstacles).unwrap(),
    )
    .dots(&[[8.0, 5.0]], Style::stroke(colour::GREY, 8.0))
    .legend("subject", Style::SUBJECT)
    .legend("obstacles", Style::OBSTACLE);
    let scattered = draw(
        Problem::Points,
        &points.0.clone().into(),
        &room,
        points.relative_hull(&room).unwrap(),
    )
    .legend("subject", Style::POINTS)
    .legend("container", Style::CONTAINER);
    let (from, to) = ([2.0, 6.0], [10.0, 5.0]);
    let path = Picture::new()
        .polygon(&pairs(cup.exterior()), Style::CONTAINER)
        .line(
            &pairs(&cup.shortest_path((2, 6), (10, 5)).unwrap()),
            Style::HULL,
        )
        .dots(&[from, to], Style::POINTS)
        .label(from, "from")
        .label(to, "to");

    let hulls = [
        ("inside", inside),
        ("alongside", alongside),
        ("points", scattered),
    ];
    let hulls = hulls.map(|(name, picture)| (name, picture.legend("hull", Style::HULL)));
    for (name, picture) in hulls.into_iter().chain([("path", path)]) {
        let file = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("../algos/doc/{name}.svg"));
        let svg = picture.size(340, 240).to_svg();
        if std::env::var_os("RELHULL_REDRAW").is_some() {
            fs::write(&file, &svg).unwrap();
        }
        let committed = fs::read_to_string(&file).unwrap();
        assert!(
            committed.lines().eq(svg.lines()),
            "{name}.svg is out of date"
        );
    }
}
