from playwright.sync_api import expect

from catalogue.general.drafts import new_family
from catalogue.importing.store import import_files
from catalogue.live import catalogue_of
from tests.browser.axe import serious_findings
from tests.catalogue.staff import PASSWORD, staff_user, url
from tests.made_up_general import PLAINEST, files_of


def test_the_examples_follow_the_template_as_it_is_typed(page):
    draft = new_family("own", "Nobody", "Own", "tester")
    import_files(draft, files_of(PLAINEST), "tester")
    staff_user("editor")
    page.goto(url(draft, "order_code"))
    page.get_by_label("Username").fill("editor")
    page.get_by_label("Password").fill(PASSWORD)
    page.keyboard.press("Enter")

    page.get_by_label("Order code", exact=True).fill("PX{size:3}-")
    expect(page.locator("#examples")).to_contain_text("The template needs {ratio}")
    page.get_by_role("button", name="{ratio:,2}").click()
    expect(page.locator("#examples")).to_contain_text("PX040-10,00")
    assert serious_findings(page) == []
    page.get_by_role("button", name="Save the order code").click()
    expect(page.locator(".messagelist")).to_contain_text("saved")
    assert [row.template for row in catalogue_of(draft).order_codes] == ["PX{size:3}-{ratio:,2}"]
