"""The column's web in shear, compression and tension: 6.2.6.1 to 6.2.6.3."""

import math
from typing import NamedTuple

from eckwerk.kernels.ec3.buckling import CURVE_C, flexural_slenderness, reduction
from eckwerk.kernels.ec3.joints import Column, Joint, flange_lever
from eckwerk.kernels.ec3.materials import SQRT2, SQRT3, E, epsilon
from eckwerk.kernels.ec3.members import shear_area
from eckwerk.kernels.jit import formula
from eckwerk.kernels.sections import ISection, area, inertia_y, outstand, straight_web_depth, web_depth


class WebInCompression(NamedTuple):
    b_eff: float
    omega: float
    slenderness: float
    rho: float
    F_web: float
    F_stiffeners: float


@formula
def too_slender(section: ISection, fy: float) -> bool:
    """For the methods of 6.2.6: 6.2.6.1(1)."""
    return straight_web_depth(section) / section.tw > 69 * epsilon(fy)


@formula
def panel_area(c: Column) -> float:
    """A second web plate adds nothing: 6.2.6.1(6)."""
    return shear_area(c.section) + c.b_s * c.section.tw


@formula
def stiffener_width(c: Column) -> float:
    """Of one stiffener beyond the fillet, as far as class 3 allows. Its steel is the column's."""
    return min(outstand(c.section), 14 * epsilon(c.steel.fy) * c.t_s)


@formula
def frame_action(j: Joint, c: Column) -> float:
    """V_wp,add,Rd of 6.2.6.1(4)."""
    if c.t_s == 0.0:
        return 0.0
    f_d = c.steel.fy / j.factors.gamma_M0
    M_flange, M_stiffener = c.section.b * c.section.tf**2 / 4 * f_d, stiffener_width(c) * c.t_s**2 / 2 * f_d
    return min(4 * M_flange, 2 * M_flange + 2 * M_stiffener) / (2 * flange_lever(j))


@formula
def panel_resistance(j: Joint, c: Column) -> float:
    return 0.9 * c.steel.fy * panel_area(c) / (SQRT3 * j.factors.gamma_M0) + frame_action(j, c)


@formula
def omega(c: Column, b_eff: float, t_w: float) -> float:
    """Table 6.3."""
    if c.beta <= 0.5:
        return 1.0
    ratio = (b_eff * t_w / panel_area(c)) ** 2
    omega_1 = 1 / math.sqrt(1 + 1.3 * ratio)
    if c.beta <= 1.0:
        return omega_1 + 2 * (1 - c.beta) * (1 - omega_1)
    return omega_1 + (c.beta - 1) * (1 / math.sqrt(1 + 5.2 * ratio) - omega_1)


@formula
def stiffener_yield(j: Joint, c: Column) -> float:
    return 2 * stiffener_width(c) * c.t_s * c.steel.fy / j.factors.gamma_M0


@formula
def _stiffener_compression(j: Joint, c: Column) -> float:
    """The pair as a strut: EN 1993-1-5 9.4, without help from the web."""
    if c.t_s == 0.0:
        return 0.0
    N_Rk = 2 * stiffener_width(c) * c.t_s * c.steel.fy
    inertia = c.t_s * (2 * (stiffener_width(c) + c.section.r) + c.section.tw) ** 3 / 12
    chi = reduction(flexural_slenderness(N_Rk, inertia, 0.75 * web_depth(c.section)), CURVE_C)
    return N_Rk * min(1 / j.factors.gamma_M0, chi / j.factors.gamma_M1)


@formula
def compression_width(j: Joint, c: Column) -> float:
    """b_eff,c,wc of (6.11). The spread stops at the plate's edge and at the column's end."""
    through_plate, through_flange = SQRT2 * j.welds.bottom + j.plate.t, 2.5 * (c.section.tf + c.section.r)
    outwards = min(min(through_plate, j.plate.below) + through_flange, j.plate.below + c.end_below)
    return j.beam.tf + through_plate + through_flange + outwards


@formula
def web_in_compression(j: Joint, c: Column) -> WebInCompression:
    b_eff, t_w, fy = compression_width(j, c), c.web_in_compression * c.section.tw, c.steel.fy
    slenderness = 0.932 * math.sqrt(b_eff * straight_web_depth(c.section) * fy / E) / t_w
    rho = 1.0 if slenderness <= 0.72 else (slenderness - 0.2) / slenderness**2
    reduced = omega(c, b_eff, t_w)
    F = reduced * c.k_wc * b_eff * t_w * fy * min(1 / j.factors.gamma_M0, rho / j.factors.gamma_M1)
    return WebInCompression(b_eff, reduced, slenderness, rho, F, _stiffener_compression(j, c))


@formula
def web_in_tension(j: Joint, c: Column, b_eff: float) -> float:
    t_w = c.web_in_tension * c.section.tw
    return omega(c, b_eff, t_w) * b_eff * t_w * c.steel.fy / j.factors.gamma_M0


@formula
def longitudinal_stress_factor(stress: float, fy: float) -> float:
    """k_wc of 6.2.6.2(2)."""
    return min(1.0, 1.7 - stress / fy)


@formula
def web_plate_factors(count: int, butt_welded: bool, fy: float) -> tuple[float, float]:
    """Effective over real web thickness, in tension (6.2.6.3(8)) and in compression (6.2.6.2(6))."""
    in_compression = 1 + 0.5 * count
    return in_compression if butt_welded or count == 0 else 1.4 if fy <= 355.0 else 1.3, in_compression


@formula
def least_web_plate(c: Column) -> float:
    """Its thickness: 6.2.6.1(11) and (13)."""
    return max(c.section.tw, c.b_s / (40 * epsilon(c.steel.fy)))


@formula
def longitudinal_stress(section: ISection, N: float, M: float) -> float:
    """σ_com,Ed, at the toe of the fillet."""
    return abs(N) / area(section) + abs(M) * straight_web_depth(section) / 2 / inertia_y(section)
