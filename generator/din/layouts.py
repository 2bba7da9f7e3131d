"""Records as the DIN 18800 kernels take them."""

from eckwerk.catalogues.bolts import Bolt
from eckwerk.catalogues.connections import Connection
from eckwerk.kernels.din18800 import bolts
from eckwerk.kernels.din18800.connections import Layout
from eckwerk.kernels.din18800.plates import Flange, Plate
from eckwerk.kernels.sections import ISection


def kernel_bolt(bolt: Bolt) -> bolts.Bolt:
    return bolts.Bolt(bolt.d, bolt.hole, bolt.As, bolt.washer_d, bolt.Fv * 1e3)


def layout_of(c: Connection) -> Layout:
    beam = c.beam
    return Layout(
        ISection(*beam.dimensions),
        kernel_bolt(c.bolt),
        Plate(c.bp, c.dp, float(c.type.per_row), c.w1, c.w2),
        Flange(beam.b, beam.tf, c.af, c.a2, c.a1 if c.type.extended else 0.0, c.e1),
        Flange(beam.b, beam.tf, c.af, c.a3, 0.0, 0.0),
        c.as_,
    )
