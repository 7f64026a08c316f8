//! Mandelbrot's squig curves: fractals that cannot cross themselves.
//!
//! A closed strip of triangles parts land from sea. Each refinement cuts every triangle into four
//! and gives each new vertex to the land or to the sea, which leaves a thinner, more winding strip
//! within the old one. A curve through a strip's gates is simple, and disjoint strips stay so.

use std::collections::HashMap;

use rand::RngExt;

use crate::channel::Gate;
use crate::family::Rng;
use crate::plane::{Xy, lerp, order};

/// How often a strip that can keep to one small triangle does so. It sets the dimension.
const STRAIGHTNESS: f64 = 0.62;
/// The mean factor by which a refinement multiplies the gates, at that straightness.
const GROWTH: f64 = 2.38;

/// Which half of its gates a refined strip runs through.
#[derive(Clone, Copy)]
pub(super) enum Course {
    Random,
    Inland,
    Offshore,
}

/// The random choices that belong to one side of a triangle.
#[derive(Clone, Copy)]
struct Cut {
    point: Xy,
    /// The end in whose half a strip crosses this side.
    crossed_near: Xy,
    luck: u32,
}

/// Draws cuts. While it remembers them, strips that share triangles are refined alike.
pub(super) struct Dice<'a> {
    rng: &'a mut Rng,
    memory: Option<HashMap<[[u64; 2]; 2], Cut>>,
}

impl<'a> Dice<'a> {
    pub(super) fn shared(rng: &'a mut Rng) -> Self {
        let memory = Some(HashMap::new());
        Self { rng, memory }
    }

    pub(super) fn independent(rng: &'a mut Rng) -> Self {
        Self { rng, memory: None }
    }

    /// The cut of a side, which is crossed near `first` with the given `chance`.
    fn cut(&mut self, first: Xy, second: Xy, chance: f64) -> Cut {
        let mut draw = || Cut {
            point: lerp(first, second, self.rng.random_range(0.42..0.58)),
            crossed_near: if self.rng.random_bool(chance) {
                first
            } else {
                second
            },
            luck: self.rng.random(),
        };
        let Some(memory) = &mut self.memory else {
            return draw();
        };
        let mut ends = [first, second];
        ends.sort_by(|&first, &second| order(first, second));
        *memory
            .entry(ends.map(|end| end.map(f64::to_bits)))
            .or_insert_with(draw)
    }

    fn cut_gate(&mut self, gate: Gate, course: Course, inland_chance: f64) -> Cut {
        let cut = self.cut(gate.inner, gate.outer, inland_chance);
        let crossed_near = match course {
            Course::Random => cut.crossed_near,
            Course::Inland => gate.inner,
            Course::Offshore => gate.outer,
        };
        Cut {
            crossed_near,
            ..cut
        }
    }
}

/// Gates from land to sea, counterclockwise round the land. Successive gates share one end.
pub(super) struct Strip(Vec<Gate>);

impl Strip {
    /// The strip round `land`, a connected set of vertices of the triangular lattice.
    pub(super) fn around(land: &[[i32; 2]]) -> Self {
        const STEPS: [[i32; 2]; 6] = [[1, 0], [0, 1], [-1, 1], [-1, 0], [0, -1], [1, -1]];
        let step = |[q, r]: [i32; 2], way: usize| [q + STEPS[way][0], r + STEPS[way][1]];
        let place = |[q, r]: [i32; 2]| [f64::from(2 * q + r) / 2.0, f64::from(r) * 0.875];
        let start = land.iter().max().map(|&vertex| (vertex, 0));
        let gates = std::iter::successors(start, |&(vertex, way)| {
            let ahead = step(vertex, (way + 1) % 6);
            let next = if land.contains(&ahead) {
                (ahead, (way + 5) % 6)
            } else {
                (vertex, (way + 1) % 6)
            };
            Some(next).filter(|&next| Some(next) != start)
        });
        let gates = gates.map(|(vertex, way)| Gate {
            inner: place(vertex),
            outer: place(step(vertex, way)),
        });
        Self(gates.collect())
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn refine(&mut self, course: Course, dice: &mut Dice<'_>) {
        self.0 = self.finer_gates(course, 1.0, dice);
    }

    /// The gates of the refined strip, but those within a triangle only for a `detail` of triangles.
    fn finer_gates(&self, course: Course, detail: f64, dice: &mut Dice<'_>) -> Vec<Gate> {
        let mut finer = Vec::with_capacity(3 * self.len());
        let first_cut = dice.cut_gate(self.0[0], course, 0.5);
        let mut entry_cut = first_cut;
        for (index, &entry) in self.0.iter().enumerate() {
            // The triangle's corners: the pivot that both gates share, and their other ends.
            let exit = self.0[(index + 1) % self.len()];
            let pivots_inland = entry.inner == exit.inner;
            let [pivot, entry_end, exit_end] = if pivots_inland {
                [entry.inner, entry.outer, exit.outer]
            } else {
                [entry.outer, entry.inner, exit.inner]
            };
            let gate = |pivot_side, other_side| {
                let [inner, outer] = if pivots_inland {
                    [pivot_side, other_side]
                } else {
                    [other_side, pivot_side]
                };
                Gate { inner, outer }
            };

            let enters_near = entry_cut.crossed_near == pivot;
            let near_chance = if enters_near { STRAIGHTNESS } else { 0.5 };
            let exit_cut = if index + 1 == self.len() {
                first_cut
            } else if pivots_inland {
                dice.cut_gate(exit, course, near_chance)
            } else {
                dice.cut_gate(exit, course, 1.0 - near_chance)
            };
            let base_cut = dice.cut(entry_end, exit_end, 0.5);
            let [at_entry, at_exit, at_base] = [entry_cut, exit_cut, base_cut].map(|cut| cut.point);

            finer.push(if enters_near {
                gate(pivot, at_entry)
            } else {
                gate(at_entry, entry_end)
            });
            let within = match (enters_near, exit_cut.crossed_near == pivot) {
                (true, true) => None,
                (true, false) => Some([gate(at_exit, at_entry), gate(at_exit, at_base)]),
                (false, true) => Some([gate(at_entry, at_base), gate(at_entry, at_exit)]),
                (false, false) => Some([gate(at_entry, at_base), gate(at_exit, at_base)]),
            };
            // All three sides decide, so every strip through this triangle gets the same answer.
            let luck = entry_cut.luck ^ exit_cut.luck ^ base_cut.luck;
            if f64::from(luck) <= detail * f64::from(u32::MAX) {
                finer.extend(within.into_iter().flatten());
            }
            entry_cut = exit_cut;
        }
        finer
    }
}

/// Refines `strips` in step until their rings have about `total` vertices together.
pub(super) fn rings<const N: usize>(
    mut strips: [Strip; N],
    total: usize,
    dice: &mut Dice<'_>,
) -> [Vec<Xy>; N] {
    let growth_wanted =
        |strips: &[Strip]| total as f64 / strips.iter().map(Strip::len).sum::<usize>() as f64;
    while growth_wanted(&strips) > GROWTH {
        for strip in &mut strips {
            strip.refine(Course::Random, dice);
        }
    }
    let detail = (growth_wanted(&strips) - 1.0) / (GROWTH - 1.0);
    strips.map(|strip| {
        let gates = strip.finer_gates(Course::Random, detail, dice);
        let crossing = |gate: Gate| dice.cut(gate.inner, gate.outer, 0.5).point;
        gates.into_iter().map(crossing).collect()
    })
}
