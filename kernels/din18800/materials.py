"""Design strengths of S235 (St 37)."""

import math

from eckwerk.kernels.jit import formula

GAMMA_M = 1.1


@formula
def design_strength(thickness: float) -> float:
    """f = f_y,k/γ_M, DIN 18800-1 Table 1."""
    return (240.0 if thickness <= 40.0 else 215.0) / GAMMA_M


@formula
def shear_strength(thickness: float) -> float:
    return design_strength(thickness) / math.sqrt(3.0)


@formula
def weld_strength(thickness: float) -> float:
    """Of a fillet weld, STIRNPL 3.4.3."""
    return 0.95 * design_strength(thickness)
