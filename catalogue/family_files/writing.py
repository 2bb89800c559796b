from django.db import transaction
from django.db.models import Model

from catalogue.family_files.contents import Contents, packed, settings_of
from catalogue.importing.export import export_table
from catalogue.models import PriceList, Revision
from catalogue.prices import ids_in_force
from catalogue.sheets import Table, write_csv
from catalogue.tables import TABLES


@transaction.atomic
def family_file(revision: Revision, *, prices: bool = False) -> bytes:
    if revision.is_draft:
        revision.lock()  # So that its tables are of one moment.
    family, tables = revision.family, (export_table(revision, name) for name in TABLES)
    return packed(
        Contents(
            family.maker.name,
            _settings(family),
            _settings(revision),
            {table.title: write_csv(table) for table in tables if table.rows},
            _prices(family.slug) if prices else {},
            [example.as_values() for example in family.examples.all()],
        )
    )


def _settings(subject: Model) -> dict[str, object]:
    return {field.name: getattr(subject, field.name) for field in settings_of(type(subject))}


def _prices(slug: str) -> dict[str, bytes]:
    """From staff's lists in force. The example prices are made up, and must not arrive as real ones."""
    found = {}
    for price_list in PriceList.objects.filter(pk__in=ids_in_force(), example=False):
        table = export_table(price_list, "prices")
        column = table.headers.index("family")
        if rows := [row for row in table.rows if row[column] == slug]:
            found[price_list.currency] = write_csv(Table(table.title, table.headers, rows))
    return found
