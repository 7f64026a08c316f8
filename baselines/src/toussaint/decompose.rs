//! The plane sweep that cuts polygons into monotone pieces and finds the piece of each query.
//!
//! Only the corners at which the boundary turns back are sorted. The chains between them are in
//! order already, and a strip catches up along its two chains whenever the sweep looks at it.

use relhull::kernel::{Side, side};
use relhull::work::count;
use relhull::{Error, Point};

use super::layout::{Layout, Polygon};
use super::pieces::{Front, Pieces, Role};
use super::{Id, NONE};
use crate::order::{counted_cmp, sweep_order};
use crate::status::{Handle, Status};

/// How the interior changes at a corner where the boundary turns back.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Start,
    Split,
    Merge,
    End,
}

/// A corner between two monotone chains. Chains are numbered in order round the polygons.
#[derive(Clone, Copy)]
struct Turn {
    point: Point,
    corner: Id,
    kind: Kind,
    chain_before: Id,
    chain_after: Id,
    polygon: Polygon,
}

/// The edge of a chain that the sweep has got to, from west to east.
#[derive(Clone, Copy)]
struct Cursor {
    west: Point,
    east: Point,
    east_corner: Id,
    chain: Id,
}

/// The part of a polygon between a floor and a ceiling that the sweep line crosses, less that floor.
#[derive(Clone, Copy)]
struct Strip {
    ceiling: Cursor,
    polygon: Polygon,
    front: Front,
}

/// The monotone pieces, and the queries that lie in none.
pub(super) struct Decomposition<'a> {
    pub(super) pieces: Pieces<'a>,
    /// Each query that coincides with a corner, after that corner.
    pub(super) at_corners: Vec<[Id; 2]>,
    pub(super) outside: Vec<Id>,
}

struct Decomposer<'a> {
    layout: &'a Layout,
    /// A search reads little else, so the floors are kept apart to fit the cache.
    floors: Status<Cursor>,
    /// Indexed by the handle of the floor.
    strips: Vec<Strip>,
    strip_of_chain: Vec<Handle>,
    result: Decomposition<'a>,
}

pub(super) fn decompose(layout: &Layout) -> Result<Decomposition<'_>, Error> {
    let mut turns = find_turns(layout)?;
    let order = sweep_order(turns.len(), |turn| turns[turn].point);
    // The turns are gathered, their table is cleared, and each query or turn is an event.
    count(3 * turns.len() + layout.points.len() - layout.corner_count());
    turns = order.into_iter().map(|turn| turns[turn]).collect();
    let mut decomposer = Decomposer {
        layout,
        floors: Status::new(),
        strips: Vec::with_capacity(16),
        strip_of_chain: vec![NONE; turns.len()],
        result: Decomposition {
            pieces: Pieces::new(&layout.points),
            at_corners: Vec::new(),
            outside: Vec::new(),
        },
    };
    let mut queries = (layout.corner_count() as Id..layout.points.len() as Id).peekable();
    for together in turns.chunk_by_mut(|a, b| a.point == b.point) {
        let point = together[0].point;
        while let Some(query) = queries.next_if(|&query| layout.point(query).precedes(point)) {
            decomposer.locate(query);
        }
        if let Some(query) = queries.next_if(|&query| layout.point(query) == point) {
            let corner = together[0].corner;
            decomposer.result.at_corners.push([corner, query]);
        }
        // Where two pockets meet, one ends before the other starts.
        if together.len() > 1 {
            let is_later = |turn: &Turn| turn.kind != Kind::End;
            together.sort_unstable_by(|a, b| counted_cmp(&is_later(a), &is_later(b)));
        }
        for &mut turn in together {
            match turn.kind {
                Kind::Start | Kind::Split => decomposer.open_chains(turn)?,
                Kind::Merge | Kind::End => decomposer.close_chains(turn)?,
            }
        }
    }
    decomposer.result.outside.extend(queries);
    Ok(decomposer.result)
}

fn find_turns(layout: &Layout) -> Result<Vec<Turn>, Error> {
    // The corners are listed first, by a loop with no branch to mispredict.
    let mut corners: Vec<Id> = vec![NONE; layout.corner_count() + 1];
    let (mut len, mut ends) = (0, Vec::with_capacity(layout.polygons.len()));
    count(corners.len());
    for &polygon in &layout.polygons {
        let mut here = layout.point(polygon.first);
        let mut came_east = layout.point(polygon.last).precedes(here);
        for corner in polygon.first..polygon.last + 1 {
            let after = layout.point(polygon.next(corner));
            let goes_east = here.precedes(after);
            corners[len] = corner;
            len += usize::from(goes_east != came_east);
            (here, came_east) = (after, goes_east);
        }
        ends.push(len);
    }
    let mut turns: Vec<Turn> = Vec::with_capacity(len);
    for (&polygon, end) in layout.polygons.iter().zip(ends) {
        let first_turn = turns.len();
        for &corner in &corners[first_turn..end] {
            let [before, here, after] = [polygon.previous(corner), corner, polygon.next(corner)];
            let (point, after) = (layout.point(here), layout.point(after));
            let kind = match (
                side(layout.point(before), point, after),
                point.precedes(after),
            ) {
                (Side::Left, true) => Kind::Start,
                (Side::Right, true) => Kind::Split,
                (Side::Right, false) => Kind::Merge,
                (Side::Left, false) => Kind::End,
                (Side::On, _) => return Err(Error::Inconsistent),
            };
            turns.push(Turn {
                point,
                corner,
                kind,
                chain_after: turns.len() as Id,
                chain_before: (turns.len() as Id).wrapping_sub(1),
                polygon,
            });
        }
        let last_turn = (turns.len() as Id).wrapping_sub(1);
        let first_turn = turns.get_mut(first_turn).ok_or(Error::Inconsistent)?;
        first_turn.chain_before = last_turn;
    }
    Ok(turns)
}

