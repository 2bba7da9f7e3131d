"""Strengths and partial factors."""

import math
from typing import NamedTuple

from eckwerk.kernels.jit import formula

E = 210_000.0
G = 81_000.0
SQRT2 = math.sqrt(2.0)
SQRT3 = math.sqrt(3.0)


class Steel(NamedTuple):
    fy: float
    fu: float


class Factors(NamedTuple):
    gamma_M0: float
    gamma_M1: float
    gamma_M2: float


@formula
def epsilon(fy: float) -> float:
    return math.sqrt(235.0 / fy)
