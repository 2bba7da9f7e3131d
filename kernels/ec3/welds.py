"""The fillet welds between beam and plate, by the directional method of 4.5.3.2."""

import math
from typing import NamedTuple

from eckwerk.kernels.ec3.joints import ABOVE, BETWEEN, PLATE_SIDE, Joint, Rows
from eckwerk.kernels.ec3.materials import SQRT2
from eckwerk.kernels.ec3.stubs import effective_lengths
from eckwerk.kernels.jit import formula
from eckwerk.kernels.sections import outstand, straight_web_depth, web_depth


class WeldGroup(NamedTuple):
    """The welds as an elastic section of lines. The web welds take all the shear."""

    A: float
    A_web: float
    I_y: float
    centroid: float  # above the beam's axis
    z_flange: float  # from the axis to the outer flange welds
    z_web: float  # to the ends of the web welds
    f_equivalent: float  # f_u/(β_w·γ_M2)
    f_normal: float  # the greatest force over throat area at right angles to the plate


@formula
def correlation_factor(fy: float) -> float:
    """β_w of Table 4.1."""
    return 0.8 if fy <= 235.0 else 0.85 if fy <= 275.0 else 0.9 if fy <= 355.0 else 1.0


@formula
def weld_group(j: Joint) -> WeldGroup:
    s, a = j.beam, j.welds
    outer, inner, web = min(s.b, j.plate.b), 2 * outstand(s), straight_web_depth(s)
    z_outer, z_inner, A_web = s.h / 2, web_depth(s) / 2, 2 * a.web * web
    # An outer fillet is no larger than the plate that stands out beyond the flange.
    top, bottom = outer * min(a.top, j.plate.above / SQRT2), outer * min(a.bottom, j.plate.below / SQRT2)
    A = top + bottom + (a.top + a.bottom) * inner + A_web
    centroid = ((top - bottom) * z_outer + (a.top - a.bottom) * inner * z_inner) / A
    I_y = (top + bottom) * z_outer**2 + (a.top + a.bottom) * inner * z_inner**2 + A_web * web**2 / 12 - A * centroid**2
    weaker = j.steel if j.steel.fu <= j.plate.steel.fu else j.plate.steel
    f_equivalent = weaker.fu / (correlation_factor(weaker.fy) * j.factors.gamma_M2)
    f_normal = min(f_equivalent / SQRT2, SQRT2 * 0.9 * weaker.fu / j.factors.gamma_M2)
    return WeldGroup(A, A_web, I_y, centroid, z_outer, web / 2, f_equivalent, f_normal)


@formula
def normal_stress(w: WeldGroup, N: float, M: float, z: float) -> float:
    """The greater at z above and below the axis. M pulls at the top."""
    curvature = (M - N * w.centroid) / w.I_y
    return max(abs(N / w.A + curvature * (z - w.centroid)), abs(N / w.A - curvature * (z + w.centroid)))


@formula
def flange_weld_utilisation(w: WeldGroup, N: float, M: float) -> float:
    return normal_stress(w, N, M, w.z_flange) / w.f_normal


@formula
def web_weld_utilisation(w: WeldGroup, N: float, M: float, V: float) -> float:
    return math.sqrt(2 * normal_stress(w, N, M, w.z_web) ** 2 + 3 * (V / w.A_web) ** 2) / w.f_equivalent


@formula
def weld_moment(w: WeldGroup, N: float) -> float:
    """The M at which `flange_weld_utilisation` reaches 1."""
    top, bottom = (w.f_normal - N / w.A) / (w.z_flange - w.centroid), (w.f_normal + N / w.A) / (w.z_flange + w.centroid)
    return min(top, bottom) * w.I_y + N * w.centroid


@formula
def weld_shear(w: WeldGroup, N: float, M: float) -> float:
    """The V at which `web_weld_utilisation` reaches 1."""
    return w.A_web * math.sqrt(max(0.0, w.f_equivalent**2 - 2 * normal_stress(w, N, M, w.z_web) ** 2) / 3)


@formula
def stub_weld_resistance(j: Joint, w: WeldGroup, rows: Rows, first: int, last: int) -> float:
    """Of the two welds along the T-stub of a row or a group."""
    zone = rows.stubs[PLATE_SIDE, last]["zone"]
    throat = j.welds.web if zone == BETWEEN else j.welds.top if zone == ABOVE else j.welds.bottom
    cp, nc = effective_lengths(rows, PLATE_SIDE, first, last)
    return 2 * throat * min(cp, nc) * w.f_normal
