"""Standard output and error: any encoding, any pipe, and messages in place of tracebacks."""

import codecs
import functools
import io
import logging
import os
import signal
import sys
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NoReturn, ParamSpec

from eckwerk.catalogues.errors import InputError, WorkerError

P = ParamSpec("P")

FAILED, BAD_INPUT, INTERRUPTED, BROKEN_PIPE = 1, 2, 130, 141
_STAND_INS = {"−": "-", "–": "-", "·": "*", "×": "x", "≤": "<=", "≥": ">=", "√": "sqrt", "∞": "inf", "Σ": "Sum "}
_STAND_INS |= {"²": "^2", "³": "^3", "⁴": "^4", "λ": "lambda", "…": "...", "ß": "ss"}


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """For consoles that lack a sign: η becomes 'eta'."""
    assert isinstance(error, UnicodeEncodeError)
    sign = error.object[error.start]
    name = unicodedata.name(sign, "")
    letter = name.split()[-1].lower() if name.startswith("GREEK") else unicodedata.normalize("NFKD", sign)
    return _STAND_INS.get(sign) or letter.encode("ascii", "ignore").decode() or "?", error.start + 1


def _interrupt(*_: object) -> NoReturn:
    raise KeyboardInterrupt


def prepare() -> None:
    codecs.register_error("spell_out", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell_out")
    signal.signal(signal.SIGTERM, _interrupt)


def tell(message: str) -> None:
    print(message, file=sys.stderr)


class _Messages(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        tell(f"Warning: {record.getMessage()}" if record.levelno >= logging.WARNING else record.getMessage())


def _drop_output() -> None:
    """Or Python fails again when it flushes on the way out."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _stop(status: int, message: str) -> NoReturn:
    tell(message)
    sys.exit(status)


def reporting(command: Callable[P, bool]) -> Callable[P, None]:
    """A command returns whether all holds."""

    @functools.wraps(command)
    def run(*args: P.args, **kwargs: P.kwargs) -> None:
        log = logging.getLogger("eckwerk")
        log.handlers, log.propagate = [_Messages()], False
        log.setLevel(logging.INFO)
        try:
            all_holds = command(*args, **kwargs)
            sys.stdout.flush()
        except (InputError, WorkerError) as error:
            _stop(BAD_INPUT, f"Error: {error}")
        except KeyboardInterrupt:
            _stop(INTERRUPTED, "Interrupted. Earlier files are whole.")
        except MemoryError:
            _stop(BAD_INPUT, "Error: out of memory. Earlier files are whole; select less at a time.")
        except BrokenPipeError:
            _drop_output()
            sys.exit(BROKEN_PIPE)
        except OSError as error:
            _drop_output()
            _stop(BAD_INPUT, f"Error: {error.filename or 'the output cannot be written'}: {error.strerror}.")
        if not all_holds:
            sys.exit(FAILED)

    return run


@contextmanager
def progress_bar(total: int) -> Iterator[Callable[[int], None]]:
    """Over beams. Without a terminal, a line for each step."""
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

        columns = "Beams", BarColumn(), MofNCompleteColumn(), TimeElapsedColumn()
        with Progress(*columns, console=Console(stderr=True), transient=True, refresh_per_second=4) as bar:
            yield functools.partial(bar.advance, bar.add_task("", total=total))
        return
    done = 0

    def report(beams: int) -> None:
        nonlocal done
        done += beams
        tell(f"{done}/{total} beams")

    yield report
