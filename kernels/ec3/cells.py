"""One cell of a table: the largest forces that `checks.check` still passes."""

import math
from typing import NamedTuple

from eckwerk.kernels.ec3.checks import Rated, by_welds, column_forces, far_moment, joint_resistance, joint_shear
from eckwerk.kernels.ec3.joints import (
    BEAM_FLANGE,
    BEAM_SECTION,
    COLUMN,
    COLUMN_SECTION,
    NO_HOGGING,
    NO_HOGGING_OR_COLUMN,
    WELD,
    flange_lever,
)
from eckwerk.kernels.ec3.members import moment_resistance
from eckwerk.kernels.ec3.moments import moment_with
from eckwerk.kernels.ec3.welds import weld_moment, weld_shear
from eckwerk.kernels.jit import formula
from eckwerk.kernels.limits import NO_LIMIT, Cell, least

_HALVINGS = 26  # leaves 1.5e-8 of the range, on the safe side


class MomentLimits(NamedTuple):
    joint: float
    row_welds: float
    flange_welds: float
    beam: float
    column: float


@formula
def column_moment(r: Rated, N: float, V: float) -> float:
    c = r.near.column
    if c.kind != COLUMN:
        return math.inf
    N_c, M_c, V_c = column_forces(c, N, 1.0, V)
    M_R = moment_resistance(r.column, N_c, V_c)
    if abs(V_c) > r.column.V_Rd or M_R < 0.0:
        return -math.inf
    return M_R / M_c if M_c > 0.0 else math.inf


@formula
def moment_limits(r: Rated, N: float, V: float) -> tuple[MomentLimits, int]:
    """And the component behind the joint's limit."""
    joint, z_c, share = joint_resistance(r, N, 0.0, V)[0], flange_lever(r.near.joint), r.weld_share
    limits = MomentLimits(
        moment_with(joint, N, r.beam.N_pl, z_c),
        moment_with(by_welds(joint, share), N, r.beam.N_pl, z_c) if share < 1.0 else math.inf,
        weld_moment(r.welds, N),
        moment_resistance(r.beam, N, V),
        column_moment(r, N, V),
    )
    return limits, joint.component


@formula
def largest_moment(r: Rated, N: float, V: float) -> tuple[float, int]:
    limits, component = moment_limits(r, N, V)
    M, which = least(limits)
    return M, (component, WELD, WELD, BEAM_SECTION, COLUMN_SECTION)[which]


@formula
def least_moment(r: Rated, N: float) -> float:
    if N <= 0.0:
        return 0.0
    return max(0.0, N * flange_lever(r.near.joint) - far_moment(r, N), N * r.far.z_outer - r.far.M_outer)


@formula
def largest_shear(r: Rated, N: float, M: float) -> tuple[float, int]:
    """For a moment that holds without shear. Shear lowers the members' moments, so the rest is a search."""
    V_joint, component = joint_shear(r, N, M)
    high, which = least((V_joint, weld_shear(r.welds, N, M), r.beam.V_Rd))
    M_R, beyond = largest_moment(r, N, high)
    if M_R >= M:
        return high, (component, WELD, BEAM_SECTION)[which]
    low, free = 0.0, r.beam.V_Rd / 2
    # The commonest end: the beam's moment is spent, so the shear can go just as far as it costs none.
    if free < high and largest_moment(r, N, free)[0] >= M:
        M_R, limit = largest_moment(r, N, 1.0001 * free)
        low, high, beyond = (free, high, beyond) if M_R >= M else (free, free, limit)
    for _ in range(_HALVINGS if low < high else 0):
        M_R, limit = largest_moment(r, N, (low + high) / 2)
        low, high, beyond = ((low + high) / 2, high, beyond) if M_R >= M else (low, (low + high) / 2, limit)
    # Within the joint, only the compression flange depends on the shear.
    return low, beyond if beyond in (BEAM_SECTION, COLUMN_SECTION) else BEAM_FLANGE


@formula
def cell(r: Rated, N: float) -> Cell:
    M, component = largest_moment(r, N, 0.0)
    if M > least_moment(r, N):
        V, V_limit = largest_shear(r, N, M)
        return Cell(M, component, V, V_limit)
    column_fails = column_moment(r, N, 0.0) <= 0.0
    if N > 0.0 and (not column_fails or moment_limits(r, N, 0.0)[0].joint <= least_moment(r, N)):
        return Cell(math.nan, NO_HOGGING_OR_COLUMN if column_fails else NO_HOGGING, math.nan, NO_LIMIT)
    return Cell(math.nan, COLUMN_SECTION if column_fails else component, math.nan, NO_LIMIT)


@formula
def _holds_without_moment(r: Rated, N: float) -> bool:
    return least_moment(r, N) == 0.0 and largest_moment(r, N, 0.0)[0] >= 0.0


@formula
def largest_axial_force(r: Rated, sign: float) -> float:
    """Without a moment; `sign` is 1 for tension and −1 for compression."""
    joint, z_c = joint_resistance(r, sign, 0.0, 0.0)[0], flange_lever(r.near.joint)
    bound = min(joint.N_t, joint.M_j / z_c, far_moment(r, sign) / z_c, r.far.M_outer / r.far.z_outer)
    bound = bound if sign > 0.0 else joint.N_c
    # One of these bounds is nearly always the answer; a search finds the rest.
    low, high = 0.0, min(bound, r.beam.N_pl, r.column.V_Rd / min(1.0, r.near.column.beta)) * (1 - 1e-12)
    if _holds_without_moment(r, sign * high):
        return high
    for _ in range(_HALVINGS):
        N = (low + high) / 2
        low, high = (N, high) if _holds_without_moment(r, sign * N) else (low, N)
    return low
