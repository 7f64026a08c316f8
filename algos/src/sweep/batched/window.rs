//! Some consecutive crossings of the whole tour, and the first visits on their walls.

use super::branch::Branch;
use super::crossing::Crossing;
use super::locator::{CHAIN_WORDS, Locator, sort_for_sweep, sweep_key};
use super::sort::{self, Item};
use super::visits::Visit;
use super::{Mark, Room};
use crate::scan::{Bounds, Region, Wanted};
use crate::sweep::boundary::Heading;
use crate::sweep::scene::Abort;
use crate::{Point, work};

/// The positions of a crossing's wall, far edge and exit.
type Stored = [u32; 3];
const CROSSING_WORDS: usize = size_of::<Stored>() / size_of::<u32>();

pub(super) struct Window<'a> {
    crossings: &'a [Stored],
    /// How many monotone chains the walls make.
    chains: usize,
    entry: Point,
    /// Visits on the first wall count only after this, and on the last only up to this.
    after: Option<Mark>,
    until: Option<Mark>,
    /// A visit's key is the number of its crossing, followed by this many bits of its way across.
    key_bits: u32,
}

/// The earliest visits of those offered so far.
struct Selection<'a> {
    items: &'a mut [Item],
    count: usize,
    /// The earliest visit that has been given up.
    cutoff: Option<Item>,
}

impl<'a> Window<'a> {
    /// Stores crossings from `next` on in `words`, and returns the words left.
    ///
    /// It stops at `end`, at position 0, or when it has its share. `next` is then the one after.
    #[inline(never)]
    pub(super) fn new(
        room: &Room<'_>,
        next: &mut Crossing,
        after: Option<Mark>,
        end: Option<Visit>,
        words: &'a mut [u32],
    ) -> Result<(Self, &'a mut [u32]), Abort> {
        let (entry, first_wall) = (next.door.entry, next.door.wall);
        let share = words.len() / 2;
        let last_wall = (first_wall + share).min(room.boundary.wall_count() - 1);
        if first_wall > last_wall {
            return Err(Abort::Inconsistent);
        }
        let (mut count, mut chains, mut until) = (0, 1, None);
        loop {
            let door = next.door;
            words.as_chunks_mut().0[count] = [door.wall as u32, door.far as u32, next.corners[1]];
            count += 1;
            if let Some(Visit { edge, mark }) = end
                && edge as usize == door.wall
                && !door.heading.is_before(next.exit, room.point(mark))
            {
                until = Some(mark);
                break;
            }
            next.go_on(room, |_| true)?;
            let turns = usize::from(next.door.heading != door.heading);
            let needed = (count + 1) * CROSSING_WORDS + (chains + turns + 1) * CHAIN_WORDS;
            // Repeated vertices count against the share, since every sweep steps over them.
            if needed > share || !(door.wall..=last_wall).contains(&next.door.wall) {
                break;
            }
            chains += turns;
        }
        let (crossings, rest) = words.split_at_mut(count * CROSSING_WORDS);
        let window = Self {
            crossings: crossings.as_chunks().0,
            chains,
            entry,
            after,
            until,
            key_bits: (count as u32).leading_zeros(),
        };
        Ok((window, rest))
    }

    pub(super) fn words(&self) -> usize {
        self.crossings.len() * CROSSING_WORDS
    }

    pub(super) fn is_last(&self) -> bool {
        self.until.is_some()
    }

    /// Whether the tour passes position 0 between this window and `next`.
    pub(super) fn wraps(&self, next: &Crossing) -> bool {
        next.door.wall < self.wall(self.crossings.len() - 1)
    }

    #[inline(always)]
    fn wall(&self, crossing: usize) -> usize {
        self.crossings[crossing][0] as usize
    }

    /// Lists the first visits at the start of `words`. Returns their number, and whether that is all.
    #[inline(never)]
    pub(super) fn list_visits(&self, room: &Room<'_>, words: &mut [u32]) -> (usize, bool) {
        let (lists, for_locator) =
            words.split_at_mut(words.len() - (self.chains + 1) * CHAIN_WORDS);
        let walls = self.wall(0)..self.wall(self.crossings.len() - 1) + 1;
        let locator = &mut Locator::new(&room.boundary, walls, for_locator);
        let lists: &mut [Item] = lists.as_chunks_mut().0;
        let (items, batch) =
            lists.split_at_mut(lists.len() - (lists.len() / 3).min(room.points.input.len()));
        let selection = &mut Selection {
            items,
            count: 0,
            cutoff: None,
        };
        let region = &mut Region::from(self.bounds(room, self.crossings.len()));
        let scan = &mut room.points.scan(room.points.whole(), Wanted::Vertices);
        let points = room.points.input;
        loop {
            let mut count = 0;
            while count < batch.len()
                && let Some(index) = scan.next(room.points, region)
            {
                batch[count] = [sweep_key(&room.boundary, points.point(index)), index as u32];
                count += 1;
            }
            if count == 0 {
                break;
            }
            sort_for_sweep(&mut batch[..count], |index| points.point(index));
            locator.rewind();
            let cutoff = selection.cutoff;
            for &[_, index] in &batch[..count] {
                self.offer_visits(room, locator, index, selection);
            }
            if let Some([key, _]) = selection.cutoff.filter(|_| selection.cutoff != cutoff) {
                region.bounds = self.bounds(room, (key >> self.key_bits) as usize + 1);
            }
        }
        let visits = &mut selection.items[..selection.count];
        sort::sort(visits, &|key, a, b| self.is_earlier(room, key, a, b));
        for [key, _] in visits {
            *key = self.wall((*key >> self.key_bits) as usize) as u32;
        }
        (selection.count, selection.cutoff.is_none())
    }

