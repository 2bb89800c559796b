from playwright.sync_api import expect

from catalogue.general.drafts import new_family
from tests.browser.axe import serious_findings
from tests.catalogue.printed import EXAMPLE_RANGE
from tests.catalogue.staff import PASSWORD, staff_user, url


def test_the_example_range_is_imported_and_corrected_without_javascript(new_page):
    draft = new_family("example", "Example Gears", "KX", "tester")
    staff_user("editor")
    page = new_page(java_script_enabled=False)
    page.goto(url(draft, "import_files"))
    page.get_by_label("Username").fill("editor")
    page.get_by_label("Password").fill(PASSWORD)
    page.keyboard.press("Enter")
    page.locator("#files").set_input_files(sorted(EXAMPLE_RANGE.glob("*.csv")))
    page.get_by_role("button", name="Preview").click()
    for question, answer in (
        ("“R”", "Refer"),
        ("“N”", "Not advised"),
        ("Radial loads", "S is the solid shaft, and H the hollow one"),
        ("marked *", "Use them, and note the mark"),
    ):
        page.locator(".questions").get_by_label(question).select_option(label=answer)
    page.get_by_role("button", name="Apply the answers").click()
    overview = page.url

    page.get_by_role("link", name="Correct thermal-power.csv").click()
    page.get_by_label("Unit of “Pth [kW]”").select_option("hp")
    page.get_by_role("button", name="Apply", exact=True).press("Enter")
    expect(page.get_by_role("cell", name="3.57936")).to_be_visible()  # 4.8 hp
    scripted = new_page(storage_state=page.context.storage_state())
    for address in (overview, page.url):
        scripted.goto(address)
        assert serious_findings(scripted) == []
    page.get_by_role("button", name="Undo my corrections").click()
    page.get_by_role("button", name="Apply and go back").click()
    page.get_by_role("button", name="Import into the draft").click()
    expect(page.locator(".messagelist")).to_contain_text("ratings: 35 added")
