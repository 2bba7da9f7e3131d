"""`audit`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from eckwerk.catalogues.settings import language
from eckwerk.generator.cli import options


def audit(
    file: Annotated[Path, Argument(metavar="FILE", help="Tables or a list of cells, as CSV or xlsx.")],
    out: Annotated[
        Path | None, Option("--out", metavar="MARKED.xlsx", help="Write a copy with the findings marked.")
    ] = None,
    tolerance: Annotated[
        str | None, Option("--tolerance", metavar="PERCENT", help="In place of one unit of the last digit.")
    ] = None,
    connection: Annotated[
        str | None, Option("--connection", metavar="NAME", help="For a table that names none.")
    ] = None,
    geometry: options.Geometry = None,
    sections: options.OwnSections = None,
    code: Annotated[
        str | None, Option("--code", metavar="din18800|ec3", help="Default: as the file records, or din18800.")
    ] = None,
    rules: Annotated[
        str | None, Option("--rules", metavar="book|strict", help="Default: as the file records, or book.")
    ] = None,
    steel: Annotated[
        str | None, Option("--steel", metavar="GRADE", help="ec3. Default: as the file records, or S235.")
    ] = None,
    grade: Annotated[
        str | None, Option("--grade", metavar="GRADE", help="ec3. Default: as the file records, or 10.9.")
    ] = None,
    unstiffened: options.Unstiffened = False,
    lang: options.Lang = "en",
    as_json: options.Json = False,
) -> bool:
    """Find the wrong values in a table, and say which are unsafe."""
    from eckwerk.generator.auditing.marking import check_copy, write_marked_copy
    from eckwerk.generator.auditing.run import audit_file
    from eckwerk.output import records
    from eckwerk.output.audits import audit_record
    from eckwerk.output.terminal.audits import audit_text

    lang = language(lang)
    if out:
        check_copy(out, (file, geometry, sections))
    chosen = {"code": code, "rules": rules, "steel": steel, "grade": grade, "stiffened": False if unstiffened else None}
    percent = None if tolerance is None else options.number("--tolerance", tolerance.strip().removesuffix("%"))
    result = audit_file(file, chosen, percent, connection, geometry, sections)
    if out:
        write_marked_copy(out, result, lang)
    print(records.as_json(audit_record(result, lang), result.settings.stamp) if as_json else audit_text(result, lang))
    return not (result.findings or result.unread)
