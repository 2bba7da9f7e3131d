"""What an audit's report says, for the terminal, JSON and the marked copy."""

from collections import Counter

from eckwerk.catalogues.audits import VERDICTS, Audit, Finding, Place, Unread
from eckwerk.catalogues.errors import column_letters
from eckwerk.catalogues.text import Text
from eckwerk.output.page import number
from eckwerk.output.records import Record

VERDICT_WORDS = {
    "unsafe": Text("unsafe", "unsicher"),
    "conservative": Text("conservative", "konservativ"),
    "code": Text("code", "Kennbuchstabe"),
}
UNREAD = Text("not read", "nicht gelesen")
_SUMMARY = Text(
    "{checked} values checked: {unsafe} unsafe, {conservative} conservative, {code} with another code; "
    "{unread} not read.",
    "{checked} Werte geprüft: {unsafe} unsicher, {conservative} konservativ, {code} mit anderem Kennbuchstaben; "
    "{unread} nicht gelesen.",
)


def address(place: Place) -> str:
    return f"{place.sheet}{'!' * bool(place.sheet)}{column_letters(place.column)}{place.row}"


def shown(value: float | str | None, code: str, quantity: str, lang: str) -> str:
    if not isinstance(value, float):
        return value or "–"
    digits = 3 if quantity.endswith("ratio") else 1 if quantity[0] in "MV" else 0
    return f"{number(value, digits, lang)} {code}".strip()


def deviation_text(finding: Finding, lang: str) -> str:
    if finding.deviation is None or finding.verdict == "code":
        return ""
    return f"{'+' * (finding.deviation > 0)}{number(finding.deviation, 1, lang)} %"


def counts(audit: Audit) -> dict[str, int]:
    found = Counter(finding.verdict for finding in audit.findings)
    return {verdict: found[verdict] for verdict in VERDICTS} | {"unread": len(audit.unread)}


def summary(audit: Audit, lang: str) -> str:
    return _SUMMARY.fill(checked=audit.checked, **counts(audit)).to(lang)


def finding_record(finding: Finding, lang: str) -> Record:
    record = finding._asdict() | {"cause": finding.cause and finding.cause.to(lang), "place": address(finding.place)}
    return {"deviation_percent" if key == "deviation" else key: value for key, value in record.items()}


def unread_record(unread: Unread) -> Record:
    return {"place": address(unread.place), "text": unread.text, "problem": unread.problem}


def audit_record(audit: Audit, lang: str) -> Record:
    return {
        "checked": audit.checked,
        "summary": counts(audit),
        "findings": [finding_record(finding, lang) for finding in audit.findings],
        "unread": list(map(unread_record, audit.unread)),
        "dimensions": {name: source.to(lang) for name, source in audit.dimensions.items()},
        "notes": [note.to(lang) for note in audit.notes],
    }
