"""The moment resistance of a joint, alone and with an axial force: 6.2.7."""

import math
from typing import NamedTuple

from eckwerk.kernels.ec3.joints import (
    BEAM_FLANGE,
    COLUMN,
    COLUMN_WEB_COMPRESSION,
    THERMAL_LAYER,
    WEB_PANEL,
    Column,
    Joint,
    Rows,
    flange_lever,
)
from eckwerk.kernels.ec3.members import Member, moment_resistance
from eckwerk.kernels.ec3.tension import load_rows
from eckwerk.kernels.ec3.webs import panel_resistance, web_in_compression
from eckwerk.kernels.jit import formula
from eckwerk.kernels.limits import ROUNDING, least, utilisation

SMALL_AXIAL = 0.05  # 6.2.7.1(2)


class Direction(NamedTuple):
    """A joint under hogging or, mirrored, under sagging: all that no load changes."""

    joint: Joint
    column: Column
    rows: Rows
    F_panel: float  # V_wp,Rd/β
    F_web: float  # F_c,wc,Rd
    z_outer: float  # from the axis to a row beyond the compression flange, about which tension can turn the joint
    M_outer: float  # what the other rows carry about it; infinite without such a row


class Compression(NamedTuple):
    """What limits the sum of the row forces."""

    F: float
    component: int


class Resistance(NamedTuple):
    M_j: float
    component: int
    N_t: float
    N_c: float
    M_bearable: float  # the moment that equilibrium allows beside N


@formula
def direction(j: Joint, c: Column, rows: Rows) -> Direction:
    load_rows(j, c, rows)
    h_outer, M_outer = 0.0, 0.0
    for i in range(len(rows.bolts) - 1, -1, -1):
        row = rows.bolts[i]
        if not row["shear_only"]:
            h_outer = min(h_outer, row["h"])
            M_outer += row["F_N"] * (row["h"] - h_outer)
    z_outer, M_outer = flange_lever(j) - h_outer, M_outer if h_outer < 0.0 else math.inf
    if c.kind != COLUMN:
        return Direction(j, c, rows, math.inf, math.inf, z_outer, M_outer)
    web = web_in_compression(j, c)
    panel = panel_resistance(j, c) / c.beta if c.beta > 0.0 else math.inf
    return Direction(j, c, rows, panel, web.F_web + web.F_stiffeners, z_outer, M_outer)


@formula
def beam_flange_resistance(beam: Member, V: float) -> float:
    """6.2.6.7(1); the web of a beam over 600 mm gives at most 20 %."""
    s = beam.section
    F = moment_resistance(beam, 0.0, V) / (s.h - s.tf)
    return min(F, s.b * s.tf * beam.f_d / 0.8) if s.h > 600.0 else F


@formula
def compression(d: Direction, F_beam: float, F_layer: float) -> Compression:
    F, which = least((F_beam, d.F_web, d.F_panel, F_layer))
    return Compression(F, (BEAM_FLANGE, COLUMN_WEB_COMPRESSION, WEB_PANEL, THERMAL_LAYER)[which])


@formula
def _within(F: float, left: float) -> float:
    return F if F <= left else max(0.0, left)


@formula
def row_force(rows: Rows, i: int, F_c: float) -> float:
    """F_tr,Rd: what the rows above leave of the compression zone's resistance, 6.2.7.2(7)."""
    for above in range(i):
        F_c -= rows.bolts[above]["F_M"]
    return _within(float(rows.bolts[i]["F_M"]), F_c)


@formula
def plastic_moment(rows: Rows, limit: Compression) -> tuple[float, int]:
    """M_j,Rd, and the compression zone's component if that cuts a row, else that of the row which gives most."""
    M = most = 0.0
    component, left, cut = limit.component, limit.F, False
    for i in range(len(rows.bolts)):
        row = rows.bolts[i]
        F_M = float(row["F_M"])
        F = _within(F_M, left)
        part = F * float(row["h"])
        M += part
        left -= F_M
        cut = cut or F < F_M
        if part > most:
            most, component = part, row["component"]
    return M, limit.component if cut else component


@formula
def resistance(d: Direction, limit: Compression, F_c_opposite: float, N: float) -> Resistance:
    M_j, component = plastic_moment(d.rows, limit)
    N_t = 0.0
    for i in range(len(d.rows.bolts)):
        N_t += d.rows.bolts[i]["F_N"]
    M_bearable = d.M_outer - N * d.z_outer if N > 0.0 else math.inf
    if N < 0.0:
        beside_N = plastic_moment(d.rows, Compression(limit.F + N, component))[0]
        M_bearable = max(M_j, beside_N - N * flange_lever(d.joint))
    return Resistance(M_j, component, min(N_t, 2 * d.F_panel), 2 * min(limit.F, F_c_opposite), M_bearable)


@formula
def is_small_axial(N: float, N_pl: float) -> bool:
    return abs(N) <= (SMALL_AXIAL + ROUNDING) * N_pl


@formula
def moment_with(r: Resistance, N: float, N_pl: float, z_c: float) -> float:
    """The largest moment about the beam's axis; negative if N alone is too much.

    The moment about the centre of compression is kept as a limit above 0.05·N_pl too, so that the
    resistance does not rise there. Compression is credited only as far as the compression zone bears it.
    """
    N_j = r.N_t if N > 0.0 else r.N_c
    if abs(N) > N_j:
        return -math.inf
    about_compression = min(r.M_j - N * z_c, r.M_bearable)
    if is_small_axial(N, N_pl):
        return about_compression
    return min(about_compression, r.M_j * (1 - abs(N) / N_j))


@formula
def moment_utilisation(r: Resistance, N: float, M: float, N_pl: float, z_c: float) -> float:
    """At most 1 exactly where `moment_with` allows M."""
    axial = utilisation(abs(N), r.N_t if N > 0.0 else r.N_c)
    about_compression = utilisation(M + N * z_c, r.M_j)
    overloaded = 1 + utilisation(M - r.M_bearable, r.M_j) if M > r.M_bearable else 0.0
    return max(about_compression, overloaded, axial if is_small_axial(N, N_pl) else axial + utilisation(M, r.M_j))
