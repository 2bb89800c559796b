"""The ways in which HTMX pages and forms are known to go wrong."""

import re

import pytest
from playwright.sync_api import expect

JOB = "drive=reducer&output_torque_nm=300&output_speed_rpm=70"
RESULTS = re.compile(r"/results/")


@pytest.fixture
def wizard(page):
    page.goto(f"/?{JOB}")
    expect(page.locator("#shortlist")).to_contain_text("R V 81 UO3A/20")
    return page


def type_and_wait(page, field, text):
    with page.expect_response(RESULTS):
        page.locator(f"#id_{field}").fill(text)
    expect(page.locator("#shortlist")).not_to_have_class("stale")


@pytest.mark.parametrize("empty_cache", [False, True])
def test_back_gives_the_whole_page_with_its_inputs(wizard, empty_cache):
    def back():
        if empty_cache:
            wizard.evaluate("sessionStorage.clear(); localStorage.clear()")
        wizard.go_back()

    type_and_wait(wizard, "output_torque_nm", "500")
    wizard.get_by_role("button", name="Next: Duty").click()
    expect(wizard.get_by_label("Hours a day")).to_be_visible()
    wizard.get_by_role("link", name="All results").click()
    wizard.get_by_role("link", name="Checks, charts and options").click()
    back()
    expect(wizard.locator("#recommendation")).to_contain_text("500 N·m")
    back()
    expect(wizard.get_by_label("Hours a day")).to_be_visible()
    back()
    expect(wizard.locator("#id_output_torque_nm")).to_be_visible()
    expect(wizard.locator("#id_output_torque_nm")).to_have_value("500")
    expect(wizard.locator(".masthead")).to_have_count(1)


def test_typing_on_after_an_update_keeps_focus_and_caret(wizard):
    type_and_wait(wizard, "input_speed_rpm", "14")
    with wizard.expect_response(RESULTS):
        wizard.keyboard.type("50")
    field = wizard.locator("#id_input_speed_rpm")
    expect(field).to_have_value("1450")
    expect(field).to_be_focused()
    assert field.evaluate("field => field.selectionStart") == 4


def test_a_late_reply_does_not_replace_a_newer_one(wizard):
    held = []
    wizard.route(re.compile(r"/results/.*output_speed_rpm=23&"), lambda route: held.append((route, route.fetch())))
    with wizard.expect_request(RESULTS):
        wizard.locator("#id_output_speed_rpm").fill("23")
    wizard.keyboard.type(".3")
    link = wizard.get_by_role("link", name="All results")
    expect(link).to_have_attribute("href", re.compile(r"output_speed_rpm=23\.3"))
    route, response = held[0]
    route.fulfill(response=response)
    wizard.wait_for_timeout(300)
    expect(link).to_have_attribute("href", re.compile(r"output_speed_rpm=23\.3"))
    assert "output_speed_rpm=23.3" in wizard.url
    assert wizard.errors == []


def test_a_slow_change_of_step_keeps_what_is_typed_before_and_during_it(wizard):
    held = []
    wizard.route(re.compile("go=2"), lambda route: held.append(route), times=1)
    wizard.locator("#id_output_torque_nm").fill("500")
    wizard.get_by_role("button", name="Next: Duty").click()
    wizard.locator("#id_output_speed_rpm").fill("56")
    wizard.wait_for_timeout(500)
    held[0].continue_()
    expect(wizard.get_by_label("Hours a day")).to_be_visible()
    expect(wizard).to_have_url(re.compile("output_torque_nm=500&output_speed_rpm=56&step=2"))


