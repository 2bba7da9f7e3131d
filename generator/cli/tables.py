"""`generate` and `table`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from eckwerk.catalogues.settings import language, make_settings
from eckwerk.generator.cli import console, options

Designation = Annotated[str, Argument(metavar="CONNECTION", help="Such as 'IH3 A 40 20'.")]


def generate(
    out: Annotated[Path, Option("--out", metavar="DIR", help="Where to write.")] = Path("tables"),
    formats: Annotated[
        list[str] | None, Option("--format", metavar="xlsx,csv,pdf", help="One or more.  [default: xlsx]")
    ] = None,
    beam: Annotated[
        list[str] | None, Option("--beam", metavar="NAME", help="A section or a series; may be repeated.")
    ] = None,
    column: options.Columns = None,
    types: options.Types = None,
    bolt: options.Bolts = None,
    ratios: options.Ratios = None,
    geometry: options.Geometry = None,
    sections: options.OwnSections = None,
    jobs: Annotated[int | None, Option("--jobs", metavar="N", help="Processes.  [default: one for each core]")] = None,
    code: options.Code = "din18800",
    rules: options.Rules = "book",
    steel: options.Steel = "S235",
    grade: options.Grade = "10.9",
    unstiffened: options.Unstiffened = False,
    lang: options.Lang = "en",
    as_json: options.Json = False,
) -> bool:
    """Write the design tables as workbooks, CSV or PDF."""
    from eckwerk.generator.typified import run
    from eckwerk.generator.typified.catalogue import Catalogue, Kinds
    from eckwerk.output import records
    from eckwerk.output.terminal.summary import summary_text

    settings, lang = make_settings(code, rules, steel, grade, not unstiffened), language(lang)
    kinds = Kinds.named(options.comma_list(types), options.comma_list(bolt))
    catalogue = Catalogue.read(sections, geometry)
    selection = run.select(
        catalogue, settings, beam or (), column or (), kinds, options.number_list("--ratios", ratios)
    )
    with console.progress_bar(len(selection.beams)) as progress:
        summary = run.generate(
            selection, out, options.comma_list(formats or ["xlsx"]), lang, jobs, (geometry, sections), progress
        )
    if as_json:
        figures = {"tables": summary.tables, "pairs": summary.pairs, "seconds": summary.seconds}
        print(records.as_json({**figures, "files": list(map(str, summary.files))}, settings.stamp))
    else:
        print(summary_text(summary.tables, summary.pairs, summary.seconds, summary.files, settings, lang))
    return True


def table(
    designation: Designation,
    column: options.Columns = None,
    ratios: options.Ratios = None,
    plot: Annotated[
        Path | None, Option("--plot", metavar="FILE", help="Draw the N-M diagram of the chosen columns (.svg or .pdf).")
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
    """Show the table of one connection."""
    from eckwerk.generator.typified.catalogue import Catalogue
    from eckwerk.generator.typified.cell import one_table
    from eckwerk.generator.typified.standard import standard_for
    from eckwerk.output import records
    from eckwerk.output.terminal.tables import table_text

    settings, lang = make_settings(code, rules, steel, grade, not unstiffened), language(lang)
    result = one_table(
        Catalogue.read(sections, geometry), settings, designation, column or (), options.number_list("--ratios", ratios)
    )
    if plot:
        from eckwerk.generator.diagrams import plot_table

        plot_table(plot, result, lang)
    if as_json:
        print(records.as_json(records.table_record(result), settings.stamp))
    else:
        print(table_text(result, standard_for(settings).scope, lang))
    return True
