//! The pruned tour: from each visit straight to the next, one constraint at a time.

use super::Mark;
use super::Room;
use super::crossing::Crossing;
use super::visits::{Bookmark, Visit, Visits};
use crate::sweep::door::Door;
use crate::sweep::funnel::Flank;
use crate::sweep::scene::Abort;

/// What the string must do at the place that a walk has just reached.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Event {
    /// Keep it on this flank.
    Keep(Flank),
    /// Pass through it.
    Anchor,
    /// Pass through it, and end.
    End,
}

/// A place in the pruned tour. A copy goes on by itself, past the same constraints.
#[derive(Clone, Copy)]
pub(super) struct Walk {
    pub(super) crossing: Crossing,
    /// The vertex or point of the latest event. It lies in the crossing's closed trapezoid.
    pub(super) at: Mark,
    target: Option<Visit>,
    bookmark: Bookmark,
}

impl Walk {
    /// The walk at position 0.
    #[inline(never)]
    pub(super) fn new(room: &Room<'_>) -> Self {
        Self {
            crossing: Crossing::first(room),
            at: room.mark(0),
            target: None,
            bookmark: Bookmark::default(),
        }
    }

    /// Goes to `start`, with no regard for the points or the events on the way.
    #[inline(never)]
    pub(super) fn go_to(&mut self, room: &Room<'_>, start: Visit) -> Result<(), Abort> {
        self.target = Some(start);
        while self.target.is_some() {
            self.approach(room, start)?;
        }
        Ok(())
    }

    /// Starts a whole lap from where the walk is, and returns that place.
    pub(super) fn start_lap(&mut self) -> Visit {
        (self.target, self.bookmark) = (None, Bookmark::before_wrap());
        Visit::new(self.crossing.door.wall, self.at)
    }

    /// Moves to the next event.
    #[inline(always)]
    pub(super) fn step(
        &mut self,
        room: &Room<'_>,
        visits: &mut Visits<'_>,
    ) -> Result<Event, Abort> {
        let target = match self.target {
            Some(target) => target,
            None => *self.target.insert(visits.next(
                room,
                &mut self.bookmark,
                &self.crossing,
                self.at,
            )?),
        };
        let event = self.approach(room, target)?;
        Ok(if self.target.is_none() && self.bookmark.is_at_end() {
            Event::End
        } else {
            event
        })
    }

    #[inline(never)]
    fn approach(&mut self, room: &Room<'_>, target: Visit) -> Result<Event, Abort> {
        room.burn(1)?;
        let (boundary, crossing) = (&room.boundary, &mut self.crossing);
        let (edge, point, door) = (target.edge as usize, room.point(target.mark), crossing.door);
        if !(Door {
            entry: room.point(self.at),
            ..door
        })
        .opens_on(boundary, edge, point)
        {
            crossing.turn_back();
            return Ok(Event::Anchor);
        }
        if (edge == door.wall || edge == door.far) && !door.heading.is_before(crossing.exit, point)
        {
            self.at = target.mark;
            if edge == door.wall {
                self.target = None;
                return Ok(Event::Keep(Flank::Inner));
            }
            crossing.turn_back();
            return Ok(Event::Anchor);
        }
        self.at = room.mark(crossing.corners[1] as usize);
        crossing.go_on(room, |next| next.opens_on(boundary, edge, point))?;
        Ok(if crossing.door.heading != door.heading {
            Event::Anchor
        } else if crossing.door.wall == door.wall {
            Event::Keep(Flank::Inner)
        } else {
            Event::Keep(Flank::Outer)
        })
    }
}
