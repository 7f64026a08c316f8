"""Bad input is a ValueError that names the cause and the place."""

import sys

import geopandas as gpd
import numpy as np
import pytest
import shapely
from shapely import Point, box

import relhull


@pytest.mark.parametrize(
    ("subject", "message"),
    [
        (None, "the subject must be shapely geometry.* not None"),
        ("seals.csv", "the subject must be shapely geometry.* not 'seals.csv'"),
        ({"x": 1}, "the subject must be shapely geometry"),
        (np.ones((4, 3)), r"the subject: .* not \(4, 3\)"),
        ([1, 2, 3], r"the subject: .* not \(3,\)"),
        ([(1, 1), (2,)], r"row 1 is \(2,\), and must be a pair"),
        ([(1, 1), (2, "east")], "row 1 is .*east.* a pair of numbers"),
        ([(1, 1), (2, 1j)], "row 1 is .* a pair of numbers"),
        ([(1, 1), (2, 10**400)], "row 1 is .* a pair of numbers"),
        ([(1, 1), Point(2, 2)], "row 1 is <POINT .* a pair"),
        ([Point(2, 2), (1, 1)], "row 1 is .* must be shapely geometry"),
        (np.ma.masked_equal([(1, 1), (2, 9)], 9), "row 1 is masked"),
        ([(1, 1), (2, None)], "the subject: vertex 1, at .*NaN"),
        ([(1, 1), (np.inf, 1)], "the subject: vertex 1, at .*inf.*out of range"),
        ([(1, 1), (1e-300, 1)], "the subject: vertex 1, .*out of range"),
        ([(1, 1), (2, 1), (11, 5)], r"point 2, at \(11,? 5\).*drop_outside=True"),
    ],
)
def test_bad_subjects(subject, message, lake):
    with pytest.raises(ValueError, match=message):
        relhull.hull(subject, within=lake)
    with pytest.raises(ValueError, match=message):
        relhull.Region(lake).hull(subject)


@pytest.mark.parametrize(
    ("container", "message"),
    [
        ([], "the container"),
        ([(0, 0), (9, 9)], "the container"),
        (Point(1, 1), "the container"),
        ([(0, 0), (9, 9), (9, 0), (0, 9)], r"the container.*crosses.*\(4.5,? 4.5\)"),
        ([(0, 0), (9, 0), (np.nan, 9)], "the container: vertex 2"),
    ],
)
def test_bad_containers(container, message):
    with pytest.raises(ValueError, match=message):
        relhull.hull([(1, 4)], within=container)
    with pytest.raises(ValueError, match=message):
        relhull.Region(container)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"avoiding": []}, "exactly one of .* has within= and avoiding="),
        ({"within": None}, "exactly one of .* has none"),
        ({"algorithm": "quick"}, "unknown algorithm `quick`: use one of sweep"),
        ({"algorithm": 1}, "algorithm= takes a name"),
        ({"scratch": -1}, "scratch= .* not -1"),
        ({"scratch": 1.5}, "scratch= .* not 1.5"),
        ({"scratch": 2**64}, "scratch= "),
        ({"scratch": sys.maxsize}, "not enough memory for the scratch"),
    ],
)
def test_bad_options(options, message, sightings):
    with pytest.raises(ValueError, match=message):
        relhull.hull(sightings, **{"within": box(0, 0, 10, 10), **options})


def test_bad_ends():
    ponds = relhull.Region([box(0, 0, 2, 2), box(3, 0, 5, 2)])
    for call, a, b, message in [
        (ponds.path, (1, 1), [(1, 1), (2, 2)], "the end must be one point, not 2"),
        (ponds.path, Point(), (1, 1), "the start: row 0 is <POINT EMPTY>"),
        (ponds.path, (1, 1), (9, 1), r"the end \(9,? 1\) lies"),
        (ponds.path, (1, 1), (4, 1), "no way"),
        (ponds.distances, [Point(1, 1), None], [], "the sources: row 1 is None"),
        (ponds.distances, [], [box(0, 0, 1, 1)], "the targets: row 0 is <POLYGON"),
        (ponds.distances, (1, 1), [(1, 1), (9, 1)], "target 1, .* not in the water"),
    ]:
        with pytest.raises(ValueError, match=message):
            call(a, b)


def test_two_coordinate_systems(lake):
    here = gpd.GeoSeries([Point(1, 1)], crs=4326)
    water = gpd.GeoDataFrame(geometry=[lake], crs=32635)
    for call in [
        lambda: relhull.hull(here, within=water),
        lambda: relhull.hull(here, avoiding=water),
        lambda: relhull.hull(here, beside=water),
        lambda: relhull.path((1, 1), here, within=water),
        lambda: relhull.Region(water).hull(here),
        lambda: relhull.Region(water).path(here, (1, 1)),
        lambda: relhull.Region(water).distances([], here),
        lambda: relhull.Region(lake).distances(here, water.centroid),
    ]:
        with pytest.raises(ValueError, match=r"EPSG:4326 .* EPSG:32635 .*to_crs"):
            call()


@pytest.mark.filterwarnings("ignore::relhull.RelhullWarning")
@pytest.mark.parametrize("seed", range(10))
def test_scribbles_get_a_valid_answer_or_a_value_error(seed):
    random = np.random.default_rng(seed)

    def ring():
        return random.integers(0, 6, (random.integers(3, 7), 2))

    def scribble():
        kinds = [shapely.multipoints, shapely.linestrings, *[shapely.polygons] * 4]
        return [random.choice(kinds)(ring()) for _ in range(random.integers(1, 3))]

    answered = 0
    for _ in range(200):
        options = {
            str(random.choice(["within", "avoiding", "beside"])): scribble(),
            "algorithm": random.choice([None, None, "sweep", "paper", "toussaint"]),
            "drop_outside": random.random() < 0.7,
        }
        subject = scribble()
        try:
            hull = relhull.hull(subject, **options)
        except ValueError as error:
            assert "bug" not in str(error), (subject, options)
        else:
            assert hull.is_valid, (subject, options)
            answered += 1
    assert answered
