"""Writing files so that a failure leaves what was there."""

import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from eckwerk.catalogues.errors import InputError


def check_target(path: Path) -> None:
    """Refuse a file that cannot be replaced, before any work is spent on it."""
    if path.is_dir():
        raise InputError(f"{path}: cannot be written: it is a folder.")
    if not path.exists():
        return
    for lock in (path.with_name(f"~${path.name}"), path.with_name(f".~lock.{path.name}#")):
        if lock.exists():
            raise InputError(
                f"{path}: is open in Excel or LibreOffice. Close it; if it is not open, delete '{lock.name}'."
            )
    try:
        path.open("r+b").close()
    except PermissionError:
        raise InputError(f"{path}: cannot be written: it is open in Excel or another program, or read-only.") from None


def refuse_overwriting(target: Path, inputs: Iterable[Path | None]) -> None:
    for source in inputs:
        if source and target.exists() and source.exists() and target.samefile(source):
            raise InputError(f"{target}: this is an input file; write the result to another name or folder.")


def suffix_of(path: Path, *known: str) -> str:
    if path.suffix.lower() not in known:
        raise InputError(f"{path}: the name must end in {' or '.join(known)}.")
    return path.suffix.lower()


@contextmanager
def staging(folder: Path, names: Iterable[str]) -> Iterator[Path]:
    """A scratch folder. Those of `names` that are written there move into `folder` once all went well."""
    names = list(names)
    scratch = None
    try:
        if folder.exists() and not folder.is_dir():
            raise InputError(f"{folder}: cannot be written to: it is a file, not a folder.")
        folder.mkdir(parents=True, exist_ok=True)
        for name in names:
            check_target(folder / name)
        scratch = folder / f".eckwerk-{os.getpid()}-{os.urandom(4).hex()}"
        scratch.mkdir()
        yield scratch
        written = [name for name in names if (scratch / name).exists()]
        for name in written:
            check_target(folder / name)
            with (scratch / name).open("r+b") as file:
                os.fsync(file.fileno())
        for name in written:
            (scratch / name).replace(folder / name)
    except OSError as error:
        target = folder / names[0] if len(names) == 1 else folder
        raise InputError(f"{target}: cannot be written: {error.strerror or error}. Earlier files are whole.") from None
    finally:
        if scratch:
            shutil.rmtree(scratch, ignore_errors=True)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A temporary name that becomes `path` once all went well."""
    with staging(path.parent, [path.name]) as scratch:
        yield scratch / path.name
