"""One cell of a table: the moment and the shear of a frame corner at an axial force."""

import math
from typing import NamedTuple

from eckwerk.kernels.din18800.columns import Column, column_axial_force, column_moment, shear_limit
from eckwerk.kernels.din18800.connections import Connection
from eckwerk.kernels.din18800.members import is_small_axial, moment_share, shear_share
from eckwerk.kernels.jit import formula
from eckwerk.kernels.limits import NO_LIMIT, Cell, least


class MomentLimits(NamedTuple):
    bolts: float
    bolts_with_prying: float
    plate_bending: float
    plate_shear: float
    bolt_lever: float
    flange_weld: float
    compression_flange: float
    flange_force: float
    beam_elastic: float
    beam_interaction: float
    column_interaction: float


class ShearLimits(NamedTuple):
    bolt_shear: float
    column_bearing: float
    plate_bearing: float
    web_weld: float
    beam_shear: float
    column_axial: float


# Why a cell has no number. They follow the positions in `MomentLimits`.
COLUMN_SHEAR, NO_HOGGING, NO_HOGGING_AND_COLUMN_SHEAR = range(len(MomentLimits._fields), len(MomentLimits._fields) + 3)


@formula
def moment_limits(c: Connection, N: float, sagging: bool, M_column: float) -> MomentLimits:
    beam, h_s = c.beam, c.beam.h_s
    Z = c.bottom.limits if sagging else c.top.limits
    n = abs(N) / beam.N_pl
    # The book's reversal row leaves the flange force unlimited.
    in_reversal_row = sagging and c.top.side.legs == 2.0
    flange_free = is_small_axial(n) or (in_reversal_row and not c.strict)
    return MomentLimits(
        (Z.bolts - N / 2) * h_s,
        (Z.bolts_with_prying - N / 2) * h_s,
        (Z.plate_bending - N / 2) * h_s,
        (Z.plate_shear - N / 2) * h_s,
        (Z.bolt_lever - N / 2) * h_s,
        (Z.flange_weld - N / 2) * h_s,
        (beam.N_pl / 2 + N / 2) * h_s,
        math.inf if flange_free else (beam.N_flange - abs(N) / 2) * h_s,
        beam.M_el,
        beam.M_pl * moment_share(n, 0.0),
        M_column,
    )


@formula
def shear_limits(c: Connection, column: Column, N: float, M: float) -> ShearLimits:
    beam = c.beam
    return ShearLimits(
        c.V_bolts,
        column.V_bearing,
        c.V_bearing,
        c.V_weld,
        beam.V_pl * shear_share(abs(M) / beam.M_pl, abs(N) / beam.N_pl, beam.v_max),
        column_axial_force(column.member, N, M),
    )


@formula
def least_moment(c: Connection, N: float, sagging: bool) -> float:
    """The moment that tension needs to relieve the bolts on the other side."""
    return max(0.0, (N / 2 - (c.top.Z if sagging else c.bottom.Z)) * c.beam.h_s)


@formula
def tension_without_hogging(c: Connection) -> float:
    """Both sides are spent, or the top side is by N/2 alone."""
    return c.top.Z + min(c.top.Z, c.bottom.Z)


@formula
def cell(c: Connection, column: Column, N: float) -> Cell:
    column_fails = abs(N) > shear_limit(column.member)
    if tension_without_hogging(c) < N:
        return Cell(math.nan, NO_HOGGING_AND_COLUMN_SHEAR if column_fails else NO_HOGGING, math.nan, NO_LIMIT)
    if column_fails:
        return Cell(math.nan, COLUMN_SHEAR, math.nan, NO_LIMIT)
    M, M_limit = least(moment_limits(c, N, False, column_moment(column.member, N)))
    if M <= 0.0:
        return Cell(math.nan, M_limit, math.nan, NO_LIMIT)
    V, V_limit = least(shear_limits(c, column, N, M))
    return Cell(M, M_limit, V, V_limit)


@formula
def reversal_moment(c: Connection, N: float) -> float:
    """The sagging moment of the connection and the beam, whatever the column."""
    return max(0.0, least(moment_limits(c, N, True, math.inf))[0])


@formula
def largest_tension(c: Connection, column: Column) -> float:
    """Strong bolts on a small beam could carry more than the beam itself, hence its flanges too."""
    return min(2 * min(c.top.Z, c.bottom.Z), largest_compression(c, column))


@formula
def largest_compression(c: Connection, column: Column) -> float:
    return min(2 * c.beam.N_flange, shear_limit(column.member))
