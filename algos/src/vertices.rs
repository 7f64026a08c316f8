//! The traits through which a caller's own storage serves as input.

use crate::Point;

/// A value that has a position in the plane.
pub trait Coordinates: Sized {
    /// The position, converted without rounding.
    fn point(&self) -> Point;

    /// The same values as pairs of `f64`, if that is how they lie in memory.
    #[inline]
    fn as_pairs(_values: &[Self]) -> Option<&[[f64; 2]]> {
        None
    }
}

impl Coordinates for [f64; 2] {
    #[inline]
    fn point(&self) -> Point {
        Point::from(*self)
    }

    #[inline]
    fn as_pairs(values: &[Self]) -> Option<&[[f64; 2]]> {
        Some(values)
    }
}

impl Coordinates for Point {
    #[inline]
    fn point(&self) -> Point {
        *self
    }
}

impl<T: Copy + Into<f64>> Coordinates for (T, T) {
    #[inline]
    fn point(&self) -> Point {
        Point::new(self.0.into(), self.1.into())
    }
}

macro_rules! widening_pairs {
    ($($scalar:ty),*) => {$(
        impl Coordinates for [$scalar; 2] {
            #[inline]
            fn point(&self) -> Point {
                (self[0], self[1]).point()
            }
        }
    )*};
}
widening_pairs!(f32, i32, u32, i16, u16, i8, u8);

/// A read-only sequence of points: a ring, or a set of points.
///
/// Slices and arrays of [`Coordinates`] have it. Implement it for anything else that can be read
/// by index, such as a table in flash or a mapped file:
///
/// ```
/// use relhull::{Point, Vertices};
///
/// struct Columns<'a> { x: &'a [i16], y: &'a [i16] }
///
/// impl Vertices for Columns<'_> {
///     fn count(&self) -> usize { self.x.len() }
///     fn point(&self, index: usize) -> Point { Point::new(self.x[index].into(), self.y[index].into()) }
/// }
///
/// assert_eq!(Columns { x: &[1, 2], y: &[3, 4] }.point(1), Point::new(2.0, 4.0));
/// ```
pub trait Vertices {
    /// How many points there are.
    fn count(&self) -> usize;

    /// The point at `index`, which is below [`count`](Self::count). It is the same on every call.
    fn point(&self, index: usize) -> Point;

    /// All the points, if they lie in memory as pairs of `f64`. Scans then read them in place.
    #[inline]
    fn as_pairs(&self) -> Option<&[[f64; 2]]> {
        None
    }

    /// Fills `run` with the points from `start` on, all of which exist.
    #[inline]
    fn read(&self, start: usize, run: &mut [[f64; 2]]) {
        for (offset, slot) in run.iter_mut().enumerate() {
            *slot = self.point(start + offset).into();
        }
    }
}

macro_rules! slice_like {
    () => {
        #[inline]
        fn count(&self) -> usize {
            self.len()
        }

        #[inline]
        fn point(&self, index: usize) -> Point {
            self[index].point()
        }

        #[inline]
        fn as_pairs(&self) -> Option<&[[f64; 2]]> {
            T::as_pairs(self)
        }
    };
}

impl<T: Coordinates> Vertices for [T] {
    slice_like!();
}

impl<T: Coordinates, const N: usize> Vertices for [T; N] {
    slice_like!();
}

#[cfg(any(feature = "alloc", test))]
impl<T: Coordinates> Vertices for alloc::vec::Vec<T> {
    slice_like!();
}

impl<V: Vertices + ?Sized> Vertices for &V {
    #[inline]
    fn count(&self) -> usize {
        (**self).count()
    }

    #[inline]
    fn point(&self, index: usize) -> Point {
        (**self).point(index)
    }

    #[inline]
    fn as_pairs(&self) -> Option<&[[f64; 2]]> {
        (**self).as_pairs()
    }

    #[inline]
    fn read(&self, start: usize, run: &mut [[f64; 2]]) {
        (**self).read(start, run);
    }
}
