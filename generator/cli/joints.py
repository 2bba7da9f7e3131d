"""`check` and `design`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from eckwerk.catalogues.settings import language
from eckwerk.catalogues.text import Text
from eckwerk.generator.cli import console, options

if TYPE_CHECKING:
    from eckwerk.generator.joints.run import CheckedJoint

JointPath = Annotated[Path, Argument(metavar="JOINT.toml", help="The joint file.")]
Loads = Annotated[Path | None, Option("--loads", metavar="FILE", help="More load cases, as CSV or xlsx.")]
Brief = Annotated[bool, Option("--summary", help="Leave the working out.")]

_WRITTEN = Text("The completed joint is in {path}.", "Der vervollständigte Anschluss steht in {path}.")
_NOTHING_HOLDS = Text(
    "Nothing holds. Shown is the largest size that can be built; no file is written.",
    "Nichts trägt. Gezeigt ist die größte ausführbare Wahl; es wird keine Datei geschrieben.",
)


def _show(checked: "CheckedJoint", report: Path | None, lang: str, as_json: bool, brief: bool, **more: object) -> None:
    from eckwerk.output import records
    from eckwerk.output.terminal.sheets import sheet_text

    checker = checked.checker
    if report:
        checked.write_report(report, lang)
    if as_json:
        print(records.as_json(checked.record(lang) | more, checker.stamp))
    else:
        print(sheet_text(checker.sheet(checked.results), lang, sys.stdout.isatty(), checked.results, brief))
    for warning in checker.warnings():
        console.tell(f"Warning: {warning.to(lang)}")


def check(
    joint: JointPath,
    loads: Loads = None,
    report: options.Report = None,
    brief: Brief = False,
    sections: options.OwnSections = None,
    lang: options.Lang = "en",
    as_json: options.Json = False,
) -> bool:
    """Check one joint under all its load cases."""
    from eckwerk.generator.joints.run import CheckedJoint

    checked = CheckedJoint(joint, loads, sections, design=False)
    _show(checked, report, language(lang), as_json, brief)
    return checked.holds


def design(
    joint: JointPath,
    loads: Loads = None,
    out: Annotated[
        Path | None, Option("--out", metavar="FILE.toml", help="The completed joint.  [default: NAME-designed.toml]")
    ] = None,
    report: options.Report = None,
    brief: Brief = False,
    sections: options.OwnSections = None,
    lang: options.Lang = "en",
    as_json: options.Json = False,
) -> bool:
    """Choose the bolts, plate and welds that a joint file leaves out."""
    from eckwerk.generator.joints.files import joint_record
    from eckwerk.generator.joints.run import CheckedJoint

    lang, out = language(lang), out or Path(f"{joint.stem}-designed.toml")
    checked = CheckedJoint(joint, loads, sections, design=True)
    if checked.holds:
        checked.write_joint(out)
    _show(
        checked,
        report,
        lang,
        as_json,
        brief,
        joint=joint_record(checked.joint),
        file=str(out) if checked.holds else None,
    )
    outcome = (_WRITTEN.fill(path=out) if checked.holds else _NOTHING_HOLDS).to(lang)
    print(outcome, file=sys.stderr if as_json else sys.stdout)
    return checked.holds
