//! What `geo` says about an instance.

use geo::coordinate_position::CoordPos;
use geo::dimensions::Dimensions;
use geo::{
    Area, ConvexHull, CoordinatePosition, Intersects, LineString, MultiPoint, Polygon, Relate,
    RemoveRepeatedPoints,
};
use relhull_gen::{Instance, Problem};

pub fn polygon(ring: &[[f64; 2]]) -> Polygon {
    // `geo` tells the two zeros apart when it sorts.
    let unsigned: LineString = ring
        .iter()
        .map(|point| point.map(|value| value + 0.0))
        .collect();
    Polygon::new(unsigned, Vec::new()).remove_repeated_points()
}

/// Stricter than `geo`'s own validation, which lets neighbouring edges overlap.
pub fn is_simple(ring: &[[f64; 2]]) -> bool {
    let polygon = polygon(ring);
    let edges: Vec<_> = polygon.exterior().lines().collect();
    let is_clear = |index: usize| {
        let at = |offset: usize| edges[(index + offset) % edges.len()];
        !at(0).intersects(&at(1).end)
            && !at(1).intersects(&at(0).start)
            && (2..edges.len() - 1).all(|offset| !at(0).intersects(&at(offset)))
    };
    polygon.unsigned_area() > 0.0 && (0..edges.len()).all(is_clear)
}

fn respects(problem: Problem, subject: &Polygon, constraint: &Polygon) -> bool {
    let relation = constraint.relate(subject);
    match problem {
        Problem::Alongside => relation.get(CoordPos::Inside, CoordPos::Inside) == Dimensions::Empty,
        Problem::Inside | Problem::Points => relation.is_covers(),
    }
}

pub fn is_valid(instance: &Instance) -> bool {
    let constraint = polygon(&instance.constraint);
    let is_held =
        |&point: &[f64; 2]| constraint.coordinate_position(&point.into()) != CoordPos::Outside;
    is_simple(&instance.constraint)
        && match instance.problem {
            Problem::Points => instance.subject.iter().all(is_held),
            problem => {
                is_simple(&instance.subject)
                    && respects(problem, &polygon(&instance.subject), &constraint)
            }
        }
}

fn convex_hull<'a>(points: impl IntoIterator<Item = &'a [f64; 2]>) -> Polygon {
    let unsigned = points
        .into_iter()
        .map(|point| point.map(|value| value + 0.0));
    MultiPoint::from_iter(unsigned).convex_hull()
}

/// The relative hull is the convex hull exactly if the convex hull respects the constraint.
pub fn differs_from_convex_hull(instance: &Instance) -> bool {
    let hull = convex_hull(&instance.subject);
    hull.unsigned_area() > 0.0 && !respects(instance.problem, &hull, &polygon(&instance.constraint))
}

pub fn touches(instance: &Instance) -> bool {
    let [subject, constraint] = [&instance.subject, &instance.constraint].map(|ring| polygon(ring));
    subject.exterior().intersects(constraint.exterior())
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Layout {
    TwoBridges,
    ObstacleInPocket,
    SubjectInPocket,
}

pub fn layout(instance: &Instance) -> Layout {
    let holds = |outer: &[[f64; 2]], inner: &[[f64; 2]]| {
        let hull = convex_hull(outer);
        inner
            .iter()
            .all(|&point| hull.intersects(&geo::Coord::from(point)))
    };
    if holds(&instance.subject, &instance.constraint) {
        Layout::ObstacleInPocket
    } else if holds(&instance.constraint, &instance.subject) {
        Layout::SubjectInPocket
    } else {
        Layout::TwoBridges
    }
}
