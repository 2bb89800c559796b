"""The file's format: a manifest, and each table as the CSV file that an ordinary import reads."""

import csv
import io
import json
import zlib
from dataclasses import dataclass
from typing import Any
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from django.db.models import Field, Model
from django.utils.translation import gettext as _

from catalogue.models import RefusedError
from catalogue.sheets.limits import MAX_BYTES, MAX_SHEETS, MAX_UNPACKED_BYTES, MEGABYTE
from catalogue.tables import TABLES

FORMAT = 1
MANIFEST = "family.json"
FILE_TYPE = "application/zip"
_MAX_MANIFEST_BYTES = MEGABYTE


@dataclass(frozen=True)
class Contents:
    maker: str
    family: dict[str, Any]
    revision: dict[str, Any]
    tables: dict[str, bytes]
    prices: dict[str, bytes]
    """By currency."""
    examples: list[dict[str, Any]]


def settings_of(model: type[Model]) -> "list[Field[Any, Any]]":
    """What staff enter on its page, so that a new setting comes along by itself."""
    return [field for field in model._meta.fields if field.editable and not (field.primary_key or field.is_relation)]


def row_count(content: bytes) -> int:
    """Without the header and empty lines."""
    lines = csv.reader(io.StringIO(content.decode("utf-8-sig", "replace"), newline=""))
    try:
        return sum(any(cells) for cells in lines) - 1
    except csv.Error:
        raise _not_ours() from None


def packed(contents: Contents) -> bytes:
    manifest = {
        "gearwright_family": FORMAT,
        "maker": contents.maker,
        "family": contents.family,
        "revision": contents.revision,
        "tables": list(contents.tables),
        "prices": list(contents.prices),
        "examples": contents.examples,
    }
    file = io.BytesIO()
    with ZipFile(file, "w", ZIP_DEFLATED) as archive:
        archive.writestr(MANIFEST, json.dumps(manifest, indent=2, ensure_ascii=False))
        for name, content in contents.tables.items():
            archive.writestr(f"{name}.csv", content)
        for currency, content in contents.prices.items():
            archive.writestr(f"prices-{currency}.csv", content)
    return file.getvalue()


def unpacked(data: bytes) -> Contents:
    """Raises `RefusedError`. A file that was unpacked and zipped again may have it all in one folder."""
    if len(data) > MAX_BYTES:
        raise _too_large()
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            return _read(archive)
    except (BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, ValueError):
        raise _not_ours() from None


def _read(archive: ZipFile) -> Contents:
    if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise _too_large()
    manifests = [name for name in archive.namelist() if name.rpartition("/")[2] == MANIFEST]
    if len(manifests) != 1:
        raise _not_ours()
    folder = manifests[0].removesuffix(MANIFEST)

    def member(name: str, most: int = MAX_BYTES) -> bytes:
        if folder + name not in archive.namelist():
            raise RefusedError(_("The file lacks {name}, which it lists. Export it again.").format(name=name[:60]))
        if archive.getinfo(folder + name).file_size > most:
            raise _too_large()
        with archive.open(folder + name) as file:
            return file.read(most)

    manifest = _checked(json.loads(member(MANIFEST, _MAX_MANIFEST_BYTES)))
    # A table that was added by hand counts too: leaving it out could drop a limit.
    present = [name for name in TABLES if f"{folder}{name}.csv" in archive.namelist()]
    return Contents(
        manifest["maker"],
        manifest["family"],
        manifest["revision"],
        {name: member(f"{name}.csv") for name in dict.fromkeys([*manifest["tables"], *present])},
        {currency: member(f"prices-{currency}.csv") for currency in dict.fromkeys(manifest["prices"])},
        _checked_examples(manifest.get("examples", [])),
    )


def _checked(manifest: Any) -> dict[str, Any]:
    if not isinstance(manifest, dict) or not isinstance(manifest.get("gearwright_family"), int):
        raise _not_ours()
    if manifest["gearwright_family"] > FORMAT:
        raise too_new(MANIFEST)
    shape = {"maker": str, "family": dict, "revision": dict, "tables": list, "prices": list}
    if not all(isinstance(manifest.get(key), kind) for key, kind in shape.items()):
        raise _not_ours()
    names, settings = manifest["tables"] + manifest["prices"], manifest["family"] | manifest["revision"]
    if len(names) > MAX_SHEETS or not all(isinstance(name, str) for name in names):
        raise _not_ours()
    if any(isinstance(value, list | dict) for value in settings.values()):
        raise _not_ours()
    if unknown := [name for name in manifest["tables"] if name not in TABLES]:
        raise too_new(unknown[0])
    return manifest


def _checked_examples(examples: Any) -> list[dict[str, Any]]:
    shape = {"application": dict, "options": list, "figures": dict, "ratio": int | float}
    if not isinstance(examples, list) or "\\u0000" in json.dumps(examples, allow_nan=False):
        raise _not_ours()
    for example in examples:
        if not (
            isinstance(example, dict)
            and all(isinstance(example.get(key), kind) for key, kind in shape.items())
            and all(isinstance(code, str) for code in example["options"])
            and all(isinstance(figure, int | float) for figure in example["figures"].values())
        ):
            raise _not_ours()
    return examples


def too_new(name: str) -> RefusedError:
    refusal = _("The file is from a newer Gearwright: this one cannot read its “{name}”. Upgrade first.")
    return RefusedError(refusal.format(name=name[:60]))


def _not_ours() -> RefusedError:
    return RefusedError(_("This is not a family's file, or it is damaged. Make one with “Export the family”."))


def _too_large() -> RefusedError:
    refusal = _("The file, or a table in it, is larger than {most} MB.")
    return RefusedError(refusal.format(most=MAX_BYTES // MEGABYTE))
