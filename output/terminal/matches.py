"""The results of a look-up as text."""

import math
from collections.abc import Sequence
from pathlib import Path

from eckwerk.catalogues.matches import Match, Outcome
from eckwerk.catalogues.sheets import Step
from eckwerk.catalogues.text import Text
from eckwerk.output import labels
from eckwerk.output.page import code_text, number
from eckwerk.output.terminal.columns import aligned, wrapped

RANKING = Text(
    "Ranked by the mass of plate and bolts; those that need no web reinforcement or backing plates come first.",
    "Geordnet nach der Masse von Platte und Schrauben; zuerst die ohne Stegverstärkung und Unterlegbleche.",
)
NONE_HOLDS = Text("No connection holds.", "Kein Anschluss trägt.")
WRITTEN = Text(
    "A connection holds for {holding} of {joints} joints: {path}",
    "Für {holding} von {joints} Knoten trägt ein Anschluss: {path}",
)
NEAREST = Text("Nearest", "Am nächsten")
NEEDS = Text("Needs", "Braucht")
JOINT = Text("Joint", "Knoten")
WEB = Text("web {t:.1f}", "Steg {t:.1f}")
BACKING = Text("backing {t}", "Bleche {t}")
EXTRAS = Text(
    "web: thickness to reinforce the column's web to; backing: thickness of backing plates [mm].",
    "Steg: Dicke, auf die der Stützensteg zu verstärken ist; Bleche: Dicke der Unterlegbleche [mm].",
)
NOT_STRICT = Text(
    "! holds under rule set 'book' but not under 'strict'.", "! trägt nach 'book', aber nicht nach 'strict'."
)
DERIVED = Text(
    "Dimensions are derived unless you gave your own; 'eckwerk explain' shows them with the calculation.",
    "Die Maße sind abgeleitet, soweit keine eigenen angegeben sind; 'eckwerk explain' zeigt sie mit der Rechnung.",
)


def _name(match: Match) -> str:
    return match.connection.name + (" !" if match.fails_strict else "")


def _needs(match: Match, lang: str) -> str:
    web = math.ceil(10 * match.web_thickness) / 10
    return ", ".join(words.fill(t=t).to(lang) for words, t in ((WEB, web), (BACKING, match.backing_plate)) if t)


def _key(matches: Sequence[Match], lang: str) -> list[str]:
    lines = [RANKING]
    if any(match.web_thickness or match.backing_plate for match in matches):
        lines.append(EXTRAS)
    if any(match.fails_strict for match in matches):
        lines.append(NOT_STRICT)
    return wrapped(line.to(lang) for line in (*lines, DERIVED))


def _table(matches: Sequence[Match], lang: str) -> list[str]:
    rows = [[labels.CONNECTION.to(lang), "kg", "η", "MRd", "VRd", NEEDS.to(lang), labels.GOVERNING.to(lang)]]
    for match in matches:
        resistances = (
            f"{number(R, 1, lang)} {code_text(limit)}"
            for R, limit in ((match.M_R, match.M_limit), (match.V_R, match.V_limit))
        )
        figures = number(match.connection.mass, 1, lang), number(match.utilisation, 3, lang), *resistances
        rows.append([_name(match), *figures, _needs(match, lang), match.governing.title.to(lang)])
    return aligned(rows, "<>>>><<")


def matches_text(outcome: Outcome, failures: Sequence[Step], stamp: str, lang: str) -> str:
    """`failures` are the checks that the nearest connection fails."""
    corner = outcome.corner
    members = f"{labels.BEAM.to(lang)} {corner.beam.name}, {labels.COLUMN.to(lang)} {corner.column.name}"
    lines = [f"{members}: {labels.FORCES.fill(**corner.cases[0].forces._asdict()).to(lang)}", ""]
    if outcome.matches:
        lines += [*_table(outcome.matches, lang), "", *_key(outcome.matches, lang)]
    elif outcome.nearest:
        lines += [f"{NONE_HOLDS.to(lang)} {NEAREST.to(lang)}:", *_table([outcome.nearest], lang), ""]
        lines += [
            f"{labels.FAILS.to(lang)}: {step.title.to(lang)}, η = {number(step.value, 3, lang)}" for step in failures
        ]
    elif outcome.obstacle:
        lines.append(f"{NONE_HOLDS.to(lang)[:-1]}: {outcome.obstacle.to(lang)}.")
    return "\n".join([*lines, stamp])


def corners_text(outcomes: Sequence[Outcome], stamp: str, lang: str) -> str:
    rows = [[text.to(lang) for text in (JOINT, labels.BEAM, labels.COLUMN, labels.CONNECTION)]]
    rows[0] += ["η", labels.CASE.to(lang), NEEDS.to(lang), labels.GOVERNING.to(lang)]
    for outcome in outcomes:
        corner, best = outcome.corner, outcome.matches[0] if outcome.matches else None
        row = [
            corner.name,
            corner.beam.name,
            corner.column.name,
            _name(best) if best else labels.FAILS.to(lang).upper(),
        ]
        if match := best or outcome.nearest:
            nearest = "" if best else f"{NEAREST.to(lang)} {match.connection.name}: "
            row += [
                number(match.utilisation, 3, lang),
                match.case.name,
                _needs(match, lang),
                nearest + match.governing.title.to(lang),
            ]
        else:
            row += ["", "", "", outcome.obstacle.to(lang) if outcome.obstacle else ""]
        rows.append(row)
    chosen = [outcome.matches[0] for outcome in outcomes if outcome.matches]
    return "\n".join([*aligned(rows, "<<<<><<<"), "", *_key(chosen, lang), stamp])


def written_text(outcomes: Sequence[Outcome], path: Path, lang: str) -> str:
    holding = sum(bool(outcome.matches) for outcome in outcomes)
    return WRITTEN.fill(holding=holding, joints=len(outcomes), path=path).to(lang)
