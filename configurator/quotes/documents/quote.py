"""A quote's document, from its copy and nothing else."""

from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop, ngettext

from configurator.quotes.documents.datasheet import unit_sheet
from configurator.quotes.documents.parts import Data, document, long_date
from configurator.quotes.money import amount_text
from configurator.sizing.checks import FAIL, REVIEW

READABLE_FORMATS = (1,)
MOST_LINES_NAMED = 12
EXAMPLE_NOTE = gettext_noop("List prices in this quote are made-up examples. It is not an offer.")


def quote_document(copy: Data, *, annexes: bool = True) -> Data:
    if copy["format"] not in READABLE_FORMATS:
        raise ValueError(
            _("This quote is stored in format {format}, which needs a newer Gearwright.").format(format=copy["format"])
        )
    number = (copy["number"] or _("Draft")) + (f" v{copy['version']}" if copy["version"] > 1 else "")
    marks = [_("DRAFT")] * (not copy["number"]) + [_("EXAMPLE PRICES")] * copy["example_prices"]
    sheets = [
        unit_sheet(annex["report"], _annex_heading(index, copy["lines"]), annex["sign_off"])
        for index, annex in enumerate(copy["annexes"] if annexes else (), 1)
    ]
    return document(
        _("Quote {number}").format(number=number),
        copy["letterhead"],
        copy["paper"],
        watermark="\n".join(marks),
        quote=_front(copy, number),
        sheets=sheets,
    )


def _front(copy: Data, number: str) -> Data:
    customer, currency = copy["customer"], copy["currency"]
    tax_id = customer["tax_id"] and _("Tax number {tax_id}").format(tax_id=customer["tax_id"])
    return {
        "number": number,
        "customer": customer["name"],
        "address": "\n".join(filter(None, (customer["contact"], customer["address"], tax_id))),
        "details": _given(
            (_("Date"), long_date(copy["issued_on"])),
            (_("Valid until"), long_date(copy["valid_until"])),
            (_("Your reference"), copy["reference"]),
            (_("Your contact"), copy["salesperson"]),
            (_("Replaces"), _("Version {version}").format(version=copy["version"] - 1) if copy["version"] > 1 else ""),
        ),
        "message": copy["message"],
        "headings": [
            _("No."),
            _("Description"),
            _("Qty"),
            _("Unit price"),
            _("Discount"),
            _("Net, {currency}").format(currency=currency),
        ],
        "discounted": any(line["discount_pct"] != "0" for line in copy["lines"]),
        "lines": [_line(index, line, currency) for index, line in enumerate(copy["lines"], 1)],
        "totals": [
            (_("Net"), amount_text(copy["net"], currency)),
            (_("Tax, {tax_pct}\u00a0%").format(tax_pct=copy["tax_pct"]), amount_text(copy["tax"], currency)),
            (_("Total, {currency}").format(currency=currency), amount_text(copy["total"], currency)),
        ],
        "terms": _given(
            (_("Delivery"), copy["delivery_terms"]),
            (_("Payment"), copy["payment_terms"]),
            (_("Note"), _(EXAMPLE_NOTE) if copy["example_prices"] else ""),
        ),
    }


def _line(number: int, line: Data, currency: str) -> Data:
    references = (
        line["tag"] and _("Tag {tag}").format(tag=line["tag"]),
        line["annex"] and _("Checks in annex {annex}").format(annex=line["annex"]),
    )
    priced = line["unit_price"] is not None
    return {
        "number": str(number),
        "designation": line["designation"],
        "description": line["description"],
        "detail": "\n".join(filter(None, (line["summary"], " · ".join(filter(None, references))))),
        "mark": _mark(line),
        "quantity": line["quantity"],
        "unit_price": amount_text(line["unit_price"], currency) if priced else _("No price"),
        "discount": f"{line['discount_pct']}\u00a0%" if line["discount_pct"] != "0" else "",
        "net": amount_text(line["net"], currency) if priced else "",
    }


def _mark(line: Data) -> str:
    if signed := line["sign_off"]:
        return _("Engineering review: signed off by {by}, {date}").format(by=signed["by"], date=long_date(signed["on"]))
    return {REVIEW: _("Engineering review: not signed off"), FAIL: _("This unit does not hold")}.get(
        line["verdict"], ""
    )


def _annex_heading(index: int, lines: list[Data]) -> str:
    numbers = [str(number) for number, line in enumerate(lines, 1) if line["annex"] == index]
    if len(numbers) > MOST_LINES_NAMED:
        heading = _("Annex {index} · lines {numbers} and others")
    else:
        heading = ngettext("Annex {index} · line {numbers}", "Annex {index} · lines {numbers}", len(numbers))
    return heading.format(index=index, numbers=", ".join(numbers[:MOST_LINES_NAMED]))


def _given(*pairs: tuple[str, str]) -> list[tuple[str, str]]:
    return [(label, value) for label, value in pairs if value]
