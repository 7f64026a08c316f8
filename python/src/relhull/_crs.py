"""Coordinate systems, which come from geopandas without our importing it."""

from typing import Protocol


class Crs(Protocol):
    """What we use of `pyproj.CRS`."""

    @property
    def name(self) -> str: ...
    @property
    def is_geographic(self) -> bool: ...
    def to_authority(self) -> tuple[str, str] | None: ...
    def to_string(self) -> str: ...
    def equals(self, other: object, ignore_axis_order: bool) -> bool: ...


def crs_of(value: object) -> Crs | None:
    """The system of a GeoSeries, or of a plain Series that holds its array."""
    crs: Crs | None = getattr(getattr(value, "array", value), "crs", None)
    return crs


def common_crs(systems: dict[str, Crs | None]) -> Crs | None:
    """The system of those named inputs that have one. Two are an error."""
    known = [(name, crs) for name, crs in systems.items() if crs is not None]
    if not known:
        return None
    (first_name, first), *others = known
    for name, crs in others:
        # geopandas keeps longitude as x, whatever order the system declares.
        if not first.equals(crs, ignore_axis_order=True):
            raise ValueError(
                f"two coordinate systems: {_describe(first)} for {first_name} and "
                f"{_describe(crs)} for {name}; convert one with to_crs()"
            )
    return first


def _describe(crs: Crs) -> str:
    authority = crs.to_authority()
    return f"{':'.join(authority)} ({crs.name})" if authority else crs.to_string()
