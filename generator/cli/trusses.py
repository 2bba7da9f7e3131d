"""`chords`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from eckwerk.catalogues.settings import language
from eckwerk.generator.cli import options


def chords(
    file: Annotated[Path | None, Argument(metavar="[FILE]", help="Your sections; without it, a catalogue.")] = None,
    widths: Annotated[
        str, Option("--widths", metavar="en|centreline", help="As the standard, or as the thesis.")
    ] = "en",
    out: Annotated[Path | None, Option("--out", metavar="FILE", help="Write .xlsx or .csv.")] = None,
    steel: Annotated[str, Option("--steel", metavar="GRADE", help="Of the catalogue.")] = "S355",
    lengths: Annotated[
        str | None, Option("--lengths", metavar="LIST", help="Buckling lengths of the tables, mm.")
    ] = None,
    eccentricities: Annotated[
        str | None, Option("--eccentricities", metavar="LIST", help="M/N of the tables, mm.")
    ] = None,
    lateral_ratio: Annotated[
        str, Option("--lateral-ratio", metavar="R", help="L_z/L_y of the tables; 0 if held sideways.")
    ] = "1",
    lang: options.Lang = "en",
    as_json: options.Json = False,
) -> bool:
    """Rate thin-walled truss chords in compression."""
    from eckwerk.generator.trusses import chord_results
    from eckwerk.output import records
    from eckwerk.output.chords import chord_record, write_chords
    from eckwerk.output.files import refuse_overwriting
    from eckwerk.output.terminal.chords import chords_text

    lang, ratio = language(lang), options.number("--lateral-ratio", lateral_ratio)
    sweeps = options.number_list("--lengths", lengths), options.number_list("--eccentricities", eccentricities)
    results = chord_results(file, widths, steel, *sweeps, ratio)
    if out:
        refuse_overwriting(out, [file])
        write_chords(out, results, lang)
    if as_json:
        found = {
            "sections": list(map(chord_record, results.listed)),
            "notes": [note.to(lang) for note in results.notes],
        }
        print(records.as_json(found, results.stamp))
    else:
        print(out or chords_text(results, lang))
    return True
