//! The exact predicates that the paper's methods need beyond orientation.

use core::cmp::Ordering;

use super::exact::{Difference, sign_of_sum};
use crate::Point;
use crate::kernel::{Side, side};

/// The vector from the first point to the second.
pub(super) type Vector = [Point; 2];

/// The two products that add up to the cross product of `first` and `second`.
#[inline]
fn cross_term([a, b]: Vector, [c, d]: Vector, index: usize) -> [Difference; 2] {
    match index % 2 {
        0 => [[b.x, a.x], [d.y, c.y]],
        _ => [[a.y, b.y], [d.x, c.x]],
    }
}

fn side_of_sign(sign: Ordering) -> Side {
    match sign {
        Ordering::Greater => Side::Left,
        Ordering::Equal => Side::On,
        Ordering::Less => Side::Right,
    }
}

/// The side of `first` to which `second` points; [`Side::On`] if they are parallel.
#[inline]
pub(super) fn heading(first: Vector, second: Vector) -> Side {
    if first.contains(&second[0]) {
        side(first[0], first[1], second[1])
    } else {
        side_of_sign(sign_of_sum(2, |index| cross_term(first, second, index)))
    }
}

/// Whether `to` comes after `from` on a line parallel to `direction` that holds both.
pub(super) fn advances(direction: Vector, from: Point, to: Point) -> bool {
    from.lexicographic_cmp(to) == direction[0].lexicographic_cmp(direction[1])
}

/// Orders two ways on from the head of `arrival`, from the sharpest right turn to the U-turn.
#[inline(never)]
pub(super) fn turn_cmp(arrival: &Vector, first: &Point, second: &Point) -> Ordering {
    let by_kind = turn_rank(arrival, first).cmp(&turn_rank(arrival, second));
    by_kind.then_with(|| match side(arrival[1], *first, *second) {
        Side::Left => Ordering::Less,
        Side::On => Ordering::Equal,
        Side::Right => Ordering::Greater,
    })
}

/// Numbers the kinds of turn in order: right, straight on, left and back.
#[inline(never)]
fn turn_rank(arrival: &Vector, next: &Point) -> u8 {
    match side(arrival[0], arrival[1], *next) {
        Side::Right => 0,
        Side::On if advances(*arrival, arrival[1], *next) => 1,
        Side::Left => 2,
        Side::On => 3,
    }
}

/// The side of the line through `origin` along `direction` on which `edge` meets `line`.
///
/// `edge` starts strictly left of `line` and ends strictly right of it.
#[inline(never)]
pub(super) fn side_of_crossing(
    origin: Point,
    direction: Vector,
    edge: Vector,
    line: Vector,
) -> Side {
    // The crossing is a mean of the edge's ends, each weighted by the other's distance from `line`.
    let [start, end] = edge;
    side_of_sign(sign_of_sum(8, |index| {
        let (weight, weighted) = match index / 4 {
            0 => ([line[0], start], end),
            _ => ([end, line[0]], start),
        };
        let [a, b] = cross_term(line, weight, index / 2);
        let [c, d] = cross_term(direction, [origin, weighted], index);
        [a, b, c, d]
    }))
}

/// Positive if `point` lies inside the circle through the counterclockwise `corners`.
fn in_circle_sign(corners: [Point; 3], point: Point) -> Ordering {
    sign_of_sum(12, |index| {
        let [lifted, next, last] = [0, 1, 2].map(|offset| corners[(index / 4 + offset) % 3]);
        let squared = match index % 4 / 2 {
            0 => [lifted.x, point.x],
            _ => [lifted.y, point.y],
        };
        let [a, b] = cross_term([point, next], [point, last], index);
        [squared, squared, a, b]
    })
}

/// Whether `point` lies inside the circle through the counterclockwise `corners`.
///
/// Of four distinct points on one circle, the lexicographically greatest counts as lying just
/// outside the others' circle. That is one symbolic perturbation of all the input, so every
/// triangle computed with it belongs to the same triangulation.
#[inline(never)]
pub(super) fn is_in_circle(corners: [Point; 3], point: Point) -> bool {
    match in_circle_sign(corners, point) {
        Ordering::Equal => {
            let [a, b, c] = corners;
            let rotations = [[a, b, c], [b, c, a], [c, a, b]];
            let greatest = rotations.iter().max_by(|x, y| x[0].lexicographic_cmp(y[0]));
            greatest.is_some_and(|&[greatest, next, last]| {
                point.precedes(greatest) && side(next, last, point) == Side::Left
            })
        }
        sign => sign == Ordering::Greater,
    }
}

#[cfg(test)]
mod tests;
