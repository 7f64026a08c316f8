//! Shortest paths from a point to any number of others, in the chart as it stands.

use relhull::Point;

use super::budget::Budget;
use super::chart::{Chart, Fix, Opened};
use super::error::Error;
use super::mesh::{Edge, Id, Mesh, NONE, Position};
use super::plane::{canonical_path, distance};
use super::search::{Length, Search, State, turns};
use super::sight::{Cone, Eye, Viewer};

/// Searches from one source after another for the same targets.
pub(super) struct Router<'a> {
    chart: &'a Chart,
    search: Search,
    lookout: Lookout<'a>,
}

/// Notes the targets that come into view.
struct Lookout<'a> {
    mesh: &'a Mesh,
    opened: Opened,
    targets: &'a [Fix],
    /// Each target, after each triangle that holds it, in order.
    held: Vec<(Id, Id)>,
    /// A bit for each triangle that holds a target.
    is_holder: Vec<u64>,
    /// The label that is looking, and its length.
    looking: (Id, Length),
    /// The least length to each target so far, and the label from which it was seen.
    best: Vec<(f64, Id)>,
    found: usize,
}

impl Lookout<'_> {
    #[inline]
    fn note(&mut self, edge: Edge, root: Point, is_in_view: impl Fn(Point) -> bool) {
        let triangle = self.mesh[edge].triangle;
        if self.is_holder[triangle as usize / 64] >> (triangle % 64) & 1 == 0 {
            return;
        }
        let first = self.held.partition_point(|&(holder, _)| holder < triangle);
        let held = self.held[first..].iter();
        for &(_, target) in held.take_while(|&&(holder, _)| holder == triangle) {
            let ((point, _), best) = (
                self.targets[target as usize],
                &mut self.best[target as usize],
            );
            let length = self.looking.1.plus(distance(root, point)).value;
            if length < best.0 && is_in_view(point) {
                self.found += usize::from(best.1 == NONE);
                *best = (length, self.looking.0);
            }
        }
    }
}

impl Viewer for Lookout<'_> {
    #[inline]
    fn lets_through(&self, edge: Edge) -> bool {
        self.opened.lets_through(self.mesh, edge)
    }

    #[inline]
    fn enter(&mut self, eye: Eye, cone: Cone) {
        let mesh = self.mesh;
        self.note(cone.edge, eye.root, |point| eye.sees(mesh, cone, point));
    }
}

impl<'a> Router<'a> {
    pub(super) fn new(chart: &'a Chart, sources: &[Fix], targets: &'a [Fix]) -> Self {
        let mesh = &chart.mesh;
        let (mut held, mut is_holder) = (Vec::new(), vec![0; mesh.links.len() / 3 / 64 + 1]);
        for (&(_, position), target) in targets.iter().zip(0..) {
            for triangle in mesh.wet_holders(position).map(|edge| mesh[edge].triangle) {
                held.push((triangle, target));
                is_holder[triangle as usize / 64] |= 1 << (triangle % 64);
            }
        }
        held.sort_unstable();
        let ends = targets.iter().chain(sources);
        let lookout = Lookout {
            mesh,
            opened: chart.open(ends.flat_map(|&(_, end)| mesh.wet_holders(end))),
            targets,
            held,
            is_holder,
            looking: (NONE, Length::default()),
            best: Vec::new(),
            found: 0,
        };
        Self {
            chart,
            search: Search::new(mesh),
            lookout,
        }
    }

    /// Finds the shortest ways from one of the sources.
    pub(super) fn run(&mut self, (source, position): Fix) -> Result<(), Error> {
        let (chart, search, lookout) = (self.chart, &mut self.search, &mut self.lookout);
        let (mesh, banks) = (&chart.mesh, &chart.banks[..]);
        let bodies = |position: Position| mesh.wet_holders(position).map(|edge| chart.body(edge));
        let is_in_reach =
            |target: Position| bodies(target).any(|body| bodies(position).any(|own| own == body));
        let in_reach = (lookout.targets.iter())
            .filter(|&&(_, target)| is_in_reach(target))
            .count();
        let aim = match lookout.targets[..] {
            [(only, _)] => Some(only),
            _ => None,
        };
        search.clear();
        lookout.best = vec![(f64::INFINITY, NONE); lookout.targets.len()];
        (lookout.looking, lookout.found) = ((search.start(source, NONE), Length::default()), 0);
        for holder in mesh.wet_holders(position) {
            lookout.note(holder, source, |_| true);
            search.sight.look_around(mesh, lookout, holder);
        }
        let (mut budget, mut root, mut farthest) = (Budget::default(), source, f64::INFINITY);
        loop {
            search.extend(mesh, lookout, &mut budget, |corner| {
                let vertex = mesh[corner].origin;
                if banks[vertex as usize].neighbours[0] == NONE {
                    return None;
                }
                let goes_on = !turns(mesh, banks, root, vertex).is_empty();
                let rest = || aim.map_or(0.0, |aim| distance(mesh.point(vertex), aim));
                Some((State::default(), goes_on.then(rest)))
            })?;
            if lookout.found == in_reach && (aim.is_some() || farthest.is_infinite()) {
                let found = lookout.best.iter().filter(|&&(_, label)| label != NONE);
                farthest = found.fold(0.0, |farthest, &(length, _)| length.max(farthest));
            }
            let Some((label, _)) = search
                .pop(mesh)
                .filter(|&(_, estimate)| estimate < farthest)
            else {
                return Ok(());
            };
            (lookout.looking, root) = (
                (label, search.label(label).length),
                search.point(mesh, label),
            );
            search.round_land(mesh, banks, lookout);
        }
    }

    /// The length of the way to each target, or infinity.
    pub(super) fn lengths(&self) -> impl Iterator<Item = f64> {
        self.lookout.best.iter().map(|&(length, _)| length)
    }

    /// The way to the first target.
    pub(super) fn path(&self) -> Option<Vec<Point>> {
        let ((target, _), (_, last)) = (self.lookout.targets[0], self.lookout.best[0]);
        let way = (last != NONE).then(|| self.search.way_to(last))?;
        let points = way
            .iter()
            .map(|&label| self.search.point(&self.chart.mesh, label));
        Some(canonical_path(points.chain([target])))
    }
}
