"""A joint and its members under given forces. Here M ≥ 0 acts in the direction `near`."""

import math
from typing import NamedTuple

from eckwerk.kernels.ec3.joints import (
    BEAM_SECTION,
    BLOCK_TEARING,
    BOLT_SHEAR,
    COLUMN,
    COLUMN_SECTION,
    LAYER_BOLTS,
    LEAST_MOMENT,
    PLATE_SIDE,
    THERMAL_LAYER,
    WELD,
    Column,
    Joint,
    Rows,
    flange_lever,
    mirrored,
    varied,
)
from eckwerk.kernels.ec3.members import Member, member, section_utilisation
from eckwerk.kernels.ec3.moments import (
    Compression,
    Direction,
    Resistance,
    beam_flange_resistance,
    compression,
    direction,
    moment_utilisation,
    plastic_moment,
    resistance,
    row_force,
)
from eckwerk.kernels.ec3.shear import ShearGroup, carries_shear, ply_limit, shear_beside, shear_group
from eckwerk.kernels.ec3.stubs import in_group
from eckwerk.kernels.ec3.tension import force_with_prying
from eckwerk.kernels.ec3.thermal import bearing, bolt_utilisations, layer_resistance
from eckwerk.kernels.ec3.welds import (
    WeldGroup,
    flange_weld_utilisation,
    stub_weld_resistance,
    web_weld_utilisation,
    weld_group,
)
from eckwerk.kernels.jit import formula
from eckwerk.kernels.limits import greatest, utilisation


class Rated(NamedTuple):
    near: Direction
    far: Direction
    beam: Member
    column: Member
    welds: WeldGroup
    shear: ShearGroup
    F_beam: float  # of the compression flange, without shear
    weld_share: float


class Utilisations(NamedTuple):
    moment: float
    shear: float
    least_moment: float
    flange_welds: float
    web_welds: float
    row_welds: float
    beam: float
    column: float
    layer: float
    layer_bolts: float


class Check(NamedTuple):
    utilisations: Utilisations
    utilisation: float
    component: int
    resistance: Resistance
    limit: Compression
    V_Rd: float


@formula
def _weld_share(d: Direction, welds: WeldGroup, F_beam: float) -> float:
    """The share of the row forces that the welds along the T-stubs can carry."""
    share, F_c = math.inf, compression(d, F_beam, math.inf).F
    for last in range(len(d.rows.bolts)):
        if row_force(d.rows, last, F_c) == 0.0:
            continue
        F = 0.0
        for first in range(last, -1, -1):
            if in_group(d.rows, PLATE_SIDE, last, first):
                F += row_force(d.rows, first, F_c)
                share = min(share, stub_weld_resistance(d.joint, welds, d.rows, first, last) / F)
    return share


@formula
def _rated(near: Direction, far: Direction, beam: Member, column: Member, shear: ShearGroup) -> Rated:
    welds, F_beam = weld_group(near.joint), beam_flange_resistance(beam, 0.0)
    return Rated(near, far, beam, column, welds, shear, F_beam, _weld_share(near, welds, F_beam))


@formula
def rate(j: Joint, c: Column, rows: Rows, rows_mirrored: Rows) -> Rated:
    far = direction(mirrored(j), varied(c, c.kind, c.section, c.steel, True), rows_mirrored)
    beam, column = member(j.beam, j.steel.fy, j.factors), member(c.section, c.steel.fy, j.factors)
    return _rated(direction(j, c, rows), far, beam, column, shear_group(j, c, rows))


@formula
def turned(r: Rated) -> Rated:
    return _rated(r.far, r.near, r.beam, r.column, r.shear)


@formula
def layer_limit(d: Direction, N: float, M: float) -> float:
    return layer_resistance(d.joint, bearing(d.joint, d.rows, N, M)) if d.joint.layer.t > 0.0 else math.inf


@formula
def joint_resistance(r: Rated, N: float, M: float, V: float) -> tuple[Resistance, Compression]:
    """M counts only with a thermal layer."""
    F_beam = r.F_beam if abs(V) <= 0.5 * r.beam.V_Rd else beam_flange_resistance(r.beam, V)
    limit = compression(r.near, F_beam, layer_limit(r.near, N, M))
    opposite = compression(r.far, F_beam, layer_limit(r.far, N, 0.0))
    return resistance(r.near, limit, opposite.F, N), limit


@formula
def far_limit(r: Rated, N: float) -> Compression:
    return compression(r.far, r.F_beam, layer_limit(r.far, N, 0.0))


