"""Price lists as suppliers send them."""

from decimal import Decimal

import pytest
from openpyxl.comments import Comment

from catalogue import revisions
from catalogue.importing.plan import plan_import
from catalogue.importing.target import price_target
from catalogue.models import Family, Price, PriceList
from tests.catalogue.staff import RATINGS_HEADER, load
from tests.workbooks import edited, with_results, workbook

SLUG = "bonfiglioli-ran"
HEADER = ["family", "kind", "series", "size", "price"]
CSV = ";".join(HEADER)
ROW = f"{SLUG};unit;RAN;28"


@pytest.fixture
def euros(ran):
    return PriceList.objects.create(name="List", currency="EUR")


def plan(price_list, content, merge=False, name="prices"):
    content = content.encode() if isinstance(content, str) else content
    return plan_import([(name, content)], price_target(price_list.pk), merge=merge)


def prices(found):
    assert found.problems == []
    rows = found.tables["prices"].after
    return {" ".join(filter(None, (row["series"], row["size"], row["frame"]))): row["price"] for row in rows}


def one_cell(cell):
    return workbook(HEADER, [SLUG, "unit", "RAN", 28, cell])


def test_the_lists_own_currency_is_accepted_wherever_it_stands(euros):
    files = [
        *(one_cell((1234.5, code)) for code in ("[$€-407] #,##0.00", '#,##0.00\\ "€"', "[$EUR]\\ 0", '0.0,"k€"')),
        one_cell((1234.5, '_-* #,##0.00\\ [$€-40C]_-;\\-* #,##0.00\\ [$€-40C]_-;_-* "-"??\\ [$€-40C]_-;_-@_-')),
        *(f"{CSV}\n{ROW};{text}" for text in ("€ 1.234,50", "1,234.50 EUR", "EUR 1 234,5", "1234,50 €/Stk.")),
        f"{CSV};Währung\n{ROW};1234,5;eur",
        f"{CSV}\n;;;;€\n{ROW};1234,5",
        f"1 EUR = 1.10 USD\n{CSV} (EUR)\n{ROW};1234,5",
        f"{CSV} (USD);Price (EUR)\n{ROW};1400;1234,5",
        "Serie;Größe;Listenpreis 2027;Nettopreis\nRAN;28;1234,5;900",
        "Article;Model;Unit price €\n4711;RAN 28;1234,5",
    ]
    for content in files:
        assert prices(plan(euros, content)) == {"RAN 28": Decimal("1234.5")}, content


def test_another_currency_or_scale_is_refused_wherever_it_stands(euros):
    files = {
        one_cell((1400, "[$$-409]#,##0.00")): "row 2, column price: This is in dollars (USD), but the list is in EUR.",
        one_cell((1400, '"$"#,##0.00')): "dollars ($)",
        one_cell((1400, "[$£-809]0")): "in £",
        one_cell((1400, '0\\ "CHF"')): "in CHF",
        one_cell((1.4, '0.0" TEUR"')): "“TEUR” is not a currency",
        one_cell((0.5, "0%")): "“%” is not a currency",
        with_results(one_cell("=1400*2"), 0, '<calcPr fullCalcOnLoad="1"/>'): "recalculate",
        f"{CSV}\n{ROW};$1400": "dollars",
        f"{CSV};currency\n{ROW};1400;USD": "dollars (USD)",
        f"{CSV};Paid in\n{ROW};1400;GBP": "in GBP",
        f"{CSV} ($)\n{ROW};1400": "Row 1: This is in dollars",
        f"{CSV}_usd\n{ROW};1400": "Row 1: This is in dollars",
        f";;;;USD\n{CSV}\n{ROW};1400": "Row 1: This is in dollars",
        f"All prices in CHF\n{CSV}\n{ROW};1400": "Row 1: This is in CHF",
        f"{CSV}\n{ROW};1400\nPrices in US$": "Row 3: This is in dollars",
        f"{CSV}\n{ROW};1400\n{CSV} (USD)\n{SLUG};unit;RAN;8;900": "Row 3: This is in dollars",
        f"{CSV} (kEUR)\n{ROW};1,4": "may not hold the plain price",
        f"{CSV} incl. VAT\n{ROW};1400": "may not hold the plain price",
        f"{CSV};per\n{ROW};1400;100": "not for one piece",
        f"{CSV} 2026;Price 2027\n{ROW};1400;1450": "both hold prices",
        f"{CSV};pols\n{ROW};1400;4": "Do you mean poles?",
        "Size;RAN (USD);MRAN (USD)\n28;1400;1500": "dollars",
        "USD;RAN;MRAN\n28;1400;1500": "dollars",
        "Size;RAN;MRAN\n;$;$\n28;1400;1500": "dollars",
        "Size;RAN;MRAN\n28;1400;£1500": "row 2, column MRAN: This is in £",
    }
    for content, cause in files.items():
        assert cause in " ".join(map(str, plan(euros, content).problems)), content


