"""Compressed truss chords after Schneeweiß: concept I (rigid truss, N with M) and II (pinned, N alone)."""

import math
from typing import NamedTuple

from eckwerk.kernels.ec3 import buckling, classes
from eckwerk.kernels.ec3.buckling import CURVE_A, CURVE_B, CURVE_C, CURVE_D
from eckwerk.kernels.ec3.classes import Walls
from eckwerk.kernels.ec3.materials import SQRT2, Factors
from eckwerk.kernels.jit import Floats, Sweep, formula
from eckwerk.kernels.limits import least
from eckwerk.kernels.sections import ISection, fillets, inertia_z, section_from, web_depth

WELDED_I, ROLLED_I, COLD_FORMED_RHS, HOT_FINISHED_RHS = 0.0, 1.0, 2.0, 3.0


class Chord(NamedTuple):
    section: ISection  # r is the root radius, or a hollow section's outer corner radius
    make: float
    weld: float  # throat
    fy: float
    e: float  # M_y/N
    L_y: float  # buckling lengths; 0 leaves the check out
    L_z: float
    C_m: float
    sigma_cr_web: float  # from a buckling analysis; 0 for none
    sigma_cr_flange: float


class ChordResult(NamedTuple):
    flange_class: float
    web_class: float
    A: float
    A_eff: float
    W: float
    N_I: float  # of the cross-section
    N_II: float
    lambda_y: float
    lambda_z: float
    chi_y: float
    chi_z: float
    chi_LT: float
    N_Rd_I: float  # of the member
    mode_I: float  # 0 cross-section, 1 buckling about y, 2 about z
    N_Rd_II: float
    mode_II: float


@formula
def _hollow(depth: float, width: float, t_side: float, t_end: float, r: float) -> tuple[float, float, float]:
    """Area, plastic modulus and second moment."""
    inner_depth, inner_width = depth - 2 * t_end, width - 2 * t_side
    outer, inner = fillets(r, depth / 2, True), fillets(max(0.0, r - max(t_side, t_end)), inner_depth / 2, True)
    return (
        depth * width - inner_depth * inner_width - outer[0] + inner[0],
        (width * depth**2 - inner_width * inner_depth**2) / 4 - outer[1] + inner[1],
        (width * depth**3 - inner_width * inner_depth**3) / 12 - outer[2] + inner[2],
    )


@formula
def walls(chord: Chord, centreline: bool) -> Walls:
    s = chord.section
    if chord.make >= COLD_FORMED_RHS:
        A, W_pl, I_y = _hollow(s.h, s.b, s.tw, s.tf, s.r)
        c_f, c_w = s.b - 3 * s.tw, s.h - 3 * s.tf
        w = Walls(s.h, s.tw, s.tf, 2.0, A, I_y, W_pl, c_f, c_w, c_f, c_w, False)
    else:
        w = classes.i_section_walls(s, SQRT2 * chord.weld)
    if not centreline:
        return w
    c_f = s.b / 2 if w.webs == 1.0 else s.b - s.tw
    return Walls(s.h, s.tw, s.tf, w.webs, w.A, w.I_y, w.W_pl, c_f, s.h - s.tf, s.b, web_depth(s), True)


@formula
def effective_section(chord: Chord, w: Walls) -> tuple[float, float]:
    """A_eff and W_eff. With critical stresses both come from one doubly symmetric section: thesis 4.5."""
    if chord.sigma_cr_web == 0.0:
        return classes.effective_area(w, chord.fy), classes.effective_modulus(w, chord.fy)
    rho_f = classes.flange_reduction_at(w, math.sqrt(chord.fy / chord.sigma_cr_flange))
    rho_w = classes.internal_reduction(math.sqrt(chord.fy / chord.sigma_cr_web), 1.0)
    flanges = 2 * (1 - rho_f) * w.b_f * w.tf * (((w.h - w.tf) / 2) ** 2 + w.tf**2 / 12)
    webs = w.webs * w.tw * ((1 - rho_w) * w.b_w) ** 3 / 12
    return classes.reduced_area(w, rho_f, rho_w), 2 * (w.I_y - flanges - webs) / w.h


@formula
def curves(chord: Chord) -> tuple[float, float, float]:
    """α about y and z (EN 1993-1-1 Table 6.2) and α_LT (Table 6.4)."""
    s, deep = chord.section, chord.section.h / chord.section.b > 2.0
    if chord.make == WELDED_I:
        y, z = (CURVE_B, CURVE_C) if s.tf <= 40.0 else (CURVE_C, CURVE_D)
        return y, z, CURVE_D if deep else CURVE_C
    if chord.make == ROLLED_I:
        y, z = (CURVE_A, CURVE_B) if s.h / s.b > 1.2 and s.tf <= 40.0 else (CURVE_B, CURVE_C)
        return y, z, CURVE_B if deep else CURVE_A
    curve = CURVE_A if chord.make == HOT_FINISHED_RHS else CURVE_C
    return curve, curve, CURVE_D


