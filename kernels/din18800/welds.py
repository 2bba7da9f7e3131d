"""The fillet welds between beam and plate in the plastic state: STIRNPL 3.5.1."""

import math
from typing import NamedTuple

from eckwerk.kernels.din18800.girders import Girder, centroid, is_symmetric
from eckwerk.kernels.din18800.materials import weld_strength
from eckwerk.kernels.jit import formula
from eckwerk.kernels.limits import utilisation

GIRDER_CORNER = 5.0  # left unwelded where a girder's web meets its flanges


class Welds(NamedTuple):
    a_F1: float
    a_F2: float
    a_S: float
    above: float  # the plate beyond the flanges
    below: float
    through_fillets: bool  # the web weld runs on round a rolled beam's fillets


class WeldState(NamedTuple):
    sigma_R: float
    l_SQ: float
    l_F1: float
    l_F2: float
    tau: float
    sigma: float  # that the web weld has left beside τ
    l_SN: float
    x_F: float  # share of the flange welds that N takes: 0 in case I, more in case II
    N_R: float
    W_S: float
    W_F: float
    M_R: float


@formula
def outer_throats(w: Welds) -> tuple[float, float]:
    """An outer fillet is no larger than the plate that stands out beyond the flange."""
    return min(w.a_F1, w.above / math.sqrt(2.0)), min(w.a_F2, w.below / math.sqrt(2.0))


@formula
def _gaps(g: Girder, w: Welds) -> tuple[float, float]:
    """v and w of Table 8."""
    if g.r == 0.0:
        return GIRDER_CORNER, GIRDER_CORNER + g.s / 2
    return 0.0 if w.through_fillets else g.r, g.r + g.s / 2


@formula
def _balanced_moment(g: Girder, w: Welds, N: float, sigma: float, sigma_R: float) -> float:
    """The plastic moment about the axis at which the welds' forces are in equilibrium with ±N.

    The manual takes the girder's centroid, which overrates welds that are not symmetric.
    """
    v, gap = _gaps(g, w)
    places = (0.0, g.t1, g.h - g.t2, g.h)
    a_O1, a_O2 = outer_throats(w)
    forces = (a_O1 * g.b1, w.a_F1 * (g.b1 - 2 * gap), w.a_F2 * (g.b2 - 2 * gap), a_O2 * g.b2)
    start, end, q = g.t1 + v, g.h - g.t2 - v, 2 * w.a_S * sigma
    surplus = (forces[0] + forces[1] - forces[2] - forces[3]) * sigma_R
    M = math.inf
    for signed in (N, -N):
        in_web = min(end, max(start, (start + end) / 2 + (signed - surplus) / (2 * q))) if q > 0.0 else start
        for axis in (in_web, places[0], places[1], places[2], places[3]):
            about_axis = q * ((end - axis) * abs(end - axis) - (start - axis) * abs(start - axis)) / 2
            for i in range(4):
                about_axis += forces[i] * sigma_R * abs(places[i] - axis)
            M = min(M, about_axis - signed * (axis - centroid(g)))
    return max(0.0, M)


@formula
def weld_state(g: Girder, w: Welds, N: float, V: float, thickest: float) -> WeldState:
    """The web weld takes V and as much of N as it can; what is left of all welds takes M."""
    sigma_R, e1 = weld_strength(thickest), centroid(g)
    v, gap = _gaps(g, w)
    l1, l2 = e1 - g.t1, g.h - e1 - g.t2
    l_SQ, l_F1, l_F2 = l1 + l2 - 2 * v, g.b1 / 2 - gap, g.b2 / 2 - gap
    tau = abs(V) / (2 * w.a_S * l_SQ)
    sigma = math.sqrt(max(0.0, sigma_R**2 - tau**2))
    N_web = 2 * w.a_S * l_SQ * sigma
    a_O1, a_O2 = outer_throats(w)
    N_flanges = (a_O1 * g.b1 + 2 * w.a_F1 * l_F1 + a_O2 * g.b2 + 2 * w.a_F2 * l_F2) * sigma_R
    x_S = min(1.0, utilisation(abs(N), N_web))
    x_F = min(1.0, max(0.0, abs(N) - N_web) / N_flanges)
    W_S = w.a_S * ((l1 - v) ** 2 + (l2 - v) ** 2) * (1 - x_S**2)
    W_F = (1 - x_F) * (a_O1 * e1 * g.b1 + 2 * w.a_F1 * l1 * l_F1 + a_O2 * (g.h - e1) * g.b2 + 2 * w.a_F2 * l2 * l_F2)
    M_R = W_S * sigma + W_F * sigma_R
    if not (is_symmetric(g) and w.a_F1 == w.a_F2 and a_O1 == a_O2):
        M_R = min(M_R, _balanced_moment(g, w, N, sigma, sigma_R))
    return WeldState(sigma_R, l_SQ, l_F1, l_F2, tau, sigma, x_S * l_SQ, x_F, N_web + N_flanges, W_S, W_F, M_R)


@formula
def web_shear_resistance(w: Welds, state: WeldState) -> float:
    return 2 * w.a_S * state.l_SQ * state.sigma_R


@formula
def weld_utilisation(state: WeldState, N: float, M: float) -> float:
    return max(state.tau / state.sigma_R, utilisation(abs(N), state.N_R), utilisation(abs(M), state.M_R))


@formula
def required_flange_weld(g: Girder, w: Welds, N: float, M: float, V: float, thickest: float) -> float:
    """One throat for both flanges, with the given web weld; infinite if no throat is enough."""
    low, high = 0.0, 1024.0
    for _ in range(50):
        a_F = (low + high) / 2
        state = weld_state(g, Welds(a_F, a_F, w.a_S, w.above, w.below, w.through_fillets), N, V, thickest)
        low, high = (low, a_F) if weld_utilisation(state, N, M) <= 1.0 else (a_F, high)
    return high if high < 1024.0 else math.inf
