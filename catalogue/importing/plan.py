"""Reads files into a plan: every table as it would be afterwards, or every error. Nothing is stored here."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from catalogue.importing.columns import columns_of
from catalogue.importing.prices.rows import PriceReader, drop_unpriced
from catalogue.importing.prices.sheets import read_price_sheets
from catalogue.importing.recognise import (
    header_faults,
    join_units,
    known_headers,
    side_notes,
    table_named,
    table_of,
    unit_faults,
)
from catalogue.importing.rows import RowReader
from catalogue.importing.target import Target
from catalogue.models import Line, Values
from catalogue.sheets import MAX_ROWS, Sheet, SheetError, read_sheets
from catalogue.sheets.limits import too_many_rows
from catalogue.sheets.sheet import SheetRow, row_list

File = tuple[str, bytes]
"""A name and its content."""


class Problem(NamedTuple):
    file: str
    row: int
    column: str
    message: str

    def __str__(self) -> str:
        place = [self.file, self.row and f"row {self.row}", self.column and f"column {self.column}"]
        return f"{', '.join(str(part) for part in place if part)}: {self.message}"


@dataclass
class TablePlan:
    model: type[Line]
    before: list[Values]
    read: list[Values] = field(default_factory=list)
    """The files' rows, as understood."""
    after: list[Values] = field(default_factory=list)
    columns: set[str] = field(default_factory=set)
    """Those that the files have."""
    seen: dict[tuple[Any, ...], tuple[str, int]] = field(default_factory=dict)


@dataclass
class Plan:
    tables: dict[str, TablePlan] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)


def plan_import(files: Sequence[File], target: Target, *, merge: bool = False) -> Plan:
    """A file replaces its table, or with `merge` adds rows and updates the columns that it has."""
    plan = Plan()
    sheets = _recognised_sheets(files, target, plan)
    # Sizes come first, because the other tables' sizes are repaired against them.
    for name, sheet in sorted(sheets, key=lambda pair: list(target.tables).index(pair[0])):
        model = target.tables[name]
        notes = side_notes(sheet, model)
        sheet.drop_all(notes)
        for header in notes:
            plan.notices.append(
                _("{sheet}: the column “{header}” is not part of {table}, so it was skipped.").format(
                    sheet=sheet.name, header=header[:60], table=name
                )
            )
        if faults := list(header_faults(sheet, model, target.force_unit, merge=merge)):
            plan.problems += [Problem(sheet.name, sheet.header_row, *fault) for fault in faults]
            continue
        if units := list(unit_faults(sheet, model)):
            plan.problems += [Problem(sheet.name, *fault) for fault in units]
            continue
        if hidden := [header for header in sheet.hidden_headers if header in sheet.headers]:
            message = _("{sheet}: hidden columns were read like the others: {names}.")
            plan.notices.append(message.format(sheet=sheet.name, names=", ".join(hidden)))
        if name not in plan.tables:
            plan.tables[name] = TablePlan(model, target.stored(name))
        table = plan.tables[name]
        if sheet.hidden_rows and not merge:
            _keep_hidden_rows(sheet, table, target, plan)
        _read_rows(sheet, table, target, plan, merge)
        sheet.rows.clear()
        if name in ("sizes", "ratings", "gearmotors", "motors"):
            target.spellings("").learn_rows(table.read)
    for name, table in plan.tables.items():
        table.after = _merged(table) if merge else _replaced(name, table, plan)
        if target.pricing:
            table.read, table.after = drop_unpriced(table.read), drop_unpriced(table.after)
    plan.notices = list(dict.fromkeys(plan.notices))
    if not plan.tables and not plan.problems:
        plan.problems.append(
            Problem(", ".join(name for name, _content in files), 0, "", _("There are no rows to import."))
        )
    return plan


def _recognised_sheets(files: Sequence[File], target: Target, plan: Plan) -> list[tuple[str, Sheet]]:
    found: list[tuple[str, Sheet]] = []
    for file_name, content in files:
        try:
            sheets = _sheets(file_name, content, target)
            if sum(len(sheet.rows) for sheet in (*sheets, *(sheet for _name, sheet in found))) > MAX_ROWS:
                raise too_many_rows(MAX_ROWS)
        except SheetError as error:
            plan.problems.append(Problem(file_name, 0, "", str(error)))
            continue
        titles = {sheet.title for sheet in sheets}
        with_tables = {sheet.title for sheet in sheets if len(sheet.headers) - len(sheet.unknown_headers) > 1}
        for sheet in sheets:
            plan.notices += [f"{sheet.name}: {text}" for text in (sheet.notice, *sheet.omissions) if text]
            stray = len(titles) > 1 and sheet.title not in with_tables
            if stray and not table_named(sheet.title, target.tables):
                plan.notices.append(_("{name} holds no table, so it was skipped.").format(name=sheet.name))
            elif not sheet.headers:
                plan.problems.append(Problem(sheet.name, 0, "", _("No header row was found. See the template.")))
            elif not sheet.rows and (target.pricing or not sheet.hidden_rows):
                continue
            elif name := table_of(sheet, target.tables):
                found.append((name, sheet))
            else:
                message = _("The headers do not tell the table. Name the file or sheet: {tables}.").format(
                    tables=", ".join(target.tables)
                )
                plan.problems.append(Problem(sheet.name, 0, "", message))
    return found


