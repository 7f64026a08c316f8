//! A lower bound on the rest of a closed curve, which steers the search along the skeleton.
//!
//! In every direction, the curve reaches at least as far as the skeleton. The rest of it has to do
//! so wherever the part so far has not. With the chord between its ends, the rest is a closed curve,
//! and by Cauchy's formula the reaches of a closed curve add up to a bound on its length.

use relhull::Point;

const DIRECTIONS: usize = u32::BITS as usize;
/// The cosine and sine of the angle between neighbouring directions.
const STEP: [f64; 2] = [0.980_785_280_403_230_4, 0.195_090_322_016_128_25];
/// A length is at least this multiple of the sum of the reaches: 2 sin(π/32), rounded down.
const LENGTH_PER_REACH: f64 = 0.196_034_28;
/// Lowers the skeleton's reaches by far more than they are rounded, relative to its width.
const MARGIN: f64 = 1e-9;

type Reaches = [f64; DIRECTIONS];

pub(super) struct Bound {
    origin: Point,
    directions: [Reaches; 2],
    skeleton: Reaches,
}

impl Bound {
    /// For curves round `origin` and `points`.
    pub(super) fn new(origin: Point, points: impl Iterator<Item = Point>) -> Self {
        let mut bound = Self {
            origin,
            directions: [[0.0; DIRECTIONS]; 2],
            skeleton: [0.0; DIRECTIONS],
        };
        let [mut x, mut y] = [1.0, 0.0];
        for direction in 0..DIRECTIONS {
            [
                bound.directions[0][direction],
                bound.directions[1][direction],
            ] = [x, y];
            [x, y] = [x * STEP[0] - y * STEP[1], x * STEP[1] + y * STEP[0]];
        }
        for point in points {
            let reaches = bound.reaches(point);
            for (farthest, reach) in bound.skeleton.iter_mut().zip(reaches) {
                *farthest = greater(*farthest, reach);
            }
        }
        let width = bound.skeleton.into_iter().fold(0.0, greater);
        bound
            .skeleton
            .iter_mut()
            .for_each(|reach| *reach -= MARGIN * width);
        bound
    }

    #[inline]
    fn reaches(&self, point: Point) -> Reaches {
        let (x, y) = (point.x - self.origin.x, point.y - self.origin.y);
        let mut reaches = [0.0; DIRECTIONS];
        for (direction, reach) in reaches.iter_mut().enumerate() {
            *reach = x * self.directions[0][direction] + y * self.directions[1][direction];
        }
        reaches
    }

    /// What the rest of a curve has to reach, if it ends at `home` and the part so far is `done`.
    ///
    /// `done` has a bit for each direction. It is updated for a curve that has got to `point`.
    pub(super) fn duties(&self, done: &mut u32, point: Point, home: Point) -> Reaches {
        let (here, mut duties) = (self.reaches(point), self.reaches(home));
        for (direction, duty) in duties.iter_mut().enumerate() {
            *done |= u32::from(here[direction] >= self.skeleton[direction]) << direction;
            if *done >> direction & 1 == 0 {
                *duty = greater(*duty, self.skeleton[direction]);
            }
        }
        duties
    }

    /// The least length of a curve from `point` that has `duties`, and ends `chord` away.
    #[inline]
    pub(super) fn rest(&self, duties: &Reaches, point: Point, chord: f64) -> f64 {
        let (mut sums, mut size) = ([0.0; 4], [0.0; 4]);
        for (reaches, duties) in self
            .reaches(point)
            .chunks_exact(4)
            .zip(duties.chunks_exact(4))
        {
            for lane in 0..4 {
                sums[lane] += greater(reaches[lane], duties[lane]);
                size[lane] += duties[lane].abs();
            }
        }
        let sum = sums.iter().sum::<f64>() - MARGIN * size.iter().sum::<f64>();
        greater(chord, LENGTH_PER_REACH * sum - chord)
    }
}

/// Unlike `f64::max`, it is one vector instruction.
#[inline]
fn greater(one: f64, other: f64) -> f64 {
    if one > other { one } else { other }
}