def test_speed_0_gets_a_message_and_no_result(wizard):
    type_and_wait(wizard, "output_speed_rpm", "0")
    expect(wizard.locator("#error_output_speed_rpm")).to_have_text("Must be greater than zero.")
    expect(wizard.locator("#shortlist")).not_to_contain_text("R V")
    expect(wizard.locator("#id_output_torque_nm")).to_have_value("300")
    type_and_wait(wizard, "output_speed_rpm", "70")
    expect(wizard.locator("#error_output_speed_rpm")).to_be_hidden()


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (lambda route: route.abort(), "cannot be reached"),
        (lambda route: route.fulfill(status=500), "error 500"),
        (lambda route: route.fulfill(status=403), "sign-in has expired"),
        (lambda route: route.fulfill(status=302, headers={"Location": "/admin/login/"}), "sign-in has expired"),
    ],
    ids=["down", "500", "403", "login"],
)
def test_a_failed_update_is_visible_and_leaves_no_stale_result(wizard, answer, message):
    wizard.route(RESULTS, answer)
    wizard.locator("#id_output_torque_nm").fill("900")
    expect(wizard.get_by_role("alert")).to_contain_text(message)
    expect(wizard.locator("#shortlist")).not_to_contain_text("R V")
    wizard.unroute(RESULTS)
    wizard.locator("#id_output_torque_nm").fill("901")
    expect(wizard.locator("#shortlist")).to_contain_text("R V 125")
    expect(wizard.get_by_role("alert")).to_be_hidden()


def test_an_expired_trial_of_a_draft_says_so(wizard, site):
    wizard.context.add_cookies([{"name": "trying_draft", "value": "1", "url": site}])
    type_and_wait(wizard, "output_torque_nm", "500")
    expect(wizard.locator("#shortlist")).to_contain_text("Your sign-in has expired")


def test_a_chart_swapped_in_twice_while_plotly_is_slow_draws_once(page):
    held = []
    page.route(re.compile("plotly"), lambda route: held.append(route))
    page.goto(f"/units/rossi-a04/r-v_100_20/?{JOB}", wait_until="domcontentloaded")
    for position in ("B6", "V5"):
        page.get_by_label("Mounting position", exact=True).select_option(position)
        expect(page.locator("h1")).to_contain_text(position)
    assert len(held) == 1
    held[0].continue_()
    expect(page.locator(".plot .plot-container")).to_have_count(4)
    page.get_by_label("Mounting position", exact=True).select_option("V6")
    expect(page.locator("h1")).to_contain_text("V6")
    expect(page.locator(".plot .plot-container")).to_have_count(4)
    expect(page.locator("[data-key=service-factor] .scatterlayer .trace")).to_have_count(5)
    assert page.errors == []


def test_numbers_as_people_type_them(wizard):
    for field, typed, read in [
        ("output_power_kw", "7,5", "7.5"),
        ("input_speed_rpm", "1 400", "1400"),
        ("output_power_kw", "3 hp", "2.2371"),
    ]:
        type_and_wait(wizard, field, typed)
        expect(wizard).to_have_url(re.compile(f"{field}={read}(&|$)"))
        expect(wizard.locator(f"#id_{field}")).to_have_value(typed)
    for typed, message in [("nan", "not a number"), ("1e999", "too large"), ("-5", "greater than zero")]:
        type_and_wait(wizard, "output_power_kw", typed)
        expect(wizard.locator("#error_output_power_kw")).to_contain_text(message)
        expect(wizard.locator("#id_output_power_kw")).to_have_attribute("aria-invalid", "true")


def test_the_machine_is_read_beside_its_field_as_it_is_typed(wizard):
    wizard.get_by_role("button", name="Next: Duty").click()
    type_and_wait(wizard, "application_type", "auger")
    expect(wizard.locator("#machine-note")).to_contain_text("Conveyors, heavy duty: Screw")
    wizard.get_by_role("link", name="Conveyors, light duty, uniform load: Screw").click()
    expect(wizard.locator("#id_application_type")).to_have_value("Conveyors, light duty, uniform load: Screw")
    expect(wizard.locator("#machine-note")).to_be_visible()
    expect(wizard.locator("#shortlist")).to_contain_text("uniform")
