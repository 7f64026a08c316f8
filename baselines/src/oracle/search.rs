//! The shortest walk that passes every witness on its proper side.

use std::cell::Cell;
use std::cmp::{Ordering, Reverse};
use std::collections::{BTreeMap, BinaryHeap};
use std::iter::successors;

use relhull::{Error, Source};

use super::length::{self, Bounds};
use super::scene::{Link, Scene};
use crate::probe::Parity;
use crate::segment::Segment;

/// The states can number two to the power of the witnesses, so the search stops at this many walks.
const MOST_WALKS: usize = 1 << 18;
/// Where coordinates differ vastly in size, nearly every comparison needs big integers.
const MOST_EXACT_COMPARISONS: usize = 1 << 14;

/// A walk: its last node, and the number of the walk that it extends.
#[derive(Clone, Copy)]
struct Walk {
    node: usize,
    extends: Option<usize>,
    length: Bounds,
}

/// Dijkstra's search over states that pair a node with a parity for each witness.
///
/// The queue's order is only approximate, so a state is searched again if a shorter walk turns up.
struct Search<'a> {
    scene: &'a Scene,
    graph: Vec<Vec<Link>>,
    walks: Vec<Walk>,
    best: Option<Walk>,
    exact_comparisons: Cell<usize>,
}

/// The nodes of the shortest valid walk between any of the pairs of `ends`.
pub(super) fn shortest_walk(scene: &Scene, ends: &[[usize; 2]]) -> Result<Vec<usize>, Error> {
    let mut search = Search {
        scene,
        graph: scene.visibility_graph(),
        walks: Vec::new(),
        best: None,
        exact_comparisons: Cell::new(0),
    };
    for &[start, goal] in ends {
        search.run(start, goal)?;
        // Every closed walk through this node has now been tried.
        search.graph[start].clear();
    }
    Ok(search.nodes(search.best.ok_or(Error::Inconsistent)?))
}

impl Search<'_> {
    fn run(&mut self, start: usize, goal: usize) -> Result<(), Error> {
        let standing = self.scene.segment([start, start]);
        let witnesses = self.scene.witnesses.iter();
        let mut next: Vec<_> = witnesses.map(|w| w.0.parity_of(standing)).collect();
        let mut shortest = vec![BTreeMap::new(); self.graph.len()];
        shortest[start].insert(next.clone(), self.walks.len());
        let mut queue = BinaryHeap::from([Reverse((0, self.walks.len(), next.clone()))]);
        self.walks.push(Walk {
            node: start,
            extends: None,
            length: Bounds::default(),
        });
        while let Some(Reverse((_, number, parities))) = queue.pop() {
            let walk = self.walks[number];
            if self
                .best
                .is_some_and(|b| walk.length.lower > b.length.upper)
            {
                break;
            }
            if shortest[walk.node][&parities] != number {
                continue;
            }
            if walk.node == goal && self.is_valid(&parities) && self.beats(walk, self.best) {
                self.best = Some(walk);
            }
            if self.walks.len() > MOST_WALKS
                || self.exact_comparisons.get() > MOST_EXACT_COMPARISONS
            {
                let input: Source = self.scene.source_of_witnesses();
                return Err(Error::TooLarge { input });
            }
            for link in &self.graph[walk.node] {
                let longer = Walk {
                    node: link.to,
                    extends: Some(number),
                    length: walk.length.plus(link.length),
                };
                next.clear();
                next.extend(parities.iter().zip(&link.parities).map(|(a, &b)| a.then(b)));
                let rival = shortest[link.to].get(&next).map(|&rival| self.walks[rival]);
                if self.beats(longer, rival) {
                    // Numbers that are not negative have the order of their bits.
                    let key = longer.length.lower.to_bits();
                    shortest[link.to].insert(next.clone(), self.walks.len());
                    queue.push(Reverse((key, self.walks.len(), next.clone())));
                    self.walks.push(longer);
                }
            }
        }
        Ok(())
    }

    fn is_valid(&self, parities: &[Parity]) -> bool {
        (parities.iter().zip(&self.scene.witnesses))
            .all(|(parity, (_, wanted))| parity == wanted || *parity == Parity::Touched)
    }

    fn beats(&self, walk: Walk, rival: Option<Walk>) -> bool {
        rival.is_none_or(|rival| {
            let exactly = || -> Ordering {
                self.exact_comparisons.update(|count| count + 1);
                length::compare(self.segments(walk), self.segments(rival))
            };
            walk.length.compare(rival.length).unwrap_or_else(exactly) == Ordering::Less
        })
    }

    fn nodes(&self, walk: Walk) -> Vec<usize> {
        let shorter = |walk: &Walk| walk.extends.map(|number| self.walks[number]);
        let mut nodes: Vec<_> = successors(Some(walk), shorter).map(|w| w.node).collect();
        nodes.reverse();
        nodes
    }

    fn segments(&self, walk: Walk) -> Vec<Segment> {
        let segment = |pair: &[usize]| self.scene.segment([pair[0], pair[1]]);
        self.nodes(walk).windows(2).map(segment).collect()
    }
}
