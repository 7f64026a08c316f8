"""Every form of input gives the same answer, and options and warnings get through."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from shapely import LineString, MultiPoint, MultiPolygon, Point, Polygon, box

import relhull
from relhull import RelhullWarning


def unaligned(pairs):
    raw = b"\0" + np.array(pairs, float).tobytes()
    return np.frombuffer(raw, offset=1).reshape(-1, 2)


POINT_FORMS = {
    "tuple": tuple,
    "generator": iter,
    "integers": np.array,
    "float32": lambda pairs: np.array(pairs, np.float32),
    "big-endian": lambda pairs: np.array(pairs, ">f8"),
    "column-major": lambda pairs: np.array(pairs, float, order="F"),
    "strided": lambda pairs: np.repeat(np.array(pairs, float), 2, axis=0)[::2],
    "unaligned": unaligned,
    "objects": lambda pairs: np.array(pairs, object),
    "DataFrame": pd.DataFrame,
    "Series of pairs": pd.Series,
    "coords": lambda pairs: LineString(pairs).coords,
    "MultiPoint": MultiPoint,
    "geoms": lambda pairs: MultiPoint(pairs).geoms,
    "with z": lambda pairs: [Point(x, y, 7) for x, y in pairs],
    "array of points": shapely.points,
    "GeoSeries": lambda pairs: gpd.GeoSeries(shapely.points(pairs), index=list("dcba")),
    "GeoDataFrame": lambda pairs: gpd.GeoDataFrame(
        {"at": shapely.points(pairs)}, geometry="at", crs=3035
    ),
}


@pytest.mark.parametrize("form", POINT_FORMS.values(), ids=POINT_FORMS)
def test_forms_of_points(form, lake, sightings):
    assert relhull.hull(form(sightings), within=lake).equals(box(1, 1, 9, 6) & lake)
    region = relhull.Region(lake)
    assert region.distances(form(sightings), (1, 1))[[0, 1, 3], 0].tolist() == [0, 8, 5]


@pytest.mark.parametrize(
    "form",
    [
        lambda lake: [lake],
        lambda lake: gpd.GeoSeries([box(20, 0, 21, 1), lake]),
        lambda lake: gpd.GeoDataFrame(geometry=[lake]).iloc[0],
        lambda lake: MultiPolygon([lake, box(20, 0, 21, 1)]),
        lambda lake: shapely.GeometryCollection([Polygon(), MultiPolygon([lake])]),
        shapely.force_3d,
    ],
)
@pytest.mark.filterwarnings("ignore:.*part:relhull.RelhullWarning")
def test_forms_of_water(form, lake, sightings):
    assert relhull.hull(sightings, within=form(lake)).area == 38


def test_the_vertices_of_a_mixture_are_points(lake):
    mixture = [Point(1, 1), LineString([(9, 1), (9, 6)]), box(1, 5, 2, 6)]
    with pytest.warns(RelhullWarning, match="ignoring their edges"):
        assert relhull.hull(mixture, within=lake).area == 38


def test_obstacles_of_every_kind():
    notched = [(0, 0), (4, 0), (4, 4), (2, 1), (0, 4)]
    far = box(8, 8, 9, 9)
    for pier in [Point(2, 3), LineString([(2, 3), (2, 9)])]:
        assert relhull.hull(notched, beside=[far, pier]).area == 14


def test_pairs_are_one_obstacle_only_if_closed():
    square, round_it = box(0, 0, 1, 1), [(-9, -9), (9, -9), (0, 9)]
    assert relhull.hull(square, beside=round_it).equals(square)
    with pytest.raises(ValueError, match="the obstacles"):
        relhull.hull(square, beside=[*round_it, round_it[0]])


def test_no_land_gives_the_convex_hull(sightings):
    for land in [[], Polygon(), gpd.GeoSeries([])]:
        with pytest.warns(RelhullWarning, match="no land"):
            assert relhull.hull(sightings, avoiding=land).area == 40


def test_a_hull_for_each_animal(lake, sightings):
    points = shapely.points([*sightings, (1, 7), (3, 7), (1, 9)])
    frame = gpd.GeoDataFrame({"animal": list("aaaabbb")}, geometry=points, crs=3035)
    groups = frame.groupby("animal").geometry
    region = relhull.Region(gpd.GeoSeries([lake], crs=3035))
    assert gpd.GeoSeries(groups.apply(region.hull)).area.to_dict() == {"a": 38, "b": 2}
    with pytest.raises(ValueError, match="two coordinate systems"):
        groups.apply(relhull.hull, within=gpd.GeoSeries([lake], crs=3857))


def test_missing_rows_are_left_out_with_a_warning(lake, sightings):
    rows = gpd.GeoSeries([Point(1, 1), None, Point(), MultiPoint(sightings)])
    with pytest.warns(RelhullWarning, match="subject: left out 2 of 4 .* is row 1"):
        assert relhull.hull(rows, within=lake).area == 38


def test_a_repair_warns_at_the_callers_line(sightings):
    spiked = [(0, 0), (10, 0), (10, 10), (5, 10), (5, 15), (5, 10), (0, 10)]
    for call in [
        lambda: relhull.hull(sightings, within=spiked),
        lambda: relhull.path((1, 1), (2, 2), within=spiked),
        lambda: relhull.Region(spiked),
    ]:
        with pytest.warns(RelhullWarning, match="the container: .*spike") as caught:
            call()
        assert [warning.filename for warning in caught] == [__file__]


def test_drop_outside(lake, sightings):
    points = [*sightings, (11, 5)]
    with pytest.warns(RelhullWarning, match="point 4, .*dropped"):
        assert relhull.hull(points, within=lake, drop_outside=True).area == 38
    lengths = relhull.Region(lake, drop_outside=True).distances((9, 1), points)
    assert lengths[0, [0, 4]].tolist() == [8, np.inf]


@pytest.mark.filterwarnings("ignore::relhull.RelhullWarning")
def test_fill_holes(lake, sightings):
    assert relhull.hull(sightings, within=lake, fill_holes=True).area == 40
    assert relhull.Region(lake, fill_holes=True).hull(sightings).area == 40
    assert relhull.path((5, 1), (5, 4), within=lake, fill_holes=True).length == 3


def test_largest_part():
    parts, far = [box(0, 0, 1, 1), box(2, 0, 4, 2)], box(8, 8, 9, 9)
    with pytest.raises(ValueError, match="largest_part=True"):
        relhull.hull(parts, beside=far)
    with pytest.warns(RelhullWarning, match="largest"):
        assert relhull.hull(parts, beside=far, largest_part=True).equals(parts[1])


def test_algorithm_and_scratch_reach_the_solver(lake, sightings):
    for options in [{"algorithm": "toussaint"}, {"scratch": 0}]:
        with pytest.warns(RelhullWarning, match="island"):
            assert relhull.hull(sightings, within=lake, **options).area == 40


def test_distances_in_degrees_warn(lake):
    region = relhull.Region(gpd.GeoSeries([lake], crs=4326))
    with pytest.warns(RelhullWarning, match="in degrees"):
        assert region.distances((1, 1), (1, 2)) == 1


def test_the_declared_order_of_axes_is_no_conflict(lake, sightings):
    points = gpd.GeoSeries(shapely.points(sightings), crs="OGC:CRS84")
    assert relhull.hull(points, within=gpd.GeoSeries([lake], crs=4326)).area == 38
