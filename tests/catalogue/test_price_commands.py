import io
from datetime import date
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from catalogue.models import PriceList
from catalogue.prices import current_price_list
from tests.catalogue.staff import text_of, url

SLUG = "bonfiglioli-ran"
MATRIX = "Size;RAN\n8;100\n28;1200,5"


def run(*arguments):
    call_command(*map(str, arguments), stdout=(out := io.StringIO()), stderr=io.StringIO())
    return out.getvalue()


@pytest.fixture
def file(ran, tmp_path):
    (path := tmp_path / "supplier.csv").write_text(MATRIX)
    return path


def own_lists():
    return PriceList.objects.filter(example=False)


def test_a_dry_run_prints_the_rows_and_stores_nothing(file):
    printed = run("prices_import", "2027", file, "--currency", "eur", "--dry-run")
    assert f"{SLUG},unit,RAN,28,,,,1200.5" in printed
    assert "2 added" in printed
    assert not own_lists().exists()


def test_a_list_is_started_published_and_updated(file):
    run("prices_import", "2027", file, "--currency", "USD", "--valid-from", "2020-01-01", "--publish")
    assert (own_lists().get().valid_from, current_price_list().currency) == (date(2020, 1, 1), "USD")
    file.write_text("Size;RAN\n8;110")
    assert "1 changed" in run("prices_import", "2027", file, "--update", "--publish")
    book = current_price_list()
    assert (book.price_of(SLUG, "RAN", "8"), book.price_of(SLUG, "RAN", "28")) == (110, Decimal("1200.5"))


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_an_export_imports_without_change(file, name):
    run("prices_import", "List", file, "--currency", "EUR")
    out = file.with_name(name)
    assert "2 rows" in run("prices_export", "list", out, "--dry-run")
    assert not out.exists()
    run("prices_export", own_lists().get().pk, out)
    assert "no change" in run("prices_import", "List", out)


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        (MATRIX, [], "give --currency"),
        (MATRIX, ["--currency", "RMB"], "three-letter code"),
        (f"{MATRIX}\n38;$5", ["--currency", "EUR"], "Errors: 1"),
        ("Size;RAN\n8;on request", ["--currency", "EUR", "--publish"], "no prices"),
    ],
)
def test_a_refused_import_leaves_no_list(file, text, options, cause):
    file.write_text(text)
    with pytest.raises(CommandError, match=cause):
        run("prices_import", "List", file, *options)
    assert not own_lists().exists()


def test_the_preview_and_the_command_count_what_is_left_without_a_price(file, editor):
    run("prices_export", PriceList.objects.get().name, file)
    rows = file.read_text(encoding="utf-8").splitlines()
    file.write_text("\n".join(row for row in rows if ",unit,RAN,8," not in row and ",RAN,28," not in row), "utf-8")
    assert "Bonfiglioli RAN: 2 without a price" in run("prices_import", "List", file, "--currency", "EUR")
    upload = {"files": SimpleUploadedFile("prices.csv", file.read_bytes())}
    assert "2 without a price RAN 8, RAN 28" in text_of(editor.post(url(own_lists().get(), "import_files"), upload))