@formula
def far_moment(r: Rated, N: float) -> float:
    """What the rows can carry about the other flange, which tension without a moment calls on."""
    return plastic_moment(r.far.rows, far_limit(r, N))[0]


@formula
def far_utilisation(r: Rated, N: float, M: float) -> float:
    """Of the rows at the other flange, which a moment relieves."""
    about_flange = utilisation(N * flange_lever(r.near.joint) - M, far_moment(r, N))
    return max(about_flange, utilisation(N * r.far.z_outer - M, r.far.M_outer))


@formula
def by_welds(joint: Resistance, share: float) -> Resistance:
    """The resistance if the welds along the T-stubs were all that counts."""
    return Resistance(share * joint.M_j, WELD, share * joint.N_t, math.inf, math.inf)


@formula
def row_tension(r: Rated, i: int, N: float, F_c: float, N_t: float) -> float:
    """In the bolts of a row when the joint is fully used: by the moment, and under N also by tension."""
    near, rows = r.near, r.near.rows
    if rows.bolts[i]["shear_only"]:
        return 0.0
    F = row_force(rows, i, F_c)
    if N > 0.0:
        F += min(1.0, utilisation(N, N_t)) * max(0.0, rows.bolts[i]["F_N"] - F)
        far_share = min(1.0, far_utilisation(r, N, 0.0))
        F = max(F, far_share * row_force(r.far.rows, len(rows.bolts) - 1 - i, far_limit(r, N).F))
    return force_with_prying(near.joint, near.column, rows, i, F)


@formula
def row_shear_resistance(r: Rated, i: int, tension: float) -> tuple[float, bool]:
    """And whether the tension is what limits it."""
    j = r.near.joint
    F = r.shear.cap if r.shear.cap < math.inf else ply_limit(j, r.near.column, r.near.rows, i)[0]
    beside = shear_beside(j, tension)
    return min(F, beside), beside < F


@formula
def joint_shear(r: Rated, N: float, M: float) -> tuple[float, int]:
    """V_j,Rd with the moment resistance in full use."""
    joint, limit = joint_resistance(r, N, M, 0.0)
    V, component = 0.0, r.shear.component
    for i in range(len(r.near.rows.bolts)):
        if carries_shear(r.near.rows, i):
            F, by_tension = row_shear_resistance(r, i, row_tension(r, i, N, limit.F, joint.N_t))
            V, component = V + F, BOLT_SHEAR if by_tension else component
    return (V, component) if V <= r.shear.V_block else (r.shear.V_block, BLOCK_TEARING)


@formula
def column_forces(c: Column, N: float, M: float, V: float) -> tuple[float, float, float]:
    """N, M and V that the joint puts into the column. The beam's shear is taken as compression."""
    return -abs(V), c.beta * M, min(1.0, c.beta) * N


@formula
def check(r: Rated, N: float, M: float, V: float) -> Check:
    j, c, z_c = r.near.joint, r.near.column, flange_lever(r.near.joint)
    joint, limit = joint_resistance(r, N, M, V)
    V_Rd, V_component = joint_shear(r, N, M)
    column = layer = layer_bolts = row_welds = 0.0
    if c.kind == COLUMN:
        N_c, M_c, V_c = column_forces(c, N, M, V)
        column = section_utilisation(r.column, N_c, M_c, V_c)
    if j.layer.t > 0.0:
        state = bearing(j, r.near.rows, N, M)
        in_shear, in_bending = bolt_utilisations(j, state, V)
        layer, layer_bolts = utilisation(state.sigma_m, state.sigma_allowed), math.hypot(in_shear, in_bending)
    if r.weld_share < math.inf:
        row_welds = moment_utilisation(by_welds(joint, r.weld_share), N, M, r.beam.N_pl, z_c)
    used = Utilisations(
        moment_utilisation(joint, N, M, r.beam.N_pl, z_c),
        utilisation(abs(V), V_Rd),
        far_utilisation(r, N, M),
        flange_weld_utilisation(r.welds, N, M),
        web_weld_utilisation(r.welds, N, M, V),
        row_welds,
        section_utilisation(r.beam, N, M, V),
        column,
        layer,
        layer_bolts,
    )
    highest, which = greatest(used)
    others = (LEAST_MOMENT, WELD, WELD, WELD, BEAM_SECTION, COLUMN_SECTION, THERMAL_LAYER, LAYER_BOLTS)
    component = joint.component if which == 0 else V_component if which == 1 else others[which - 2]
    return Check(used, highest, component, joint, limit, V_Rd)
