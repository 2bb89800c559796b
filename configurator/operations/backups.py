"""The whole database as one ZIP file: a manifest, and a file of JSON lines for each table."""

import json
import os
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from django.core.management import CommandError, call_command
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model

from configurator.operations.first_run import holding_database
from configurator.operations.tables import Migration, as_json, columns, models_after, read_rows, write_rows

MANIFEST = "gearwright.json"
FILLED_BY_MIGRATIONS = {"django_content_type", "auth_permission", "auth_group", "auth_group_permissions"}
HOW_TO_EMPTY = "Nothing was changed. Restore into a new GEARWRIGHT_DATA_DIR or a new PostgreSQL database."


def back_up(path: Path) -> int:
    """Gives the number of rows. The file appears only once it is whole, and only its owner can read it."""
    if path.exists():
        raise CommandError(f"{path} exists already. Choose another name.")
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        draft, count = Path(folder) / path.name, 0
        with draft.open("wb") as file:
            with ZipFile(file, "w", ZIP_DEFLATED) as archive, _one_moment():
                loader = MigrationLoader(connection)
                if not (migrations := sorted(loader.applied_migrations)):
                    raise CommandError("The database is empty. Check GEARWRIGHT_DATA_DIR and DATABASE_URL.")
                models = _known_models(loader, migrations, "database")
                tables = {table: columns(model) for table, model in models.items()}
                archive.writestr(MANIFEST, json.dumps({"migrations": migrations, "tables": tables}))
                for table, model in models.items():
                    with archive.open(f"{table}.jsonl", "w", force_zip64=True) as lines:
                        for row in read_rows(model):
                            lines.write(f"{json.dumps(row, default=as_json)}\n".encode())
                            count += 1
            file.flush()
            os.fsync(file.fileno())
        draft.chmod(0o600)
        draft.rename(path)
    return count


def restore(path: Path) -> int:
    """Builds the tables as they were at the backup, fills them in one transaction, then upgrades them."""
    try:
        with ZipFile(path) as archive, holding_database():
            manifest = json.loads(archive.read(MANIFEST))
            migrations = [(app, name) for app, name in manifest["migrations"]]
            executor = MigrationExecutor(connection)
            models = _known_models(executor.loader, migrations, "backup")
            _expect_empty(executor, migrations)
            graph = executor.loader.graph
            executor.migrate([key for key in migrations if not graph.node_map[key].children & set(migrations)])
            count = _fill(models, manifest["tables"], archive)
            call_command("migrate", verbosity=0, interactive=False)
    except (BadZipFile, zlib.error, KeyError, json.JSONDecodeError) as error:
        raise CommandError(f"{path} is damaged, or is not a Gearwright backup: {error}") from None
    return count


@contextmanager
def _one_moment() -> Iterator[None]:
    """Every table as it stood at one moment, without holding up the site."""
    with connection.cursor() as cursor:
        cursor.execute("BEGIN" if connection.vendor == "sqlite" else "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def _known_models(loader: MigrationLoader, migrations: list[Migration], what: str) -> dict[str, type[Model]]:
    if unknown := sorted(set(migrations) - loader.graph.nodes.keys()):
        raise CommandError(f"The {what} is from a newer Gearwright ({' '.join(unknown[0])}). Upgrade this one first.")
    return models_after(loader, migrations)


def _expect_empty(executor: MigrationExecutor, migrations: list[Migration]) -> None:
    tables = set(connection.introspection.table_names()) - FILLED_BY_MIGRATIONS
    with connection.cursor() as cursor:
        for table in sorted(tables - {MigrationRecorder.Migration._meta.db_table}):
            cursor.execute(f"SELECT 1 FROM {connection.ops.quote_name(table)} LIMIT 1")
            if cursor.fetchone():
                raise CommandError(f"The database already holds data (in {table}). {HOW_TO_EMPTY}")
    if executor.loader.applied_migrations.keys() - set(migrations):
        raise CommandError(f"The database has newer tables than the backup. {HOW_TO_EMPTY}")


@transaction.atomic
def _fill(models: dict[str, type[Model]], tables: dict[str, list[str]], archive: ZipFile) -> int:
    """Foreign keys are checked at the commit, so the order of the tables does not matter."""
    count = 0
    with connection.cursor() as cursor:
        for table, model in models.items():
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(table)}")
            try:
                with archive.open(f"{table}.jsonl") as lines:
                    count += write_rows(model, tables[table], map(json.loads, lines))
            except (DataError, IntegrityError) as error:
                raise CommandError(f"A row of {table} was refused, so nothing was restored: {error}") from None
        for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
            cursor.execute(statement)
    return count