def _sheets(file_name: str, content: bytes, target: Target) -> list[Sheet]:
    if target.pricing:
        return read_price_sheets(file_name, content, target.pricing)
    sheets = read_sheets(file_name, content, known_headers(target.tables), unit_rows=True)
    for sheet in sheets:
        join_units(sheet, target.tables)
    return sheets


def _keep_hidden_rows(sheet: Sheet, table: TablePlan, target: Target, plan: Plan) -> None:
    """A table replaced without its hidden rows could lose a limit, and with them could gain a rating that nobody saw.
    So they stay where the table has them already, as when an export is edited under a filter.
    """
    if target.pricing and not table.before:
        return
    reader = (PriceReader if target.pricing else RowReader)(sheet, table.model, target, [])
    stored = {tuple(row[name] for name in reader.names) for row in table.before}

    def is_stored(row: SheetRow) -> bool:
        if row.problem or len(row.cells) != len(reader.names):  # A supplier's list gains columns as it is read.
            return False
        values, faults = reader.read(row.cells)
        return not faults and tuple(values[name] for name in reader.names) in stored

    in_doubt = [row for row in sheet.hidden_rows if not is_stored(row)]
    if in_doubt:
        message = _(
            "Replacing the table would leave out hidden or filtered rows: {rows}."
            " Show them or delete them, or import the file as an update."
        )
        plan.problems.append(Problem(sheet.name, 0, "", message.format(rows=row_list(row.number for row in in_doubt))))
    else:
        sheet.rows = sorted(sheet.rows + sheet.hidden_rows, key=lambda row: row.number)
        message = _("{sheet}: the hidden rows stay in the table as they are. Delete a row to remove it.")
        plan.notices.append(message.format(sheet=sheet.name))


def _read_rows(sheet: Sheet, table: TablePlan, target: Target, plan: Plan, merge: bool) -> None:
    model = table.model
    reader = (PriceReader if target.pricing else RowReader)(sheet, model, target, table.before if merge else [])
    table.columns.update(reader.names)
    for number, cells, misaligned in sheet.rows:
        values, faults = ({}, [("", misaligned)]) if misaligned else reader.read(cells)
        if not faults and model.is_usable(values):
            key = model.key_of(values)
            if key in table.seen:
                file, row = table.seen[key]
                if file == sheet.name:
                    twin = _("It has the same {key} as row {row}.")
                else:
                    twin = _("It has the same {key} as row {row} of {file}.")
                faults = [("", twin.format(key=", ".join(model.KEY), row=row, file=file))]
            table.seen.setdefault(key, (sheet.name, number))
        if faults:
            plan.problems += [Problem(sheet.name, number, *fault) for fault in faults]
        else:
            table.read.append(values)
            reader.accepted(number, values)
    plan.notices += [f"{sheet.name}: {remark}" for remark in reader.remarks()]
    if repairs := reader.repairs:
        notice = _("{sheet}: read {repairs} and more.") if len(repairs) > 12 else _("{sheet}: read {repairs}.")
        plan.notices.append(notice.format(sheet=sheet.name, repairs=", ".join(repairs[:12])))


def _merged(table: TablePlan) -> list[Values]:
    """An updated row has the id of the row that it replaces."""
    after = {row["id"]: row for row in table.before}
    added = []
    for row in table.read:
        if "id" in row:
            after[row["id"]] = row
        else:
            added.append(row)
    return [*after.values(), *added]


def _replaced(name: str, table: TablePlan, plan: Plan) -> list[Values]:
    named = {row["table"] for row in table.read} if name == "factors" else None
    kept = [row for row in table.before if named is not None and row["table"] not in named]
    replaced = [row for row in table.before if named is None or row["table"] in named]
    emptied = [
        column.name
        for column in columns_of(table.model).values()
        if column.name not in table.columns and any(row[column.name] != column.default for row in replaced)
    ]
    if emptied:
        plan.notices.append(
            _("The file lacks columns that {name} has values in, which will be lost: {emptied}.").format(
                name=name, emptied=", ".join(emptied)
            )
        )
    return kept + table.read
