"""A thermal separation layer between the plates of a splice. EN 1993-1-8 has no rule for it.

The model gives the figures that pcae's 4H-EC3TT prints for an elastomeric bearing; see docs/methods/en1993-1-8.md.
"""

import math
from typing import NamedTuple

from eckwerk.kernels.ec3.bolts import shear_resistance
from eckwerk.kernels.ec3.joints import Joint, Rows, plate_height
from eckwerk.kernels.jit import formula
from eckwerk.kernels.limits import utilisation

LOAD_FACTOR = 1.4
LARGEST_STRESS = 30.0


class Bearing(NamedTuple):
    """Under characteristic forces."""

    P: float  # compression
    M: float  # about the bearing's centre
    F: float  # in the bolts
    z_F: float
    h_m: float
    k: float  # bolts in the compressed part
    S: float
    sigma_m: float
    sigma_allowed: float


@formula
def bolt_force(h: float, P: float, M: float) -> float:
    """The tension block of a linear stress over the bearing."""
    if 6 * M <= abs(P) * h:  # one sign throughout
        return max(0.0, -P)
    z0 = P * h**2 / (12 * M)
    return -P * (h / 2 - z0) / h + 6 * M * (h**2 / 4 - z0**2) / h**3


@formula
def _bolts_within(j: Joint, rows: Rows, sign: float, h_m: float) -> float:
    count = 0.0
    for i in range(len(rows.bolts)):
        if sign * (rows.bolts[i]["y"] - plate_height(j) / 2) >= j.layer.h / 2 - h_m:
            count += 2.0
    return max(2.0, count)


@formula
def _tension_lever(j: Joint, rows: Rows, sign: float) -> float:
    total = count = 0.0
    for i in range(len(rows.bolts)):
        z = sign * (plate_height(j) / 2 - rows.bolts[i]["y"])
        if z > 0.0 and not rows.bolts[i]["shear_only"]:
            total, count = total + z, count + 1.0
    return total / count if count > 0.0 else 0.0


@formula
def shape_factor(j: Joint, h_m: float, k: float) -> float:
    layer, d_0 = j.layer, j.bolt.d_0
    return max(0.0, h_m * layer.b - k * math.pi * d_0**2 / 4) / (layer.t * (2 * h_m + 2 * layer.b + k * math.pi * d_0))


@formula
def bearing(j: Joint, rows: Rows, N: float, M: float) -> Bearing:
    """M ≥ 0 pulls at the top."""
    h, P = j.layer.h, -N / LOAD_FACTOR
    M_centre = M / LOAD_FACTOR + P * (j.plate.above - j.plate.below) / 2
    sign, M_k = (1.0 if M_centre >= 0.0 else -1.0), abs(M_centre)
    F, z_F = bolt_force(h, P, M_k), _tension_lever(j, rows, sign)
    C = F + P
    h_m = max(0.0, min(h, h - 2 * (M_k - F * z_F) / C)) if C > 0.0 else h
    if P < 0.0:  # net tension never earns a longer loaded part than pure bending has
        h_m = max(0.0, min(h_m, 2 * z_F - h / 3))
    k = _bolts_within(j, rows, sign, h_m)
    S = shape_factor(j, h_m, k)
    allowed = min(LARGEST_STRESS, (S**2 + S + 1) / 0.70) if h_m > 0.0 else 0.0
    return Bearing(P, M_k, F, z_F, h_m, k, S, utilisation(C, h_m * j.layer.b), allowed)


@formula
def effective_area(j: Joint) -> float:
    """Under the compression flange. The spread is the same on both sides, as far as the bearing reaches."""
    spread = 1.25 * j.plate.t + j.layer.t / 2
    overhang = j.plate.below - (plate_height(j) - j.layer.h) / 2
    return min(j.layer.b, j.beam.b + 2 * spread) * max(0.0, j.beam.tf + spread + min(spread, overhang))


@formula
def layer_resistance(j: Joint, b: Bearing) -> float:
    return effective_area(j) * b.sigma_allowed / j.layer.gamma


@formula
def bolt_bending_resistance(j: Joint) -> float:
    d_s = math.sqrt(4 * j.bolt.A_s / math.pi)
    return 0.9 * j.bolt.f_yb * math.pi * d_s**3 / 32 / j.factors.gamma_M0


@formula
def bolt_utilisations(j: Joint, b: Bearing, V: float) -> tuple[float, float]:
    """Of the compressed bolts, in shear through the thread and in bending over the layer."""
    one = abs(V) / b.k
    return one / shear_resistance(j.bolt, True, j.factors), one * j.layer.t / bolt_bending_resistance(j)
