"""The package gives the known answers, as valid geometry."""

import json
from pathlib import Path

import numpy as np
import pytest
import shapely
from shapely import box

import relhull

CASES = Path(__file__).resolve().parents[2] / "harness" / "cases"
SIMPLE = sorted(path.parent for path in CASES.glob("*/*/expected.wkt"))


def read(case, name):
    return shapely.from_wkt((case / f"{name}.wkt").read_text())


def corners(geometry):
    return set(map(tuple, shapely.get_coordinates(geometry).tolist()))


def test_the_cases_are_found():
    assert len(SIMPLE) > 30


@pytest.mark.parametrize("case", SIMPLE, ids=lambda case: case.name)
def test_known_hulls(case):
    subject, constraint = read(case, "subject"), read(case, "constraint")
    if case.name.startswith("alongside"):
        hull = relhull.hull(subject, beside=constraint)
    else:
        hull = relhull.hull(subject, within=constraint)
        assert relhull.Region(constraint).hull(subject) == hull
    expected = read(case, "expected")
    assert hull.is_valid
    assert corners(hull) >= corners(expected)
    assert hull.area == pytest.approx(expected.area, rel=1e-12)


@pytest.mark.parametrize("name", ["aegean", "philippine-seas"])
def test_known_answers_among_islands(name):
    case = CASES / "islands" / f"points-{name}"
    expected = json.loads((case / "expected.json").read_text())
    region = relhull.Region(read(case, "constraint"))
    hull = region.hull(read(case, "subject"))
    assert hull.is_valid
    assert hull.area == pytest.approx(expected["area"], rel=1e-9)
    starts, ends, lengths = (
        [path[key] for path in expected["paths"]] for key in ["from", "to", "length"]
    )
    paths = map(region.path, starts, ends)
    assert [path.length for path in paths] == pytest.approx(lengths, rel=1e-12)
    assert region.distances(starts, ends).diagonal() == pytest.approx(lengths, 1e-12)


@pytest.mark.parametrize(
    "options",
    [
        {"algorithm": "sweep"},
        {"algorithm": "sweep", "scratch": 4096},
        {"scratch": np.int64(0)},
        {"algorithm": "paper"},
        {"algorithm": "toussaint"},
    ],
    ids=str,
)
def test_every_algorithm_agrees(options):
    case = CASES / "samples" / "points-florida-airports"
    points, florida = read(case, "subject"), read(case, "constraint")
    hull = relhull.hull(points, within=florida)
    assert relhull.hull(points, within=florida, **options) == hull
    assert relhull.Region(florida, **options).hull(points) == hull
    a, b = points.geoms[0], points.geoms[-1]
    path = relhull.path(a, b, within=florida)
    assert relhull.path(a, b, within=florida, **options) == path


@pytest.mark.parametrize(
    ("points", "expected"),
    [
        ([(1, 1), (1, 1)], "POINT (1 1)"),
        ([(1, 1), (2, 1)], "LINESTRING (1 1, 2 1)"),
        ([(1, 4), (7, 4)], "LINESTRING (1 4, 4 2, 7 4)"),
        (
            [(1, 4), (1, 3), (7, 4)],
            "GEOMETRYCOLLECTION (POLYGON ((1 3, 4 2, 1 4, 1 3)), LINESTRING (4 2, 7 4))",
        ),
        (
            [(1, 4), (1, 2), (7, 4), (7, 2)],
            "MULTIPOLYGON (((1 2, 4 2, 1 4, 1 2)), ((4 2, 7 2, 7 4, 4 2)))",
        ),
    ],
)
def test_thin_hulls_are_valid(points, expected):
    hull = relhull.hull(points, within=[(0, 0), (8, 0), (8, 6), (4, 2), (0, 6)])
    assert hull.is_valid
    assert hull.normalize() == shapely.from_wkt(expected).normalize()


def test_the_hull_of_nothing_is_empty(lake):
    with pytest.warns(relhull.RelhullWarning, match="no points"):
        assert relhull.hull([], within=lake).wkt == "POLYGON EMPTY"


def test_a_path_to_its_own_start_is_a_point(lake):
    assert relhull.path((1, 1), (1, 1), within=lake) == shapely.Point(1, 1)


@pytest.mark.filterwarnings("ignore::relhull.RelhullWarning")
@pytest.mark.parametrize("seed", range(150))
def test_hulls_on_a_grid_full_of_ties(seed):
    """Land of squares that touch at edges and corners. GEOS judges the answers."""
    random = np.random.default_rng(seed)
    squares = [box(x, y, x + 1, y + 1) for x, y in random.integers(0, 7, (12, 2))]
    land = shapely.union_all(squares)
    region = relhull.Region(avoiding=squares)
    points = random.integers(-1, 17, (7, 2)) / 2
    points = points[~shapely.intersects_xy(land, *points.T)]
    points = points[np.isfinite(region.distances((-1, -1), points)[0])]
    hull = region.hull(points)
    assert hull.is_valid
    assert shapely.intersects_xy(hull, *points.T).all()
    for part in shapely.get_parts(hull):
        assert part.relate_pattern(land, "F********")
    assert relhull.hull(points, avoiding=squares) == hull


def test_a_matrix_has_a_row_for_each_source(lake, sightings):
    region = relhull.Region(lake)
    targets = [(5, 1), (5, 4), (0, 0)]
    lengths = [[region.path(a, b).length for b in targets] for a in sightings]
    np.testing.assert_allclose(region.distances(sightings, targets), lengths, 1e-14)
    assert region.distances([], targets).shape == (0, 3)
    assert region.distances(sightings, []).shape == (4, 0)
