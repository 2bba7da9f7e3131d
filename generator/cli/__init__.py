"""The command line. Commands import what they need when they run, so that `--help` is quick."""

from typing import Annotated

import typer

from eckwerk.catalogues.settings import PROGRAM
from eckwerk.generator.cli import auditing, console, joints, lookups, tables, trusses

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)


def _show_version(wanted: bool) -> None:
    if wanted:
        print(PROGRAM)
        raise typer.Exit


@app.callback()
def _eckwerk(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Design tables for typified bolted end-plate connections, to DIN 18800 and EN 1993-1-8.

    Units are mm, kN and kNm; tension and sagging are positive. Exit status: 0 fine; 1 a check fails,
    nothing fits or an audit has findings; 2 bad input.
    """


for _command in (
    tables.generate,
    tables.table,
    lookups.lookup,
    lookups.explain,
    auditing.audit,
    joints.check,
    joints.design,
    trusses.chords,
):
    app.command()(console.reporting(_command))


def main() -> None:
    console.prepare()
    app(prog_name="eckwerk")
