"""The force that an end plate and its bolts can take from one beam flange: STIRNPL 3.8 and 3.9.

An extended side is a T of two equal halves, a flush side a single leg that leans on the flange.
"""

import math
from typing import NamedTuple

from eckwerk.kernels.din18800.bolts import Bolt
from eckwerk.kernels.din18800.materials import design_strength, shear_strength
from eckwerk.kernels.jit import formula

# Rounding a2 up to 5 mm leaves the inner row this much farther from the flange than the outer one.
ROW_OFFSET = 5.0
LARGEST_ROW_OFFSET = 15.0  # beyond it the two rows are no symmetric T


class Plate(NamedTuple):
    b_p: float
    d_p: float
    n: float  # bolts in a row
    w1: float  # between the inner bolts
    w2: float  # from an inner to an outer bolt; 0 in a row of two


class Flange(NamedTuple):
    """A beam flange, its weld and the bolt rows beside it."""

    b: float
    t: float
    a_F: float
    a2: float  # inner row, from the flange's outer face
    a1: float  # outer row, from the same face; 0 on a flush side
    e1: float  # plate beyond the outer row


class Side(NamedTuple):
    legs: float  # 2 extended, 1 flush
    c1: float
    c3: float
    M_gross: float
    M_net: float
    V_p: float
    B: float  # tension resistance of one row
    M_flange: float  # of the unloaded beam flange; unused on an extended side
    N_flange: float


class SideLimits(NamedTuple):
    """Flange forces at which the side fails."""

    bolts: float
    bolts_with_prying: float
    plate_bending: float
    plate_shear: float


@formula
def rows_at(flange: Flange) -> float:
    return 2.0 if flange.a1 > 0.0 else 1.0


@formula
def plate_side(plate: Plate, flange: Flange, bolt: Bolt, B: float) -> Side:
    m_pl = 1.1 * plate.d_p**2 * design_strength(plate.d_p) / 4
    if flange.a1 > 0.0:
        a = max(flange.a1, flange.a2 - flange.t - ROW_OFFSET)
        c1 = a - math.sqrt(2.0) * flange.a_F / 3 - (bolt.D + plate.d_p) / 4
        c3 = min(flange.e1, flange.a1)  # a longer free end gives prying no longer lever
    else:
        c1 = flange.a2 - flange.t - bolt.D / 4 - plate.d_p / 2
        c3 = bolt.D / 2 + plate.d_p
    N_flange = flange.b * flange.t * design_strength(flange.t)
    M_gross, M_net = plate.b_p * m_pl, (plate.b_p - plate.n * bolt.d_L) * m_pl
    V_p = plate.b_p * plate.d_p * shear_strength(plate.d_p)
    return Side(rows_at(flange), c1, c3, M_gross, M_net, V_p, B, 1.1 * N_flange * flange.t / 4, N_flange)


@formula
def hinge_moment(side: Side, Z: float) -> float:
    """M_I, the plastic moment at the flange."""
    if side.legs == 2.0:
        return side.M_gross
    return min(side.M_gross, max(0.0, side.M_flange * (1 - (Z / side.N_flange) ** 2)))


@formula
def prying_force(side: Side, Z: float) -> float:
    """K of one leg."""
    return max(0.0, (Z / side.legs * side.c1 - hinge_moment(side, Z)) / side.c3)


@formula
def row_force(side: Side, Z: float) -> float:
    """Tension in one bolt row under the flange force Z."""
    return Z / side.legs + prying_force(side, Z) if Z > 0.0 else 0.0


@formula
def _force_at(side: Side, lever: float, moment: float) -> float:
    """The Z with (Z/legs)·lever = M_I(Z) + moment."""
    with_plate_hinge = side.legs * (side.M_gross + moment) / lever
    if side.legs == 2.0:
        return with_plate_hinge
    curvature = side.M_flange / side.N_flange**2
    total = side.M_flange + moment
    with_flange_hinge = 2 * total / (lever + math.sqrt(lever**2 + 4 * curvature * total))
    return min(with_plate_hinge, max(with_flange_hinge, moment / lever))


@formula
def side_limits(side: Side) -> SideLimits:
    bolts, shear = side.legs * side.B, side.legs * side.V_p
    if side.c1 <= 0.0:  # no prying
        return SideLimits(bolts, math.inf, math.inf, shear)
    return SideLimits(
        bolts,
        _force_at(side, side.c1 + side.c3, side.B * side.c3),
        _force_at(side, side.c1, side.M_net),
        min(shear, _force_at(side, side.c1, side.V_p * side.c3)),
    )
