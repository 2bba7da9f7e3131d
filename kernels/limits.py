"""Picking the governing one of several limits."""

import math
from typing import NamedTuple

from eckwerk.kernels.jit import formula

# Slack for comparing a quantity with a bound it may equal, such as N/N_pl with 0.1 after N = 0.1·N_pl.
ROUNDING = 1e-9
NO_LIMIT = -1


class Cell(NamedTuple):
    """A table's moment and shear as magnitudes, with what governs each; NaN where only a code is printed."""

    M: float
    M_limit: int
    V: float
    V_limit: int


@formula
def least(limits: tuple[float, ...]) -> tuple[float, int]:
    """The least limit and its position; the first of equals."""
    governing = 0
    for position in range(1, len(limits)):
        if limits[position] < limits[governing]:
            governing = position
    return limits[governing], governing


@formula
def greatest(utilisations: tuple[float, ...]) -> tuple[float, int]:
    """The greatest utilisation and its position; the first of equals."""
    governing = 0
    for position in range(1, len(utilisations)):
        if utilisations[position] > utilisations[governing]:
            governing = position
    return utilisations[governing], governing


@formula
def utilisation(effect: float, resistance: float) -> float:
    """Effect over resistance: 0 without an effect, infinite without a resistance."""
    if effect <= 0.0:
        return 0.0
    return effect / resistance if resistance > 0.0 else math.inf
