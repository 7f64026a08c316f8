//! Predicts, in linear time, whether the sweep with ample scratch beats the baseline.

use std::collections::HashSet;

use relhull::Problem;

use crate::answer::Curve;

/// How many points a prediction looks at, where it does not look at all.
const SAMPLE: usize = 256;

/// The sweep wins on outlines that a vertical line meets few times, when its hull has few vertices
/// beside the input. Elsewhere it can be quadratic, so a doubtful case goes to the baseline.
pub fn is_sweep_faster(
    curve: Curve,
    problem: Problem,
    subject: &[[f64; 2]],
    constraint: &[[f64; 2]],
) -> bool {
    is_outline(constraint)
        && match (curve, problem) {
            (Curve::Path, _) => true,
            (Curve::Hull, Problem::Points) => {
                subject.len() >= 3 * constraint.len() && is_spread(subject)
            }
            (Curve::Hull, _) => is_outline(subject) && !share_much(subject, constraint),
        }
}

/// Whether a vertical line meets the chain, on average, no more often than it meets a real coast.
fn is_outline(chain: &[[f64; 2]]) -> bool {
    let xs = || chain.iter().map(|&[x, _]| x);
    let width = xs().fold(f64::MIN, f64::max) - xs().fold(f64::MAX, f64::min);
    let travel: f64 = xs()
        .zip(xs().skip(1))
        .map(|(from, to)| (to - from).abs())
        .sum();
    travel <= width * (4.0 + (chain.len() as f64).log2())
}

fn sample(points: &[[f64; 2]]) -> impl Iterator<Item = [f64; 2]> + '_ {
    points
        .iter()
        .copied()
        .step_by(points.len().div_ceil(SAMPLE).max(1))
}

/// Whether a tenth of the subject's vertices are the constraint's too. The hull bends at most of those.
fn share_much(subject: &[[f64; 2]], constraint: &[[f64; 2]]) -> bool {
    let key = |point: [f64; 2]| point.map(f64::to_bits);
    let sampled: HashSet<[u64; 2]> = sample(subject).map(key).collect();
    10 * constraint
        .iter()
        .filter(|&&point| sampled.contains(&key(point)))
        .count()
        > sampled.len()
}

/// Whether the points fill an area: few of a sample are on its convex hull.
fn is_spread(points: &[[f64; 2]]) -> bool {
    let sampled: geo::MultiPoint = sample(points).collect();
    8 * geo::ConvexHull::convex_hull(&sampled).exterior().0.len() < sampled.0.len()
}
