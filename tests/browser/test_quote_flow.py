from pathlib import Path

from playwright.sync_api import expect

from configurator.quotes.issuing import issue
from tests.browser.axe import serious_findings
from tests.catalogue.staff import PASSWORD, staff_user
from tests.quotes.selling import COMMISSIONING, DOUBTFUL, draft_of, pages_of, squeezed, unit_path


def missing_from_pdf(page):
    """The page's texts that its downloaded PDF lacks."""
    with page.expect_download() as download:
        page.get_by_role("link", name="Download PDF").click()
    printed = squeezed("".join(pages_of(Path(download.value.path()).read_bytes())))
    texts = page.locator(
        ".paper :is(h1, h2, p, dt, dd, li, th, .item td:not(:has(p)), .number, text)"
    ).all_text_contents()
    assert len(texts) > 80
    return [text for text in texts if squeezed(text) not in printed]


def test_from_the_wizard_to_a_pdf_that_matches_its_page(new_page):
    staff_user("sales")
    visitor, sales = new_page(), new_page()
    visitor.goto("/")
    visitor.get_by_label("Output torque M₂").fill("290")
    visitor.get_by_label("Output speed n₂", exact=True).fill("56")
    visitor.get_by_role("button", name="See results").click()
    visitor.get_by_role("link", name="Checks, charts and options").click()
    visitor.get_by_label("Quantity", exact=True).fill("2")
    visitor.get_by_label("Tag optional").fill("Conveyor 3")
    visitor.get_by_label("Mounting position").select_option("B8")
    expect(visitor.locator("#designation")).to_contain_text("B8")
    designation = visitor.locator("#designation").inner_text()
    visitor.get_by_role("button", name="Add to project").click()
    visitor.get_by_label("Your name").fill("Ada Buyer")
    visitor.get_by_label("Company").fill("Łódź Привод #x <b>")
    visitor.get_by_label("Email").fill("ada@example.com")
    assert serious_findings(visitor) == []
    visitor.get_by_role("button", name="Send the request").dblclick()
    expect(visitor.get_by_role("heading", name="We have your request")).to_be_visible()

    sales.goto("/admin/")
    sales.get_by_label("Username").fill("sales")
    sales.get_by_label("Password").fill(PASSWORD)
    sales.get_by_role("button", name="Log in").click()
    sales.get_by_role("link", name="Łódź Привод #x <b>").click()
    sales.get_by_role("button", name="Make a quote").click()
    sales.get_by_label("Unit price of line 1").fill("1 000")
    sales.get_by_label("Tax, %").fill("22")
    for label, typed in (
        ("Description", "Commissioning"),
        ("Quantity", "16"),
        ("Unit price", "348,35"),
        ("Discount", "4"),
    ):
        sales.get_by_label(f"{label} of line to add").fill(typed)
    sales.keyboard.press("Enter")
    expect(sales.locator(".sums")).to_contain_text("8967.81")  # (2000 + 5350.66) × 1.22
    sales.get_by_role("button", name="Preview and issue").click()
    sales.get_by_role("button", name="Issue", exact=True).dblclick()

    visitor.goto(sales.get_by_label("Customer's link").input_value())
    for part in ("-0001", "Łódź Привод #x <b>", designation, "Tag Conveyor 3", "8967.81"):
        expect(visitor.locator("article").first).to_contain_text(part)
    assert missing_from_pdf(visitor) == []
    assert serious_findings(visitor) == []
    assert visitor.errors == sales.errors == []


def test_a_review_unit_is_printed_and_sent_to_engineering(page):
    page.goto(unit_path("unit", DOUBTFUL))
    page.get_by_role("link", name="Datasheet").click()
    page.get_by_role("link", name="US", exact=True).click()
    expect(page.locator(".paper")).to_contain_text("113 °F")
    assert missing_from_pdf(page) == []
    page.get_by_role("link", name="Back to the unit").click()
    page.get_by_role("link", name="Ask engineering").click()
    page.get_by_label("Your name").fill("Ada Buyer")
    page.get_by_label("Email").fill("ada@example.com")
    assert serious_findings(page) == []
    page.get_by_role("button", name="Send to engineering").click()
    page.get_by_role("link", name="The application sheet that was sent").click()
    expect(page.locator(".paper")).to_contain_text("113 °F")
    assert missing_from_pdf(page) == []
    assert serious_findings(page) == []


def test_the_page_prints_with_repeated_headers_and_no_totals_alone(page):
    user = staff_user("sales")
    quote = issue(draft_of(user, *[COMMISSIONING] * 40), user)
    page.goto(f"/quotes/{quote.link_key}/")
    page_counts = set()
    for _ in range(39):
        pages = pages_of(page.pdf(prefer_css_page_size=True))
        page_counts.add(len(pages))
        assert all("Description" in printed and "Commissioning" in printed for printed in pages)
        assert "Total, EUR" in pages[-1]
        page.locator(".item").first.evaluate("row => row.remove()")
    assert page_counts == {1, 2}
