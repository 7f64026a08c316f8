//! What all pictures of a hull among its inputs share.

use relhull::Problem;

use super::view::Bounds;
use super::{Picture, Style};

pub fn constraint_style(problem: Problem) -> Style {
    match problem {
        Problem::Alongside => Style::OBSTACLE,
        Problem::Inside | Problem::Points => Style::CONTAINER,
    }
}

/// Dots shrink as they crowd.
pub fn dot_style(count: usize) -> Style {
    Style::POINTS.width((60.0 / (count as f64).sqrt()).clamp(1.5, 6.0))
}

impl Picture {
    /// Leaves out what is so far from `points` that showing it would make them a speck.
    #[doc(hidden)]
    pub fn near(mut self, points: &[[f64; 2]]) -> Self {
        let all = Bounds::of(self.layers.iter().flat_map(|layer| &layer.points));
        if let (Some(all), Some(wanted)) = (all, Bounds::of(points)) {
            let span = |bounds: Bounds| bounds.extent()[0].max(bounds.extent()[1]);
            let reach = span(wanted) / 2.0;
            self.focus = (reach > 0.0 && span(all) > 5.0 * span(wanted)).then(|| Bounds {
                least: [0, 1].map(|axis| all.least[axis].max(wanted.least[axis] - reach)),
                greatest: [0, 1].map(|axis| all.greatest[axis].min(wanted.greatest[axis] + reach)),
            });
        }
        self
    }
}
