//! Lee and Preparata's funnel, with only a prefix of each chain in memory.

use super::branch::Branch;
use super::prefix::Prefix;
use super::refill::{replay, trim};
use super::visits::Visits;
use super::walk::{Event, Walk};
use super::{Mark, Room};
use crate::kernel::side;
use crate::output::Output;
use crate::sweep::boundary::Heading;
use crate::sweep::funnel::Flank;
use crate::sweep::invariants;
use crate::sweep::limit::View;
use crate::sweep::scene::Abort;

pub(super) struct Funnel<'a, 'o> {
    output: &'a mut Output<'o>,
    apex: Mark,
    chains: [Prefix<'a>; 2],
    /// For a chain that is not whole, the walk as it was at the first constraint that did not fit.
    trails: [Walk; 2],
    /// The heading, the wall and the far edge of the crossing in which the latest event lies.
    heading: Heading,
    edges: [usize; 2],
}

impl<'a, 'o> Funnel<'a, 'o> {
    /// Starts a string where `walk` is. The two chains share `words`.
    #[inline(never)]
    pub(super) fn new(walk: &Walk, words: &'a mut [u32], output: &'a mut Output<'o>) -> Self {
        let (inner, outer) = words.split_at_mut(words.len() / 2);
        Self {
            output,
            apex: walk.at,
            chains: [Prefix::new(inner), Prefix::new(outer)],
            trails: [*walk; 2],
            heading: Heading::East,
            edges: [0; 2],
        }
    }

    /// Draws the string to the end of `walk`.
    #[inline(always)]
    pub(super) fn pull_taut(
        &mut self,
        room: &Room<'_>,
        walk: &mut Walk,
        visits: &mut Visits<'_>,
    ) -> Result<(), Abort> {
        self.move_to(room, walk.at)?;
        loop {
            let door = &walk.crossing.door;
            (self.heading, self.edges) = (door.heading, [door.wall, door.far]);
            let event = walk.step(room, visits)?;
            if let Event::Keep(flank) = event {
                self.constrain(room, visits, walk, flank)?;
                continue;
            }
            self.constrain(room, visits, walk, Flank::Inner)?;
            self.constrain(room, visits, walk, Flank::Outer)?;
            self.chains.iter_mut().for_each(Prefix::clear);
            self.move_to(room, walk.at)?;
            if event == Event::End {
                return Ok(());
            }
        }
    }

    #[inline(never)]
    fn move_to(&mut self, room: &Room<'_>, apex: Mark) -> Result<(), Abort> {
        invariants::string(&room.boundary, room.point(self.apex), room.point(apex));
        self.apex = apex;
        self.output
            .push(room.vertex(self.apex))
            .map_err(|_| Abort::Stopped)
    }

    #[inline(always)]
    fn view(&self, room: &Room<'_>, flank: Flank) -> View {
        View {
            apex: room.point(self.apex),
            side: flank.side(room.boundary.inner),
            heading: self.heading,
        }
    }

    /// Keeps the place of `walk` on `flank`. The string bends round the other flank as far as that takes.
    #[inline(never)]
    fn constrain(
        &mut self,
        room: &Room<'_>,
        visits: &mut Visits<'_>,
        walk: &Walk,
        flank: Flank,
    ) -> Result<(), Abort> {
        let (mut view, point) = (self.view(room, flank), room.point(walk.at));
        if !view.heading.is_before(view.apex, point) {
            return Ok(());
        }
        let chain = &mut self.chains[flank as usize];
        chain.last = walk.at;
        if !chain.push(room, &view, walk.at) {
            room.note(Branch::ChainOverflow);
            self.trails[flank as usize] = *walk;
        }
        if chain.len() > 1 || !chain.is_whole {
            return Ok(());
        }
        let other = flank.opposite();
        view.side = view.side.opposite();
        while let Some(limit) = self.chains[other as usize].get(0)
            && side(view.apex, room.point(limit), point) == view.side
        {
            room.burn(1)?;
            let previous = core::mem::replace(&mut view.apex, room.point(limit));
            self.move_to(room, limit)?;
            let chain = &mut self.chains[other as usize];
            chain.pop_first();
            let trail = &mut self.trails[other as usize];
            if chain.len() == 0
                && !chain.is_whole
                && !replay(room, visits, chain, trail, other, &view)?
            {
                trim(room, chain, &view, &previous, self.edges[other as usize]);
            }
        }
        Ok(())
    }
}
