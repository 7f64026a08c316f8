//! Simple rings out of a ring as published.

use std::ops::Range;

use anyhow::{anyhow, ensure};
use relhull::{Error, Source};
use relhull_baselines::validate;

use super::explain::Edge;
use super::input::Input;
use crate::formats::{Pair, counted};
use crate::region::{self, Crossing, Region};

/// The simple rings that cover what one published ring encloses.
pub(super) struct Repaired {
    /// Indices in the file. There are none if the ring has no area.
    pub(super) lobes: Vec<Vec<usize>>,
    /// Where the ring touched itself, if it did.
    contact: Option<[f64; 2]>,
    spikes: usize,
    /// The holes that the ring closed off.
    pub(super) holes: usize,
}

impl Input<'_> {
    /// Fails if the ring crosses itself. No coordinate changes.
    pub(super) fn repair(&self, run: &Range<usize>) -> anyhow::Result<Repaired> {
        let ring = &self.vertices()[run.clone()];
        let edge = |index: usize| Edge {
            number: run.start + index,
            ends: [ring[index], ring[(index + 1) % ring.len()]],
        };
        let untouched = |lobes| Repaired {
            lobes,
            contact: None,
            spikes: 0,
            holes: 0,
        };
        let [first, second] = match validate::simple(ring, Source::Constraint) {
            Ok(()) => return Ok(untouched(vec![run.clone().collect()])),
            Err(Error::NoArea { .. }) => return Ok(untouched(Vec::new())),
            Err(Error::NotSimple { edges, .. }) => edges.map(edge),
            Err(other) => return Err(other.into()),
        };
        let Region { polygons, lines } = Region::of(ring).map_err(|Crossing(edges)| {
            let [first, second] = edges.map(edge);
            let place = first.meeting(&second);
            anyhow!(
                "{}: a ring crosses itself at {place}: {first} meets {second}",
                self.name
            )
        })?;
        let in_file = |shell: &[usize]| shell.iter().map(|index| run.start + index).collect();
        Ok(Repaired {
            lobes: polygons
                .iter()
                .map(|polygon| in_file(&polygon.shell))
                .collect(),
            contact: Some(first.meeting(&second).0),
            spikes: lines.len(),
            holes: polygons.iter().map(|polygon| polygon.holes.len()).sum(),
        })
    }

    /// Says in one line each what was repaired and what was dropped. Fails if nothing is left.
    pub(super) fn report_repairs(&self, rings: &[Repaired]) -> anyhow::Result<()> {
        let flat = rings.iter().filter(|ring| ring.lobes.is_empty()).count();
        ensure!(
            flat == 0 || flat < rings.len(),
            "{}: the polygon encloses no area",
            self.name
        );
        if flat > 0 {
            self.warn(format!("dropped {} with no area", counted(flat, "ring")));
        }
        let mut contacts = rings.iter().filter_map(|ring| ring.contact);
        if let Some(first) = contacts.next() {
            let mut message = match contacts.count() {
                0 => format!("repaired a ring that touches itself at {}", Pair(first)),
                more => format!(
                    "repaired {} rings that touch themselves, the first at {}",
                    more + 1,
                    Pair(first)
                ),
            };
            let spikes = rings.iter().map(|ring| ring.spikes).sum();
            if spikes > 0 {
                message += &format!(", and removed {} of no width", counted(spikes, "spike"));
            }
            self.warn(message);
        }
        Ok(())
    }

    pub(super) fn area(&self, ring: &[usize]) -> f64 {
        region::area(ring.iter().map(|&index| self.vertices()[index]))
    }
}
