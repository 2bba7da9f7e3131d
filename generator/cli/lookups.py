"""`lookup` and `explain`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Option

from eckwerk.catalogues.errors import InputError
from eckwerk.catalogues.settings import Settings, language, make_settings
from eckwerk.generator.cli import console, options
from eckwerk.generator.cli.tables import Designation

if TYPE_CHECKING:
    from eckwerk.catalogues.matches import Outcome


def lookup(
    beam: Annotated[str | None, Option("--beam", metavar="NAME", help="Such as 'HEA 400'.")] = None,
    column: Annotated[str | None, Option("--column", metavar="NAME", help="Such as 'HEB 300'.")] = None,
    N: options.Axial = None,
    M: options.Moment = None,
    V: options.Shear = None,
    N_k: options.ServiceAxial = None,
    M_k: options.ServiceMoment = None,
    loads: Annotated[
        Path | None, Option("--loads", metavar="FILE", help="Joints and load cases, as CSV or xlsx.")
    ] = None,
    out: Annotated[Path | None, Option("--out", metavar="FILE", help="Write the results as .csv or .xlsx.")] = None,
    types: options.Types = None,
    bolt: options.Bolts = None,
    geometry: options.Geometry = None,
    sections: options.OwnSections = None,
    code: options.Code = "din18800",
    rules: options.Rules = "book",
    steel: options.Steel = "S235",
    grade: options.Grade = "10.9",
    unstiffened: options.Unstiffened = False,
    lang: options.Lang = "en",
    as_json: options.Json = False,
) -> bool:
    """Find the most economical connection that holds."""
    from eckwerk.generator.reading.corners import read_requests
    from eckwerk.generator.typified.catalogue import Catalogue, Kinds
    from eckwerk.generator.typified.search import look_up, search
    from eckwerk.output import records
    from eckwerk.output.files import refuse_overwriting, suffix_of

    settings, lang = make_settings(code, rules, steel, grade, not unstiffened), language(lang)
    catalogue, kinds = (
        Catalogue.read(sections, geometry),
        Kinds.named(options.comma_list(types), options.comma_list(bolt)),
    )
    forces = options.forces(N, M, V, N_k, M_k)
    if out:
        suffix_of(out, ".csv", ".xlsx")
        refuse_overwriting(out, (loads, geometry, sections))
    if loads and not forces:
        outcomes = search(catalogue, settings, read_requests(loads, catalogue, kinds, beam, column), 1)
    elif beam and column and forces and not loads:
        outcomes = [look_up(catalogue, settings, beam, column, forces, kinds)]
    else:
        raise InputError("give either --beam, --column, --N, --M and --V, or --loads FILE.")
    if out:
        rows = [records.corner_record(outcome, lang) for outcome in outcomes]
        records.write_records(out, "Lookup", rows, settings.stamp, lang)
    if loads:
        _show_corners(outcomes, out, settings, lang, as_json)
    else:
        _show_matches(outcomes[0], settings, lang, as_json)
    if doubtful := [match for outcome in outcomes for match in outcome.matches if match.fails_strict]:
        names = list(dict.fromkeys(match.connection.name for match in doubtful))
        listed = ", ".join(names[:5]) + (", …" if len(names) > 5 else "")
        console.tell(f"Warning: under rule set 'book' but not under 'strict': {listed}.")
    return all(outcome.matches for outcome in outcomes)


def _show_matches(outcome: "Outcome", settings: Settings, lang: str, as_json: bool) -> None:
    from eckwerk.generator.typified.search import failed_checks
    from eckwerk.output import records
    from eckwerk.output.terminal.matches import matches_text

    failures = failed_checks(outcome, settings)
    if not as_json:
        print(matches_text(outcome, failures, settings.stamp, lang))
        return
    fails = [step.title.to(lang) for step in failures]
    print(records.as_json(records.outcome_record(outcome, lang) | {"fails": fails}, settings.stamp))


def _show_corners(outcomes: "list[Outcome]", out: Path | None, settings: Settings, lang: str, as_json: bool) -> None:
    from eckwerk.output import records
    from eckwerk.output.terminal.matches import corners_text, written_text

    if as_json:
        print(records.as_json({"joints": [records.corner_record(each, lang) for each in outcomes]}, settings.stamp))
    else:
        print(written_text(outcomes, out, lang) if out else corners_text(outcomes, settings.stamp, lang))


def explain(
    designation: Designation,
    column: Annotated[str, Option("--column", metavar="NAME", help="Such as 'IPE 550'.")],
    ratio: Annotated[str | None, Option("--ratio", metavar="R", help="N/Npl of the cell.  [default: 0]")] = None,
    N: options.Axial = None,
    M: options.Moment = None,
    V: options.Shear = None,
    N_k: options.ServiceAxial = None,
    M_k: options.ServiceMoment = None,
    report: options.Report = None,
    joint: Annotated[
        Path | None,
        Option("--save-joint", metavar="FILE.toml", help="Write the connection as a joint file for 'check'."),
    ] = None,
    geometry: options.Geometry = None,
    sections: options.OwnSections = None,
    code: options.Code = "din18800",
    rules: options.Rules = "book",
    steel: options.Steel = "S235",
    grade: options.Grade = "10.9",
    unstiffened: options.Unstiffened = False,
    lang: options.Lang = "en",
    as_json: options.Json = False,
) -> bool:
    """Show the calculation of one cell, or of a connection under given forces."""
    from eckwerk.generator.typified.catalogue import Catalogue
    from eckwerk.generator.typified.cell import Explanation
    from eckwerk.output import records
    from eckwerk.output.sheets import sheet_record
    from eckwerk.output.terminal.sheets import sheet_text

    settings, lang = make_settings(code, rules, steel, grade, not unstiffened), language(lang)
    at, forces = (None if ratio is None else options.number("--ratio", ratio), options.forces(N, M, V, N_k, M_k))
    cell = Explanation(Catalogue.read(sections, geometry), settings, designation, column, at, forces)
    cell.save(report, joint, lang)
    if as_json:
        print(records.as_json(sheet_record(cell.sheet, lang), settings.stamp))
    else:
        print(sheet_text(cell.sheet, lang, sys.stdout.isatty()))
    return cell.holds