    /// A rectangle round the first `count` crossings. No point outside the ring's bounds matters.
    #[inline(never)]
    fn bounds(&self, room: &Room<'_>, count: usize) -> Bounds {
        let boundary = &room.boundary;
        let (mut columns, mut rows) = (Bounds::between(self.entry, self.entry), Bounds::EMPTY);
        for &[wall, far, exit] in &self.crossings[..count] {
            columns = columns.including(boundary.point(exit as usize));
            rows = rows.union(boundary.edge(wall as usize).bounds());
            rows = rows.union(if room.sky() == Some(far as usize) {
                boundary.ring.input.bounds
            } else {
                boundary.edge(far as usize).bounds()
            });
        }
        columns.with_rows_of(rows)
    }

    #[inline(never)]
    fn offer_visits(
        &self,
        room: &Room<'_>,
        locator: &mut Locator<'_>,
        index: u32,
        selection: &mut Selection<'_>,
    ) {
        let point = &room.points.input.point(index as usize);
        let found = locator.locate(point);
        let floor = if room.boundary.is_pocket() {
            Heading::West
        } else {
            Heading::East
        };
        let edges = [
            (found.beside[0], Some(floor)),
            (found.beside[1], Some(floor.opposite())),
            (found.touched, None),
        ];
        for (edge, facing) in edges {
            let Some(edge) = edge else { continue };
            let heading = room.boundary.edge(edge).heading();
            if facing.is_none_or(|facing| facing == heading)
                && let Some(key) = self.visit_key(room, edge, heading, point)
            {
                selection.offer(room, [key, index], &|key, a, b| {
                    self.is_earlier(room, key, a, b)
                });
            }
        }
    }

    /// The key of the visit of `point` on the wall at `edge`, if the window has one. The point is
    /// on that wall, or on its inner side with no other wall of the window in between.
    #[inline(always)]
    fn visit_key(
        &self,
        room: &Room<'_>,
        edge: usize,
        heading: Heading,
        point: &Point,
    ) -> Option<u32> {
        let boundary = &room.boundary;
        let corner = |stored: &Stored| boundary.point(stored[2] as usize);
        let first = self.crossings.partition_point(|stored| {
            work::count(1);
            (stored[0] as usize) < edge
        });
        let is_passed = |stored: &Stored| {
            stored[0] as usize == edge && heading.is_before(corner(stored), *point)
        };
        let mut reach = 1;
        while self.crossings.get(first + reach - 1).is_some_and(is_passed) {
            reach *= 2;
        }
        let unsure = first + reach / 2..(first + reach - 1).min(self.crossings.len());
        let number = unsure.start + self.crossings[unsure].partition_point(is_passed);
        let stored = self
            .crossings
            .get(number)
            .filter(|stored| stored[0] as usize == edge)?;
        let entry = number
            .checked_sub(1)
            .map_or(self.entry, |before| corner(&self.crossings[before]));
        let is_early = heading.is_before(*point, entry)
            || (first == 0
                && self
                    .after
                    .is_some_and(|after| !heading.is_before(room.point(after), *point)));
        let is_late = number + 1 == self.crossings.len()
            && self
                .until
                .is_some_and(|until| heading.is_before(room.point(until), *point));
        if is_early
            || is_late
            || room.side_of(stored[1] as usize, *point) == boundary.inner.opposite()
        {
            return None;
        }
        let way = sort::key(point.x - entry.x, corner(stored).x - entry.x, self.key_bits);
        Some((number as u32) << self.key_bits | way)
    }

    /// Orders two points whose visits have the same key.
    fn is_earlier(&self, room: &Room<'_>, key: u32, a: u32, b: u32) -> bool {
        let heading = room
            .boundary
            .edge(self.wall((key >> self.key_bits) as usize))
            .heading();
        let [first, second] = [a, b].map(|index| room.points.input.point(index as usize));
        heading.is_before(first, second) || (first == second && a < b)
    }
}

impl Selection<'_> {
    /// When the items are full, the latest third is given up.
    #[inline(always)]
    fn offer(&mut self, room: &Room<'_>, item: Item, tie: sort::TieBreak<'_>) {
        if self
            .cutoff
            .is_some_and(|cutoff| !sort::is_less(item, cutoff, tie))
        {
            return;
        }
        self.items[self.count] = item;
        self.count += 1;
        if self.count == self.items.len() {
            room.note(Branch::CrowdedWindow);
            self.count = self.count * 2 / 3;
            sort::arrange(self.items, self.count..self.count + 1, tie);
            self.cutoff = Some(self.items[self.count]);
        }
    }
}
