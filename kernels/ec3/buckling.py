"""Buckling of members: EN 1993-1-1 6.3 with Annex B."""

import math

from eckwerk.kernels.ec3.materials import E, G
from eckwerk.kernels.jit import formula

CURVE_A, CURVE_B, CURVE_C, CURVE_D = 0.21, 0.34, 0.49, 0.76


@formula
def reduction(slenderness: float, alpha: float) -> float:
    """χ of 6.3.1.2, and χ_LT of 6.3.2.2."""
    if slenderness <= 0.2:
        return 1.0
    phi = 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2)
    return min(1.0, 1 / (phi + math.sqrt(phi**2 - slenderness**2)))


@formula
def flexural_slenderness(N_Rk: float, inertia: float, length: float) -> float:
    return length / math.pi * math.sqrt(N_Rk / (E * inertia))


@formula
def critical_moment(I_z: float, I_t: float, I_w: float, length: float) -> float:
    """Under a uniform moment, between forks."""
    N_z = math.pi**2 * E * I_z / length**2
    return N_z * math.sqrt(I_w / I_z + G * I_t / N_z)


@formula
def k_yy(plastic: bool, C_m: float, slenderness: float, n_y: float) -> float:
    """Table B.1."""
    if plastic:
        return C_m * (1 + min(slenderness - 0.2, 0.8) * n_y)
    return C_m * (1 + 0.6 * min(slenderness, 1.0) * n_y)


@formula
def k_zy_rigid(plastic: bool, k_yy: float) -> float:
    """Table B.1: members that do not twist."""
    return (0.6 if plastic else 0.8) * k_yy


@formula
def k_zy_twisting(plastic: bool, C_m: float, slenderness: float, n_z: float) -> float:
    """Table B.2."""
    k = 1 - (0.1 if plastic else 0.05) * min(slenderness, 1.0) * n_z / (C_m - 0.25)
    return min(k, 0.6 + slenderness) if plastic and slenderness < 0.4 else k
