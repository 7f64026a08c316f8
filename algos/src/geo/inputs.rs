//! `geo-types` geometry as the algorithms' input, and their output as `geo-types` geometry.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::ControlFlow;

use geo_types::{Coord, Geometry, LineString, MultiPoint, Polygon};

use super::{Error, Scalar};
use crate::output::Sink;
use crate::sweep::{self, Sweep};
use crate::{Coordinates, Obstacles, Part, Point, Shape, Source, Vertex, Vertices};

impl<T: Scalar> Coordinates for Coord<T> {
    #[inline]
    fn point(&self) -> Point {
        Point::new(self.x.into(), self.y.into())
    }
}

impl<T: Scalar> Coordinates for geo_types::Point<T> {
    #[inline]
    fn point(&self) -> Point {
        self.0.point()
    }
}

macro_rules! vertices_of_first_field {
    ($($geometry:ident),*) => {$(
        impl<T: Scalar> Vertices for $geometry<T> {
            #[inline]
            fn count(&self) -> usize {
                self.0.len()
            }

            #[inline]
            fn point(&self, index: usize) -> Point {
                self.0[index].point()
            }
        }
    )*};
}
vertices_of_first_field!(LineString, MultiPoint);

/// One input's coordinates as given, and as the pairs that scans read fastest.
pub(super) struct Flat<T: Scalar> {
    coords: Vec<Coord<T>>,
    pub(super) pairs: Vec<[f64; 2]>,
    parts: Vec<Part>,
}

impl<T: Scalar> Flat<T> {
    pub(super) fn new() -> Self {
        Self {
            coords: Vec::new(),
            pairs: Vec::new(),
            parts: Vec::new(),
        }
    }

    pub(super) fn container(polygon: &Polygon<T>) -> Result<Self, Error> {
        match polygon.interiors() {
            [] => Ok(Self::new().with_polygon(polygon)),
            _ => Err(Error::ContainerHasHole),
        }
    }

    pub(super) fn with(mut self, shape: Shape, coords: impl IntoIterator<Item = Coord<T>>) -> Self {
        self.coords.extend(coords);
        let added = &self.coords[self.pairs.len()..];
        self.pairs
            .extend(added.iter().map(|coord| <[f64; 2]>::from(coord.point())));
        self.parts.push(Part {
            shape,
            end: self.coords.len(),
        });
        self
    }

    pub(super) fn with_polygon(self, polygon: &Polygon<T>) -> Self {
        self.with(Shape::Polygon, polygon.exterior().coords().copied())
    }

    pub(super) fn with_geometry(self, geometry: Geometry<T>) -> Self {
        match geometry {
            Geometry::Point(point) => self.with(Shape::Points, [point.0]),
            Geometry::MultiPoint(points) => self.with(Shape::Points, points.iter().map(|it| it.0)),
            Geometry::Line(line) => self.with(Shape::Line, [line.start, line.end]),
            Geometry::LineString(line) => self.with(Shape::Line, line),
            Geometry::MultiLineString(lines) => lines
                .into_iter()
                .fold(self, |flat, line| flat.with(Shape::Line, line)),
            Geometry::Polygon(polygon) => self.with_polygon(&polygon),
            Geometry::MultiPolygon(polygons) => polygons.iter().fold(self, Self::with_polygon),
            Geometry::Rect(rectangle) => self.with_polygon(&rectangle.to_polygon()),
            Geometry::Triangle(triangle) => self.with_polygon(&triangle.to_polygon()),
            Geometry::GeometryCollection(members) => {
                members.into_iter().fold(self, Self::with_geometry)
            }
        }
    }

    pub(super) fn parts(&self) -> Obstacles<'_> {
        Obstacles {
            vertices: &self.pairs,
            parts: &self.parts,
        }
    }
}

/// What `solve` streams, in the inputs' own coordinates.
pub(super) fn collect<T: Scalar>(
    subject: &Flat<T>,
    constraint: &Flat<T>,
    solve: impl FnOnce(&mut Sweep<'_>, Sink<'_>) -> Result<(), crate::Error>,
) -> Result<LineString<T>, Error> {
    let flat = |source| match source {
        Source::Subject => subject,
        Source::Constraint => constraint,
    };
    let mut scratch = vec![0; sweep::useful_scratch(subject.pairs.len(), constraint.pairs.len())];
    let mut coords = Vec::new();
    let outcome = solve(&mut Sweep::new(&mut scratch), &mut |vertex: Vertex| {
        coords.push(flat(vertex.source).coords[vertex.index]);
        ControlFlow::Continue(())
    });
    outcome.map(|()| LineString(coords)).map_err(|cause| {
        let place = culprit(cause).map(|(source, index)| flat(source).pairs[index].into());
        Error::Invalid { cause, place }
    })
}

fn culprit(error: crate::Error) -> Option<(Source, usize)> {
    use crate::Error::{Crossing, NotSimple, OutOfRange, Outside, Overlap};
    match error {
        OutOfRange { input, index }
        | Overlap { input, index }
        | NotSimple {
            input,
            edges: [index, _],
        } => Some((input, index)),
        Outside { index }
        | Crossing {
            subject_edge: index,
            ..
        } => Some((Source::Subject, index)),
        _ => None,
    }
}