impl Cursor {
    #[inline]
    fn side_of(&self, point: Point) -> Side {
        side(self.west, self.east, point)
    }
}

impl Strip {
    /// Takes in the corners of both chains that precede `point`.
    ///
    /// A chain leaves the status at its last corner, so no cursor runs off its chain.
    fn catch_up(
        &mut self,
        floor: &mut Cursor,
        point: Point,
        layout: &Layout,
        pieces: &mut Pieces<'_>,
    ) {
        loop {
            let (cursor, role) = if floor.east.precedes(self.ceiling.east) {
                (&mut *floor, Role::Floor)
            } else {
                (&mut self.ceiling, Role::Ceiling)
            };
            if !cursor.east.precedes(point) {
                return;
            }
            pieces.add_corner(&mut self.front, cursor.east_corner, role);
            cursor.east_corner = match role {
                Role::Floor => self.polygon.next(cursor.east_corner),
                _ => self.polygon.previous(cursor.east_corner),
            };
            (cursor.west, cursor.east) = (cursor.east, layout.point(cursor.east_corner));
        }
    }
}

impl Decomposer<'_> {
    /// The highest strip whose floor passes below `point`, or through it and is accepted by `tie`.
    ///
    /// Out of line, the search keeps its state in registers.
    #[inline(never)]
    fn strip_from(&mut self, point: Point, tie: impl Fn(&Cursor) -> bool) -> Option<Handle> {
        self.floors.highest(|handle, floor| {
            if floor.east.x <= point.x {
                let strip = &mut self.strips[handle as usize];
                strip.catch_up(floor, point, self.layout, &mut self.result.pieces);
            }
            let side = floor.side_of(point);
            side == Side::Left || (side == Side::On && tie(floor))
        })
    }

    fn caught_up(&mut self, handle: Handle, point: Point) -> Strip {
        let (floor, strip) = (&mut self.floors[handle], &mut self.strips[handle as usize]);
        strip.catch_up(floor, point, self.layout, &mut self.result.pieces);
        *strip
    }

    fn locate(&mut self, query: Id) {
        let point = self.layout.point(query);
        let Some(handle) = self.strip_from(point, |_| true) else {
            return self.result.outside.push(query);
        };
        let (ceiling, floor) = (self.caught_up(handle, point).ceiling, self.floors[handle]);
        if let Some(cursor) = [floor, ceiling].iter().find(|cursor| cursor.east == point) {
            self.result.at_corners.push([cursor.east_corner, query]);
        } else if ceiling.side_of(point) == Side::Left {
            self.result.outside.push(query);
        } else {
            (self.result.pieces).add_query(&mut self.strips[handle as usize].front, query);
        }
    }

    fn open_chains(&mut self, turn: Turn) -> Result<(), Error> {
        let (point, corner, polygon) = (turn.point, turn.corner, turn.polygon);
        let cursor = |east_corner, chain| Cursor {
            west: point,
            east: self.layout.point(east_corner),
            east_corner,
            chain,
        };
        let floor = cursor(polygon.next(corner), turn.chain_after);
        let ceiling = cursor(polygon.previous(corner), turn.chain_before);
        // Only a neighbouring pocket's floor passes through the corner. If that floor does not start
        // here, the corner is on the lower hull and the new pocket is beneath it.
        let below = self.strip_from(point, |other| {
            other.west == point && other.side_of(floor.east) == Side::Left
        });
        let new = if turn.kind == Kind::Start {
            Strip {
                ceiling,
                polygon,
                front: self.result.pieces.start(corner),
            }
        } else {
            let below = below.ok_or(Error::Inconsistent)?;
            let whole = self.caught_up(below, point);
            if whole.polygon.first != polygon.first {
                return Err(Error::Inconsistent);
            }
            let [lower, front] = self.result.pieces.split(whole.front, corner);
            self.strips[below as usize] = Strip {
                ceiling,
                polygon,
                front: lower,
            };
            self.strip_of_chain[ceiling.chain as usize] = below;
            Strip { front, ..whole }
        };
        let handle = self.floors.insert_above(below, floor);
        match self.strips.get_mut(handle as usize) {
            Some(reused) => *reused = new,
            None => self.strips.push(new),
        }
        self.strip_of_chain[floor.chain as usize] = handle;
        self.strip_of_chain[new.ceiling.chain as usize] = handle;
        Ok(())
    }

    fn close_chains(&mut self, turn: Turn) -> Result<(), Error> {
        let point = turn.point;
        let on_floor = self.strip_of_chain[turn.chain_before as usize];
        let on_ceiling = self.strip_of_chain[turn.chain_after as usize];
        if (on_floor == on_ceiling) != (turn.kind == Kind::End) {
            return Err(Error::Inconsistent);
        }
        let mut upper = self.caught_up(on_floor, point);
        self.floors.remove(on_floor);
        let pieces = &mut self.result.pieces;
        if turn.kind == Kind::End {
            pieces.end(upper.front, turn.corner);
        } else {
            let lower = &mut self.strips[on_ceiling as usize];
            lower.catch_up(&mut self.floors[on_ceiling], point, self.layout, pieces);
            pieces.add_corner(&mut lower.front, turn.corner, Role::Ceiling);
            pieces.add_corner(&mut upper.front, turn.corner, Role::Floor);
            lower.front.merge(upper.front);
            lower.ceiling = upper.ceiling;
            self.strip_of_chain[upper.ceiling.chain as usize] = on_ceiling;
        }
        Ok(())
    }
}
