"""A table of the cases, size by size, that the maker must be asked about."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from catalogue.layouts.cases import condition_in
from catalogue.layouts.entries import EMPTY, Entry, Figures
from catalogue.layouts.figures import is_dash
from catalogue.layouts.reading import Given, Reading, Record
from catalogue.layouts.values import LEFT_OUT
from catalogue.models.fields import LIST_SEPARATOR, split_list


def referral_records(reading: Reading, entry: Entry, columns: dict[str, Given], figures: Figures) -> Iterator[Record]:
    for _meaning, name, found in figures:
        if found.read in (EMPTY, LEFT_OUT) or found.read.value == "no_objection":
            continue
        printed = name.text or str(entry.context["mounting"].read.value if "mounting" in entry.context else "")
        question = _(
            "Write the case “%(case)s” as mounting positions or a limit, such as V5 V6, n1 > 2000 or ambient > 40. "
            "A dash leaves it out."
        ) % {"case": printed}
        decision = reading.decisions.decide(
            f"case:{printed}",
            _("The case “%(case)s”") % {"case": printed},
            printed,
            doubt="" if condition_in(printed) else question,
            shape=True,
        )
        if condition := condition_in(decision.value):
            own = {column: Given(value, found.place) for column, value in (*condition, ("outcome", found.read.value))}
            note = _("Printed as “%(case)s”.") % {"case": printed[:200]}
            yield Record(entry.line, columns | own | {"note": Given(note)})
        elif not is_dash(decision.value):
            reading.decisions.reopen(decision.key, question)


def by_case(records: list[Record]) -> list[Record]:
    """One row for each case and verdict, with all its sizes."""
    merged: dict[tuple[object, ...], Record] = {}
    for record in records:
        case = tuple((name, given.value) for name, given in record.columns.items() if name != "sizes")
        first = merged.setdefault(case, record)
        if first is not record and "sizes" in first.columns and "sizes" in record.columns:
            sizes = dict.fromkeys(split_list(f"{first.columns['sizes'].value}|{record.columns['sizes'].value}"))
            first.columns["sizes"] = first.columns["sizes"]._replace(value=LIST_SEPARATOR.join(sizes))
    return list(merged.values())
