"""The staff guide's walk through docs/example-range, as a new user takes it."""

from playwright.sync_api import expect

from tests.browser.axe import serious_findings
from tests.catalogue.printed import EXAMPLE_RANGE
from tests.catalogue.staff import PASSWORD, staff_user

PHONE = {"width": 390, "height": 800}
ANSWERS = {"“R”": "Refer", "“N”": "Not advised", "“S”": "S is the solid shaft", "*": "Use"}


def click(page, name):
    page.get_by_role("button", name=name, exact=True).or_(page.get_by_role("link", name=name, exact=True)).first.click()


def fill(page, values):
    for label, text in values.items():
        page.get_by_label(label, exact=True).fill(text)


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def test_a_new_user_adds_the_example_range_on_a_phone_without_scripts(new_page):
    staff_user("publisher")
    page = new_page(viewport=PHONE, java_script_enabled=False)
    page.goto("/admin/")
    page.get_by_label("Username").fill("publisher")
    page.get_by_label("Password").fill(PASSWORD)
    click(page, "Log in")

    click(page, "Add a range")
    fill(page, {"Maker": "Acme", "Range": "KX", "Gearing": "Helical bevel"})
    click(page, "Start the range")

    click(page, "Import tables")
    page.locator("#files").set_input_files(sorted(EXAMPLE_RANGE.glob("*.csv")))
    click(page, "Preview")
    for asked, answer in ANSWERS.items():
        question = page.locator(".questions p").filter(has=page.locator("label", has_text=asked))
        question.locator("select").select_option(
            question.locator("option", has_text=answer).first.get_attribute("value")
        )
    click(page, "Apply the answers")
    click(page, "Import into the draft")
    expect(page.locator("#steps")).to_contain_text("Plain reducer jobs: 12 of 12 samples end in review.")

    click(page, "Answer the steps")
    fill(page, {"Lowest (°C)": "-10", "Highest (°C)": "40", "Multiple of the rating": "2"})
    fill(page, {"Share of the radial limit": "20%", "Chain sprocket": "1.25"})
    page.locator("#mounting").get_by_label("This maker has none").check()
    page.get_by_label("Offer it with the standard IEC motors").check()
    assert fits(page)
    click(page, "Save the answers")
    expect(page.locator("#steps .missing:visible h3")).to_have_text(["Engines", "Load inertia"])

    click(page, "Set the order code")
    fill(page, {"Order code": "{series}{size:3}-{ratio:,}-{mounting}"})
    click(page, "Save the order code")

    click(page, "Add prices")
    fill(page, {"KX 035": "310", "KX 055": "520", "KX 085": "940"})
    click(page, "Save the prices")
    click(page, "Review and publish the prices")
    click(page, "Publish")

    # A moderate load for 8 h needs a factor of 1.25, and 300 × 1.25 is within the 420 N·m of size 055.
    click(page, "Add an example")
    fill(page, {"Output torque (N·m)": "300", "Output speed (rpm)": "46", "Ratio": "30.2"})
    fill(page, {"Service factor required": "1.25"})
    page.get_by_label("Unit", exact=True).select_option("KX 055")
    assert fits(page)
    click(page, "Save and check")
    expect(page.locator("#examples .badge")).to_have_text("holds")
    assert fits(page)

    click(page, "Try this draft")
    expect(page.locator("#recommendation")).to_contain_text("Pass")
    click(page, "Back to the checklist")
    click(page, "Review and publish")
    click(page, "Publish")
    expect(page.locator("h1")).to_have_text("Acme KX live")

    visitor = new_page()
    visitor.goto("/results/?drive=reducer&output_torque_nm=300&output_speed_rpm=46&families=acme-kx")
    for shown in ("KX055-30,2-B3", "Pass", "520"):
        expect(visitor.locator("#recommendation")).to_contain_text(shown)

    staff = new_page(storage_state=page.context.storage_state())
    staff.goto(page.url)
    click(staff, "Start a draft")
    checklist = staff.url
    for address in (checklist, f"{checklist}answers/", f"{checklist}examples/new/"):
        staff.goto(address)
        assert serious_findings(staff) == []
    staff.goto("/admin/ranges/new/")
    fill(staff, {"Maker": "Acme", "Range": "W 2"})
    expect(staff.get_by_label("Name in links")).to_have_attribute("placeholder", "acme-w-2")
