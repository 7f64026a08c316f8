"""What every call shares: its options, its one constraint and its warnings."""

import numbers
import sys
import warnings
from collections.abc import Iterable
from typing import Literal, NamedTuple, TypeAlias

from relhull._geometry import Shapes

Algorithm: TypeAlias = Literal["sweep", "paper", "paper-literal", "toussaint"]


class RelhullWarning(UserWarning):
    """Some input was repaired or left out, or looks like a mistake."""

    __module__ = "relhull"


class Settings(NamedTuple):
    """The options, as the compiled module reads them."""

    algorithm: Algorithm | None
    scratch: int | None
    fill_holes: bool
    drop_outside: bool
    largest_part: bool


def settings(
    algorithm: Algorithm | None,
    scratch: int | None,
    *,
    fill_holes: bool,
    drop_outside: bool = False,
    largest_part: bool = False,
) -> Settings:
    """Checks the options' types. The compiled module knows the algorithms' names."""
    if algorithm is not None and not isinstance(algorithm, str):
        raise ValueError(f"algorithm= takes a name such as 'sweep', not {algorithm!r}")
    if scratch is not None and not (
        isinstance(scratch, numbers.Integral) and 0 <= scratch <= sys.maxsize
    ):
        raise ValueError(f"scratch= takes a whole number of bytes, not {scratch!r}")
    return Settings(
        algorithm, scratch, bool(fill_holes), bool(drop_outside), bool(largest_part)
    )


def only_constraint(**constraints: Shapes | None) -> tuple[str, Shapes]:
    """The keyword that was given, and its value."""
    given = [(key, value) for key, value in constraints.items() if value is not None]
    if len(given) != 1:
        choices = ", ".join(f"{key}=" for key in constraints)
        found = " and ".join(f"{key}=" for key, _ in given) or "none"
        raise ValueError(f"give exactly one of {choices}; this call has {found}")
    return given[0]


def warn(messages: Iterable[str]) -> None:
    """Warns at the user's line. Only a public function may call this."""
    for message in messages:
        warnings.warn(message, RelhullWarning, stacklevel=3)
