//! One trapezoid crossed in one direction, and the step from it to the next.

use super::Room;
use crate::Point;
use crate::sweep::door::{Door, Junction};
use crate::sweep::invariants;
use crate::sweep::scene::Abort;

#[derive(Clone, Copy)]
pub(super) struct Crossing {
    pub(super) door: Door,
    pub(super) exit: Point,
    /// The positions of the vertices at the entry and at the exit.
    pub(super) corners: [u32; 2],
}

impl Crossing {
    /// The crossing that starts at position 0, which is a convex tip.
    #[inline(never)]
    pub(super) fn first(room: &Room<'_>) -> Self {
        let (boundary, entry) = (&room.boundary, room.boundary.point(0));
        let wall = boundary.edge_from(0, entry);
        let door = Door {
            wall: wall.position,
            far: boundary.edge_into(0, entry).position,
            entry,
            heading: wall.heading(),
        };
        let mut crossing = Self {
            door,
            exit: entry,
            corners: [0; 2],
        };
        crossing.find_exit(room);
        crossing
    }

    /// Goes on through the first door at the exit that `is_wanted`. At a dead end it turns back.
    #[inline(always)]
    pub(super) fn go_on(
        &mut self,
        room: &Room<'_>,
        is_wanted: impl Fn(&Door) -> bool,
    ) -> Result<(), Abort> {
        let junction = self.junction(room)?;
        let mut doors = (0..junction.len()).map(|number| junction.door(number, self.exit));
        match doors.find(is_wanted) {
            Some(door) => {
                self.door = door;
                self.find_exit(room);
            }
            None => self.turn_back(),
        }
        Ok(())
    }

    #[inline(never)]
    fn junction(&self, room: &Room<'_>) -> Result<Junction, Abort> {
        let (boundary, position) = (&room.boundary, self.corners[1] as usize);
        let Door {
            wall, far, heading, ..
        } = self.door;
        Junction::with_rays(boundary, wall, far, heading, position, |heading, tip| {
            let leaving = &boundary.edge_from(position, *tip);
            let across = room.chords.across(room, leaving, heading);
            // On an invalid boundary this keeps the two edges of a door running opposite ways.
            across
                .filter(|&edge| boundary.edge(edge).heading() != heading)
                .ok_or(Abort::Inconsistent)
        })
    }

    /// Finds where the trapezoid ends, given a new door at the old exit.
    #[inline(never)]
    fn find_exit(&mut self, room: &Room<'_>) {
        let (boundary, door) = (&room.boundary, &self.door);
        invariants::door(boundary, door, room.sky());
        let [wall_end, far_end] = [boundary.next(door.wall), door.far]
            .map(|position| (position, boundary.point(position)));
        let (mut position, mut exit) = if door.heading.is_before(far_end.1, wall_end.1) {
            far_end
        } else {
            wall_end
        };
        if let Some(fork) = room.chords.fork(room, door, &exit) {
            (position, exit) = (fork, boundary.point(fork));
        }
        (self.exit, self.corners) = (exit, [self.corners[1], position as u32]);
    }

    /// Becomes the crossing of the same trapezoid the other way.
    #[inline(always)]
    pub(super) fn turn_back(&mut self) {
        let door = &mut self.door;
        core::mem::swap(&mut door.wall, &mut door.far);
        core::mem::swap(&mut door.entry, &mut self.exit);
        door.heading = door.heading.opposite();
        self.corners.reverse();
    }
}
