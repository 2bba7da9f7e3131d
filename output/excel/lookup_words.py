"""The words of the Lookup sheet."""

from enum import IntEnum

from eckwerk.catalogues.text import Text


class Verdict(IntEnum):
    HOLDS = 1
    FAILS = 2
    INCOMPLETE = 3
    OUTSIDE = 4
    TOO_NARROW = 5
    UNBUILDABLE = 6
    NO_RESISTANCE = 7
    SAGGING = 8
    LEAST_MOMENT = 9
    BOTH_IN_TENSION = 10
    NO_SUCH_CONNECTION = 11


VERDICTS = {
    Verdict.HOLDS: Text("OK", "OK"),
    Verdict.FAILS: Text("Fails", "Nicht erfüllt"),
    Verdict.INCOMPLETE: Text("Choose beam and column; enter N, M, V", "Riegel und Stütze wählen; N, M, V eingeben"),
    Verdict.OUTSIDE: Text("Not verified: N is outside the table", "Nicht nachgewiesen: N außerhalb der Tafel"),
    Verdict.TOO_NARROW: Text("Ruled out (b): column too narrow", "Ausgeschlossen (b): Stütze zu schmal"),
    Verdict.UNBUILDABLE: Text("Ruled out (c): cannot be built", "Ausgeschlossen (c): nicht ausführbar"),
    Verdict.NO_RESISTANCE: Text("Not verified: no value at this N", "Nicht nachgewiesen: kein Wert bei diesem N"),
    Verdict.SAGGING: Text("Not verified: sagging moment", "Nicht nachgewiesen: positives Moment"),
    Verdict.LEAST_MOMENT: Text(
        "Not verified: tension needs a least moment", "Nicht nachgewiesen: Zug braucht Mindestmoment"
    ),
    Verdict.BOTH_IN_TENSION: Text(
        "Not verified: both flanges in tension", "Nicht nachgewiesen: beide Flansche gezogen"
    ),
    Verdict.NO_SUCH_CONNECTION: Text("No such connection in this workbook", "Diesen Anschluss enthält die Mappe nicht"),
}

SHEET = "Lookup"  # in both languages, so that formulas in other workbooks keep working
LISTS = "Lists"
TITLE = Text("Look a connection up", "Anschluss nachschlagen")
SIGNS = Text(
    "Fill the framed cells. Forces at the plate's face; tension and sagging are positive, hogging is negative.",
    "Die umrahmten Zellen ausfüllen. Schnittgrößen am Anschnitt; Zug ist positiv, ein Stützmoment negativ.",
)
LIMITS = Text(
    "Between two ratios the worse one counts. 'eckwerk lookup' is exact and settles what is not verified here. "
    "The service state is not checked.",
    "Zwischen zwei Verhältnissen zählt das ungünstigere. 'eckwerk lookup' rechnet genau und klärt, was hier nicht "
    "nachgewiesen ist. Der Gebrauchszustand wird nicht geprüft.",
)
VERDICT = Text("Verdict", "Ergebnis")
WEB = Text("Reinforce the column's web to [mm]", "Stützensteg verstärken auf [mm]")
BACKING = Text("Backing plates [mm]", "Unterlegbleche [mm]")
WEB_SHORT = Text("Web to [mm]", "Steg auf [mm]")
BACKING_SHORT = Text("Backing [mm]", "Bleche [mm]")
WITH_EXTRAS = Text(", with the reinforcement shown", ", mit der angegebenen Verstärkung")
NOT_AT_THESE_FORCES = Text("not needed at these forces", "bei diesen Kräften nicht nötig")
NOT_NEEDED = Text("not needed", "nicht nötig")
TABLE = Text("Table", "Tafel")
BEST = Text("Most economical", "Am wirtschaftlichsten")
NONE_HOLDS = Text("none is verified", "keiner ist nachgewiesen")
ALL = Text("All connections of this beam", "Alle Anschlüsse dieses Riegels")
