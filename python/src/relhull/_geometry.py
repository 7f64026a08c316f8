"""From what users have to the arrays that the compiled module reads."""

import reprlib
from collections.abc import Iterable, Iterator
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import GeometryType

from relhull._crs import Crs, crs_of

Shapes: TypeAlias = shapely.Geometry | Iterable[Any]
PairsAre: TypeAlias = Literal["points", "ring", "ring if closed"]
Pairs: TypeAlias = NDArray[np.float64]
Geometries: TypeAlias = NDArray[np.object_]

# The kinds of run. Points, a line and a shell are 0, 1 and 2: their dimensions.
_SHELL, _HOLE = 2, 3
_EXPECTED = "shapely geometry, a GeoSeries, or (x, y) pairs"


class Figure(NamedTuple):
    """One input, as the compiled module reads it."""

    vertices: Pairs
    runs: NDArray[np.int64] | None
    """The kind and the length of each run of vertices. With none, all are points."""
    crs: Crs | None
    warnings: list[str]


def figure(value: Shapes, name: str, pairs_are: PairsAre = "points") -> Figure:
    """A subject or a constraint, which messages call `name`."""
    array, crs = _read(value, name)
    if array.dtype != object:
        is_closed = len(array) > 3 and np.array_equal(array[0], array[-1])
        is_ring = pairs_are == "ring" or (pairs_are == "ring if closed" and is_closed)
        ring = np.array([[_SHELL, len(array)]], np.int64) if is_ring else None
        return Figure(array, ring, crs, [])
    warnings = []
    absent = np.flatnonzero(shapely.get_num_coordinates(array) == 0)
    if len(absent) and not isinstance(value, shapely.Geometry):
        warnings.append(
            f"{name}: left out {len(absent)} of {len(array)} rows with missing or "
            f"empty geometry; the first is row {absent[0]}"
        )
    parts = _flatten(np.delete(array, absent))
    return Figure(shapely.get_coordinates(parts), _runs(parts), crs, warnings)


def points(value: Shapes, name: str) -> Figure:
    """Points whose positions matter, so that none may be left out."""
    if isinstance(value, shapely.MultiPoint):
        value = shapely.get_parts(value)
    array, crs = _read(value, name)
    if array.dtype != object:
        return Figure(array, None, crs, [])
    is_point = shapely.get_type_id(array) == GeometryType.POINT
    unfit = np.flatnonzero(~is_point | shapely.is_empty(array))
    if len(unfit):
        row = unfit[0]
        raise ValueError(f"{name}: row {row} is {array[row]!r}, and must be a point")
    return Figure(shapely.get_coordinates(array), None, crs, [])


def point(value: Shapes, name: str) -> Figure:
    """An end of a path."""
    end = points(value, name)
    if len(end.vertices) != 1:
        raise ValueError(f"{name} must be one point, not {len(end.vertices)}")
    return end


def _read(value: Any, name: str) -> tuple[NDArray[Any], Crs | None]:
    """Pairs or a flat array of geometries, and the coordinate system."""
    # A GeoDataFrame or one of its rows stands for its geometry.
    value = getattr(value, "geometry", value)
    crs = crs_of(value)
    if isinstance(value, shapely.Geometry):
        value = [value]
    elif isinstance(value, Iterator | set | frozenset):
        value = list(value)
    elif isinstance(value, np.ma.MaskedArray) and np.ma.is_masked(value):
        row = np.argwhere(np.atleast_1d(value.mask))[0, 0]
        raise ValueError(f"{name}: row {row} is masked, so it has no coordinates")
    try:
        array = np.asarray(value)
    except ValueError:
        raise _bad_row(value, name) from None
    if array.ndim == 0:
        raise ValueError(f"{name} must be {_EXPECTED}, not {reprlib.repr(value)}")
    if array.dtype.kind in "iuf":
        return _pairs(array, name), crs
    if array.dtype != object:
        # One text among numbers makes NumPy turn them all into text.
        raise _bad_row(np.asarray(value, object).tolist(), name)
    if array.ndim == 1 and shapely.is_valid_input(array).all():
        return array, crs
    try:
        array = np.array(array.tolist(), np.float64)
    except (TypeError, ValueError, OverflowError):
        raise _bad_row(array.tolist(), name) from None
    return _pairs(array, name), crs


def _pairs(array: NDArray[Any], name: str) -> Pairs:
    """The array itself, if it is already laid out as Rust lays out pairs."""
    if array.shape in {(0,), (2,)}:
        array = array.reshape(-1, 2)
    if array.ndim != 2 or array.shape[1] != 2:
        raise ValueError(
            f"{name}: an array of (x, y) pairs has the shape (n, 2), not {array.shape}"
        )
    return np.require(array, np.float64, ["C_CONTIGUOUS", "ALIGNED"])


def _bad_row(rows: Iterable[Any], name: str) -> ValueError:
    """The error for the first row that is neither a pair nor like the first."""
    has_geometry = False
    for number, row in enumerate(rows):
        is_geometry = isinstance(row, shapely.Geometry | None)
        has_geometry |= number == 0 and is_geometry
        if not (is_geometry if has_geometry else _is_pair(row)):
            wanted = "shapely geometry" if has_geometry else "a pair of numbers"
            found = reprlib.repr(row)
            return ValueError(f"{name}: row {number} is {found}, and must be {wanted}")
    return ValueError(f"{name} must be {_EXPECTED}")


def _is_pair(row: Any) -> bool:
    try:
        array = np.asarray(row)
    except ValueError:
        return False
    return array.shape == (2,) and array.dtype.kind in "iuf"


def _flatten(parts: Geometries) -> Geometries:
    """The points, multipoints, lines and polygons, in order."""
    while (shapely.get_type_id(parts) > GeometryType.MULTIPOINT).any():
        parts = shapely.get_parts(parts)
        parts = parts[~shapely.is_empty(parts)]
    return parts


def _runs(parts: Geometries) -> NDArray[np.int64] | None:
    dimensions = shapely.get_dimensions(parts)
    if not dimensions.any():
        return None
    # A polygon has a run for each ring, and anything else has one run.
    counts = 1 + shapely.get_num_interior_rings(parts)
    pieces = np.repeat(parts, counts)
    pieces[np.repeat(dimensions == _SHELL, counts)] = shapely.get_rings(parts)
    kinds = np.full(len(pieces), _HOLE, np.int64)
    kinds[np.cumsum(counts) - counts] = dimensions
    return np.column_stack([kinds, shapely.get_num_coordinates(pieces)])
