"""The commands that a user waits for, as whole processes."""

import random
from pathlib import Path

from measure import process, repeated, report

from eckwerk.catalogues.sections import Sections

_PAGE = Path(__file__).resolve().parent.parent / "examples" / "printed_IH3A40_M20.csv"
_FORCES = "--N", -100, "--M", -200, "--V", 120


def quick() -> None:
    report("--help", repeated(9, "--help").seconds, "s", 0.3)
    for code in ("din18800", "ec3"):
        for command in (
            ("table", "IH3 A 40 20"),
            ("lookup", "--beam", "HEA 400", "--column", "HEB 400", *_FORCES),
            ("explain", "IH3 A 40 20", "--column", "IPE 550", "--ratio", -0.2),
        ):
            report(f"{command[0]}, {code}", repeated(7, *command, "--code", code).seconds, "s", 1)


def _load_file(cases: int) -> Path:
    """Ten cases a joint, on 30 beams and 20 columns."""
    rng, sections = random.Random(1), Sections()
    beams = rng.sample([s for s in sections if 240 <= s.h <= 600], 30)
    columns = rng.sample([s for s in sections if s.b >= 280], 20)
    lines = ["joint,beam,column,case,N [kN],M [kNm],V [kN]"]
    for joint in range(cases // 10):
        beam, column = rng.choice(beams), rng.choice(columns)
        scale = beam.b * beam.tf * beam.h * 218e-6
        for case in range(10):
            forces = rng.uniform(-80, 80), rng.uniform(-0.6, 0.2) * scale, rng.uniform(-100, 100)
            lines.append(f"J{joint},{beam.name},{column.name},LC{case}," + ",".join(f"{force:.2f}" for force in forces))
    path = Path(f"loads{cases}.csv")
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


def loads() -> None:
    few, many = ("lookup", "--loads", _load_file(10_000)), ("lookup", "--loads", _load_file(100_000))
    process(*few)
    seconds = repeated(3, *few).seconds
    report("lookup, 10,000 load cases", seconds, "s", 5)
    report("  ten times as many, against that", repeated(3, *many).seconds / seconds, "times", 10)


def audit() -> None:
    report("audit, one page", repeated(5, "audit", _PAGE).seconds, "s", 2)
    process("generate", "--format", "csv")
    result = repeated(3, "audit", "tables/cells.csv")
    report("audit, the whole catalogue as CSV", result.seconds, "s", 30)
    report("  memory", result.gigabytes, "GB", 1.5)
