//! Geometry in from NumPy arrays, and out as shapely objects.

use geo_types::{Coord, Geometry, GeometryCollection, LineString, MultiPoint, Polygon};
use numpy::{PyArray1, PyArrayMethods, PyReadonlyArray2};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use relhull_gis::Input;

/// What a run of vertices is. `relhull._geometry` has the same numbers.
const POINTS: i64 = 0;
const LINE: i64 = 1;
const SHELL: i64 = 2;
const HOLE: i64 = 3;

/// The tuple `relhull._geometry.Figure`.
#[derive(FromPyObject)]
pub struct Figure<'py> {
    vertices: PyReadonlyArray2<'py, f64>,
    /// The kind and the length of each run of vertices. With none, all the vertices are points.
    runs: Option<PyReadonlyArray2<'py, i64>>,
}

impl Figure<'_> {
    /// Points are borrowed from NumPy, and anything else is copied.
    pub fn input(&self) -> PyResult<Input<'_>> {
        let vertices = pairs(&self.vertices)?;
        let Some(runs) = &self.runs else {
            return Ok(Input::points(vertices));
        };
        let parts = assemble(vertices, pairs(runs)?)
            .ok_or_else(|| PyValueError::new_err("the runs do not fit the vertices"))?;
        Ok(Input::from(&Geometry::GeometryCollection(parts)))
    }
}

/// The rows of a contiguous array of two columns.
pub fn pairs<'a, T: numpy::Element>(array: &'a PyReadonlyArray2<'_, T>) -> PyResult<&'a [[T; 2]]> {
    Ok(array.as_slice()?.as_chunks().0)
}

fn assemble(mut vertices: &[[f64; 2]], runs: &[[i64; 2]]) -> Option<GeometryCollection> {
    let mut parts = Vec::new();
    for &[kind, length] in runs {
        let run = vertices.split_off(..usize::try_from(length).ok()?)?;
        let line = || LineString::from_iter(run.iter().copied());
        match (kind, parts.last_mut()) {
            (POINTS, _) => parts.push(MultiPoint::from_iter(run.iter().copied()).into()),
            (LINE, _) => parts.push(line().into()),
            (SHELL, _) => parts.push(Polygon::new(line(), Vec::new()).into()),
            (HOLE, Some(Geometry::Polygon(polygon))) => polygon.interiors_push(line()),
            _ => return None,
        }
    }
    Some(GeometryCollection(parts))
}

/// Calls the constructors in the module `shapely`.
pub fn to_shapely<'py>(
    shapely: &Bound<'py, PyModule>,
    geometry: &Geometry,
) -> PyResult<Bound<'py, PyAny>> {
    let array = |line: &LineString| {
        let numbers = line.coords().flat_map(|&Coord { x, y }| [x, y]);
        PyArray1::from_iter(shapely.py(), numbers).reshape([line.0.len(), 2])
    };
    let line = |line: &LineString| shapely.call_method1("LineString", (array(line)?,));
    let polygon = |polygon: &Polygon| {
        let holes: PyResult<Vec<_>> = polygon.interiors().iter().map(array).collect();
        shapely.call_method1("Polygon", (array(polygon.exterior())?, holes?))
    };
    let several = |class: &str, parts: PyResult<Vec<_>>| shapely.call_method1(class, (parts?,));
    match geometry {
        Geometry::Point(point) => shapely.call_method1("Point", point.x_y()),
        Geometry::LineString(one) => line(one),
        Geometry::Polygon(one) => polygon(one),
        Geometry::MultiLineString(all) => {
            several("MultiLineString", all.iter().map(line).collect())
        }
        Geometry::MultiPolygon(all) => several("MultiPolygon", all.iter().map(polygon).collect()),
        Geometry::GeometryCollection(all) => {
            let parts = all.iter().map(|part| to_shapely(shapely, part));
            several("GeometryCollection", parts.collect())
        }
        other => Err(PyValueError::new_err(format!("not an answer: {other:?}"))),
    }
}
