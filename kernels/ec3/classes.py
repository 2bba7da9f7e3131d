"""Classes of cross-sections (EN 1993-1-1 Table 5.2) and effective sections (EN 1993-1-5 4.4).

Joints and truss chords both use these.
"""

import math
from typing import NamedTuple

from eckwerk.kernels.ec3.materials import epsilon
from eckwerk.kernels.jit import formula
from eckwerk.kernels.sections import ISection, area, inertia_y, outstand, plastic_modulus, straight_web_depth


class Walls(NamedTuple):
    """A doubly symmetric section of two flanges and one web (I) or two (hollow)."""

    h: float
    tw: float
    tf: float
    webs: float
    A: float
    I_y: float
    W_pl: float
    c_f: float  # widths for c/t
    c_w: float
    b_f: float  # widths that ρ multiplies: of one flange, and of one web
    b_w: float
    thesis: bool  # Schneeweiß's constants, with every wall reduced whatever its class


@formula
def i_section_walls(s: ISection, weld_leg: float) -> Walls:
    c_f, c_w = outstand(s) - weld_leg, straight_web_depth(s) - 2 * weld_leg
    return Walls(s.h, s.tw, s.tf, 1.0, area(s), inertia_y(s), plastic_modulus(s), c_f, c_w, 2 * c_f, c_w, False)


@formula
def _class_by(slenderness: float, class_1: float, class_2: float, class_3: float) -> int:
    return 1 if slenderness <= class_1 else 2 if slenderness <= class_2 else 3 if slenderness <= class_3 else 4


@formula
def internal_class(c_over_t: float, fy: float, alpha: float, psi: float) -> int:
    """α ≥ 0.5 is the compressed share when plastic, ψ the ratio of the edge stresses when elastic."""
    if alpha > 0.5:
        class_1, class_2 = 396 / (13 * alpha - 1), 456 / (13 * alpha - 1)
    else:
        class_1, class_2 = 72.0, 83.0
    class_3 = 42 / (0.67 + 0.33 * psi) if psi > -1.0 else 124.0
    return _class_by(c_over_t / epsilon(fy), class_1, class_2, class_3)


@formula
def flange_class(w: Walls, fy: float) -> int:
    if w.webs == 1.0:
        return _class_by(w.c_f / w.tf / epsilon(fy), 9.0, 10.0, 14.0)
    return internal_class(w.c_f / w.tf, fy, 1.0, 1.0)


@formula
def web_class(w: Walls, fy: float, compression: float) -> int:
    """Under this axial force and the moment that exhausts the section with it."""
    alpha = min(1.0, 0.5 + compression / (2 * w.webs * w.c_w * w.tw * fy))
    return internal_class(w.c_w / w.tw, fy, alpha, min(1.0, 2 * compression / (w.A * fy) - 1))


@formula
def section_class(w: Walls, fy: float, compression: float) -> int:
    return max(flange_class(w, fy), web_class(w, fy, compression))


@formula
def plate_slenderness(c_over_t: float, k_sigma: float, fy: float, thesis: bool) -> float:
    if thesis:
        return c_over_t * math.sqrt(fy / (190_000 * k_sigma))
    return c_over_t / (28.4 * epsilon(fy) * math.sqrt(k_sigma))


@formula
def internal_reduction(slenderness: float, psi: float) -> float:
    if slenderness <= 0.5 + math.sqrt(0.085 - 0.055 * psi):
        return 1.0
    return min(1.0, (slenderness - 0.055 * (3 + psi)) / slenderness**2)


@formula
def flange_reduction_at(w: Walls, slenderness: float) -> float:
    if w.webs == 2.0:
        return internal_reduction(slenderness, 1.0)
    return 1.0 if slenderness <= 0.748 else min(1.0, (slenderness - 0.188) / slenderness**2)


@formula
def flange_reduction(w: Walls, fy: float) -> float:
    if not w.thesis and flange_class(w, fy) < 4:
        return 1.0
    k_sigma = 4.0 if w.webs == 2.0 else 0.425 if w.thesis else 0.43
    return flange_reduction_at(w, plate_slenderness(w.c_f / w.tf, k_sigma, fy, w.thesis))


@formula
def web_reduction(w: Walls, fy: float, psi: float) -> float:
    """For ψ = 1 and for −1 ≤ ψ < 0."""
    if not w.thesis and internal_class(w.c_w / w.tw, fy, 1 / (1 - min(0.0, psi)), psi) < 4:
        return 1.0
    k_sigma = 4.0 if psi == 1.0 else 23.9 if psi == -1.0 else 7.81 - 6.29 * psi + 9.78 * psi**2
    return internal_reduction(plate_slenderness(w.c_w / w.tw, k_sigma, fy, w.thesis), psi)


@formula
def reduced_area(w: Walls, rho_f: float, rho_w: float) -> float:
    return w.A - 2 * (1 - rho_f) * w.b_f * w.tf - w.webs * (1 - rho_w) * w.b_w * w.tw


@formula
def effective_area(w: Walls, fy: float) -> float:
    """Under uniform compression."""
    return reduced_area(w, flange_reduction(w, fy), web_reduction(w, fy, 1.0))


@formula
def effective_modulus(w: Walls, fy: float) -> float:
    """Under M_y alone. Distances count from mid-depth towards the compression flange."""
    A_f, z_f = (1 - flange_reduction(w, fy)) * w.b_f * w.tf, (w.h - w.tf) / 2
    # EN 1993-1-5 4.4(3): ψ from the effective flange and the gross web.
    shift = 0.0 if w.thesis else A_f * z_f / (w.A - A_f)
    b_c = min(w.b_w / 2 + shift, 0.99 * w.b_w)
    rho = web_reduction(w, fy, 1 - w.b_w / b_c)
    gap = (1 - rho) * b_c
    A_w, z_w = w.webs * gap * w.tw, w.b_w / 2 - 0.4 * rho * b_c - gap / 2
    A_eff = w.A - A_f - A_w
    z_s = (A_f * z_f + A_w * z_w) / A_eff
    I_eff = w.I_y - A_f * (z_f**2 + w.tf**2 / 12) - A_w * (z_w**2 + gap**2 / 12) - A_eff * z_s**2
    return I_eff / (w.h / 2 + abs(z_s))


@formula
def modulus_of_class(w: Walls, section_class: int, W_eff: float) -> float:
    return w.W_pl if section_class <= 2 else 2 * w.I_y / w.h if section_class == 3 else W_eff
