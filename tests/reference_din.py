"""The DIN 18800 table rules once more, plainly and slowly, sharing no code with the product.

Section values are integrated strip by strip, and every resistance is found by searching for the largest
force that passes a check, where the kernels solve for it.
"""

import math
from functools import cache

import numpy as np

# d: stress area, washer diameter (STIRNPL manual, Table 6; DIN 6916)
BOLTS = {
    12: (84.3, 24),
    16: (157, 30),
    20: (245, 37),
    22: (303, 39),
    24: (353, 44),
    27: (459, 50),
    30: (561, 56),
    36: (817, 66),
}


def largest(passes, high):
    low = 0.0
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if passes(middle) else (low, middle)
    return low


def strength(thickness):
    return (240 if thickness <= 40 else 215) / 1.1


@cache
def integrated(h, b, s, t, r):
    """A, I_y and W_pl."""
    A = inertia = W_pl = 0.0
    for start, end in ((0, h / 2 - t - r), (h / 2 - t - r, h / 2 - t), (h / 2 - t, h / 2)):
        edges = np.linspace(start, end, 40_001)
        z, dz = (edges[1:] + edges[:-1]) / 2, (end - start) / 40_000
        into_fillet = np.clip(z - (h / 2 - t - r), 0, r)
        width = np.where(z > h / 2 - t, b, s + 2 * (r - np.sqrt(r * r - into_fillet**2)))
        A, inertia, W_pl = (
            A + 2 * width.sum() * dz,
            inertia + 2 * (width * z * z).sum() * dz,
            W_pl + 2 * (width * z).sum() * dz,
        )
    return A, inertia, W_pl


class Bar:
    def __init__(self, section, strict):
        self.h, self.b, self.s, self.t, self.r = section.dimensions
        A, inertia, W_pl = integrated(*section.dimensions)
        self.f, self.W_el = strength(self.t), inertia / (self.h / 2)
        self.N, self.V = A * self.f, (self.h - self.t) * self.s * self.f / math.sqrt(3)
        self.M = max(W_pl, 1.14 * self.W_el) * self.f
        if strict:
            self.M = (self.W_el if (self.b / 2 - self.s / 2 - self.r) / self.t > 11 else W_pl) * self.f
        self.v_max = 0.9 if strict else 1.0

    def holds(self, N, M, V):
        n, m, v = abs(N) / self.N, M / self.M, abs(V) / self.V
        if v > self.v_max or n > 1:
            return False
        if n <= 0.1 + 1e-7:
            return (m if v <= 0.33 else 0.88 * m + 0.37 * v) <= 1 + 1e-12
        return (0.9 * m + n if v <= 0.33 else 0.8 * m + 0.89 * n + 0.33 * v) <= 1 + 1e-12

    def largest(self, holds, high, jump):
        """Table 16 is not monotonic where its fields meet, so search on both sides of the jump."""
        beyond = largest(lambda x: x <= jump or holds(x), high)
        return beyond if beyond > jump * (1 + 1e-5) else largest(holds, jump)


