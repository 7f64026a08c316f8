//! The outline of a random depth-first spanning tree of a grid, on integer coordinates.

use rand::seq::IteratorRandom;

use crate::Instance;
use crate::channel::{self, Channel, Contact, Grain, mitred_gates};
use crate::family::{Request, Rng};
use crate::plane::Xy;

/// The width of a passage and of a wall. At this scale every lane's vertices are integers.
const PASSAGE: f64 = 32.0;

pub(crate) fn apart(request: Request, rng: &mut Rng) -> Instance {
    channel::instance(request, Contact::Apart, maze, rng)
}

pub(crate) fn touching(request: Request, rng: &mut Rng) -> Instance {
    channel::instance(request, Contact::Touching, maze, rng)
}

fn maze(size: usize, rng: &mut Rng) -> Channel {
    let count = (size / 4).max(4);
    let mut rooms = Rooms {
        width: count.isqrt(),
        doors: vec![[false; 4]; count],
    };
    rooms.carve(rng);
    Channel::new(mitred_gates(&rooms.outline(), PASSAGE / 4.0), Grain::Grid)
}

/// Square rooms in rows, the last of which may be short.
///
/// Walls count counterclockwise from the south, and corner `i` is where wall `i` starts.
struct Rooms {
    width: usize,
    doors: Vec<[bool; 4]>,
}

impl Rooms {
    fn beyond(&self, room: usize, wall: usize) -> Option<usize> {
        let column = room % self.width;
        let other = match wall {
            0 => room.checked_sub(self.width),
            1 => (column + 1 < self.width).then_some(room + 1),
            2 => Some(room + self.width),
            _ => (column > 0).then(|| room - 1),
        };
        other.filter(|&other| other < self.doors.len())
    }

    fn carve(&mut self, rng: &mut Rng) {
        let mut trail = vec![0];
        while let Some(&room) = trail.last() {
            let unvisited = (0..4)
                .filter_map(|wall| Some((wall, self.beyond(room, wall)?)))
                .filter(|&(_, other)| self.doors[other] == [false; 4]);
            match unvisited.choose_stable(rng) {
                Some((wall, other)) => {
                    self.doors[room][wall] = true;
                    self.doors[other][(wall + 2) % 4] = true;
                    trail.push(other);
                }
                None => drop(trail.pop()),
            }
        }
    }

    /// Follows the wall, which passes every corner of every room once.
    fn outline(&self) -> Vec<Xy> {
        let next = |&(room, corner): &(usize, usize)| match self.beyond(room, corner) {
            Some(other) if self.doors[room][corner] => Some((other, (corner + 3) % 4)),
            _ => Some((room, (corner + 1) % 4)),
        };
        std::iter::successors(Some((0, 0)), next)
            .take(4 * self.doors.len())
            .map(|(room, corner)| {
                let [east, north] = [[0, 0], [1, 0], [1, 1], [0, 1]][corner];
                [
                    2 * (room % self.width) + east,
                    2 * (room / self.width) + north,
                ]
                .map(|units| units as f64 * PASSAGE)
            })
            .collect()
    }
}