def test_a_formats_country_tells_dollars_apart(ran):
    dollars = PriceList.objects.create(name="List", currency="USD")
    assert prices(plan(dollars, one_cell((1400, '"$"0')))) == {"RAN 28": 1400}
    assert "in AUD" in plan(dollars, one_cell((1400, "[$$-C09]0"))).problems[0].message


def test_computed_prices_are_rounded_as_shown(euros):
    cells = {
        (1403.3565, "0.00"): "1403.36",
        (900 / 0.7, '0.00" €"'): "1285.71",
        (900 / 0.7, "#,##0"): "1286",
        (1403.365, "0.00"): "1403.37",
        900 / 0.7: "1285.71",
    }
    for cell, price in cells.items():
        found = plan(euros, one_cell(cell))
        assert prices(found) == {"RAN 28": Decimal(price)}
        assert f"→ {price}." in found.notices[0]
    assert prices(plan(euros, one_cell((1403.5, "0")))) == {"RAN 28": Decimal("1403.5")}


def test_rows_that_price_nothing_are_named(euros):
    rows = ["unit;M-RAN;028;;;;5", "unit;ZZ;28;;;;5", "unit;MRAN;8;;;;5", "motor;;;999;4;;5", "option;;;;;gold;5"]
    header = "family;kind;series;size;frame;poles;option;price"
    unmatched, repaired = plan(euros, "\n".join([header, *(f"{SLUG};{row}" for row in rows)])).notices
    assert "row 3 (ZZ 28), row 4 (MRAN 8), row 5 (motor 999 4), row 6 (option gold)." in unmatched
    assert "series “M-RAN” as “MRAN”, size “028” as “28”" in repaired


def test_everyday_columns_and_words_are_named_and_skipped(euros):
    rows = ["Bevel units;;;;", "RAN;28;€ 1.234,50;45;stock", "RAN;38;auf Anfrage;80;", "ZZ;1;5;;", "Total;;1234,5;;"]
    found = plan(euros, "\n".join(["Series;Size;Price (EUR);Weight kg;Notes", *rows]))
    assert prices(found) == {"RAN 28": Decimal("1234.50")}
    for part in ("“Weight kg”, “Notes”", "no price were skipped: 2.", "row 4 (RAN 38)", "row 5 (ZZ 1)", "skipped: 6 ("):
        assert part in " ".join(found.notices)


def test_on_request_takes_the_place_of_an_old_price(euros):
    load(euros, "series;size;price\nRAN;28;100\nRAN;38;200\nRAN;48;300", "prices.csv")
    found = plan(euros, "series;size;price\nRAN;28;on request\nRAN;38;", merge=True)
    assert prices(found) == {"RAN 38": 200, "RAN 48": 300}


