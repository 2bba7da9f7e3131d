"""Runs in metku's environment: rates the joints given on standard input."""

import contextlib
import io
import json
import sys
import time

from metku.eurocodes.en1993.en1993_1_8 import en1993_1_8 as rules
from metku.sections.steel.ISection import HEB, IPE
from metku.structures.steel.end_plate_joint import EndPlateJoint

task = json.load(sys.stdin)
places = [
    {"flange": rules.END_ROW, "plate": rules.ROW_OUTSIDE_BEAM_TENSION_FLANGE},
    {"flange": rules.END_ROW, "plate": rules.FIRST_ROW_BELOW_BEAM_TENSION_FLANGE},
]
parts = [(IPE(beam, fy=235), HEB(column, fy=235), t, rules.Bolt(d, 10.9)) for beam, column, t, d in task["joints"]]
built, moments = [], []
with contextlib.redirect_stdout(io.StringIO()):
    for beam, column, thickness, bolt in parts:
        heights = [task["above"] + beam.h / 2 - y for y in task["rows"]]
        plate = thickness, task["width"], "S235", task["above"], task["below"]
        bolts = bolt, heights, (task["width"] - task["gauge"]) / 2, places
        built.append(EndPlateJoint(column, beam, *plate, *bolts, [[0, 1]], [places], [rules.TENSION_ROW] * 2))
    start = time.perf_counter()  # neither side is timed while it builds its input
    for joint in built:
        moments.append(float(joint.bending_resistance()))
        joint.Sj_ini()
    seconds = time.perf_counter() - start
print(json.dumps({"seconds": seconds, "moments": moments}))