@formula
def _twisting_reduction(chord: Chord, M_Rk: float, I_z: float) -> float:
    """χ_LT of an I-section between the lateral restraints; the fillets' share of I_t is left out."""
    s = chord.section
    I_t, I_w = (2 * s.b * s.tf**3 + web_depth(s) * s.tw**3) / 3, I_z * (s.h - s.tf) ** 2 / 4
    return buckling.reduction(math.sqrt(M_Rk / buckling.critical_moment(I_z, I_t, I_w, chord.L_z)), curves(chord)[2])


class _Member(NamedTuple):
    N_y: float  # χ_y·N_Rk/γ_M1
    N_z: float
    M_y: float  # χ_LT·M_y,Rk/γ_M1
    lambda_y: float
    lambda_z: float
    plastic: bool
    twists: bool


@formula
def _interaction(chord: Chord, member: _Member, N: float, about_z: bool) -> float:
    """The left side of (6.61) or (6.62)."""
    n_y, n_z, m = N / member.N_y, N / member.N_z, N * chord.e / member.M_y
    k_yy = buckling.k_yy(member.plastic, chord.C_m, member.lambda_y, n_y)
    if not about_z:
        return n_y + k_yy * m
    if member.twists:
        return n_z + buckling.k_zy_twisting(member.plastic, chord.C_m, member.lambda_z, n_z) * m
    return n_z + buckling.k_zy_rigid(member.plastic, k_yy) * m


@formula
def _largest_force(chord: Chord, member: _Member, about_z: bool) -> float:
    low, high = 0.0, member.N_z if about_z else member.N_y
    for _ in range(50):
        N = (low + high) / 2
        low, high = (N, high) if _interaction(chord, member, N, about_z) <= 1.0 else (low, N)
    return low


@formula
def chord_resistance(chord: Chord, centreline: bool, factors: Factors) -> ChordResult:
    s, fy, w = chord.section, chord.fy, walls(chord, centreline)
    flange_class, web_class = classes.flange_class(w, fy), classes.web_class(w, fy, w.A * fy)
    section_class = max(flange_class, web_class)
    A_eff, W_eff = effective_section(chord, w)
    W = classes.modulus_of_class(w, section_class, W_eff)
    N_II = A_eff * fy / factors.gamma_M0
    N_I = fy / factors.gamma_M0 / (1 / A_eff + chord.e / W)
    I_z = inertia_z(s) if w.webs == 1.0 else _hollow(s.b, s.h, s.tf, s.tw, s.r)[2]
    lambda_y = buckling.flexural_slenderness(A_eff * fy, w.I_y, chord.L_y)
    lambda_z = buckling.flexural_slenderness(A_eff * fy, I_z, chord.L_z)
    chi_y, chi_z = buckling.reduction(lambda_y, curves(chord)[0]), buckling.reduction(lambda_z, curves(chord)[1])
    twists = w.webs == 1.0 and chord.L_z > 0.0
    chi_LT = _twisting_reduction(chord, W * fy, I_z) if twists else 1.0
    f_d = fy / factors.gamma_M1
    member = _Member(
        chi_y * A_eff * f_d, chi_z * A_eff * f_d, chi_LT * W * f_d, lambda_y, lambda_z, section_class <= 2, twists
    )
    I_about_y = _largest_force(chord, member, False) if chord.L_y > 0.0 else math.inf
    I_about_z = _largest_force(chord, member, True) if chord.L_z > 0.0 else math.inf
    N_Rd_I, mode_I = least((N_I, I_about_y, I_about_z))
    N_Rd_II, mode_II = least(
        (N_II, member.N_y if chord.L_y > 0.0 else math.inf, member.N_z if chord.L_z > 0.0 else math.inf)
    )
    return ChordResult(
        float(flange_class), float(web_class), w.A, A_eff, W, N_I, N_II, lambda_y, lambda_z, chi_y, chi_z, chi_LT,
        N_Rd_I, float(mode_I), N_Rd_II, float(mode_II),
    )  # fmt: skip


@Sweep
def rate_chords(chords: Floats, centreline: bool, factors: Factors, out: Floats) -> None:
    """Each row of `chords` is a flattened `Chord`, each row of `out` a `ChordResult`."""
    for i in range(len(chords)):
        c = chords[i]
        chord = Chord(section_from(c), c[5], c[6], c[7], c[8], c[9], c[10], c[11], c[12], c[13])
        result = chord_resistance(chord, centreline, factors)
        for k in range(len(result)):
            out[i, k] = result[k]