def test_a_matrix_is_read_either_way_round(euros):
    files = [
        "Size;RAN;MRAN\n8;100;-\n28;1.200,50;1300\n38;on request;",
        "Price list 2027\n\n;RAN;M RAN;Weight\n8;100;;1\n28;1200,5;1300;9",
        "MRAN;RAN;Size\n;100;8\n1300;1200,5;28",
        "Series;8;28\nRAN;100;1200,5\nMRAN;;1300",
        "Prices EUR;8\nRAN;100\n\n;28;38\nRAN;1200,5;\nMRAN;1300;-",
        "Size;RAN\n8;100\n28;1200,5\nSize;MRAN\n28;1300",
        f"family,size,RAN,MRAN\n{SLUG},8,100,\n{SLUG},28,1200.5,1300",
        workbook(
            [None, "Size \\ Series", "RAN", "MRAN"],
            [None, 8, 100],
            [None, 15, 150],
            [None, 28, (1200.5, '0.00" €"'), 1300],
            hidden_rows=[3],
        ),
    ]
    for content in files:
        assert prices(plan(euros, content)) == {"RAN 8": 100, "RAN 28": Decimal("1200.5"), "MRAN 28": 1300}, content
    assert prices(plan(euros, "Size;RAN\n28/38;100")) == {"RAN 28": 100, "RAN 38": 100}


def test_a_unit_that_two_families_have_needs_its_family(euros):
    family = Family.objects.get()
    other = Family.objects.create(slug="own", name="Own bevel", maker=family.maker, procedure="ran")
    load(revisions.start_draft(other, "tester"), f"{RATINGS_HEADER}\nRAN,28,1,1400,1,a")
    assert "several families" in plan(euros, "Size;RAN\n28;100").problems[0].message
    assert plan(euros, "Size;RAN\n28;100", name="Own bevel 2027.csv").tables["prices"].after[0]["family"] == "own"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (f"Prices in US dollars\n{CSV}\n{ROW};900", "Row 1: This is in dollars"),
        (f"Preise in Schweizer Franken\n{CSV}\n{ROW};900", "Franken"),
        (f"Preise in TEUR\n{CSV}\n{ROW};1,2", "Row 1 says"),
        (f"Prices in EUR x 1000\n{CSV}\n{ROW};1,2", "Row 1 says"),
        (f"Prices per 10 pieces\n{CSV}\n{ROW};9000", "Row 1 says"),
        (f"{CSV}\n{ROW};900\nAll prices include 19% VAT", "Row 3 says"),
        (f"{CSV};Remarks\n{ROW};900;price in USD", "Row 2: This is in dollars"),
        ("Size;RAN;MRAN\n8;100;200\nWeight kg\n28;12;19", "“Weight kg” may not be prices"),
        (edited(one_cell(900), lambda sheet: setattr(sheet["E1"], "comment", Comment("USD", "Ann"))), "comment on E1"),
        (edited(one_cell(900), lambda sheet: sheet.parent.create_sheet("Terms").append(["Prices in USD"])), "“Terms”"),
    ],
    ids=lambda value: "xlsx" if isinstance(value, bytes) else None,
)
def test_terms_that_change_the_prices_refuse_the_file(euros, content, cause):
    (problem,) = plan(euros, content).problems
    assert cause in problem.message


def test_terms_that_leave_the_prices_alone_refuse_nothing(euros):
    files = [
        f"Prices in EUR per piece, excl. VAT\n{CSV}\n{ROW};900",
        f"Prices do not include VAT\n{CSV}\n{ROW};900",
        f"Prices as per 2030 catalogue\n{CSV}\n{ROW};900",
        f"Preise je 1 Stück zzgl. MwSt.\n{CSV}\n{ROW};900",
        f"{CSV};Remarks\n{ROW};900;old price 950 USD",
        edited(one_cell(900), lambda sheet: sheet.parent.create_sheet("Bank").append(["USD account", "12-34"])),
    ]
    for content in files:
        assert prices(plan(euros, content)) == {"RAN 28": 900}, content


def test_a_filter_takes_no_price_off_a_list(euros):
    Price.objects.create(price_list=euros, family=SLUG, kind="unit", series="RAN", size="8", price=100)
    shown = [SLUG, "unit", "RAN", 28, 900]
    content = workbook(HEADER, [SLUG, "unit", "RAN", 8, 100], shown, hidden_rows=[2])
    assert prices(plan(euros, content)) == {"RAN 8": 100, "RAN 28": 900}
    (problem,) = plan(euros, workbook(HEADER, [SLUG, "unit", "RAN", 8, 120], shown, hidden_rows=[2])).problems
    assert "hidden or filtered rows: 2" in problem.message
