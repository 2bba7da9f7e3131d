"""Plastic resistances of an I-section and their interaction, DIN 18800-1 Table 16."""

from typing import NamedTuple

from eckwerk.kernels.din18800.materials import design_strength, shear_strength
from eckwerk.kernels.jit import formula
from eckwerk.kernels.limits import ROUNDING, utilisation
from eckwerk.kernels.sections import ISection, area, elastic_modulus, outstand, plastic_modulus, straight_web_depth

SMALL_AXIAL = 0.1
SMALL_SHEAR = 0.33
LARGEST_WEB_SHARE = 0.15  # of I_y, for a moment split into two flange forces: Kretz 2.2.1


class Member(NamedTuple):
    N_pl: float
    V_pl: float
    M_pl: float
    M_el: float  # with the 10 % of Kretz 2.2.1
    N_flange: float  # b·t·f
    h_s: float  # between the flanges' centres
    v_max: float  # greatest V/V_pl


@formula
def plastic_shear_force(s: ISection) -> float:
    return (s.h - s.tf) * s.tw * shear_strength(s.tf)


@formula
def member(s: ISection, strict: bool) -> Member:
    f = design_strength(s.tf)
    W_el, W_pl = elastic_modulus(s), plastic_modulus(s)
    if not strict:
        W = max(W_pl, 1.14 * W_el)
    elif outstand(s) / s.tf > 11.0:
        W = W_el
    else:
        W = W_pl
    V_pl, h_s = plastic_shear_force(s), s.h - s.tf
    return Member(area(s) * f, V_pl, W * f, 1.1 * W_el * f, s.b * s.tf * f, h_s, 0.9 if strict else 1.0)


@formula
def is_small_axial(n: float) -> bool:
    return n <= SMALL_AXIAL + ROUNDING


@formula
def moment_share(n: float, v: float) -> float:
    """Table 16 solved for m."""
    if v <= SMALL_SHEAR:
        return 1.0 if is_small_axial(n) else (1 - n) / 0.9
    if is_small_axial(n):
        return (1 - 0.37 * v) / 0.88
    return min(1.0, (1 - 0.89 * n - 0.33 * v) / 0.8)


@formula
def shear_share(m: float, n: float, v_max: float) -> float:
    """Table 16 solved for v, for an m that holds without shear."""
    v = (1 - 0.88 * m) / 0.37 if is_small_axial(n) else (1 - 0.8 * m - 0.89 * n) / 0.33
    return min(v_max, max(SMALL_SHEAR, v))


@formula
def axial_share(m: float, v: float) -> float:
    """Table 16 solved for n, for an m that holds without axial force."""
    n = 1 - 0.9 * m if v <= SMALL_SHEAR else (1 - 0.8 * m - 0.33 * v) / 0.89
    return min(1.0, max(SMALL_AXIAL, n))


@formula
def section_utilisation(m: Member, N: float, M: float, V: float) -> float:
    n, v = abs(N) / m.N_pl, abs(V) / m.V_pl
    return max(n, v / m.v_max, utilisation(abs(M), m.M_pl * moment_share(n, v)))


@formula
def is_slender(s: ISection) -> bool:
    """Beyond the flange limit of DIN 18800-1 Table 13, or with a web that buckles in shear."""
    return outstand(s) / s.tf > 12.9 or straight_web_depth(s) / s.tw > 70.0
