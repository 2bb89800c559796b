"""A quote's document, from its copy and nothing else."""

from configurator.quotes.documents.datasheet import unit_sheet
from configurator.quotes.documents.parts import Data, document, long_date
from configurator.quotes.money import amount_text
from configurator.sizing.checks import FAIL, REVIEW

READABLE_FORMATS = (1,)
MOST_LINES_NAMED = 12
EXAMPLE_NOTE = "List prices in this quote are made-up examples. It is not an offer."


def quote_document(copy: Data, *, annexes: bool = True) -> Data:
    if copy["format"] not in READABLE_FORMATS:
        raise ValueError(f"This quote is stored in format {copy['format']}, which needs a newer Gearwright.")
    number = (copy["number"] or "Draft") + (f" v{copy['version']}" if copy["version"] > 1 else "")
    marks = ["DRAFT"] * (not copy["number"]) + ["EXAMPLE PRICES"] * copy["example_prices"]
    sheets = [
        unit_sheet(annex["report"], _annex_heading(index, copy["lines"]), annex["sign_off"])
        for index, annex in enumerate(copy["annexes"] if annexes else (), 1)
    ]
    return document(
        f"Quote {number}",
        copy["letterhead"],
        copy["paper"],
        watermark="\n".join(marks),
        quote=_front(copy, number),
        sheets=sheets,
    )


def _front(copy: Data, number: str) -> Data:
    customer, currency = copy["customer"], copy["currency"]
    tax_id = customer["tax_id"] and f"Tax number {customer['tax_id']}"
    return {
        "number": number,
        "customer": customer["name"],
        "address": "\n".join(filter(None, (customer["contact"], customer["address"], tax_id))),
        "details": _given(
            ("Date", long_date(copy["issued_on"])),
            ("Valid until", long_date(copy["valid_until"])),
            ("Your reference", copy["reference"]),
            ("Your contact", copy["salesperson"]),
            ("Replaces", f"Version {copy['version'] - 1}" if copy["version"] > 1 else ""),
        ),
        "message": copy["message"],
        "headings": ["No.", "Description", "Qty", "Unit price", "Discount", f"Net, {currency}"],
        "discounted": any(line["discount_pct"] != "0" for line in copy["lines"]),
        "lines": [_line(index, line, currency) for index, line in enumerate(copy["lines"], 1)],
        "totals": [
            ("Net", amount_text(copy["net"], currency)),
            (f"Tax, {copy['tax_pct']}\u00a0%", amount_text(copy["tax"], currency)),
            (f"Total, {currency}", amount_text(copy["total"], currency)),
        ],
        "terms": _given(
            ("Delivery", copy["delivery_terms"]),
            ("Payment", copy["payment_terms"]),
            ("Note", EXAMPLE_NOTE if copy["example_prices"] else ""),
        ),
    }


def _line(number: int, line: Data, currency: str) -> Data:
    references = (line["tag"] and f"Tag {line['tag']}", line["annex"] and f"Checks in annex {line['annex']}")
    priced = line["unit_price"] is not None
    return {
        "number": str(number),
        "designation": line["designation"],
        "description": line["description"],
        "detail": "\n".join(filter(None, (line["summary"], " · ".join(filter(None, references))))),
        "mark": _mark(line),
        "quantity": line["quantity"],
        "unit_price": amount_text(line["unit_price"], currency) if priced else "No price",
        "discount": f"{line['discount_pct']}\u00a0%" if line["discount_pct"] != "0" else "",
        "net": amount_text(line["net"], currency) if priced else "",
    }


def _mark(line: Data) -> str:
    if signed := line["sign_off"]:
        return f"Engineering review: signed off by {signed['by']}, {long_date(signed['on'])}"
    return {REVIEW: "Engineering review: not signed off", FAIL: "This unit does not hold"}.get(line["verdict"], "")


def _annex_heading(index: int, lines: list[Data]) -> str:
    numbers = [str(number) for number, line in enumerate(lines, 1) if line["annex"] == index]
    more = " and others" if len(numbers) > MOST_LINES_NAMED else ""
    return f"Annex {index} · line{'s' * (len(numbers) > 1)} {', '.join(numbers[:MOST_LINES_NAMED])}{more}"


def _given(*pairs: tuple[str, str]) -> list[tuple[str, str]]:
    return [(label, value) for label, value in pairs if value]
