"""A rolled beam or a welded, singly symmetric girder."""

from typing import NamedTuple

from eckwerk.kernels.jit import formula
from eckwerk.kernels.sections import ISection, inertia_y, web_inertia


class Girder(NamedTuple):
    """1 is the top flange, 2 the bottom one. A welded girder has r = 0."""

    h: float
    s: float
    r: float
    b1: float
    t1: float
    b2: float
    t2: float


@formula
def is_symmetric(g: Girder) -> bool:
    return g.b1 == g.b2 and g.t1 == g.t2


@formula
def as_section(g: Girder) -> ISection:
    """Of a symmetric girder."""
    return ISection(g.h, g.b1, g.s, g.t1, g.r)


@formula
def flange_lever(g: Girder) -> float:
    """h_F"""
    return g.h - (g.t1 + g.t2) / 2


@formula
def centroid(g: Girder) -> float:
    """From the top."""
    if is_symmetric(g):
        return g.h / 2
    h_w = g.h - g.t1 - g.t2
    moment = g.b1 * g.t1**2 / 2 + g.s * h_w * (g.t1 + h_w / 2) + g.b2 * g.t2 * (g.h - g.t2 / 2)
    return moment / (g.b1 * g.t1 + g.s * h_w + g.b2 * g.t2)


@formula
def web_share(g: Girder) -> float:
    """Of I_y."""
    if is_symmetric(g):
        return web_inertia(as_section(g)) / inertia_y(as_section(g))
    h_w, e1 = g.h - g.t1 - g.t2, centroid(g)
    web = g.s * h_w * (h_w**2 / 12 + (g.t1 + h_w / 2 - e1) ** 2)
    top = g.b1 * g.t1 * (g.t1**2 / 12 + (e1 - g.t1 / 2) ** 2)
    bottom = g.b2 * g.t2 * (g.t2**2 / 12 + (g.h - g.t2 / 2 - e1) ** 2)
    return web / (web + top + bottom)


@formula
def axial_shares(g: Girder, N: float) -> tuple[float, float]:
    """The top and bottom flanges' parts of N: the manual's half, or more if the centroid's position asks it."""
    bottom = N * (centroid(g) - g.t1 / 2) / flange_lever(g)
    return max(N / 2, N - bottom), max(N / 2, bottom)
