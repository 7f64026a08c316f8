//! Obstacles that are stored separately, joined without a copy or a heap.

use core::fmt;

use crate::{Obstacles, Part, Point, Shape, Vertices};

/// `N` obstacles, each in storage of its own, read as one sequence of vertices.
///
/// A slot that is not needed can hold [`Shape::Points`] with no vertices.
///
/// ```
/// use core::ops::ControlFlow;
/// use relhull::{ObstacleList, Shape, Source, sweep, validate};
///
/// let cell = [[0, 0], [9, 0], [9, 6], [7, 6], [7, 2], [2, 2], [2, 6], [0, 6]];
/// let (press, post) = ([[3, 4], [4, 8], [3, 8]], [(6.0, 4.5)]);
/// let list = ObstacleList::new([(Shape::Polygon, &press), (Shape::Points, &post)]);
/// validate::among(&cell, &list.as_obstacles())?;
///
/// let mut touched = [false; 2];
/// sweep::alongside(&cell, &list, |vertex| {
///     if vertex.source == Source::Constraint {
///         touched[list.locate(vertex.index).0] = true;
///     }
///     ControlFlow::Continue(())
/// })?;
/// assert_eq!(touched, [true, true]);
/// # Ok::<(), relhull::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct ObstacleList<'a, const N: usize> {
    members: [&'a dyn Vertices; N],
    parts: [Part; N],
}

impl<'a, const N: usize> ObstacleList<'a, N> {
    /// Borrows each obstacle.
    pub fn new(obstacles: [(Shape, &'a dyn Vertices); N]) -> Self {
        let mut end = 0;
        let parts = obstacles.map(|(shape, vertices)| {
            end += vertices.count();
            Part { shape, end }
        });
        Self {
            members: obstacles.map(|(_, vertices)| vertices),
            parts,
        }
    }

    /// The same obstacles, as [`validate::among`](crate::validate::among) takes them.
    pub fn as_obstacles(&self) -> Obstacles<'_> {
        Obstacles {
            vertices: self,
            parts: &self.parts,
        }
    }

    /// The obstacle that holds vertex `index` of the whole sequence, and the vertex's index there.
    pub fn locate(&self, index: usize) -> (usize, usize) {
        let obstacle = self.parts.partition_point(|part| part.end <= index);
        let start = self.parts[..obstacle].last().map_or(0, |part| part.end);
        (obstacle, index - start)
    }
}

impl<const N: usize> Vertices for ObstacleList<'_, N> {
    fn count(&self) -> usize {
        self.parts.last().map_or(0, |part| part.end)
    }

    fn point(&self, index: usize) -> Point {
        let (obstacle, index) = self.locate(index);
        self.members[obstacle].point(index)
    }

    fn read(&self, mut start: usize, mut run: &mut [[f64; 2]]) {
        while !run.is_empty() {
            let (obstacle, index) = self.locate(start);
            let (head, rest) = run.split_at_mut(run.len().min(self.parts[obstacle].end - start));
            self.members[obstacle].read(index, head);
            (start, run) = (start + head.len(), rest);
        }
    }
}

impl<const N: usize> fmt::Debug for ObstacleList<'_, N> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_tuple("ObstacleList")
            .field(&self.parts)
            .finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_run_reads_across_members_and_past_empty_ones() {
        let none: &[[i32; 2]; 0] = &[];
        let members: [&dyn Vertices; 5] =
            [none, &[[0, 0], [1, 0]], none, &[(2.0, 0.0)], &[[3_u8, 0]]];
        let list = ObstacleList::new(members.map(|member| (Shape::Points, member)));
        let all = [[0.0, 0.0], [1.0, 0.0], [2.0, 0.0], [3.0, 0.0]];
        assert_eq!((list.count(), list.locate(2)), (4, (3, 0)));
        for start in 0..4 {
            assert_eq!(list.point(start), all[start].into());
            for end in start..=4 {
                let run = &mut [[9.0; 2]; 4][start..end];
                list.read(start, run);
                assert_eq!(run, &all[start..end]);
            }
        }
    }
}
