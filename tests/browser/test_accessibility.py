import re

import pytest
from playwright.sync_api import expect

from tests.browser.axe import serious_findings
from tests.browser.test_wizard import PHONE

JOB = "output_torque_nm=290&output_speed_rpm=56&output_radial_n=2000"
SERVO = "drive=servo&cycle=0.2:300:40|1:600:20&pause_s=1"
UNIT = "mr-v_100_25_100la_4p_2.2kw"
PAGES = [
    "/",
    *(f"/?{JOB}&step={step}&hours_per_day=30" for step in (2, 3, 4)),
    f"/?{SERVO}",
    f"/results/?{JOB}&sort=ownership",
    "/results/?drive=reducer&output_torque_nm=25000&output_speed_rpm=35",
    f"/units/rossi-a04/{UNIT}/?{JOB}",
    f"/units/bonfiglioli-kr/kr_30_5/?{SERVO}",
    f"/compare/?{JOB}&unit=rossi-a04~{UNIT}&unit=rossi-a04~mr-v_80_25_90lc_4p_2.2kw",
    "/check/",
    f"/check/?{JOB}&designation=RV100/25",
    "/api/v1/docs",
    "/no-such-page/",
]


@pytest.mark.parametrize("options", [{}, {"viewport": PHONE}], ids=["desktop", "phone"])
def test_axe_finds_nothing_serious(new_page, options):
    page, findings = new_page(**options), {}
    for path in PAGES:
        page.goto(path, wait_until="networkidle")
        if found := serious_findings(page):
            findings[path] = found
    assert findings == {}


def tab_to(page, target):
    expect(target).to_be_visible()
    for _ in range(80):
        if target.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press("Tab")
    pytest.fail(f"The keyboard does not reach {target}.")


def test_the_whole_flow_works_by_keyboard(page):
    def type_into(label, text):
        tab_to(page, page.get_by_label(label, exact=True))
        page.keyboard.type(text)

    def press(role, name):
        tab_to(page, page.get_by_role(role, name=name))
        page.keyboard.press("Enter")

    page.goto("/")
    tab_to(page, page.get_by_role("radio", name="Gearmotor"))
    page.keyboard.press("ArrowRight")
    type_into("Output torque M₂", "300")
    type_into("Output speed n₂", "70")
    press("button", "Next: Duty")
    expect(page.get_by_role("heading", name="Duty")).to_be_focused()
    type_into("Hours a day", "16")
    page.keyboard.press("Enter")
    press("link", "Checks, charts and options")
    type_into("Mounting position", "V")
    expect(page.locator("h1")).to_have_text("R V 100 UO2A/20 mounting position V5")
    expect(page.get_by_label("Mounting position", exact=True)).to_be_focused()
    press("button", "Add to project")
    expect(page.get_by_role("main")).to_contain_text("R V 100 UO2A/20 mounting position V5")
    expect(page).to_have_url(re.compile("/project/"))
