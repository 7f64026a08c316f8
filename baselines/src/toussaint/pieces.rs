//! Monotone pieces while the sweep builds them, with the query points that fall in each.

use relhull::Point;
use relhull::kernel::{Side, side};
use relhull::work::count;

use super::{Id, NONE};

/// What a site is to the piece that lists it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Floor,
    Ceiling,
    Query,
}

/// The sites of one piece, as a list that runs back from the latest.
#[derive(Clone, Copy)]
pub(super) struct Piece(Id);

#[derive(Clone, Copy)]
struct Entry {
    site: Id,
    role: Role,
    earlier: Piece,
}

/// The unfinished pieces between a floor and a ceiling.
#[derive(Clone, Copy)]
pub(super) struct Front {
    lower: Piece,
    /// After a merge there are two. The next corner joins the merge's corner and parts them.
    upper: Option<Piece>,
}

pub(super) struct Pieces<'a> {
    points: &'a [Point],
    entries: Vec<Entry>,
    finished: Vec<Piece>,
    undecided: Vec<Id>,
}

impl Front {
    fn of(lower: Piece) -> Self {
        Self { lower, upper: None }
    }

    /// Joins two fronts, each of which has just taken the corner at which they meet.
    pub(super) fn merge(&mut self, upper: Self) {
        self.upper = Some(upper.lower);
    }
}

impl<'a> Pieces<'a> {
    pub(super) fn new(points: &'a [Point]) -> Self {
        Self {
            points,
            entries: Vec::with_capacity(points.len() * 2),
            finished: Vec::with_capacity(points.len() / 4),
            undecided: Vec::with_capacity(16),
        }
    }

    pub(super) fn start(&mut self, corner: Id) -> Front {
        Front::of(self.push(Piece(NONE), corner, Role::Floor))
    }

    pub(super) fn add_query(&mut self, front: &mut Front, query: Id) {
        front.lower = self.push(front.lower, query, Role::Query);
    }

    #[inline]
    pub(super) fn add_corner(&mut self, front: &mut Front, corner: Id, role: Role) {
        if front.upper.is_none() {
            front.lower = self.push(front.lower, corner, role);
            return;
        }
        let [lower, upper] = self.split(*front, corner);
        let (closed, open) = match role {
            Role::Floor => (lower, upper),
            _ => (upper, lower),
        };
        self.finished.push(closed.lower);
        *front = open;
    }

    pub(super) fn end(&mut self, mut front: Front, corner: Id) {
        self.add_corner(&mut front, corner, Role::Floor);
        self.finished.push(front.lower);
    }

    /// Draws the diagonal from the front's latest corner, and returns the fronts below and above.
    pub(super) fn split(&mut self, front: Front, corner: Id) -> [Front; 2] {
        let mut piece = front.lower;
        let mut latest = self.entries[piece.0 as usize];
        while latest.role == Role::Query {
            count(1);
            self.undecided.push(latest.site);
            piece = latest.earlier;
            latest = self.entries[piece.0 as usize];
        }
        let (mut lower, mut upper) = match (front.upper, latest.role) {
            (Some(upper), _) => (piece, upper),
            (None, Role::Floor) => (self.start(latest.site).lower, piece),
            (None, _) => (piece, self.start(latest.site).lower),
        };
        while let Some(query) = self.undecided.pop() {
            let [from, to, point] = [latest.site, corner, query].map(|s| self.points[s as usize]);
            let holder = match side(from, to, point) {
                Side::Left => &mut upper,
                _ => &mut lower,
            };
            *holder = self.push(*holder, query, Role::Query);
        }
        [
            Front::of(self.push(lower, corner, Role::Ceiling)),
            Front::of(self.push(upper, corner, Role::Floor)),
        ]
    }

    /// The sites of each finished piece, in reverse sweep order.
    pub(super) fn finished(&self) -> impl Iterator<Item = impl Iterator<Item = (Id, Role)>> {
        let entry = |piece: Piece| self.entries.get(piece.0 as usize);
        self.finished.iter().map(move |&piece| {
            std::iter::successors(entry(piece), move |later| entry(later.earlier))
                .map(|entry| (entry.site, entry.role))
        })
    }

    #[inline]
    fn push(&mut self, earlier: Piece, site: Id, role: Role) -> Piece {
        count(1);
        self.entries.push(Entry {
            site,
            role,
            earlier,
        });
        Piece(self.entries.len() as Id - 1)
    }
}
