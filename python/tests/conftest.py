from pathlib import Path

import pytest
import shapely


@pytest.fixture(scope="session")
def root():
    return Path(__file__).resolve().parents[2]


@pytest.fixture
def lake():
    """A square with one island, of area 2."""
    return shapely.box(0, 0, 10, 10) - shapely.box(4, 2, 6, 3)


@pytest.fixture
def sightings():
    """A rectangle of area 40 round the lake's island."""
    return [(1, 1), (9, 1), (9, 6), (1, 6)]
