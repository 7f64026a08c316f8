//! The picture of an answer among the user's geometry.

use relhull::Shape;

use super::{Curve, Solution};
use crate::picture::{Picture, Style, colour, dot_style};
use crate::prepare::Selection;
use crate::ring::{self, Polygon};

/// The constraint, as it was used.
#[derive(Clone, Copy)]
pub(crate) enum Ground<'a> {
    Container(&'a Selection<'a>),
    Obstacles(&'a Selection<'a>),
    Water(&'a [Polygon]),
    Land(&'a [Polygon]),
}

const LAND: Style = Style::OBSTACLE;
const WALL: Style = Style::stroke(colour::BLACK, 1.5);

impl Solution {
    pub(crate) fn draw(&self, subject: &Selection<'_>, ground: Ground<'_>) -> Picture {
        let (points, dots) = (&self.points, dot_style(subject.vertices.len()));
        if self.curve == Curve::Path {
            return ground
                .draw(Picture::new())
                .line(points, Style::HULL)
                .dots(&subject.vertices, dots)
                .label(subject.vertices[0], "from")
                .label(subject.vertices[1], "to")
                .near(points);
        }
        // An obstacle may be a line that the hull runs along on both sides, so obstacles go on top.
        let mut picture = match ground {
            Ground::Obstacles(_) => ground.draw(Picture::new().polygon(points, Style::HULL_AREA)),
            _ => ground
                .draw(Picture::new())
                .polygon(points, Style::HULL_AREA),
        };
        if !subject.is_points() {
            picture =
                parts(picture, subject, Style::SUBJECT, dots).legend("subject", Style::SUBJECT);
        }
        for island in &self.islands {
            picture = picture.polygon(island, LAND);
        }
        picture = picture.polygon(points, Style::HULL);
        if subject.is_points() {
            picture = picture
                .dots(&subject.vertices, dots)
                .legend("points", Style::POINTS);
        }
        let picture = match ground {
            Ground::Container(_) => picture.legend("container", Style::CONTAINER),
            Ground::Obstacles(_) => picture.legend("obstacles", Style::OBSTACLE),
            Ground::Water(_) => picture
                .legend("container", Style::CONTAINER)
                .legend("islands", LAND),
            Ground::Land(_) => picture.legend("land", LAND),
        };
        picture
            .legend("hull", Style::HULL.filled(colour::PALE_ORANGE))
            .near(points)
    }
}

impl Ground<'_> {
    fn draw(self, picture: Picture) -> Picture {
        match self {
            Self::Container(shore) => parts(picture, shore, Style::CONTAINER, WALL),
            Self::Obstacles(all) => parts(picture, all, Style::OBSTACLE, WALL),
            Self::Water(all) => polygons(picture, all, [Style::CONTAINER, LAND]),
            Self::Land(all) => polygons(picture, all, [LAND, LAND.filled("#fff")]),
        }
    }
}

/// Draws the larger rings first, so that those within them show.
fn polygons(picture: Picture, polygons: &[Polygon], [shell, hole]: [Style; 2]) -> Picture {
    let mut rings = Vec::new();
    for polygon in polygons {
        let styles = [shell].into_iter().chain(std::iter::repeat(hole));
        rings.extend(
            polygon
                .rings()
                .zip(styles)
                .map(|(it, style)| (ring::area(it), it, style)),
        );
    }
    rings.sort_by(|a, b| b.0.total_cmp(&a.0));
    rings.into_iter().fold(picture, |picture, (_, it, style)| {
        picture.polygon(&ring::points(it), style)
    })
}

fn parts(picture: Picture, selection: &Selection<'_>, area: Style, line: Style) -> Picture {
    selection.ranges().fold(picture, |picture, (shape, range)| {
        let vertices = &selection.vertices[range];
        match shape {
            Shape::Polygon => picture.polygon(vertices, area),
            Shape::Line => picture.line(vertices, line),
            Shape::Points => picture.dots(vertices, line.width(5.0)),
        }
    })
}
