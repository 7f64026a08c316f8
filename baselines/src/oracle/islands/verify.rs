//! Whether a given answer is feasible, taut and canonical. Every test here is exact.

use relhull::Point;
use relhull::kernel::{Side, is_strictly_between, side};

use super::{Sea, Subject, inner_probe, stays_outside};
use crate::probe::{Parity, Probe};
use crate::segment::{Segment, cross, ring_edges};

/// What is wrong, if anything is.
type Verdict = Result<(), &'static str>;

fn require(holds: bool, fault: &'static str) -> Verdict {
    holds.then_some(()).ok_or(fault)
}

impl Sea {
    /// Whether a walk can follow `ring` all the way round.
    pub fn holds_ring(&self, ring: &[Point]) -> bool {
        self.walk_round(ring).is_some()
    }

    /// Checks all of a path but its length.
    pub fn verify_path(&self, path: &[Point], ends: [Point; 2]) -> Verdict {
        require(
            path.first() == Some(&ends[0]) && path.last() == Some(&ends[1]),
            "has other ends",
        )?;
        let steps = path.windows(2).map(|pair| [pair[0], pair[1]]);
        require(
            path.len() == 1 || self.walk(steps).is_some(),
            "leaves the water",
        )?;
        (path.windows(3)).try_for_each(|bend| self.verify_bend([bend[0], bend[1], bend[2]], &[]))
    }

    /// Checks all of a hull of two or more distinct points but its length.
    pub fn verify_hull(
        &self,
        ring: &[Point],
        holes: &[Vec<Point>],
        subject: Subject<'_>,
    ) -> Verdict {
        let walk = self.walk_round(ring).ok_or("leaves the water")?;
        let links: Vec<Segment> = ring_edges(&walk)
            .map(|[from, to]| self.segment(from, to))
            .collect();
        let curve: Vec<Point> = links.iter().map(|link| link[0]).collect();
        let is_inside = |probe: Probe| probe.parity_of_ring(&curve) != Parity::Even;
        let (Subject::Points(points) | Subject::Polygon(points)) = subject;
        require(
            points.iter().all(|&point| is_inside(Probe::at(point))),
            "leaves a point out",
        )?;
        if let Subject::Polygon(polygon) = subject {
            let is_round = links.iter().all(|&link| stays_outside(link, polygon));
            require(
                is_round && is_inside(inner_probe(polygon)),
                "leaves part of the subject out",
            )?;
        }
        for &link in &links {
            require(
                !links.iter().any(|&other| cross(link, other)),
                "crosses itself",
            )?;
            let [left, right] =
                [Side::Left, Side::Right].map(|side| is_inside(Probe::beside(link, side)));
            let is_run_twice = links.contains(&[link[1], link[0]]);
            require(!right && left != is_run_twice, "is not counterclockwise")?;
        }
        for at in 0..ring.len() {
            self.verify_bend([0, 1, 2].map(|step| ring[(at + step) % ring.len()]), points)?;
        }
        require(is_least_rotation(ring), "is not in its least rotation")?;

        let body = self.nodes[walk[0]].body;
        let is_surrounded = |&&shore: &&Segment| {
            self.walk([shore])
                .is_some_and(|walk| self.nodes[walk[0]].body == body)
                && is_inside(Probe::beside(shore, Side::Right))
        };
        let wanted: Vec<&Segment> = self.shores.iter().filter(is_surrounded).collect();
        let edges = holes.iter().flat_map(|hole| ring_edges(hole));
        let given: Vec<Segment> = edges.flat_map(|edge| self.pieces(edge)).collect();
        let is_same =
            given.len() == wanted.len() && wanted.iter().all(|shore| given.contains(shore));
        require(
            is_same,
            "has other holes than the islands that it surrounds",
        )?;
        let is_canonical = |hole: &Vec<Point>| {
            let vertex = |at: usize| hole[at % hole.len()];
            let is_plain = |at: usize| {
                !hole[..at].contains(&hole[at])
                    && !is_strictly_between(vertex(at), vertex(at + 1), vertex(at + 2))
            };
            is_least_rotation(hole) && (0..hole.len()).all(is_plain)
        };
        let is_sorted = holes.is_sorted_by(|a, b| !b[0].precedes(a[0]));
        require(
            is_sorted && holes.iter().all(is_canonical),
            "has holes that are not canonical",
        )
    }

    /// A curve bends only round land, or to the left at one of `points`.
    fn verify_bend(&self, [before, at, after]: [Point; 3], points: &[Point]) -> Verdict {
        require(
            at != before && at != after && !is_strictly_between(before, at, after),
            "is not canonical",
        )?;
        let turn = side(before, at, after);
        let is_within = |point: Point| {
            side(before, at, point) != turn.opposite() && side(at, after, point) != turn.opposite()
        };
        let is_round_land = |&[from, to]: &Segment| from == at && turn != Side::On && is_within(to);
        require(
            (turn != Side::Right && points.contains(&at)) || self.shores.iter().any(is_round_land),
            "is not taut",
        )
    }

    /// The segment, cut at every point on it.
    fn pieces(&self, [from, to]: Segment) -> Vec<Segment> {
        let is_on =
            |&point: &Point| point == from || point == to || is_strictly_between(from, point, to);
        let mut stops: Vec<Point> = self.points.iter().copied().filter(is_on).collect();
        if to.precedes(from) {
            stops.reverse();
        }
        stops.windows(2).map(|pair| [pair[0], pair[1]]).collect()
    }

    /// The nodes along `steps`, if they form a walk with at least one link.
    fn walk(&self, steps: impl IntoIterator<Item = Segment>) -> Option<Vec<usize>> {
        let mut walk: Vec<usize> = Vec::new();
        for step in steps {
            step.iter().all(|&end| self.is_wet(end)).then_some(())?;
            for [from, to] in self.pieces(step) {
                let link = |node: usize| {
                    let mut links = self.nodes[node].links.iter();
                    Some([node, *links.find(|&&other| self.nodes[other].point == to)?])
                };
                let [start, end] = self.nodes_at(from).find_map(link)?;
                (walk.pop().unwrap_or(start) == start).then(|| walk.extend([start, end]))?;
            }
        }
        (!walk.is_empty()).then_some(walk)
    }

    fn walk_round(&self, ring: &[Point]) -> Option<Vec<usize>> {
        let mut walk = self.walk(ring_edges(ring))?;
        (walk.pop() == Some(walk[0])).then_some(walk)
    }
}

fn is_least_rotation(ring: &[Point]) -> bool {
    let from = |start: usize| {
        ring[start..]
            .iter()
            .chain(&ring[..start])
            .map(|&point| <[f64; 2]>::from(point))
    };
    (0..ring.len()).all(|start| from(0).le(from(start)))
}
