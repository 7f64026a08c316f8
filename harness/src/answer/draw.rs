//! The picture of an answer among the user's geometry.

use relhull::Shape;
use relhull_gen::Problem;

use super::{Answer, Curve};
use relhull_gis::picture::{Picture, Style, colour, constraint_style, dot_style};
use relhull_gis::prepare::{Selection, Task};

pub(super) fn picture(answer: &Answer, task: &Task) -> Picture {
    let Task {
        problem,
        subject,
        constraint,
    } = task;
    let points = &answer.points;
    let (ground, dots) = (
        constraint_style(*problem),
        dot_style(subject.vertices.len()),
    );
    let walls = |picture| {
        parts(
            picture,
            constraint,
            ground,
            Style::stroke(colour::BLACK, 1.5),
        )
    };
    let has_dots = subject.ranges().any(|(shape, _)| shape == Shape::Points);
    // An obstacle may be a line that the hull runs along on both sides, so obstacles go on top.
    let (picture, constraint_name) = match (answer.curve, problem) {
        (Curve::Path, _) => {
            let picture = walls(Picture::new())
                .line(points, Style::HULL)
                .dots(&subject.vertices, dots);
            return picture
                .label(subject.vertices[0], "from")
                .label(subject.vertices[1], "to")
                .near(points);
        }
        (Curve::Hull, Problem::Alongside) => (
            walls(Picture::new().polygon(points, Style::HULL_AREA)),
            "obstacles",
        ),
        (Curve::Hull, _) => (
            walls(Picture::new()).polygon(points, Style::HULL_AREA),
            "container",
        ),
    };
    let picture = if has_dots {
        picture
            .polygon(points, Style::HULL)
            .dots(&subject.vertices, dots)
            .legend("points", Style::POINTS)
    } else {
        parts(picture, subject, Style::SUBJECT, dots)
            .polygon(points, Style::HULL)
            .legend("subject", Style::SUBJECT)
    };
    picture
        .legend(constraint_name, ground)
        .legend("hull", Style::HULL.filled(colour::PALE_ORANGE))
        .near(points)
}

fn parts(picture: Picture, selection: &Selection, area: Style, line: Style) -> Picture {
    selection.ranges().fold(picture, |picture, (shape, range)| {
        let vertices = &selection.vertices[range];
        match shape {
            Shape::Polygon => picture.polygon(vertices, area),
            Shape::Line => picture.line(vertices, line),
            Shape::Points => picture.dots(vertices, line.width(5.0)),
        }
    })
}
