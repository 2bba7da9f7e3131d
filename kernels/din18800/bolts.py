"""Preloaded 10.9 bolts with the shank in the shear plane."""

import math
from typing import NamedTuple

from eckwerk.kernels.din18800.materials import GAMMA_M, design_strength
from eckwerk.kernels.jit import formula

F_UB = 1000.0
# Below this share of either resistance, tension and shear do not interact: STIRNPL 3.11.
NO_INTERACTION = 0.25


class Bolt(NamedTuple):
    d: float
    d_L: float  # hole
    A_s: float
    D: float  # washer
    F_v: float  # preload


@formula
def exact_tension_resistance(bolt: Bolt) -> float:
    return bolt.A_s * F_UB / (1.25 * GAMMA_M)


@formula
def tabulated_tension_resistance(bolt: Bolt, strict: bool) -> float:
    """The printed tables use three significant digits."""
    exact = exact_tension_resistance(bolt)
    last_digit = 10.0 ** (math.floor(math.log10(exact)) - 2)
    rounded: float = math.floor(exact / last_digit + 0.5) * last_digit
    return min(rounded, exact) if strict else rounded


@formula
def shear_resistance(bolt: Bolt) -> float:
    return 0.55 * math.pi * bolt.d**2 / 4 * F_UB / GAMMA_M


@formula
def effective_bolts(n: float) -> float:
    """The outer bolts of a row of four count 0.8: Kretz 2.2.7."""
    return 2.0 + 0.8 * (n - 2.0)


@formula
def shear_share_beside(tension_share: float) -> float:
    """Share of its shear resistance that a bolt in tension keeps: STIRNPL 3.11."""
    if tension_share < NO_INTERACTION:
        return 1.0
    return max(NO_INTERACTION, math.sqrt(max(0.0, 1 - tension_share**2)))


@formula
def bearing_factor(bolt: Bolt, end: float, pitch: float, edge: float, gauge: float) -> float:
    """α_l of STIRNPL 3.4.2; `end` and `pitch` lie along the force, `edge` and `gauge` across it.

    Between the two sets of distances across the force it is interpolated.
    """
    e1, e = end / bolt.d_L, pitch / bolt.d_L
    wide = min(1.1 * e1 - 0.30, 1.08 * e - 0.77, 3.0)
    narrow = min(0.73 * e1 - 0.20, 0.72 * e - 0.51, 2.0)
    share = min((edge / bolt.d_L - 1.2) / 0.3, (gauge / bolt.d_L - 2.4) / 0.6)
    return narrow + (wide - narrow) * min(1.0, max(0.0, share))


@formula
def bearing_resistance(bolt: Bolt, thickness: float, alpha_l: float) -> float:
    return thickness * bolt.d * alpha_l * design_strength(thickness)
