"""Timing whole processes, and printing a figure beside its target."""

import os
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

import psutil

COMMAND = [sys.executable, "-c", "from eckwerk.generator.cli import main; main()"]


class Run(NamedTuple):
    seconds: float
    gigabytes: float  # the greatest sum over the process and its children


def process(*arguments: object, cache: str | None = None) -> Run:
    environment = os.environ | ({"NUMBA_CACHE_DIR": cache} if cache else {})
    finished, sizes = threading.Event(), [0]

    def watch(parent: psutil.Process) -> None:
        while not finished.wait(0.25):
            with suppress(psutil.Error):
                sizes.append(sum(each.memory_info().rss for each in (parent, *parent.children(recursive=True))))

    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        child = subprocess.Popen([*COMMAND, *map(str, arguments)], stdout=output, stderr=output, env=environment)
        threading.Thread(target=watch, args=(psutil.Process(child.pid),)).start()
        status, seconds = child.wait(), time.perf_counter() - start
        finished.set()
        if status > 1:
            output.seek(0)
            raise RuntimeError(output.read().decode(errors="replace"))
    return Run(seconds, max(sizes) / 1e9)


def typical(runs: list[Run]) -> Run:
    return Run(statistics.median(run.seconds for run in runs), max(run.gigabytes for run in runs))


def repeated(times: int, *arguments: object) -> Run:
    return typical([process(*arguments) for _ in range(times)])


def seconds_of(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def report(what: str, value: float, unit: str, at_most: float | None = None, at_least: float | None = None) -> None:
    target = f"at most {at_most:g}" if at_most else f"at least {at_least:g}" if at_least else ""
    missed = (at_most is not None and value > at_most) or (at_least is not None and value < at_least)
    figure = f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
    print(f"{what:<66}{figure:>10} {unit:<9}{target:<15}{'MISSED' if missed else ''}".rstrip(), flush=True)