class Corner:
    def __init__(self, c, column, strict):
        self.c, self.strict, self.n, self.d = c, strict, c.type.per_row, c.bolt.d
        self.beam, self.column = Bar(c.beam, strict), Bar(column, strict)
        self.lever = self.beam.h - self.beam.t
        exact = BOLTS[self.d][0] * 1000 / 1.375
        N_R = min(exact, float(f"{exact:.3g}")) if strict else float(f"{exact:.3g}")
        self.row = N_R * (3.6 if strict and self.n == 4 else self.n)
        self.Z2 = largest(self.flush_holds, 1e8)
        self.Z1 = largest(self.extended_holds, 1e8) if c.type.extended else self.Z2

    def plate(self):
        c, f = self.c, strength(self.c.dp)
        per_mm = 1.1 * c.dp**2 * f / 4
        return c.bp * per_mm, (c.bp - self.n * (self.d + 2)) * per_mm, c.bp * c.dp * f / math.sqrt(3)

    def extended_holds(self, Z):
        c, (gross, net, shear) = self.c, self.plate()
        c1 = c.a1 - math.sqrt(2) * c.af / 3 - (BOLTS[self.d][1] + c.dp) / 4
        K = max(0, (Z / 2 * c1 - gross) / c.e1)
        return K * c.e1 <= net and Z / 2 + K <= self.row and Z / 2 <= shear

    def flush_holds(self, Z):
        c, beam, D, (gross, net, shear) = self.c, self.beam, BOLTS[self.d][1], self.plate()
        c1, c3 = c.a2 - beam.t - D / 4 - c.dp / 2, D / 2 + c.dp
        hinge = min(gross, max(0, 1.1 * beam.b * beam.t**2 * beam.f / 4 * (1 - (Z / (beam.b * beam.t * beam.f)) ** 2)))
        K = max(0, (Z * c1 - hinge) / c3)
        if self.strict and Z * self.lever > self.row * (beam.h - c.a2 - beam.t / 2):
            return False
        return K * c3 <= net and Z + K <= self.row and max(Z, K) <= shear

    def ruled_out(self):
        c, column = self.c, self.column
        if (column.b - c.w1 - 2 * c.w2) / 2 < 1.2 * (self.d + 2) - 1e-9:
            return "b"
        return "c" if c.w1 - BOLTS[self.d][1] < 2 * column.r + column.s - 1e-9 or column.t < c.dp / 2 else ""

    def backing_plate(self):
        factor = {("IH1"): 1.0, "IH2": 1.25, "IH3": 0.8, "IH4": 1.0}[self.c.type.name]
        return self.d if self.column.t < factor * self.d - 1e-9 else 0

    def beam_moment(self, N, with_flanges):
        beam = self.beam
        limits = [(beam.N + N) / 2 * self.lever, 1.1 * beam.W_el * beam.f, largest(lambda M: beam.holds(N, M, 0), 1e11)]
        if with_flanges and abs(N) > 0.100001 * beam.N:
            limits.append((beam.b * beam.t * beam.f - abs(N) / 2) * self.lever)
        return min(limits)

    def bearing(self, width, thickness):
        c, hole = self.c, self.d + 2
        pitch = min(c.e3 / hole, 3.5)
        edge, gauge = (width - c.w1 - 2 * c.w2) / 2 / hole, min(c.w1, c.w2 or c.w1) / hole
        factors = min(2, 0.72 * pitch - 0.51), min(3, 1.08 * pitch - 0.77)
        alpha = min(np.interp(edge, (1.2, 1.5), factors), np.interp(gauge, (2.4, 3.0), factors))
        return self.n * thickness * self.d * alpha * strength(thickness)

    def cell(self, ratio):
        """M, its code, V, its code and the star; or the code alone."""
        beam, column, N = self.beam, self.column, ratio * self.beam.N
        too_much_shear = not column.holds(0, 0, N)
        if self.Z1 + self.Z2 < N:
            return "0s" if too_much_shear else "0a"
        if too_much_shear:
            return "s"
        moments = {"a": (self.Z1 - N / 2) * self.lever, "r": self.beam_moment(N, True)}
        moments["s"] = largest(lambda M: column.holds(0, M, N), 1e11)
        M = min(moments.values())
        bolts = self.n * 0.55 * math.pi * self.d**2 / 4 * 1000 / 1.1
        shears = {
            "a": min(bolts, self.bearing(column.b, column.t), self.bearing(self.c.bp, self.c.dp)),
            "r": beam.largest(lambda V: beam.holds(N, M, V), 1e8, 0.33 * beam.V),
            "s": column.largest(lambda V: column.holds(V, M, N), 1e8, 0.1 * column.N),
        }
        a, tau = column.h - column.t, column.f / math.sqrt(3)
        star = abs(-M / (a * self.lever * column.s) - N / (2 * a * column.s)) > tau
        return M / 1e6, min(moments, key=moments.get), min(shears.values()) / 1e3, min(shears, key=shears.get), star

    def reversal(self, ratio):
        N = ratio * self.beam.N
        return max(0, min((self.Z2 - N / 2) * self.lever, self.beam_moment(N, self.strict))) / 1e6
