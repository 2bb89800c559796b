"""Tables as the files that the importer reads."""

from catalogue.importing.columns import columns_of
from catalogue.importing.target import force_unit_of, tables_of
from catalogue.models import Publishable
from catalogue.sheets import Table
from catalogue.storage import lines_of


def export_table(owner: Publishable, name: str, *, template: bool = False) -> Table:
    """One table of a revision or price list; as a `template`, its headers alone."""
    model = tables_of(owner)[name]
    columns = columns_of(model)
    return Table(
        name,
        [column.header(force_unit_of(owner)) for column in columns.values()],
        [] if template else list(lines_of(model, owner.pk).values_list(*columns)),
        text_headers=[column.name for column in columns.values() if not column.is_figure],
    )
