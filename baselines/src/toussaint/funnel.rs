//! Lee and Preparata's funnel, which pulls a curve taut through a sleeve of triangles.

use std::collections::VecDeque;

use relhull::Point;
use relhull::kernel::{Side, side};

use super::Id;
use super::layout::Layout;

type Site = (Id, Point);

/// The hand on which the curve passes a site.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Hand {
    Left,
    Right,
}

/// The next vertex of a sleeve. With the latest one on each hand, it makes the next triangle.
#[derive(Clone, Copy)]
pub(super) struct Step {
    pub(super) site: Id,
    pub(super) hand: Hand,
    /// The curve is known to pass through the site.
    pub(super) is_anchor: bool,
}

/// The shortest closed curve through a closed sleeve, from its first anchor. `None` if it has none.
pub(super) fn pull_taut(layout: &Layout, sleeve: &[Step]) -> Option<Vec<Id>> {
    let (before, after) = sleeve.split_at(sleeve.iter().position(|step| step.is_anchor)? + 1);
    let anchor = *before.last()?;
    let lap = after.iter().chain(before);
    let opposite = lap.clone().rfind(|step| step.hand != anchor.hand)?;
    let placed = |step: &Step| (step.site, layout.point(step.site));
    let mut mouth = [placed(&anchor); 2];
    mouth[opposite.hand as usize] = placed(opposite);
    let mut funnel = Funnel {
        sites: VecDeque::from(mouth),
        apex: anchor.hand as usize,
        curve: vec![anchor.site],
    };
    for step in lap {
        let site = placed(step);
        mouth[step.hand as usize] = site;
        // Each arm gets a copy of `add` with the hand fixed.
        match step.hand {
            Hand::Left => funnel.add(site, Hand::Left),
            Hand::Right => funnel.add(site, Hand::Right),
        }
        if step.is_anchor {
            funnel.settle(step.hand, mouth);
        }
    }
    funnel.curve.pop();
    Some(funnel.curve)
}

/// The shortest paths from the apex to the two sides of the sleeve's mouth.
struct Funnel {
    /// From the left of the mouth back to the apex, and on to the right of the mouth.
    sites: VecDeque<Site>,
    /// The apex's position in `sites`.
    apex: usize,
    /// The part of the curve that is final. It ends at the apex.
    curve: Vec<Id>,
}

impl Funnel {
    /// Drops the end of the chain on `hand` until it wraps round to `site`. Past the apex, what is
    /// dropped belongs to the other chain and is final.
    #[inline(always)]
    fn add(&mut self, site: Site, hand: Hand) {
        while self.sites.len() > 1 {
            let last = self.sites.len() - 1;
            let (end, inner, outward) = match hand {
                Hand::Left => (0, 1, Side::Left),
                Hand::Right => (last, last - 1, Side::Right),
            };
            let is_apex = end == self.apex;
            let (from, to) = if is_apex { (end, inner) } else { (inner, end) };
            let side = side(self.sites[from].1, self.sites[to].1, site.1);
            if is_apex {
                if side != outward.opposite() {
                    break;
                }
                self.curve.push(self.sites[inner].0);
                self.apex = inner;
            } else if side == outward {
                break;
            }
            match hand {
                Hand::Left => {
                    self.sites.pop_front();
                    self.apex -= 1;
                }
                Hand::Right => self.sites.truncate(last),
            }
        }
        match hand {
            Hand::Left => {
                self.sites.push_front(site);
                self.apex += 1;
            }
            Hand::Right => self.sites.push_back(site),
        }
    }

    /// Makes the whole chain on `hand` final, so that its end is the apex.
    fn settle(&mut self, hand: Hand, mouth: [Site; 2]) {
        match hand {
            Hand::Left => self
                .curve
                .extend(self.sites.range(..self.apex).rev().map(|site| site.0)),
            Hand::Right => self
                .curve
                .extend(self.sites.range(self.apex + 1..).map(|site| site.0)),
        }
        self.sites.clear();
        self.sites.extend(mouth);
        self.apex = hand as usize;
    }
}
