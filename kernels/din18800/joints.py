"""Any end-plate joint under given forces: STIRNPL 3.3 and 3.6 to 3.11."""

import math
from typing import NamedTuple

from eckwerk.kernels.din18800.bolts import (
    Bolt,
    bearing_factor,
    bearing_resistance,
    shear_resistance,
    shear_share_beside,
)
from eckwerk.kernels.din18800.connections import bolt_lever, bolt_span, gap_force, narrowest_gauge
from eckwerk.kernels.din18800.girders import Girder, axial_shares, flange_lever
from eckwerk.kernels.din18800.plates import Flange, Plate, plate_side, prying_force, row_force, rows_at, side_limits
from eckwerk.kernels.jit import formula
from eckwerk.kernels.limits import least, utilisation

MANUAL_PRELOAD_SHARE = 0.9  # STIRNPL 3.6.2
OVERSTRENGTH = 1.25  # DIN 18800-1, element 759


class Joint(NamedTuple):
    girder: Girder
    bolt: Bolt
    plate: Plate
    top: Flange
    bottom: Flange
    above: float
    below: float
    N_R: float  # of one bolt
    counted: float  # bolts of a row that carry tension


class SideState(NamedTuple):
    Z: float  # the flange force; 0 under compression
    K: float
    bolt_force: float
    Z_R: float
    mode: int  # into `SideLimits`
    bolts: float  # the three utilisations
    bending: float
    shear: float


class ShearState(NamedTuple):
    bolts: float  # that share the shear
    alpha_l: float  # their mean
    V_bolts: float
    V_bearing: float
    V_beside_tension: float


@formula
def flange_forces(g: Girder, N: float, M: float) -> tuple[float, float]:
    """Top and bottom, tension positive."""
    top, bottom = axial_shares(g, N)
    return top - M / flange_lever(g), bottom + M / flange_lever(g)


@formula
def side_state(j: Joint, flange: Flange, force: float) -> SideState:
    side, Z = plate_side(j.plate, flange, j.bolt, j.counted * j.N_R), max(0.0, force)
    K, bolt_force = prying_force(side, Z), row_force(side, Z) / j.counted
    Z_R, mode = least(side_limits(side))
    shear = max(Z / side.legs, K) / side.V_p
    return SideState(Z, K, bolt_force, Z_R, mode, bolt_force / j.N_R, utilisation(K * side.c3, side.M_net), shear)


@formula
def plate_moment(j: Joint, Z_R: float, N: float, sagging: bool) -> float:
    top, bottom = axial_shares(j.girder, N)
    return max(0.0, Z_R - (bottom if sagging else top)) * flange_lever(j.girder)


@formula
def side_bearing_factor(j: Joint, flange: Flange, overhang: float) -> float:
    """The mean α_l of the rows at a flange, for the worse direction: STIRNPL Table 10."""
    e3 = j.girder.h - j.top.a2 - j.bottom.a2
    edge, gauge = (j.plate.b_p - bolt_span(j.plate)) / 2, narrowest_gauge(j.plate)
    if flange.a1 == 0.0:
        return bearing_factor(j.bolt, overhang + flange.a2, e3, edge, gauge)
    between = bearing_factor(j.bolt, math.inf, flange.a1 + flange.a2, edge, gauge)
    return (bearing_factor(j.bolt, flange.e1, e3, edge, gauge) + between) / 2


@formula
def shear_state(j: Joint, top: SideState, bottom: SideState, sagging: bool) -> ShearState:
    """The bolts at the compression flange carry the shear; without such a flange, all do."""
    all_pulled = top.Z > 0.0 and bottom.Z > 0.0
    top_rows = rows_at(j.top) if all_pulled or bottom.Z > 0.0 or (sagging and top.Z == 0.0) else 0.0
    bottom_rows = rows_at(j.bottom) if all_pulled or top_rows == 0.0 else 0.0
    factors = top_rows * side_bearing_factor(j, j.top, j.above) + bottom_rows * side_bearing_factor(
        j, j.bottom, j.below
    )
    bolts, alpha_l = (top_rows + bottom_rows) * j.plate.n, factors / (top_rows + bottom_rows)
    V_bolts = bolts * shear_resistance(j.bolt)
    beside = V_bolts * shear_share_beside(max(top.bolts, bottom.bolts)) if all_pulled else math.inf
    return ShearState(bolts, alpha_l, V_bolts, bolts * bearing_resistance(j.bolt, j.plate.d_p, alpha_l), beside)


@formula
def mean_load_factor(dead_to_live: float) -> float:
    return (1.35 * dead_to_live + 1.5) / (dead_to_live + 1)


@formula
def required_preloads(j: Joint, N_k: float, M_k: float, preload_share: float) -> tuple[float, float]:
    """So that no gap opens at the top and at the bottom flange."""
    g, (top, bottom) = j.girder, axial_shares(j.girder, N_k)
    top -= M_k / bolt_lever(g.h, j.top, g.t2)
    bottom += M_k / bolt_lever(g.h, j.bottom, g.t1)
    return (
        j.bolt.F_v * max(0.0, top) / gap_force(j.top, j.bolt, j.plate.n, preload_share),
        j.bolt.F_v * max(0.0, bottom) / gap_force(j.bottom, j.bolt, j.plate.n, preload_share),
    )
